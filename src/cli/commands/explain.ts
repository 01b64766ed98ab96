import { resolve } from 'node:path';
import { Citations } from '../../explain/citations.ts';
import { type Diagnosis, diagnose, type Finding, leadingFinding } from '../../explain/diagnosis.ts';
import { English } from '../../explain/english.ts';
import { keyOfEmpty } from '../../explain/faults.ts';
import { editsOf } from '../../explain/fixes/edits.ts';
import type { Fix } from '../../explain/fixes/fixes.ts';
import { fixOptionsOf } from '../../explain/fixes/trust.ts';
import { Share } from '../../explain/share.ts';
import { type ReportOptions, reportOn } from '../../figure/fault/report.ts';
import { readAxiom } from '../../library/questions.ts';
import type { Statement } from '../../logic/knowledge-base.ts';
import { printAxiom } from '../../logic/print.ts';
import type { Task } from '../../logic/task.ts';
import { PatchError } from '../../project/edit/edit.ts';
import { normalisePath } from '../../project/paths.ts';
import type { Subset } from '../../reasoner/modules.ts';
import type { Context } from '../context.ts';
import { type Result, Status, UsageError } from '../request.ts';

const MOST_BYTES_TO_PATCH = 8_000_000;
const TIME_FOR_A_PATCH_MS = 2000;

export function* explain(context: Context): Task<Result | Promise<Result>> {
  const { kb, syntax, source, older, options, budget } = context;
  const { all, json, keep = [], must = [], mustNot = [] } = options;
  const format =
    options.format === 'markdown' || options.format === 'html' || options.format === 'svg' ? options.format : 'text';
  const english = new English(kb, options.labels || (syntax !== 'kb' && !kb.foreignLabels), syntax !== 'kb');
  // The shares of the work are shares of the time that reading has left, less some for printing.
  const rest = new Share(budget, (0.92 * (context.deadline - Date.now())) / 1000, true);
  const diagnosis = yield* diagnose(kb, english, rest, {
    ...fixOptionsOf(kb, {
      main: source.name,
      trusted: filesNamed(options.trust, context),
      released: filesNamed(options.release, context),
      keep: ({ place }: Statement) => keep.some((line) => place.line <= line && line <= place.endLine),
      older,
    }),
    question: options.axiom === undefined ? undefined : readAxiom(options.axiom, kb),
    tests: [...must, ...mustNot].map((text, i) => ({ axiom: readAxiom(text, kb), must: i < must.length })),
    extent: all ? 'all' : json ? 'each' : format === 'svg' ? 'first' : 'faults',
  });
  const status = diagnosis.finished ? Status.done : Status.unknown;
  if (!json && (format === 'markdown' || format === 'html')) {
    return patcherFor(context).then((patchOf) => {
      const report = reportOn(kb, diagnosis, english, { format, name: source.name, all, patchOf }) ?? '';
      return { status, json: () => ({}), text: () => report };
    });
  }
  const text = json ? '' : reportOn(kb, diagnosis, english, { format, name: source.name, all });
  if (text !== undefined) return { status, json: () => jsonOf(diagnosis, context), text: () => text };
  const { verdict, reason } = leadingFinding(diagnosis);
  const why =
    verdict === 'entailed'
      ? 'the proof is too large to draw'
      : (reason ?? diagnosis.empties?.doubt ?? 'no fault was found');
  return {
    status: verdict === 'entailed' ? Status.unknown : status,
    json: () => ({}),
    text: () => '',
    remarks: [`There is no picture, because ${why}.`],
  };
}

/** A patch means reading the files again, so a report goes without where they are large or the time is up. */
async function patcherFor({ kb, source, imports, deadline }: Context): Promise<ReportOptions['patchOf']> {
  const sources = [source, ...imports];
  const hasTime = (): boolean => Date.now() + TIME_FOR_A_PATCH_MS < deadline;
  if (!hasTime() || sources.reduce((sum, { content }) => sum + content.length, 0) > MOST_BYTES_TO_PATCH)
    return undefined;
  const patch = await (await import('../../project/edit/patch.ts')).preparePatch(sources);
  return (fix) => {
    try {
      return hasTime() ? patch(editsOf(kb, fix), { verify: false }).diff : undefined;
    } catch (error) {
      if (error instanceof PatchError) return undefined;
      throw error;
    }
  };
}

/** A file is named by its path, or by the end of it. */
function filesNamed(names: readonly string[] = [], { source, imports }: Context): string[] {
  const files = [source, ...imports].map(({ name }) => name);
  const pathOf = (name: string): string => normalisePath(name.replaceAll('\\', '/'));
  return names.flatMap((name) => {
    const exact = files.filter((file) => pathOf(resolve(file)) === pathOf(resolve(name)));
    const found = exact.length > 0 ? exact : files.filter((file) => pathOf(file).endsWith(`/${pathOf(name)}`));
    if (found.length === 0) throw new UsageError(`${name} is not among the files that were read: ${files.join(', ')}`);
    return found;
  });
}

function jsonOf(diagnosis: Diagnosis, context: Context): object {
  const { kb } = context;
  const { main, empties, tests } = diagnosis;
  const citations = new Citations(kb, context.source.name, context.syntax !== 'kb');
  const cite = (subset: Subset): object[] =>
    subset.map((index) => {
      const { axiom, place } = kb.statements[index];
      return { line: place.line, text: printAxiom(axiom, kb), file: place.file };
    });
  const fixOf = ({ remove, add, why, how }: Fix): object => ({
    remove: remove.map((index) => citations.json(kb.statements[index])),
    add: add.map((axiom) => citations.axiom(axiom)),
    how,
    why,
  });
  /** A repair that leaves something set aside in place is not known to work, so it is listed apart. */
  const findingOf = (found: Finding): object => {
    const { question, verdict, skipped, complete, reason, hints, fixes, whyNot } = found;
    const asConsistency = { entailed: 'inconsistent', 'not-entailed': 'consistent', unknown: 'unknown' };
    return {
      verdict: question ? verdict : asConsistency[verdict],
      justifications: found.justifications.map(cite),
      repairs: skipped.length === 0 ? found.repairs.map(cite) : [],
      complete,
      reason,
      ...(skipped.length > 0 && { provisionalRepairs: found.repairs.map(cite) }),
      ...(found.unshrunk.length > 0 && { unshrunk: found.unshrunk.map(cite) }),
      hints: hints.map(({ kind, title, text }) => ({ kind, title, text })),
      skipped: skipped.map(({ text, reason }) => ({ text, reason })),
      fixes: fixes?.fixes.map(fixOf),
      question: fixes?.question && citations.axiom(fixes.question),
      opposite: whyNot?.opposite && citations.axiom(whyNot.opposite),
      suggestions: found.suggestions?.map(({ axiom }) => citations.axiom(axiom)),
    };
  };
  const likeliest = leadingFinding(diagnosis).fixes?.fixes[0];
  return {
    ...findingOf(main),
    likeliest: likeliest && fixOf(likeliest),
    empty: empties?.faults.map((fault) => {
      const { name, sort, cause, roots, justification } = fault;
      const found = empties.findings.get(keyOfEmpty(fault));
      const unexamined = {
        verdict: 'entailed',
        justifications: justification ? [cite(justification)] : [],
        repairs: [],
        complete: false,
        hints: [],
        skipped: [],
      };
      return { name, sort, cause, roots: roots.map((root) => root.name), ...(found ? findingOf(found) : unexamined) };
    }),
    faults: empties?.groups.map(({ shared, roots, size }) => ({
      shared: shared.map((index) => citations.json(kb.statements[index])),
      roots: roots.map(({ name }) => name),
      size,
    })),
    ...(tests.length > 0 && {
      tests: tests.map(({ axiom, must, passes }) => ({ text: citations.axiom(axiom), must, passes })),
    }),
  };
}
