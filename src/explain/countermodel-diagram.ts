/** The part of a countermodel around the question, with only what does not go without saying. */
import { grouped } from '../logic/counting.ts';
import type { KnowledgeBase } from '../logic/knowledge-base.ts';
import { listed } from '../logic/listing.ts';
import type { Model } from '../logic/model.ts';
import { complementOf, conjunctsOf, isAnonymous, type Name, type RoleTerm, type SetTerm } from '../logic/terms.ts';
import { type Countermodel, failureIn, focusOf, offendersOf } from './countermodel.ts';
import type { Diagram, DiagramNode, Frame } from './diagram.ts';
import type { English } from './english.ts';

export interface CountermodelDiagram extends Diagram {
  /** How many linked elements are not drawn. */
  readonly omitted: number;
}

/** Whether the first class is known to lie above the second. */
export type Subsumes = (sup: Name, sub: Name) => boolean;

interface Edge {
  readonly role: Name;
  readonly from: number;
  readonly to: number;
}

const MOST_ELEMENTS = 9;
const MOST_CLASSES = 3;

/** Those that lie above no other, and the first of any that are equivalent. */
function lowest(names: readonly Name[], subsumes: Subsumes): Name[] {
  return names.filter(
    (name, i) => !names.some((other, j) => i !== j && subsumes(name, other) && (j < i || !subsumes(other, name))),
  );
}

export const classesOf = (model: Model, element: number): Name[] =>
  [...model.concept].flatMap(([name, members]) => (members.includes(element) ? [name] : []));

/** An element's most specific classes, but for those that hold of it for want of anything against them, as "eats only plants" does of a stone. */
export function typesIn({ kb, model }: Countermodel, subsumes: Subsumes): (element: number) => Name[] {
  const forbids = ({ kind }: SetTerm): boolean => kind === 'only' || kind === 'not' || kind === 'atMost';
  const definitions = kb.statements.flatMap(({ axiom }) => (axiom.kind === 'equivalence' ? [axiom.sets] : []));
  const vacuous = new Set(
    definitions
      .filter((sets) => sets.flatMap(conjunctsOf).some(forbids))
      .flatMap((sets) => sets.flatMap((set) => (set.kind === 'name' ? [set.name] : []))),
  );
  return (element) =>
    lowest(
      classesOf(model, element).filter((name) => !vacuous.has(name)),
      subsumes,
    );
}

export function countermodelDiagram(
  countermodel: Countermodel,
  subsumes: Subsumes,
  english: English,
): CountermodelDiagram {
  const { kb, model } = countermodel;
  const failure = failureIn(countermodel);
  const offenders = failure ? offendersOf(model, failure) : [];
  const focus = failure ? [failure.element] : focusOf(countermodel);
  const typesOf = typesIn(countermodel, subsumes);
  const edges = edgesOf(model);
  const reached = new Set([...(focus.length > 0 ? focus : [0]), ...offenders]);
  const outgoing = new Map<number, Edge[]>();
  for (const edge of edges)
    outgoing
      .set(edge.from, outgoing.get(edge.from) ?? [])
      .get(edge.from)
      ?.push(edge);
  // What links to a named individual such as a country has seldom to do with the question.
  const leadsOn = (element: number): boolean => focus.includes(element) || model.elements[element].names.length === 0;
  for (const element of reached)
    if (leadsOn(element)) for (const { to } of outgoing.get(element) ?? []) reached.add(to);
  const drawn = [...reached].slice(0, MOST_ELEMENTS);
  const among = essential(
    kb,
    drawn.flatMap((from) => outgoing.get(from) ?? []).filter(({ to }) => drawn.includes(to)),
    drawn,
  );

  const nodes: DiagramNode[] = [];
  const add = (kind: DiagramNode['kind'], text: string, frame: number | undefined, premises: number[] = []): number =>
    nodes.push({ kind, text, frame, premises, axioms: [], step: 0 }) - 1;
  const anchors: number[] = [];
  const frames = drawn.map((element, frame): Frame => {
    const { names, value, blocker, copies } = model.elements[element];
    const links = drawn.slice(0, frame).flatMap((earlier, i) => {
      const roles = among.flatMap(({ role, from, to }) => {
        if (from === earlier && to === element) return [english.name(role)];
        return from === element && to === earlier ? [`inverse (${english.name(role)})`] : [];
      });
      return roles.length > 0 ? [add('inference', roles.join(', '), undefined, [anchors[i]])] : [];
    });
    const isFailing = element === failure?.element;
    const asked = isFailing
      ? conjunctsOf(failure.subject).flatMap((set) => (set.kind === 'name' ? [set.name] : []))
      : [];
    const types = typesOf(element).filter((name) => !asked.some((each) => subsumes(name, each)));
    const classes = [...asked, ...types].map((name) => english.name(name));
    const text = value ? english.constant(value) : listed(classes, MOST_CLASSES + 1) || 'something';
    anchors.push(add(focus.includes(element) ? 'subject' : 'fact', text, frame, links));
    for (const { role, from, to } of among)
      if (from === element && to === element) add('fact', `${english.name(role)} itself`, frame);
    if (copies) add('fact', `${grouped(copies)} of these`, frame);
    if (blocker !== undefined) add('fact', 'and so on, without end', frame);
    const lacked = isFailing
      ? [failure.goal]
      : offenders.includes(element) && failure
        ? fillersMissed(failure.unmet)
        : [];
    for (const set of lacked) if (set.kind !== 'bottom') add('lacks', english.label(complementOf(set)), frame);
    const title = names
      .filter((name) => !isAnonymous(name))
      .map((name) => english.name(name))
      .join(' = ');
    const offends = offenders.includes(element);
    return {
      title: [title, offends ? 'This is why' : isFailing && !title ? 'There can be one' : '']
        .filter(Boolean)
        .join(': '),
      unnamed: !title && !isFailing,
      offends,
    };
  });
  return { frames, nodes, omitted: reached.size - drawn.length };
}

const fillersMissed = (unmet: readonly SetTerm[]): SetTerm[] =>
  unmet.flatMap((set) => (set.kind === 'only' ? [set.filler] : [])).slice(0, 1);

function edgesOf({ role, datarole }: Model): Edge[] {
  return [...role, ...datarole].flatMap(([name, pairs]) =>
    pairs.flatMap((from, i) => (i % 2 === 0 ? [{ role: name, from, to: pairs[i + 1] }] : [])),
  );
}

/** Leaves out each edge that follows from others by a subproperty, an inverse, symmetry or transitivity. */
function essential({ statements }: KnowledgeBase, edges: readonly Edge[], drawn: readonly number[]): Edge[] {
  const keyOf = (role: RoleTerm, isReversed = false): string | undefined =>
    role.kind === 'inverse'
      ? keyOf(role.operand, !isReversed)
      : role.kind === 'name'
        ? `${isReversed} ${role.name}`
        : undefined;
  const supers = new Map<string | undefined, (string | undefined)[]>();
  const include = (sub: RoleTerm, sup: RoleTerm): void => {
    for (const way of [false, true])
      supers.set(keyOf(sub, way), [...(supers.get(keyOf(sub, way)) ?? []), keyOf(sup, way)]);
  };
  const transitive = new Set<Name>();
  for (const { axiom } of statements) {
    if (axiom.kind === 'roleInclusion' && axiom.chain.length === 1) include(axiom.chain[0], axiom.sup);
    if (axiom.kind === 'roleEquivalence') for (const a of axiom.roles) for (const b of axiom.roles) include(a, b);
    if (axiom.kind !== 'characteristic' || axiom.role.kind !== 'name') continue;
    if (axiom.characteristic === 'Sym') include(axiom.role, { kind: 'inverse', operand: axiom.role });
    if (axiom.characteristic === 'Tra') transitive.add(axiom.role.name);
  }
  const gives = (edge: Edge, role: Name, from: number, to: number): boolean => {
    const isReversed = edge.from !== from;
    if (isReversed ? edge.to !== from || edge.from !== to : edge.to !== to) return false;
    const above = new Set<string | undefined>([`${isReversed} ${edge.role}`]);
    for (const key of above) if (key) for (const next of supers.get(key) ?? []) above.add(next);
    return above.has(`false ${role}`);
  };
  const kept = new Set(edges);
  const isGiven = (role: Name, from: number, to: number): boolean =>
    [...kept].some((edge) => gives(edge, role, from, to));
  // Those that point back up are the first to go.
  const isBackward = ({ from, to }: Edge): number => Number(drawn.indexOf(from) >= drawn.indexOf(to));
  for (const edge of edges.toSorted((a, b) => isBackward(b) - isBackward(a))) {
    const { role, from, to } = edge;
    kept.delete(edge);
    const isPath = [...transitive].some((each) =>
      [
        [from, to],
        [to, from],
      ].some(
        ([start, end]) =>
          gives({ role: each, from: start, to: end }, role, from, to) &&
          drawn.some((via) => isGiven(each, start, via) && isGiven(each, via, end)),
      ),
    );
    if (!isPath && !isGiven(role, from, to)) kept.add(edge);
  }
  return [...kept];
}
