import { expect, test } from 'vitest';
import { finish } from '../logic/task.ts';
import { parseKnowledgeBase, parseQuery } from '../syntax/parse.ts';
import { benchmarkText } from '../tableau/paper/benchmark.ts';
import { Patience } from '../testing/patience.ts';
import { branchAnswers } from './branch-answers.ts';

test('while it matches a large tableau, every report counts the branches', () => {
  const { kb } = parseKnowledgeBase(benchmarkText(5));
  const { query } = parseQuery('¬?r(?x, ?y) ∧ ¬?s(?y, ?z)', kb);
  const reports = [];
  finish(branchAnswers(kb, query, new Patience(300)), (progress) => reports.push(progress));
  const matching = reports.filter(({ phase }) => phase.startsWith('Matching'));
  expect(matching.length).toBeGreaterThan(1);
  expect(matching.filter(({ done }) => done === undefined)).toEqual([]);
});
