import { Redo2, RotateCcw, Undo2 } from 'lucide-react';
import { type ReactElement, type ReactNode, useEffect } from 'react';
import { useStore } from 'zustand';
import type { Given } from '../../calculi/calculus.ts';
import { highlightStatements } from '../editor/places.ts';
import { IconButton } from '../ui/Button.tsx';
import { useShortcuts } from '../ui/shortcuts.ts';
import type { Asked } from '../verdict/answer.ts';
import type { Attempt } from './attempt.ts';
import { Board } from './Board.tsx';
import { MovePanel } from './MovePanel.tsx';
import { Standing } from './Standing.tsx';
import { type MoveInput, useMoveInput } from './use-move-input.ts';

interface BuilderProps {
  /** It must have been opened. */
  readonly attempt: Attempt;
  readonly asked: Asked;
  /** What stands at the two ends of the bar. */
  readonly before?: ReactNode;
  readonly after?: ReactNode;
  /** In place of the badge that says what the tableau shows. */
  readonly standing?: ReactNode;
  /** The aids on offer, from `Aids.tsx`. */
  readonly aids?: (input: MoveInput) => ReactNode;
}

/** The student's tree in any calculus, and beside it the moves that the chosen lines offer. */
export function Builder({ attempt, asked, before, after, standing, aids }: BuilderProps): ReactElement {
  const { busy, undone, tableaux, fault } = useStore(attempt.store);
  const input = useMoveInput(attempt, tableaux[tableaux.length - 1]);
  const { tableau, leaf, chosen } = input;
  const begun = tableaux.length > 1;

  useEffect(() => highlightStatements(chosen.flatMap((line) => (line as Given).statement ?? [])), [chosen]);
  useEffect(() => () => highlightStatements([]), []);
  useShortcuts(
    'Practise',
    [
      { keys: ['Mod+z'], description: 'Undo a move', run: attempt.undo },
      { keys: ['Mod+Shift+z', 'Mod+Shift+Z', 'Mod+y'], description: 'Redo it', run: attempt.redo },
    ],
    !busy,
  );

  const bar = (
    <>
      {before}
      {standing ?? <Standing tableau={tableau} asked={asked} />}
      <IconButton icon={Undo2} label="Undo" small disabled={busy || !begun} onClick={attempt.undo} />
      <IconButton icon={Redo2} label="Redo" small disabled={busy || undone.length === 0} onClick={attempt.redo} />
      <IconButton
        icon={RotateCcw}
        label="Start again"
        small
        disabled={busy || !(begun || fault)}
        onClick={() => attempt.rewind(0)}
      />
      {after}
    </>
  );
  return (
    <Board
      {...{ tableau, asked, leaf, chosen, bar }}
      label="Your tableau"
      onLineClick={input.toggle}
      onLeafClick={input.goTo}
    >
      <MovePanel input={input}>{aids?.(input)}</MovePanel>
    </Board>
  );
}
