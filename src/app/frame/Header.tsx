import { Menu as MenuIcon, Presentation, Share2 } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { DocumentsMenu } from '../documents/DocumentsMenu.tsx';
import { ExamplesMenu } from '../documents/ExamplesMenu.tsx';
import { ExportMenu } from '../export/ExportMenu.tsx';
import { FileMenu } from '../files/FileMenu.tsx';
import { LessonsMenu } from '../lessons/Lessons.tsx';
import { useAnalysis } from '../stores/analysis.ts';
import { useDocument } from '../stores/document.ts';
import { stopEverything } from '../stores/status.ts';
import { type Mode, openDialog, setMode, setPresenting, useView } from '../stores/view.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { Guard } from '../ui/Guard.tsx';
import { type Option, Segmented } from '../ui/Segmented.tsx';
import { useShortcuts } from '../ui/shortcuts.ts';
import { SettingsMenu } from './SettingsMenu.tsx';

const MODE_OPTIONS: readonly Option<Mode>[] = [
  { value: 'explore', label: 'Explore', title: 'Step through the tableau and answer queries' },
  { value: 'practise', label: 'Practise', title: 'Build the tableau yourself' },
  { value: 'debug', label: 'Debug', title: 'See the class hierarchy, ask why, and repair' },
  { value: 'compare', label: 'Compare', title: 'Set the calculi side by side' },
];

/** Practise takes no more axioms than this. */
const MOST_PRACTISED = 200;

/** Debug has nothing to present. */
function present(): void {
  if (useView.getState().mode === 'debug') setMode('explore');
  setPresenting(true);
}

export function Header(): ReactElement {
  const mode = useView((view) => view.mode);
  const presenting = useView((view) => view.presenting);
  // A phone's menus fold away again once they have opened a document.
  const id = useDocument((document) => document.id);
  const [menusFor, setMenusFor] = useState<string>();
  const menusShown = menusFor === id;
  // Nobody practises on a real ontology, or wants a lesson beside it.
  const isOntology = useAnalysis(({ good }) => good?.files !== undefined && good.statements > MOST_PRACTISED);
  const modes = MODE_OPTIONS.filter(({ value }) => value !== 'practise' || mode === value || !isOntology);
  useShortcuts(
    'Page',
    [
      ...MODE_OPTIONS.map(({ value, label }, i) => ({
        keys: [`${i + 1}`],
        description: `${label} mode`,
        run: () => setMode(value),
      })),
      { keys: ['p'], description: 'Present', run: present },
      { keys: ['Mod+.'], description: 'Stop the reasoner', run: stopEverything },
    ],
    !presenting,
  );
  return (
    <header className="header">
      <IconButton
        icon={MenuIcon}
        label="Menus"
        variant="quiet"
        className="header-menus"
        aria-expanded={menusShown}
        onClick={() => setMenusFor(menusShown ? undefined : id)}
      />
      <h1>
        KEγ<span> explorer</span>
      </h1>
      <div className="header-group header-sources">
        <Guard name="The menus">
          <FileMenu />
          <ExamplesMenu />
          {!isOntology && <LessonsMenu />}
        </Guard>
      </div>
      <Segmented label="Mode" value={mode} onChange={setMode} options={modes} />
      <DocumentsMenu />
      <div className="header-group header-actions">
        <Button icon={Presentation} title="Present" className="header-present" onClick={present}>
          <span className="button-label">Present</span>
        </Button>
        <Guard name="The export menu">
          <ExportMenu />
        </Guard>
        <Button icon={Share2} title="Share" onClick={() => openDialog({ kind: 'share' })}>
          <span className="button-label">Share</span>
        </Button>
        <SettingsMenu />
      </div>
    </header>
  );
}
