import type { ReactElement, ReactNode } from 'react';
import type { Opened } from '../../worker/services/tableau.ts';
import { QuestionMenu } from '../answers/QuestionMenu.tsx';
import { useAnalysis } from '../stores/analysis.ts';
import { ANSWERS, type Answer, useAnswer } from '../verdict/answer.ts';
import { AnswerBadge, Question, VerdictNote } from '../verdict/Verdict.tsx';

/** How the tableau on show bears out the answer. It says nothing that the picture does not show. */
function because({ asked, decision }: Answer, { open, unexplored }: Opened): string {
  const words = ANSWERS[asked.kind];
  const negated = asked.kind === 'entailment' || asked.kind === 'validity' ? ' with its negation' : '';
  if (decision?.verdict === words.open && open > 0n)
    return negated ? 'because with its negation a branch stays open' : 'because a branch is open and complete';
  if (decision?.verdict === words.closed && open + unexplored === 0n) return `because${negated} every branch closes`;
  return '';
}

interface HeadlineProps {
  /** The tableau that bears the answer out. */
  readonly opened?: Opened;
  /** Whether to put the question into words even if it is only about consistency. */
  readonly spelt?: boolean;
  /** The steps have not come to the answer yet, and a class is to find it. */
  readonly withheld?: boolean;
  readonly children?: ReactNode;
}

/** The question that was asked, its answer and the reason. */
export function Headline({ opened, spelt, withheld, children }: HeadlineProps): ReactElement {
  const answer = useAnswer();
  const isVacuous =
    useAnalysis(({ verdict, question }) => verdict?.verdict === 'inconsistent' && !question.hasPremises) &&
    answer.asked.axiom;
  const reason = isVacuous ? 'because the knowledge base itself is inconsistent' : opened && because(answer, opened);
  return (
    <>
      <div className="headline">
        <QuestionMenu />
        {(spelt || answer.asked.text) && <Question asked={answer.asked} />}
        {!withheld && <AnswerBadge answer={answer} />}
        <span className="headline-reason muted">{!withheld && reason}</span>
        {children}
      </div>
      <VerdictNote answer={answer} />
    </>
  );
}
