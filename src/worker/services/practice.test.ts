import { expect, test } from 'vitest';
import { Budget, finish } from '../../logic/task.ts';
import { exercise } from './practice.ts';

const choices = (count) => Array.from({ length: count }, (_, i) => `a : A${i} ⊔ B${i}`).join('\n');
const inPaperOrder = (text) => finish(exercise({ budget: new Budget() }, text, undefined)).inPaperOrder;

test('Practise asks for the paper’s whole tableau only where Explore cannot fall back to another', () => {
  expect(inPaperOrder(choices(2))).toEqual(['paper', 'small', 'auto']);
  expect(inPaperOrder(choices(11))).toEqual([]);
  expect(inPaperOrder(choices(30))).toEqual([]);
});
