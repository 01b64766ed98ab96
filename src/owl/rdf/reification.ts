import { OWL, RDF } from '../../logic/data/namespaces.ts';
import type { Name } from '../../logic/terms.ts';
import type { Graph, Node } from './graph.ts';
import { within } from './vocabulary.ts';

/** The predicates that take a triple apart, in OWL 2 and in its drafts. */
export const ANNOTATED: readonly Name[] = within(OWL, 'annotatedSource annotatedProperty annotatedTarget');
export const REIFIED: readonly Name[] = within(RDF, 'subject predicate object');

export interface Spo {
  readonly subject: Name;
  readonly predicate: Name;
  readonly object: Node;
}

/** The triple that a node takes apart with these three predicates, if it has them all. */
export function reified(graph: Graph, node: Name, parts: readonly Name[]): Spo | undefined {
  let [subject, predicate, object]: (Node | undefined)[] = [];
  for (const triple of graph.about(node)) {
    if (triple.predicate === parts[0]) subject ??= triple.object;
    else if (triple.predicate === parts[1]) predicate ??= triple.object;
    else if (triple.predicate === parts[2]) object ??= triple.object;
  }
  if (typeof subject !== 'string' || typeof predicate !== 'string' || object === undefined) return undefined;
  return { subject, predicate, object };
}
