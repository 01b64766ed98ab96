import type { ReactElement } from 'react';
import type { English } from '../../explain/english.ts';
import type { Premise } from '../../explain/proof.ts';
import { counted } from '../../logic/counting.ts';
import { axiomKey } from '../../logic/identity.ts';
import { listed } from '../../logic/listing.ts';
import type { Offer } from '../../worker/services/why.ts';
import { placeLabel } from '../editor/places.ts';
import { PlaceLink } from '../project/AxiomText.tsx';
import { EditPreview } from '../project/EditPreview.tsx';
import { useDocument } from '../stores/document.ts';
import { Button } from '../ui/Button.tsx';
import { Tokens } from './Axioms.tsx';
import { apply } from './apply.ts';
import { Effects } from './Effects.tsx';

const MOST_LISTED = 12;

interface FixCardProps {
  /** The justification on show, whose numbers the fix uses. */
  readonly premises: readonly Premise[];
  readonly english: English;
  readonly onPoint: (number: number | undefined) => void;
  readonly offer: Offer;
  /** The offer is about this text, and must not outlive it. */
  readonly text: string;
  readonly isOpen: boolean;
  readonly isFirstOfRepair: boolean;
  readonly onOpen: () => void;
}

export function FixCard({
  offer,
  text,
  premises,
  english,
  isOpen,
  isFirstOfRepair,
  onOpen,
  onPoint,
}: FixCardProps): ReactElement {
  const { quotes, add, how, why, edits } = offer;
  const isCurrent = useDocument((document) => document.text === text);
  const numbers = quotes.map(
    ({ axiom }) => premises.findIndex((premise) => axiomKey(premise.axiom) === axiomKey(axiom)) + 1,
  );
  const verb = how ? 'Weaken' : 'Remove';
  const title = `${verb} ${numbers.includes(0) ? counted(numbers.length, 'axiom') : `${numbers.length > 1 ? 'axioms' : 'axiom'} ${listed(numbers.map(String))}`}`;
  const places = listed(quotes.map(({ place }) => placeLabel(place)));
  const note = [how && `${how}.`, isFirstOfRepair && (how ? why.replace('Loses', 'Removing it loses') : why)]
    .filter(Boolean)
    .join(' ');
  return (
    <li className={isOpen ? 'open' : undefined} onPointerEnter={() => onPoint(numbers.find((number) => number > 0))}>
      <button type="button" className="debug-fix-title" aria-expanded={isOpen} onClick={onOpen}>
        {title}
      </button>
      <Button
        small
        variant={isOpen ? 'primary' : undefined}
        disabled={!isCurrent}
        title={isCurrent ? 'It can be undone.' : 'The text has changed.'}
        aria-label={`Apply: ${verb.toLowerCase()} ${places}`}
        onClick={() => apply(edits, `${how ? 'Weakened' : 'Removed'} ${places}.`)}
      >
        Apply
      </Button>
      {add.map((axiom, i) => (
        <p key={JSON.stringify(axiom)}>
          {i > 0 && <span className="muted">Also: </span>}
          <Tokens tokens={english.tokens(axiom)} />
        </p>
      ))}
      {!how &&
        quotes.slice(0, MOST_LISTED).map(({ statement, tokens, place }, i) => (
          <p key={statement}>
            <Tokens tokens={tokens} /> {numbers[i] === 0 && <PlaceLink place={place} />}
          </p>
        ))}
      {quotes.length > MOST_LISTED && <p>and {counted(quotes.length - MOST_LISTED, 'more axiom')}</p>}
      {note && <small>{note}</small>}
      {isOpen && isCurrent && (
        <div>
          <Effects text={text} change={offer} english={english} />
          {/* biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be within reach of the keyboard. */}
          <section className="debug-patch" aria-label="Patch" tabIndex={0}>
            <EditPreview edits={edits} />
          </section>
        </div>
      )}
    </li>
  );
}
