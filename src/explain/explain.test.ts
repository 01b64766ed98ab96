import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Budget, finish } from '../logic/task.ts';
import { classify } from '../reasoner/classification.ts';
import { moduleOf } from '../reasoner/modules.ts';
import { parseAxiom, parseKnowledgeBase } from '../syntax/parse.ts';
import { countermodelHints } from './countermodel-hints.ts';
import { English } from './english.ts';
import { explain } from './explain.ts';
import { findFaults } from './faults.ts';
import { impactOf } from './fixes/impact.ts';
import { groupFaults } from './groups.ts';
import { proofOf } from './proof.ts';
import { shrink } from './shrink.ts';
import { everyStatement } from './subsets.ts';
import { decide } from './subtests.ts';
import { survey } from './survey.ts';

const ALL = { justifications: Infinity, repairs: Infinity };

/** Statements are separated by semicolons. */
function read(text, asked?) {
  const { kb, diagnostics } = parseKnowledgeBase(text.replaceAll('; ', '\n'));
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  const question = asked && parseAxiom(asked, kb).axiom;
  return { kb, question, conclusion: question && [question], english: new English(kb) };
}

function explained(text, asked?, options = ALL) {
  const { kb, conclusion } = read(text, asked);
  return finish(explain(kb, conclusion, new Budget(), options));
}

function proved(text, asked?) {
  const { kb, question, conclusion, english } = read(text, asked);
  const [justification] = finish(explain(kb, conclusion, new Budget())).justifications;
  return finish(proofOf(kb, question, justification, english, new Budget()));
}

describe('justifications', () => {
  test('a safe rule still binds an individual whose assertions are left out', () => {
    expect(explained('a : B; safe A(?x) ∨ C(?x); A ⊑ ⊥; C ⊑ ⊥').justifications).toEqual([[1, 2, 3]]);
  });

  test('a statement may be needed only for the value that it writes', () => {
    const text = 'B ⊑ ∃size.{5}; a : ∃age.xsd:integer[> 4, < 6]; safe age(?x, ?n) → A(?x)';
    expect(explained(text, 'a : A').justifications).toEqual([[0, 1, 2]]);
  });

  test('a tautology has the empty justification and no repair', () => {
    expect(explained('A ⊑ B', 'A ⊑ A ⊔ B')).toMatchObject({ justifications: [[]], repairs: [], complete: true });
  });

  test('forty separate faults have a repair of forty axioms', () => {
    const text = Array.from({ length: 40 }, (_, i) => `a${i} : A; a${i} : ¬A`).join('; ');
    const { repairs, justifications, complete } = explained(text, undefined, { repairs: 1 });
    expect([repairs[0].length, justifications.length, complete]).toEqual([40, 40, false]);
  });

  test('Stop keeps those found, and claims no more', () => {
    const { kb } = read('a : A; a : ¬A; b : B; b : ¬B; c : C; c : ¬C');
    const budget = new Budget();
    const onFound = ({ justifications }) => justifications.length === 2 && budget.stop();
    const found = finish(explain(kb, undefined, budget, { ...ALL, onFound }));
    expect(found).toMatchObject({ verdict: 'entailed', complete: false, reason: 'the search was stopped' });
    expect(
      finish(explain(kb, undefined, new Budget(), { ...ALL, known: found.justifications })).justifications,
    ).toHaveLength(3);
    expect(found.justifications).toHaveLength(2);
  });

  test('a subtest with no verdict leaves the set not claimed minimal', () => {
    const doubt = { reason: 'it was too hard' };
    const subtests = (outcomeOf) => ({
      budget: new Budget(),
      *test(subset) {
        yield { phase: '' };
        return outcomeOf(subset);
      },
    });
    const needsZero = (subset) => (subset.includes(0) ? { follows: undefined, doubt } : { follows: false });
    expect(finish(shrink(subtests(needsZero), [0, 1]))).toEqual({ statements: [0, 1], doubt });
  });

  test('with something set aside, justifications are minimal but the lists are not complete', () => {
    const { kb } = read('a : A; a : B; a : ¬A');
    const skipped = [{ text: 'import', reason: 'it is missing', place: kb.statements[0].place }];
    const found = finish(explain({ ...kb, skipped }, undefined, new Budget(), ALL));
    expect(found).toMatchObject({ justifications: [[0, 2]], complete: false, skipped });
    expect(finish(explain({ ...kb, skipped, statements: [] }, undefined, new Budget())).verdict).toBe('unknown');
  });

  test('a statement that θ cannot translate is reported, and does not spoil the others', () => {
    const found = explained('∀x ∀y ∃z (r(x, z) ∧ r(y, z)); a : A; a : ¬A');
    expect(found).toMatchObject({ justifications: [[1, 2]], complete: false });
    expect(found.skipped).toHaveLength(1);
  });

  test('a safe rule about values is not explained by leaving the values out', () => {
    const { kb, conclusion } = read('(a, 1) : p; safe p(?x, ?v) → B(?x)', 'safe p(?x, ?v) → B(?x)');
    expect(finish(explain(kb, conclusion, new Budget(), ALL)).justifications).toEqual([[1]]);
  });

  test('nor is it proved by leaving them out', () => {
    const { kb, question, english } = read('(a, 1) : q; ∃p.{1} ⊑ B', 'safe p(?x, ?v) → B(?x)');
    const { kb: other } = read('(a, 1) : q; ⊤ ⊑ ∀p.{2}; ∃p.{2} ⊑ B');
    expect(finish(proofOf(kb, question, [], english, new Budget()))).toBeUndefined();
    expect(finish(proofOf(other, question, [1, 2], english, new Budget()))).toBeDefined();
  });

  test('the module leaves out what cannot matter', () => {
    const { kb, conclusion } = read('A ⊑ B; X ⊑ A; B ⊑ C; C ⊑ Y; B ⊑ ∃r.Z', 'A ⊑ C');
    expect(finish(moduleOf(kb, everyStatement(kb), conclusion))).toEqual([0, 2]);
  });
});

describe('the survey', () => {
  const causes = (text) =>
    finish(survey(read(text).kb, new Budget())).faults.map(({ name, cause, roots }) =>
      [name, cause, ...roots.map((root) => root.name)].join(' '),
    );

  test('tells root causes from what inherits their fault, in the example', () => {
    expect(causes(readFileSync('public/examples/broken-zoo.kb', 'utf8'))).toEqual([
      'Penguin root',
      'Tortoise root',
      'treats root',
      'EmperorPenguin derived Penguin',
      'PenguinKeeper derived Penguin',
      'Surgeon derived treats',
    ]);
  });

  test('the classes below a fault cost no test each', () => {
    const steps = (count) => {
      const text = ['Dis(L, R); C0 ⊑ L ⊓ R', ...Array.from({ length: count }, (_, i) => `C${i + 1} ⊑ C${i >> 1}`)].join(
        '; ',
      );
      const { kb } = read(text);
      const empties = kb.signature.concept
        .filter((name) => name.startsWith('C'))
        .map((name) => ({ sort: 'concept', name }));
      let taken = 0;
      const faults = finish(findFaults(kb, empties.reverse(), new Budget()), () => taken++);
      expect(groupFaults(faults)).toMatchObject([{ size: count + 1, roots: [{ name: 'C0' }] }]);
      return taken;
    };
    expect(steps(3000)).toBe(steps(300));
  });

  test('root causes are grouped under the axiom that accounts for most', () => {
    const { kb } = read('X ⊑ ⊥; A ⊑ P ⊓ Q; B ⊑ P; B ⊑ Q; Dis(P, Q); C ⊑ B');
    const groups = groupFaults(finish(survey(kb, new Budget())).faults);
    expect(groups.map(({ shared, roots, size }) => [shared, roots.map(({ name }) => name), size])).toEqual([
      [[4], ['B', 'A'], 3],
      [[0], ['X'], 1],
    ]);
  });

  test('a class with a fault of its own is a root, though it also inherits one', () => {
    expect(causes('A ⊑ ⊥; B ⊑ A; B ⊑ C; B ⊑ ¬C')).toEqual(['A root', 'B root']);
  });

  test('classes that empty each other are both roots', () => {
    expect(causes('A ≡ B; Dis(A, B)')).toEqual(['A root', 'B root']);
  });

  test('a repair loses stated and inferred subsumptions, but not those of an empty class by its emptiness', () => {
    const { kb } = read('Parrot ⊑ Bird; Bird ⊑ Flier; Penguin ⊑ Bird ⊓ ¬Flier; concept Stone');
    const impact = finish(impactOf(kb, finish(classify(kb, new Budget())), { remove: [1], add: [] }, new Budget()));
    expect(impact.lost.map(({ sub, sup, stated }) => `${sub} ${sup} ${stated}`)).toEqual([
      'Bird Flier true',
      'Parrot Flier false',
      'Penguin Flier false',
    ]);
    expect(impact).toMatchObject({ cured: ['Penguin'], stillEmpty: [], complete: true });
  });
});

describe('words', () => {
  test.each([
    ['Lion ⊑ Mammal ⊓ ∃eats.Zebra', 'Every Lion is a Mammal and eats some Zebra'],
    [
      'A ≡ ¬(B ⊓ ∀hasPart.(C ⊔ D))',
      'Something is an A exactly when it is not a B or hasPart something that (is not a C and is not a D)',
    ],
    ['∃r⁻.⊤ ⊑ ¬≤2 partOf.B', 'Anything that is linked by r⁻ to something is partOf more than 2 members of B'],
    ['Dis(A, B)', 'Nothing that is an A is a B'],
    ['Range(age, xsd:integer)', 'Whatever age leads to is in xsd:integer'],
    ['¬knows(ann, bob)', 'it is false that ann knows bob'],
  ])('%s', (text, reading) => {
    const { kb, english } = read(text);
    expect(english.axiom(kb.statements[0].axiom)).toBe(reading);
  });
});

describe('hints', () => {
  test.each([
    ['Domain(owns, P); Domain(owns, F); Dis(P, F); (a, b) : owns', undefined, ['two-domains']],
    ['⊤ ⊑ ∀owns.P; Range(owns, F); (a, b) : owns', 'b : P ⊓ F', ['two-domains']],
    ['Domain(owns, P); F ⊑ ∃owns.⊤; Dis(P, F)', 'F ⊑ ⊥', ['domain-infers']],
    ['Fun(mother); (k, a) : mother; (k, b) : mother', 'a = b', ['merged-names']],
    ['Fun(mother); (k, a) : mother; (k, b) : mother; a ≠ b', undefined, ['merged-names']],
    ['Fun(mother); (k, a) : mother; (k, b) : mother; a : A; b : ¬A', undefined, ['merged-names']],
    ['Fun(age); (k, 1) : age; (k, 2) : age', undefined, ['merged-names']],
    ['Range(age, xsd:integer); (k, "7") : age', undefined, ['wrong-datatype']],
    ['Range(age, xsd:integer[>= 18]); (k, 7) : age', undefined, []],
    ['Vegan ≡ ∀eats.Plant; Stone ⊑ ¬∃eats.⊤', 'Stone ⊑ Vegan', ['only-not-some']],
    ['Vegan ≡ ∀eats.Plant; Cow ⊑ ∀eats.Grass; Grass ⊑ Plant', 'Cow ⊑ Vegan', []],
    ['A ⊑ B; B ⊑ C', 'A ⊑ C', []],
  ])('in a justification: %s', (text, asked, kinds) => {
    expect(proved(text, asked).hints.map(({ kind }) => kind)).toEqual(kinds);
  });

  test.each([
    ['Vegan ≡ ∀eats.Plant; (ann, kale) : eats; kale : Plant', 'ann : Vegan', ['open-world']],
    ['(ann, bob) : hasChild', 'ann : ≤1 hasChild.⊤', ['open-world']],
    ['ann : A; bob : B', 'ann : ¬B', ['open-world']],
    ['ann : A; bob : B', 'ann ≠ bob', ['open-world']],
    ['Cow ⊑ ∀eats.Grass; Grazer ≡ ∃eats.Grass', 'Cow ⊑ Grazer', ['only-not-some']],
    ['Cow ⊑ ∀eats.Grass ⊓ ∀eats.¬Grass', 'Cow ⊑ ⊥', ['only-not-some']],
    ['Adult ≡ ∃age.xsd:integer[>= 18]; (ann, "40") : age', 'ann : Adult', ['wrong-datatype']],
    ['Fun(mother); (k, a) : mother; (k, b) : mother', 'k : ≥2 mother.⊤', ['merged-names']],
    ['Fun(mother); (k, a) : mother; (k, b) : mother; c : C; D ⊑ C', 'c : D', []],
    ['A ⊑ B', 'B ⊑ A', []],
  ])('in a countermodel: %s, asked %s', (text, asked, kinds) => {
    const { kb, question, conclusion, english } = read(text, asked);
    const { model, derivation } = finish(decide(kb, conclusion, new Budget()));
    const hints = countermodelHints({ kb, question, model, elements: derivation().elements }, english);
    expect(hints.map(({ kind }) => kind)).toEqual(kinds);
  });
});

test('where faults abound, the search for repairs ends early unless some number of them is asked for', () => {
  const text = Array.from({ length: 60 }, (_, i) => `a${i} : ⊥`).join('; ');
  expect(explained(text, undefined, {})).toMatchObject({
    verdict: 'entailed',
    repairs: [],
    reason: 'the search for repairs ended after 50 justifications',
  });
  expect(explained(text, undefined, { repairs: 1 }).repairs[0]).toHaveLength(60);
});
