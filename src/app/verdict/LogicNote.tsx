import type { ReactElement } from 'react';
import { grouped } from '../../logic/counting.ts';
import { useAnalysis } from '../stores/analysis.ts';
import { openDialog } from '../stores/view.ts';
import { useIsOnClauses } from '../tree/choice.ts';
import { PaperLogic } from './PaperLogic.tsx';

/** Whether the text lies inside the paper's logic, and whether any of it was set aside. */
export function LogicNote(): ReactElement | null {
  const verdict = useAnalysis((analysis) => analysis.verdict);
  const isOnClauses = useIsOnClauses();
  if (!verdict?.outside || (!isOnClauses && verdict.skipped.length === 0)) return null;
  const { outside, skipped } = verdict;
  return (
    <>
      {' · '}
      <button type="button" className="link logic-note" onClick={() => openDialog({ kind: 'verdict', verdict })}>
        {isOnClauses && (
          <>
            {outside.length === 0 ? 'inside' : `${grouped(outside.length)} outside`} <PaperLogic />
          </>
        )}
        {skipped.length > 0 && `${isOnClauses ? ', ' : ''}${grouped(skipped.length)} set aside`}
      </button>
    </>
  );
}
