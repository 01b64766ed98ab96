import { Lightbulb, Lock, LockOpen } from 'lucide-react';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import type { Hint } from '../../explain/hint.ts';
import type { Premise } from '../../explain/proof.ts';
import { grouped } from '../../logic/counting.ts';
import type { Token } from '../../logic/manchester.ts';
import type { Subset } from '../../reasoner/modules.ts';
import type { Reasons } from '../../worker/services/why.ts';
import { placeLabel } from '../editor/places.ts';
import { PlaceLink } from '../project/AxiomText.tsx';
import { Button, IconButton } from '../ui/Button.tsx';
import { toggle, useBeliefs } from './beliefs.ts';
import { useTrust } from './Trust.tsx';

const BATCH = 50;
const MOST_DEPTH = 3;

/** An axiom in the reader's notation. Pointing at a name shows its IRI. */
export function Tokens({ tokens }: { readonly tokens: readonly Token[] }): ReactElement {
  const isSymbols = tokens.every(({ kind }) => kind === 'plain');
  return (
    <span className={isSymbols ? 'debug-axiom math' : 'debug-axiom'}>
      {tokens.map(({ kind, text, name, dimmed }, i) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a token may come twice, and none ever moves.
        <span key={i} className={dimmed ? 'dimmed' : kind} title={dimmed ? 'This part plays no role here' : name}>
          {text}
        </span>
      ))}
    </span>
  );
}

interface AxiomsProps {
  readonly premises: readonly Premise[];
  readonly found?: Reasons;
  /** The statements that are new in this version. */
  readonly fresh?: Subset;
  /** The numbers of the axioms to light. */
  readonly lit: readonly number[];
  readonly onPoint: (number: number | undefined) => void;
}

function occurrences(statement: number, found?: Reasons): string | undefined {
  const total = found?.reasons.length ?? 0;
  if (!found || total < 2) return undefined;
  const count = found.reasons.filter(({ statements }) => statements.includes(statement)).length;
  return count < total
    ? `in ${count} of ${total} reasons`
    : total === 2
      ? 'in both reasons'
      : `in all ${total} reasons`;
}

/** The axioms of a justification, in the order of the argument and indented by it. */
export function Axioms({ premises, found, fresh, lit, onPoint }: AxiomsProps): ReactElement {
  const { locks } = useBeliefs();
  const { isTrusted } = useTrust();
  const [most, setMost] = useState(BATCH);
  const list = useRef<HTMLOListElement>(null);
  const [first] = lit;
  useEffect(() => void list.current?.children[first - 1]?.scrollIntoView({ block: 'nearest' }), [first]);
  return (
    <>
      <ol ref={list} className="debug-axioms" aria-label="Justification" onPointerLeave={() => onPoint(undefined)}>
        {premises.slice(0, most).map(({ statement, place, text, tokens, depth, reading, origin }, i) => {
          const locked = locks.includes(text);
          const notes = [
            !place.file && origin,
            fresh?.includes(statement) && 'new',
            (locked || isTrusted(place.file)) && 'trusted',
            occurrences(statement, found),
          ];
          return (
            <li
              key={statement}
              className={lit.includes(i + 1) ? 'lit' : undefined}
              style={{ paddingLeft: 8 + 14 * Math.min(depth, MOST_DEPTH) }}
              onPointerEnter={() => onPoint(i + 1)}
              onFocus={() => onPoint(i + 1)}
              onBlur={() => onPoint(undefined)}
            >
              <span className="debug-number">{i + 1}</span>
              <div title={reading}>
                <Tokens tokens={tokens} />
                <small>
                  <PlaceLink place={place} />
                  {notes.map((note) => note && ` · ${note}`)}
                </small>
              </div>
              <IconButton
                small
                variant="quiet"
                icon={locked || isTrusted(place.file) ? Lock : LockOpen}
                label={`Trust ${placeLabel(place)}: no fix may touch it`}
                aria-pressed={locked}
                onClick={() => toggle('locks', text)}
              />
            </li>
          );
        })}
      </ol>
      {premises.length > most && (
        <Button small onClick={() => setMost(4 * most)}>
          Show more of {grouped(premises.length)}
        </Button>
      )}
    </>
  );
}

interface HintsProps {
  readonly hints: readonly Hint[];
  /** The justification, if the hints are about one. */
  readonly premises?: readonly Premise[];
}

export function Hints({ hints, premises = [] }: HintsProps): ReactElement {
  return (
    <>
      {hints.map(({ kind, title, text, statements }) => (
        <div key={kind} className="debug-hint callout" role="note">
          <Lightbulb size={16} aria-hidden />
          <p>
            <strong>{title}.</strong> {text}
            {premises.map(({ statement }, i) => statements.includes(statement) && ` (${i + 1})`)}
          </p>
        </div>
      ))}
    </>
  );
}
