import { create } from 'zustand';
import { type Choice, DEFAULT_CHOICE } from '../../calculi/choice.ts';
import type { Empty } from '../../explain/faults.ts';
import type { Place } from '../../logic/knowledge-base.ts';
import type { ReasoningTask } from '../answers/tasks.ts';
import type { Comparison } from '../compare/comparison.ts';
import type { Subject } from '../debugger/subject.ts';
import { useDocument } from './document.ts';
import { useView } from './view.ts';

/** Where the user is in the open document. It outlasts a change of mode, and starts afresh with each document. */
export interface Selection {
  /** The calculus, in every mode. */
  readonly choice: Choice;
  /** What the editor marks: the axiom of the current step, or those of a justification. */
  readonly places: readonly Place[];
  /** Where the editor should scroll to. Each request is a new object. */
  readonly reveal?: { readonly place: Place };
  /** A project's editor in Debug, which stays shut until it is wanted. */
  readonly isDrawerOpen: boolean;
  /** What **Ask** wrote into the query box. */
  readonly asked?: { readonly task: ReasoningTask; readonly names: readonly string[] };
  /** What Debug's main pane is about. */
  readonly subject?: Subject;
  /** The subjects that led to this one. */
  readonly trail: readonly Subject[];
  /** Everything that has been seen empty, so that a cure can be shown. */
  readonly onceEmpty: readonly Empty[];
  /** The last fix that was applied: the text that it left, what it did, and its undoing. */
  readonly applied?: { readonly text: string; readonly description: string; readonly undo: () => void };
  /** Where Compare stands, once that is not where the document opened it. */
  readonly comparison?: Comparison;
}

const FRESH: Selection = { choice: DEFAULT_CHOICE, places: [], isDrawerOpen: false, trail: [], onceEmpty: [] };

export const useSelection = create<Selection>(() => FRESH);

export const openDrawer = (isDrawerOpen = true): void => useSelection.setState({ isDrawerOpen });

export function followSelection(): void {
  useDocument.subscribe(({ id }, before) => id !== before.id && useSelection.setState(FRESH, true));
  useView.subscribe(({ mode }, before) => mode !== before.mode && useSelection.setState({ places: [] }));
}
