import { type ReactElement, useMemo, useState } from 'react';
import { BLOCK, type Blank, CLOSE, COMPLETE } from '../../calculi/calculus.ts';
import { type Offer, offersFor } from '../../calculi/play/moves.ts';
import { Button } from '../ui/Button.tsx';
import { Segmented } from '../ui/Segmented.tsx';
import type { MoveInput } from './use-move-input.ts';

/** As many options as fit side by side get a button each. */
const MOST_BUTTONS = 4;
const MOST_CHARACTERS = 22;

interface PickerProps {
  readonly blank: Blank;
  readonly value: string;
  readonly onChange: (value: string) => void;
}

function Picker({ blank: { name, options }, value, onChange }: PickerProps): ReactElement {
  const labelled = options.map(({ value, text }) => ({ value, label: text }));
  const fits = options.length <= MOST_BUTTONS && options.map(({ text }) => text).join('').length <= MOST_CHARACTERS;
  return (
    <div className="practice-picker">
      <span className="math" aria-hidden>
        {name}
      </span>
      {fits ? (
        <Segmented label={name} small value={value} onChange={onChange} options={labelled} />
      ) : (
        <select className="field" aria-label={name} value={value} onChange={({ target }) => onChange(target.value)}>
          {labelled.map((option) => (
            <option key={option.value} value={option.value}>
              {option.label}
            </option>
          ))}
        </select>
      )}
    </div>
  );
}

/** The rule, and what it would write. It does not say whether the move is legal. */
function OfferButton({ offer, input }: { readonly offer: Offer; readonly input: MoveInput }): ReactElement {
  const { move, cases } = offer;
  const label = `${move.rule}: ${cases.map((formulas) => formulas.join(', ')).join(' | ')}`;
  const forks = cases.length > 1 || move.rule === BLOCK;
  return (
    <button type="button" className="practice-offer" aria-label={label} onClick={() => input.act(offer)}>
      <b className={forks ? 'forks' : undefined}>{move.rule}</b>
      <span className="math">
        {cases.map((formulas, i) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: two cases may read the same.
          <span key={i}>{formulas.join(', ')}</span>
        ))}
      </span>
    </button>
  );
}

interface OffersProps {
  readonly input: MoveInput;
  /** With no line chosen, PB on anything at all is offered only on request. */
  readonly splitting: boolean;
}

/** What can be tried with the chosen lines, which may be none. Whether it is legal is for the student to know. */
export function Offers({ input, splitting }: OffersProps): ReactElement {
  const { tableau, leaf, chosen } = input;
  const [asked, setAsked] = useState<readonly string[]>([]);
  const { blanks, terms, offers } = useMemo(
    () => offersFor(tableau, leaf, chosen, asked),
    [tableau, leaf, chosen, asked],
  );
  const isIdle = chosen.length === 0 && !splitting;
  const moves = offers.filter(
    ({ move: { rule } }) => rule !== CLOSE && rule !== COMPLETE && !(isIdle && rule === 'PB'),
  );
  const close = offers.find(({ move }) => move.rule === CLOSE);
  return (
    <>
      {isIdle && (
        <p className="muted">Click a line to see what can be tried with it, or two that clash to close the branch.</p>
      )}
      {blanks.slice(0, isIdle ? 0 : terms.length).map((blank, i) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a blank is its position.
        <Picker key={i} blank={blank} value={terms[i]} onChange={(value) => setAsked(terms.with(i, value))} />
      ))}
      {moves.map((offer) => (
        <OfferButton key={JSON.stringify(offer.move)} offer={offer} input={input} />
      ))}
      {close && chosen.length > 0 && (
        <Button small onClick={() => input.act(close)}>
          Close the branch on {chosen.length === 1 ? 'this line' : 'these lines'}
        </Button>
      )}
      {chosen.length > 0 && moves.length === 0 && !close && <p className="muted">No rule takes just these lines.</p>}
    </>
  );
}
