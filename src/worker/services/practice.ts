import type { Problem } from '../../calculi/calculus.ts';
import type { Choice } from '../../calculi/choice.ts';
import { LARGEST } from '../../calculi/input.ts';
import { MOST_MOVES } from '../../calculi/play/record.ts';
import { whyDomainGrows } from '../../clauses/domain.ts';
import type { Task } from '../../logic/task.ts';
import type { Job } from '../job.ts';
import { namesWitness, paperOutline } from '../tableaux.ts';
import { clausesFor, problemFor } from '../trunk.ts';

export interface Exercise {
  readonly problem: Problem;
  /** The strategies under which Explore shows KEγ in the paper's order, if a student could finish that tableau. */
  readonly inPaperOrder: readonly Choice['strategy'][];
}

/** What to practise on, or why the input is too large even to be sent to the page. */
export function* exercise({ budget }: Job, text: string, question: string | undefined): Task<Exercise | string> {
  const problem = problemFor({ text, question });
  if (problem.kb.statements.length > LARGEST.trunk) return `it has more than ${LARGEST.trunk} axioms`;
  const { clauseSet } = clausesFor({ text, question });
  const paper = whyDomainGrows(clauseSet) ?? (yield* paperOutline(clauseSet, 'ke-gamma', 'auto', budget));
  // Explore may run out of time on a large tableau, and show the reasoner's. Practise must then accept that one's branch.
  if (typeof paper === 'string' || paper.root.totals.steps > MOST_MOVES) return { problem, inPaperOrder: [] };
  return { problem, inPaperOrder: namesWitness(clauseSet) ? ['paper', 'small'] : ['paper', 'small', 'auto'] };
}
