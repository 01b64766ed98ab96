import { expect, test } from 'vitest';
import { parseKnowledgeBase, parseQuery } from './parse.ts';

test.each([
  ['age(?x, ?n) ∧ ?n-1 > 17 → Adult(?x)', 'error', 'swrlb:subtract'],
  ['Mother = Woman and Parent', 'warning', '≡'],
  ['Man(X) → Mortal(X)', 'warning', 'write ?X'],
  ['Man(x1) ↔ ¬Woman(x1)', 'warning', 'write ?x1'],
  ['Man(?who) → Mortal(who)', 'warning', 'write ?who'],
  ['A ⊓ B ⊑ Bottom', 'warning', '⊥'],
  ['A ⊑ ∃r.T', 'warning', '⊤'],
  ['A ⊑ age some integer', 'warning', 'xsd:integer'],
  ['age(?x, ?n) ∧ greaterThan(?n, 17) → Adult(?x)', 'warning', 'swrlb:greaterThan'],
  ['A SubClassOf nothing', 'warning', 'Nothing'],
  ['A SubClassOf r some thing', 'warning', 'Thing'],
  ['A SubClassOf r some self', 'warning', 'Self'],
  ['A^I = {a}\nB^I = {a, b}', 'warning', 'interpretation'],
  ['x ∈ A^J', 'warning', 'interpretation'],
  ['Aᴵ ≡ {a}', 'warning', 'interpretation'],
  ['B ⊑ A^c', 'warning', 'complement'],
  ['p → q\np / q', 'error', '∴'],
  ['p → q\np\n.: q', 'error', '∴'],
  ['SubClassOf(A, B)', 'warning', 'A ⊑ B'],
])('%s is not read in silence', (text, severity, advice) => {
  expect(parseKnowledgeBase(text).diagnostics).toMatchObject([{ severity, message: expect.stringContaining(advice) }]);
});

test.each([
  'A(a) → B(Rome)',
  'A(x) → B(x)\nx : A\n',
  'A(x) → B(x)\nr(a, x)\n',
  'A(x) → B(x)\nA ⊑ {x}',
  'A(X) → B(X)\nindividual X',
  "A('x') → B('x')",
  'concept T, Bottom\n∃r.T ⊑ Bottom',
  'S ⊑ T',
  'H^I → J\nI',
  'p^q # A^I',
  'concept thing\nA ⊑ thing',
  'lessThan(a, b)',
])('%j is taken as meant', (text) => {
  expect(parseKnowledgeBase(text).diagnostics).toEqual([]);
});

test('a query with an anonymous individual of its own is refused, not answered with no', () => {
  const { kb } = parseKnowledgeBase('r(a, b)');
  expect(parseQuery('r(a, _:y)', kb).diagnostics).toMatchObject([{ severity: 'error' }]);
});
