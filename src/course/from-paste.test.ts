import { expect, test } from 'vitest';
import { Budget, finish } from '../logic/task.ts';
import { checkSheet, markAnswer, solutionOf } from './check.ts';
import { homeworkOf } from './from-paste.ts';
import { pose } from './posed.ts';
import { findingsOf, instructionOf } from './words.ts';

const PASTE = `Exercise Sheet 2: Gardens
Exercise 2.1 (4 points) Consider the knowledge base K = (T, A) with
T = {Rose ⊑ Plant ⊓ ∃has.Thorn}
A = {ida : Rose}
(a) Decide whether K is consistent.
(b) Does K |= ida : ∃has.Thorn hold?
Exercise 2.2 (3 points) Decide whether the concept ∃r.A ⊓ ¬B is satisfiable.
Exercise 2.3 (2 points) Let T = {Weed ⊑ ¬Weed}. Is Weed satisfiable w.r.t. T?
Exercise 2.4 (1 point) Show that ∀r.(A ⊓ B) ⊑ ∀r.A holds.
1`;

test.each(['dl', 'ke-gamma'])(
  'each question of a paste becomes an exercise on its own statements, in %s',
  (calculus) => {
    const { title, exercises, leftOut } = homeworkOf(PASTE, calculus);
    const sheet = finish(checkSheet(`# ${title}\n${exercises}`, new Budget()));
    const rows = sheet.exercises.map((exercise) => {
      const posed = pose(exercise);
      const solution = finish(solutionOf(posed, new Budget()));
      expect(finish(markAnswer(posed, solution)).share).toBe(1);
      return [posed.title, posed.points, posed.problem.kb.statements.length, findingsOf(posed)[solution.shows]];
    });
    expect([sheet.title, leftOut]).toEqual(['Exercise Sheet 2: Gardens', []]);
    expect(rows).toEqual([
      ['Exercise 2.1 (a)', 2, 2, 'It is consistent'],
      ['Exercise 2.1 (b)', 2, 2, 'It follows'],
      ['Exercise 2.2', 3, 0, 'It is satisfiable'],
      ['Exercise 2.3', 2, 1, 'It is unsatisfiable'],
      ['Exercise 2.4', 1, 0, 'It is valid'],
    ]);
    expect(instructionOf(pose(sheet.exercises[3]))).toContain('whether Weed is satisfiable');
  },
);

test('a text that asks nothing is no homework', () => {
  expect(homeworkOf('A ⊑ B', 'dl')).toBeUndefined();
});
