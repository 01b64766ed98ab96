import { counted } from '../logic/counting.ts';
import { repeats } from '../logic/model.ts';
import type { Consistency, Entailment } from '../reasoner/results.ts';
import type { Context } from './context.ts';
import { type Result, Status } from './request.ts';
import { skippedLines } from './wording.ts';

const STATUSES = {
  consistent: Status.done,
  entailed: Status.done,
  inconsistent: Status.no,
  'not-entailed': Status.no,
  unknown: Status.unknown,
};

export function verdictResult(decision: Consistency | Entailment, context: Context): Result {
  const { verdict, reason, checked, internalError } = decision;
  const skipped = decision.skipped.map(({ text, reason, place }) => ({
    text,
    reason,
    file: place.file,
    line: place.line,
  }));
  return {
    status: STATUSES[verdict],
    json: () => ({ verdict, reason, checked, internalError, skipped }),
    text: () => sentenceOf(decision),
    remarks: context.options.json ? [] : skippedLines(decision.skipped, context),
  };
}

function sentenceOf({ verdict, reason, outOfTime, model, core = [] }: Consistency | Entailment): string {
  const size = counted(model?.elements.filter(({ domain }) => domain === 'individual').length ?? 0, 'individual');
  const isEndless = model?.elements.some(({ blocker }) => blocker !== undefined);
  const shape =
    model && repeats(model) ? `that repeats a pattern of ${size}${isEndless ? ' without end' : ''}` : `with ${size}`;
  const proof = `A proof from ${counted(core.length, 'statement')} was found and checked.`;
  switch (verdict) {
    case 'consistent':
      return `Consistent. A model ${shape} was found and checked.`;
    case 'not-entailed':
      return `Not entailed. A countermodel ${shape} was found and checked.`;
    case 'inconsistent':
      return `Inconsistent. ${proof}\nTo see why, run kegamma explain on the same file.`;
    case 'entailed':
      return `Entailed. ${proof}`;
    case 'unknown':
      return `Unknown, because ${reason}.${outOfTime ? ' A longer --timeout may settle it.' : ''}`;
  }
}
