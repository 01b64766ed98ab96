import './project.css';
import { X } from 'lucide-react';
import { type ReactElement, Suspense, useEffect, useState } from 'react';
import { grouped } from '../../logic/counting.ts';
import type { Spot } from '../../worker/project/source.ts';
import { loadMonaco } from '../editor/load-monaco.ts';
import { ImportStrips } from '../files/ImportStrips.tsx';
import { useSelection } from '../stores/selection.ts';
import { reviewEdits } from '../stores/view.ts';
import { IconButton } from '../ui/Button.tsx';
import { later } from '../ui/later.ts';
import { services } from '../work/services.ts';
import { useRun } from '../work/use-run.ts';
import { useManifest, useVersion } from './use-project.ts';

const FileEditor = later(async () => (await loadMonaco().then(() => import('./FileEditor.tsx'))).FileEditor);

const TOP: Spot = { line: 1, column: 1 };

interface ProjectSourceProps {
  /** Monaco is not fetched before this. */
  readonly isWanted: boolean;
  /** Given in the drawer, which leaves the import report to the Files tab. */
  readonly onClose?: () => void;
}

/** A project's files in the editor, one at a time. */
export function ProjectSource({ isWanted, onClose }: ProjectSourceProps): ReactElement {
  const entries = useManifest()?.files ?? [];
  const version = useVersion();
  const [spot, setSpot] = useState<Spot>(() => useSelection.getState().reveal?.place ?? TOP);
  useEffect(
    () =>
      useSelection.subscribe(({ reveal }, before) => {
        if (!reveal || reveal === before.reveal) return;
        if (reveal.place.line > 0) setSpot({ ...reveal.place });
        else reviewEdits();
      }),
    [],
  );
  const file = (entries.find(({ name }) => name === spot.file) ?? entries.at(0))?.name ?? '';
  const { result: stretch } = useRun(
    services.files,
    'stretch',
    isWanted && version ? [version, file, spot] : undefined,
  );
  const moveTo = (label: string, line: number): ReactElement => (
    <button type="button" className="link" onClick={() => setSpot({ file, line, column: 1 })}>
      {label}
    </button>
  );
  return (
    <>
      {!onClose && <ImportStrips />}
      <div className="files-strip project-chooser">
        <select
          className="field"
          aria-label="File"
          value={file}
          onChange={({ target }) => setSpot({ ...TOP, file: target.value })}
        >
          {entries.map(({ name, id, saved }) => (
            <option key={name} value={name}>
              {id === saved ? name : `${name} (edited)`}
            </option>
          ))}
        </select>
        {stretch && !stretch.isWhole && stretch.text !== '' && (
          <span data-testid="stretch" className="muted">
            Lines {grouped(stretch.firstLine)}–{grouped(stretch.lastLine)} of a file too large to type in.{' '}
            {stretch.firstLine > 1 && moveTo('Earlier', stretch.firstLine)}{' '}
            {stretch.hasMore && moveTo('Later', stretch.lastLine)}
          </span>
        )}
        {onClose && <IconButton small variant="quiet" icon={X} label="Fold the editor away" onClick={onClose} />}
      </div>
      <div className="editor-place">
        <Suspense>{stretch && version && <FileEditor key={stretch.file} {...{ version, stretch, spot }} />}</Suspense>
      </div>
    </>
  );
}
