/**
 * The lines of a branch, read as a completion graph (Horrocks and Sattler, "A Tableau Decision Procedure for SHOIQ").
 *
 * Invariant: nothing is erased. `y = x` takes y out of the graph, with the tree of witnesses below it, and the merge
 * rule then says of x what was said of y. The rules see only lines whose nodes are all still in the graph.
 */
import type { RoleTerm, SetTerm } from '../../logic/terms.ts';
import { type Fact, isBlockable, type Node } from '../../proof/textbook/fact.ts';
import { inverse, isInNnf, keyOfConcept } from './concepts.ts';
import { type ConceptLine, type FactLine, isConceptLine, keyOfFact, nodesOf } from './facts.ts';
import type { Terminology } from './terminology.ts';

export interface NodeState {
  readonly id: Node;
  /** Its place in order of appearance. */
  readonly age: number;
  /** The line that brought it in, and the node whose rule did. */
  readonly origin?: FactLine;
  readonly maker?: NodeState;
  /** Only a blockable node has a parent, and a depth above 0. */
  readonly parent?: NodeState;
  readonly depth: number;
  /** L(x), by the keys of its concepts. */
  readonly label: Map<string, ConceptLine>;
  /** Every edge at it, as seen from it. */
  readonly edges: { readonly to: NodeState; readonly role: RoleTerm; readonly line: FactLine }[];
  merged?: { readonly into: NodeState; readonly line: FactLine };
  pruned?: boolean;
}

/** `lines` make it a neighbour: the edge, and the axioms that put the edge's role below the one asked for. */
export interface Neighbour {
  readonly node: NodeState;
  readonly lines: readonly FactLine[];
}

export const isGone = ({ merged, pruned }: NodeState): boolean => merged !== undefined || pruned === true;

/** Which of two nodes stays when they are merged comes first: a root before a blockable node, and else the older. */
export const byPrecedence = (a: NodeState, b: NodeState): number =>
  Number(isBlockable(a.id)) - Number(isBlockable(b.id)) || a.age - b.age;

export class Graph {
  /** In order of appearance. */
  readonly nodes = new Map<Node, NodeState>();
  private readonly byKey = new Map<string, FactLine>();
  private readonly inequalities: FactLine[] = [];

  constructor(
    readonly terminology: Terminology,
    roots: readonly Node[],
    readonly lines: readonly FactLine[],
  ) {
    for (const root of roots) this.meet(root);
    for (const line of lines) {
      if (this.byKey.has(line.key)) continue;
      this.byKey.set(line.key, line);
      const { formula } = line;
      const [x, y] = nodesOf(formula).map((id) => this.meet(id, line));
      if (isConceptLine(line) && isInNnf(line.formula.concept)) x.label.set(keyOfConcept(line.formula.concept), line);
      else if (formula.kind === 'different') this.inequalities.push(line);
      else if (formula.kind === 'equal' && x !== y && !isGone(x) && !isGone(y)) this.merge([x, y], line);
      else if (formula.kind === 'edge') {
        x.edges.push({ to: y, role: formula.role, line });
        y.edges.push({ to: x, role: inverse(formula.role), line });
      }
    }
  }

  node(id: Node): NodeState {
    return this.nodes.get(id) as NodeState;
  }

  get present(): NodeState[] {
    return [...this.nodes.values()].filter((node) => !isGone(node));
  }

  isCurrent({ formula }: FactLine): boolean {
    return !nodesOf(formula).some((id) => isGone(this.node(id)));
  }

  lineOf(fact: Fact): FactLine | undefined {
    return this.byKey.get(keyOfFact(fact));
  }

  /** The line that puts a concept in L(x), in a list. ⊤ needs none. */
  support(node: NodeState, concept: SetTerm): FactLine[] | undefined {
    if (concept.kind === 'top') return [];
    const line = node.label.get(keyOfConcept(concept));
    return line && [line];
  }

  /** The r-neighbours of x, the oldest edge first. With a concept, those that have it, and its line too. */
  neighbours(x: NodeState, role: RoleTerm, concept?: SetTerm): Neighbour[] {
    const found = new Map<NodeState, Neighbour>();
    for (const { to, role: stated, line } of x.edges) {
      const axioms = !isGone(to) && !found.has(to) && this.terminology.below(stated, role);
      const member = axioms && (concept ? this.support(to, concept) : []);
      if (member) found.set(to, { node: to, lines: [line, ...axioms, ...member] });
    }
    return [...found.values()];
  }

  /** The line that says x ≠ y. */
  apart(x: NodeState, y: NodeState): FactLine | undefined {
    return this.inequalities.find(({ formula }) => nodesOf(formula).includes(x.id) && nodesOf(formula).includes(y.id));
  }

  /** The node that this one has become, and the equalities on the way. */
  follow(id: Node): Neighbour {
    const lines: FactLine[] = [];
    let node = this.node(id);
    for (; node.merged; node = node.merged.into) lines.push(node.merged.line);
    return { node, lines };
  }

  /** Names that no node of the branch has. */
  fresh(mark: '*' | '!', count: number): Node[] {
    const ids: Node[] = [];
    for (let n = 1; ids.length < count; n++) if (!this.nodes.has(mark + n)) ids.push(mark + n);
    return ids;
  }

  private meet(id: Node, origin?: FactLine): NodeState {
    let node = this.nodes.get(id);
    if (!node) {
      const maker = origin && this.nodes.get(nodesOf(origin.formula)[0]);
      const parent = isBlockable(id) ? maker : undefined;
      node = {
        id,
        age: this.nodes.size,
        origin,
        maker,
        parent,
        depth: parent ? parent.depth + 1 : 0,
        label: new Map(),
        edges: [],
      };
      this.nodes.set(id, node);
    }
    return node;
  }

  /** Pruning keeps the rules from making and merging the same witnesses for ever. */
  private merge(pair: NodeState[], line: FactLine): void {
    const [into, leaving] = pair.sort(byPrecedence);
    leaving.merged = { into, line };
    for (const node of this.nodes.values()) {
      if (!node.merged && node.parent && (node.parent === leaving || node.parent.pruned)) node.pruned = true;
    }
  }
}
