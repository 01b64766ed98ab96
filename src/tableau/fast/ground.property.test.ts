import { expect, it } from 'vitest';
import { asKb, pigeonhole, random3Sat } from '../../bench/puzzles.ts';
import { theta } from '../../clauses/theta.ts';
import { Budget } from '../../logic/task.ts';
import { checkModel, checkProof } from '../../proof/index.ts';
import { parseKnowledgeBase } from '../../syntax/parse.ts';
import { Random, seeds } from '../../testing/random.ts';
import { MainLoop } from './main-loop.ts';

/** Davis, Putnam, Logemann and Loveland, on the shortest clause. */
function isSatisfiable(cnf) {
  if (cnf.length === 0) return true;
  const shortest = cnf.reduce((a, b) => (b.length < a.length ? b : a));
  if (shortest.length === 0) return false;
  const given = (n) => cnf.filter((clause) => !clause.includes(n)).map((clause) => clause.filter((m) => m !== -n));
  return isSatisfiable(given(shortest[0])) || (shortest.length > 1 && isSatisfiable(given(-shortest[0])));
}

function solve(text) {
  const { kb } = parseKnowledgeBase(text);
  const solver = new MainLoop(theta(kb), 'reuse', new Budget());
  solver.pursue({});
  const status = solver.run(Infinity);
  if (status === 'open') expect(checkModel(solver.model(), kb.statements)).toBeUndefined();
  else {
    expect(checkProof(solver.proof())).toBeUndefined();
    expect(checkProof(solver.derivation('closed', true))).toBeUndefined();
  }
  return { solver, status };
}

it('finds a checked model, or a checked proof whose statements plain backtracking finds unsatisfiable', () => {
  const statuses = new Set();
  for (const seed of seeds(24)) {
    const random = new Random(seed);
    const cnf = random3Sat(40 + random.below(20), seed).map((clause) =>
      random.chance(2) ? clause.slice(0, 1 + random.below(2)) : clause,
    );
    const { solver, status } = solve(asKb(cnf));
    statuses.add(status);
    if (status === 'closed') expect(isSatisfiable(solver.core().map((i) => cnf[i])), `seed ${seed}`).toBe(false);
  }
  expect(statuses.size).toBe(2);
});

it('keeps its proof whole after it has forgotten lemmas', () => {
  const { solver, status } = solve(asKb(pigeonhole(7)));
  expect(status).toBe('closed');
  expect(solver.lemmas.all.length).toBeGreaterThan(2000);
});

it('finds by local search a model that learning takes thousands of clashes to reach', () => {
  const { solver, status } = solve(asKb(random3Sat(500, 1).slice(0, 2000)));
  expect(status).toBe('open');
  expect(solver.lemmas.all.length).toBeLessThan(500);
});

it('does not trust local search, whose model the quantified clauses may refute', () => {
  const facts = asKb(random3Sat(120, 1).slice(0, 490)).replace(/p(\d+)/g, 'A(a$1)');
  const pairs = Array.from({ length: 12 }, (_, i) => `r(a${i + 1}, a${i + 31})`).join('\n');
  const asClauses = Array.from({ length: 12 }, (_, i) => [-(i + 1), -(i + 31)]);
  const { status } = solve(`${facts}\n${pairs}\nA ⊑ ∀r.¬A`);
  expect(status).toBe(solve(asKb([...random3Sat(120, 1).slice(0, 490), ...asClauses])).status);
});
