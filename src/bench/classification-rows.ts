/**
 * Konclude must be given one file with no imports, in a syntax that it reads. So each ontology is first written out in
 * Functional syntax, and both programs are timed on that, as whole processes.
 */
import { existsSync } from 'node:fs';
import { basename, sep } from 'node:path';
import { counted, grouped } from '../logic/counting.ts';
import { clinicalTerminology } from './clinical.ts';
import { type Bench, type Contender, messageOf, type Row, sideBySide, type Target } from './measure.ts';
import { kegamma, konclude, runKegamma, save } from './programs.ts';

/** Where Debian's `emboss-data` and `konclude` put them. */
export const GENE_ONTOLOGY = '/usr/share/EMBOSS/data/OBO/go.obo';
const CHEBI = '/usr/share/EMBOSS/data/OBO/chebi.obo';
const GALEN = '/usr/share/doc/konclude/examples/Tests/galen.owl.xml';
/** Below this, a run of Konclude is mostly its start. */
const SUBSTANTIAL_MS = 300;

/** The goals that single ontologies have, by the names of their files. */
const TARGETS: readonly (readonly [RegExp, Target])[] = [
  [/^pizza/i, { mostRatio: 2.5 }],
  [/^galen/i, { mostRatio: 2 }],
];

/**
 * The ontology with its imports merged in, from the folders on offer that it lies in or else from all. Both programs
 * do without an import that is not there, and without SWRL rules, which Konclude cannot parse.
 */
export function asFunctional(bench: Bench, path: string): string {
  if (!existsSync(path)) throw new Error(`there is no ${path}`);
  const around = bench.imports.filter((folder) => path.startsWith(folder + sep));
  const convert = (flags: readonly string[]): string => {
    const { text = '' } = runKegamma(bench, ['convert', path, '--to', 'ofn', ...flags]).report;
    if (/^\s*Import\(/m.test(text)) throw new Error('its copy still has an import');
    return save(bench, 'ontology.ofn', text.replace(/^DLSafeRule\(.*\n/gm, ''));
  };
  try {
    return convert([]);
  } catch {
    const supplied = (around.length > 0 ? around : bench.imports).flatMap((each) => ['--import', each]);
    return convert([...supplied, '--ignore-missing-imports']);
  }
}

async function* rowsOn(bench: Bench, path: string, rows: (file: string) => AsyncGenerator<Row>): AsyncGenerator<Row> {
  let file: string;
  try {
    file = asFunctional(bench, path);
  } catch (error) {
    yield {
      work: basename(path),
      figure: { name: existsSync(path) ? 'not converted' : 'not measured', failure: messageOf(error) },
    };
    return;
  }
  yield* rows(file);
}

async function* classification(
  bench: Bench,
  title: string,
  file: string,
  target?: Target,
  flags: readonly string[] = [],
): AsyncGenerator<Row> {
  const ours = kegamma(bench, ['classify', file, ...flags], ({ unsatisfiable = [], subsumptions = [] }) => ({
    note: `${counted(subsumptions.length, 'pair')}, ${counted(unsatisfiable.length, 'empty class', 'empty classes')}`,
  }));
  const [figure, beside] = await sideBySide(bench.runs, ours, konclude(bench, 'classification', file));
  yield { work: ['Classification of', title, ...flags].join(' '), figure, beside, target };
}

const installed =
  (path: string, title: string, target?: Target) =>
  (bench: Bench): AsyncGenerator<Row> =>
    rowsOn(bench, path, (file) => classification(bench, title, file, target));

export const geneOntologyRows = installed(GENE_ONTOLOGY, 'the Gene Ontology', { mostRatio: 0.8, mostMegabytes: 600 });
export const chebiRows = installed(CHEBI, 'ChEBI');
export const galenRows = installed(GALEN, 'GALEN', { mostRatio: 2 });

export function clinicalRows(bench: Bench): AsyncGenerator<Row> {
  const classes = bench.long ? 350_000 : 35_000;
  const file = save(bench, 'clinical.ofn', clinicalTerminology(classes));
  const target = bench.long ? { mostRatio: 1, mostMegabytes: 2000 } : undefined;
  return classification(bench, `${grouped(classes)} classes shaped like SNOMED CT`, file, target, ['--direct']);
}

const NONE_GIVEN: Row = { work: 'Real ontologies', figure: { name: 'not measured', failure: 'give --ontologies' } };

/** Each ontology given, and then the geometric mean over those on which Konclude has real work to do, and ends. */
export async function* classifyRows(bench: Bench): AsyncGenerator<Row> {
  if (bench.ontologies.length === 0) yield NONE_GIVEN;
  const substantial: Row[] = [];
  for (const path of bench.ontologies) {
    const target = TARGETS.find(([name]) => name.test(basename(path)))?.[1];
    for await (const row of rowsOn(bench, path, (file) => classification(bench, basename(path), file, target))) {
      if (row.beside && 'value' in row.beside && row.beside.value > SUBSTANTIAL_MS) substantial.push(row);
      yield row;
    }
  }
  if (substantial.length > 0) yield geometricMean(substantial);
}

/** A row with no figure of ours leaves the mean without one: leaving it out would flatter the rest. */
export function geometricMean(rows: readonly Row[]): Row {
  const mean = (name: string, side: 'figure' | 'beside'): Row['figure'] => {
    const values = rows.flatMap((row) => (row[side] && 'value' in row[side] ? row[side].value : []));
    if (values.length < rows.length) return { name, failure: 'not all were classified' };
    return { name, value: Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length) };
  };
  return {
    work: `Geometric mean of the ${grouped(rows.length)} on which Konclude needs over ${SUBSTANTIAL_MS} ms`,
    figure: mean('kegamma', 'figure'),
    beside: mean('Konclude', 'beside'),
    target: { mostRatio: 2 },
  };
}

export async function* ontologyRows(bench: Bench): AsyncGenerator<Row> {
  if (bench.ontologies.length === 0) yield NONE_GIVEN;
  for (const path of bench.ontologies) {
    yield* rowsOn(bench, path, async function* (file) {
      const name = basename(path);
      const [check, beside] = await sideBySide(
        bench.runs,
        kegamma(bench, ['check', file]),
        konclude(bench, 'consistency', file),
      );
      yield { work: `Consistency of ${name}`, figure: check, beside, target: { mostRatio: 4 } };
      const explain = kegamma(bench, ['explain', file], (report) => ({
        note: counted(
          [report, ...(report.empty ?? [])].flatMap((each) => each.justifications ?? []).length,
          'justification',
        ),
      }));
      const [figure] = await sideBySide(bench.runs, explain);
      yield { work: `Finding and explaining the faults of ${name}`, figure };
    });
  }
}

/** The same ontology in two syntaxes, as another tool wrote them, so that both have all the annotations. */
export async function* readingRows(bench: Bench): AsyncGenerator<Row> {
  if (bench.syntaxes.length !== 2) {
    yield { work: 'Reading two syntaxes', figure: { name: 'not measured', failure: 'give two files to --syntaxes' } };
    return;
  }
  const reading = (path: string): Contender => ({ ...kegamma(bench, ['check', path]), name: basename(path) });
  const [figure, beside] = await sideBySide(bench.runs, ...bench.syntaxes.map(reading));
  yield { work: 'Read and check one ontology in two syntaxes', figure, beside, target: { mostRatio: 1.5 } };
}
