import { useAnalysis } from '../stores/analysis.ts';
import { setPayload, useDocument } from '../stores/document.ts';
import { useView } from '../stores/view.ts';

/**
 * The payload that holds a query without variables, such as `Pet(rex)`, which the first release left out of the
 * tableau. A link or a student's work from then keeps its tableau for as long as the query stays as it is.
 */
const LEFT_OUT = 'left-out';

const hasOldWork = (): boolean => useDocument.getState().payloads.practice?.startsWith('{"version":1') === true;

/** Marks the open document's query as left out, if it may have been. By default, that is if it holds work from then. */
export function keepQueryOut(isOld = hasOldWork()): void {
  const { query } = useDocument.getState();
  if (isOld && query.trim() !== '' && !query.includes('?')) setPayload(LEFT_OUT, query);
}

/** The text of the question whose negation joins the trunk, if there is one. */
export function refuted(): string | undefined {
  const { text, kind, axiom } = useAnalysis.getState().question;
  if (!axiom || kind === 'axiom') return axiom && text;
  const { mode, answerMode } = useView.getState();
  const isOld = useDocument.getState().payloads[LEFT_OUT] === text || hasOldWork();
  return isOld || (mode === 'explore' && answerMode === 'branch') ? undefined : text;
}

export function useRefuted(): string | undefined {
  useView(({ mode, answerMode }) => `${mode} ${answerMode}`);
  useAnalysis(({ question }) => question);
  return useDocument(refuted);
}
