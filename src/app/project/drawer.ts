import { isProject } from '../../project/manifest.ts';
import { useDocument } from '../stores/document.ts';
import { useView } from '../stores/view.ts';
import { STACKED, useMedia } from '../ui/use-media.ts';

/** In Debug a project's editor is a drawer along the foot of the page, since the lines of an OWL file are long. */
export function useHasDrawer(): boolean {
  const isFiles = useDocument(({ text }) => isProject(text));
  const isDebug = useView(({ mode, embedded }) => mode === 'debug' && !embedded);
  return !useMedia(STACKED) && isFiles && isDebug;
}
