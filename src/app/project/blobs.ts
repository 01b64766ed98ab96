/** The bytes of projects' files. A document names them by id, so saving it after each edit does not copy them. */
import { createStore, delMany, entries, get, set } from 'idb-keyval';
import { type Manifest, readManifest } from '../../project/manifest.ts';
import type { Blobs, Subject, Version } from '../../worker/project/version.ts';
import { listDocuments } from '../documents/saved.ts';

interface Kept<Value> {
  readonly value: Value;
  readonly at: number;
}

/** Another tab may have stored a file for a document that it has yet to save, or may still undo its way back to one. */
const GRACE_MS = 24 * 60 * 60 * 1000;

const idsOf = ({ files }: Manifest): string[] => files.flatMap(({ id, saved }) => [id, saved]);

class BlobStore {
  private readonly database = createStore('kegamma-files', 'files');
  /** What is in memory. It serves this visit even where the browser stores nothing. */
  private readonly held = new Map<string, unknown>();
  private readonly stored = new Set<string>();

  hold(blobs: Blobs): void {
    for (const [id, blob] of blobs) if (!this.held.has(id)) this.held.set(id, blob);
  }

  async put(id: string, value: unknown): Promise<void> {
    this.held.set(id, value);
    await set(id, { value, at: Date.now() }, this.database);
    this.stored.add(id);
  }

  async get<Value>(id: string): Promise<Value | undefined> {
    const kept = this.held.has(id) ? undefined : await get<Kept<Value>>(id, this.database);
    if (kept && !this.held.has(id)) {
      this.held.set(id, kept.value);
      this.stored.add(id);
    }
    return this.held.get(id) as Value | undefined;
  }

  /** The project with the bytes that are at hand, which are all of them once it has been read. */
  versionOf(manifest: Manifest): Version {
    return { ...manifest, blobs: new Map(idsOf(manifest).map((id) => [id, this.held.get(id) as Blob])) };
  }

  /** Puts into storage the files that these texts name, if they are not there yet. */
  async storeFiles(texts: readonly (string | undefined)[]): Promise<void> {
    for (const id of texts.flatMap((text) => readManifest(text) ?? []).flatMap(idsOf))
      if (this.held.has(id) && !this.stored.has(id)) await this.put(id, this.held.get(id));
  }

  /** Deletes what none of the documents' records mentions: old files, and at once those of a record that was deleted. */
  async sweep(deleted?: unknown): Promise<void> {
    const records = (await listDocuments()).map(({ record }) => record);
    const [live, dead] = [JSON.stringify(records), JSON.stringify(deleted ?? '')];
    const isUnused = ([id, { at }]: [string, Kept<unknown>]): boolean =>
      (dead.includes(id) || Date.now() - at > GRACE_MS) && !live.includes(id);
    const unused = (await entries<string, Kept<unknown>>(this.database)).filter(isUnused).map(([id]) => id);
    for (const id of unused) this.stored.delete(id);
    await delMany(unused, this.database);
  }
}

export const blobStore = new BlobStore();

/** Fetches what a project needs from the browser's storage. Rejects if that has lost a file. */
export async function subjectOf(text: string): Promise<Subject> {
  const manifest = readManifest(text);
  if (!manifest) return text;
  for (const { name, id, saved } of manifest.files)
    for (const each of [id, saved])
      if (!(await blobStore.get(each)))
        throw new Error(`the browser no longer has ${name}. Open the project’s files again`);
  return blobStore.versionOf(manifest);
}
