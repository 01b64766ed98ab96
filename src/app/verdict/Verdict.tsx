import './verdict.css';
import { Check, CircleHelp, History, LoaderCircle, type LucideIcon, ShieldCheck, TriangleAlert, X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Summary } from '../../worker/services/analysis.ts';
import { useAnalysis } from '../stores/analysis.ts';
import { openDialog } from '../stores/view.ts';
import { Button } from '../ui/Button.tsx';
import { type Answer, type Asked, inWords, useConsistency, useSteady, whyUnknown } from './answer.ts';
import { TryLonger } from './TryLonger.tsx';

const LOOKS: Readonly<Record<string, readonly [word: string, tone: string, icon: LucideIcon]>> = {
  consistent: ['Consistent', 'yes', Check],
  inconsistent: ['Inconsistent', 'no', X],
  entailed: ['Follows', 'yes', Check],
  'not-entailed': ['Does not follow', 'no', X],
  valid: ['Valid', 'yes', Check],
  'not-valid': ['Not valid', 'no', X],
  satisfiable: ['Satisfiable', 'yes', Check],
  unsatisfiable: ['Unsatisfiable', 'no', X],
  unknown: ['Unknown', 'unknown', CircleHelp],
  failed: ['Internal error', 'unknown', TriangleAlert],
  pending: ['Checking…', 'pending', LoaderCircle],
};

/** A verdict in a word, a colour and an icon, with a shield if the independent checker accepted it. */
export function Badge({ decision }: { readonly decision?: Summary<string> }): ReactElement {
  const [word, tone, Icon] = LOOKS[decision?.internalError ? 'failed' : (decision?.verdict ?? 'pending')];
  return (
    <span className={`badge ${tone}`}>
      <Icon size={15} strokeWidth={2.6} aria-hidden />
      {word}
      {decision?.checked && (
        <small title="An independent checker has confirmed this">
          {' '}
          <ShieldCheck size={13} aria-hidden />
          checked
        </small>
      )}
    </span>
  );
}

/** The debugger is loaded on demand, since the first tableau needs none of it. */
const explainInconsistency = async (): Promise<void> => (await import('../debugger/ask.ts')).askWhy(undefined);

export function Question({ asked }: { readonly asked: Asked }): ReactElement {
  const [before, after] = inWords(asked);
  return (
    <span className="question" title={asked.text}>
      {before}
      {asked.text && <span className="math">{asked.text}</span>}
      {after}
    </span>
  );
}

/** The answer to the question that was asked. */
export function AnswerBadge({ answer: { asked, decision } }: { readonly answer: Answer }): ReactElement {
  const verdict = useAnalysis((analysis) => analysis.verdict);
  const outOfDate = useAnalysis((analysis) => analysis.outOfDate);
  const nothing = useAnalysis(({ good, halted, outOfDate }) => !good && (outOfDate || halted !== undefined));
  const badge = <Badge decision={decision} />;
  const isExplained = !asked.axiom && verdict?.verdict === decision?.verdict;
  return (
    <div className="verdict">
      <span data-testid="verdict" role="status">
        {nothing && <span className="badge pending">No verdict</span>}
        {!nothing && !isExplained && badge}
        {!nothing && isExplained && (
          <button
            type="button"
            title="What this verdict rests on"
            disabled={!verdict}
            onClick={() => verdict && openDialog({ kind: 'verdict', verdict })}
          >
            {badge}
          </button>
        )}
        {outOfDate && !nothing && (
          <span className="badge unknown" title="This is about the last text that had no error">
            <History size={15} aria-hidden />
            Out of date
          </span>
        )}
      </span>
      {isExplained && verdict?.verdict === 'inconsistent' && !outOfDate && (
        <Button small onClick={explainInconsistency}>
          Why?
        </Button>
      )}
    </div>
  );
}

/** Whether the knowledge base is consistent, whatever else is asked. */
export function VerdictBadge(): ReactElement {
  return <AnswerBadge answer={useSteady(useConsistency())} />;
}

/** Says why there is no answer, when there is none. */
export function VerdictNote({
  answer: { decision, seconds, tryLonger },
}: {
  readonly answer: Answer;
}): ReactElement | null {
  const verdict = useAnalysis((analysis) => analysis.verdict);
  if (decision?.verdict !== 'unknown') return null;
  return (
    <div className={`verdict-note callout ${decision.internalError ? 'error' : 'warning'}`}>
      <span>{whyUnknown(decision)}</span>
      {decision.outOfTime && <TryLonger after={seconds} onTry={tryLonger} />}
      {verdict && verdict.skipped.length > 0 && (
        <Button small onClick={() => openDialog({ kind: 'verdict', verdict })}>
          Show what was set aside
        </Button>
      )}
    </div>
  );
}
