import type { ReactElement } from 'react';
import { counted } from '../../logic/counting.ts';
import type { Verdict } from '../../worker/services/analysis.ts';
import { StatementRemarks } from '../files/StatementRemarks.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Remarks } from '../ui/Remarks.tsx';
import { whyUnknown } from './answer.ts';
import { PaperLogic } from './PaperLogic.tsx';

const MEANINGS = {
  consistent: [
    'The axioms have a model.',
    'A checker that shares no code with the search has evaluated every axiom in that model. If the model repeats without end, it has made sure that each axiom holds in every repetition.',
  ],
  inconsistent: [
    'The axioms have no model: every branch of the tableau closes.',
    'A checker that shares no code with the search has replayed that tableau, rule by rule.',
  ],
} as const;

/** What the verdict means and rests on: the check, what was set aside, and what lies outside the paper's logic. */
export function VerdictDialog({
  verdict,
  onClose,
}: {
  readonly verdict: Verdict;
  readonly onClose: () => void;
}): ReactElement {
  const { skipped, outside } = verdict;
  return (
    <Dialog title="About the verdict" onClose={onClose}>
      <p>
        {verdict.verdict === 'unknown'
          ? whyUnknown(verdict)
          : MEANINGS[verdict.verdict].slice(0, verdict.checked ? 2 : 1).join(' ')}
      </p>
      {verdict.checked && (
        <p className="muted">
          The check takes on trust the reading of your text and the code for data types and built-ins
          {verdict.verdict === 'inconsistent' &&
            ', and θ, which turns the axioms into the clauses that the tableau starts from'}
          .
        </p>
      )}
      {skipped.length > 0 && (
        <>
          <h3>{counted(skipped.length, 'item')} set aside</h3>
          <p>An inconsistency or a consequence found without them still stands. That there is none cannot be known.</p>
          <Remarks label="Set aside" count={skipped.length} remark={(i) => skipped[i]} onGo={onClose} />
        </>
      )}
      {outside && (
        <>
          <h3>
            {outside.length === 0 ? 'Inside ' : `${counted(outside.length, 'axiom')} outside `}
            <PaperLogic />
          </h3>
          <p>
            {outside.length === 0
              ? 'Every axiom that was read is a universal sentence, so the tableau needs no individual beyond those that are named.'
              : 'These call for something that has no name, which the paper’s logic cannot. The δ rule supplies witnesses for them.'}
          </p>
          {outside.length > 0 && <StatementRemarks label="Outside the logic" statements={outside} onGo={onClose} />}
        </>
      )}
    </Dialog>
  );
}
