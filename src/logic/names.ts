import { STANDARD_PREFIXES } from './data/namespaces.ts';
import type { Naming } from './knowledge-base.ts';
import { isAnonymous, type Name } from './terms.ts';

export { STANDARD_PREFIXES };

/** The source of a pattern for a name that needs no quotes. After a prefix it may also begin with a digit. Its length is bounded, or matching it could overflow the stack. */
export const WORD_TAIL = String.raw`(?:[\p{L}\p{M}\p{N}_]|-(?=[\p{L}\p{N}])){0,9999}`;
const WORD = new RegExp(String.raw`^[\p{L}_]${WORD_TAIL}$`, 'u');
const LOCAL = new RegExp(String.raw`^[\p{L}\p{N}_]${WORD_TAIL}$`, 'u');
/** Letters in the fonts of a formula (𝐷, 𝖣) and ligatures (ﬁ). Outside quotes they are read as the plain letters. */
export const STYLED_LETTER = /[\u{1D400}-\u{1D49B}\u{1D5A0}-\u{1D7FF}ℎﬀ-ﬆ]/u;
const IRI = /^[A-Za-z][\w+.-]*:[^<>\n\r]*$/;

/** Words that are quoted when printed as names. The parser takes most of them as names where that is unambiguous. */
export const KEYWORDS: ReadonlySet<string> = new Set(
  `not and or some only min max exactly value Self inverse in notin forall exists Thing Nothing U true false safe id
   SubClassOf SubPropertyOf EquivalentTo DisjointWith Sym Asym Ref Irref Tra Fun InvFun Dis DisjointUnion Domain Range
   Key Same Different concept role datarole datatype individual proposition prefix ontology label from skipped`.split(
    /\s+/,
  ),
);

/** The further words that Manchester syntax puts between two names. There, a name that is one of them is quoted. */
export const MANCHESTER_WORDS: ReadonlySet<string> = new Set(
  'Type Types SameAs DifferentFrom HasKey DisjointUnionOf InverseOf SubPropertyChain Facts Characteristics that'.split(
    ' ',
  ),
);

const ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

export function quote(text: string, mark: '"' | "'"): string {
  const escaped = text.replace(mark === '"' ? /["\\\n\r\t]/g : /['\\\n\r\t]/g, (char) => ESCAPES[char] ?? `\\${char}`);
  return (
    mark +
    escaped.replace(/[\p{Cc}\u2028\u2029]/gu, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`) +
    mark
  );
}

/** The shortest text that parses back to this name. */
export function printName(name: Name, { prefixes }: Naming): string {
  if (isAnonymous(name) && LOCAL.test(name.slice(2))) return name;
  const base = prefixes.get('') ?? '';
  const local = name.startsWith(base) ? name.slice(base.length) : undefined;
  if (local && WORD.test(local)) return KEYWORDS.has(local) || STYLED_LETTER.test(local) ? `'${local}'` : local;
  for (const table of [prefixes, STANDARD_PREFIXES]) {
    for (const [prefix, iri] of table) {
      const isCurrent = prefix !== '' && (prefixes.get(prefix) ?? iri) === iri;
      if (isCurrent && name.startsWith(iri) && LOCAL.test(name.slice(iri.length)))
        return `${prefix}:${name.slice(iri.length)}`;
    }
  }
  if (local && (base !== '' || !IRI.test(name))) return quote(local, "'");
  return IRI.test(name) ? `<${name}>` : `<${quote(name, '"')}>`;
}

/** A name's label, put under the default prefix so that it prints as a word. A name with no label stays as it is. */
export function underLabel(name: Name, { labels, prefixes }: Naming): Name {
  const label = labels.get(name);
  return label ? (prefixes.get('') ?? '') + label : name;
}

/** A name for pictures and sentences: without quotes, and its label if asked. */
export function displayName(name: Name, naming: Naming, { labels }: { readonly labels?: boolean } = {}): string {
  const label = labels ? naming.labels.get(name) : undefined;
  if (label) return label;
  const printed = printName(name, naming);
  return printed.startsWith("'") ? name.slice(naming.prefixes.get('')?.length ?? 0) : printed;
}

export const OBO = 'http://purl.obolibrary.org/obo/';

/** `GO:0008150`, for a name that ends in `GO_0008150`. */
export function oboId(name: Name): string | undefined {
  const [, space, local] = /[/#]([A-Za-z][A-Za-z\d]*(?:_[A-Za-z]+)?)_(\w+)$/.exec(name) ?? [];
  return space && (name.startsWith(OBO) || /^\d+$/.test(local)) ? `${space}:${local}` : undefined;
}
