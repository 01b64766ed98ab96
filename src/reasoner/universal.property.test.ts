import { expect, test } from 'vitest';
import { theta } from '../clauses/theta.ts';
import { closeOverAnonymous } from '../logic/anonymous.ts';
import { repeats } from '../logic/model.ts';
import { breachesOfDl } from '../logic/owl-dl.ts';
import { finish } from '../logic/task.ts';
import { fails, NeedsFiniteModel } from '../proof/index.ts';
import { parseKnowledgeBase } from '../syntax/parse.ts';
import { knowledgeBaseOf } from '../testing/generate.ts';
import { Patience } from '../testing/patience.ts';
import { seeds } from '../testing/random.ts';
import { SroiqGenerator } from '../testing/sroiq.ts';
import { faultInUnravelling } from '../testing/unravel.ts';
import { decide } from './decide.ts';

const search = (kb, negated, policies = ['blocking'], slices = 5) =>
  finish(
    decide(theta(kb, { negated }), { open: 'open', closed: 'closed' }, new Patience(slices), negated, { policies }),
  );
const read = (text) => parseKnowledgeBase(text.replaceAll('; ', '\n')).kb;
const axiomsOf = (text) => read(text).statements.map(({ axiom }) => axiom);
const sentenceOf = (axioms, kb) => closeOverAnonymous(axioms, kb.signature)[0].axiom;
const NUMBERS = 'zero : ¬Pos ⊓ ∃succ.Pos; Pos ⊑ ∃succ.Pos; Fun(succ⁻)';

test.each([
  ['U ⊑ t; zero : ∀t.B', 'Pos ⊑ B', 'closed'],
  ['r ∘ U ∘ s ⊑ t; Pos ⊑ ∃r.⊤ ⊓ ∃s⁻.C ⊓ ∀t.B', 'Pos ⊑ B', 'closed'],
  ['r ∘ U ∘ s ⊑ t; Pos ⊑ ∃r.⊤ ⊓ ∃s⁻.C ⊓ ∀t.B', 'zero : B', 'open'],
  ['t ≡ U; succ ∘ t ⊑ u', '(zero, zero) : u', 'closed'],
  ['succ ∘ q ⊑ ¬U; (a, b) : q; Tra(U); Sym(U); Ref(U)', 'a : Pos', 'open'],
  ['Tra(lt); succ ⊑ lt', '(_:x, _:y) : lt; (_:y, _:z) : succ; _:z : ¬Pos', 'open'],
  ['Tra(lt); succ ⊑ lt', '(_:x, _:y) : lt; (_:y, _:z) : succ; _:z : Pos', 'closed'],
])('with no finite model and %s, the negation of %s is %s', (more, conclusion, verdict) => {
  const kb = read(`${NUMBERS}; ${more}`);
  expect(search(kb, sentenceOf(axiomsOf(conclusion), kb))).toMatchObject({ verdict, checked: true });
});

test('a match of anonymous individuals among the listed elements is never taken for none', () => {
  const kb = read(NUMBERS);
  const { model } = search(kb);
  const path = sentenceOf(axiomsOf([1, 2, 3, 4, 5, 6].map((i) => `(_:x${i}, _:x${i + 1}) : succ`).join('; ')), kb);
  expect(() => fails(model, path)).toThrow(NeedsFiniteModel);
});

test.each([
  ['r ∘ U ⊑ s; s ∘ s ∘ s ⊑ U; p ⊑ U; A ⊑ ∀U.B', []],
  ['A ⊑ ≥2 U.B', ['simplicity']],
  ['U ⊑ r; r ⊑ s; Fun(s)', ['simplicity']],
  ['r ≡ U; Irref(r⁻)', ['simplicity']],
])('OWL 2 DL and U: %s', (text, kinds) => {
  expect(breachesOfDl(axiomsOf(text)).map(({ kind }) => kind)).toEqual(kinds);
});

test('with U, blocking agrees with the finite search, and its models can be unravelled', () => {
  const tally = { decided: 0, compared: 0, unravelled: 0 };
  for (const seed of seeds(24)) {
    const kb = knowledgeBaseOf(new SroiqGenerator(seed, { universal: true }).ontology(seed % 4 === 0));
    const { verdict, model, internalError } = search(kb);
    expect(internalError, `seed ${seed}`).toBeUndefined();
    if (verdict === 'unknown') continue;
    tally.decided++;
    if (model && repeats(model) && model.elements.length < 12) {
      tally.unravelled++;
      expect(faultInUnravelling(model, kb.statements), `seed ${seed}`).toBeUndefined();
    }
    const finite = seed % 4 === 0 ? 'unknown' : search(kb, undefined, ['reuse'], 1).verdict;
    if (finite === 'unknown') continue;
    tally.compared++;
    expect(verdict, `seed ${seed}`).toBe(finite);
  }
  expect(tally.decided).toBeGreaterThan(22);
  expect(tally.compared).toBeGreaterThan(12);
  expect(tally.unravelled).toBeGreaterThan(1);
});

test('a tree of anonymous individuals follows exactly if the concept that rolls it up has a member', () => {
  const tally = { open: 0, closed: 0, unknown: 0 };
  for (const seed of seeds(24)) {
    const generator = new SroiqGenerator(seed);
    const kb = knowledgeBaseOf(generator.ontology(true));
    const tree = generator.anonymousTree();
    const rolledUp = (name) => {
      if (!name.startsWith('_:'))
        return { kind: 'oneOf', domain: 'individual', members: [{ kind: 'individual', name }] };
      const operands = tree.flatMap(({ formula: { element, set, subject, role, object } }) => {
        if ((element ?? subject).name !== name) return [];
        return set ?? { kind: 'some', role, filler: rolledUp(object.name) };
      });
      return { kind: 'and', operands: [{ kind: 'top', domain: 'individual' }, ...operands] };
    };
    const empty = { kind: 'inclusion', sub: rolledUp('_:x0'), sup: { kind: 'bottom', domain: 'individual' } };
    const expected = search(knowledgeBaseOf([...kb.statements.map(({ axiom }) => axiom), empty])).verdict;
    if (expected !== 'unknown')
      expect(search(kb, sentenceOf(tree, kb), ['blocking'], 20).verdict, `seed ${seed}`).toBe(expected);
    tally[expected]++;
  }
  expect(Math.min(tally.open, tally.closed)).toBeGreaterThan(tally.unknown + 1);
});
