import type { ReactElement } from 'react';
import type { Refused } from '../../worker/services/tableau.ts';
import { revealStatement } from '../editor/places.ts';
import { Button } from '../ui/Button.tsx';
import './pane.css';

interface BeyondProps {
  readonly refused: Refused;
  /** Goes over to KEγ, which takes any input. */
  readonly onKeGamma?: () => void;
}

/** Stands in place of a tableau, for input that its calculus has no rules for. */
export function Beyond({ refused: { beyond, statement }, onKeGamma }: BeyondProps): ReactElement {
  return (
    <div className="tableau-beyond" role="status">
      <p>{beyond}</p>
      <div className="toolbar">
        {onKeGamma && (
          <Button variant="primary" onClick={onKeGamma}>
            Use KEγ
          </Button>
        )}
        {statement !== undefined && <Button onClick={() => revealStatement(statement)}>Show the axiom</Button>}
      </div>
    </div>
  );
}
