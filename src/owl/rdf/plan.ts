/** What a change of axioms does to a graph, as far as that is the same for Turtle and RDF/XML. */
import { OWL } from '../../logic/data/namespaces.ts';
import type { Name } from '../../logic/terms.ts';
import type { Change, Outline } from '../edit/change.ts';
import type { Form } from '../form.ts';
import { SWRL } from '../iri.ts';
import {
  type Description,
  described,
  isDescription,
  mapAxiom,
  type Property,
  type Value,
  variablesOf,
} from './descriptions.ts';
import { isBlank } from './expressions.ts';
import { FIRST, type Graph, REST, type Triple, TYPE } from './graph.ts';
import { mapGraph } from './mapping.ts';
import { ANNOTATED } from './reification.ts';
import { isStructure, Removal } from './removal.ts';
import { AXIOM_PREDICATES, DECLARATIONS, PROPERTY_TYPES } from './vocabulary.ts';

/** Properties for a subject that the file describes. `anchors` are where its triples are written, the best first. */
export interface Extension {
  readonly subject: Name;
  readonly property: Property;
  readonly anchors: readonly number[];
}

/** A description of its own, to go after the statement that has the offset `near`, or else at the end. */
interface Insertion {
  readonly description: Description;
  readonly near?: number;
}

/** Triples are known here by the offsets at which they are written. */
export interface Plan {
  /** Every written triple, but for the cells of a list in brackets. */
  readonly written: ReadonlyMap<number, Triple>;
  readonly deleted: ReadonlySet<number>;
  /** Triples that stay, with another object. */
  readonly substituted: ReadonlyMap<number, Value>;
  readonly extensions: readonly Extension[];
  readonly insertions: readonly Insertion[];
}

const isCell = ({ predicate }: Triple): boolean => predicate === FIRST || predicate === REST;
const startsOf = (triple: Triple): number[] => [triple, ...(triple.repeats ?? [])].map(({ start }) => start);

/** `canSubstitute` says whether the syntax can give the triple at an offset another object where it stands. */
export function planChange(
  graph: Graph,
  outline: Outline,
  change: Change,
  canSubstitute: (start: number, value: Value) => boolean,
): Plan {
  return new Planner(graph, outline, canSubstitute).plan(change);
}

class Planner {
  private readonly removal: Removal;
  private readonly axioms: ReadonlyMap<Triple, Form>;
  /** What is to be said, by subject. A blank subject is one of the graph, or a label that `share` has made up. */
  private readonly wanted = new Map<Name, { readonly properties: Property[]; readonly near?: number }>();
  private readonly insertions: Insertion[] = [];
  private labelCount = 0;

  constructor(
    private readonly graph: Graph,
    private readonly outline: Outline,
    private readonly canSubstitute: (start: number, value: Value) => boolean,
  ) {
    this.axioms = mapGraph(graph, outline);
    this.removal = new Removal(graph);
  }

  plan({ removed, added }: Change): Plan {
    const { graph, removal } = this;
    const roots = new Map<number, Triple>();
    for (const [triple, { head }] of this.axioms) {
      if (head === 'Declaration') continue;
      for (const start of startsOf(triple)) if (!roots.has(start) || !isCell(triple)) roots.set(start, triple);
    }
    const replacements = removed.map(({ starts, by }) => {
      const triples = new Set(starts.flatMap((start) => roots.get(start) ?? []));
      const holders = [...new Set([...triples].flatMap((triple) => removal.removeAxiom(triple)))];
      const annotated = by.length > 0 ? holders.filter((holder) => !graph.about(holder).every(isStructure)) : [];
      for (const holder of holders) if (!annotated.includes(holder)) removal.removeAnnotations(holder);
      return { by, annotated, near: starts[0] };
    });
    removal.collect();
    this.keepDeclarations();
    for (const axiom of added) if (axiom.head === 'Declaration') this.state(axiom, []);
    for (const { by, annotated, near } of replacements) {
      const copies = (): Description[] => annotated.map((holder) => described(this.annotationsOf(holder)));
      for (const [i, axiom] of by.entries()) this.state(axiom, i === 0 ? annotated : copies(), near);
    }
    for (const axiom of added) if (axiom.head !== 'Declaration') this.state(axiom, []);
    return this.placed();
  }

  /** In OWL 1, a type such as `owl:TransitiveProperty` or `owl:Restriction` may be all that declares a name. */
  private keepDeclarations(): void {
    const { deleted } = this.removal;
    for (const { subject, predicate, object } of deleted) {
      if (predicate !== TYPE || isBlank(subject)) continue;
      const implied = PROPERTY_TYPES.get(object as Name)?.includes('Object')
        ? 'ObjectProperty'
        : DECLARATIONS.get(object as Name);
      const isDeclared = this.graph
        .all(subject, TYPE)
        .some((type) => !deleted.has(type) && DECLARATIONS.has(type.object as Name));
      if (implied && !isDeclared) this.say(subject, [[TYPE, OWL + implied]]);
    }
  }

  private annotationsOf(holder: Name): Property[] {
    return this.graph
      .about(holder)
      .filter((triple) => !isStructure(triple) && !isBlank(triple.object))
      .map(({ predicate, object }) => [predicate, object]);
  }

  /** `holders` have the axiom's annotations: nodes of the graph, or descriptions that are still to be written. */
  private state(axiom: Form, holders: readonly (Name | Description)[], near?: number): void {
    for (const variable of variablesOf(axiom)) this.say(variable, [[TYPE, `${SWRL}Variable`]], near);
    const mapped = mapAxiom(axiom);
    if ('node' in mapped) {
      for (const holder of holders.length > 0 ? holders : [described([])])
        this.say(holder, mapped.node.properties, near);
      return;
    }
    const [predicate, value] = mapped.property;
    const place =
      near ?? (typeof mapped.subject === 'string' ? this.graph.about(mapped.subject).at(0)?.start : undefined);
    const [subject, object] =
      holders.length > 0 ? [this.share(mapped.subject, place), this.share(value, place)] : [mapped.subject, value];
    this.say(subject as Name | Description, [[predicate, object]], place);
    const parts = [subject, predicate, object].map((part, i): Property => [ANNOTATED[i], part]);
    for (const holder of holders) this.say(holder, [[TYPE, `${OWL}Axiom`], ...parts], place);
  }

  /** A reification has to point at the very node of its axiom, which so needs a label. */
  private share(value: Value, near: number | undefined): Value {
    if (!isDescription(value)) return value;
    let label: string;
    do label = `genid${++this.labelCount}`;
    while (new RegExp(`${label}\\b`).test(this.outline.source.text));
    this.say(`_:${label}`, value.properties, near);
    return `_:${label}`;
  }

  private say(subject: Name | Description, properties: readonly Property[], near?: number): void {
    if (typeof subject !== 'string') {
      const all = subject.properties.some(([predicate]) => predicate === TYPE || predicate === `${OWL}inverseOf`)
        ? [...subject.properties, ...properties]
        : [...properties, ...subject.properties];
      this.insertions.push({ description: described(all), near });
      return;
    }
    const wanted = this.wanted.get(subject) ?? { properties: [], near };
    this.wanted.set(subject, wanted);
    for (const property of properties) {
      if (!wanted.properties.some((other) => other[0] === property[0] && other[1] === property[1]))
        wanted.properties.push(property);
    }
  }

  /** A new triple takes the place of one that goes, if it has that one's subject and predicate. */
  private placed(): Plan {
    const { graph } = this;
    const deleted = new Set(this.removal.deleted);
    const substituted = new Map<number, Value>();
    const extensions: Extension[] = [];
    const insertions: Insertion[] = [];
    const written = new Map<number, Triple>();
    for (const triple of graph.triples) {
      if (graph.implied.has(triple)) continue;
      for (const start of startsOf(triple)) if (!written.has(start) || !isCell(triple)) written.set(start, triple);
    }
    for (const [subject, { properties, near }] of this.wanted) {
      const triples = graph.about(subject).filter((triple) => !graph.implied.has(triple));
      const unsaid = properties.filter(([predicate, value]) => {
        const same = triples.find((triple) => triple.predicate === predicate && triple.object === value);
        if (same) deleted.delete(same);
        return !same;
      });
      const rest = unsaid.filter(([predicate, value]) => {
        const isVacant = (triple: Triple): boolean =>
          deleted.has(triple) && triple.predicate === predicate && !substituted.has(triple.start);
        const vacant = triples.find((triple) => isVacant(triple) && this.canSubstitute(triple.start, value));
        if (vacant) substituted.set(vacant.start, value);
        return !vacant;
      });
      const staying = triples.filter((triple) => !deleted.has(triple) || substituted.has(triple.start));
      if (staying.length === 0 && rest.length > 0)
        insertions.push({
          description: described(rest, subject),
          near: triples.at(0)?.start ?? near ?? this.lastOfType(rest),
        });
      for (const property of staying.length > 0 ? rest : []) {
        const rank = (triple: Triple): number =>
          triple.predicate === property[0] ? 0 : isLogic(triple, property[0]) ? 1 : 2;
        const ranked = staying.toReversed().sort((a, b) => rank(a) - rank(b));
        extensions.push({
          subject,
          property,
          anchors: ranked.flatMap((triple) => (deleted.has(triple) ? triple.start : startsOf(triple))),
        });
      }
    }
    const deletedStarts = [...written]
      .filter(([start, triple]) => deleted.has(triple) && !substituted.has(start))
      .map(([start]) => start);
    return {
      written,
      deleted: new Set(deletedStarts),
      substituted,
      extensions,
      insertions: [...insertions, ...this.insertions],
    };
  }

  /** Files list their classes together, and their properties, and so on. */
  private lastOfType(properties: readonly Property[]): number | undefined {
    const type = properties.find(([predicate]) => predicate === TYPE)?.[1];
    return this.graph.triples.findLast(
      ({ subject, predicate, object }) => predicate === TYPE && object === type && !isBlank(subject),
    )?.start;
  }
}

/** A subject's axioms come before its annotations. */
const isLogic = ({ predicate }: Triple, added: Name): boolean =>
  added !== TYPE && (predicate === TYPE || AXIOM_PREDICATES.has(predicate) || ANNOTATED.includes(predicate));
