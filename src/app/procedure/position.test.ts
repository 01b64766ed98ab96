import { expect, test } from 'vitest';
import { Budget, finish } from '../../logic/task.ts';
import { ask, open } from '../../worker/services/tableau.ts';
import { HOCQA, LISTINGS } from './listings.ts';
import { doneAt, listingsFor } from './position.ts';

const job = { budget: new Budget(), partial() {}, progress() {} };

/** The statements that are lit at each position of the player, from the first to the last. */
async function litLines(request) {
  const opened = finish(await open(job, 'key', request, {}));
  const statements = listingsFor({ kind: 'text', ...request }, opened).flatMap((listing) => listing.statements);
  const lit = [];
  for (let step = 0n; step <= opened.steps; step++) {
    const size = ask(job, 'key', 'frame', [{ step }]).decision?.size ?? 1;
    for (let match = 0; match < size; match++) {
      const done = doneAt(ask(job, 'key', 'frame', [{ step, match }]));
      lit.push(statements.filter(({ makes }) => makes.some((each) => done.includes(each))));
    }
  }
  return lit;
}

test('the paper’s example lights the lines of both procedures in the order of the run', async () => {
  const text = '(Italy, Rome) : ¬locatedIn\nRef(isPartOf)\nlocatedIn ⊑ isPartOf';
  const lit = await litLines({ text, query: '?r(Rome, Italy)', choice: 'ke-gamma paper' });
  expect(lit.map((lines) => lines.map(({ paper }) => paper).join(' + '))).toEqual([
    ...['2–4', '10–11', '10–11', '13–14', '10–11', '29 + 6–7', '19–20', '19–20'],
    ...['5–6', '29 + 6–7 + 14'],
  ]);
});

const CASES = 'a : A ⊔ B\nA ⊑ {b}\nb : ¬A';
const FORMULAE = ['∃x (A(x) ∧ x = b)\n∀x (¬A(x) ∨ B(x))', 'p ∨ q\np ∨ ¬q\n¬p ∨ q\n¬p ∨ ¬q', 'p ∨ q\nr ∨ s'];
const WITNESSES = [
  'a : A\nA ⊑ ∃r.A',
  'a : (A ⊔ B) ⊓ (C ⊔ D)',
  'a : ∃r.A ⊓ ∃r.¬A ⊓ ≤1 r.⊤',
  'a : ≥3 age.xsd:integer[>= 1, <= 2]',
  'a : ∃age.xsd:integer[>= 1, <= 2]\n(a, 1) : ¬age\n(a, 2) : ¬age',
  FORMULAE[1],
];
const PIGEONS = '{a, b, c, d} ⊑ {x, y, z}\na ≠ b\na ≠ c\na ≠ d\nb ≠ c\nb ≠ d\nc ≠ d';
const CONCEPTS = [...WITNESSES.slice(0, 3), CASES, 'a : ¬(A ⊔ ∃r.B)\n(a, b) : r', 'a : (A ⊔ B) ⊓ ∀r.C ⊓ ¬C\nA ≡ ¬B'];

test.each([
  ['ke-gamma paper', [CASES], LISTINGS.paper],
  ['fo-ke', [CASES], LISTINGS['fo-ke']],
  ['ke', [CASES], LISTINGS.ke],
  ['ke-gamma plain', WITNESSES, LISTINGS.plain],
  ['ke-gamma fast', [...WITNESSES, PIGEONS], LISTINGS.fast],
  ['dl', CONCEPTS, LISTINGS.dl],
  ['smullyan', FORMULAE, LISTINGS.smullyan],
  ['ke-classic', FORMULAE, LISTINGS['ke-classic']],
])(
  'in %s every step lights one line, and every line that makes steps is lit by some',
  async (choice, texts, listing) => {
    const lit = [];
    for (const text of texts) lit.push(...(await litLines({ text, choice })));
    expect(lit.filter((lines) => lines.length !== 1)).toEqual([]);
    expect(listing.statements.filter((each) => each.makes.length > 0 && !lit.flat().includes(each))).toEqual([]);
  },
);

test('a query of two conjuncts lights a match that goes on, one that fails and one that answers', async () => {
  const lit = await litLines({ text: 'r(a, b)\nr(a, c)\nA(c)', query: 'r(a, ?x) ∧ A(?x)', choice: 'ke-gamma paper' });
  const ofQuery = lit.flat().filter((each) => HOCQA.statements.includes(each));
  expect(ofQuery.map(({ makes }) => makes[0])).toEqual(['root', 'No match', 'Match', 'Answer']);
});
