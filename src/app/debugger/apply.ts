import type { Edit } from '../../project/edit/edit.ts';
import { applyEdits } from '../project/edits.ts';
import { useDocument } from '../stores/document.ts';
import { useSelection } from '../stores/selection.ts';
import { notify } from '../stores/status.ts';
import { messageOf } from '../work/errors.ts';

/** Makes the edits of a fix, and leaves word of it above the explanation. */
export function apply(edits: readonly Edit[], description: string): void {
  const before = useDocument.getState().text;
  applyEdits(edits).then(
    (undo) => {
      const { text } = useDocument.getState();
      if (text !== before) useSelection.setState({ applied: { text, description, undo } });
    },
    (error) => notify(`The edit was not made: ${messageOf(error)}`, { tone: 'warning' }),
  );
}
