/** Which triples go with an axiom: its own, those of its reifications, and those of the blank nodes that only it has. */
import { OWL } from '../../logic/data/namespaces.ts';
import type { Name } from '../../logic/terms.ts';
import { SWRL } from '../iri.ts';
import { CONSTRUCTORS, isBlank, partsOf } from './expressions.ts';
import { type Graph, type Node, type Triple, TYPE } from './graph.ts';
import { ANNOTATED, REIFIED, reified, type Spo } from './reification.ts';
import { isPart } from './unused-triples.ts';
import { AXIOM_PREDICATES, DECLARATIONS, PROPERTY_TYPES, STRUCTURAL_TYPES } from './vocabulary.ts';

const INVERSE_OF = `${OWL}inverseOf`;

/** The predicates whose subject is the axiom itself. */
const OF_AXIOM_NODE = new Set([
  `${OWL}members`,
  `${OWL}distinctMembers`,
  `${OWL}sourceIndividual`,
  `${SWRL}body`,
  `${SWRL}head`,
  REIFIED[0],
]);

/** Whether a triple of a node that stands for an axiom says which axiom that is. The others annotate it. */
export const isStructure = ({ predicate }: Triple): boolean =>
  predicate === TYPE || isPart(predicate) || ANNOTATED.includes(predicate) || REIFIED.includes(predicate);

export class Removal {
  readonly deleted = new Set<Triple>();
  /** The nodes that take a triple apart, by the predicate of that triple. */
  private readonly reifications = new Map<Name, [Name, Spo][]>();

  constructor(private readonly graph: Graph) {
    for (const { subject, predicate } of graph.triples) {
      const parts = predicate === ANNOTATED[0] ? ANNOTATED : predicate === REIFIED[0] ? REIFIED : undefined;
      const stated =
        parts && (parts === ANNOTATED || graph.hasType(subject, `${OWL}Axiom`)) && reified(graph, subject, parts);
      if (!stated) continue;
      const alike = this.reifications.get(stated.predicate) ?? [];
      this.reifications.set(stated.predicate, alike);
      alike.push([subject, stated]);
    }
  }

  /** Removes the axiom that a triple states. Gives the nodes that hold its annotations, which are still there. */
  removeAxiom(triple: Triple): Name[] {
    const { subject, predicate } = triple;
    const holders = OF_AXIOM_NODE.has(predicate) ? [subject] : this.reificationsOf(triple);
    this.deleted.add(triple);
    for (const part of holders.flatMap((holder) => this.graph.about(holder)))
      if (isStructure(part)) this.deleted.add(part);
    const key = this.keyOf(triple);
    for (const copy of this.graph.implied)
      if (copy.predicate === predicate && this.keyOf(copy) === key) this.deleted.add(copy);
    if (CONSTRUCTORS.has(predicate)) {
      const others = this.graph
        .about(subject)
        .filter((other) => CONSTRUCTORS.has(other.predicate) && !this.deleted.has(other));
      const needed = others.flatMap((other) => partsOf(other.predicate));
      for (const part of this.graph.about(subject)) {
        const isOwn = partsOf(predicate).includes(part.predicate) && !needed.includes(part.predicate);
        if (isOwn || (part.object === `${OWL}Restriction` && needed.length === 0)) this.deleted.add(part);
      }
    }
    return holders;
  }

  /** Removes the annotations on a node, and those on them. */
  removeAnnotations(holder: Name): void {
    for (const triple of this.graph.about(holder)) {
      if (this.deleted.has(triple)) continue;
      this.deleted.add(triple);
      for (const inner of this.reificationsOf(triple)) this.removeAnnotations(inner);
    }
  }

  /** Removes the expressions and lists that nothing points at any longer, and that no other axiom is about. */
  collect(): void {
    const { graph, deleted } = this;
    const references = new Map<Node, number>();
    for (const triple of graph.triples) {
      if (isBlank(triple.object) && !deleted.has(triple))
        references.set(triple.object, (references.get(triple.object) ?? 0) + 1);
    }
    const pending = [...deleted].flatMap(({ subject, object }) => [subject, object]).filter(isBlank);
    for (const node of pending) {
      const triples = graph.about(node).filter((triple) => !deleted.has(triple));
      const isExpression = triples.some((triple) => this.isPartOf(triple));
      if (references.get(node) || !isExpression || triples.some((triple) => this.isAxiomAbout(triple))) continue;
      for (const triple of triples) {
        deleted.add(triple);
        if (!isBlank(triple.object)) continue;
        references.set(triple.object, (references.get(triple.object) ?? 0) - 1);
        pending.push(triple.object);
      }
    }
  }

  private isPartOf(triple: Triple): boolean {
    const { subject, predicate } = triple;
    if (predicate === INVERSE_OF) return triple === this.graph.first(subject, INVERSE_OF);
    return isPart(predicate) || predicate.startsWith('http://www.w3.org/2001/XMLSchema#');
  }

  private isAxiomAbout(triple: Triple): boolean {
    const { predicate, object } = triple;
    if (predicate === TYPE)
      return (
        PROPERTY_TYPES.has(object as Name) ||
        !(DECLARATIONS.has(object as Name) || STRUCTURAL_TYPES.has(object as Name))
      );
    return !this.isPartOf(triple) && (AXIOM_PREDICATES.has(predicate) || predicate === `${OWL}propertyChainAxiom`);
  }

  private reificationsOf(triple: Triple): Name[] {
    const candidates = (this.reifications.get(triple.predicate) ?? []).filter(
      ([, { subject }]) => subject === triple.subject || (isBlank(subject) && isBlank(triple.subject)),
    );
    const key = candidates.length > 0 ? this.keyOf(triple) : '';
    return candidates.filter(([, stated]) => this.keyOf(stated) === key).map(([node]) => node);
  }

  /** The same for a triple and for a copy of it over other blank nodes. */
  private keyOf({ subject, predicate, object }: Spo): string {
    const labels = new Map<Node, number>();
    const pieces: unknown[] = [predicate];
    const pending = [object, subject];
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      const parts = isBlank(node) ? this.graph.about(node).filter((triple) => this.isPartOf(triple)) : [];
      if (parts.length === 0 || labels.has(node)) pieces.push(labels.get(node) ?? node);
      else {
        labels.set(node, labels.size);
        parts.sort((a, b) => (a.predicate < b.predicate ? -1 : 1));
        pieces.push(parts.map((part) => part.predicate));
        pending.push(...parts.map((part) => part.object));
      }
    }
    return JSON.stringify(pieces);
  }
}
