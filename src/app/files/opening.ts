import { isProject, writeManifest } from '../../project/manifest.ts';
import type { Choice, Found, Opened } from '../../worker/project/opening.ts';
import { autosave } from '../documents/autosave.ts';
import { blobStore, subjectOf } from '../project/blobs.ts';
import { addHandles } from '../project/handles.ts';
import { setOlder } from '../project/older.ts';
import { ORIGIN, type Origin } from '../project/origin.ts';
import { editText, openDocument, useDocument } from '../stores/document.ts';
import { LABELS } from '../stores/settings.ts';
import { notify } from '../stores/status.ts';
import { openDialog, useView } from '../stores/view.ts';
import { reportFailure } from '../work/errors.ts';
import { services } from '../work/services.ts';
import type { Picked } from './picking.ts';

/** An ontology of up to this many axioms has a tableau that is worth looking at first. */
const TINY = 12;

const labelOf = (picked: readonly Picked[]): { label: string } => ({
  label: `Reading ${picked.length === 1 ? picked[0].name : `${picked.length} files`}`,
});

/** Functions cannot be sent to a worker. */
const handed = (picked: readonly Picked[]): Picked[] => picked.map(({ handle: _, ...file }) => file);

/** The manifest of the files that were found, whose bytes are held from here on. */
export function manifestOf({ version }: Found): string {
  blobStore.hold(version.blobs);
  return writeManifest(version);
}

/** Reads, asks for the main file or shows the errors if need be, and hands over what was found. */
export async function settle(
  read: (choice?: Choice) => Promise<Opened>,
  accept: (found: Found) => void,
  choice?: Choice,
): Promise<void> {
  try {
    const { errors, found, question } = await read(choice);
    const answer = (chosen: Choice): void => void settle(read, accept, chosen);
    const openAnyway = found && ((): void => accept(found));
    if (question) openDialog({ kind: 'main-file', ...question, answer });
    else if (errors.length > 0) openDialog({ kind: 'not-opened', errors, openAnyway });
    else openAnyway?.();
  } catch (error) {
    reportFailure('Reading', error);
  }
}

export function show(found: Found, origin: Origin = {}): void {
  const { name, text, axioms, foreignLabels, warning } = found;
  const manifest = manifestOf(found);
  const stays = useView.getState().mode === 'debug' ? 'debug' : 'explore';
  const mode = text === undefined && axioms > TINY ? 'debug' : stays;
  const payloads = {
    [ORIGIN]: JSON.stringify({ ...origin, saved: text === undefined ? undefined : manifest }),
    ...(text === undefined && { [LABELS]: foreignLabels ? 'off' : 'on' }),
  };
  openDocument({ name, text: text ?? manifest, mode, payloads });
  if (warning) notify(`${name}: ${warning}`, { tone: 'warning' });
  void autosave.saveNow().then(() => blobStore.sweep().catch(() => undefined));
}

export async function open(picked: readonly Picked[]): Promise<void> {
  if (picked.length === 0) return;
  await settle(
    (choice) => services.files.run('open', [handed(picked), choice], labelOf(picked)).result,
    (found) => {
      show(found);
      void addHandles(found, picked);
    },
  );
}

/** Runs `accept` only if the document is still as it was, since what was found was made from that. */
function ifUnchanged(accept: (found: Found) => void): (found: Found) => void {
  const before = useDocument.getState();
  return (found) => {
    const { id, text } = useDocument.getState();
    if (id === before.id && text === before.text) accept(found);
    else notify('The document has changed meanwhile. Choose the files again.', { tone: 'warning' });
  };
}

export async function supply(picked: readonly Picked[], iri?: string): Promise<void> {
  if (picked.length === 0) return;
  const { name, text } = useDocument.getState();
  const subject = await subjectOf(text);
  const had = typeof subject === 'string' ? 1 : subject.files.length;
  await settle(
    () => services.files.run('supply', [name, subject, handed(picked), iri], labelOf(picked)).result,
    ifUnchanged((found) => {
      if (found.version.files.length === had)
        return notify('None of these files is one of the imports.', { tone: 'warning' });
      // A text stays the document that it is, and the project made of it is a new one.
      if (isProject(text)) editText(manifestOf(found));
      else show(found);
      void addHandles(found, picked);
    }),
  );
}

export async function compare(picked: readonly Picked[]): Promise<void> {
  if (picked.length === 0) return;
  const subject = await subjectOf(useDocument.getState().text);
  await settle(
    (choice) => services.files.run('openOther', [subject, handed(picked), choice], labelOf(picked)).result,
    ifUnchanged((found) => setOlder({ text: found.text ?? manifestOf(found), name: found.name })),
  );
}
