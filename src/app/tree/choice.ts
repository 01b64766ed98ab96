import { type Choice, DEFAULT_CHOICE, playedAs, readChoice, spellChoice } from '../../calculi/choice.ts';
import { type OpenDocument, setPayload, useDocument } from '../stores/document.ts';
import { useSelection } from '../stores/selection.ts';

/** The payload that holds a document's calculus, as `spellChoice` writes it. */
export const CALCULUS = 'calculus';

/** The first release had the payload `strategy`, with which the benchmark asks for the paper's order. */
const choiceOf = ({ payloads }: OpenDocument): Choice => readChoice(payloads[CALCULUS] ?? payloads.strategy ?? '');

/** The calculus of the open document, in every mode. */
export const useChoice = (): Choice => useSelection((selection) => selection.choice);

/** Changes the calculus, and keeps that with the document. */
export function choose(choice: Choice): void {
  useSelection.setState({ choice });
  const words = spellChoice(choice);
  if (words === spellChoice(choiceOf(useDocument.getState()))) return;
  const isDefault = words === DEFAULT_CHOICE.calculus && !('strategy' in useDocument.getState().payloads);
  setPayload(CALCULUS, isDefault ? undefined : words);
}

/** Takes up the calculus of each document that opens, and one that another tab has chosen. */
export function followChoice(): void {
  useDocument.subscribe((now, before) => {
    if (now.id === before.id && now.payloads[CALCULUS] === before.payloads[CALCULUS]) return;
    const choice = choiceOf(now);
    const isKnown = now.id === before.id && spellChoice(choice) === spellChoice(useSelection.getState().choice);
    if (!isKnown) useSelection.setState({ choice });
  });
}

/** Whether the calculus works on θ's clauses. To the others, those and the paper's logic are beside the point. */
export const useIsOnClauses = (): boolean => useSelection(({ choice }) => playedAs(choice) === 'ke-gamma');
