import type { Axiom } from '../logic/axioms.ts';
import { contains, RDF, XSD } from '../logic/data/index.ts';
import type { DataLiteral, RoleTerm, SetTerm } from '../logic/terms.ts';
import type { Subset } from '../reasoner/modules.ts';
import type { English } from './english.ts';

/** A classic modelling mistake that a justification or a countermodel shows. */
export interface Hint {
  readonly kind: 'two-domains' | 'domain-infers' | 'merged-names' | 'open-world' | 'only-not-some' | 'wrong-datatype';
  readonly title: string;
  readonly text: string;
  /** The statements that it is about. */
  readonly statements: Subset;
  /** What it advises to say of the subject of the question. It is given only if that would empty no class. */
  readonly advice?: SetTerm;
}

export const ONLY_IS_NOT_SOME = '“only” does not imply “some”';

export const sameRole = (a: RoleTerm, b: RoleTerm): boolean => JSON.stringify(a) === JSON.stringify(b);

/** The first of each kind: a second would teach nothing new. */
export const onePerKind = (hints: readonly Hint[]): Hint[] =>
  hints.filter((hint, i) => hints.findIndex(({ kind }) => kind === hint.kind) === i);

/** If `value` misses `range` by its data type, and not merely by a facet. */
export function wrongDatatype(value: DataLiteral, range: SetTerm, statements: Subset, english: English): Hint[] {
  if (range.kind !== 'datatype' || contains({ ...range, facets: [] }, value)) return [];
  const [written, wanted] = [value.datatype, range.name];
  const floating = [`${XSD}float`, `${XSD}double`];
  let advice = 'Change the value, or widen the range.';
  if (written === `${RDF}langString`)
    advice = 'A string with a language tag is not an xsd:string; rdf:PlainLiteral holds both.';
  else if (written === `${XSD}string`) advice = 'Text in quotes with no data type is a string, whatever it looks like.';
  else if (floating.includes(written) || floating.includes(wanted)) {
    advice = 'Floats, doubles and decimals are three separate kinds of number, with no value in common.';
  }
  const fact = `${english.constant(value)} is an ${english.name(written)}, and is not in ${english.name(wanted)}.`;
  return [{ kind: 'wrong-datatype', title: 'A value of the wrong data type', text: `${fact} ${advice}`, statements }];
}

/** That the subject of the question lies in a set, said as the question says it. */
export function saying(question: Axiom, set: SetTerm): Axiom {
  if (question.kind === 'inclusion') return { ...question, sup: set };
  const isAssertion = question.kind === 'formula' && question.formula.kind === 'member';
  return isAssertion ? { ...question, formula: { ...question.formula, set } as typeof question.formula } : question;
}
