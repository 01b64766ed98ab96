import { expect, it } from 'vitest';
import { printAxiom } from '../logic/print.ts';
import { printQuery } from '../testing/print-query.ts';
import { parseAxiom, parseKnowledgeBase, parseQuery, parseQuestion } from './parse.ts';

const { kb } = parseKnowledgeBase('prefix e: <http://e/>\nconcept A, B, dog\nrole r\ndatarole age\nindividual a, e:b');

it.each([
  ['A(?x) ∧ ¬r(?x, ?y)', 'A(?x) ∧ ¬r(?x, ?y)', { x: 'individual', y: 'individual' }],
  ['A(?x) & B(?x), ?x != ?y', 'A(?x) ∧ B(?x) ∧ ?x ≠ ?y', { x: 'individual', y: 'individual' }],
  ['?c(a)', '?c(a)', { c: 'concept' }],
  ['?r(a, e:b)', '?r(a, e:b)', { r: 'role' }],
  ['(A ⊔ B)(?x)', '(A ⊔ B)(?x)', { x: 'individual' }],
  ['r⁻(?x, a)', 'r⁻(?x, a)', { x: 'individual' }],
  ['?t(?n) ∧ age(?x, ?n)', '?t(?n) ∧ age(?x, ?n)', { t: 'datatype', n: 'value', x: 'individual' }],
  ['?p(a, 1)', '?p(a, 1)', { p: 'datarole' }],
  ['?x ∈ ?c', '?c(?x)', { x: 'individual', c: 'concept' }],
  ['A(a)', 'A(a)', {}],
])('reads the query %s', (text, printed, sorts) => {
  const { query, diagnostics } = parseQuestion(text, kb);
  expect([diagnostics, printQuery(query, kb)]).toEqual([[], printed]);
  expect(query.variables.map(({ name, sort }) => [name, sort])).toEqual(Object.entries(sorts));
});

it.each(['dog ⊑ cat', 'a : A', 'A(?x) → B(?x)', 'Fun(age)', 'safe A(?x)'])('takes %s for an axiom', (text) => {
  expect(printAxiom(parseQuestion(text, kb).axiom, kb)).toBe(text);
});

it('gives a name the sort that the knowledge base gave it', () => {
  expect(parseAxiom('dog ⊑ cat', kb).axiom.kind).toBe('inclusion');
  expect(parseAxiom('Fun(age)', kb).axiom.role.range).toBe('value');
});

it.each([
  ['r(?x)', 'r is used as a role in the knowledge base and as a concept here'],
  ['A(dog)', 'dog is used as a concept in the knowledge base and as an individual here'],
  ['a(?x)', 'a is used as an individual in the knowledge base'],
  ['?x(?x)', '?x is used as an individual'],
  ['A(?x) ∨ B(?x)', 'A query is made of literals'],
  ['A(?x)\nB(?x)', 'one thing at a time'],
  [' ', 'Type a query'],
])('refuses the query %j', (text, message) => {
  expect(parseQuery(text, kb)).toEqual({
    diagnostics: [expect.objectContaining({ message: expect.stringContaining(message) })],
  });
});

it('takes blank text for no question', () => {
  expect(parseQuestion(' # later\n', kb)).toEqual({ diagnostics: [] });
});
