import type { Name } from '../../logic/terms.ts';
import type { OntologyDocument } from '../document.ts';
import { isLiteral } from '../form.ts';
import { SWRL } from '../iri.ts';
import { CONSTRUCTORS, type Expressions, isBlank } from './expressions.ts';
import { FIRST, type Graph, type Node, REST, type Triple, TYPE } from './graph.ts';
import { ATOM_PREDICATES, PART_PREDICATES } from './vocabulary.ts';

const LINKS = [FIRST, REST, `${SWRL}body`, `${SWRL}head`];

export const isPart = (predicate: Name): boolean =>
  CONSTRUCTORS.has(predicate) ||
  PART_PREDICATES.has(predicate) ||
  ATOM_PREDICATES.has(predicate) ||
  LINKS.includes(predicate);

/** The parts of expressions that went into no axiom: because theirs was set aside, or because they have none. */
export class UnusedTriples {
  private readonly consumed = new Set<Name>();

  constructor(
    private readonly graph: Graph,
    private readonly document: OntologyDocument,
    private readonly expressions: Expressions,
  ) {}

  /** An expression that nothing points at, and that no axiom is about, says nothing, even if it is not whole. */
  skipUnreferenced(): void {
    const { graph, document } = this;
    const isLoosePart = ({ used, subject, predicate }: Triple): boolean =>
      !used && (CONSTRUCTORS.has(predicate) || /#on[A-Z]\w+$/.test(predicate)) && isBlank(subject) && isPart(predicate);
    const unreferenced = new Set(graph.triples.filter(isLoosePart).map(({ subject }) => subject));
    if (unreferenced.size === 0) return;
    for (const { object } of graph.triples) unreferenced.delete(object as Name);
    for (const node of unreferenced) {
      const triples = graph.about(node);
      const isIdle = ({ used, predicate, object }: Triple): boolean =>
        isPart(predicate) || (predicate === TYPE ? used : isLiteral(object));
      if (!triples.every(isIdle)) continue;
      document.warn('An expression that no axiom uses says nothing, and was left out.', triples[0]);
      document.entities.structural.add(node);
      this.consume([node]);
    }
  }

  /** Marks the parts under some nodes as used, so that a fault in them is reported once, or not at all. */
  consume(nodes: readonly Node[]): void {
    const pending = nodes.filter(isBlank);
    for (const node of pending) {
      if (this.consumed.has(node)) continue;
      this.consumed.add(node);
      for (const part of this.graph.about(node)) {
        if (!isPart(part.predicate)) continue;
        part.used = true;
        if (isBlank(part.object)) pending.push(part.object);
      }
    }
  }

  /** A triple with the blank nodes under it, as Turtle. */
  describe({ subject, predicate, object }: Triple): string {
    const show = (node: Node, depth: number): string => {
      if (!isBlank(node) || depth === 3) return this.expressions.show(node);
      const parts = this.graph
        .about(node)
        .filter((part) => isPart(part.predicate))
        .slice(0, 6);
      return `[${parts.map((part) => ` ${show(part.predicate, 0)} ${show(part.object, depth + 1)} `).join(';')}]`;
    };
    return [subject, predicate, object].map((node) => show(node, 0)).join(' ');
  }
}
