import { describe, expect, test } from 'vitest';
import { refutation, wholeSolution } from '../clauses/counting/simplex.ts';
import { theta } from '../clauses/theta.ts';
import { finish } from '../logic/task.ts';
import { checkModel, checkProof } from '../proof/index.ts';
import { parseKnowledgeBase, parseQuestion } from '../syntax/parse.ts';
import { knowledgeBaseOf } from '../testing/generate.ts';
import { Patience } from '../testing/patience.ts';
import { Random, seeds } from '../testing/random.ts';
import { SroiqGenerator } from '../testing/sroiq.ts';
import { faultInUnravelling } from '../testing/unravel.ts';
import { answerQuery } from './answers.ts';
import { checkConsistency } from './consistency.ts';
import { decide } from './decide.ts';

const read = (text) => parseKnowledgeBase(text.replaceAll('; ', '\n')).kb;
const check = (text) => finish(checkConsistency(read(text), new Patience(200)));
const SUMMED = 'p ⊑ r; q ⊑ r; Range(p, A); Range(q, ¬A); a : ≥200 p ⊓ ≥300 q';

test.each([
  ['a : A; A ⊑ ≥10000 r.A; Fun(r⁻)', 'consistent'],
  ['a : ≥5000 r; Fun(r)', 'inconsistent'],
  [`${SUMMED} ⊓ ≤499 r`, 'inconsistent'],
  [`${SUMMED} ⊓ ≤500 r`, 'consistent'],
  ['p ⊑ r; q ⊑ r; a : A; A ⊑ ≥200 p.A ⊓ ≥300 q.A ⊓ ≤300 r', 'consistent'],
  ['a : ≥200 r.A ⊓ ≥300 r.B ⊓ ≤400 r ⊓ ≤99 r.(A ⊓ B)', 'inconsistent'],
  ['a : ≥200 r.A ⊓ ≥300 r.B ⊓ ≤400 r ⊓ ≤100 r.(A ⊓ B)', 'consistent'],
  ['a : ≥5000 r.A; A ⊑ {b, c, d}', 'inconsistent'],
  ['a : ≥5000 r.A; A ⊑ ∃s.{o}; o : ≤3 s⁻', 'inconsistent'],
  ['a : ≥2500 p.xsd:integer[>= 1, <= 2500]', 'consistent'],
  ['a : ≥2500 p.xsd:integer[>= 1, <= 2499]', 'inconsistent'],
  ['a : ≥300 p.xsd:integer ⊓ ≥300 p.xsd:string ⊓ ≤599 p', 'inconsistent'],
  [`a : C; C ≡ ${'=1 r.(B ⊓ '.repeat(30)}A${')'.repeat(30)}`, 'consistent'],
])('%s is %s', (text, verdict) => {
  expect(check(text)).toMatchObject({ verdict, checked: true });
});

test('answers follow from sums', () => {
  const kb = read(`${SUMMED}; b : ≥200 p ⊓ ≥299 q; Big ≡ ≥500 r`);
  const found = finish(
    answerQuery(kb, parseQuestion('Big(?x)', kb).query, 'certain', new Patience(200), { verify: true }),
  );
  expect(found).toMatchObject({ answers: [{ x: 'a' }], complete: true, verified: true });
});

describe('the checker', () => {
  test('rejects a model with one copy more or less', () => {
    const kb = read(`${SUMMED} ⊓ ≤500 r`);
    const { model } = finish(checkConsistency(kb, new Patience()));
    expect(model.elements.map(({ copies }) => copies).toSorted()).toEqual([200, 300, undefined]);
    for (const change of [-1, 1]) {
      const elements = model.elements.with(1, { ...model.elements[1], copies: model.elements[1].copies + change });
      expect(checkModel({ ...model, elements }, kb.statements)).toContain('may be false');
    }
  });

  test('rejects a lemma with a weight, a limit or a literal altered', () => {
    const proof = check(`${SUMMED} ⊓ ≤499 r`).derivation();
    expect(checkProof(proof)).toBeUndefined();
    const { clauseSet } = proof;
    const lemma = clauseSet.countingLemmas.at(-1);
    const faultWith = (change, clauses = clauseSet.clauses) =>
      checkProof({
        ...proof,
        clauseSet: { ...clauseSet, clauses, countingLemmas: [{ ...lemma, ...change }] },
        trunk: [],
      });
    expect(faultWith({ lower: lemma.lower.slice(1) })).toContain('do not add up');
    expect(faultWith({ upper: lemma.upper.map((each) => ({ ...each, weight: 2 })) })).toContain('do not add up');
    expect(faultWith({ upper: [] })).toContain('does not follow');
    expect(faultWith({ clauses: lemma.clauses.slice(1) })).toContain('not its own');
    for (const [i, clause] of lemma.clauses.entries()) {
      for (const place of clause.literals.keys()) {
        const shorter = { ...clause, literals: clause.literals.toSpliced(place, 1) };
        const clauses = clauseSet.clauses.map((each) => (each === clause ? shorter : each));
        expect(faultWith({ clauses: lemma.clauses.with(i, shorter) }, clauses)).toContain('does not follow');
      }
    }
  });
});

test('on random ontologies, proxies give the verdict of witnesses, and models that can be unravelled', () => {
  const tally = { compared: 0, lemmas: 0, copies: 0 };
  for (const seed of seeds(18)) {
    const kb = knowledgeBaseOf(new SroiqGenerator(seed, { largest: 4 }).ontology(seed % 2 === 0));
    const [proxies, witnesses] = [1, 4].map((fewWitnesses) => {
      const options = { policies: ['blocking'], fewWitnesses };
      const patience = new Patience(fewWitnesses === 1 ? 12 : 2);
      return finish(decide(theta(kb), { open: 'open', closed: 'closed' }, patience, [], options));
    });
    expect(proxies.internalError, `seed ${seed}`).toBeUndefined();
    if (proxies.model?.elements.some(({ copies }) => copies)) {
      tally.copies++;
      expect(faultInUnravelling(proxies.model, kb.statements), `seed ${seed}`).toBeUndefined();
    }
    if (proxies.verdict === 'unknown' || witnesses.verdict === 'unknown') continue;
    tally.compared++;
    if (proxies.derivation().clauseSet.countingLemmas) tally.lemmas++;
    expect(proxies.verdict, `seed ${seed}`).toBe(witnesses.verdict);
  }
  expect(tally.compared).toBeGreaterThan(13);
  expect(Math.min(tally.lemmas, tally.copies)).toBeGreaterThan(2);
});

test('with data, proxies give the verdict of witnesses', () => {
  const types = ['xsd:integer', 'xsd:integer[>= 0]', 'xsd:boolean', '{0, 1, 2}', '¬xsd:integer', 'rdfs:Literal'];
  const tally = { open: 0, closed: 0, unknown: 0 };
  for (const seed of seeds(30)) {
    const random = new Random(seed);
    const bound = (signs) =>
      `${random.pick(signs)}${2 + random.below(2)} ${random.pick(['p', 'q'])}.${random.pick(types)}`;
    const bounds = random.list(2, 4, () => bound(['≥', '≥', '≤', '=']));
    const more = random.list(0, 2, () => random.pick(['(a, 1) : p', '(a, true) : q', 'p ⊑ q', 'Dis(p, q)', 'Fun(p)']));
    const kb = read(['a : ≥0 p.xsd:integer ⊓ ≥0 q.xsd:integer', `a : ${bounds.join(' ⊓ ')}`, ...more].join('; '));
    const [proxies, witnesses] = [1, 3].map((fewWitnesses) =>
      finish(decide(theta(kb), { open: 'open', closed: 'closed' }, new Patience(), [], { fewWitnesses })),
    );
    expect(proxies, `seed ${seed}`).toMatchObject({ verdict: witnesses.verdict, checked: true });
    tally[proxies.verdict]++;
  }
  expect(Math.min(tally.open, tally.closed)).toBeGreaterThan(5);
});

test('a random linear system is solved exactly if trying all small numbers solves it, and never also refuted', () => {
  const tally = { solved: 0, refuted: 0 };
  const small = Array.from({ length: 5 ** 4 }, (_, n) => [1, 5, 25, 125].map((unit) => Math.floor(n / unit) % 5));
  const weigh = (numbers, of) => numbers.reduce((sum, number, i) => sum + number * of(i), 0);
  for (const seed of seeds(200)) {
    const random = new Random(seed);
    const system = random.list(2, 6, () => ({
      counts: random.list(4, 4, () => random.chance(50)),
      atLeast: random.chance(50),
      bound: random.below(5),
    }));
    const sign = (i) => (system[i].atLeast ? 1 : -1);
    const solves = (values) =>
      system.every(({ counts, bound }, i) => sign(i) * (weigh(values, (j) => counts[j]) - bound) >= 0);
    const [solution, weights] = [wholeSolution(system, 4), refutation(system, 4)];
    expect(solution ? solves(solution) : small.some(solves), `seed ${seed}`).toBe(solution !== undefined);
    if (solution) tally.solved++;
    if (!weights) continue;
    tally.refuted++;
    expect(Math.min(...weights)).toBeGreaterThanOrEqual(0);
    expect(weigh(weights, (i) => sign(i) * system[i].bound)).toBeGreaterThan(0);
    for (const j of [0, 1, 2, 3]) expect(weigh(weights, (i) => sign(i) * system[i].counts[j])).toBeLessThanOrEqual(0);
  }
  expect(Math.min(tally.solved, tally.refuted)).toBeGreaterThan(30);
});
