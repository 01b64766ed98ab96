import { type ReactElement, useEffect, useMemo } from 'react';
import { useStore } from 'zustand';
import type { Derivation } from '../../clauses/derivation.ts';
import type { Premise } from '../../explain/proof.ts';
import type { Axiom } from '../../logic/axioms.ts';
import { highlightPlaces, revealPlace } from '../editor/places.ts';
import { Player } from '../player/Player.tsx';
import { StepCard } from '../player/StepCard.tsx';
import { TreeView } from '../tree/TreeView.tsx';
import { useSession } from '../tree/use-session.ts';
import { services } from '../work/services.ts';
import { useRun } from '../work/use-run.ts';
import { useTimeLimit } from '../work/use-time-limit.ts';
import { Shortfall } from './Shortfall.tsx';

interface ProofViewProps {
  readonly text: string;
  readonly question?: Axiom;
  /** Those of the justification, joined by commas. */
  readonly statements: string;
  /** What the editor marks at a step that uses no axiom. */
  readonly premises: readonly Premise[];
}

/** The closed tableau of one justification, stepped like any other. */
export function ProofView({ text, question, statements, premises }: ProofViewProps): ReactElement {
  const [seconds, raise] = useTimeLimit();
  const run = useRun(services.why, 'tableau', [text, question, statements], { label: 'Writing the tableau', seconds });
  if (run.result) return <Tableau derivation={run.result} premises={premises} />;
  const doubt = { reason: 'its search did not end', outOfTime: true };
  return <Shortfall lead="There is no tableau to show" {...{ run, doubt, seconds }} onLonger={raise} />;
}

function Tableau({
  derivation,
  premises,
}: { readonly derivation: Derivation } & Pick<ProofViewProps, 'premises'>): ReactElement {
  const session = useSession(useMemo(() => ({ kind: 'derivation', derivation }) as const, [derivation]));
  const place = useStore(session.store, ({ frame }) => frame?.caption?.place);
  useEffect(() => {
    if (!place) return undefined;
    highlightPlaces([place]);
    if (!place.file) revealPlace(place);
    return () => highlightPlaces(premises.map((premise) => premise.place));
  }, [place, premises]);
  return (
    <div className="debug-proof">
      <TreeView session={session} label="The proof" minimap={false} opensAtStep />
      <div className="debug-step">
        <StepCard session={session} />
      </div>
      <div className="player-place">
        <Player session={session} />
      </div>
    </div>
  );
}
