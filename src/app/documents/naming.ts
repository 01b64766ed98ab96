import { useAnalysis } from '../stores/analysis.ts';
import { renameDocument, useDocument } from '../stores/document.ts';
import { useResources } from '../stores/resources.ts';
import { LONGEST_NAME } from './contents.ts';

const UNTITLED = 'Untitled';

/**
 * A paste has replaced the whole text. A name that the user did not choose gives way to the sheet's title once that is
 * read, as exports and homework are called by it.
 */
export function nameAfterPaste(): void {
  const { id, name } = useDocument.getState();
  if (name !== UNTITLED && !useResources.getState().examples.some((example) => example.name === name)) return;
  renameDocument(UNTITLED);
  const stop = useAnalysis.subscribe(({ good }, before) => {
    if (good === before.good) return;
    stop();
    const now = useDocument.getState();
    if (good?.sheet?.title && now.id === id && now.name === UNTITLED)
      renameDocument(good.sheet.title.slice(0, LONGEST_NAME));
  });
}
