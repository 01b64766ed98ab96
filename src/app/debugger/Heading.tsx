import { ArrowLeft, CircleCheck, CircleHelp, CircleX } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { useSelection } from '../stores/selection.ts';
import { IconButton } from '../ui/Button.tsx';
import { goBack } from './subject.ts';

export type Tone = 'good' | 'bad' | 'unknown';

const ICONS = { good: CircleCheck, bad: CircleX, unknown: CircleHelp } as const;

interface HeadingProps {
  readonly tone?: Tone;
  readonly children: ReactNode;
  /** Shown at the right. */
  readonly extra?: ReactNode;
}

/** The main pane's title, with the way back if a link led here. */
export function Heading({ tone, children, extra }: HeadingProps): ReactElement {
  const canGoBack = useSelection(({ trail }) => trail.length > 0);
  const Icon = tone && ICONS[tone];
  return (
    <div className="debug-heading" data-tone={tone}>
      {canGoBack && <IconButton small variant="quiet" icon={ArrowLeft} label="Back" onClick={goBack} />}
      {Icon && <Icon size={20} aria-hidden />}
      <h2 aria-live="polite">{children}</h2>
      {extra}
    </div>
  );
}
