import { expect, test } from 'vitest';
import { survey } from '../../explain/survey.ts';
import { Budget, finish } from '../../logic/task.ts';
import { parseKnowledgeBase } from '../../syntax/parse.ts';
import { classRows } from './rows.ts';

const LABELS = { X_01: 'red cell', X_02: 'Cell', X_03: 'cell (dead)', X_04: 'C++ [a|b]', X_05: 'Éosine' };
const found = finish(
  survey(parseKnowledgeBase(`prefix : <http://example.org/terms/>\nconcept ${Object.keys(LABELS)}`).kb, new Budget()),
);
const nameOf = (name: string) => LABELS[name.slice(-4)];

test.each([
  ['CELL', ['Cell', 'cell (dead)', 'red cell']],
  ['(dead', ['cell (dead)']],
  ['c++ [a|', ['C++ [a|b]']],
  ['éo', ['Éosine']],
  ['x:02', ['Cell']],
  ['.', []],
  ['\\', []],
  ['terms', []],
])('a search for %s takes it as text, in any case, and lists the closest first', (search, expected) => {
  const rows = classRows({ survey: found, nameOf, fixed: [], search, toggled: new Map() });
  expect(rows.slice(1).map(({ text }) => text)).toEqual(expected);
});

test('a whole document pasted as a search finds nothing', () => {
  expect(classRows({ survey: found, nameOf, fixed: [], search: 'cell '.repeat(50_000), toggled: new Map() })).toEqual(
    [],
  );
});
