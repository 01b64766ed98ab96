import { Citations } from '../../explain/citations.ts';
import { checkCoherence } from '../../explain/coherence.ts';
import { explain } from '../../explain/explain.ts';
import type { Fault } from '../../explain/faults.ts';
import { counted } from '../../logic/counting.ts';
import type { Statement } from '../../logic/knowledge-base.ts';
import type { Task } from '../../logic/task.ts';
import { checkConsistency } from '../../reasoner/consistency.ts';
import { namesIn, type Subset } from '../../reasoner/modules.ts';
import type { Context } from '../context.ts';
import { lines, type Result, Status, UsageError } from '../request.ts';
import { verdictResult } from '../verdict.ts';
import { nameOf } from '../wording.ts';

/** `check --coherent`, the gate for CI. Each fault is a `file:line:` message, which editors and CI logs link. */
export function* coherent(context: Context): Task<Result> {
  const { kb, source, budget } = context;
  if (kb.statements.length + kb.skipped.length === 0)
    throw new UsageError(`${source.name}:1:1: the file has no axioms, so there is nothing to check`);
  const citations = new Citations(kb, source.name, context.syntax !== 'kb');
  const message = (headline: string, justification: Subset, isAbout: (statement: Statement) => boolean): string[] => {
    const statements = justification.map((index) => kb.statements[index]);
    const own = statements.filter(({ place }) => (place.file ?? source.name) === source.name);
    const first = own.find(isAbout) ?? own.at(0) ?? statements.find(isAbout) ?? statements[0];
    const at = first ? citations.place(first.place) : `${source.name}:1`;
    return [
      `${at}: error: ${headline}`,
      ...statements.map((each) => `${citations.place(each.place)}: note: ${citations.axiom(each.axiom)}`),
    ];
  };

  const consistency = yield* checkConsistency(kb, budget);
  const plain = verdictResult(consistency, context);
  if (consistency.verdict === 'inconsistent') {
    const [justification = consistency.core ?? []] = (yield* explain(kb, undefined, budget, { repairs: 0 }))
      .justifications;
    const text = lines(message('the ontology is inconsistent', justification, () => true));
    return { ...plain, json: () => ({ ...plain.json(), coherent: false, empty: [], roots: [] }), text: () => text };
  }

  const { coherent, faults, complete, reason } = yield* checkCoherence(kb, budget);
  const roots = faults.filter(({ cause }) => cause === 'root');
  const dependents = new Map<string, number>();
  for (const { name } of faults.flatMap((fault) => fault.roots)) dependents.set(name, (dependents.get(name) ?? 0) + 1);
  const report = ({ name, sort, justification = [] }: Fault): string[] => {
    const count = dependents.get(name) ?? 0;
    const headline = `the ${sort === 'concept' ? 'class' : 'property'} ${citations.name(name)} is empty`;
    return message(headline + (count > 0 ? `, and ${count} more with it` : ''), justification, ({ axiom }) =>
      namesIn(axiom).includes(name),
    );
  };
  const summary = (): string => {
    if (coherent) return 'Coherent. It is consistent, and no class or property is empty.';
    if (coherent === undefined) return `Unknown, because ${reason}. Nothing empty was found.`;
    const classes = faults.filter(({ sort }) => sort === 'concept').length;
    const counts = [
      ...(classes > 0 ? [counted(classes, 'empty class', 'empty classes')] : []),
      ...(classes < faults.length ? [counted(faults.length - classes, 'empty property', 'empty properties')] : []),
    ];
    const more = complete ? '' : ` There may be more, because ${reason}.`;
    return `Incoherent: ${counts.join(' and ')}, from ${counted(roots.length, 'root cause')}.${more}\nFor the reasons and fixes, run kegamma explain on the same file.`;
  };
  const untraced = faults.filter(({ cause }) => cause === 'unknown');
  return {
    status: coherent === undefined ? Status.unknown : coherent ? Status.done : Status.no,
    json: () => ({
      ...plain.json(),
      coherent,
      empty: faults.map(({ name }) => nameOf(context, name)),
      roots: roots.map(({ name, justification = [] }) => ({
        name: nameOf(context, name),
        justification: justification.map((index) => citations.json(kb.statements[index])),
      })),
      complete,
      reason: reason ?? consistency.reason,
    }),
    text: () => lines([...[...roots, ...untraced].flatMap(report), summary()]),
    remarks: plain.remarks,
  };
}
