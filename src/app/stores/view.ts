import { create } from 'zustand';
import type { AnswerMode } from '../../reasoner/results.ts';
import type { Finding } from '../../worker/project/findings.ts';
import type { Choice, Opened } from '../../worker/project/opening.ts';
import type { Saved } from '../../worker/project/writing.ts';
import type { Verdict } from '../../worker/services/analysis.ts';
import type { Order } from '../export/figure.ts';
import type { OnScreen } from '../tree/on-screen.ts';
import type { MenuItem } from '../ui/Menu.tsx';
import type { ShortcutGroup } from '../ui/shortcuts.ts';

export const MODES = ['explore', 'practise', 'debug', 'compare'] as const;
export type Mode = (typeof MODES)[number];
export const ANSWER_MODES = ['certain', 'possible', 'branch'] as const satisfies readonly AnswerMode[];

/** The dialogs that outlast the button or the job that opened them. */
export type OpenDialog =
  | { readonly kind: 'share' | 'hand-in' | 'shortcuts' | 'import-report' | 'review-edits' }
  | { readonly kind: 'verdict'; readonly verdict: Verdict }
  | { readonly kind: 'not-opened'; readonly errors: readonly Finding[]; readonly openAnyway?: () => void }
  | { readonly kind: 'not-owl'; readonly omitted: Saved['omitted']; readonly saveAnyway: () => void }
  | ({ readonly kind: 'main-file'; readonly answer: (choice: Choice) => void } & NonNullable<Opened['question']>);

/** How the screen is arranged, whichever document is open. */
export interface View {
  readonly mode: Mode;
  readonly answerMode: AnswerMode;
  readonly presenting: boolean;
  /** The left column is folded away, to give a mode the whole width. */
  readonly sourceFolded: boolean;
  /** The decision tree has moved from the answers to the wider place under the tableau. */
  readonly decisionEnlarged: boolean;
  /** The page is the small view for an iframe, which saves nothing. */
  readonly embedded: boolean;
  readonly dialog?: OpenDialog;
  /** Slides take many exports, all in one format. */
  readonly exportFormat: Order['format'];
  /** The editor that had the focus last, which is where the palette types. */
  readonly editing: 'text' | 'query';
  /** Where its caret was, if the plain text area had the focus when it gave way to Monaco. */
  readonly caret?: number;
  /** The tableaux that are drawn just now, in order of appearance. Export and Present take the first. */
  readonly tableaux: readonly OnScreen[];
  /** What the explanation on screen offers under the header's Export. */
  readonly exports?: readonly MenuItem[];
  /** The keys that the parts on screen have bound. */
  readonly shortcuts: readonly { readonly current: ShortcutGroup }[];
}

export const useView = create<View>(() => ({
  mode: 'explore',
  answerMode: 'certain',
  presenting: false,
  sourceFolded: false,
  decisionEnlarged: false,
  embedded: false,
  exportFormat: 'svg',
  editing: 'text',
  tableaux: [],
  shortcuts: [],
}));

export const setMode = (mode: Mode): void => useView.setState({ mode });
export const setAnswerMode = (answerMode: AnswerMode): void => useView.setState({ answerMode });
export const foldSource = (sourceFolded: boolean): void => useView.setState({ sourceFolded });
export const setPresenting = (presenting: boolean): void => useView.setState({ presenting });
export const openDialog = (dialog: OpenDialog): void => useView.setState({ dialog });
export const reviewEdits = (): void => openDialog({ kind: 'review-edits' });
export const showReport = (): void => openDialog({ kind: 'import-report' });
export const closeDialog = (): void => useView.setState({ dialog: undefined });

/** Lists something for as long as a part is on screen. Returns a way to take it off again. */
export function register<List extends 'tableaux' | 'shortcuts'>(list: List, entry: View[List][number]): () => void {
  useView.setState((view) => ({ [list]: [...view[list], entry] }));
  return () => useView.setState((view) => ({ [list]: view[list].filter((each) => each !== entry) }));
}
