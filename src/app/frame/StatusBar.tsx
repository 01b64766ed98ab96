import { CircleAlert, Play, Square } from 'lucide-react';
import type { ReactElement } from 'react';
import { counted, grouped } from '../../logic/counting.ts';
import { autosave } from '../documents/autosave.ts';
import { placeLabel, revealPlace } from '../editor/places.ts';
import { useAnalysis } from '../stores/analysis.ts';
import { stopEverything, useStatus } from '../stores/status.ts';
import { Button } from '../ui/Button.tsx';
import { useLasting } from '../ui/use-lasting.ts';
import { LogicNote } from '../verdict/LogicNote.tsx';
import { analyser } from '../work/analyser.ts';

const useBusy = (): boolean => useLasting(useStatus(({ activities }) => activities.length > 0));

/** Under the editor in every mode: what the reasoner is doing, or else how the text stands. */
export function StatusBar({ showActivity }: { readonly showActivity: boolean }): ReactElement {
  const busy = useBusy();
  return <div className="status-bar">{busy && showActivity ? <Activity /> : <TextStatus />}</div>;
}

/** For the layouts in which the status bar is out of sight. */
export function FloatingActivity(): ReactElement | null {
  if (!useBusy()) return null;
  return (
    <div className="status-bar floating">
      <Activity />
    </div>
  );
}

function Activity(): ReactElement | null {
  const activities = useStatus((status) => status.activities);
  if (activities.length === 0) return null;
  const { label, progress } = activities[0];
  const { done, total } = progress ?? {};
  const amount = [done, total].flatMap((count) => (count === undefined ? [] : grouped(count))).join(' of ');
  return (
    <>
      <div className="activity" title={activities.map((each) => each.label).join('\n')}>
        <span role="status">
          {label}
          {activities.length > 1 && `, and ${activities.length - 1} more`}
        </span>
        <span className="muted">{amount}</span>
        <progress aria-label={progress?.phase ?? label} max={total} value={total ? done : undefined} />
      </div>
      <Button icon={Square} className="stop" onClick={stopEverything}>
        Stop
      </Button>
    </>
  );
}

function TextStatus(): ReactElement {
  const { good, diagnostics, halted } = useAnalysis();
  const failing = useStatus((status) => status.isSavingFailing);
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  const [first] = errors.length > 0 ? errors : diagnostics;
  if (halted) {
    return (
      <>
        <span className="status-text">{halted}</span>
        <Button icon={Play} variant="primary" onClick={analyser.restart}>
          Resume
        </Button>
      </>
    );
  }
  return (
    <>
      {errors.length > 0 ? (
        <button type="button" className="status-error" title={first.message} onClick={() => revealPlace(first.place)}>
          <CircleAlert size={16} aria-hidden />
          <span className="status-text">
            {errors.length > 1 && `${errors.length} errors. `}
            {first.place.file ? placeLabel(first.place) : `Line ${first.place.line}`}: {first.message}
          </span>
        </button>
      ) : (
        <span className="status-text muted">
          {good && counted(good.statements, 'axiom')}
          <LogicNote />
          {first && (
            <>
              {' · '}
              <button type="button" className="link" title={first.message} onClick={() => revealPlace(first.place)}>
                {counted(diagnostics.length, 'warning')}
              </button>
            </>
          )}
        </span>
      )}
      {failing && (
        <Button small className="stop" title="Download the text" onClick={autosave.downloadUnsaved}>
          Not saved
        </Button>
      )}
    </>
  );
}
