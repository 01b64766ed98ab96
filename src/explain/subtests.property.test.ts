import { expect, test } from 'vitest';
import { Budget, finish } from '../logic/task.ts';
import { Classifier, classify } from '../reasoner/classification.ts';
import { findEmptyRoles } from '../reasoner/empty-roles.ts';
import { checkEntailment } from '../reasoner/entailment.ts';
import { parseAxiom, parseKnowledgeBase } from '../syntax/parse.ts';
import { shown } from '../testing/by-tableau.ts';
import { knowledgeBaseOf } from '../testing/generate.ts';
import { Patience } from '../testing/patience.ts';
import { seeds } from '../testing/random.ts';
import { FLAVOURS, TerminologyGenerator } from '../testing/terminologies.ts';
import { changed, everyStatement, restrict, without } from './subsets.ts';
import { followsIn, Subtests } from './subtests.ts';

/** The result, and how many slices of saturation it took. */
function run(task) {
  let slices = 0;
  const result = finish(task, ({ phase, total }) => {
    if (total !== undefined && ['Classifying', 'Testing a part of the axioms'].includes(phase)) slices++;
  });
  return { result, slices };
}

test('the test of a repair, and the classification after it, redo only what the repair can touch', () => {
  const links = Array.from({ length: 600 }, (_, i) => `C${i} ⊑ ∃r.C${i + 1} ⊓ D${i}; D${i} ⊑ D${i + 1}`);
  const text = ['A ⊑ B', 'B ⊓ D600 ⊓ ∃r.X ⊑ Y', 'A ⊑ C0', 'C600 ⊑ X ⊓ B', '∃r.X ⊑ X', 'E ⊑ F', ...links].join('\n');
  const [kb, unclassified] = [text, text].map((each) => parseKnowledgeBase(each).kb);
  const conclusion = [parseAxiom('A ⊑ Y', kb).axiom];
  const repair = (of) => run(new Subtests(of, conclusion, new Budget()).test(without(everyStatement(of), [0])));
  expect(repair(unclassified).slices).toBeGreaterThan(3);

  const classifier = new Classifier();
  expect(run(classifier.classify(classifier.saturations.adopt(kb), new Budget())).slices).toBeGreaterThan(3);
  const tested = repair(kb);
  expect(tested.result).toEqual({ follows: false });
  expect(tested.slices).toBeLessThan(2);
  // A test on a small part comes between, as one does whenever a justification is shrunk.
  expect(run(followsIn(kb, [parseAxiom('E ⊑ F', kb).axiom], new Budget())).result).toBe(true);
  const repaired = run(followsIn(changed(kb, { remove: [0], add: [] }), [parseAxiom('A ⊑ X', kb).axiom], new Budget()));
  expect([repaired.result, repaired.slices < 2]).toEqual([true, true]);
  const again = run(classifier.classify(kb, new Budget()));
  expect([again.result.taxonomy.subsumes('Y', 'A'), again.slices < 2]).toEqual([true, true]);
});

test('classifications, empty roles and tests that take turns on one saturation give what each gives alone', () => {
  const compared = { classes: 0, roles: 0, true: 0, false: 0 };
  for (const seed of seeds(18)) {
    const generator = new TerminologyGenerator(seed, FLAVOURS[seed % FLAVOURS.length]);
    const { random } = generator;
    const classifier = new Classifier();
    let kb = classifier.saturations.adopt(knowledgeBaseOf(generator.axioms()));
    for (let edit = 0; edit < 4; edit++) {
      kb = changed(kb, { remove: [random.below(kb.statements.length)], add: [generator.axiom()] });
      const alone = { ...kb };
      const [kept, fresh] = [classifier.classify(kb, new Patience(150)), classify(alone, new Patience(150))].map(
        (task) => finish(task),
      );
      if (kept.complete && fresh.complete) {
        expect([kept.unsatisfiable, kept.subsumers], shown(kb, seed)).toEqual([fresh.unsatisfiable, fresh.subsumers]);
        compared.classes++;
      }
      const roles = [kb, alone].map((each) => finish(findEmptyRoles(each, new Patience(150))));
      if (roles.every(({ complete }) => complete)) {
        expect(roles[0], shown(kb, seed)).toEqual(roles[1]);
        compared.roles++;
      }
      const conclusion = [{ kind: 'inclusion', sub: generator.set(1, 1), sup: generator.set(-1, 1) }];
      const subset = everyStatement(kb).filter(() => random.chance(80));
      const { follows } = finish(new Subtests(kb, conclusion, new Patience()).test(subset, new Patience()));
      if (follows === undefined) continue;
      const { verdict } = finish(checkEntailment(restrict(kb, subset), conclusion, new Patience()));
      expect(verdict, shown(kb, seed)).not.toBe(follows ? 'not-entailed' : 'entailed');
      compared[follows]++;
    }
  }
  expect(Math.min(...Object.values(compared))).toBeGreaterThan(8);
});
