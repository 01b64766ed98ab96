import { checkSize } from '../../owl/encodings.ts';
import { ReadError, SourceText } from '../../owl/source.ts';
import { type Candidate, Offer } from '../../project/choose.ts';
import { headerOf } from '../../project/header.ts';
import { isAmong, linkImports } from '../../project/links.ts';
import type { Source } from '../../project/load.ts';
import { baseName } from '../../project/paths.ts';
import type { Job } from '../job.ts';
import { parse } from '../parsed.ts';
import { type Finding, findings } from './findings.ts';
import { bytesOf, isSetAside, loadedOf, type Subject, sourcesOf, type Version, versionOf } from './version.ts';

/** A file that the user has dropped or picked. Its name is its path, from the folder that was chosen. */
export interface Handed extends Pick<Source, 'name' | 'supplies' | 'notes'> {
  readonly blob: Blob;
}

export interface Choice {
  readonly main: string;
  /** Every other ontology among the files joins it, imported or not. */
  readonly merge?: boolean;
}

export interface Found {
  readonly name: string;
  readonly version: Version;
  /** Of a lone `.kb` file, which the document holds as its text. */
  readonly text?: string;
  readonly axioms: number;
  readonly missingImports: readonly string[];
  readonly foreignLabels?: boolean;
  /** What the editor cannot know about a text: how its bytes were decoded. */
  readonly warning?: string;
  /** What the names of the files have lost at their front. */
  readonly root: string;
}

export interface Opened {
  readonly errors: readonly Finding[];
  /** Absent if nothing could be read. With errors, it is what could. */
  readonly found?: Found;
  /** The main file is not evident: it is one of these. */
  readonly question?: { readonly candidates: readonly Candidate[]; readonly canMerge: boolean };
}

async function read({ name, blob }: Handed): Promise<Uint8Array> {
  checkSize(name, blob.size);
  try {
    return await bytesOf(blob);
  } catch {
    throw new SourceText(name, '').error('This cannot be read. It may have been moved or changed.', 0);
  }
}

const offerOf = ({ progress }: Job, handed: readonly Handed[]): Promise<Offer> =>
  Offer.of(
    handed.map((file) => ({ name: file.name, read: () => read(file) })),
    progress,
  );

async function refusing(work: () => Promise<Opened>): Promise<Opened> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof ReadError) return { errors: findings([error]) };
    throw error;
  }
}

/** Reads the files. A lone `.kb` file becomes the document's text; anything else stays as the files that it is. */
async function opened(job: Job, version: Version, root = ''): Promise<Opened> {
  const loaded = await loadedOf(job, version);
  const { kb, report, diagnostics, text } = loaded;
  const broken = diagnostics.filter(({ severity }) => severity === 'error');
  const errors = findings(broken, loaded.texts);
  if (report.files.length === 0) return { errors };
  const name = baseName(report.files[0].name);
  const found = {
    name,
    version,
    axioms: kb.statements.length,
    missingImports: report.missingImports,
    foreignLabels: kb.foreignLabels,
    root,
  };
  if (loaded.syntax !== 'kb' || report.files.length > 1)
    return { errors, found: broken.every(({ place }) => isSetAside(loaded, place.file)) ? found : undefined };
  const shown = new Set(diagnostics.length > 0 ? parse(text).diagnostics.map(({ message }) => message) : []);
  const warning = diagnostics.find(({ message }) => !shown.has(message))?.message;
  return { errors, found: { ...found, text, warning } };
}

/** Finds the project among a folder's files, a zip's, or several. */
export const open = (job: Job, handed: readonly Handed[], choice?: Choice): Promise<Opened> =>
  refusing(async () => {
    const offer = await offerOf(job, handed);
    const candidates = choice ? [] : await offer.candidates();
    if (candidates.length > 1) return { errors: [], question: { candidates, canMerge: offer.isLoose } };
    if (!choice && candidates.length === 0) {
      const message =
        'There is no ontology here. A catalog or a folder opens together with the files that it is about.';
      throw new SourceText(handed[0].name.split('/')[0], '').error(message, 0);
    }
    const { main, merge } = choice ?? { main: candidates[0].name, merge: offer.isLoose };
    const { source, imports } = await offer.project(main, { merge });
    return opened(job, await versionOf([source, ...imports]), offer.root);
  });

/** Opens files whose imports were followed already, the main one first. */
export const openListed = (job: Job, handed: readonly Handed[]): Promise<Opened> =>
  refusing(async () => {
    const sources = handed.map(async ({ blob, ...file }) => ({ ...file, content: await read({ ...file, blob }) }));
    return opened(job, await versionOf(await Promise.all(sources)));
  });

/** Adds the imports that are among the files. One file that is given for `iri` stands for it, whatever it calls itself. */
export const supply = (job: Job, name: string, to: Subject, handed: readonly Handed[], iri?: string): Promise<Opened> =>
  refusing(async () => {
    const own = typeof to === 'string' ? [{ name, content: to }] : await sourcesOf(to);
    const offer = await offerOf(job, handed);
    const { source, imports } = await offer.complete({ source: { ...own[0], notes: [] }, imports: own.slice(1) });
    const sources = [source, ...imports];
    for (let i = own.length; i < sources.length; i++) {
      const isTaken = (wanted: string): boolean => sources.slice(0, i).some((file) => file.name === wanted);
      let path = sources[i].name;
      while (isTaken(path)) path = `supplied/${path}`;
      const isMeant = iri !== undefined && offer.isLoose && handed.length === 1 && i === own.length;
      sources[i] = { ...sources[i], name: path, ...(isMeant && { supplies: [iri] }) };
    }
    const version = await versionOf(sources);
    if (typeof to === 'string') return opened(job, version, offer.root);
    const files = version.files.map((file, i) => {
      const { saved = file.saved, isSupplied = i >= own.length } = to.files.at(i) ?? {};
      return { ...file, saved, isSupplied };
    });
    return opened(job, { ...to, files, blobs: new Map([...to.blobs, ...version.blobs]) }, offer.root);
  });

/**
 * Another version of a project. A lone file takes the place of the one that it is a version of, and the other files
 * stay, as far as it still imports them: an old version is often one file that was taken out of git.
 */
export const openOther = (job: Job, of: Subject, handed: readonly Handed[], choice?: Choice): Promise<Opened> =>
  refusing(async () => {
    if (typeof of === 'string') return open(job, handed, choice);
    const offer = await offerOf(job, handed);
    if (!offer.isLoose || handed.length > 1) {
      const namesake = choice ? undefined : (await offer.candidates()).find(({ name }) => name === of.files[0].name);
      return open(job, handed, namesake ? { main: namesake.name } : choice);
    }
    const other = { name: handed[0].name, content: await read(handed[0]) };
    const header = await headerOf(other);
    const { files } = (await loadedOf(job, of)).report;
    const [iri = ''] = header?.identities ?? [];
    const twin =
      files.find(({ identities }) => isAmong(iri, identities)) ??
      files.find(({ name }) => baseName(name) === other.name);
    const sources = await sourcesOf({ ...of, files: of.files.map((file) => ({ ...file, id: file.saved, notes: [] })) });
    const at = Math.max(
      0,
      sources.findIndex(({ name }) => name === twin?.name),
    );
    const importers = sources.map(({ name, supplies }, i) => ({
      identities: [],
      imports: [],
      ...(i === at ? header : files.find((file) => file.name === name)),
      name,
      supplies,
    }));
    const links = linkImports(importers);
    const wereImported = new Set(files.flatMap(({ imports }) => imports.map(({ file }) => file)));
    const kept = new Set(sources.flatMap(({ name }, i) => (i === 0 || !wereImported.has(name) ? name : [])));
    for (const name of kept) for (const { from, to } of links) if (to && from.name === name) kept.add(to.name);
    const changed = sources.with(at, { ...sources[at], content: other.content }).filter(({ name }) => kept.has(name));
    const result = await opened(job, { ...(await versionOf(changed)), waived: of.waived });
    return { ...result, found: result.found && { ...result.found, name: other.name } };
  });
