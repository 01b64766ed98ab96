import { expect, it } from 'vitest';
import { Budget, finish } from '../logic/task.ts';
import { parseKnowledgeBase } from '../syntax/parse.ts';
import { byTableau, shown } from '../testing/by-tableau.ts';
import { Generator, knowledgeBaseOf } from '../testing/generate.ts';
import { seeds } from '../testing/random.ts';
import { FLAVOURS, TerminologyGenerator } from '../testing/terminologies.ts';
import { TOP } from './atoms.ts';
import { findBounds } from './bounds.ts';
import { moduleOfRules } from './module.ts';
import { Terminology } from './terminology.ts';
import { SaturatedWitnesses } from './witnesses.ts';

/** Has the tableau classify with the contexts and without them, and says how many witnesses the contexts saved. */
function compare(kb, seed) {
  const names = kb.signature.concept;
  const axioms = kb.statements.map(({ axiom }) => axiom);
  const version = finish(new Terminology().load(axioms, (_, atoms) => names.map((name) => atoms.class(name))));
  // On odd seeds nothing is saturated beforehand, so no lemma covers for a context that is wrongly used.
  const goals = seed % 2 === 0 ? version.goals : [];
  finish(version.saturation.run([TOP, ...goals], new Budget(), ''));
  const { isConsistent } = finish(findBounds(version, goals, new Budget(), 1));
  const module = moduleOfRules(version.saturation, version.goals, isConsistent);
  if (!module) return 0;
  const witnesses = new SaturatedWitnesses(version.models[0]);
  const ofRules = knowledgeBaseOf(module);
  const concept = [...new Set([...names, ...ofRules.signature.concept])];
  const found = byTableau({ ...ofRules, signature: { ...ofRules.signature, concept } }, names, { witnesses });
  const expected = byTableau(kb);
  if (found.size === 0 || expected.size === 0) return 0;
  if (found === 'inconsistent' || expected === 'inconsistent') expect(found, shown(kb, seed)).toBe(expected);
  else {
    for (const [name, truth] of expected)
      expect(found.get(name) ?? truth, `${name}, ${shown(kb, seed)}`).toEqual(truth);
  }
  return witnesses.reused;
}

it.each(FLAVOURS)('the tableau finds the same with saturated witnesses as alone, on %s terminologies', (flavour) => {
  const reused = seeds(24).map((seed) =>
    compare(knowledgeBaseOf(new TerminologyGenerator(seed, flavour).axioms()), seed),
  );
  expect(reused.filter((count) => count > 0).length).toBeGreaterThan(reused.length / (flavour === 'mixed' ? 10 : 4));
});

it('and with every construct of the logic', () => {
  for (const seed of seeds(40)) {
    compare(knowledgeBaseOf(new Generator(seed, { existential: true, data: seed % 4 < 2 }).axioms(1, 4)), seed);
  }
});

it.each([
  ['gives something back', 'A ⊑ ∃r.B; B ⊑ ∀r⁻.C'],
  ['is counted by its parent', 'A ⊑ ∃r.B ⊓ ∃r.C ⊓ ≤1 r; B ⊓ C ⊑ ⊥'],
  ['counts its parent', 'A ⊑ ∃r.B; B ⊑ ∃r⁻.C ⊓ ≤1 r⁻'],
  ['leads to an individual', 'A ⊑ ∃r.∃r.({a} ⊓ B) ⊓ ∃s.{a}; ∃s.B ⊑ C'],
  ['has no model', 'A ⊑ ∃r.∃r.B; B ⊑ ∃s.C ⊓ ∃s.D ⊓ ∃s.E ⊓ ≤2 s; Dis(C, D, E)'],
  ...['∃r.B ⊓ ∃q.B', '∃q.B ⊓ ∃r.B'].map((both) => [
    `stops fitting later, in ${both}`,
    `A ⊑ ${both} ⊓ ∃s.∃s.C; C ⊑ ∀s⁻.∀s⁻.∀q.E; E ⊓ B ⊑ ∀q⁻.∀r.F; F ⊓ B ⊑ ∀r⁻.G`,
  ]),
  ['has by choice what a ∀ demands', 'B ⊑ C ⊔ D; A ⊑ ∃r.B ⊓ ∀r.C ⊓ ∀r.E; C ⊓ E ⊑ ⊥'],
])('a context is not used where it %s', (_, text) => {
  for (const seed of [0, 1]) compare(parseKnowledgeBase(text).kb, seed);
});
