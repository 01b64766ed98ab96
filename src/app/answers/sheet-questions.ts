import type { Sheet, SheetQuestion } from '../../logic/knowledge-base.ts';
import { useAnalysis } from '../stores/analysis.ts';
import { setQuery } from '../stores/document.ts';

/** A question of a pasted sheet, as its reader would name it: "4.1 (b)", and what it asks. */
export function wordsOf(
  { exercises }: Sheet,
  { text, exercise = -1, part }: SheetQuestion,
): { readonly number: string; readonly asks: string } {
  const heading = exercises?.[exercise]?.heading ?? '';
  return {
    number: `${heading.replace(/^\D+(?=\d)/, '')}${part ? ` (${part})` : ''}`.trim(),
    asks: text.startsWith(`${heading}: `) ? text.slice(heading.length + 2) : text,
  };
}

/** Asks the sheet's next question, or the one before. */
export function askNeighbour(by: 1 | -1): void {
  const { good, question } = useAnalysis.getState();
  const questions = good?.sheet?.questions ?? [];
  const next = questions[questions.findIndex(({ text }) => text === question.text.trim()) + by];
  if (next) setQuery(next.text);
}
