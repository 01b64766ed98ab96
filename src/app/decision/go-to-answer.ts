import type { Answer } from '../../reasoner/results.ts';
import { useSelection } from '../stores/selection.ts';
import { notify } from '../stores/status.ts';
import { explorer } from '../tree/explorer.ts';

/** Goes to the first match of a `branch` answer. Those are read off the paper's tableau, so that is the one shown. */
export async function goToAnswer(answer: Answer): Promise<void> {
  const isPaper = explorer.store.getState().opened?.strategy === 'paper';
  if (!isPaper)
    useSelection.setState(({ choice }) => ({ choice: { ...choice, calculus: 'ke-gamma', strategy: 'paper' } }));
  await explorer.refresh();
  if (!(await explorer.seek({ kind: 'answer', answer }))) notify('No branch of the tableau on show has this answer.');
}
