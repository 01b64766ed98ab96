import type { ReactElement } from 'react';
import type { Place } from '../../logic/knowledge-base.ts';
import type { Token } from '../../logic/manchester.ts';
import type { Name } from '../../logic/terms.ts';
import { highlightPlaces, placeLabel, revealPlace } from '../editor/places.ts';

interface AxiomTextProps {
  readonly tokens: readonly Token[];
  /** The name that the list is about, which leads nowhere. */
  readonly own?: Name;
  readonly onSelect?: (name: Name) => void;
}

/** An axiom in Manchester syntax. Pointing at a name shows its IRI. */
export function AxiomText({ tokens, own, onSelect }: AxiomTextProps): ReactElement {
  const part = ({ kind, text, name }: Token, key: number): ReactElement =>
    name !== undefined && name !== own && onSelect ? (
      <button key={key} type="button" title={name} onClick={() => onSelect(name)}>
        {text}
      </button>
    ) : (
      <span key={key} className={`project-${kind}`} title={name}>
        {text}
      </span>
    );
  return <span className="project-axiom">{tokens.map(part)}</span>;
}

/** A file and a line, which a click shows in the editor. */
export function PlaceLink({ place }: { readonly place: Place }): ReactElement {
  const go = (): void => {
    highlightPlaces([place]);
    revealPlace(place);
  };
  return (
    <button type="button" className="project-place" title={place.file} onClick={go}>
      {placeLabel(place)}
    </button>
  );
}
