import type { KnowledgeBase } from '../../logic/knowledge-base.ts';
import { importedIri } from '../../owl/imports.ts';
import { waive } from '../../project/links.ts';
import { type Loaded, load, type Source } from '../../project/load.ts';
import { type FileEntry, filesKey, type Manifest, writeManifest } from '../../project/manifest.ts';
import { changeOf, withChange } from '../../project/pending.ts';
import type { Job } from '../job.ts';
import { parse } from '../parsed.ts';
import { Recent } from '../recent.ts';
import type { Edition, Parsed } from './edition.ts';
import { pack } from './pack.ts';

/** The bytes of files, by their ids. */
export type Blobs = ReadonlyMap<string, Blob>;

/** A project with its bytes. A Blob passes to a worker by reference, so this is cheap to send. */
export interface Version extends Manifest {
  readonly blobs: Blobs;
}

/** A project, or a `.kb` text. */
export type Subject = Version | string;

interface Reading {
  readonly key: string;
  readonly loaded: Promise<Loaded>;
  snapshot?: Blob;
}

/** Two, for the Changes tab, which compares two versions of the files. */
const readings = new Recent<Reading>(2);

export const bytesOf = async (blob: Blob): Promise<Uint8Array<ArrayBuffer>> => new Uint8Array(await blob.arrayBuffer());

export const sourcesOf = ({ files, blobs }: Version): Promise<Source[]> =>
  Promise.all(
    files.map(async ({ name, id, supplies, notes }) => ({
      name,
      content: await bytesOf(blobs.get(id) as Blob),
      supplies,
      notes,
    })),
  );

/** The hash of the bytes, so that one file is stored once. A page served over plain HTTP has no hash to call on. */
async function idOf(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  const digest = crypto.subtle
    ? new Uint8Array(await crypto.subtle.digest('SHA-256', bytes))
    : crypto.getRandomValues(new Uint8Array(32));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** The bytes are copied: a `File` can no longer be read once it changes on disk. */
export async function stored({ content }: Pick<Source, 'content'>): Promise<readonly [id: string, blob: Blob]> {
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : (content as Uint8Array<ArrayBuffer>);
  return [await idOf(bytes), new Blob([bytes])];
}

export async function versionOf(sources: readonly Source[]): Promise<Version> {
  const blobs = await Promise.all(sources.map(stored));
  const files = sources.map(({ name, supplies, notes }, i): FileEntry => {
    const [id] = blobs[i];
    return { name, id, saved: id, supplies, notes };
  });
  return { files, edits: [], waived: [], blobs: new Map(blobs) };
}

function readingOf({ progress }: Job, version: Version): Reading {
  const key = filesKey(version);
  return readings.get(key, () => ({
    key,
    loaded: sourcesOf(version).then(([source, ...imports]) =>
      load(source, { imports, definitions: true, onProgress: progress }),
    ),
  }));
}

/** The files as they are, without the pending edits. They are read once. */
export const loadedOf = (job: Job, version: Version): Promise<Loaded> => readingOf(job, version).loaded;

/** Whether an error loses nothing unseen: the OWL readers set aside what they cannot take, and the parser drops it. */
export function isSetAside({ report }: Loaded, file: string | undefined): boolean {
  return report.files.some(({ name, syntax }) => name === file && syntax !== 'kb');
}

export async function editionOf(job: Job, version: Version): Promise<Edition> {
  const reading = readingOf(job, version);
  const loaded = await reading.loaded;
  const { kb } = loaded;
  const files = version.files.map(({ name }) => name);
  const diagnostics = loaded.diagnostics.map((each) =>
    isSetAside(loaded, each.place.file) ? { ...each, severity: 'warning' as const } : each,
  );
  reading.snapshot ??= pack({ kb, diagnostics, files } satisfies Parsed);
  const change = changeOf(kb, version.edits, files[0]);
  const { snapshot, key } = reading;
  return { text: writeManifest(version), filesKey: key, snapshot, change, waived: version.waived };
}

/** With the pending edits. Its statements are numbered as in every other worker. */
export async function knowledgeOf(job: Job, subject: Subject): Promise<KnowledgeBase> {
  if (typeof subject === 'string') return parse(subject).kb;
  const { kb } = await loadedOf(job, subject);
  return waive(withChange(kb, changeOf(kb, subject.edits, subject.files[0].name)), subject.waived);
}

export const isMissingImport = (item: KnowledgeBase['skipped'][number]): boolean => importedIri(item) !== undefined;
