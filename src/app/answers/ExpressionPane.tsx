import './asking.css';
import type { ReactElement } from 'react';
import type { SetTerm } from '../../logic/terms.ts';
import { askInExplore } from '../debugger/ask.ts';
import { follow } from '../debugger/subject.ts';
import { Button } from '../ui/Button.tsx';
import { Description } from './Description.tsx';

interface ExpressionPaneProps {
  readonly text: string;
  readonly question: string;
  readonly concept: SetTerm;
}

/** A class expression as the subject of Debug. */
export function ExpressionPane(props: ExpressionPaneProps): ReactElement {
  return (
    <div className="answers-body expression-pane">
      <h2>{props.question}</h2>
      <Description {...props} onWhy={(axiom) => follow({ kind: 'axiom', axiom })}>
        <Button small onClick={() => askInExplore(props.question)}>
          Show the tableau
        </Button>
      </Description>
    </div>
  );
}
