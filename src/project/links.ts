import type { Diagnostic, KnowledgeBase } from '../logic/knowledge-base.ts';
import type { Import } from '../owl/document.ts';
import { importedIri } from '../owl/imports.ts';

/** A file, as far as imports go. */
export interface Importer {
  readonly name: string;
  /** Its ontology's IRI and version IRI. */
  readonly identities: readonly string[];
  /** Its `xml:base` and its address. These only hint at what it is: the OWL API may take a base from an import. */
  readonly bases?: readonly string[];
  /** As in `Source`. */
  readonly supplies?: readonly string[];
  readonly imports: readonly Import[];
}

export interface Link extends Import {
  readonly from: Importer;
  /** Absent if the import is missing. */
  readonly to?: Importer;
  /** The file does not go by this IRI, but is the only one that is like it. */
  readonly isGuess?: boolean;
}

/** The vocabularies of the languages themselves, which old files import and which add no axiom. */
const BUILT_IN =
  /^(www\.w3\.org\/(2002\/07\/owl|2000\/01\/rdf-schema|1999\/02\/22-rdf-syntax-ns|2001\/XMLSchema|2003\/11\/swrlb?)|www\.daml\.org\/rules\/proposal\/swrlb?\.owl|swrl\.stanford\.edu\/ontologies\/3\.3\/swrla\.owl)$/;

/** The same for IRIs that people take for the same. */
const iriKey = (iri: string): string => iri.replace(/^https?:\/\//, '').replace(/[#/]+$/, '');

export const isBuiltIn = (iri: string): boolean => BUILT_IN.test(iriKey(iri));

export const isAmong = (iri: string, iris: readonly string[] = []): boolean =>
  iris.some((each) => iriKey(each) === iriKey(iri));

/** The last segment of an IRI or a path, without its extension. */
export const stemOf = (iri: string): string =>
  (iriKey(iri).split(/[/\\]/).at(-1) ?? '')
    .replaceAll('%20', ' ')
    .replace(/\.(owl|rdf|ttl|nt|ofn|owx|omn|obo|jsonld|json|xml|kb)(\.gz)?$/i, '');

const irisOf = ({ identities, bases = [] }: Importer): string[] => [...identities, ...bases];

/** Whether a file goes by no IRI but that of its own place on a disk. */
export const isNameless = (file: Importer): boolean => irisOf(file).every((iri) => iri.startsWith('file:'));

function index(
  files: readonly Importer[],
  irisFor: (file: Importer) => readonly string[] | undefined,
  keyOf: (iri: string) => string = iriKey,
): Map<string, Importer[]> {
  const found = new Map<string, Importer[]>();
  for (const file of files)
    for (const key of new Set(irisFor(file)?.map(keyOf))) found.set(key, [...(found.get(key) ?? []), file]);
  return found;
}

/**
 * Finds the file that each import names: by a catalog or by its IRI, or failing that by its base, or by the last segment
 * of its IRI or its file name, since ontologies move. If one import is then left, and one file that has no IRI, they are
 * taken to match. A wrong match would hide a missing import, so a file that leads to the importer is never guessed.
 */
export function linkImports(files: readonly Importer[]): Link[] {
  const [suppliers, named] = [index(files, (file) => file.supplies), index(files, (file) => file.identities)];
  const importers = new Map<Importer, Importer[]>(files.map((file) => [file, []]));
  const all = files.flatMap((from) =>
    from.imports.map(({ iri, place }): Link => {
      const to =
        suppliers.get(iriKey(iri))?.[0] ??
        named.get(iriKey(iri))?.find((file) => file !== from) ??
        (from.identities.includes(iri) ? from : undefined);
      if (to) importers.get(to)?.push(from);
      return { iri, place, from, to };
    }),
  );
  const identified = new Set(all.map(({ to }) => to));
  const withBase = index(files, (file) => file.bases);
  const withStem = index(files, (file) => [file.name, ...irisOf(file)], stemOf);
  for (const [i, link] of all.entries()) {
    if (link.to) continue;
    const { iri, from } = link;
    const above = new Set([from]);
    for (const file of above) for (const each of importers.get(file) ?? []) above.add(each);
    const mayBe = (file: Importer): boolean => !above.has(file) && !file.imports.some((each) => each.iri === iri);
    const based = withBase.get(iriKey(iri))?.find(mayBe);
    const alike = withStem.get(stemOf(iri))?.filter((file) => mayBe(file) && !identified.has(file)) ?? [];
    const to = based ?? (alike.length === 1 ? alike[0] : undefined);
    if (!to) continue;
    all[i] = { ...link, to, isGuess: !based };
    importers.get(to)?.push(from);
  }
  const links = all.filter(({ iri, to }) => to || !isBuiltIn(iri));
  const spare = files.slice(1).filter((file) => isNameless(file) && !links.some(({ to }) => to === file));
  if (missingOf(links).length !== 1 || spare.length !== 1 || spare[0].imports.length > 0) return links;
  return links.map((link) => (link.to ? link : { ...link, to: spare[0], isGuess: true }));
}

/** The first import of each ontology that is missing. */
export function missingOf(links: readonly Link[]): Link[] {
  const missing = new Map<string, Link>();
  for (const link of links) if (!link.to && !missing.has(iriKey(link.iri))) missing.set(iriKey(link.iri), link);
  return [...missing.values()];
}

export const guessWarning = (name: string, { iri, place }: Import): Diagnostic => ({
  severity: 'warning',
  message: `${name} was taken to be the import <${iri}>.`,
  place,
});

/** Does without these missing imports, so that a verdict is a firm one about the axioms at hand. */
export function waive<Base extends KnowledgeBase>(kb: Base, iris: readonly string[]): Base {
  if (iris.length === 0) return kb;
  return { ...kb, skipped: kb.skipped.filter((item) => !isAmong(importedIri(item) ?? '', iris)) };
}
