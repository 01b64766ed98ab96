import type { ReactElement } from 'react';
import { useAnalysis } from '../stores/analysis.ts';
import { setQuery } from '../stores/document.ts';
import { Menu } from '../ui/Menu.tsx';
import { wordsOf } from './sheet-questions.ts';

/** Goes from one question of a pasted sheet to another. It gives no answer away, so it serves in a lecture too. */
export function QuestionMenu(): ReactElement | null {
  const sheet = useAnalysis(({ good }) => good?.sheet);
  const asked = useAnalysis(({ question }) => question.text.trim());
  if (!sheet || sheet.questions.length < 2) return null;
  const items = sheet.questions.map((question, i) => {
    const { number, asks } = wordsOf(sheet, question);
    return {
      label: number || `${i + 1}`,
      hint: asks,
      checked: question.text === asked,
      onSelect: () => setQuery(question.text),
    };
  });
  const label = items.find(({ checked }) => checked)?.label ?? 'Questions';
  return <Menu small className="question-menu" title="The sheet’s questions" {...{ label, items }} />;
}
