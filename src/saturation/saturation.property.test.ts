import { expect, it, onTestFinished, vi } from 'vitest';
import { printAxiom } from '../logic/print.ts';
import { Budget, finish } from '../logic/task.ts';
import { bottom, concept } from '../logic/terms.ts';
import { Classifier, classify } from '../reasoner/classification.ts';
import { findEmptyRoles } from '../reasoner/empty-roles.ts';
import { checkEntailment } from '../reasoner/entailment.ts';
import { byTableau, shown } from '../testing/by-tableau.ts';
import { Generator, knowledgeBaseOf } from '../testing/generate.ts';
import { Patience } from '../testing/patience.ts';
import { seeds } from '../testing/random.ts';
import { FLAVOURS, TerminologyGenerator } from '../testing/terminologies.ts';
import { findBounds } from './bounds.ts';
import { testBySaturation } from './entailment.ts';
import { Terminology } from './terminology.ts';
import { TUNING } from './tuning.ts';

/** Compares each bound that saturation gives. Returns how many classes it settled, and how many were compared. */
function compare(kb, seed) {
  const expected = byTableau(kb);
  const names = kb.signature.concept;
  const axioms = kb.statements.map(({ axiom }) => axiom);
  const version = finish(new Terminology().load(axioms, (_, atoms) => names.map((name) => atoms.class(name))));
  const { rules, saturation, goals } = version;
  finish(saturation.run(goals, new Budget(), ''));
  const { ofGoal, isConsistent } = finish(findBounds(version, goals, new Budget()));
  const tally = { complete: 0, bounded: 0, compared: 0 };
  const fail = (what) => expect.fail(`${what}, ${shown(kb, seed)}`);
  if (isConsistent && expected === 'inconsistent') fail('it is inconsistent');
  for (const [i, name] of names.entries()) {
    const goal = goals[i];
    const bound = ofGoal.get(goal);
    const upper = bound?.candidates.map((atom) => rules.lexicon.atoms.nameOf(atom));
    const truth = expected === 'inconsistent' ? !rules.hasAssertions && 'empty' : expected.get(name);
    if (!truth) continue;
    tally.compared++;
    tally.complete += saturation.hasModel(goal) || saturation.isUnsatisfiable(goal);
    tally.bounded += upper !== undefined;
    if (truth === 'empty') {
      if (upper || saturation.hasModel(goal)) fail(`${name} is empty`);
      continue;
    }
    if (saturation.isUnsatisfiable(goal)) fail(`${name} is satisfiable`);
    for (const [j, sup] of names.entries()) {
      const isDerived = saturation.holds(goal, goals[j]) || bound?.proved.includes(goals[j]);
      if (isDerived && !truth.includes(sup)) fail(`${name} ⊑ ${sup} does not follow`);
      const isRefuted = !isDerived && (saturation.hasModel(goal) || upper?.includes(sup) === false);
      if (isRefuted && truth.includes(sup)) fail(`${name} ⊑ ${sup} follows`);
    }
  }
  return tally;
}

it.each(FLAVOURS)('is sound, and complete where it says so, on %s terminologies', (flavour) => {
  const tallies = seeds(20).map((seed) =>
    compare(knowledgeBaseOf(new TerminologyGenerator(seed, flavour).axioms()), seed),
  );
  const total = (key) => tallies.reduce((sum, tally) => sum + tally[key], 0);
  expect(total('compared')).toBeGreaterThan(2 * tallies.length);
  if (['EL', 'Horn'].includes(flavour)) expect(total('complete')).toBe(total('compared'));
  else expect(total('complete')).toBeGreaterThan(total('compared') / 5);
  if (flavour === 'disjunctive' || flavour === 'nominal')
    expect(total('bounded')).toBeGreaterThan(total('compared') / 2);
});

it('is sound, and complete where it says so, with every construct of the logic', () => {
  for (const seed of seeds(60)) {
    const axioms = new Generator(seed, { existential: true, data: seed % 2 === 0 }).axioms(1, 4);
    compare(knowledgeBaseOf(axioms), seed);
  }
});

const summary = ({ inconsistent, unsatisfiable, subsumers }) => ({ inconsistent, unsatisfiable, subsumers });

it('gives after any sequence of edits what a fresh run gives, and what the tableau alone does', () => {
  let compared = 0;
  for (const seed of seeds(16)) {
    const generator = new TerminologyGenerator(seed, FLAVOURS[seed % FLAVOURS.length]);
    const { random } = generator;
    const classifier = new Classifier();
    const axioms = generator.axioms();
    for (let edit = 0; edit < 8; edit++) {
      if (random.chance(50)) axioms.splice(random.below(axioms.length), 1);
      if (random.chance(60)) axioms.splice(random.below(axioms.length), 0, generator.axiom());
      const kb = knowledgeBaseOf(axioms);
      const kept = finish(classifier.classify(kb, new Patience(random.chance(10) ? 0 : 150)));
      const fresh = finish(classify(kb, new Patience(150)));
      if (!kept.complete || !fresh.complete) continue;
      compared++;
      expect(summary(kept), shown(kb, seed)).toEqual(summary(fresh));
      const expected = edit === 0 ? byTableau(kb) : [];
      if (expected === 'inconsistent') expect(kept.inconsistent).toBe(true);
      else {
        for (const [name, truth] of expected) {
          const found = kept.taxonomy.has(name) ? [name, ...kept.taxonomy.subsumers(name)].sort() : 'empty';
          expect(found, shown(kb, seed)).toEqual(truth);
        }
      }
    }
  }
  expect(compared).toBeGreaterThan(80);
});

it('goes on from a run that was abandoned at any point, and keeps what that had finished', () => {
  vi.spyOn(TUNING, 'slice', 'get').mockReturnValue(5);
  onTestFinished(() => vi.restoreAllMocks());
  let resumed = 0;
  for (const seed of seeds(120)) {
    const generator = new TerminologyGenerator(seed, FLAVOURS[seed % FLAVOURS.length]);
    const axioms = generator.axioms();
    const names = knowledgeBaseOf(axioms).signature.concept;
    const load = (terminology) =>
      finish(terminology.load(axioms, (_, atoms) => names.map((name) => atoms.class(name))));
    const results = ({ saturation, goals }) => {
      finish(saturation.run(goals, new Budget(), ''));
      return goals.map((goal) => saturation.isUnsatisfiable(goal) || goals.map((sup) => saturation.holds(goal, sup)));
    };
    const terminology = new Terminology();
    const first = load(terminology);
    const run = first.saturation.run(first.goals, new Budget(), '');
    for (let slices = generator.random.below(30); slices >= 0; slices--) run.next();
    const isAbandoned = !run.next().done;
    if (seed % 2 === 0) axioms.splice(generator.random.below(axioms.length), 1, generator.axiom());
    const kept = load(terminology);
    if (
      isAbandoned &&
      kept.saturation === first.saturation &&
      kept.goals.some((goal) => kept.saturation.holds(goal, goal))
    )
      resumed++;
    const fresh = load(new Terminology());
    const [found, expected] = [results(kept), results(fresh)];
    // Where saturation is not complete, what it derives may depend on its order.
    for (const [i, name] of names.entries()) {
      if (kept.saturation.isInDoubt(kept.goals[i]) || fresh.saturation.isInDoubt(fresh.goals[i])) continue;
      expect(found[i], `${name}, ${shown(knowledgeBaseOf(axioms), seed)}`).toEqual(expected[i]);
    }
  }
  expect(resumed).toBeGreaterThan(10);
});

it('answers tests on changing subsets, and finds the empty roles, as checked tableaux do', () => {
  const answers = { true: 0, false: 0, undefined: 0 };
  for (const seed of seeds(16)) {
    const generator = new TerminologyGenerator(seed, FLAVOURS[seed % FLAVOURS.length]);
    const all = generator.axioms();
    const terminology = new Terminology();
    const check = (kb, axiom, answer) => {
      const { verdict } = finish(checkEntailment(kb, [axiom], new Patience()));
      expect(verdict, `${printAxiom(axiom, kb)}, ${shown(kb, seed)}`).not.toBe(answer ? 'not-entailed' : 'entailed');
    };
    for (let test = 0; test < 4; test++) {
      const axioms = all.filter(() => generator.random.chance(85));
      const sup = test === 0 ? bottom() : generator.set(-1, 1);
      const question = { kind: 'inclusion', sub: test < 2 ? concept('A') : generator.set(1, 1), sup };
      const answer = finish(testBySaturation(terminology, axioms, [question], new Budget())).follows;
      answers[answer]++;
      if (answer !== undefined) check(knowledgeBaseOf(axioms), question, answer);
    }
    const kb = knowledgeBaseOf(all);
    const { complete, inconsistent, roles } = finish(findEmptyRoles(kb, new Patience(150)));
    for (const name of complete && !inconsistent ? kb.signature.role : []) {
      const sub = {
        kind: 'some',
        role: { kind: 'name', range: 'individual', name },
        filler: { kind: 'top', domain: 'individual' },
      };
      check(kb, { kind: 'inclusion', sub, sup: bottom() }, roles.includes(name));
    }
  }
  expect(Math.min(answers.true, answers.false)).toBeGreaterThan(4);
});
