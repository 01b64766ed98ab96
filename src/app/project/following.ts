/** Keeps a document that `kegamma serve` handed over in step with its files on disk. */

import { asSaved, filesKey, hasUnsaved, type Manifest, readManifest, writeManifest } from '../../project/manifest.ts';
import type { ServedState } from '../../project/served.ts';
import type { Found } from '../../worker/project/opening.ts';
import { autosave } from '../documents/autosave.ts';
import { listDocuments } from '../documents/saved.ts';
import { manifestOf, settle, show } from '../files/opening.ts';
import { setText, useDocument } from '../stores/document.ts';
import { notify } from '../stores/status.ts';
import { services } from '../work/services.ts';
import { subjectOf } from './blobs.ts';
import { changeProject, waiveImports } from './edits.ts';
import { textAsVersion } from './lone-file.ts';
import { noteReplaced } from './older.ts';
import { changeOrigin, type Origin, originOf } from './origin.ts';
import { fetchFiles, fetchState, takeKey } from './server.ts';

const POLL_MS = 1000;
/** A static host may list files in `opened.json` too. They are opened once, and not followed. */
const UNFOLLOWED: ServedState = { id: '', state: '', ignoreMissingImports: false, canWrite: false };

const originFor = ({ id, state }: ServedState): Origin => ({ served: id, state });

function showServed(found: Found, state: ServedState): void {
  const waived = state.ignoreMissingImports ? found.missingImports : [];
  show({ ...found, version: { ...found.version, waived } }, originFor(state));
}

/** Opens the served files. A project that was served before comes back with its pending edits, and catches up. */
export async function openServed(): Promise<void> {
  takeKey();
  const known = await fetchState().catch(() => undefined);
  const handed = await (known ? fetchFiles() : fetchFiles().catch(() => undefined));
  if (!handed) return;
  const state = known ?? UNFOLLOWED;
  const earlier = (await listDocuments().catch(() => [])).find(
    ({ saved }) => readManifest(saved?.text) && originOf(saved?.payloads).served === state.id,
  );
  const isWhole = earlier?.saved && (await subjectOf(earlier.saved.text).catch(() => undefined));
  await settle(
    () => services.files.run('openListed', [handed], { label: `Reading ${handed[0].name}` }).result,
    (found) => {
      if (!earlier?.saved || !isWhole || found.text !== undefined) return showServed(found, state);
      autosave.openSaved(earlier.key, earlier.saved);
      void takeOver(found, state);
    },
  );
}

/** What was typed in the page is never thrown away unasked: such a file keeps it, and cannot be saved in place. */
function merged(own: Manifest, fresh: Manifest): Manifest {
  const typed = own.files.filter(({ id, saved }) => id !== saved);
  const isFresh = (name: string): boolean => fresh.files.some((file) => file.name === name);
  const stays = fresh.files.map((file) => {
    const mine = typed.find(({ name }) => name === file.name);
    return mine && mine.id !== file.id ? { ...file, id: mine.id, saved: mine.saved } : file;
  });
  const others = own.files.filter((file) => !isFresh(file.name) && (file.isSupplied || typed.includes(file)));
  return { ...own, files: [...stays, ...others] };
}

function tellConflict(name: string, found: Found, state: ServedState): void {
  notify(`${name} has changed on disk, but you have typed in it here. Yours is kept.`, {
    tone: 'warning',
    action: { label: 'Open the one on disk', run: () => showServed(found, state) },
  });
}

async function takeOverText(found: Found, state: ServedState): Promise<void> {
  const { text } = useDocument.getState();
  const own = await textAsVersion();
  if (own && filesKey(asSaved(own)) === filesKey(found.version)) return;
  const isKept = !own || found.text === undefined || (hasUnsaved(own) && text !== found.text);
  if (isKept || useDocument.getState().text !== text) return tellConflict(found.name, found, state);
  changeOrigin({ saved: manifestOf(found) });
  noteReplaced(writeManifest(asSaved(own)));
  setText(found.text);
}

async function takeOver(found: Found, state: ServedState): Promise<void> {
  const own = readManifest(useDocument.getState().text);
  changeOrigin(originFor(state));
  if (!own) return takeOverText(found, state);
  const fresh = readManifest(manifestOf(found)) as Manifest;
  if (state.ignoreMissingImports) waiveImports(found.missingImports);
  const manifest = merged(readManifest(useDocument.getState().text) ?? own, fresh);
  const clash = manifest.files.find((file, i) => i < fresh.files.length && file.saved !== fresh.files[i].saved);
  if (clash) tellConflict(clash.name, found, state);
  if (filesKey(asSaved(manifest)) === filesKey(asSaved(own))) return;
  noteReplaced(writeManifest(asSaved(own)));
  const changed = writeManifest(manifest);
  setText(changed);
  notify(`${found.name} was read again from disk. The Changes tab shows what that did.`);
  // An edit that the files now have is no longer pending.
  const version = await subjectOf(changed);
  const idle = typeof version === 'string' ? [] : (await services.files.call('editionOf', version)).change.idle;
  if (idle.length > 0 && useDocument.getState().text === changed)
    changeProject(({ edits }) => ({ edits: edits.filter((_, i) => !idle.includes(i)) }));
}

async function catchUp(): Promise<void> {
  const { id, payloads } = useDocument.getState();
  const origin = originOf(payloads);
  const state = origin.served && !document.hidden ? await fetchState() : undefined;
  if (!state || state.id !== origin.served || state.state === origin.state) return;
  const handed = await fetchFiles();
  const { errors, found } = await services.files.run('openListed', [handed], { label: `Reading ${handed[0].name}` })
    .result;
  if (useDocument.getState().id !== id) return;
  if (found) return takeOver(found, state);
  changeOrigin(originFor(state));
  const [{ file, line, message }] = errors;
  notify(`${file} has changed on disk, but the page keeps the version before. Line ${line}: ${message}`, {
    tone: 'warning',
  });
}

/** Asks every second while a served document is in sight. If no answer comes, it waits until the tab is next focused. */
export function follow(): void {
  catchUp().then(
    () => setTimeout(follow, POLL_MS),
    () => addEventListener('focus', follow, { once: true }),
  );
}
