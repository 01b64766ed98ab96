import type { Edit } from '../../project/edit/edit.ts';
import { type Manifest, readManifest, writeManifest } from '../../project/manifest.ts';
import { editText, useDocument } from '../stores/document.ts';
import { notify } from '../stores/status.ts';
import { services } from '../work/services.ts';

/** Changes the open project. With a description, a notice offers to undo it. */
export function changeProject(change: (manifest: Manifest) => Partial<Manifest>, description?: string): () => void {
  const manifest = readManifest(useDocument.getState().text);
  return manifest ? editText(writeManifest({ ...manifest, ...change(manifest) }), description) : (): void => {};
}

/**
 * Removes, adds or replaces axioms, and gives a way to undo that. In a project the edits wait until they are saved; a
 * `.kb` text is edited at once.
 */
export async function applyEdits(edits: readonly Edit[], description?: string): Promise<() => void> {
  const { text } = useDocument.getState();
  if (readManifest(text)) return changeProject((manifest) => ({ edits: [...manifest.edits, ...edits] }), description);
  const edited = await services.files.call('editedText', text, edits);
  if (useDocument.getState().text === text) return editText(edited, description);
  notify('The text has changed meanwhile, so the edit was not made.', { tone: 'warning' });
  return () => {};
}

export function waiveImports(iris: readonly string[], isWaived = true): void {
  changeProject(({ waived }) => ({
    waived: [...waived.filter((iri) => !iris.includes(iri)), ...(isWaived ? iris : [])],
  }));
}
