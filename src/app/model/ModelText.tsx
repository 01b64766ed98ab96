import type { ReactElement } from 'react';
import { grouped } from '../../logic/counting.ts';
import { listed } from '../../logic/listing.ts';
import { VirtualList } from '../ui/VirtualList.tsx';
import type { Graph } from './graph.ts';

const MOST_LISTED = 200;

/** The whole model as a list, the elements in question first. */
export function ModelText({
  graph,
  focus,
}: {
  readonly graph: Graph;
  readonly focus: readonly number[];
}): ReactElement {
  const keys = [...new Set([...focus.filter((key) => graph.has(key)), ...graph.keys])];
  function row(index: number): ReactElement {
    const { key, title, origin, sets, blocker, copies } = graph.node(keys[index]);
    const successors = new Map<string, string[]>();
    for (const { to, roles } of graph.linksFrom(key)) {
      for (const role of roles) {
        if (!successors.has(role)) successors.set(role, []);
        successors.get(role)?.push(graph.node(to).title);
      }
    }
    return (
      <div className="model-entry">
        <p>
          <strong>{title}</strong>
          {origin && <span className="muted">, {origin},</span>}
          {sets.length > 0 ? ` is in ${listed(sets, MOST_LISTED)}.` : ' is in no named class.'}
          {copies !== undefined && ` It stands for ${grouped(copies)} that are alike.`}
          {blocker !== undefined && ` It goes on like ${graph.node(blocker).title}.`}
        </p>
        {[...successors].map(([role, titles]) => (
          <p key={role}>
            <span className="muted">{role}:</span> {listed(titles, MOST_LISTED)}
          </p>
        ))}
      </div>
    );
  }
  return <VirtualList label="The model as text" count={keys.length} rowHeight={44} row={row} />;
}
