import type { Formula } from '../../logic/axioms.ts';
import { domainOf, rangeOf } from '../../logic/terms.ts';
import { termsOf } from '../../logic/walk.ts';
import { type Form, form, type Part } from '../form.ts';
import { Inexpressible, type Namer, SORT_WORDS, writeRole, writeSet, writeTerm } from './expressions.ts';

type Atom = Extract<Formula, { kind: 'member' | 'related' | 'equal' | 'builtIn' }>;

interface Literal {
  readonly atom: Atom;
  readonly positive: boolean;
}

const TOO_RICH = 'OWL has assertions and Horn rules, and this formula is neither';

/** A formula as assertions and SWRL rules. */
export function writeFormula(formula: Formula, iri: Namer): Form[] {
  if (formula.kind === 'forall') return writeFormula(formula.body, iri);
  if (formula.kind === 'and') return formula.operands.flatMap((operand) => writeFormula(operand, iri));
  if (formula.kind === 'iff') {
    const { left, right } = formula;
    return [
      ...writeFormula({ kind: 'implies', left, right }, iri),
      ...writeFormula({ kind: 'implies', left: right, right: left }, iri),
    ];
  }
  if (formula.kind === 'implies') {
    const { left, right } = formula;
    const head = right.kind === 'or' && right.operands.length === 0 ? [] : literalsOf(right, true, 'and');
    return [writeRule(literalsOf(left, true, 'and'), head, iri)];
  }
  const clause = literalsOf(formula, true, 'or');
  if (clause.length === 1 && isAssertion(clause[0].atom)) return [writeAssertion(clause[0], iri)];
  const head = clause.filter(({ positive }) => positive);
  if (head.length > 1)
    throw new Inexpressible('OWL has no disjunction of assertions, and SWRL none in the head of a rule');
  const body = clause.filter(({ positive }) => !positive).map(({ atom }) => ({ atom, positive: true }));
  return [writeRule(body, head, iri)];
}

/** The literals of a formula that is a conjunction, or a disjunction, of literals. */
function literalsOf(formula: Formula, positive: boolean, junction: 'and' | 'or'): Literal[] {
  switch (formula.kind) {
    case 'not':
      return literalsOf(formula.operand, !positive, junction);
    case 'and':
    case 'or':
      if (formula.operands.length !== 1 && (formula.kind === junction) !== positive) {
        throw new Inexpressible(junction === 'and' ? 'SWRL has no disjunction in a rule' : TOO_RICH);
      }
      return formula.operands.flatMap((operand) => literalsOf(operand, positive, junction));
    case 'related':
      if (formula.role.kind !== 'not' || formula.role.operand.kind === 'universal')
        return [{ atom: formula, positive }];
      return literalsOf({ ...formula, role: formula.role.operand }, !positive, junction);
    case 'member':
    case 'equal':
    case 'builtIn':
      return [{ atom: formula, positive }];
    case 'proposition':
      throw new Inexpressible('OWL has no propositions');
    default:
      throw new Inexpressible(TOO_RICH);
  }
}

function isAssertion(atom: Atom): boolean {
  const terms = termsOf(atom);
  return atom.kind !== 'builtIn' && terms[0].kind === 'individual' && terms.every(({ kind }) => kind !== 'variable');
}

const writeTerms = (atom: Atom, iri: Namer): Part[] => termsOf(atom).map((term) => writeTerm(term, iri));

function writeAssertion({ atom, positive }: Literal, iri: Namer): Form {
  const terms = writeTerms(atom, iri);
  if (atom.kind === 'member') {
    return form('ClassAssertion', [writeSet(positive ? atom.set : { kind: 'not', operand: atom.set }, iri), ...terms]);
  }
  if (atom.kind !== 'related') return form(positive ? 'SameIndividual' : 'DifferentIndividuals', terms);
  const head = `${positive ? '' : 'Negative'}${SORT_WORDS[rangeOf(atom.role)]}PropertyAssertion`;
  return form(head, [writeRole(atom.role, iri), ...terms]);
}

function writeRule(body: readonly Literal[], head: readonly Literal[], iri: Namer): Form {
  const atoms = (literals: readonly Literal[]): Form[] => literals.map((each) => writeAtom(each, iri));
  return form('DLSafeRule', [form('Body', atoms(body)), form('Head', atoms(head))]);
}

function writeAtom({ atom, positive }: Literal, iri: Namer): Form {
  const terms = writeTerms(atom, iri);
  if (atom.kind === 'member') {
    const set = writeSet(positive ? atom.set : { kind: 'not', operand: atom.set }, iri);
    return form(domainOf(atom.set) === 'value' ? 'DataRangeAtom' : 'ClassAtom', [set, ...terms]);
  }
  if (atom.kind === 'equal') {
    const { left } = atom;
    const isValue = left.kind === 'literal' || (left.kind === 'variable' && left.domain === 'value');
    if (isValue) throw new Inexpressible('SWRL has no identity of data values');
    return form(positive ? 'SameIndividualAtom' : 'DifferentIndividualsAtom', terms);
  }
  if (!positive) throw new Inexpressible('SWRL cannot negate a property or a built-in');
  if (atom.kind === 'builtIn') return form('BuiltInAtom', [atom.name, ...terms]);
  return form(`${SORT_WORDS[rangeOf(atom.role)]}PropertyAtom`, [writeRole(atom.role, iri), ...terms]);
}
