import type { ReactElement } from 'react';
import type { Place } from '../../logic/knowledge-base.ts';
import { highlightPlaces, placeLabel, revealPlace } from '../editor/places.ts';
import { VirtualList } from './VirtualList.tsx';

export interface Remark {
  readonly place?: Place;
  readonly text: string;
  readonly reason?: string;
}

interface RemarksProps {
  readonly label: string;
  readonly count: number;
  readonly remark: (index: number) => Remark;
  readonly onGo: () => void;
}

const ROW = 50;

/** Lines of the text, each with a comment. A click goes to the line. */
export function Remarks({ label, count, remark, onGo }: RemarksProps): ReactElement {
  function row(index: number): ReactElement {
    const { place, text, reason } = remark(index);
    const go = (): void => {
      onGo();
      if (!place) return;
      highlightPlaces([place]);
      revealPlace(place);
    };
    return (
      <button type="button" className="remark" onClick={go}>
        <span className="link">{place?.file ? placeLabel(place) : `Line ${place?.line}`}</span>
        <code>{text.slice(0, 300)}</code>
        {reason && <span className="muted">{reason}</span>}
      </button>
    );
  }
  return (
    <div className="remarks">
      <VirtualList label={label} count={count} rowHeight={ROW} row={row} />
    </div>
  );
}
