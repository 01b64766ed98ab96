import { expect, it } from 'vitest';
import { printAxiom } from '../../logic/print.ts';
import { parseKnowledgeBase, parseQuestion } from '../parse.ts';

/** Each question with the statements that it is asked of, and the warnings about that. */
function asked(...lines) {
  const { kb, diagnostics } = parseKnowledgeBase(lines.join('\n'));
  const questions = (kb.sheet?.questions ?? []).map(({ text }) => {
    const { premises = kb, diagnostics } = parseQuestion(text, kb);
    expect(diagnostics, text).toEqual([]);
    const stated = premises.statements.map(({ axiom }) => printAxiom(axiom, kb)).filter((each) => each !== '⊤');
    return `${text} | ${stated.join('; ')}`;
  });
  const remarks = diagnostics.filter(({ message }) => !message.startsWith('Each question is asked'));
  return [...questions, ...remarks.map(({ message }) => message.replace(/[,.] [a-zA-Z].*/, ''))];
}

const SHEET = [
  'Problem Sheet 2: Otters',
  'Exercise 2.1 (4 points) Consider the knowledge base K = (T , A) with',
  'T = {Otter ⊑ Mammal,',
  '3',
  '\fFish ⊑ ¬Mammal}',
  'A = {olly : Otter}',
  '(a) Use the tableau algorithm to decide whether K is',
  'consistent. [1 point]',
  '(b) Does K |= olly : ¬Fish hold?',
  'Exercise 2.2 (3 points) Decide whether the concept ∃r.A ⊓ ∀r.¬A is satisfiable.',
  '4',
];

it('reads a sheet with its title, exercises, parts, points and page numbers', () => {
  const all = 'Otter ⊑ Mammal; Fish ⊑ ¬Mammal; olly : Otter';
  expect(asked(...SHEET)).toEqual([
    `Is K consistent? | ${all}`,
    `K ⊨ olly : ¬Fish | ${all}`,
    'Exercise 2.2: ∃r.A ⊓ ∀r.¬A | ',
  ]);
  expect(parseKnowledgeBase(SHEET.join('\n')).kb.sheet).toMatchObject({
    title: 'Problem Sheet 2: Otters',
    exercises: [
      { heading: 'Exercise 2.1', points: 4 },
      { heading: 'Exercise 2.2', points: 3 },
    ],
    questions: [
      { exercise: 0, part: 'a', points: 1, isConsistency: true },
      { exercise: 0, part: 'b' },
      { exercise: 1 },
    ],
  });
});

const FIRST = ['Exercise 1', 'T = {Cat ⊑ Pet, B ⊑ C}', 'Exercise 2'];
const T = 'Cat ⊑ Pet; B ⊑ C';

it.each([
  [['T = {C ⊑ B}', 'T ⊨ B ⊑ C'], ['Exercise 2: T ⊨ B ⊑ C | C ⊑ B']],
  [['D ⊑ B', '⊨ D ⊑ C'], ['Exercise 2: ⊨ D ⊑ C | D ⊑ B']],
  [['T ⊨ B ⊑ C'], [`T ⊨ B ⊑ C | ${T}`]],
  [['Consider T once more.', '⊨ B ⊑ C'], [`⊨ B ⊑ C | ${T}`]],
  [['Let T′ = T ∪ {D ⊑ B}', '⊨ D ⊑ C'], [`⊨ D ⊑ C | ${T}; D ⊑ B`]],
  [['Consider the axioms of Exercise 1.', 'D ⊑ B', '⊨ D ⊑ C'], [`⊨ D ⊑ C | ${T}; D ⊑ B`]],
  [['Show that Cat ⊑ Pet.'], [`⊨ Cat ⊑ Pet | ${T}`, 'Exercise 2 is read as going on from Exercise 1']],
  [['K ⊨ B ⊑ C'], [`K ⊨ B ⊑ C | ${T}`, 'Exercise 2 is read as going on from Exercise 1']],
  [['Show that B ⊑ C.'], ['Exercise 2: ⊨ B ⊑ C | ', 'Exercise 2 is read without the statements of Exercise 1']],
  [
    ['tom : Cat', '⊨ tom : Pet'],
    ['Exercise 2: ⊨ tom : Pet | tom : Cat', 'Exercise 2 is read without the statements of Exercise 1'],
  ],
  [['A = {b : B}', 'Is A consistent w.r.t. T?'], [`Is A consistent w.r.t. T? | ${T}; b : B`]],
  [['p ∧ ¬p', 'Is the knowledge base consistent?'], ['Exercise 2: Is the knowledge base consistent? | p ∧ ¬p']],
])('asks the question of %j of the right statements', (lines, expected) => {
  expect(asked(...FIRST, ...lines)).toEqual(expected);
});

it('assumes in every exercise what stands above the first', () => {
  expect(asked('A ⊑ B', 'Task 1', 'B ⊑ C', '⊨ A ⊑ C', 'Task 2', '⊨ A ⊑ D')).toEqual([
    '⊨ A ⊑ C | A ⊑ B; B ⊑ C',
    'Task 2: ⊨ A ⊑ D | A ⊑ B',
  ]);
});

it('reads "with respect to ∅" as from no premises', () => {
  expect(parseQuestion('A w.r.t. ∅', parseKnowledgeBase('T = {A ⊑ ⊥}').kb).premises.statements).toEqual([]);
});

it('does not pass over a number in silence where it may be a subscript', () => {
  expect(asked('Exercise 1', 'a : A', '1', 'b : B')).toEqual(['This is read as prose']);
  expect(parseKnowledgeBase('a : A\n1').diagnostics).toMatchObject([{ severity: 'error' }]);
});

it.each([
  ['P ⊃ Q\nP\n// Q', 'P ⊃ Q\nP\n∴ Q'],
  ['1. P ⊃ Q\n2. ∼Q   // ∼P', '1. P ⊃ Q\n2. ∼Q   \n∴ ∼P'],
  ['rain → wet\nrain\n% ∴ wet', 'rain → wet\nrain\n∴ wet'],
  ['∀x(Fx ⊃ Gx)\nFa\n// Ga', '∀x(Fx ⊃ Gx)\nFa\n∴ Ga'],
  ['p -> q\np\n=> q', 'p -> q\np\n∴ q'],
])('warns of the conclusion in %j, and offers to make it one', (text, fixed) => {
  const [{ place, text: put }] = parseKnowledgeBase(text).diagnostics.find(({ message }) => message.includes('∴'))
    .fixes[0].edits;
  const lines = text.split('\n');
  const line = lines[place.line - 1];
  lines[place.line - 1] = line.slice(0, place.column - 1) + put + line.slice(place.endColumn - 1);
  expect(lines.join('\n')).toBe(fixed);
  expect(parseKnowledgeBase(fixed).kb.sheet.questions).toHaveLength(1);
});

it.each(['A ⊑ B // every one of them', 'A ⊑ B\n% B ⊑ A', 'A ⊑ B //', 'A ⊑ B // 2'])(
  'takes %j for a comment',
  (text) => {
    expect(parseKnowledgeBase(text).diagnostics).toEqual([]);
  },
);

it('warns of a question about the consistency of a part that has no name', () => {
  expect(asked('A ⊑ B', 'Is the ABox consistent?', '⊨ A ⊑ B')).toEqual(['⊨ A ⊑ B | A ⊑ B', 'This is read as a remark']);
});
