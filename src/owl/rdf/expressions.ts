import { grouped } from '../../logic/counting.ts';
import { OWL, RDF, RDFS, XSD } from '../../logic/data/namespaces.ts';
import { LIMITS } from '../../logic/limits.ts';
import { isAnonymous, type Name } from '../../logic/terms.ts';
import type { OntologyDocument } from '../document.ts';
import { type Form, form, Invalid, isLiteral, NotUnderstood, type Part } from '../form.ts';
import { interned } from '../interned.ts';
import { isDescriptive, isStandardName, resembledName } from '../standard-names.ts';
import { FIRST, type Graph, NIL, type Node, REST, type Triple, TYPE } from './graph.ts';
import { AXIOM_PREDICATES, LANGUAGE_NAMESPACE, PART_PREDICATES, within } from './vocabulary.ts';

/** How many expressions sharing may add to a graph, beyond ten for each triple. */
const SHARED_NODES = 1_000_000;

/** The predicates that make their subject a class expression or a data range, and the forms that they stand for. */
export const CONSTRUCTORS: ReadonlyMap<Name, string> = new Map(
  Object.entries({
    intersectionOf: 'IntersectionOf',
    unionOf: 'UnionOf',
    complementOf: 'ComplementOf',
    oneOf: 'OneOf',
    datatypeComplementOf: 'DataComplementOf',
    onDatatype: 'DatatypeRestriction',
    someValuesFrom: 'SomeValuesFrom',
    allValuesFrom: 'AllValuesFrom',
    hasValue: 'HasValue',
    hasSelf: 'ObjectHasSelf',
    minCardinality: 'MinCardinality',
    maxCardinality: 'MaxCardinality',
    cardinality: 'ExactCardinality',
    minQualifiedCardinality: 'MinCardinality',
    maxQualifiedCardinality: 'MaxCardinality',
    qualifiedCardinality: 'ExactCardinality',
  }).map(([name, head]) => [interned(OWL + name), head]),
);

const [ON_PROPERTY, ON_PROPERTIES, ON_CLASS, ON_DATA_RANGE, WITH_RESTRICTIONS] = within(
  OWL,
  'onProperty onProperties onClass onDataRange withRestrictions',
);
const [INVERSE_OF, PROPERTY_CHAIN] = within(OWL, 'inverseOf propertyChain');

/** The predicates that go with a constructor on its node. */
export function partsOf(constructorPredicate: Name): readonly Name[] {
  const head = CONSTRUCTORS.get(constructorPredicate) ?? '';
  if (head.endsWith('Cardinality')) return [ON_PROPERTY, ON_PROPERTIES, ON_CLASS, ON_DATA_RANGE];
  if (head === 'DatatypeRestriction') return [WITH_RESTRICTIONS];
  return head.endsWith('Of') ? [] : [ON_PROPERTY, ON_PROPERTIES];
}

export const isBlank = (node: Node): node is Name => typeof node === 'string' && isAnonymous(node);

/**
 * Reads the lists and expressions that hang from blank nodes (tables 11 to 13 of the W3C mapping from RDF graphs), and
 * marks their triples as used. A node may be shared by several expressions; it may not be a part of itself.
 */
export class Expressions {
  /** The nodes that this graph types as SWRL variables. */
  readonly variables = new Set<Name>();
  private readonly misspeltNils = new Set<Name>();
  private readonly path = new Set<Name>();
  /** Sharing lets a small graph stand for a huge expression, so the nodes that are read are counted. */
  private allowance: number;

  constructor(
    readonly graph: Graph,
    private readonly document: OntologyDocument,
  ) {
    this.allowance = SHARED_NODES + 10 * graph.triples.length;
  }

  /** The value of a predicate that a node has at most once. */
  optional(node: Node, predicate: Name): Node | undefined {
    const triples = this.graph.all(node, predicate);
    for (const triple of triples) triple.used = true;
    if (triples.length > 1) throw new NotUnderstood(`${this.document.show(predicate)} is given more than once`);
    return triples[0]?.object;
  }

  required(node: Node, predicate: Name): Node {
    const value = this.optional(node, predicate);
    if (value === undefined) throw new NotUnderstood(`${this.document.show(predicate)} is missing`);
    return value;
  }

  list(head: Node): Node[] {
    const members: Node[] = [];
    const cells = new Set<Node>();
    for (let cell = head; !this.isNil(cell); cell = this.required(cell, REST)) {
      if (cells.has(cell)) throw new NotUnderstood('a list runs in a circle');
      if (isLiteral(cell) || (cell === head && !this.graph.first(cell, FIRST))) {
        throw new NotUnderstood(`a list is needed where ${this.show(cell)} stands`);
      }
      this.spend();
      cells.add(cell);
      members.push(this.required(cell, FIRST));
    }
    return members;
  }

  /** A list that ends in a slip for `rdf:nil` cannot go on anywhere else. */
  private isNil(cell: Node): boolean {
    if (cell === NIL) return true;
    const isTypo =
      typeof cell === 'string' && (cell === RDF || /[#:]nil$/i.test(cell)) && this.graph.about(cell).length === 0;
    const last = isTypo && !this.misspeltNils.has(cell) && this.graph.triples.find(({ object }) => object === cell);
    if (last) this.document.warn(`A list ends in ${this.show(cell)}, which was read as rdf:nil.`, last);
    if (isTypo) this.misspeltNils.add(cell);
    return isTypo;
  }

  property(node: Node): Part {
    if (!isBlank(node)) return node;
    // The drafts of OWL 2 put a chain where the sub-property stands: as a list, or as a node that has one.
    const chain = this.graph.first(node, FIRST) ? node : this.optional(node, PROPERTY_CHAIN);
    if (chain)
      return this.inside(node, () =>
        form(
          'ObjectPropertyChain',
          this.list(chain).map((link) => this.property(link)),
        ),
      );
    const inverse = this.inverseTriple(node);
    if (!inverse) throw new NotUnderstood('a blank node stands for a property, but owl:inverseOf is missing');
    inverse.used = true;
    return this.inside(node, () => form('ObjectInverseOf', [this.property(inverse.object)]));
  }

  /** The triple that makes a blank node an inverse property. Any further one is an axiom about that. */
  inverseTriple(node: Name): Triple | undefined {
    return isBlank(node) ? this.graph.first(node, INVERSE_OF) : undefined;
  }

  /** A class expression or a data range. */
  set(node: Node): Part {
    if (!isBlank(node)) return node;
    const constructors = this.graph.about(node).filter(({ predicate }) => CONSTRUCTORS.has(predicate));
    const [first, second] = constructors.length === 2 ? this.withoutRedundant(constructors) : constructors;
    if (!first) return this.inside(node, () => this.draftRestriction(node));
    if (second) {
      const both = `${this.show(first.predicate)} and ${this.show(second.predicate)}`;
      throw new NotUnderstood(`one blank node has both ${both}; each needs a node of its own`);
    }
    return this.inside(node, () => this.construct(first));
  }

  /** People write `owl:someValuesFrom` for `owl:onClass`. "At least 0" or "at least 1" then adds nothing to it. */
  private withoutRedundant(pair: readonly Triple[]): readonly Triple[] {
    const some = pair.find(({ predicate }) => predicate === `${OWL}someValuesFrom`);
    const least = pair.find(({ predicate }) => CONSTRUCTORS.get(predicate) === 'MinCardinality');
    if (!some || !least || !isLiteral(least.object) || !/^\s*[01]\s*$/.test(least.object.lexical)) return pair;
    least.used = true;
    const said = 'stands beside owl:someValuesFrom, which alone counts, as in Protégé. Was owl:onClass meant?';
    this.document.warnAbout(`${this.show(least.predicate)} ${least.object.lexical}`, said, least);
    return [some];
  }

  /** The drafts of OWL 2 put a facet on the data range itself. */
  private draftRestriction(node: Name): Form {
    const facets = this.graph.about(node).filter(({ predicate }) => predicate.startsWith(XSD));
    const base = facets.length > 0 ? this.optional(node, ON_DATA_RANGE) : undefined;
    this.refuseUnknownParts(node, [ON_DATA_RANGE, ON_PROPERTY, ON_CLASS, ...facets.map(({ predicate }) => predicate)]);
    if (base === undefined) throw new NotUnderstood('a blank node stands for a class, but nothing says which');
    for (const facet of facets) facet.used = true;
    return form('DatatypeRestriction', [base, ...facets.flatMap(({ predicate, object }) => [predicate, object])]);
  }

  /**
   * Without one of its triples an expression says something else, often something stronger. So all that is said of its
   * node has to be a part of it, an axiom about it, or surely an annotation.
   */
  private refuseUnknownParts(node: Name, parts: readonly Name[]): void {
    const { graph, document } = this;
    for (const { predicate, object } of graph.about(node)) {
      const term = predicate === TYPE && typeof object === 'string' ? object : predicate;
      if (parts.includes(term) || CONSTRUCTORS.has(term) || AXIOM_PREDICATES.has(term)) continue;
      let isUnknown: boolean;
      if (predicate === TYPE) isUnknown = isBlank(node) && LANGUAGE_NAMESPACE.test(term) && !isStandardName(term);
      else if (LANGUAGE_NAMESPACE.test(term) || term.startsWith(XSD))
        isUnknown = !document.entities.annotationProperties.has(term) || term.startsWith(RDF);
      else if (
        isDescriptive(term) ||
        document.entities.annotationProperties.has(term) ||
        graph.hasType(term, `${OWL}AnnotationProperty`)
      )
        isUnknown = false;
      else isUnknown = isPartOfExpression(resembledName(term)) || (isBlank(node) && !isLiteral(object));
      if (!isUnknown) continue;
      const meant = isStandardName(term) ? undefined : resembledName(term);
      const hint = meant ? `; perhaps ${this.show(meant)} was meant` : '';
      throw new NotUnderstood(`${this.show(term)} is not understood in this expression${hint}`);
    }
  }

  /** The expression that a triple with one of the `CONSTRUCTORS` makes of its subject. */
  construct(triple: Triple): Form {
    const { subject, predicate, object } = triple;
    const head = CONSTRUCTORS.get(predicate) as string;
    triple.used = true;
    // A name may have several definitions. Only a restriction has parts that could be mistaken for something else.
    const parts = partsOf(predicate);
    if (isBlank(subject)) this.refuseUnknownParts(subject, parts);
    else if (parts.length > 0) this.refuseUnknownParts(subject, [...PART_PREDICATES]);
    switch (head) {
      case 'IntersectionOf':
      case 'UnionOf':
        return form(
          this.sorted(head, subject),
          this.list(object).map((member) => this.set(member)),
        );
      case 'OneOf':
        return form(this.sorted(head, subject), this.list(object));
      case 'ComplementOf':
        return form(this.sorted(head, subject), [this.set(object)]);
      case 'DataComplementOf':
        return form(head, [this.set(object)]);
      case 'DatatypeRestriction': {
        const facets = this.list(this.required(subject, WITH_RESTRICTIONS));
        return form(head, [object, ...facets.flatMap((facet) => this.facet(facet))]);
      }
      case 'SomeValuesFrom':
      case 'AllValuesFrom':
        return form(head, [this.restricted(subject), this.set(object)]);
      case 'HasValue':
        return form(head, [this.restricted(subject), object]);
      case 'ObjectHasSelf':
        if (!isLiteral(object) || !/^\s*(true|1)\s*$/.test(object.lexical))
          throw new NotUnderstood('owl:hasSelf must be true');
        return form(head, [this.restricted(subject)]);
      default:
        return this.cardinality(head, triple);
    }
  }

  isDataRange(node: Name): boolean {
    return this.graph.hasType(node, `${RDFS}Datatype`) || this.graph.hasType(node, `${OWL}DataRange`);
  }

  /** Classes and data ranges share these constructors, and the members may not say which is meant. */
  private sorted(head: string, node: Name): string {
    return this.isDataRange(node) ? `Data${head}` : head;
  }

  private restricted(restriction: Name): Part {
    const several = this.optional(restriction, ON_PROPERTIES);
    const properties = several ? this.list(several) : [this.required(restriction, ON_PROPERTY)];
    if (properties.length !== 1) throw new NotUnderstood('OWL 2 has no data range over several properties');
    return this.property(properties[0]);
  }

  /** Files type the number in every way, or not at all, and drafts of OWL 2 put `owl:onClass` on `owl:cardinality`. */
  private cardinality(head: string, { subject, predicate, object }: Triple): Form {
    const isNumber =
      isLiteral(object) && object.datatype.startsWith(XSD) && /^\s*(\+?\d+|-0+)(\.0*)?\s*$/.test(object.lexical);
    if (!isLiteral(object) || !(isNumber || /^\d+$/.test(object.lexical))) {
      throw new NotUnderstood(`${this.show(object)} is not a cardinality`);
    }
    const args = [Math.abs(Number(object.lexical)), this.restricted(subject)];
    const onClass = this.optional(subject, ON_CLASS);
    const onDataRange = this.optional(subject, ON_DATA_RANGE);
    if (onClass && onDataRange) throw new NotUnderstood('one restriction has both owl:onClass and owl:onDataRange');
    const qualifier = onClass ?? onDataRange;
    if (qualifier !== undefined) return form(onClass ? head : `Data${head}`, [...args, this.set(qualifier)]);
    // "At least 0" holds of everything, whatever class is missing.
    if (/qualified/i.test(predicate) && !(head === 'MinCardinality' && args[0] === 0))
      throw new NotUnderstood('owl:onClass or owl:onDataRange is missing');
    return form(head, args);
  }

  private facet(node: Node): Part[] {
    const triples = this.graph.about(node).filter(({ predicate }) => predicate !== TYPE);
    if (triples.length === 0) throw new NotUnderstood('a facet is empty');
    for (const triple of triples) triple.used = true;
    return triples.flatMap(({ predicate, object }) => [predicate, object]);
  }

  private inside(node: Name, read: () => Form): Form {
    if (this.path.has(node)) throw new NotUnderstood('an expression is a part of itself');
    if (this.path.size >= LIMITS.nesting)
      throw new Invalid(`this is nested deeper than the limit of ${LIMITS.nesting} levels`);
    this.spend();
    this.path.add(node);
    try {
      return read();
    } finally {
      this.path.delete(node);
    }
  }

  private spend(): void {
    if (this.allowance-- > 0) return;
    throw new Invalid(`shared blank nodes unfold beyond the limit of ${grouped(SHARED_NODES)} expressions`);
  }

  show(node: Node): string {
    return isBlank(node) ? '[…]' : this.document.show(node);
  }
}

const isPartOfExpression = (term: Name | undefined): boolean =>
  term !== undefined && (CONSTRUCTORS.has(term) || /#(on[A-Z]|withRestrictions)/.test(term));
