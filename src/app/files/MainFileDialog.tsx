import { FileText } from 'lucide-react';
import type { ReactElement } from 'react';
import { counted } from '../../logic/counting.ts';
import type { Choice } from '../../worker/project/opening.ts';
import { closeDialog, type OpenDialog } from '../stores/view.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { VirtualList } from '../ui/VirtualList.tsx';

const ROW = 54;

export function MainFileDialog({
  candidates,
  canMerge,
  answer,
}: OpenDialog & { readonly kind: 'main-file' }): ReactElement {
  const choose = (choice: Choice): void => {
    closeDialog();
    answer(choice);
  };
  const row = (i: number): ReactElement => {
    const { name, iri, imports } = candidates[i];
    return (
      <button type="button" className="files-candidate" onClick={() => choose({ main: name })}>
        <FileText size={16} aria-hidden />
        <strong>{name}</strong>
        <span className="muted">{imports > 0 && counted(imports, 'import')}</span>
        <small className="muted">{iri}</small>
      </button>
    );
  };
  return (
    <Dialog title="Which is the main file?" onClose={closeDialog}>
      <p>No other file imports these. The one that you choose opens with what it imports.</p>
      <div className="files-candidates">
        <VirtualList label="Main files" count={candidates.length} rowHeight={ROW} row={row} />
      </div>
      <div className="files-choice">
        <span />
        <Button onClick={closeDialog}>Cancel</Button>
        {canMerge && (
          <Button onClick={() => choose({ main: candidates[0].name, merge: true })}>Open all together</Button>
        )}
      </div>
    </Dialog>
  );
}
