import { type ReactElement, useCallback, useMemo } from 'react';
import { linesAt, rowsOf } from '../../calculi/play/numbering.ts';
import type { Tableau } from '../../calculi/play/tableau.ts';
import { flawedTableau } from '../../course/kinds/wrong-step.ts';
import { Budget } from '../../logic/task.ts';
import { asWork, TreeView } from '../tree/TreeView.tsx';
import { useSession } from '../tree/use-session.ts';
import { useTask } from '../work/use-task.ts';
import type { AnswerProps } from './answer.ts';

export function WrongStepAnswer(props: AnswerProps): ReactElement {
  const { posed } = props;
  const { result, error } = useTask(useCallback(() => flawedTableau(posed, new Budget()), [posed]));
  return result ? (
    <Flawed {...props} tableau={result.tableau} />
  ) : (
    <p className="course-form muted">{error ?? 'Setting out…'}</p>
  );
}

function Flawed({ tableau, answer: { text = '' }, change }: AnswerProps & { readonly tableau: Tableau }): ReactElement {
  const session = useSession(useMemo(() => ({ kind: 'played', tableau }) as const, [tableau]));
  const chosen = [...rowsOf(tableau).values()].filter(({ number }) => number !== '' && number === text.trim());
  return (
    <>
      <label className="practice-bar finding">
        The wrong line is
        <input
          className="field"
          size={14}
          placeholder="click it, or type it"
          maxLength={5}
          value={text}
          onChange={({ target }) => change({ text: target.value })}
        />
      </label>
      <div className="practice-tree course-tree">
        <TreeView
          session={session}
          footerText={asWork}
          minimap={false}
          label="The tableau"
          selectedLines={chosen.map(({ id }) => id)}
          onLineClick={(id) => change({ text: rowsOf(tableau).get(linesAt(tableau, [id])[0])?.number })}
        />
      </div>
    </>
  );
}
