import { existsSync, mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir, totalmem } from 'node:os';
import { join, resolve } from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { agreementRows } from './agreement-rows.ts';
import {
  chebiRows,
  classifyRows,
  clinicalRows,
  galenRows,
  geneOntologyRows,
  ontologyRows,
  readingRows,
} from './classification-rows.ts';
import { explainRows } from './explain-rows.ts';
import { markingRows } from './marking-rows.ts';
import type { Bench, Group } from './measure.ts';
import { pageHierarchyRows } from './page/hierarchy-rows.ts';
import { pageFrameRows, pagePoolRows, pageRows } from './page/rows.ts';
import { MEASURES_MEMORY } from './programs.ts';
import { chainRows, dataRows, puzzleRows } from './reasoner-rows.ts';
import { disagree, HEADING, printRow } from './table.ts';
import { calculusRows, countRows, poolRows, visitRows } from './tableau-rows.ts';

const GROUPS: Readonly<Record<string, Group>> = {
  visit: visitRows,
  calculi: calculusRows,
  count: countRows,
  pool: poolRows,
  go: geneOntologyRows,
  chebi: chebiRows,
  galen: galenRows,
  clinical: clinicalRows,
  classify: classifyRows,
  ontologies: ontologyRows,
  reading: readingRows,
  explain: explainRows,
  data: dataRows,
  chain: chainRows,
  puzzles: puzzleRows,
  agreement: agreementRows,
  marking: markingRows,
  page: pageRows,
  'page-go': pageHierarchyRows,
  frames: pageFrameRows,
  'page-pool': pagePoolRows,
};

function positive(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('It must be a whole number, at least 1.');
  return Number(text);
}

/** npm runs a script in the project's folder, but a path on the command line is meant from where the user stands. */
function existing(path: string): string {
  const found = resolve(process.env.INIT_CWD ?? '.', path);
  if (!existsSync(found)) throw new InvalidArgumentError('There is no such file or folder.');
  return found;
}

function addFiles(path: string, earlier: readonly string[] = []): string[] {
  const found = existing(path);
  if (!statSync(found).isDirectory()) return [...earlier, found];
  const names = readdirSync(found).filter((name) => /\.(owl|owx|ofn|omn|rdf|ttl|obo|xml)$/.test(name));
  return [...earlier, ...names.sort().map((name) => join(found, name))];
}

interface Options {
  readonly only?: readonly string[];
  readonly runs: number;
  readonly timeout: number;
  readonly quick?: boolean;
  readonly dist?: string;
  readonly ontologies?: readonly string[];
  readonly import?: readonly string[];
  readonly syntaxes?: readonly string[];
}

const options = new Command('npm run bench --')
  .description('Prints medians and ratios as a Markdown table. The two sides of a row are run in turn.')
  .addOption(new Option('--only <groups...>', 'the groups of rows to measure').choices(Object.keys(GROUPS)))
  .option('--runs <n>', 'the runs behind each median', positive, 5)
  .option('--timeout <seconds>', 'the limit on one run', positive, 300)
  .option('--quick', 'leave out 10⁶ assertions, take a tenth of the clinical terminology, and k = 4 for the pools')
  .option('--ontologies <paths...>', 'real ontologies, or folders of them', addFiles)
  .option(
    '--import <paths...>',
    'what those ontologies import, which is never fetched',
    (path: string, earlier: readonly string[] = []) => [...earlier, existing(path)],
  )
  .option('--syntaxes <paths...>', 'one ontology as RDF/XML, and then in Functional syntax', addFiles)
  .option('--dist <folder>', 'another build, for the rows that run the command or the page', existing)
  .parse()
  .opts<Options>();

const bench: Bench = {
  runs: options.runs,
  seconds: options.timeout,
  long: !options.quick,
  dist: options.dist ?? join(import.meta.dirname, '../../dist'),
  scratch: mkdtempSync(join(tmpdir(), 'kegamma-bench-')),
  ontologies: options.ontologies ?? [],
  imports: options.import ?? [],
  syntaxes: options.syntaxes ?? [],
};

const machine = `${availableParallelism()} cores of ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB`;
const memory = MEASURES_MEMORY ? 'Memory is the peak resident size.' : 'Memory is not measured: that needs GNU time.';
console.log(`${machine}, Node ${process.version}. Runs behind each median: ${bench.runs}. ${memory}\n\n${HEADING}`);
try {
  for (const name of options.only ?? Object.keys(GROUPS)) {
    for await (const row of GROUPS[name](bench)) {
      console.log(printRow(row));
      // A missed target is a figure to report. A wrong result, or no result, is a failure.
      if (disagree(row) || ('failure' in row.figure && row.figure.name !== 'not measured')) process.exitCode = 1;
    }
  }
} finally {
  rmSync(bench.scratch, { recursive: true });
}
