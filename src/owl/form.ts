import { RDF, XSD } from '../logic/data/namespaces.ts';
import type { DataLiteral, Individual, Name } from '../logic/terms.ts';
import { abbreviateIri } from './iri.ts';

/**
 * What every reader produces and the writer prints: OWL's structural form, which Functional syntax spells out as
 * `head(args…)`. RDF and Manchester do not say whether a property is an object or a data property, so their heads may
 * lack the word: `SomeValuesFrom`, `PropertyDomain`, `SubPropertyOf`. A `Triple` is an assertion or an annotation, and a
 * `SetAtom` is about a class or a data range. OWL/XML gives every name its kind, as in `Class(:A)`. Annotations on axioms are left out.
 */
export interface Form {
  readonly kind: 'form';
  readonly head: string;
  readonly args: readonly Part[];
}

/** A string is a full IRI or a blank node `_:…`; a number is a cardinality; an `Individual` is translated already. */
export type Part = Form | DataLiteral | Individual | Name | number;

export const form = (head: string, args: readonly Part[]): Form => ({ kind: 'form', head, args });

export const isForm = (part: Part | undefined): part is Form => typeof part === 'object' && part.kind === 'form';

export const isLiteral = (part: Part | undefined): part is DataLiteral =>
  typeof part === 'object' && part.kind === 'literal';

/** The name in a part that is an entity of this kind, such as `Class(:A)`. Any other part is given back. */
export const untyped = (part: Part, kind: string): Part =>
  isForm(part) && part.head === kind && part.args.length === 1 ? part.args[0] : part;

export const STRING = `${XSD}string`;
const LANG_STRING = `${RDF}langString`;

export function literal(lexical: string, datatype: Name = STRING, language?: string): DataLiteral {
  if (!language) return { kind: 'literal', lexical, datatype };
  return { kind: 'literal', lexical, datatype: LANG_STRING, language: language.toLowerCase() };
}

/** Thrown for an axiom that is not understood. It is set aside with this reason, and reading goes on. */
export class NotUnderstood extends Error {}

/** Thrown for an axiom that is an error: it has an ill-typed literal, or goes past a limit. */
export class Invalid extends NotUnderstood {}

export function printPart(part: Part, prefixes: ReadonlyMap<string, string>): string {
  if (typeof part === 'number') return String(part);
  if (typeof part === 'string') return abbreviateIri(part, prefixes);
  if (part.kind === 'individual') return abbreviateIri(part.name, prefixes);
  if (part.kind === 'form') return `${part.head}(${part.args.map((each) => printPart(each, prefixes)).join(' ')})`;
  const quoted = `"${part.lexical.replace(/["\\]/g, '\\$&')}"`;
  if (part.language) return `${quoted}@${part.language}`;
  return part.datatype === STRING ? quoted : `${quoted}^^${abbreviateIri(part.datatype, prefixes)}`;
}

export const hasVariable = (part: Part): boolean =>
  isForm(part) && (part.head === 'Variable' || part.args.some(hasVariable));
