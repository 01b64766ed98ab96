import { OWL, RDF, RDFS, XSD } from '../logic/data/namespaces.ts';
import type { Name } from '../logic/terms.ts';

export { isAbsolute, resolveIri } from '../logic/data/references.ts';

export const SWRL = 'http://www.w3.org/2003/11/swrl#';

/** The prefixes that OWL predefines. */
export const STANDARD_PREFIXES: ReadonlyMap<string, string> = new Map([
  ['owl', OWL],
  ['rdf', RDF],
  ['rdfs', RDFS],
  ['xsd', XSD],
]);

const RESERVED = new RegExp(`^(?:${[OWL, RDF, RDFS].join('|').replaceAll('.', '\\.')})`);

/** Whether a name is in the namespace of OWL, RDF or RDFS. */
export const isReserved = (iri: Name): boolean => RESERVED.test(iri);

/** Every name that a standard gives a meaning to is one of these. It is a quick way to rule out the others. */
export const isOfW3c = (iri: Name): boolean => /^http:\/\/www\.w3\.org\//.test(iri);

/** An IRI without the characters that cannot stand between `<` and `>`. */
export const bracketable = (iri: string): string => iri.replace(/[<>\n\r]/g, encodeURIComponent);

/** Up to the last `#`, or else the last `/` or `:`. */
export function namespaceOf(iri: Name): string {
  let end = iri.length;
  if (iri.includes('#')) while (iri[end - 1] !== '#') end--;
  else while (end > 0 && iri[end - 1] !== '/' && iri[end - 1] !== ':') end--;
  return iri.slice(0, end);
}

export const localName = (iri: Name): string => iri.slice(namespaceOf(iri).length);

const LOCAL_NAME = /^[\p{L}\d_]([\p{L}\p{M}\d_.-]*[\p{L}\p{M}\d_-])?$/u;

/** A name as Functional syntax and Turtle write it. */
export function abbreviateIri(iri: Name, prefixes: ReadonlyMap<string, string>): string {
  if (iri.startsWith('_:')) return iri;
  for (const [prefix, namespace] of prefixes) {
    if (iri.startsWith(namespace) && LOCAL_NAME.test(iri.slice(namespace.length))) {
      return `${prefix}:${iri.slice(namespace.length)}`;
    }
  }
  return `<${iri}>`;
}
