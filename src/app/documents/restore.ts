import { openDocument, useDocument } from '../stores/document.ts';
import { isRecord, localKeys, readLocal, writeLocal } from '../stores/local.ts';
import { notify } from '../stores/status.ts';
import { ANSWER_MODES, MODES, useView } from '../stores/view.ts';
import { download } from '../ui/download.ts';
import { autosave, LAST_OPENED, UNSAVED } from './autosave.ts';
import { contentsOf } from './contents.ts';
import { loadExamples, openExample } from './examples.ts';
import { type Entry, loadDocument } from './saved.ts';

const textOr = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);
const nothingOpen = (): boolean => useDocument.getState().id === '';

/** Opens what was open last, or the first example on a first visit. Does not displace a document that is open. */
export async function restoreWork(): Promise<void> {
  adoptUnsaved();
  const last = readLocal(LAST_OPENED, 'sessionStorage') ?? readLocal(LAST_OPENED) ?? {};
  if (nothingOpen() && typeof last.key === 'string') {
    const entry = await loadDocument(last.key).catch(() => {
      notify('The browser’s storage is blocked, so your saved documents cannot be read.', { tone: 'error' });
    });
    if (entry && nothingOpen()) openEntry(entry);
    if (entry?.saved) return restoreView(last);
  }
  if (!nothingOpen()) return;
  const examples = await loadExamples();
  const example = examples.find(({ file }) => file === last.example);
  if (nothingOpen() && examples.length > 0) await openExample(example ?? examples[0]);
  if (example) restoreView(last);
  if (nothingOpen()) openDocument({ name: 'Untitled', text: '' });
}

function restoreView(last: Record<string, unknown>): void {
  useView.setState((view) => ({
    mode: MODES.find((mode) => mode === last.mode) ?? view.mode,
    answerMode: ANSWER_MODES.find((mode) => mode === last.answerMode) ?? view.answerMode,
  }));
}

export function openEntry({ key, saved, record }: Entry): void {
  if (saved) autosave.openSaved(key, saved);
  else offerDamaged(record);
}

/** A damaged record is left as it is, and the user can take a copy to dig their text out of. */
function offerDamaged(record: unknown): void {
  const run = (): void => download('damaged-document.json', JSON.stringify(record, undefined, 2), 'application/json');
  notify(
    'A saved document is damaged, or comes from a newer version, and cannot be opened. It has been left as it is.',
    {
      tone: 'error',
      action: { label: 'Download it', run },
    },
  );
}

/** Takes over what closing tabs left in local storage. It stays there, under this tab's name, until it is saved. */
function adoptUnsaved(): void {
  const records = localKeys(UNSAVED).map((name) => ({ name, record: readLocal(name) }));
  for (const { record } of records) {
    for (const each of Array.isArray(record?.documents) ? record.documents : []) {
      const contents = contentsOf(each);
      if (!contents || !isRecord(each)) continue;
      autosave.adopt(contents, textOr(each.key), textOr(each.revision), each.open === true && nothingOpen());
    }
  }
  if (records.length === 0) return;
  for (const { name } of records) writeLocal(name, undefined);
  if (!autosave.rescue()) for (const { name, record } of records) writeLocal(name, record);
}
