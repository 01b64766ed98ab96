import { counted } from '../../logic/counting.ts';
import { switchedOff } from '../editor/switched-off.ts';
import { subjectOf } from '../project/blobs.ts';
import { openDocument, useDocument } from '../stores/document.ts';
import { LABELS } from '../stores/settings.ts';
import { notify } from '../stores/status.ts';
import { openDialog } from '../stores/view.ts';
import { download } from '../ui/download.ts';
import { reportFailure } from '../work/errors.ts';
import { services } from '../work/services.ts';
import { SUMMARY_KEY, storeSummary } from './summary.ts';

export const fileName = (name: string, extension: string): string =>
  `${name.replace(/\.(kb|owl|rdf|ttl|nt|n3|ofn|owx|omn|obo|jsonld|xml|txt)(\.gz)?$/i, '') || 'knowledge-base'}.${extension}`;

/** A project becomes one text, with its pending edits. That is downloaded, or opened as a document of its own. */
export async function saveText({ andOpen = false } = {}): Promise<void> {
  const { name, text, query, payloads: own } = useDocument.getState();
  const label = `Writing ${name} as text`;
  try {
    const subject = await subjectOf(text);
    if (typeof subject === 'string') return download(fileName(name, 'kb'), text);
    const converted = await services.files.run('toText', [subject], { label }).result;
    const payloads = { [SUMMARY_KEY]: storeSummary(converted.summary), [LABELS]: own[LABELS] ?? 'on' };
    if (andOpen) openDocument({ name: fileName(name, 'kb'), text: converted.text, query, payloads });
    else download(fileName(name, 'kb'), converted.text);
  } catch (error) {
    reportFailure(label, error);
  }
}

/** If OWL cannot say all that the text does, the user sees the list first. */
export async function saveFunctional(): Promise<void> {
  const { name, text } = useDocument.getState();
  const label = 'Writing OWL';
  try {
    const subject = await subjectOf(text);
    const saved = await services.files.run('toFunctional', [subject], { label }).result;
    if (!saved) {
      notify('The text has an error, so it cannot be saved as OWL. Fix the error, or save it as .kb.', {
        tone: 'warning',
      });
      return;
    }
    const saveAnyway = (): void => {
      const file = fileName(name, 'ofn');
      const off = typeof subject === 'string' ? switchedOff(text).length : 0;
      download(file, saved.text, 'text/owl-functional');
      if (off > 0) notify(`${file} leaves out the ${counted(off, 'axiom')} that you switched off.`);
    };
    if (saved.omitted.length === 0) saveAnyway();
    else openDialog({ kind: 'not-owl', omitted: saved.omitted, saveAnyway });
  } catch (error) {
    reportFailure(label, error);
  }
}
