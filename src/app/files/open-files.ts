import { detectSyntax } from '../../owl/detect.ts';
import { reportFailure } from '../work/errors.ts';
import type { Picked } from './picking.ts';

const withOpening = (use: (opening: typeof import('./opening.ts')) => Promise<void>): Promise<void> =>
  import('./opening.ts').then(use).catch((error: unknown) => reportFailure('Opening', error));

/** Opens a new document from a folder, a zip, or an ontology and its imports in any order. */
export const openFiles = (picked: readonly Picked[]): Promise<void> => withOpening(({ open }) => open(picked));

/** Adds imports to the open document. A single file that is given for `iri` is taken to be that import. */
export const supplyImports = (picked: readonly Picked[], iri?: string): Promise<void> =>
  withOpening(({ supply }) => supply(picked, iri));

/** Sets the version that the Changes tab compares with. */
export const compareWith = (picked: readonly Picked[]): Promise<void> => withOpening(({ compare }) => compare(picked));

/** Whether the text is an OWL document. If so, it is being opened, and should not go into the editor. */
export function pasteOntology(text: string): boolean {
  try {
    if (detectSyntax('', text.replace(/^\uFEFF/, '')) === 'kb') return false;
  } catch {
    return false;
  }
  void openFiles([{ name: 'Pasted ontology', blob: new Blob([text]) }]);
  return true;
}
