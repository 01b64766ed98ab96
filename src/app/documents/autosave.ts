import { isProject } from '../../project/manifest.ts';
import { OLDER, olderOf } from '../project/older.ts';
import { originOf } from '../project/origin.ts';
import {
  type Contents,
  currentContents,
  openDocument,
  randomId,
  renameDocument,
  useDocument,
} from '../stores/document.ts';
import { writeLocal } from '../stores/local.ts';
import { notify, useStatus } from '../stores/status.ts';
import { reviewEdits, useView } from '../stores/view.ts';
import { download } from '../ui/download.ts';
import { listDocuments, loadDocument, type Saved, sameWork, storeDocument } from './saved.ts';

/** A document that this tab has or had open, and how it stands to the database. */
interface Slot {
  /** Absent until it is first saved. */
  key?: string;
  revision?: string;
  /** The file of the example that it is. An example is saved only once it is edited. */
  example?: string;
  contents: Contents;
  /** What could be had again if the tab closed now. */
  safe?: Contents;
}

export const LAST_OPENED = 'kegamma.last.1';
export const UNSAVED = 'kegamma.unsaved.1';
const DELAY_MS = 300;

const isEdited = ({ contents, safe }: Slot): boolean => !safe || !sameWork(contents, safe);

/** Saves the open document shortly after each change, and never over what another tab has written. */
class Autosave {
  private slot: Slot = { contents: currentContents(), safe: currentContents() };
  /** Set while a document is being opened that does not need saving yet. */
  private arriving?: Omit<Slot, 'contents'>;
  /** Documents that were closed before they could be saved. */
  private readonly behind = new Set<Slot>();
  private queue: Promise<void> = Promise.resolve();
  private timer?: ReturnType<typeof setTimeout>;
  private readonly rescueKey = `${UNSAVED}.${randomId()}`;
  private isRescued = false;

  follow(): void {
    const saveSoon = (): void => {
      this.slot.contents = currentContents();
      clearTimeout(this.timer);
      this.timer = setTimeout(() => this.saveNow(), DELAY_MS);
    };
    useDocument.subscribe(({ id }, before) => {
      if (id !== before.id) {
        if (isEdited(this.slot)) this.behind.add(this.slot);
        this.slot = { ...this.arriving, contents: currentContents() };
        if (this.arriving) this.remember();
      }
      saveSoon();
    });
    useView.subscribe(
      (now, before) => (now.mode !== before.mode || now.answerMode !== before.answerMode) && saveSoon(),
    );
    addEventListener('focus', () => this.enqueue(() => this.catchUp()));
    addEventListener('pagehide', () => this.rescue());
    addEventListener('beforeunload', (event) => {
      if (!this.rescue()) event.preventDefault();
    });
  }

  openSaved(key: string, saved: Saved): void {
    this.openInSlot(saved, { key, revision: saved.revision, safe: saved });
  }

  openUnedited(example: string, contents: Contents): void {
    this.openInSlot(contents, { example, safe: { query: '', payloads: {}, ...contents } });
  }

  /** Takes over edits that an earlier visit had no time to save. */
  adopt(contents: Contents, key: string | undefined, revision: string | undefined, open: boolean): void {
    if (open) this.openInSlot(contents, { key, revision });
    else this.behind.add({ key, revision, contents });
  }

  saveNow(): Promise<void> {
    clearTimeout(this.timer);
    return this.enqueue(async () => {
      for (const each of this.slots) {
        await this.save(each);
        if (!isEdited(each)) this.behind.delete(each);
      }
      useStatus.setState({ isSavingFailing: false });
      if (this.isRescued) this.rescue();
      this.remember();
    });
  }

  /** A closing page cannot wait for the database, so what is unsaved goes to local storage. Tells whether it is safe. */
  rescue(): boolean {
    const documents = this.slots.filter(isEdited).map((each) => ({
      ...each.contents,
      key: each.key,
      revision: each.revision,
      open: each === this.slot,
    }));
    this.isRescued = documents.length > 0;
    return writeLocal(this.rescueKey, this.isRescued ? { documents } : undefined) || !this.isRescued;
  }

  downloadUnsaved = (): void => {
    for (const { contents } of this.slots)
      if (!isProject(contents.text)) download(`${contents.name}.kb`, contents.text);
    if (isProject(this.slot.contents.text)) reviewEdits();
  };

  private get slots(): Slot[] {
    return [...this.behind, this.slot];
  }

  private openInSlot(contents: Contents, origin: Omit<Slot, 'contents'>): void {
    this.arriving = origin;
    openDocument(contents);
    this.arriving = undefined;
  }

  private enqueue(work: () => Promise<void>): Promise<void> {
    this.queue = this.queue.then(work).catch((error: unknown) => this.reportFailure(error));
    return this.queue;
  }

  private async save(target: Slot): Promise<void> {
    let { contents } = target;
    const edited = isEdited(target);
    if (!target.key && !edited) return;
    const texts = [contents.text, olderOf(contents.payloads?.[OLDER])?.text, originOf(contents.payloads).saved];
    if (texts.some(isProject)) await (await import('../project/blobs.ts')).blobStore.storeFiles(texts);
    if (!target.key) {
      const twin = (await listDocuments()).find(({ saved }) => saved && sameWork(saved, contents));
      target.key = twin?.key ?? randomId();
    }
    let revision = await storeDocument(target.key, contents, target.revision, randomId());
    if (!revision && !edited) return;
    if (!revision) {
      const name = `${contents.name} (copy)`;
      notify(`“${contents.name}” was changed in another tab. Both are kept: this one is now “${name}”.`, {
        tone: 'warning',
      });
      contents = { ...contents, name };
      target.contents = { ...target.contents, name };
      target.key = randomId();
      if (target === this.slot) renameDocument(name);
      revision = await storeDocument(target.key, contents, undefined, randomId());
    }
    Object.assign(target, { revision, safe: contents, example: undefined });
  }

  /** A tab with no edits of its own follows the others, so that going back and forth between tabs makes no copies. */
  private async catchUp(): Promise<void> {
    const target = this.slot;
    const saved = target.key ? (await loadDocument(target.key))?.saved : undefined;
    if (!saved || saved.revision === target.revision || target !== this.slot || isEdited(target)) return;
    Object.assign(target, { revision: saved.revision, safe: saved });
    useDocument.setState({ name: saved.name, text: saved.text, query: saved.query, payloads: saved.payloads });
  }

  /** A reload goes back to this tab's document, and a new tab to the latest of any. */
  private remember(): void {
    const { mode, answerMode } = useView.getState();
    useStatus.setState({ savedAs: this.slot.key });
    for (const area of ['sessionStorage', 'localStorage'] as const) {
      writeLocal(LAST_OPENED, { key: this.slot.key, example: this.slot.example, mode, answerMode }, area);
    }
  }

  private reportFailure(error: unknown): void {
    this.rescue();
    if (useStatus.getState().isSavingFailing || !this.slots.some(isEdited)) return;
    useStatus.setState({ isSavingFailing: true });
    const cause = error instanceof DOMException && error.name === 'QuotaExceededError' ? 'full' : 'blocked';
    notify(`The browser’s storage is ${cause}, so your work may not outlast this tab. Download it to keep it.`, {
      tone: 'error',
      action: { label: 'Download', run: this.downloadUnsaved },
    });
  }
}

export const autosave = new Autosave();
