import { create } from 'zustand';
import type { Diagnostic, Place } from '../../logic/knowledge-base.ts';
import type { GoodText, Names, Question, Summary, Verdict } from '../../worker/services/analysis.ts';

/** What the workers have found out about the open document. Only `work/analyser.ts` writes it. */
export interface Analysis {
  /** The text that `diagnostics` and `names` are about. It lags behind the editor's. */
  readonly text: string;
  readonly diagnostics: readonly Diagnostic[];
  readonly names?: Names;
  /** The text is broken, so `good` and all that follows from it is older. */
  readonly outOfDate: boolean;
  /** The last text without an error. Every pane reasons about this one. For a project it is the manifest. */
  readonly good?: GoodText & { readonly text: string };
  /** The query box, read against `good`. */
  readonly question: Question;
  /** Of `good`. Absent while it is being decided. */
  readonly verdict?: Verdict;
  /** Whether the axiom in the query box follows, and the time that its search has. No decision while that goes on. */
  readonly entailment?: { readonly decision?: Summary<'entailed' | 'not-entailed'>; readonly seconds: number };
  /** Why the text is not being read, if it is not. */
  readonly halted?: string;
}

export const NO_ANALYSIS: Analysis = {
  text: '',
  diagnostics: [],
  outOfDate: false,
  question: { text: '', kind: 'none', diagnostics: [] },
};

export const useAnalysis = create<Analysis>(() => NO_ANALYSIS);

export const useGoodText = (): string | undefined => useAnalysis((analysis) => analysis.good?.text);

/** Where a statement of the last good text stands. */
export function placeOf(statement: number): Place | undefined {
  const good = useAnalysis.getState().good;
  if (!good || statement < 0 || statement >= good.statements) return undefined;
  const [line, column, endLine, endColumn] = good.places.subarray(4 * statement, 4 * statement + 4);
  return { file: good.files?.[good.fileIndices[statement]], line, column, endLine, endColumn };
}

/** The statements of the last good `.kb` text that touch a line. They are in source order, so bisection finds the first. */
export function statementsOn(line: number): number[] {
  const { places, statements = 0, files } = useAnalysis.getState().good ?? {};
  if (!places || files) return [];
  let low = 0;
  for (let high = statements; low < high; ) {
    const middle = (low + high) >> 1;
    if (places[4 * middle + 2] < line) low = middle + 1;
    else high = middle;
  }
  const found: number[] = [];
  for (let i = low; i < statements && places[4 * i] <= line; i++) found.push(i);
  return found;
}
