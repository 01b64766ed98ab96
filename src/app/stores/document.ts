import { create } from 'zustand';
import type { AnswerMode } from '../../reasoner/results.ts';
import { notify } from './status.ts';
import { type Mode, useView } from './view.ts';

/** What a document holds, whether it comes from a file, a link or the browser's storage. */
export interface Contents {
  readonly name: string;
  /** `.kb` text, or the manifest of a project. */
  readonly text: string;
  readonly query?: string;
  readonly mode?: Mode;
  readonly answerMode?: AnswerMode;
  /** Each mode's own state, such as a student's moves. Anyone may have written it. */
  readonly payloads?: Readonly<Record<string, string>>;
}

export interface OpenDocument extends Required<Omit<Contents, 'mode' | 'answerMode'>> {
  /** Changes exactly when another document is opened. */
  readonly id: string;
}

export const useDocument = create<OpenDocument>(() => ({ id: '', name: '', text: '', query: '', payloads: {} }));

export const setText = (text: string): void => useDocument.setState({ text });
export const setQuery = (query: string): void => useDocument.setState({ query });
export const renameDocument = (name: string): void => useDocument.setState({ name });

export function setPayload(key: string, value: string | undefined): void {
  const { [key]: old, ...others } = useDocument.getState().payloads;
  if (old !== value) useDocument.setState({ payloads: value === undefined ? others : { ...others, [key]: value } });
}

/**
 * An edit made on the user's behalf, which the editor puts on its undo stack. The function returned undoes it too,
 * unless that would throw away what was typed since.
 */
export function editText(text: string, description?: string): () => void {
  const before = useDocument.getState();
  const undo = (): void => {
    const now = useDocument.getState();
    if (now.id === before.id && now.text === text) setText(before.text);
    else if (now.text !== before.text)
      notify('There have been other edits since, so this one cannot be undone from here.');
  };
  setText(text);
  if (description) notify(description, { action: { label: 'Undo', run: undo } });
  return undo;
}

/** `crypto.randomUUID` is missing from pages served over plain HTTP. */
export const randomId = (): string => crypto.getRandomValues(new Uint32Array(3)).join('-');

/** Opens a document of its own, so that what was open before stays as it is. */
export function openDocument(contents: Contents, id: string = randomId()): void {
  const { name, text, query = '', payloads = {} } = contents;
  useDocument.setState({ id, name, text, query, payloads });
  useView.setState(({ mode, answerMode }) => ({
    mode: contents.mode ?? mode,
    answerMode: contents.answerMode ?? answerMode,
  }));
}

export function currentContents(): Required<Contents> {
  const { name, text, query, payloads } = useDocument.getState();
  const { mode, answerMode } = useView.getState();
  return { name, text, query, mode, answerMode, payloads };
}
