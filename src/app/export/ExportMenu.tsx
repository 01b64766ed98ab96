import { Download } from 'lucide-react';
import { type ReactElement, Suspense, useState } from 'react';
import { useView } from '../stores/view.ts';
import { Button } from '../ui/Button.tsx';
import { later } from '../ui/later.ts';
import { Menu } from '../ui/Menu.tsx';

const ExportDialog = later(async () => (await import('./ExportDialog.tsx')).ExportDialog);

/** Exports the tableau on screen, whichever mode drew it; failing that, Debug's picture and reports. */
export function ExportMenu(): ReactElement {
  const shown = useView((view) => view.tableaux.at(0));
  const [isOpen, setOpen] = useState(false);
  const items = useView((view) => view.exports);
  if (items && !shown) return <Menu icon={Download} align="end" label="Export" title="Export" items={items} />;
  return (
    <>
      <Button
        icon={Download}
        aria-label="Export"
        aria-haspopup="dialog"
        disabled={!shown}
        onClick={() => setOpen(true)}
      >
        <span className="button-label">Export</span>
      </Button>
      <Suspense>{isOpen && shown && <ExportDialog shown={shown} onClose={() => setOpen(false)} />}</Suspense>
    </>
  );
}
