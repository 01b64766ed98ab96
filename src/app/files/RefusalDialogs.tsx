import type { ReactElement } from 'react';
import { counted } from '../../logic/counting.ts';
import { closeDialog, type OpenDialog } from '../stores/view.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Remarks } from '../ui/Remarks.tsx';
import { Findings } from './Findings.tsx';

export function NotOpenedDialog({ errors, openAnyway }: OpenDialog & { readonly kind: 'not-opened' }): ReactElement {
  return (
    <Dialog title={`${errors[0].file} was not opened`} onClose={closeDialog}>
      <Findings label="Errors" findings={errors} />
      <Choice note="Your text is unchanged." action="Open it anyway" run={openAnyway} />
    </Dialog>
  );
}

export function NotOwlDialog({ omitted, saveAnyway }: OpenDialog & { readonly kind: 'not-owl' }): ReactElement {
  return (
    <Dialog title={`OWL cannot express ${counted(omitted.length, 'statement')}`} onClose={closeDialog}>
      <Remarks label="What OWL cannot express" count={omitted.length} remark={(i) => omitted[i]} onGo={closeDialog} />
      <Choice note="A .kb file keeps everything." action="Save as OWL anyway" run={saveAnyway} />
    </Dialog>
  );
}

interface ChoiceProps {
  readonly note: string;
  readonly action: string;
  readonly run?: () => void;
}

function Choice({ note, action, run }: ChoiceProps): ReactElement {
  const proceed = (): void => {
    closeDialog();
    run?.();
  };
  return (
    <div className="files-choice">
      <span className="muted">{note}</span>
      <Button onClick={closeDialog}>{run ? 'Cancel' : 'OK'}</Button>
      {run && (
        <Button variant="primary" onClick={proceed}>
          {action}
        </Button>
      )}
    </div>
  );
}
