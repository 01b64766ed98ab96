import { type Clause, disjunctsOf, EQUALITY, instantiate, type Literal, QUESTION } from '../clauses/clause.ts';
import type { Derivation } from '../clauses/derivation.ts';
import type { Axiom } from '../logic/axioms.ts';
import { listed } from '../logic/listing.ts';
import type { Budget, Task } from '../logic/task.ts';
import { bottom, conjunctsOf, type RoleTerm, rangeOf, type SetTerm, top } from '../logic/terms.ts';
import type { English } from './english.ts';
import { type Hint, ONLY_IS_NOT_SOME, onePerKind, sameRole, saying, wrongDatatype } from './hint.ts';
import type { Conclusion } from './subsets.ts';
import { decide } from './subtests.ts';

/** A domain or a range, whichever way it was written. */
interface End {
  readonly end: 'domain' | 'range';
  readonly role: RoleTerm;
  readonly set: SetTerm;
  readonly statement: number;
}

/** A ground instance of a clause that the proof uses. */
interface Instance {
  readonly clause: Clause;
  readonly literals: readonly Literal[];
}

/** The classic mistakes that show in the proof from one justification, which is the proof's whole knowledge base. */
export function* proofHints(proof: Derivation, conclusion: Conclusion, english: English, budget: Budget): Task<Hint[]> {
  const axioms = proof.clauseSet.source.statements.map(({ axiom }) => axiom);
  const instances = instancesIn(proof);
  return onePerKind([
    ...domainHints(axioms, conclusion, english),
    ...instances.flatMap((instance) => mergeHints(instance, proof, english)),
    ...instances.flatMap((instance) => datatypeHints(instance, proof, english)),
    ...(yield* vacuousOnlyHints(proof, conclusion, english, budget)),
  ]);
}

function instancesIn({ trunk, steps }: Derivation): Instance[] {
  const ground = trunk.filter(({ variables }) => variables.length === 0);
  const applied = steps.flatMap((step) => {
    const clause = step.rule === 'Eγ' ? trunk[step.clause - 1] : undefined;
    if (step.rule !== 'Eγ' || !clause) return [];
    return [{ clause, literals: disjunctsOf(clause).map((literal) => instantiate(literal, step.tau)) }];
  });
  return [...ground.map((clause) => ({ clause, literals: clause.literals })), ...applied];
}

function endsOf(axiom: Axiom, statement: number): End[] {
  if (axiom.kind === 'domain' || axiom.kind === 'range') return [{ ...axiom, end: axiom.kind, statement }];
  if (axiom.kind !== 'inclusion') return [];
  const { sub, sup } = axiom;
  if (sub.kind === 'some' && sub.filler.kind === 'top') return [{ end: 'domain', role: sub.role, set: sup, statement }];
  if (sub.kind === 'top' && sup.kind === 'only') return [{ end: 'range', role: sup.role, set: sup.filler, statement }];
  return [];
}

function domainHints(axioms: readonly Axiom[], conclusion: Conclusion, english: English): Hint[] {
  const ends = axioms.flatMap(endsOf);
  for (const { end, role } of ends) {
    const alike = ends.filter((other) => other.end === end && sameRole(other.role, role));
    if (alike.length < 2) continue;
    const sets = alike.map(({ set }) => set);
    const who =
      end === 'domain' ? `Whatever ${english.verb(role)} anything` : `Whatever ${english.role(role)} leads to`;
    const all = listed(sets.map((set) => english.set(set)));
    const union = english.set({ kind: 'or', operands: sets });
    const text = `${who} must be in ${all} at once. If you meant either, give the one ${end} ${union}.`;
    const statements = alike.map(({ statement }) => statement);
    return [{ kind: 'two-domains', title: `Two ${end}s mean their intersection`, text, statements }];
  }
  const isFault = !conclusion || conclusion.some((axiom) => axiom.kind === 'inclusion' && axiom.sup.kind === 'bottom');
  const culprit = ends.find(
    ({ role, end, set }) => set.kind === 'name' && (end === 'domain' || rangeOf(role) !== 'value'),
  );
  if (!isFault || !culprit) return [];
  const { end, role, set, statement } = culprit;
  const text =
    `It does not restrict where ${english.role(role)} may be used: it concludes that whatever is at that end ` +
    `${english.phrase(set)}. If other things may be there too, widen the ${end}.`;
  return [{ kind: 'domain-infers', title: `A ${end} is an inference, not a check`, text, statements: [statement] }];
}

/** An instance of a limit on a role that offers to equate two names, or two values. */
function mergeHints({ clause, literals }: Instance, { clauseSet, elements }: Derivation, english: English): Hint[] {
  if (clause.statement === QUESTION) return [];
  const { axiom } = clauseSet.source.statements[clause.statement];
  const isLimit = (literal: Literal): boolean =>
    literal.positive && literal.predicate === EQUALITY && literal.args.every((argument) => argument < 0);
  const merge = literals[disjunctsOf(clause).findIndex(isLimit)];
  if (!merge || merge.args[0] === merge.args[1] || axiom.kind === 'different' || axiom.kind === 'disjointness')
    return [];
  const [a, b] = merge.args.map((element) => elements[element]);
  const limit =
    axiom.kind === 'characteristic' ? 'A functional role' : axiom.kind === 'key' ? 'A key' : 'An upper limit';
  const hint = (title: string, text: string): Hint[] => [
    { kind: 'merged-names', title, text, statements: [clause.statement] },
  ];
  if (a.kind === 'individual' && b.kind === 'individual') {
    const both = `${english.name(a.name)} and ${english.name(b.name)}`;
    return hint(
      `${limit} merged two names`,
      `Two names may denote one individual. So having both ${both} where there is room for one is no error in ` +
        'itself: it makes them the same, and all that is said of either then holds of both.',
    );
  }
  if (a.kind !== 'value' || b.kind !== 'value') return [];
  const both = `${english.constant(a.literal)} and ${english.constant(b.literal)}`;
  return hint(`${limit} met two values`, `${both} would have to be one value. Unlike names, values never merge.`);
}

function datatypeHints({ clause, literals }: Instance, { clauseSet, elements }: Derivation, english: English): Hint[] {
  return literals.flatMap(({ positive, predicate, args }) => {
    const [meant, element] = [clauseSet.predicates[predicate], elements[args[0]]];
    if (!positive || meant.kind !== 'data' || element.kind !== 'value' || !element.named) return [];
    return wrongDatatype(
      element.literal,
      meant.range,
      clause.statement === QUESTION ? [] : [clause.statement],
      english,
    );
  });
}

/**
 * A definition by `∀r.C` also takes in whatever has no r at all. That is what happened if the subject can have no r,
 * and the conclusion is gone once the definition asks for one.
 */
function* vacuousOnlyHints(proof: Derivation, conclusion: Conclusion, english: English, budget: Budget): Task<Hint[]> {
  const kb = proof.clauseSet.source;
  for (const [index, statement] of kb.statements.entries()) {
    const { axiom } = statement;
    const defining = axiom.kind === 'equivalence' ? axiom.sets : axiom.kind === 'inclusion' ? [axiom.sub] : [];
    for (const only of defining.flatMap(conjunctsOf)) {
      if (only.kind !== 'only' || only.filler.kind === 'bottom') continue;
      const range = rangeOf(only.role);
      const some: SetTerm = { ...only, kind: 'some', filler: top(range) };
      const stricter = (set: SetTerm): SetTerm =>
        conjunctsOf(set).includes(only) ? { kind: 'and', operands: [set, some] } : set;
      let changed = axiom;
      if (axiom.kind === 'equivalence') changed = { ...axiom, sets: axiom.sets.map(stricter) };
      else if (axiom.kind === 'inclusion') changed = { ...axiom, sub: stricter(axiom.sub) };

      const statements = kb.statements.with(index, { ...statement, axiom: changed });
      if (!(yield* decide({ ...kb, statements }, conclusion, budget)).model) continue;
      const hasNone = conclusion?.map((each) => saying(each, { ...only, filler: bottom(range) }));
      if (!(yield* decide(kb, hasNone, budget)).core) continue;
      const text =
        `${english.set(only)} also holds of whatever ${english.verb(only.role)} nothing, as here. ` +
        `To ask for at least one, add ${english.set({ ...only, kind: 'some' })}.`;
      return [{ kind: 'only-not-some', title: ONLY_IS_NOT_SOME, text, statements: [index] }];
    }
  }
  return [];
}
