import type { Answer, Mark, Posed } from '../../course/posed.ts';
import type { Asked } from '../verdict/answer.ts';

export interface AnswerProps {
  readonly posed: Posed;
  readonly answer: Partial<Answer>;
  readonly change: (change: Partial<Answer>) => void;
  /** Present when a teacher looks at the work, which then cannot be changed. */
  readonly mark?: Mark;
}

export function askedIn({ question, text, problem, isConcept }: Posed): Asked {
  if (question)
    return {
      kind: isConcept ? 'satisfiability' : text ? 'entailment' : 'validity',
      text: question,
      axiom: problem.question,
    };
  return { kind: problem.kb.sheet?.concept ? 'satisfiability' : 'consistency' };
}
