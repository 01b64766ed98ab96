import { expect, test } from 'vitest';
import { survey } from '../explain/survey.ts';
import { Budget, finish } from '../logic/task.ts';
import { parseKnowledgeBase } from '../syntax/parse.ts';
import { packSurvey, unpackSurvey } from './packed-survey.ts';

test('each stage of a survey reaches the page whole', () => {
  const text = 'A ⊑ \'b "c", d\' ⊓ (E ⊔ F); G ⊑ ⊥; a : A';
  const stages = [];
  stages.push(finish(survey(parseKnowledgeBase(text).kb, new Budget(), { onPartial: (soFar) => stages.push(soFar) })));
  const sent = stages.map((stage) => structuredClone(packSurvey(stage, text)));
  expect([sent[0].unsettled, sent.at(-1).unsettled]).toEqual(['all', []]);
  expect(sent.map((packed) => unpackSurvey(packed, JSON.parse(packed.names)))).toEqual(
    stages.map((stage) => ({ ...stage, text })),
  );
});
