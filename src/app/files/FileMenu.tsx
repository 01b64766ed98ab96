import { File, FolderOpen, Save } from 'lucide-react';
import type { ReactElement } from 'react';
import { hasUnsaved, isProject, readManifest } from '../../project/manifest.ts';
import { originOf } from '../project/origin.ts';
import { useDocument } from '../stores/document.ts';
import { reviewEdits } from '../stores/view.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { Menu, type MenuItem } from '../ui/Menu.tsx';
import { useShortcuts } from '../ui/shortcuts.ts';
import { reportFailure } from '../work/errors.ts';
import { openFiles } from './open-files.ts';
import { pickFiles, pickFolder } from './picking.ts';

const saving = (use: (ways: typeof import('./save-files.ts')) => Promise<void>) => (): void =>
  void import('./save-files.ts').then(use).catch((error: unknown) => reportFailure('Saving', error));

const open = (): void => pickFiles(openFiles);
const saveText = saving((ways) => ways.saveText());
const save = (): void => (isProject(useDocument.getState().text) ? reviewEdits() : saveText());

const SHORTCUTS = [
  { keys: ['Mod+o'], description: 'Open files', run: open },
  { keys: ['Mod+s'], description: 'Save', run: save },
];

const FUNCTIONAL = {
  label: 'OWL Functional (.ofn)',
  hint: 'For Protégé. Of the annotations, only labels are kept',
  onSelect: saving((ways) => ways.saveFunctional()),
};

const FOR_TEXT: readonly MenuItem[] = [
  { label: 'Text (.kb)', hint: 'Exactly what the editor holds', onSelect: saveText },
  FUNCTIONAL,
];

const EDITS = { label: 'Save the edits…', hint: 'Changes only their own lines in your files', onSelect: reviewEdits };

const FOR_PROJECT: readonly MenuItem[] = [
  EDITS,
  'separator',
  { heading: 'All axioms as one new file' },
  { label: 'Text (.kb)', onSelect: saveText },
  FUNCTIONAL,
  {
    label: 'Edit as text',
    hint: 'Opens a .kb copy, in the notation of logic',
    onSelect: saving((ways) => ways.saveText({ andOpen: true })),
  },
];

export function FileMenu(): ReactElement {
  useShortcuts('Files', SHORTCUTS);
  const state = useDocument(({ text }) => {
    const manifest = readManifest(text);
    return manifest ? (hasUnsaved(manifest) ? 'unsaved' : 'saved') : 'text';
  });
  const hasFile = useDocument(({ payloads }) => originOf(payloads).saved !== undefined);
  return (
    <>
      <Button
        icon={File}
        title="Open a .kb or OWL file with its imports, or a zip. You can also drop or paste one."
        onClick={open}
      >
        <span className="button-label">Open</span>
      </Button>
      <IconButton
        icon={FolderOpen}
        label="Open a folder"
        className="files-folder"
        onClick={() => pickFolder(openFiles)}
      />
      <Menu
        label="Save"
        icon={Save}
        align="end"
        className={state === 'unsaved' ? 'files-unsaved' : undefined}
        title={state === 'unsaved' ? 'There are edits that are not in your files yet' : undefined}
        items={state !== 'text' ? FOR_PROJECT : hasFile ? [EDITS, 'separator', ...FOR_TEXT] : FOR_TEXT}
      />
    </>
  );
}
