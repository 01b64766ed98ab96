import { describe, expect, test } from 'vitest';
import { stepsOf } from '../calculi/play/tableau.ts';
import { hashOf } from '../logic/random.ts';
import { Budget, finish } from '../logic/task.ts';
import { packLink } from '../project/link.ts';
import { seeds } from '../testing/random.ts';
import { checkSheet, markAnswer, solutionOf, studentsCopy } from './check.ts';
import { FEATURES, generate, LOGICS, misfit, SIZES } from './generate.ts';
import { handInsIn } from './hand-in.ts';
import { solveTableau } from './kinds/tableau.ts';
import { markClass } from './marking.ts';
import { pose } from './posed.ts';
import { readSheet } from './sheet.ts';

const block = (kind, body) => `\n## Task\n\n\`\`\`exercise ${kind}\n${body.replaceAll('; ', '\n')}\n\`\`\`\n`;
const sheetOf = (...blocks) => `# Sheet\n${blocks.join('')}`;
const posed = (kind, body, id) => pose(readSheet(sheetOf(block(kind, body))).exercises[0], id);
const solved = (exercise) => finish(solutionOf(exercise, new Budget()));
const marked = (exercise, answer) => finish(markAnswer(exercise, { to: exercise.fingerprint, ...answer }));

const RECIPES = LOGICS.flatMap((logic) => Object.keys(FEATURES).map((feature) => ({ logic, feature })));

describe.each(['ke-gamma', 'dl', 'smullyan', 'ke-classic'])('generated for %s', (calculus) => {
  test.each(RECIPES.filter((recipe) => !misfit(recipe, calculus)))('$logic, $feature', ({ logic, feature }) => {
    for (const seed of seeds(3)) {
      const fields = `calculus: ${calculus}; generate: v1 ${logic} ${SIZES[seed % 3]} ${feature}; seed: ${seed}; variants: yes`;
      const exercise = posed('tableau', `${fields}; moves: ${seed % 2 ? 'written' : 'picked'}`, `s${seed}`);
      const { tableau, ends } = finish(solveTableau(exercise, new Budget()));
      const rules = [...stepsOf(tableau)].map(({ step }) => step.inference.rule);
      expect(ends, exercise.text).toBe(feature === 'open' || feature === 'blocking' ? 'open' : 'closed');
      expect(rules.length, exercise.text).toBeGreaterThan(1);
      const needed = { blocking: 'block', merge: '≤', pb: 'PB' }[feature];
      if (needed) expect(rules, exercise.text).toContain(needed);
      expect(
        marked(exercise, solved(exercise)),
        `${exercise.text}\n${JSON.stringify(solved(exercise).rows)}`,
      ).toMatchObject({ share: 1 });
    }
  });
});

test('version 1 of the generator stays as it is', () => {
  const all = RECIPES.flatMap((recipe) =>
    SIZES.flatMap((size) => [1, 2, 77].map((seed) => generate({ ...recipe, size }, seed, 'a1'))),
  );
  expect(hashOf(JSON.stringify(all))).toBe(2966152206);
});

test('an ID fixes a variant, however it is spaced', () => {
  const of = (id) => posed('tableau', 'generate: v1 alc medium closes; variants: yes', id).text;
  expect(of(' AB 12')).toBe(of('ab12'));
  expect(of('ab13')).not.toBe(of('ab12'));
  expect(of('ab13').split('\n')).toHaveLength(of('ab12').split('\n').length);
});

const MODEL = '---; Dog ⊑ ∃likes.Cat; rex : Dog';
const row = (line) => Object.fromEntries(line.split('|').map((part, i) => [['text', 'rule', 'premises'][i], part]));
const WRITTEN = 'calculus: dl; moves: written; ---; a : A ⊔ B; a : ¬A';

test.each([
  ['model', MODEL, 'Dog = {rex}\nCat = {c}\nlikes = {(rex, c)}', 1, 'Every axiom'],
  ['model', MODEL, 'Dog = {rex, d}\nCat = {c}\nlikes = {(rex, c)}', 0.25, 'Dog ⊑ ∃likes.Cat fails at d'],
  ['model', MODEL, 'Δ = {a}\nDog = {a}', 0, 'which element rex denotes'],
  ['model', MODEL, 'Δ = {rex}\nDog = {b}', 0, 'Line 2: b is not in Δ'],
  ['model', 'question: A ⊑ B; ---; B ⊑ A', 'A = {a}\nB = {a}', 0.25, 'no countermodel'],
  ['model', 'question: q; ---; p → q', 'p = false', 1, 'question fails'],
  ['nnf', '---; ¬(A ⊓ ∃r.¬B)', '(r only B) or not A', 1, 'Right'],
  ['nnf', '---; ¬(A ⊓ ∃r.¬B)', '¬A ⊔ ¬∃r.¬B', 0.5, 'in ¬∃r.¬B'],
  ['nnf', '---; ¬(A ⊓ ∃r.¬B)', '¬(A ⊓ ∃r.¬B)', 0, 'inward'],
  ['nnf', '---; ¬(A ⊓ ∃r.¬B)', '¬A ⊓ ∀r.B', 0, 'not equivalent'],
  ['clauses', '---; A ⊑ B ⊓ ∀r.C', '∀x (¬A(x) ∨ B(x))\n∀x ∀y (¬A(x) ∨ ¬r(x, y) ∨ C(y))', 1, 'Right'],
  ['clauses', '---; A ⊑ B ⊓ ∀r.C', '∀x (¬A(x) ∨ B(x))', 0.5, 'too little'],
  ['clauses', '---; A ⊑ B', '∀x (A(x) → B(x))', 0, 'no clause'],
  ['axiom', 'answer: Cow ⊑ ∀eats.Plant', 'Cow ⊓ ∃eats.¬Plant ⊑ ⊥', 1, 'Right'],
  ['axiom', 'answer: Cow ⊑ ∀eats.Plant', 'Cow ⊑ ∃eats.Plant', 0, 'true in this model'],
  ['axiom', 'answer: Cow ⊑ ∀eats.Plant', 'Cow ⊑ Cow', 0, 'too little'],
  ['axiom', 'answer: Cow ⊑ ∀eats.Plant', 'Cow ⊑ ∀eats.Plants', 0, 'no name Plants'],
])('%s on %s: %s', (kind, body, text, share, words) => {
  const exercise = posed(kind, body);
  expect(marked(exercise, { text })).toMatchObject({ share, feedback: expect.stringContaining(words) });
  expect(marked(exercise, solved(exercise)).share).toBe(1);
});

test.each([
  [['a : B|⊔|1', '|complete|'], 'open', 1, undefined],
  [['A(a)|⊔|1', '|close|2 3', 'a Type B|⊔|1', '|complete|'], 'open', 1, undefined],
  [['a : B|⊔|1', '|complete|'], 'closed', 0.8, undefined],
  [['a : B|⊔|2'], undefined, 0, 0],
  [['a : B|⊔|'], undefined, 0, 0],
  [['a : A|⊔|1', '|complete|'], 'open', expect.closeTo(0.4, 0), 1],
  [['a : A|⊔|1', '|close|2 3', '|complete|'], 'open', expect.closeTo(0.7, 0), 2],
])('the written lines %j', (lines, shows, share, wrongRow) => {
  const mark = marked(posed('tableau', WRITTEN), { rows: lines.map(row), shows });
  expect([mark.share, mark.row], mark.feedback).toEqual([share, wrongRow]);
});

test.each(['ke-gamma', 'dl', 'smullyan', 'ke-classic'])('a wrong step in %s is found by its line alone', (calculus) => {
  for (const seed of seeds(3)) {
    const exercise = posed('wrong-step', `calculus: ${calculus}; generate: v1 alc small closes; seed: ${seed}`);
    expect(marked(exercise, solved(exercise)).share).toBe(1);
    expect(marked(exercise, { text: '1' })).toMatchObject({ share: 0, feedback: 'Line 1 is given.' });
  }
});

test.each([
  ['tableau', 'point: 3', /^line 6: the fields of this kind/],
  ['tableau', 'points: 2; aids: cheats; ---; p', /^line 7: “cheats”/],
  ['tableau', 'generate: v2 alc small open', /newer release/],
  ['tableau', '---; A ⊑ ⊓', /^line 5: in the text/],
  ['model', '---; a : A ⊓ ¬A', /no model/],
  ['clauses', '---; A ⊑ ∃r.B', /no short clause form/],
])('a sheet with %s %j is refused at its line', (kind, body, message) => {
  expect(() => finish(checkSheet(sheetOf(block(kind, body)), new Budget()))).toThrow(message);
});

test('the students’ copy hides the answers, and sets the same exercises', () => {
  const sheet = `${sheetOf(block('axiom', 'answer: Cow ⊑ ∀eats.Plant'))}\n## Solution\n\nA secret.\n`;
  const copy = studentsCopy(sheet);
  expect(copy).not.toMatch(/∀|secret/);
  expect(pose(readSheet(copy).exercises[0]).fingerprint).toBe(pose(readSheet(sheet).exercises[0]).fingerprint);
});

test('a class is marked against the teacher’s sheet, and nothing stops it', () => {
  const fields = 'points: 5; generate: v1 propositional small closes; variants: yes';
  const link = (id, answer) =>
    `https://e.org/#${packLink({ text: '', payloads: { work: JSON.stringify({ version: 1, name: id, id, answers: [answer] }) } })}`;
  const own = (id) => solved(posed('tableau', fields, id));
  const easier = solved(posed('tableau', '---; p; ¬p'));
  const pasted = [
    link('a', own('a')),
    link('b', own('a')),
    link('c', easier),
    link('A', null),
    link('e', own('e')).slice(0, -9),
  ].join('\n');
  const { rows } = finish(
    markClass(readSheet(sheetOf(block('tableau', fields))), handInsIn('links', pasted), new Budget()),
  );
  expect(rows.map(({ total, flags }) => [total, flags.join()])).toEqual([
    [5, 'This ID is repeated.'],
    [1, expect.stringContaining('was changed')],
    [1, expect.stringContaining('was changed')],
    [0, 'This ID is repeated.'],
    [0, expect.stringContaining('cut short')],
  ]);
});

describe('a student’s own names for new elements', () => {
  const rowsIn = (text) =>
    text.split('; ').map((row) => {
      const [text, rule, premises = ''] = row.split(' | ');
      return { text, rule, premises };
    });

  test.each(['ke-gamma', 'dl', 'smullyan', 'ke-classic'])(
    'any one-to-one renaming gets full marks in %s',
    (calculus) => {
      let renamedSome = 0;
      for (const recipe of RECIPES.filter((each) => each.logic !== 'propositional' && !misfit(each, calculus))) {
        const fields = `calculus: ${calculus}; moves: written; generate: v1 ${recipe.logic} small ${recipe.feature}; seed: 4`;
        const exercise = posed('tableau', fields);
        const solution = solved(exercise);
        const swapped =
          calculus === 'dl' || calculus === 'ke-gamma' ? { x: 'y', y: 'x', z: 'd1' } : { a: 'b', b: 'a', c: 'd1' };
        const rows = solution.rows.map((row) => ({
          ...row,
          text: row.text.replace(/(?<![\p{L}\p{N}])[a-z](?![\p{L}\p{N}])/gu, (name) => swapped[name] ?? name),
        }));
        renamedSome += Number(JSON.stringify(rows) !== JSON.stringify(solution.rows));
        expect(marked(exercise, { ...solution, rows }), JSON.stringify(rows)).toMatchObject({ share: 1 });
      }
      expect(renamedSome).toBeGreaterThan(0);
    },
  );

  const exercise = posed('tableau', 'calculus: dl; moves: written; ---; kim : ∃r.A; kim : ∃r.¬A');
  const first = '(kim, d) : r | ∃ | 1; d : A | ∃ | 1';

  test('a name that is in use is refused, and so is a second name for one element', () => {
    const mark = (rest) => marked(exercise, { rows: rowsIn(`${first}; ${rest}`), shows: 'open' });
    expect(mark('(kim, e) : r | ∃ | 2; e : ¬A | ∃ | 2;  | complete').share).toBe(1);
    expect(mark('(kim, d) : r | ∃ | 2')).toMatchObject({
      row: 2,
      mistake: 'the ∃ rule: the conclusion is wrong',
      feedback: expect.stringMatching(/a name that is not on the branch yet.*% done, and the conclusion is right/),
    });
    expect(mark('(kim, kim) : r | ∃ | 2').row).toBe(2);
    expect(mark('(kim, e) : r | ∃ | 2; f : ¬A | ∃ | 2').row).toBe(3);
  });
});
