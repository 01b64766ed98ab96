/** A closed tableau as an argument: a diagram, one sentence for each of its steps, and the order of its axioms. */
import { QUESTION } from '../../clauses/clause.ts';
import type { Derivation } from '../../clauses/derivation.ts';
import { type Argument, type Citation, type DiagramNode, isChip, type Sentence } from '../diagram.ts';
import type { English } from '../english.ts';
import type { Claims } from './claims.ts';
import { Drawer } from './draw.ts';
import { refutationOf } from './forward.ts';
import { instancesOf } from './instances.ts';
import type { Draft } from './sketch.ts';

const MOST_NODES = 250;

/** Its `order` cites the statements of the proof's own knowledge base. Undefined if it is too large to follow. */
export function argumentOf(proof: Derivation, english: English): Argument | undefined {
  const refutation = refutationOf(instancesOf(proof));
  if (!refutation) return undefined;
  const drawer = new Drawer(proof, english);
  drawer.draw(refutation);
  const { nodes: drafts, frames } = drawer.sketch;
  if (drafts.length > MOST_NODES) return undefined;

  const { statements } = proof.clauseSet.source;
  const order = orderOf(drafts, statements.length);
  const numbersOf = (draft: Draft): number[] =>
    draft.statements
      .flatMap((cited) => order.findIndex(({ statement }) => statement === cited) + 1 || [])
      .sort((a, b) => a - b);
  const readingOf = (draft: Draft): string | undefined => {
    const axiom = statements[draft.statements.findLast((statement) => statement !== QUESTION) ?? QUESTION]?.axiom;
    return axiom && (english.axiom(axiom) ?? english.notation(axiom));
  };

  const steps: Sentence[] = [];
  const stepOf = new Map<Draft, number>();
  let previous: string | undefined;
  for (const draft of drafts) {
    const reading = readingOf(draft);
    // A long definition is read out once, however many steps in a row use it.
    const isRepeated = draft.kind === 'inference' && reading !== undefined && reading === previous;
    const told = isRepeated ? again(draft, drawer.claims) : tell(draft, reading, drawer.claims, steps.length === 0);
    if (told) {
      steps.push({ ...told, depth: draft.within.length, axioms: numbersOf(draft) });
      previous = reading;
    }
    // The name of an individual appears with the first step that speaks of it.
    const isWaiting = draft.kind === 'subject' && !told;
    stepOf.set(
      draft,
      (draft.kind === 'fact' ? stepOf.get(draft.premises[0]) : undefined) ?? steps.length - Number(!isWaiting),
    );
  }
  const nodes = drafts.map(
    (draft): DiagramNode => ({
      kind: draft.kind,
      text: draft.text,
      frame: isChip(draft) ? draft.frame : sharedFrame(draft, drafts),
      premises: draft.premises.map((premise) => drafts.indexOf(premise)),
      axioms: numbersOf(draft),
      step: Math.min(
        steps.length - 1,
        ...[draft, ...(draft.kind === 'subject' ? draft.premises : [])].map((each) => stepOf.get(each) ?? 0),
      ),
    }),
  );
  return { frames, nodes, steps, order };
}

/** An inference stands inside a frame if it leads from there to there, and a clash if all its premises do. */
function sharedFrame(draft: Draft, drafts: readonly Draft[]): number | undefined {
  const results =
    draft.kind === 'inference' ? drafts.filter(({ premises }) => premises.includes(draft)) : draft.premises;
  const [frame, ...others] = new Set(results.map((each) => each.frame));
  return others.length === 0 && draft.premises.some((premise) => premise.frame === frame) ? frame : undefined;
}

function orderOf(drafts: readonly Draft[], count: number): Citation[] {
  const depths = new Map<Draft, number>();
  const cited = new Map<number, number>();
  const isSubclassStep = (draft?: Draft): boolean => draft?.text === '' && draft.premises.length === 1;
  for (const draft of drafts) {
    const above = Math.max(0, ...draft.premises.map((premise) => depths.get(premise) ?? 0));
    // A chain of subclasses is indented once, or it would run off the page.
    const goesOn = above > 1 && isSubclassStep(draft) && isSubclassStep(draft.premises[0].premises[0]);
    const depth = draft.kind !== 'inference' ? 0 : above - Number(goesOn);
    const fresh = draft.statements.filter((statement) => statement !== QUESTION && !cited.has(statement));
    for (const statement of fresh) cited.set(statement, Math.min(depth, ([...cited.values()].at(-1) ?? -1) + 1));
    depths.set(draft, isChip(draft) || draft.statements.length === 0 ? above : depth + 1);
  }
  // A statement may be needed only for a value that it writes.
  for (let statement = 0; statement < count; statement++) if (!cited.has(statement)) cited.set(statement, 0);
  return [...cited].map(([statement, depth]) => ({ statement, depth }));
}

const capitalised = (text: string): string =>
  text.replace(/^(it|the|there) /, (word) => word[0].toUpperCase() + word.slice(1));

const again = ({ remark, literals }: Draft, claims: Claims): Pick<Sentence, 'kind' | 'text'> => ({
  kind: 'inference',
  text: `By the same axiom, ${remark ?? claims.list(literals)}.`,
});

function tell(
  draft: Draft,
  reading: string | undefined,
  claims: Claims,
  isFirst: boolean,
): Pick<Sentence, 'kind' | 'text'> | undefined {
  const { kind, literals, premises, statements } = draft;
  const said = draft.remark ?? claims.list(literals);
  const known = claims.list(premises.flatMap((premise) => premise.literals));
  switch (kind) {
    case 'subject':
      if (literals.length === 0) return undefined;
      return {
        kind: 'supposition',
        text: isFirst ? `Suppose that ${said.replace(/^it /, 'something ')}.` : `Suppose also that ${said}.`,
      };
    case 'case':
      return { kind: 'supposition', text: `Case ${draft.within.join('.')}: ${said}.` };
    case 'inference':
      if (!reading) {
        if (said === known) return undefined;
        if (draft.text.startsWith('any ') && draft.remark) return { kind: 'supposition', text: said };
        const isSupposed = statements.length > 0;
        return { kind: isSupposed ? 'supposition' : kind, text: `${isSupposed ? 'Suppose that' : 'So'} ${said}.` };
      }
      if (reading === said) return { kind, text: `${capitalised(reading)}.` };
      if (/^it (?!is an? )/.test(said) && reading.startsWith('Every') && reading.endsWith(said.slice(2)))
        return { kind, text: `${reading}, so this one ${said.startsWith('it is') ? 'is' : 'does'}.` };
      return { kind, text: `${capitalised(reading)}, so ${said}.` };
    case 'clash': {
      const facts = `But ${[known, draft.remark].filter(Boolean).join(', and ') || 'that cannot be'}`;
      return { kind, text: `${reading ? `${capitalised(reading)}. ` : ''}${facts}: a contradiction.` };
    }
    case 'goal':
      return { kind, text: `So ${known || 'it holds'}, as claimed.` };
    default:
      return undefined;
  }
}
