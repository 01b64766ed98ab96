import { describe, expect, test } from 'vitest';
import { printAxiom } from '../../logic/print.ts';
import { Budget, finish } from '../../logic/task.ts';
import { classify } from '../../reasoner/classification.ts';
import { parseAxiom, parseKnowledgeBase } from '../../syntax/parse.ts';
import { Generator, knowledgeBaseOf } from '../../testing/generate.ts';
import { Patience } from '../../testing/patience.ts';
import { seeds } from '../../testing/random.ts';
import { diagnose, leadingFinding } from '../diagnosis.ts';
import { English } from '../english.ts';
import { atomsOf } from '../parts.ts';
import { changed } from '../subsets.ts';
import { decide, followsIn } from '../subtests.ts';
import { findFixes } from './fixes.ts';
import { impactOf } from './impact.ts';
import { fixOptionsOf } from './trust.ts';

const read = (text) => parseKnowledgeBase(text.replaceAll('; ', '\n')).kb;
const axiom = (kb, text) => parseAxiom(text, kb).axiom;
const written = (kb, { remove, add }) => [`-${remove}`, ...add.map((each) => printAxiom(each, kb))].join(' ');

function fixesOf(kb, trust = {}) {
  return leadingFinding(finish(diagnose(kb, new English(kb), new Budget(), fixOptionsOf(kb, trust)))).fixes;
}

const inFiles = (kb, files) => ({
  ...kb,
  statements: kb.statements.map((statement, i) => ({ ...statement, place: { ...statement.place, file: files[i] } })),
});

describe('ranking', () => {
  const DIAMOND = 'A ⊑ B; A ⊑ C; Dis(B, C)';

  test('what is new comes first, and is removed rather than weakened', () => {
    const kb = read('A ⊑ B; A ⊑ C; Dis(B, C, D)');
    const [first] = fixesOf(kb, { older: read('A ⊑ C; A ⊑ B') }).fixes;
    expect(first).toMatchObject({ remove: [2], add: [], why: expect.stringMatching(/^The only one that is new/) });
  });

  test('what many faults share comes first', () => {
    const [first] = fixesOf(read(`${DIAMOND}; E ⊑ B; E ⊑ C; F ⊑ B; F ⊑ C`)).fixes;
    expect(first).toMatchObject({ remove: [2], why: expect.stringContaining('Shared by 3 root causes') });
  });

  test('a disjointness counts as a loss', () => {
    const kb = read(`${DIAMOND}; B1 ⊑ B; B2 ⊑ B; C1 ⊑ C`);
    expect(fixesOf(kb).fixes.at(-1)).toMatchObject({
      remove: [2],
      why: expect.stringContaining('keeps apart 12 pairs'),
    });
    const { lost, lostAxioms } = finish(
      impactOf(kb, finish(classify(kb, new Budget())), { remove: [2], add: [] }, new Budget()),
    );
    expect([lost, lostAxioms.map((each) => printAxiom(each, kb))]).toEqual([[], ['Dis(B, C)']]);
  });

  test('a disjointness among several siblings comes after a superclass that the name agrees with', () => {
    const both = 'RedWhiteWine ⊑ RedWine; RedWhiteWine ⊑ WhiteWine; Dis(RedWine, WhiteWine)';
    const siblings = 'RedWine ⊑ Wine; WhiteWine ⊑ Wine; Rose ⊑ Wine';
    expect(fixesOf(read(`${both}; ${siblings}`)).fixes[0].remove).toEqual([2]);
    expect(fixesOf(read(`${both}; ${siblings}; Dis(Rose, RedWine); Dis(Rose, WhiteWine)`)).fixes.at(-1).remove).toEqual(
      [2],
    );
  });

  test('imports are spared unless they are released or nothing else helps, and a trusted file always', () => {
    const kb = inFiles(read(DIAMOND), ['edit', 'one', 'two']);
    const removed = (trust) => fixesOf(kb, { main: 'edit', ...trust }).fixes.flatMap(({ remove }) => remove);
    expect(removed({})).toEqual([0]);
    expect(removed({ released: ['two'] })).toEqual([0, 2]);
    expect(removed({ trusted: ['edit', 'two'] })).toEqual([1]);
    expect(fixesOf(kb, { main: 'edit', trusted: ['edit'] }).touchesImports).toBe(true);
  });

  test('an axiom that is stated twice is one fix, and is trusted if either copy is', () => {
    const kb = inFiles(read(`${DIAMOND}; Dis(C, B)`), ['edit', 'edit', 'edit', 'other']);
    expect(fixesOf(kb).fixes.map(({ remove }) => remove)).toContainEqual([2, 3]);
    expect(fixesOf(kb, { trusted: ['other'] }).repairs).toBe(2);
  });
});

test.each([
  ['A ⊑ B ⊓ F ⊓ C; Dis(B, C); A ⊑ B', 'A ⊑ B ⊓ F'],
  ['Dis(B, C, D); A ⊑ B ⊓ C', 'Dis(C, D)'],
  ['B ≡ ∃r.C; A ⊑ ∃r.C ⊓ ¬B', 'B ⊑ ∃r.C'],
  ['A ⊑ ∃r.Moth; Moth ⊑ Animal; Animal ⊑ Organism; A ⊑ ∀r.¬Animal', 'A ⊑ ∃r.Organism'],
  ['Domain(r, Pizza); Pizza ⊑ Food; A ⊑ ∃r.⊤ ⊓ ¬Pizza', 'Domain(r, Food)'],
  ['Range(r, B); A ⊑ ∃r.A ⊓ ¬B', 'Range(r, B ⊔ A)'],
  ['A ⊑ ≤1 r.⊤; A ⊑ ≥3 r.⊤', 'A ⊑ ≤3 r.⊤'],
  ['Range(p, xsd:integer[>= 0, <= 9]); A ⊑ ∃p.{12}', 'Range(p, xsd:integer[>= 0])'],
])('the first axiom of %s is weakened to %s', (text, weaker) => {
  const kb = read(text);
  const { fixes } = finish(findFixes(kb, axiom(kb, 'A ⊑ ⊥'), new Budget(), { isTrusted: (index) => index > 0 }));
  expect(fixes.map((fix) => written(kb, fix))).toContain(`-0 ${weaker}`);
});

test('every fix ends the conclusion, and adds only what followed before', () => {
  let weakenings = 0;
  for (const seed of seeds(60)) {
    const generator = new Generator(seed, { existential: seed % 2 === 0 });
    const axioms = generator.axioms(3, 5);
    const [kb, question] = [
      knowledgeBaseOf(axioms),
      axioms.flatMap(atomsOf).find((atom) => !axioms.includes(atom)) ?? axioms[0],
    ];
    for (const fix of finish(findFixes(kb, question, new Budget(1))).fixes) {
      expect(finish(decide(changed(kb, fix), [question], new Patience())).verdict, `seed ${seed}`).not.toBe('entailed');
      if (fix.add.length === 0) continue;
      weakenings++;
      expect(finish(decide(kb, fix.add, new Patience())).verdict, `seed ${seed}`).not.toBe('not-entailed');
    }
  }
  expect(weakenings).toBeGreaterThan(3);
});

test('a fix that loses what must follow is offered only if every fix does', () => {
  const kb = read('A ⊑ B; A ⊑ C; Dis(B, C); B ⊑ D');
  const removed = (text) =>
    finish(
      findFixes(kb, axiom(kb, 'A ⊑ ⊥'), new Budget(), {
        tests: [{ axiom: axiom(kb, text), must: true }],
        weakens: false,
      }),
    )
      .fixes.flatMap(({ remove }) => remove)
      .sort();
  expect(removed('A ⊑ D')).toEqual([1, 2]);
  expect(removed('A ⊑ E')).toEqual([0, 1, 2]);
});

test('four questions single out any one of thirteen repairs', () => {
  const chain = (letter) => Array.from({ length: 6 }, (_, i) => `${i === 0 ? 'A' : letter + i} ⊑ ${letter}${i + 1}`);
  const kb = read([...chain('L'), ...chain('R'), 'Dis(L6, R6)'].join('; '));
  for (const wrong of [4, 12]) {
    const meant = changed(kb, { remove: [wrong], add: [] });
    const tests = [];
    const ask = () => finish(findFixes(kb, axiom(kb, 'A ⊑ ⊥'), new Budget(), { tests, asks: true, weakens: false }));
    let found = ask();
    for (; found.question; found = ask())
      tests.push({ axiom: found.question, must: finish(followsIn(meant, [found.question], new Budget())) });
    expect(found.fixes.map(({ remove }) => remove)).toEqual([[wrong]]);
    expect(tests.length).toBeLessThanOrEqual(4);
  }
});
