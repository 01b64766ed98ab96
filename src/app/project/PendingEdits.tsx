import './project.css';
import { Save, Undo2 } from 'lucide-react';
import { type ReactElement, useMemo, useState } from 'react';
import { counted } from '../../logic/counting.ts';
import { hasUnsaved } from '../../project/manifest.ts';
import { switchOn } from '../../syntax/switch-off.ts';
import { revealLine } from '../editor/places.ts';
import { switchedOff } from '../editor/switched-off.ts';
import { editText, useDocument } from '../stores/document.ts';
import { reviewEdits } from '../stores/view.ts';
import { Button } from '../ui/Button.tsx';
import { changeProject } from './edits.ts';
import { useManifest } from './use-project.ts';

const BATCH = 50;

/** What has been changed and not saved: one line for a project, and the switched-off axioms for a text. */
export function PendingEdits(): ReactElement | null {
  const manifest = useManifest();
  if (!manifest) return <SwitchedOff />;
  if (!hasUnsaved(manifest)) return null;
  const typed = manifest.files.filter(({ id, saved }) => id !== saved).length;
  const count = manifest.edits.length + typed;
  return (
    <section className="project-pending" aria-label="Pending edits">
      <span role="status">{counted(count, 'edit')} not saved</span>
      {manifest.edits.length > 0 && (
        <Button
          small
          variant="quiet"
          icon={Undo2}
          onClick={() => changeProject(({ edits }) => ({ edits: edits.slice(0, -1) }))}
        >
          Undo
        </Button>
      )}
      <Button small variant="primary" icon={Save} onClick={reviewEdits}>
        Review and save…
      </Button>
    </section>
  );
}

function SwitchedOff(): ReactElement | null {
  const text = useDocument((document) => document.text);
  const all = useMemo(() => switchedOff(text), [text]);
  const [most, setMost] = useState(BATCH);
  if (all.length === 0) return null;
  return (
    <section className="project-section project-off" aria-label="Switched off">
      <h3>{counted(all.length, 'axiom')} switched off</h3>
      <ul className="project-axioms">
        {all.slice(0, most).map(({ line, axiom }) => (
          <li key={line}>
            <span className="math">{axiom}</span>
            <button type="button" className="project-place" onClick={() => revealLine(line)}>
              line {line}
            </button>
            <Button small aria-label={`Switch on line ${line}`} onClick={() => editText(switchOn(text, line))}>
              Switch on
            </Button>
          </li>
        ))}
      </ul>
      {all.length > most && (
        <Button small onClick={() => setMost(4 * most)}>
          Show more
        </Button>
      )}
    </section>
  );
}
