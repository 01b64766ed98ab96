import { expect, test } from 'vitest';
import { Budget, finish } from '../logic/task.ts';
import { concept, individual, top } from '../logic/terms.ts';
import { visitAxiom } from '../logic/walk.ts';
import { Generator, knowledgeBaseOf } from '../testing/generate.ts';
import { hasSmallModel } from '../testing/oracle.ts';
import { Patience } from '../testing/patience.ts';
import { Random, seeds } from '../testing/random.ts';
import { English } from './english.ts';
import { explain } from './explain.ts';
import { hittingSets } from './hitting-sets.ts';
import { proofOf } from './proof.ts';
import { restrict } from './subsets.ts';
import { decide } from './subtests.ts';

const ALL = { justifications: Infinity, repairs: Infinity };
const members = (bits) => [...Array(16).keys()].filter((i) => bits & (1 << i));
const canonical = (sets) => sets.map((set) => set.join()).sort();
const sizes = (sets) => sets.map((set) => set.length);

/** The minimal subsets of 0 … count − 1 that have a monotone property, by going through them all. */
function minimalSets(count, has) {
  const subsets = [...Array(1 << count).keys()];
  return subsets.filter((bits) => has(bits) && members(bits).every((i) => !has(bits ^ (1 << i)))).map(members);
}

/** Compares with the definitions, given whether each subset entails the conclusion. Returns the justifications' number. */
function expectExact(kb, conclusion, entails, seed) {
  const count = kb.statements.length;
  const table = Array.from({ length: 1 << count }, (_, bits) => entails(members(bits)));
  if (table.includes(undefined)) return 0;
  const whole = table.length - 1;
  const justifications = minimalSets(count, (bits) => table[bits]);
  const repairs = table[whole] ? minimalSets(count, (bits) => !table[whole ^ bits]) : [];

  for (const locked of [[], [seed % count]]) {
    const found = finish(explain(kb, conclusion, new Budget(), { ...ALL, locked }));
    const allowed = repairs.filter((repair) => !repair.includes(locked[0]));
    expect(found.verdict, `seed ${seed}`).toBe(table[whole] ? 'entailed' : 'not-entailed');
    expect(canonical(found.justifications), `seed ${seed}`).toEqual(canonical(justifications));
    expect(canonical(found.repairs), `seed ${seed}`).toEqual(canonical(allowed));
    expect(sizes(found.repairs)).toEqual(sizes(allowed).sort());
    expect(found.complete).toBe(true);
  }
  for (const justification of justifications) {
    const { argument, premises } = finish(proofOf(kb, conclusion?.[0], justification, new English(kb), new Budget()));
    const { steps } = argument;
    expect(steps.at(-1).kind, `seed ${seed}`).toMatch(/clash|goal/);
    expect(steps.map(({ text }) => text).join(' '), `seed ${seed}`).not.toMatch(/undefined|⟦| \./);
    const cited = steps.flatMap(({ axioms }) => axioms.map((number) => premises[number - 1].statement));
    expect(new Set(cited), `seed ${seed}`).toEqual(new Set(justification));
  }
  return justifications.length;
}

test('justifications and repairs are exactly those that enumerating interpretations gives', () => {
  const individuals = ['a', 'b'];
  const names = individuals
    .map(individual)
    .map((it) => ({ kind: 'formula', formula: { kind: 'equal', left: it, right: it } }));
  const counts = seeds(60).map((seed) => {
    const axioms = new Generator(seed, { individuals }).axioms(5, 6);
    const question =
      seed % 2
        ? undefined
        : { kind: 'formula', formula: { kind: 'member', element: individual('a'), set: concept('A') } };
    const kb = { ...knowledgeBaseOf(axioms), signature: knowledgeBaseOf([...axioms, ...names]).signature };
    const entails = (subset) => {
      const hasModel = hasSmallModel([...subset.map((i) => axioms[i]), ...names], individuals.length, question);
      return hasModel === undefined ? undefined : !hasModel;
    };
    return expectExact(kb, question && [question], entails, seed);
  });
  expect(counts.filter((count) => count > 0).length).toBeGreaterThan(10);
  expect(Math.max(...counts)).toBeGreaterThan(1);
});

test('with data, witnesses and any question, they are those that testing every subset whole gives', () => {
  const counts = seeds(100).map((seed) => {
    const generator = new Generator(seed, { data: seed % 2 === 0, existential: seed % 3 > 0 });
    const kb = knowledgeBaseOf(generator.axioms(5, 6));
    const conclusion = [generator.axiom()];
    // A safe conclusion is about the values that the whole knowledge base writes, whichever subset is asked.
    const values = [];
    for (const { axiom } of conclusion[0].safe ? kb.statements : [])
      visitAxiom(axiom, { term: (term) => term.kind === 'literal' && values.push(term) });
    const mention = { kind: 'inclusion', sub: { kind: 'oneOf', domain: 'value', members: values }, sup: top('value') };
    const entails = (subset) => {
      const part = restrict(kb, subset);
      const statements = [...part.statements, ...knowledgeBaseOf([mention]).statements];
      const { verdict } = finish(decide({ ...part, statements }, conclusion, new Patience(10)));
      return verdict === 'unknown' ? undefined : verdict === 'entailed';
    };
    return expectExact(kb, conclusion, entails, seed);
  });
  expect(counts.filter((count) => count > 0).length).toBeGreaterThan(10);
});

test('hitting sets come once each and smallest first, though the conflicts are revealed only when missed', () => {
  for (const seed of seeds(300)) {
    const random = new Random(seed);
    const hidden = random.list(1, 7, () => [...new Set(random.list(1, 4, () => random.below(8)))]);
    const conflicts = [hidden[0]];
    const found = [];
    for (const set of hittingSets(conflicts, [])) {
      const missed = set && hidden.find((conflict) => !conflict.some((i) => set.includes(i)));
      if (missed) conflicts.push(missed);
      else if (set) found.push(set);
    }
    const expected = minimalSets(8, (bits) => hidden.every((conflict) => conflict.some((i) => bits & (1 << i))));
    expect(canonical(found), `seed ${seed}`).toEqual(canonical(expected));
    expect(sizes(found)).toEqual(sizes(found).sort());
  }
});
