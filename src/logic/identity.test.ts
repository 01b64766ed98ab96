import { expect, test } from 'vitest';
import { diffAxioms } from '../project/diff.ts';
import { parseKnowledgeBase } from '../syntax/parse.ts';
import { axiomKey, keyUpToVariables } from './identity.ts';

function keys(...texts) {
  const { kb } = parseKnowledgeBase(['role r, s, t', ...texts].join('\n'));
  expect(kb.statements).toHaveLength(2);
  return new Set(kb.statements.map(({ axiom }) => axiomKey(axiom)));
}

test.each([
  ['A ⊑ B ⊓ (C ⊓ D)', 'A ⊑ D ⊓ C ⊓ B'],
  ['Dis(A, B)', 'Dis(B, A)'],
  ['A ≡ {a, b}', '{b, a} ≡ A'],
  ['r ≡ s⁻', 's ≡ r⁻'],
  ['r⁻(a, b)', 'r(b, a)'],
  ['(a, b) : ¬r', '¬r(a, b)'],
  ['a ≠ b', 'b ≠ a'],
  ['A(?x) ∧ B(?x) → C(?x)', 'B(?x) ∧ A(?x) → C(?x)'],
])('%s is the axiom %s', (one, other) => expect(keys(one, other).size).toBe(1));

test.each([
  ['A ⊑ B', 'B ⊑ A'],
  ['A ⊑ B ⊓ (C ⊔ D)', 'A ⊑ (B ⊓ C) ⊔ D'],
  ['Dis(A, B)', 'Dis(A, B, B)'],
  ['r ∘ s ⊑ t', 's ∘ r ⊑ t'],
  ['r ≡ s⁻', 'r ≡ s'],
  ['A ⊑ ≤1 r.B', 'A ⊑ ≤2 r.B'],
  ['safe A(?x) → B(?x)', 'A(?x) → B(?x)'],
  ["Dis('A c1:B', C)", 'Dis(A, B, C)'],
])('%s is not the axiom %s', (one, other) => expect(keys(one, other).size).toBe(2));

test.each([
  ['r(?x, ?y) ∧ A(?y) → B(?x)', 'A(?b) ∧ r(?c, ?b) → B(?c)', 1],
  ['r(?x, ?y) ∧ r(?y, ?z) ∧ r(?z, ?w) → s(?x, ?w)', 'r(?b, ?a) ∧ r(?d, ?c) ∧ r(?c, ?b) → s(?d, ?a)', 1],
  ['∀x ∃y r(x, y)', '∀y ∃x r(y, x)', 1],
  ['∀x ∃y r(x, y)', '∀x ∃y r(y, x)', 2],
  ['r(?x, ?y) → s(?x, ?y)', 'r(?x, ?y) → s(?y, ?x)', 2],
  ['r(?x, ?y) ∧ r(?y, ?x) → ⊥', 'r(?x, ?x) → ⊥', 2],
])('%s and %s are %i up to their variables, also for diff', (one, other, count) => {
  const [a, b] = [one, other].map((text) => parseKnowledgeBase(text).kb);
  expect(new Set([a, b].map((kb) => keyUpToVariables(kb.statements[0].axiom))).size).toBe(count);
  expect(diffAxioms(a, b).added.statements).toHaveLength(count - 1);
});
