import { Lightbulb, WandSparkles } from 'lucide-react';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { Button } from '../ui/Button.tsx';
import { useShortcuts } from '../ui/shortcuts.ts';
import type { MoveInput } from './use-move-input.ts';

export function HintButton({ input }: { readonly input: MoveInput }): ReactElement {
  const busy = useStore(input.attempt.store, (state) => state.busy);
  const hasEnded = input.leaf.end !== undefined;
  useShortcuts('Practise', [{ keys: ['h'], description: 'Hint', run: () => hasEnded || input.hint() }], !busy);
  return (
    <Button icon={Lightbulb} small disabled={hasEnded} onClick={() => busy || input.hint()}>
      {input.hints === 0 ? 'Hint' : 'Another hint'}
    </Button>
  );
}

export function FinishButton({ input }: { readonly input: MoveInput }): ReactElement {
  const busy = useStore(input.attempt.store, (state) => state.busy);
  return (
    <Button
      icon={WandSparkles}
      small
      disabled={busy || input.tableau.leaves.every(({ end }) => end)}
      onClick={input.finish}
    >
      Finish it for me
    </Button>
  );
}
