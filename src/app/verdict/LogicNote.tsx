import type { ReactElement } from 'react';
import { grouped } from '../../logic/counting.ts';
import { useAnalysis } from '../stores/analysis.ts';
import { openDialog } from '../stores/view.ts';
import { PaperLogic } from './PaperLogic.tsx';

/** Whether the text lies inside the paper's logic, and whether any of it was set aside. */
export function LogicNote(): ReactElement | null {
  const verdict = useAnalysis((analysis) => analysis.verdict);
  if (!verdict?.outside) return null;
  const { outside, skipped } = verdict;
  return (
    <>
      {' · '}
      <button type="button" className="link logic-note" onClick={() => openDialog({ kind: 'verdict', verdict })}>
        {outside.length === 0 ? 'inside' : `${grouped(outside.length)} outside`} <PaperLogic />
        {skipped.length > 0 && `, ${grouped(skipped.length)} set aside`}
      </button>
    </>
  );
}
