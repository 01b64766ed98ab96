/** The ways in which a verified patch gets out of the page. */

import { asSaved, isProject, writeManifest } from '../../project/manifest.ts';
import { baseName } from '../../project/paths.ts';
import type { FilePatch, Patched } from '../../worker/project/patching.ts';
import type { Version } from '../../worker/project/version.ts';
import { fileName } from '../files/save-files.ts';
import { setText, useDocument } from '../stores/document.ts';
import { download } from '../ui/download.ts';
import { services } from '../work/services.ts';
import { blobStore } from './blobs.ts';
import { remember, writableHandle } from './handles.ts';
import { noteReplaced } from './older.ts';
import { changeOrigin } from './origin.ts';
import { serverCanWrite, writeServed } from './server.ts';

export function downloadPatch({ files: changed }: Patched): void {
  download(fileName(useDocument.getState().name, 'patch'), changed.map(({ diff }) => diff).join(''), 'text/x-diff');
}

/** One file as it is, and several as a zip to unpack over the project's folder. */
export async function downloadFiles({ files: changed }: Patched): Promise<void> {
  if (changed.length === 1) download(baseName(changed[0].name), changed[0].blob);
  else download(fileName(useDocument.getState().name, 'zip'), await services.files.call('zipped', changed));
}

/** Every file is found to be as it was read before any is written. The browser swaps each in whole. */
async function writeWithHandles(changed: readonly FilePatch[], version: Version): Promise<boolean> {
  const handles = new Map<string, FileSystemFileHandle>();
  for (const { name } of changed) {
    const handle = await writableHandle(name);
    if (!handle) return false;
    const { saved = '' } = version.files.find((file) => file.name === name) ?? {};
    if (!(await services.files.call('isSame', await handle.getFile(), version.blobs.get(saved) as Blob)))
      throw new Error(`${handle.name} on disk is not the ${name} that was read, so nothing was written`);
    handles.set(name, handle);
  }
  const streams = [];
  try {
    for (const { name, blob } of changed) {
      const stream = await (handles.get(name) as FileSystemFileHandle).createWritable();
      streams.push(stream);
      await stream.write(blob);
    }
  } catch (error) {
    await Promise.allSettled(streams.map((stream) => stream.abort()));
    throw error;
  }
  await Promise.all(streams.map((stream) => stream.close()));
  await remember(handles);
  return true;
}

/** Tells whether the files were written. The project is then the new files, with nothing pending. */
export async function saveInPlace({ files: changed }: Patched, version: Version): Promise<boolean> {
  const { id } = useDocument.getState();
  const isWritten = await ((await serverCanWrite()) ? writeServed : writeWithHandles)(changed, version);
  if (!isWritten || useDocument.getState().id !== id) return isWritten;
  blobStore.hold(new Map(changed.map((file) => [file.id, file.blob])));
  const entries = version.files.map((file) => {
    const { id: now = file.saved } = changed.find(({ name }) => name === file.name) ?? {};
    return { ...file, id: now, saved: now };
  });
  const saved = writeManifest({ ...version, files: entries, edits: [] });
  noteReplaced(writeManifest(asSaved(version)));
  if (isProject(useDocument.getState().text)) setText(saved);
  else changeOrigin({ saved });
  return true;
}
