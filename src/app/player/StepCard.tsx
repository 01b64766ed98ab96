import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { type Caption, spoken } from '../../figure/caption.ts';
import { placeLabel, revealPlace } from '../editor/places.ts';
import type { Session } from '../tree/session.ts';
import { unbroken } from '../ui/unbroken.ts';
import './player.css';

function Inference({ premises, conclusions, taken = 0, display }: Caption): ReactElement | null {
  if (display) return <div className="step-inference step-display math">{display}</div>;
  if (premises.length + conclusions.length === 0) return null;
  return (
    <div className="step-inference math">
      <div className="step-premises">
        {premises.map(({ line, number, text }) => (
          <span key={`${line} ${text}`}>
            {line !== undefined && <small>{number ?? String(line)}</small>}
            {text}
          </span>
        ))}
      </div>
      {conclusions.length > 0 && (
        <div className="step-conclusions">
          {conclusions.map((text, i) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: two cases may read the same.
            <span key={i} className={i === taken ? 'taken' : undefined}>
              {text}
            </span>
          ))}
        </div>
      )}
    </div>
  );
}

/** The current step: its rule instance, why it is made, and the axiom it comes from. */
export function StepCard({ session }: { readonly session: Session }): ReactElement | null {
  const caption = useStore(session.store, (state) => state.frame?.caption);
  if (!caption) return null;
  const { rule, title, why, remarks = [], source, place } = caption;
  return (
    <div className="step-card">
      <h3>
        <span data-rule={rule}>{rule}</span> {unbroken(title)}
      </h3>
      <Inference {...caption} />
      <div className="step-words">
        <p className="step-why">{unbroken(why)}</p>
        {remarks.map((remark) => (
          <p key={remark} className="muted">
            {remark}
          </p>
        ))}
        {source && place && (
          <p className="muted step-source">
            From{' '}
            <button type="button" className="link" onClick={() => revealPlace(place)}>
              {source}
            </button>{' '}
            ({place.file === undefined && 'editor '}
            {placeLabel(place)}).
          </p>
        )}
      </div>
    </div>
  );
}

/** The current step in one line, where there is no room for its card. */
export function StepLine({ session }: { readonly session: Session }): ReactElement {
  const caption = useStore(session.store, (state) => state.frame?.caption);
  return (
    <p className="step-line" title={caption?.why}>
      <b data-rule={caption?.rule}>{caption?.rule}</b> <b>{caption?.title}</b> {caption?.why}
    </p>
  );
}

/** Reads each step out to a screen reader, unless they come too fast to be heard. */
export function Announcer({ session }: { readonly session: Session }): ReactElement {
  const words = useStore(session.store, ({ frame, playing, speed }) =>
    frame && !(playing && speed > 1) ? spoken(frame.caption) : '',
  );
  return (
    <output className="visually-hidden" aria-label="Current step">
      {words}
    </output>
  );
}
