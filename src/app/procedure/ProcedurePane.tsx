import { type CSSProperties, type ReactElement, useEffect, useLayoutEffect, useRef } from 'react';
import { useStore } from 'zustand';
import type { Caption } from '../../figure/caption.ts';
import { useView } from '../stores/view.ts';
import type { Session } from '../tree/session.ts';
import type { Listing, Statement } from './listings.ts';
import { doneAt, listingsFor } from './position.ts';
import './procedure.css';

interface ProcedurePaneProps {
  readonly session: Session;
  /** The step's caption is on screen beside it, so it is not repeated. */
  readonly hasCaption?: boolean;
}

/** The procedure behind a tableau as pseudo-code, with the line lit that made the current step. */
export function ProcedurePane({ session, hasCaption }: ProcedurePaneProps): ReactElement {
  const source = useStore(session.store, (state) => state.source);
  const opened = useStore(session.store, (state) => state.opened);
  const frame = useStore(session.store, (state) => state.frame);
  const scroller = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const { current } = scroller;
    if (!current || !frame) return undefined;
    // It is also called at once, and the pane grows just after its tab is chosen.
    const observer = new ResizeObserver(() => revealCurrent(current));
    observer.observe(current);
    return () => observer.disconnect();
  }, [frame]);
  useEnlargedDecisionTree(!hasCaption && source?.kind === 'text' && Boolean(source.query));
  if (!source || !opened || !frame) return <p className="pane-body muted">There is no tableau to follow.</p>;
  const done = doneAt(frame);
  return (
    <div className="procedure">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard. */}
      <div ref={scroller} className="procedure-listings overflowing" tabIndex={0}>
        {listingsFor(source, opened).map((listing) => (
          <ListingView key={listing.title} {...{ listing, done }} />
        ))}
      </div>
      {!hasCaption && <Now {...frame.caption} />}
    </div>
  );
}

/** The tab takes the room that the decision tree has among the answers, so that moves under the tableau meanwhile. */
function useEnlargedDecisionTree(wanted: boolean): void {
  useEffect(() => {
    if (!wanted || useView.getState().decisionEnlarged) return undefined;
    useView.setState({ decisionEnlarged: true });
    return () => useView.setState({ decisionEnlarged: false });
  }, [wanted]);
}

/** Shows the listing of the last lit line whole if it fits, and else that line. Nothing outside the pane scrolls. */
function revealCurrent(scroller: HTMLElement): void {
  const line = [...scroller.querySelectorAll<HTMLElement>('[aria-current]')].at(-1);
  const listing = line?.closest('section');
  if (!line || !listing) return;
  const top = listing.offsetTop;
  const end = line.offsetTop + line.offsetHeight + 8 - scroller.clientHeight;
  const isInSight = scroller.scrollTop >= Math.max(top, end) && scroller.scrollTop <= line.offsetTop;
  if (!isInSight) scroller.scrollTop = Math.max(top, end);
}

function ListingView({ listing, done }: { readonly listing: Listing; readonly done: readonly string[] }): ReactElement {
  const { title, statements, remark } = listing;
  return (
    <section aria-label={title}>
      <h3>
        {title}
        {statements.some(({ paper }) => paper) && <small className="muted">paper’s lines</small>}
      </h3>
      <ol>
        {statements.map((statement) => (
          <Line key={statement.text} {...statement} isCurrent={statement.makes.some((each) => done.includes(each))} />
        ))}
      </ol>
      <p className="muted">{remark}</p>
    </section>
  );
}

function Line({ depth, text, paper, isCurrent }: Statement & { readonly isCurrent: boolean }): ReactElement {
  return (
    <li aria-current={isCurrent ? 'step' : undefined} style={{ '--depth': depth } as CSSProperties}>
      <span>
        {depth > 0 && <span className="visually-hidden">Level {depth + 1}: </span>}
        {/* biome-ignore lint/suspicious/noArrayIndexKey: the parts of one text never move. */}
        {text.split('*').map((part, i) => (i % 2 === 1 ? <b key={i}>{part}</b> : part))}
      </span>
      {paper && (
        <small>
          <span className="visually-hidden">, in the paper </span>
          {paper}
        </small>
      )}
    </li>
  );
}

/** What the lit line has just been run on, and what it wrote. */
function Now({ rule, title, conclusions, taken = 0, display }: Caption): ReactElement {
  const written = display ?? conclusions.at(taken);
  return (
    <p className="procedure-now">
      <span>
        <b>{rule}</b> {title}
      </span>{' '}
      <span className="math">{written}</span>
    </p>
  );
}
