import './sheet-questions.css';
import type { ReactElement } from 'react';
import { useAnalysis } from '../stores/analysis.ts';
import { setQuery } from '../stores/document.ts';
import { useSettings } from '../stores/settings.ts';
import { services } from '../work/services.ts';
import { useRun } from '../work/use-run.ts';
import { wordsOf } from './sheet-questions.ts';

const WORDS = {
  entailed: 'follows',
  'not-entailed': 'does not follow',
  satisfiable: 'satisfiable',
  unsatisfiable: 'unsatisfiable',
  unknown: 'unknown',
} as const;

/** Consistency is asked as the satisfiability of ⊤. */
const OF_CONSISTENCY = { ...WORDS, satisfiable: 'consistent', unsatisfiable: 'inconsistent' } as const;

/** The questions that the text asks itself, each with its answer. A click draws its tableau. */
export function SheetQuestions(): ReactElement | null {
  const good = useAnalysis((analysis) => analysis.good);
  const asked = useAnalysis(({ question }) => question.text.trim());
  const seconds = useSettings((settings) => settings.seconds);
  const sheet = good?.sheet;
  const questions = sheet?.questions ?? [];
  const isShown = good && sheet && (questions.length > 1 || questions.some(({ text }) => text !== asked));
  const run = useRun(services.answers, 'ofSheet', isShown ? [good.text] : undefined, {
    label: 'Answering the sheet',
    seconds,
  });
  if (!isShown) return null;
  const answers = run.stale ? undefined : run.result;
  return (
    <ol className="sheet-questions" aria-label="Questions in the text">
      {questions.map(({ text, place, isConsistency }, i) => (
        <li key={`${place.line}:${place.column}`}>
          <button
            type="button"
            aria-current={text === asked}
            title={`Line ${place.line}: ${text}`}
            onClick={() => setQuery(text)}
          >
            {wordsOf(sheet, questions[i]).number}
            <span className="math">{wordsOf(sheet, questions[i]).asks}</span>
            <span className="muted">
              {answers
                ? (isConsistency ? OF_CONSISTENCY : WORDS)[answers[i].verdict]
                : run.running
                  ? '…'
                  : WORDS.unknown}
            </span>
          </button>
        </li>
      ))}
    </ol>
  );
}
