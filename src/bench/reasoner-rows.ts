import { counted, grouped } from '../logic/counting.ts';
import { type Bench, type Row, sideBySide, type Target } from './measure.ts';
import { chain, firm, type Generated } from './ontologies.ts';
import { clingo, kegamma, konclude, save } from './programs.ts';
import { asKb, asProgram, type Cnf, GRID, pigeonhole, random3Sat, sudoku, sudokuInDl } from './puzzles.ts';

async function* generatedRows(bench: Bench, title: string, data: Generated, target?: Target): AsyncGenerator<Row> {
  const file = save(bench, 'generated.ofn', data.text);
  const [check, query, beside] = await sideBySide(
    bench.runs,
    kegamma(bench, ['check', file]),
    kegamma(bench, ['query', file, data.query, '--answers', 'certain'], ({ answers = [] }) => {
      if (answers.length !== data.answers) throw new Error(`WRONG: ${answers.length} answers of ${data.answers}`);
      return { note: counted(answers.length, 'answer') };
    }),
    konclude(bench, 'consistency', file),
  );
  yield { work: `Consistency of ${title}`, figure: check, beside, target };
  yield { work: `A certain query on ${title}, beside a consistency check`, figure: query, beside, target };
}

export async function* dataRows(bench: Bench): AsyncGenerator<Row> {
  for (const size of bench.long ? [1e4, 1e5, 1e6] : [1e4, 1e5]) {
    yield* generatedRows(bench, `${grouped(size)} assertions`, firm(size), size === 1e5 ? { mostRatio: 2 } : undefined);
  }
}

export async function* chainRows(bench: Bench): AsyncGenerator<Row> {
  for (const size of [1e3, 1e4, 1e5])
    yield* generatedRows(bench, `a transitive chain of ${grouped(size)}`, chain(size));
}

export async function* puzzleRows(bench: Bench): AsyncGenerator<Row> {
  const satRow = (atoms: number, seed: number): [string, Cnf] => [
    `Random 3-SAT, ${atoms} atoms, seed ${seed}`,
    random3Sat(atoms, seed),
  ];
  const works: [title: string, cnf: Cnf, text?: string][] = [
    ['8 pigeons in 7 holes', pigeonhole(7)],
    ['9 pigeons in 8 holes', pigeonhole(8)],
    // Seeds 4 and 6 are the first that have no model, and so cannot be won by local search.
    ...[1, 2, 3, 4, 6].map((seed) => satRow(200, seed)),
    ['Sudoku, as clauses', sudoku(GRID)],
    ['Sudoku, with number restrictions, beside the clauses', sudoku(GRID), sudokuInDl(GRID)],
  ];
  if (bench.long) works.push(['10 pigeons in 9 holes', pigeonhole(9)], satRow(250, 1), satRow(250, 2));
  for (const [work, cnf, text = asKb(cnf)] of works) {
    const [figure, beside] = await sideBySide(
      bench.runs,
      kegamma(bench, ['check', save(bench, 'puzzle.kb', text)]),
      clingo(bench, save(bench, 'puzzle.lp', asProgram(cnf))),
    );
    yield { work, figure, beside, target: work.startsWith('Sudoku') ? undefined : { mostRatio: 4 } };
  }
}
