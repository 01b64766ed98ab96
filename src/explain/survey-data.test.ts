import { expect, test } from 'vitest';
import { Budget, finish } from '../logic/task.ts';
import { parseKnowledgeBase } from '../syntax/parse.ts';
import { survey } from './survey.ts';
import { taxonomyOf, withKnownNames } from './survey-data.ts';

const surveyOf = (text: string) => finish(survey(parseKnowledgeBase(text).kb, new Budget()));

test('a survey takes over the list of classes of an older one only if it is the same, and keeps its own links', () => {
  const older = surveyOf('concept A, B, C\nA ⊑ B');
  const edited = withKnownNames(surveyOf('concept A, B, C\nA ⊑ C'), older);
  expect(edited.taxonomy.names).toBe(older.taxonomy.names);
  expect([older, edited].map((each) => taxonomyOf(each).parents('A'))).toEqual([['B'], ['C']]);
  for (const names of ['A, C, B', 'A, B, C, D']) {
    const other = withKnownNames(surveyOf(`concept ${names}\nA ⊑ C`), older);
    expect([other.taxonomy.names.join(', '), taxonomyOf(other).parents('A')]).toEqual([names, ['C']]);
  }
});
