import { expect, test } from 'vitest';
import { modelOfLiterals } from '../../clauses/branch-model.ts';
import type { ClauseSet, Literal } from '../../clauses/clause.ts';
import type { Step } from '../../clauses/derivation.ts';
import { answerOf, thetaWithQuery } from '../../clauses/query.ts';
import { theta } from '../../clauses/theta.ts';
import { Budget, finish, type Task } from '../../logic/task.ts';
import { checkModel, checkProof } from '../../proof/index.ts';
import { branchAnswers } from '../../reasoner/branch-answers.ts';
import { groundConjunct } from '../../reasoner/matches.ts';
import { parseKnowledgeBase, parseQuery } from '../../syntax/parse.ts';
import { Generator, knowledgeBaseOf } from '../../testing/generate.ts';
import { Random, seeds } from '../../testing/random.ts';
import type { Outline, Segment } from '../outline.ts';
import { classroomOutcome } from '../procedures/classroom.ts';
import { consistency } from '../procedures/consistency.ts';
import { choices, evidentTruth, literalKey, substitute } from '../procedures/ground.ts';
import { type AnswerSet, hocqa } from '../procedures/hocqa.ts';
import { benchmarkText } from './benchmark.ts';
import { CLAUSE_CALCULI } from './branch.ts';
import { countBranches, visitBranches } from './count.ts';
import { openBranches } from './open-branches.ts';
import { countedTableau, paperTableau } from './tree.ts';
import { addTallies, Visitor } from './visit.ts';
import { emptyTally } from './walk.ts';

/** A few assertions and clauses. Every other seed has equalities. */
function randomClauses(seed: number) {
  const random = new Random(seed);
  const names = ['a', 'b', 'c'].slice(0, 2 + random.below(2));
  const literal = (terms: string[]) => {
    const [x, y, positive] = [random.pick(terms), random.pick(terms), random.chance(50)];
    if (seed % 2 === 0 && random.chance(20)) return `${x} ${positive ? '=' : '≠'} ${y}`;
    const sign = positive ? '∈' : '∉';
    return random.chance(65) ? `${x} ${sign} ${random.pick(['A', 'B', 'C'])}` : `⟨${x}, ${y}⟩ ${sign} r`;
  };
  const lines = [
    `concept A, B, C\nrole r\nindividual ${names}`,
    ...random.list(0, 4, () => literal(names)),
    ...random.list(
      1,
      3,
      () => `∀x ∀y (${random.list(2, seed % 3 === 0 ? 5 : 3, () => literal(['x', 'y', 'x', 'y', 'a'])).join(' ∨ ')})`,
    ),
  ];
  return parseKnowledgeBase(lines.join('\n')).kb;
}

const segmentsOf = (segment: Segment): Segment[] => [segment, ...segment.children().flatMap(segmentsOf)];

const treeOf = (task: Task<Outline | undefined>) =>
  segmentsOf((finish(task) ?? expect.unreachable()).root).map(({ start, firstLine, totals, steps }) =>
    // Line numbers are small here, be they numbers or bigints.
    JSON.parse(
      JSON.stringify({ start, firstLine, totals, steps }, (_, value) =>
        typeof value === 'bigint' ? Number(value) : value,
      ),
    ),
  );

test('the tuned code writes the very steps of the plain procedure, and every calculus counts its branches', () => {
  const seen = new Set<string>();
  let compared = 0;
  for (const [i, clauseSet] of clauseSets(150).entries()) {
    const plain = classroomOutcome(clauseSet);
    if (!plain) continue;
    compared++;
    for (const step of plain.steps) seen.add(step.rule === 'close' ? step.why : step.rule);
    const tuned = treeOf(countedTableau(clauseSet, 'ke-gamma', new Budget()));
    expect([i, tuned]).toEqual([i, treeOf(paperTableau(clauseSet, 'ke-gamma', new Budget()))]);
    const count = (rule: string) => plain.steps.filter((step) => step.rule === rule).length;
    for (const calculus of CLAUSE_CALCULI) {
      expect({ i, ...finish(visitBranches(clauseSet, calculus, new Budget())) }).toMatchObject({
        i,
        open: plain.open.length,
        closed: count('close'),
        splits: count('PB') / 2,
        eliminations: count('Eγ'),
        substitutions: count('σ'),
      });
    }
  }
  expect(compared).toBeGreaterThan(150);
  expect([...seen].sort()).toEqual(['Eγ', 'PB', 'complement', 'complete', 'evident', 'σ']);
});

test('clauses of up to five variables grow the branches of the plain procedure, whichever variables a disjunct has', () => {
  let forked = 0;
  for (const seed of seeds(150)) {
    const random = new Random(seed);
    const names = ['a', 'b', 'c'].slice(0, 1 + random.below(3));
    const variables = ['v', 'w', 'x', 'y', 'z'].slice(random.below(3));
    const literal = (terms: string[]) => {
      const [x, y, sign] = [random.pick(terms), random.pick(terms), random.pick(['∈', '∉'])];
      return random.chance(40) ? `${x} ${sign} ${random.pick(['A', 'B'])}` : `⟨${x}, ${y}⟩ ${sign} r`;
    };
    const clause = () => `∀${variables.join(' ∀')} (${random.list(3, 5, () => literal(variables)).join(' ∨ ')})`;
    const lines = [`concept A, B\nrole r\nindividual ${names}`, literal(names), ...random.list(1, 2, clause)];
    const clauseSet = theta(parseKnowledgeBase(lines.join('\n')).kb);
    const plain = consistency(clauseSet, 1000);
    if (!plain) continue;
    const splits = plain.steps.filter(({ rule }) => rule === 'PB').length / 2;
    for (const calculus of CLAUSE_CALCULI) {
      const visited = finish(visitBranches(clauseSet, calculus, new Budget()));
      expect({ seed, calculus, ...visited }).toMatchObject({ open: plain.open.length, splits });
    }
    if (splits > 2 && clauseSet.clauses.some((each) => each.variables.length > 3)) forked++;
  }
  expect(forked).toBeGreaterThan(10);
});

test('cached counts equal visited counts on larger trees, and the shares of a pool add up to the whole', () => {
  let shared = 0;
  const bushy = [benchmarkText(3), `${benchmarkText(3)}A ⊑ ¬B`, `${benchmarkText(2)}P ⊑ Q ⊔ R\nC ⊑ {a1}`];
  const inputs = bushy.flatMap((text) => CLAUSE_CALCULI.map(() => parseKnowledgeBase(text).kb));
  for (const [seed, kb] of [...inputs, ...seeds(120).map((each) => randomClauses(each + 1000))].entries()) {
    const clauseSet = theta(kb);
    const calculus = CLAUSE_CALCULI[seed % 3];
    const { complete, ...whole } = finish(visitBranches(clauseSet, calculus, new Budget()));
    const counted = finish(countBranches(clauseSet, new Budget()));
    expect([seed, complete, counted.open, counted.closed]).toEqual([
      seed,
      true,
      BigInt(whole.open),
      BigInt(whole.closed),
    ]);
    // Three visitors take the shares in turn, as threads would.
    const visitors = [0, 1, 2].map(() => new Visitor(clauseSet, calculus));
    const shareAt = (share: number) => finish(visitors[share % 3].share(share, new Budget()));
    const shares = [];
    for (let visited = shareAt(0); visited; visited = shareAt(shares.length)) shares.push(visited);
    expect({ seed, ...shares.reduce(addTallies, emptyTally()) }).toEqual({ seed, ...whole });
    expect(visitors[shares.length % 3].shares).toBe(shares.length);
    if (shares.length > 1) shared++;
  }
  expect(shared).toBeGreaterThan(5);
});

/** Those with a fixed domain, of the above and of random axioms, half of them with data values. */
function clauseSets(count: number): ClauseSet[] {
  const generated = (seed: number) =>
    knowledgeBaseOf(new Generator(seed, { data: seed % 2 === 0, individuals: ['a', 'b'] }).axioms(2, 4));
  return seeds(count)
    .flatMap((seed) => [theta(randomClauses(seed)), theta(generated(seed))])
    .filter(({ caveat }) => !caveat);
}

function smallClauseSets(count: number): ClauseSet[] {
  return clauseSets(count).filter((clauseSet) => {
    const counting = countBranches(clauseSet, new Budget()).next();
    return counting.done && counting.value.steps < 1500n;
  });
}

test('the segments, derived on demand, number every step and line once', () => {
  for (const [i, clauseSet] of smallClauseSets(120).entries()) {
    const { root, trunk } =
      finish(countedTableau(clauseSet, CLAUSE_CALCULI[i % 3], new Budget())) ?? expect.unreachable();
    let [step, line] = [0n, BigInt(trunk.length + 1)];
    const ends = { complete: 0n, close: 0n };
    for (const { start, firstLine, steps } of segmentsOf(root)) {
      expect([i, start, firstLine]).toEqual([i, step, line]);
      for (const { rule } of steps) {
        step++;
        if (rule === 'complete' || rule === 'close') ends[rule]++;
        else line++;
      }
    }
    expect(root.totals).toEqual({ open: ends.complete, closed: ends.close, unexplored: 0n, steps: step });
  }
});

test('a closed tableau passes the checker, and each open branch gives a model', () => {
  const seen = { closed: 0, open: 0 };
  for (const clauseSet of smallClauseSets(200)) {
    const { root, trunk, elements } = finish(paperTableau(clauseSet, 'ke-gamma', new Budget())) ?? expect.unreachable();
    const segments = segmentsOf(root);
    if (root.totals.open === 0n) {
      const plain = JSON.stringify(
        segments.flatMap(({ steps }) => steps),
        (_, value) => (typeof value === 'bigint' ? Number(value) : value),
      );
      expect(checkProof({ clauseSet, elements, trunk, steps: JSON.parse(plain) as Step[] })).toBeUndefined();
      seen.closed++;
    }
    for (const leaf of segments.filter(({ steps }) => steps.at(-1)?.rule === 'complete').slice(0, 5)) {
      const literals: Literal[] = trunk.flatMap((clause) =>
        clause.variables.length === 0 && clause.literals.length === 1 ? clause.literals : [],
      );
      for (let at: Segment | undefined = leaf; at; at = at.parent)
        literals.push(...at.steps.flatMap((step) => ('conclusion' in step ? step.conclusion : [])));
      expect(
        checkModel(modelOfLiterals(literals, clauseSet.predicates, elements).model, clauseSet.source.statements),
      ).toBeUndefined();
      seen.open++;
    }
  }
  expect(Math.min(seen.closed, seen.open)).toBeGreaterThan(20);
});

test('branch answers are the substitutions under which the query lies on an open branch of the plain procedure', () => {
  const queries = [
    '?c(?x)',
    'A(?x) ∧ r(?x, ?y)',
    '¬?c(a) ∧ ?p(?x, a)',
    '?x = ?y ∧ B(?y)',
    '?x ≠ b',
    '¬r(?x, ?x)',
    'C(b)',
  ];
  let answered = 0;
  for (const seed of seeds(200)) {
    const kb = randomClauses(seed);
    const query = parseQuery(queries[seed % queries.length], kb).query ?? expect.unreachable();
    const translated = thetaWithQuery(kb, query);
    const plain = consistency(translated.clauseSet, 300);
    if (!plain) continue;
    const liesOn = ({ facts, sigma }, literal: Literal) =>
      evidentTruth(translated.clauseSet, substitute(literal, sigma)) ??
      facts.some((fact) => literalKey(substitute(fact.literal, sigma)) === literalKey(substitute(literal, sigma)));
    const expected = choices(translated.ranges)
      .filter((binding) =>
        plain.open.some((branch) =>
          translated.conjuncts.every((each) => liesOn(branch, groundConjunct(each, binding))),
        ),
      )
      .map((binding) => JSON.stringify(answerOf(translated, binding)));
    const matched = (open) => {
      const found: AnswerSet = new Map();
      finish(hocqa(translated, open, found, new Budget()));
      return [seed, ...found.keys()];
    };
    // The tuned code leaves branches out, and must still find the same answers in the same order.
    const tuned = [...finish(openBranches(translated, new Budget()))].flatMap(({ open }) => open);
    expect(matched(tuned)).toEqual(matched(plain.open));
    const { answers } = finish(branchAnswers(kb, query, new Budget()));
    expect([seed, answers.map((answer) => JSON.stringify(answer)).sort()]).toEqual([seed, expected.sort()]);
    answered += answers.length;
  }
  expect(answered).toBeGreaterThan(100);
});
