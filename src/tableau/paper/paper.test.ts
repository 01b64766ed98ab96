import { expect, test } from 'vitest';
import { theta } from '../../clauses/theta.ts';
import { leafNumbered } from '../../figure/seek.ts';
import { Budget, finish } from '../../logic/task.ts';
import { parseKnowledgeBase } from '../../syntax/parse.ts';
import { classroomOutcome } from '../procedures/classroom.ts';
import { benchmarkText, manyInstancesText } from './benchmark.ts';
import { NoRoomForInstances } from './calculi.ts';
import { countBranches, visitBranches } from './count.ts';
import { paperTableau } from './tree.ts';
import { Visitor } from './visit.ts';

const clausesOf = (text: string) => theta(parseKnowledgeBase(text).kb);
const rootOf = (text: string) =>
  (finish(paperTableau(clausesOf(text), 'ke-gamma', new Budget())) ?? expect.unreachable()).root;

test('Italy and Rome takes three Eγ and one PB, and has two open branches', () => {
  const clauseSet = clausesOf('(Italy, Rome) : ¬locatedIn\nRef(isPartOf)\nlocatedIn ⊑ isPartOf');
  expect(finish(visitBranches(clauseSet, 'ke-gamma', new Budget()))).toMatchObject({
    eliminations: 3,
    splits: 1,
    open: 2,
    closed: 0,
  });
});

test.each([
  [1, 5, 1],
  [2, 110, 36],
  [3, 8063, 3129],
  [4, 1948324, 847208],
])('the benchmark with k = %i has %i branches and %i Eγ', (k, open, eliminations) => {
  const tally = finish(visitBranches(clausesOf(benchmarkText(k)), 'ke-gamma', new Budget()));
  expect(tally).toMatchObject({ open, closed: 0, splits: open - 1, eliminations });
});

test('counts stay exact past what a number can hold', () => {
  expect(finish(countBranches(clausesOf(benchmarkText(7)), new Budget())).open).toBe(90_032_450_440_553_759n);
});

test('the billionth branch of a tableau can be reached without visiting the others', () => {
  const root = rootOf(benchmarkText(5));
  expect(root.totals.open).toBe(1_733_026_565n);
  expect(leafNumbered(root, 1_000_000_000n).steps.at(-1)).toEqual({ rule: 'complete' });
});

test('σ is a visible step that can close a branch', () => {
  expect(rootOf('a = b\na ∈ A\nb ∉ A').steps.map(({ rule }) => rule)).toEqual(['σ', 'close']);
});

test('KE stores every instance, FO-KE those whose turn came, and KEγ none', () => {
  const clauseSet = clausesOf('individual a, b, c\nA(a)\nB(b)\nB(c)\nA ⊑ B');
  const stored = (['ke-gamma', 'fo-ke', 'ke'] as const).map(
    (calculus) => finish(visitBranches(clauseSet, calculus, new Budget())).stored,
  );
  expect(stored).toEqual([5, 6, 8]);
});

test('the bytes that a calculus holds are those of the instances that it keeps', () => {
  const bytesOf = (text: string, calculus) => {
    const visitor = new Visitor(clausesOf(text), calculus);
    finish(visitor.whole(new Budget()));
    return visitor.bytes;
  };
  const cubic = manyInstancesText(40);
  const keGamma = bytesOf(cubic, 'ke-gamma');
  // An instance has four literals of four bytes. FO-KE keeps 40² of them, and KE all 40³.
  expect(bytesOf(cubic, 'fo-ke') - keGamma).toBeGreaterThan(16 * 40 ** 2);
  expect(bytesOf(cubic, 'ke') - keGamma).toBe(16 * 40 ** 3);
  // Forty times the instances over the same atoms cost KEγ nothing.
  expect(bytesOf(cubic.replace('∀u', '∀v ∀u').replace('(z ∈ D', '(v ∈ D ∧ z ∈ D'), 'ke-gamma') - keGamma).toBeLessThan(
    100,
  );
});

test('KE is refused at once where its instances do not fit, and can be stopped while it writes them', () => {
  const clauseSet = clausesOf(manyInstancesText(100));
  const visit = (calculus) => finish(new Visitor(clauseSet, calculus, 10e6).whole(new Budget()));
  expect(() => visit('ke')).toThrow(new NoRoomForInstances(1e6, 16e6, 10e6));
  expect(visit('fo-ke')).toMatchObject({ open: 1, instantiations: 10_000 });
  const budget = new Budget();
  expect(finish(visitBranches(clauseSet, 'ke', budget), () => budget.stop())).toMatchObject({
    complete: false,
    open: 0,
  });
});

test('a tree with one long branch is one share, so a pool does not walk it again for each', () => {
  const visitor = new Visitor(clausesOf(manyInstancesText(10)), 'ke-gamma');
  expect(finish(visitor.share(0, new Budget()))).toMatchObject({ open: 1, eliminations: 100 });
  expect(finish(visitor.share(1, new Budget()))).toBeUndefined();
});

test('a role with too many pairs for a table of literals is read all the same', () => {
  const text = `individual ${Array.from({ length: 6000 }, (_, i) => `a${i}`)}\nr(a0, a0)\n¬r(a0, a2)\n∀x ∀y r(x, y)`;
  expect(rootOf(text).steps).toMatchObject([{ tau: [0, 1] }, { tau: [0, 2] }, { rule: 'close', premises: [2n, 5n] }]);
});

test('the plain procedure takes classroom input, and leaves the rest to the tuned code', () => {
  expect(classroomOutcome(clausesOf(benchmarkText(2)))?.open).toHaveLength(110);
  expect(classroomOutcome(clausesOf(benchmarkText(3)))).toBeUndefined();
  expect(classroomOutcome(clausesOf(manyInstancesText(1000)))).toBeUndefined();
});

test('an instance with both B and ¬B still reads the atoms after them, so the cache tells its subtrees apart', () => {
  const clauseSet = clausesOf('individual a\n∀x (C(x) ∨ D(x))\n∀x (A(x) ∨ B(x) ∨ ¬B(x) ∨ C(x))');
  expect(finish(countBranches(clauseSet, new Budget())).open).toBe(4n);
});

test('a large cardinality has no instances while there are too few individuals to exceed it', () => {
  expect(rootOf('individual b, c\na : ≤20 r.C').totals.open).toBe(1n);
});

test('a branch with 100,000 PB steps does not overflow the stack', () => {
  const text = `individual ${Array.from({ length: 100_000 }, (_, i) => `a${i}`)}\nA ⊑ A`;
  const budget = new Budget();
  const tally = finish(visitBranches(clausesOf(text), 'ke-gamma', budget), () => budget.stop());
  expect(tally.stored).toBeGreaterThanOrEqual(100_000);
});
