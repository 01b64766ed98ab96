import { expect, test } from 'vitest';
import { Budget, finish } from '../../logic/task.ts';
import { open } from './tableau.ts';

test('of a long search that did not end, only the beginning is written out', async () => {
  const budget = new Budget();
  const job = { budget, partial: () => {}, progress: () => {} };
  const task = await open(job, 'one', { text: 'a : A\nA ⊑ ∃r.A\nTra(r)\nIrref(r)', choice: 'fast' }, {});
  const opened = finish(task, ({ done = 0 }) => done > 100_000 && budget.stop());
  expect(opened.notes).toContain('This tableau is unfinished, because the search was stopped.');
  expect(opened.notes).toContain('Only its beginning is shown.');
  expect(opened.steps).toBeGreaterThan(0n);
  expect(opened.steps).toBeLessThan(50_000n);
  expect(opened.open).toBe(0n);
});

test.each([
  ['A ⊑ B\nC ⊑ ∀r.C', 'A ⊓ ∃r.A ⊑ ∃r.B', '', 'plain'],
  ['A ⊑ B\nC ⊑ ∀r.C', 'A ⊓ ∃r.A ⊑ ∃r.B', 'small', 'paper'],
  ['A ⊑ B\nC ⊑ ∀r.C', 'A ⊑ B ⊔ C', '', 'paper'],
  ['a : ∃r.B', undefined, '', 'plain'],
  ['a : ∃r.B', undefined, 'fast', 'fast'],
])('%s with the question %s and the choice “%s” is searched as %s', async (text, question, choice, strategy) => {
  const job = { budget: new Budget(), partial: () => {}, progress: () => {} };
  expect(finish(await open(job, 'two', { text, question, choice }, {})).strategy).toBe(strategy);
});
