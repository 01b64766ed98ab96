import { FileCode } from 'lucide-react';
import type { ReactElement } from 'react';
import { openDrawer, useSelection } from '../stores/selection.ts';
import { foldSource, useView } from '../stores/view.ts';
import { Button } from '../ui/Button.tsx';
import { STACKED, useMedia } from '../ui/use-media.ts';
import { useHasDrawer } from './drawer.ts';

/** Brings the editor out, and folds it away. On a narrow screen it is always there, below. */
export function SourceToggle(): ReactElement | null {
  const sourceFolded = useView((view) => view.sourceFolded);
  const embedded = useView((view) => view.embedded);
  const [hasDrawer, isOpen] = [useHasDrawer(), useSelection((selection) => selection.isDrawerOpen)];
  const isShown = hasDrawer ? isOpen : !sourceFolded;
  if (useMedia(STACKED) || embedded) return null;
  return (
    <Button
      small
      variant="quiet"
      icon={FileCode}
      aria-expanded={isShown}
      title={isShown ? 'Fold the editor away' : 'Show the editor'}
      onClick={() => (hasDrawer ? openDrawer(!isShown) : foldSource(isShown))}
    >
      Source
    </Button>
  );
}
