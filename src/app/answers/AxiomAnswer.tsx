import type { ReactElement } from 'react';
import type { Axiom } from '../../logic/axioms.ts';
import { askWhy } from '../debugger/ask.ts';
import { useAnalysis } from '../stores/analysis.ts';
import { Button } from '../ui/Button.tsx';
import { useEntailment, whyUnknown } from '../verdict/answer.ts';
import { TryLonger } from '../verdict/TryLonger.tsx';
import { Badge } from '../verdict/Verdict.tsx';

const MEANINGS = {
  entailed: 'It holds in every model: with its negation added, every branch of the tableau closes.',
  'not-entailed': 'With its negation added a branch stays open, and that branch is a countermodel.',
} as const;

/** Whether the axiom in the query box follows. */
export function AxiomAnswer({
  axiom,
  hasPremises,
}: {
  readonly axiom: Axiom;
  readonly hasPremises: boolean;
}): ReactElement {
  const { decision, seconds, tryLonger } = useEntailment();
  const inconsistent = useAnalysis((analysis) => analysis.verdict?.verdict === 'inconsistent');
  return (
    <>
      <div className="toolbar" role="status" data-testid="entailment">
        <Badge decision={decision} />
        {decision && decision.verdict !== 'unknown' && !hasPremises && (
          <Button small onClick={() => askWhy([axiom])}>
            {decision.verdict === 'entailed' ? 'Why?' : 'Why not?'}
          </Button>
        )}
        {decision?.outOfTime && <TryLonger after={seconds} onTry={tryLonger} />}
      </div>
      {decision && (
        <p className="muted">{decision.verdict === 'unknown' ? whyUnknown(decision) : MEANINGS[decision.verdict]}</p>
      )}
      {inconsistent && !hasPremises && (
        <p className="callout warning">The knowledge base is inconsistent, so everything follows from it.</p>
      )}
    </>
  );
}
