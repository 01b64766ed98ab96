import type { ReactElement } from 'react';
import { closeDialog, type OpenDialog, useView } from '../stores/view.ts';
import { Guard } from '../ui/Guard.tsx';
import { later } from '../ui/later.ts';

const ShareDialog = later(async () => (await import('../share/ShareDialog.tsx')).ShareDialog);
const ShortcutList = later(async () => (await import('./ShortcutList.tsx')).ShortcutList);
const VerdictDialog = later(async () => (await import('../verdict/VerdictDialog.tsx')).VerdictDialog);
const ReportDialog = later(async () => (await import('../files/ReportDialog.tsx')).ReportDialog);
const ReviewDialog = later(async () => (await import('../project/ReviewDialog.tsx')).ReviewDialog);
const MainFileDialog = later(async () => (await import('../files/MainFileDialog.tsx')).MainFileDialog);
const NotOpenedDialog = later(async () => (await import('../files/RefusalDialogs.tsx')).NotOpenedDialog);
const NotOwlDialog = later(async () => (await import('../files/RefusalDialogs.tsx')).NotOwlDialog);

function contentsOf(dialog: OpenDialog): ReactElement {
  switch (dialog.kind) {
    case 'share':
    case 'hand-in':
      return <ShareDialog purpose={dialog.kind} onClose={closeDialog} />;
    case 'shortcuts':
      return <ShortcutList onClose={closeDialog} />;
    case 'verdict':
      return <VerdictDialog verdict={dialog.verdict} onClose={closeDialog} />;
    case 'import-report':
      return <ReportDialog />;
    case 'review-edits':
      return <ReviewDialog />;
    case 'main-file':
      return <MainFileDialog {...dialog} />;
    case 'not-opened':
      return <NotOpenedDialog {...dialog} />;
    case 'not-owl':
      return <NotOwlDialog {...dialog} />;
  }
}

export function Dialogs(): ReactElement | null {
  const dialog = useView((view) => view.dialog);
  if (!dialog) return null;
  return (
    <Guard key={dialog.kind} name="The dialog">
      {contentsOf(dialog)}
    </Guard>
  );
}
