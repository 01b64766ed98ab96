/** Saving in place, in the browsers that have the File System Access API. */

import type { Found } from '../../worker/project/opening.ts';
import type { Picked } from '../files/picking.ts';
import { randomId, useDocument } from '../stores/document.ts';
import { blobStore } from './blobs.ts';
import { changeOrigin, originOf } from './origin.ts';

type Handles = ReadonlyMap<string, FileSystemFileHandle>;

interface Permitting {
  requestPermission?(options: { mode: 'readwrite' }): Promise<PermissionState>;
}

export const hasHandles = (): boolean => 'showOpenFilePicker' in window;

export async function knownHandles(): Promise<Handles> {
  const { handles: id } = originOf(useDocument.getState().payloads);
  return (id && (await blobStore.get<Handles>(id).catch(() => undefined))) || new Map();
}

export async function remember(more: Handles): Promise<void> {
  const { id } = useDocument.getState();
  const all = new Map([...(await knownHandles()), ...more]);
  if (more.size === 0 || useDocument.getState().id !== id) return;
  const { handles = randomId() } = originOf(useDocument.getState().payloads);
  const stored = blobStore.put(handles, all).catch(() => undefined);
  changeOrigin({ handles });
  await stored;
}

/** Keeps, with the open document, the handles of those of the picked files that are in its project. */
export async function addHandles({ version, root }: Found, picked: readonly Picked[]): Promise<void> {
  const { id } = useDocument.getState();
  const known = await knownHandles();
  const handles = new Map<string, FileSystemFileHandle>();
  for (const { name } of version.files) {
    const file = picked.find((each) => each.name === root + name);
    const handle = known.has(name) ? undefined : await file?.handle?.().catch(() => undefined);
    if (handle) handles.set(name, handle);
  }
  if (useDocument.getState().id === id) await remember(handles);
}

/** A handle that may be written to. A file that came without one is asked for. Undefined if the user declines. */
export async function writableHandle(name: string): Promise<FileSystemFileHandle | undefined> {
  const ask = async (): Promise<FileSystemFileHandle | undefined> => {
    const { fileOpen } = await import('browser-fs-access');
    return (await fileOpen({ description: name }).catch(() => undefined))?.handle;
  };
  const handle = (await knownHandles()).get(name) ?? (await ask());
  const permission = await (handle as Permitting | undefined)?.requestPermission?.({ mode: 'readwrite' });
  return permission === 'denied' || permission === 'prompt' ? undefined : handle;
}
