/**
 * The model of a complete branch. Each node is an element, in the concept names of its label. A blocked node is dealt
 * with in the first of three ways that gives a model: its blocker takes its place; it stays, as a copy of its blocker;
 * or the graph is unravelled into an infinite tree, of which the beginning is shown.
 */
import type { Element } from '../../clauses/clause.ts';
import { listed } from '../../logic/listing.ts';
import type { Model, ModelElement } from '../../logic/model.ts';
import { type Name, role as namedRole, type RoleTerm, type SetTerm } from '../../logic/terms.ts';
import { nameOf, nodeOf } from '../../proof/textbook/fact.ts';
import { faultInModel } from '../../proof/textbook/model.ts';
import type { Interpretation } from '../calculus.ts';
import type { Blocks } from './blocking.ts';
import { inverse, membersOf } from './concepts.ts';
import type { Graph, NodeState } from './graph.ts';
import type { Wording } from './wording.ts';

/** An element takes its label and its successors from `like`. */
interface Member {
  readonly node: NodeState;
  readonly like: NodeState;
  readonly name: string;
}

interface Structure {
  readonly members: readonly Member[];
  readonly edges: readonly { readonly from: number; readonly to: number; readonly role: RoleTerm }[];
}

const UNRAVELLING = { rounds: 2, elements: 24 } as const;

export function modelOf(graph: Graph, blocks: Blocks, wording: Wording, complete: boolean): Interpretation {
  const blocked = complete ? graph.present.filter((y) => blocks.blocker(y)) : [];
  const build = (structure: Structure, remark?: string, exact = complete): Interpretation => ({
    ...interpret(graph, wording, structure, exact),
    remark,
  });
  const nodes = graph.present.filter((node) => !complete || !blocks.blockedAbove(node));
  const own = (node: NodeState): Member => ({ node, like: node, name: wording.node(node.id) });
  const blocker = (y: NodeState): NodeState => blocks.blocker(y) ?? y;
  const isModel = ({ model }: Interpretation): boolean => !faultInModel(model, wording.problem);
  const asItIs = build(linked(nodes.map(own), (y) => y));
  if (blocked.length === 0 || isModel(asItIs)) return asItIs;

  const each = (words: string): string =>
    listed(blocked.map((y) => words.replace(/[XY]/g, (letter) => wording.node((letter === 'Y' ? y : blocker(y)).id))));
  const folded = build(
    linked(nodes.filter((y) => !blocked.includes(y)).map(own), blocker),
    `In the model, ${each('X takes the place of Y')}.`,
  );
  if (isModel(folded)) return folded;
  const copies = nodes.map((y) => ({ ...own(y), like: blocker(y) }));
  const copied = build(
    linked(copies, (y) => y),
    `In the model, ${each('Y shares the successors of X')}.`,
  );
  if (isModel(copied)) return copied;
  const remark = `Leading the edges back would break a number restriction, so the model is unravelled: ${each('Y goes on as X does')}, for ever. This is its beginning.`;
  return { ...build(unravelled(nodes, blocker, wording), remark, false), unravelled: true };
}

/** The edges that a node owns: all but those to its parent, and a root's to the blockable nodes of other trees. */
const edgesFrom = (x: NodeState): NodeState['edges'] =>
  x.edges.filter(({ to }) => (to.parent ? to.parent === x : to !== x.parent));

function linked(members: readonly Member[], target: (y: NodeState) => NodeState): Structure {
  const edges = members.flatMap(({ like }, from) =>
    edgesFrom(like).map(({ to, role }) => ({ from, role, to: members.findIndex(({ node }) => node === target(to)) })),
  );
  return { members, edges: edges.filter(({ to }) => to >= 0) };
}

/** An element for each way down from a root, where a step to a blocked node goes on from its blocker. */
function unravelled(nodes: readonly NodeState[], blocker: (y: NodeState) => NodeState, wording: Wording): Structure {
  const roots = nodes.filter(({ parent }) => !parent);
  const members = roots.map((node) => ({ node, like: node, name: wording.node(node.id), round: 0 }));
  const edges: Structure['edges'][number][] = [];
  for (const [from, { node, like, round: before }] of members.entries()) {
    const round = before + (like === node ? 0 : 1);
    const children = new Map<NodeState, number>();
    for (const { to, role } of edgesFrom(like).filter(({ to }) => nodes.includes(to))) {
      if (to.parent && !children.has(to)) {
        if (round > UNRAVELLING.rounds || members.length >= roots.length + UNRAVELLING.elements) continue;
        const name = wording.node(to.id) + '′'.repeat(members.filter((each) => each.node === to).length);
        children.set(to, members.push({ node: to, like: blocker(to), name, round }) - 1);
      }
      edges.push({ from, role, to: children.get(to) ?? roots.indexOf(to) });
    }
  }
  return { members, edges };
}

/** If it is to be `exact`, defined names are worked out: lazy unfolding leaves them out of most labels. */
function interpret(graph: Graph, wording: Wording, { members, edges }: Structure, exact: boolean): Interpretation {
  const { terminology } = graph;
  const all = [...members.keys()];
  const roots = [...graph.nodes.keys()].filter((id) => id.startsWith(':'));
  const related = new Map<Name, Set<number>[]>();
  const successors = (role: RoleTerm): Set<number>[] => {
    const reached = all.map(() => new Set<number>());
    for (const { from, to, role: stated } of edges) {
      if (terminology.below(stated, role)) reached[from].add(to);
      if (terminology.below(inverse(stated), role)) reached[to].add(from);
    }
    return reached;
  };
  for (const name of wording.roles) {
    const reached = successors(namedRole(name));
    for (const { role } of exact ? terminology.transitive : []) {
      const steps = terminology.below(role, namedRole(name)) ? successors(role) : [];
      for (const [x, closure] of steps.entries()) {
        for (const y of closure) for (const z of steps[y]) closure.add(z);
        for (const y of closure) reached[x].add(y);
      }
    }
    related.set(name, reached);
  }

  const concept = new Map<Name, number[]>();
  for (const [i, { like }] of members.entries()) {
    for (const { formula } of like.label.values()) {
      if (formula.concept.kind === 'name')
        concept.set(formula.concept.name, [...(concept.get(formula.concept.name) ?? []), i]);
    }
  }
  const relates = (role: RoleTerm, x: number, y: number): boolean =>
    role.kind === 'inverse'
      ? relates(role.operand, y, x)
      : role.kind === 'name' && !!related.get(role.name)?.[x].has(y);
  const extension = (set: SetTerm): readonly number[] => {
    if (set.kind === 'name') return concept.get(set.name) ?? [];
    if (set.kind === 'oneOf')
      return all.filter((x) => membersOf(set).some((name) => graph.follow(nodeOf(name)).node === members[x].node));
    if ('operands' in set) {
      const parts = set.operands.map(extension);
      return all.filter((x) => parts[set.kind === 'and' ? 'every' : 'some']((part) => part.includes(x)));
    }
    if (set.kind !== 'not' && !('filler' in set)) return set.kind === 'top' ? all : [];
    const inner = extension(set.kind === 'not' ? set.operand : set.filler);
    if (set.kind === 'not') return all.filter((x) => !inner.includes(x));
    const count = (x: number): number =>
      all.filter((y) => relates(set.role, x, y) && inner.includes(y) === (set.kind !== 'only')).length;
    if ('count' in set)
      return all.filter((x) => (set.kind === 'atMost' ? count(x) <= set.count : count(x) >= set.count));
    return all.filter((x) => count(x) > 0 === (set.kind === 'some'));
  };
  for (const [name, body] of exact ? terminology.definitions : []) concept.set(name, [...extension(body)]);

  // An element keeps its node's number, so that it keeps its place in the picture as the branch grows.
  const elements: Element[] = [...graph.nodes.keys()].map((id) => ({
    kind: 'fresh',
    domain: 'individual',
    label: wording.node(id),
  }));
  const listing = members.map(({ node, name }): ModelElement => {
    const names = roots.filter((id) => graph.follow(id).node === node).map(nameOf);
    const element =
      name === wording.node(node.id)
        ? node.age
        : elements.push({ kind: 'fresh', domain: 'individual', label: name }) - 1;
    return { domain: 'individual', names, named: names.length > 0, element };
  });
  const role = new Map(
    [...related].map(([name, reached]) => [name, reached.flatMap((ys, x) => [...ys].flatMap((y) => [x, y]))]),
  );
  const model: Model = {
    elements: listing,
    concept,
    role,
    datatype: new Map(),
    datarole: new Map(),
    proposition: new Set(),
  };
  return { model, elements, predicates: [] };
}
