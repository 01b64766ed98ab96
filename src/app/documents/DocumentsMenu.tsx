import { FilePlus, Files, FileText, Pencil, Trash2 } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { openDocument, renameDocument, useDocument } from '../stores/document.ts';
import { notify, useStatus } from '../stores/status.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Menu, type MenuItem } from '../ui/Menu.tsx';
import { autosave } from './autosave.ts';
import { LONGEST_NAME } from './contents.ts';
import { openEntry } from './restore.ts';
import { deleteDocument, type Entry, listDocuments } from './saved.ts';

const RECENT = 6;

const nameOf = ({ saved }: Entry): string => saved?.name ?? 'Damaged document';
const dateOf = ({ saved }: Entry): string | undefined =>
  saved && new Date(saved.savedAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });

/** Shows the open document's name, and leads to the others that the browser keeps. */
export function DocumentsMenu(): ReactElement {
  const name = useDocument((document) => document.name);
  const openKey = useStatus((status) => status.savedAs);
  const [entries, setEntries] = useState<readonly Entry[]>([]);
  const [dialog, setDialog] = useState<'rename' | 'all'>();
  const close = (): void => setDialog(undefined);

  async function refresh(): Promise<void> {
    await autosave.saveNow();
    setEntries(await listDocuments().catch(() => []));
  }

  const recent = entries
    .filter(({ key }) => key !== openKey)
    .slice(0, RECENT)
    .map((entry) => ({ label: nameOf(entry), hint: dateOf(entry), icon: FileText, onSelect: () => openEntry(entry) }));
  const items: MenuItem[] = [
    {
      label: 'New document',
      icon: FilePlus,
      onSelect: () => openDocument({ name: 'Untitled', text: '', mode: 'explore' }),
    },
    { label: 'Rename…', icon: Pencil, onSelect: () => setDialog('rename') },
    { label: 'All documents…', icon: Files, onSelect: () => setDialog('all') },
    ...(recent.length > 0 ? ['separator' as const, { heading: 'Kept in this browser' }, ...recent] : []),
  ];

  return (
    <>
      <Menu label={name} title="Documents" variant="quiet" className="documents-menu" items={items} onOpen={refresh} />
      {dialog === 'rename' && <RenameDialog name={name} onClose={close} />}
      {dialog === 'all' && (
        <Dialog title="Documents kept in this browser" onClose={close}>
          {entries.length === 0 && <p className="muted">None yet. An example is kept from the moment you edit it.</p>}
          <ul className="document-list">
            {entries.map((entry) => (
              <li key={entry.key}>
                <button
                  type="button"
                  className="link"
                  onClick={() => {
                    close();
                    if (entry.key !== openKey) openEntry(entry);
                  }}
                >
                  {nameOf(entry)}
                </button>
                <span className="muted">{entry.key === openKey ? 'open now' : dateOf(entry)}</span>
                <IconButton
                  icon={Trash2}
                  label={`Delete ${nameOf(entry)}`}
                  variant="quiet"
                  disabled={entry.key === openKey}
                  onClick={() => remove(entry).then(refresh)}
                />
              </li>
            ))}
          </ul>
        </Dialog>
      )}
    </>
  );
}

async function remove(entry: Entry): Promise<void> {
  if (!confirm(`Delete “${nameOf(entry)}” from this browser?`)) return;
  try {
    await deleteDocument(entry.key);
    await (await import('../project/blobs.ts')).blobStore.sweep(entry.record);
  } catch {
    notify('The document could not be deleted.', { tone: 'error' });
  }
}

function RenameDialog({ name, onClose }: { readonly name: string; readonly onClose: () => void }): ReactElement {
  function rename(form: FormData): void {
    renameDocument(String(form.get('name')).trim() || name);
    onClose();
  }
  return (
    <Dialog title="Rename the document" onClose={onClose}>
      <form className="field-row" action={rename}>
        <input className="field" name="name" aria-label="Name" defaultValue={name} maxLength={LONGEST_NAME} />
        <Button type="submit" variant="primary">
          Rename
        </Button>
      </form>
    </Dialog>
  );
}
