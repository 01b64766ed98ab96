/** OASIS XML Catalogs 1.1, as far as they map URIs (section 7.2), and the folder groups that Protégé adds to them. */

import type { Place } from '../logic/knowledge-base.ts';
import { SourceText } from '../owl/source.ts';
import { attributeOf, parseXml, type XmlTag } from '../owl/xml.ts';
import { folderOf, isAbsolutePath, normalisePath } from './paths.ts';

/** The attributes of each kind of entry: what it matches, and where it leads. */
const ENTRIES = {
  uri: ['name', 'uri'],
  rewriteURI: ['uriStartString', 'rewritePrefix'],
  uriSuffix: ['uriSuffix', 'uri'],
  delegateURI: ['uriStartString', 'catalog'],
  nextCatalog: ['', 'catalog'],
} as const;

type Kind = keyof typeof ENTRIES;

export interface Entry {
  readonly kind: Kind;
  readonly match: string;
  /** A path, or else the address of something that is not on this computer. */
  readonly target: string;
  readonly place: Place;
  /** Protégé made it from what the file said at the time, and would make it anew. */
  readonly isGenerated: boolean;
}

export interface Catalog {
  readonly entries: readonly Entry[];
  /** Protégé looks through these for ontologies whenever it opens the project, so their entries may be out of date. */
  readonly folders: readonly string[];
}

export const isRemote = (target: string): boolean => /^[A-Za-z][\w+.-]+:/.test(target);

function unescaped(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** `base` and the result are paths or addresses, and `reference` is a URI reference. */
function resolve(reference: string, base: string): string {
  if (reference === '') return base;
  const local = reference.replace(/^file:(\/\/(localhost)?(?=\/))?(\/(?=[A-Za-z]:))?/i, '');
  if (isRemote(local)) return local;
  const path = unescaped(local).replaceAll('\\', '/');
  if (isRemote(base) && local === reference)
    return URL.canParse(reference, base) ? new URL(reference, base).href : base;
  return normalisePath(isAbsolutePath(path) ? path : folderOf(base) + path);
}

/** Throws a `ReadError` if the text is not a catalog.  No external DTD is read. */
export function readCatalog(path: string, text: string): Catalog {
  const source = new SourceText(path, text);

  const entries: Entry[] = [];
  const folders: string[] = [];
  const bases = [path];
  const open = (tag: XmlTag): void => {
    const {
      start,
      end,
      qualified: { local: kind },
    } = tag;
    const id = attributeOf(tag, 'id') ?? '';
    if (bases.length === 1 && kind !== 'catalog') throw source.error('Its root element is not <catalog>.', start);
    const outer = bases[bases.length - 1];
    const base = resolve(attributeOf(tag, 'xml:base') ?? '', outer);
    bases.push(base);
    const folder = /^Folder Repository, directory=(.*?), .*Auto-Update=true/.exec(id)?.[1];
    if (kind === 'group' && folder !== undefined) folders.push(resolve(`${folder || '.'}/`, path));
    if (!Object.hasOwn(ENTRIES, kind)) return;
    const [from, to] = ENTRIES[kind as Kind];
    const [match, target] = [from ? attributeOf(tag, from) : '', attributeOf(tag, to)];
    if (match === undefined || target === undefined) return;
    const place = source.place(start, end);
    // Protégé marks the IRIs that it found in several files so. None of those is to be used unasked.
    if (/^(duplicate|shadowed):/.test(match)) return;
    const isGenerated = id.startsWith('Automatically generated entry');
    entries.push({
      isGenerated,
      kind: kind as Kind,
      match: unescaped(match),
      target: resolve(target || './', base),
      place,
    });
  };
  parseXml(source, { open, close: () => bases.pop(), text: () => undefined });
  return { entries, folders: folders.filter((folder) => !isRemote(folder)) };
}

/**
 * The entries that apply to an IRI, in the order in which they are tried. The standard stops at the first. Here the
 * later ones stand by, since a catalog that has been in use for years names files that are long gone.
 */
export function entriesFor({ entries }: Catalog, iri: string): Entry[] {
  const wanted = unescaped(iri);
  const of = (kind: Kind, test: (match: string) => boolean): Entry[] =>
    entries.filter((each) => each.kind === kind && test(each.match)).sort((a, b) => b.match.length - a.match.length);
  const rewritten = (entry: Entry): Entry => {
    const target = entry.target + wanted.slice(entry.match.length);
    return { ...entry, target: isRemote(target) ? target : normalisePath(target) };
  };
  return [
    ...of('uri', (match) => match === wanted),
    ...of('rewriteURI', (match) => wanted.startsWith(match)).map(rewritten),
    ...of('uriSuffix', (match) => wanted.endsWith(match)),
    ...of('delegateURI', (match) => wanted.startsWith(match)),
    ...of('nextCatalog', () => true),
  ];
}
