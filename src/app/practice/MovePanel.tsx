import { ChevronLeft, ChevronRight } from 'lucide-react';
import { type ReactElement, type ReactNode, useMemo, useRef, useState } from 'react';
import { useStore } from 'zustand';
import { CLOSE, COMPLETE } from '../../calculi/calculus.ts';
import { HINT_LEVELS } from '../../calculi/play/advice.ts';
import { offersFor } from '../../calculi/play/moves.ts';
import { rowsOf } from '../../calculi/play/numbering.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { useShortcuts } from '../ui/shortcuts.ts';
import { unbroken } from '../ui/unbroken.ts';
import { nextUnfinished } from './branches.ts';
import { Offers } from './Offers.tsx';
import { RuleList } from './RuleList.tsx';
import type { MoveInput } from './use-move-input.ts';
import { WorkSummary } from './WorkSummary.tsx';

const STATES = { [CLOSE]: 'closed', [COMPLETE]: 'complete' } as const;

function NextMove({ input }: { readonly input: MoveInput }): ReactElement {
  const { tableau, leaf, chosen } = input;
  const busy = useStore(input.attempt.store, (state) => state.busy);
  const [splitting, setSplitting] = useState(false);
  const [typed, setTyped] = useState<string>();
  const field = useRef<HTMLInputElement>(null);
  const offers = useRef<HTMLDivElement>(null);
  const numbers = chosen.map((line) => rowsOf(tableau).get(line)?.number).join(' ');
  const { blanks } = useMemo(() => offersFor(tableau, leaf, []), [tableau, leaf]);
  const canSplit = blanks.length > 0;

  function claim(rule: typeof CLOSE | typeof COMPLETE): void {
    const premises = rule === CLOSE ? chosen : [];
    const offer = offersFor(tableau, leaf, premises).offers.find(({ move }) => move.rule === rule);
    input.act(offer ?? { move: { branch: leaf.path, rule, premises: premises.map(({ key }) => key) }, text: '' });
  }

  function toggleSplitting(): void {
    input.choose([]);
    setSplitting(!(splitting && chosen.length === 0));
  }

  useShortcuts(
    'Practise',
    [
      { keys: ['l'], description: 'Type the numbers of lines', run: () => field.current?.select() },
      { keys: ['c'], description: 'Close the branch on the chosen lines', run: () => claim(CLOSE) },
      { keys: ['o'], description: 'Claim that the branch is open and complete', run: () => claim(COMPLETE) },
      ...(canSplit ? [{ keys: ['p'], description: 'PB without a line', run: toggleSplitting }] : []),
      { keys: ['Escape'], description: 'Choose no line', run: () => input.choose([]) },
    ],
    !busy,
  );

  return (
    <fieldset aria-busy={busy} aria-label="Next move">
      <label className="practice-lines">
        Lines
        <input
          ref={field}
          className="field"
          placeholder="click them, or type 3 7"
          autoComplete="off"
          value={typed ?? numbers}
          onChange={({ target: { value } }) => {
            setTyped(value);
            input.choose(value.toUpperCase().match(/T?\d+/g) ?? []);
          }}
          onBlur={() => setTyped(undefined)}
          onKeyDown={({ key, currentTarget }) => {
            if (key === 'Escape') currentTarget.blur();
          }}
          onKeyUp={({ key }) => {
            if (key === 'Enter') offers.current?.querySelector<HTMLElement>('button, select')?.focus();
          }}
        />
      </label>
      <div ref={offers} className="practice-offers">
        <Offers key={numbers} input={input} splitting={splitting} />
      </div>
      <div className="toolbar">
        {canSplit && (
          <Button small aria-expanded={splitting && chosen.length === 0} onClick={toggleSplitting}>
            PB without a line…
          </Button>
        )}
        <Button small onClick={() => claim(COMPLETE)}>
          Claim complete
        </Button>
      </div>
    </fieldset>
  );
}

/** What there is to do once no branch takes a move. The verdict is for the badge to give. */
function Ending({ input: { tableau } }: { readonly input: MoveInput }): ReactElement {
  const isClosed = tableau.leaves.every(({ end }) => end === CLOSE);
  return <p>Every branch is {isClosed ? 'closed' : 'closed or complete'}. No move is left to make.</p>;
}

/** The branch in hand, the moves that it offers, and the answer to the last. `children` are the aids. */
export function MovePanel({
  input,
  children,
}: {
  readonly input: MoveInput;
  readonly children?: ReactNode;
}): ReactElement {
  const { tableau, leaf, remark } = input;
  const { leaves } = tableau;
  const index = leaves.indexOf(leaf);
  const next = nextUnfinished(tableau, leaf.path);
  useShortcuts('Practise', [{ keys: ['n'], description: 'Next unfinished branch', run: () => input.goTo(next) }]);
  return (
    <section className="practice-panel" aria-label="Moves">
      <div className="pane-head">
        <h2>
          Branch {index + 1} of {leaves.length}{' '}
          <span className="muted">· {leaf.end ? STATES[leaf.end] : 'unfinished'}</span>
        </h2>
        {leaves.length > 1 && (
          <>
            <IconButton
              icon={ChevronLeft}
              label="Branch to the left"
              variant="quiet"
              small
              onClick={() => input.goTo(leaves.at(index - 1))}
            />
            <IconButton
              icon={ChevronRight}
              label="Branch to the right"
              variant="quiet"
              small
              onClick={() => input.goTo(leaves[index + 1] ?? leaves[0])}
            />
          </>
        )}
      </div>
      <div className="pane-body">
        {!leaf.end && <NextMove key={leaf.path} input={input} />}
        {leaf.end && next && <Button onClick={() => input.goTo(next)}>Go to an unfinished branch</Button>}
        {!next && <Ending input={input} />}
        <RuleList calculus={tableau.calculus} />
      </div>
      <div className="practice-foot">
        <output aria-label="Answer to your move">
          {remark && (
            <p className={`callout ${{ done: '', refused: 'error', hint: 'warning' }[remark.tone]}`}>
              {remark.tone === 'refused' && <strong>No. </strong>}
              {remark.tone === 'hint' && (
                <strong>
                  Hint {input.hints} of {HINT_LEVELS}.{' '}
                </strong>
              )}
              {unbroken(remark.text)}{' '}
              {remark.offer && (
                <button type="button" className="link" onClick={() => remark.offer && input.act(remark.offer, true)}>
                  Make this move
                </button>
              )}
            </p>
          )}
        </output>
        {children && <div className="toolbar">{children}</div>}
        <WorkSummary attempt={input.attempt} />
      </div>
    </section>
  );
}
