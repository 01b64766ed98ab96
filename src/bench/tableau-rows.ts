import { NAMES } from '../calculi/choice.ts';
import type { ClauseSet } from '../clauses/clause.ts';
import { theta } from '../clauses/theta.ts';
import { inBytes } from '../logic/bytes.ts';
import { counted, grouped } from '../logic/counting.ts';
import { Budget, finish, OUT_OF_MEMORY } from '../logic/task.ts';
import { parseKnowledgeBase } from '../syntax/parse.ts';
import { benchmarkText, manyInstancesText } from '../tableau/paper/benchmark.ts';
import { type Calculus, CLAUSE_CALCULI } from '../tableau/paper/branch.ts';
import { countBranches } from '../tableau/paper/count.ts';
import { Visitor } from '../tableau/paper/visit.ts';
import { BENCHMARK, clausesText, ground, TRANSITIVITY, visitBare } from './floor.ts';
import { type Bench, type Contender, type Figure, type Row, sideBySide, timed } from './measure.ts';
import { kegamma, save } from './programs.ts';

const branches = ({ open, closed }: { open: number | bigint; closed: number | bigint }): string =>
  `${grouped(open)} open, ${grouped(closed)} closed`;

function translate(text: string): ClauseSet {
  const { kb, diagnostics } = parseKnowledgeBase(text);
  if (diagnostics.length > 0) throw new Error(diagnostics[0].message);
  return theta(kb);
}

/** The first run in a process pays for compiling, and would be the median of few runs. Whole processes have own rows. */
async function warmed(bench: Bench, ...contenders: readonly Contender[]): Promise<Figure[]> {
  await sideBySide(1, ...contenders);
  return sideBySide(bench.runs, ...contenders);
}

function visitor({ seconds }: Bench, clauseSet: ClauseSet, calculus: Calculus): Contender {
  return timed(NAMES[calculus], () => {
    const visiting = new Visitor(clauseSet, calculus);
    const visited = finish(visiting.whole(new Budget(seconds)));
    if (!visited.complete) throw new Error(`over ${seconds} s`);
    const note = `at most ${grouped(visited.stored)} formulae on a branch, ${inBytes(visiting.bytes)} allocated`;
    return { result: branches(visited), note };
  });
}

function visitingProcess(bench: Bench, name: string, text: string, ...flags: readonly string[]): Contender {
  const file = save(bench, 'visited.kb', text);
  const { run } = kegamma(bench, ['tableau', file, '--count', '--visit', ...flags], (report) => ({
    result: branches({ open: Number(report.open), closed: Number(report.closed) }),
  }));
  return { name, run };
}

const onPool = (bench: Bench, k: number, workers: number): Contender =>
  visitingProcess(bench, counted(workers, 'worker'), benchmarkText(k), '--workers', String(workers));

/** Other clauses and another order of literals stand beside the benchmark, so that tuning for its shape would show. */
export async function* visitRows(bench: Bench): AsyncGenerator<Row> {
  const works = [
    ['the benchmark, k = 4', [BENCHMARK], 4],
    ['the benchmark with its literals reversed, k = 4', [BENCHMARK.toReversed()], 4],
    ['a transitive role, k = 5', [TRANSITIVITY], 5],
  ] as const;
  for (const [title, clauses, k] of works) {
    const instances = ground(clauses, k);
    const floor = timed('bare loop', () => ({ result: branches(visitBare(instances)) }));
    const engine = visitor(bench, translate(clausesText(clauses, k)), 'ke-gamma');
    const [figure, beside] = await warmed(bench, engine, floor);
    yield { work: `Visit ${title}`, figure, beside, target: { mostRatio: 2 } };
  }
  const [figure] = await sideBySide(bench.runs, onPool(bench, 4, 1));
  yield { work: 'Visit the benchmark, k = 4, whole process', figure, target: { mostMegabytes: 150 } };
}

/**
 * FO-KE and KE, each beside KEγ: in this process for the time of the calculus alone, and as whole processes for the peak
 * memory. The largest size is past what KE may take for its instances.
 */
export async function* calculusRows(bench: Bench): AsyncGenerator<Row> {
  const sizes = bench.long ? [60, 200, 350, 400] : [60, 200];
  const works = [
    ['the benchmark, k = 4', benchmarkText(4)],
    ...sizes.map((k) => [`${k} individuals and a clause of 3 variables`, manyInstancesText(k)]),
  ];
  for (const [title, text] of works) {
    const clauseSet = translate(text);
    const visitors = CLAUSE_CALCULI.map((calculus) => visitor(bench, clauseSet, calculus));
    yield* besideKeGamma(`Visit ${title}`, await warmed(bench, ...visitors));
    const processes = CLAUSE_CALCULI.map((calculus) =>
      visitingProcess(bench, NAMES[calculus], text, '--calculus', calculus, '--workers', '1'),
    );
    yield* besideKeGamma(`Visit ${title}, whole process`, await sideBySide(bench.runs, ...processes));
  }
}

/** That a rival runs out of memory is a finding, and no failure of the benchmark, so it then stands beside KEγ. */
function* besideKeGamma(work: string, [keGamma, ...rivals]: readonly Figure[]): Generator<Row> {
  yield { work, figure: keGamma };
  for (const rival of rivals) {
    const ranOut = 'failure' in rival && rival.failure.includes(OUT_OF_MEMORY);
    yield ranOut ? { work, figure: keGamma, beside: rival } : { work, figure: rival, beside: keGamma };
  }
}

export async function* poolRows(bench: Bench): AsyncGenerator<Row> {
  const k = bench.long ? 5 : 4;
  const [figure, beside] = await sideBySide(bench.runs, onPool(bench, k, 1), onPool(bench, k, 2));
  const target = bench.long ? { leastRatio: 1.6, mostMegabytes: 150 } : undefined;
  yield { work: `Visit the benchmark, k = ${k}, on a pool, whole process`, figure, beside, target };
}

export async function* countRows(bench: Bench): AsyncGenerator<Row> {
  const works = [
    ['the benchmark, k = 5', benchmarkText(5)],
    ['the benchmark, k = 6', benchmarkText(6), { most: 1000 }],
    ['the benchmark, k = 7', benchmarkText(7)],
    ['the benchmark with its literals reversed, k = 6', clausesText([BENCHMARK.toReversed()], 6)],
    ['a transitive role, k = 5', clausesText([TRANSITIVITY], 5)],
  ] as const;
  for (const [title, text, target] of works) {
    const clauseSet = translate(text);
    const counter = timed('cached', () => {
      const counts = finish(countBranches(clauseSet, new Budget(bench.seconds)));
      if (!counts.complete) throw new Error(`over ${bench.seconds} s`);
      return { result: branches(counts) };
    });
    const [figure] = await warmed(bench, counter);
    yield { work: `Count ${title}`, figure, target };
  }
}
