import { OWL, RDF, RDFS } from '../../logic/data/namespaces.ts';
import type { Name } from '../../logic/terms.ts';
import type { OntologyDocument } from '../document.ts';
import { type Form, form, isLiteral, literal, NotUnderstood, type Part } from '../form.ts';
import { localName, SWRL } from '../iri.ts';
import { resembledName } from '../standard-names.ts';
import { BUILT_IN_CLASSES, BUILT_IN_PROPERTIES } from '../translate/expressions.ts';
import { CONSTRUCTORS, Expressions, isBlank } from './expressions.ts';
import { type Graph, type Node, type Triple, TYPE } from './graph.ts';
import { IMPORTS, readHeader, VERSION } from './header.ts';
import { ANNOTATED, REIFIED, reified } from './reification.ts';
import { readRule } from './rules.ts';
import { UnusedTriples } from './unused-triples.ts';
import {
  ATOM_PREDICATES,
  AXIOM_PREDICATES,
  DECLARATIONS,
  INERT_TYPES,
  LANGUAGE_NAMESPACE,
  type Operand,
  PART_PREDICATES,
  PROPERTY_TYPES,
  STRUCTURAL_TYPES,
  within,
} from './vocabulary.ts';

/**
 * The W3C mapping from RDF graphs to OWL 2, with its rules for OWL 1. Every triple is accounted for: it is an axiom or
 * a part of one, it surely carries no logic, or it is set aside. Gives each axiom with the triple that states it.
 */
export function mapGraph(graph: Graph, document: OntologyDocument): ReadonlyMap<Triple, Form> {
  return new Mapping(graph, document).run();
}

const [CLASS, AXIOM, ANNOTATION, NEGATIVE] = within(OWL, 'Class Axiom Annotation NegativePropertyAssertion');
const [SELF_RESTRICTION, INDIVIDUAL, INVERSE_OF] = within(OWL, 'SelfRestriction NamedIndividual inverseOf');
const [CHAIN_AXIOM, CHAIN] = within(OWL, 'propertyChainAxiom propertyChain');
const [MEMBERS, DISTINCT_MEMBERS, SOURCE] = within(OWL, 'members distinctMembers sourceIndividual');
const [VARIABLE, HEAD, BODY] = within(SWRL, 'Variable head body');

/** A type that was not understood may have been one of these, so axioms about its name are not read as if it had none. */
const EXEMPTING_TYPES = [`${OWL}AnnotationProperty`, `${OWL}OntologyProperty`, VARIABLE];

class Mapping {
  private readonly expressions: Expressions;
  private readonly unused: UnusedTriples;
  /** Nodes that only hold the annotations of an axiom. */
  private readonly reifications = new Set<Name>();
  /** Whether each predicate is a term of the languages. */
  private readonly predicates = new Map<Name, boolean>();
  private readonly axioms = new Map<Triple, Form>();

  constructor(
    private readonly graph: Graph,
    private readonly document: OntologyDocument,
  ) {
    this.expressions = new Expressions(graph, document);
    this.unused = new UnusedTriples(graph, document, this.expressions);
  }

  run(): ReadonlyMap<Triple, Form> {
    const { triples } = this.graph;
    for (const triple of triples) this.survey(triple);
    readHeader(this.graph, this.document);
    // Axioms go first and take their expressions with them. What is left then is an assertion, or a loose part.
    for (const triple of triples) this.attempt(triple, this.axiomOf);
    this.unused.skipUnreferenced();
    for (const triple of triples)
      if (!triple.used && CONSTRUCTORS.has(triple.predicate)) this.attempt(triple, this.loose);
    for (const triple of triples) this.attempt(triple, this.assertionOf);
    this.dropRepeats();
    for (const triple of triples) {
      const axiom = this.axioms.get(triple);
      if (axiom) this.document.defer(axiom, triple, triple.repeats);
    }
    return this.axioms;
  }

  /** Notes what kind of node a triple's subject is. */
  private survey(triple: Triple): void {
    const { subject, predicate, object } = triple;
    const { structural } = this.document.entities;
    if (predicate === ANNOTATED[0]) this.reify(triple, ANNOTATED);
    else if (predicate === REIFIED[0] && this.graph.hasType(subject, AXIOM)) this.reify(triple, REIFIED);
    if (predicate !== TYPE || typeof object !== 'string') return;
    if (object === SELF_RESTRICTION) this.graph.imply(subject, `${OWL}hasSelf`, literal('true'), triple);
    if (object === VARIABLE) {
      this.expressions.variables.add(subject);
      if (!isBlank(subject)) this.document.entities.variables.add(subject);
    }
    // Only a slip for owl:AnnotationProperty gives this type to a name that is used as a property.
    if (object === ANNOTATION && !isBlank(subject)) this.document.entities.annotationProperties.add(subject);
    // In OWL 1, these types declare an object property too.
    const isDeclaring = PROPERTY_TYPES.get(object)?.includes('Object') && !isBlank(subject);
    if (isDeclaring && !this.graph.hasType(subject, `${OWL}DatatypeProperty`)) {
      this.document.defer(form('Declaration', [form('ObjectProperty', [subject])]), triple);
    }
    const isExpression = isBlank(subject) && DECLARATIONS.has(object) && object !== INDIVIDUAL;
    if (isExpression || STRUCTURAL_TYPES.has(object)) structural.add(subject);
  }

  /** An annotated axiom should be in the graph as a plain triple too, but some tools write only the reification. */
  private reify(triple: Triple, parts: readonly Name[]): void {
    const stated = reified(this.graph, triple.subject, parts);
    if (!stated) return;
    this.reifications.add(triple.subject);
    if (!this.graph.hasType(triple.subject, ANNOTATION))
      this.graph.imply(stated.subject, stated.predicate, stated.object, triple);
  }

  /** Others write the reification over a copy of the axiom's blank nodes, which is no second axiom. */
  private dropRepeats(): void {
    const { implied } = this.graph;
    const predicates = new Set(Array.from(implied, ({ predicate }) => predicate));
    const seen = new Set<string>();
    for (const [triple, axiom] of this.axioms) {
      if (!predicates.has(triple.predicate)) continue;
      const key = JSON.stringify(axiom);
      if (implied.has(triple) && seen.has(key)) this.axioms.delete(triple);
      seen.add(key);
    }
  }

  private attempt(triple: Triple, read: (triple: Triple) => Form | undefined): void {
    if (triple.used) return;
    try {
      const axiom = read.call(this, triple);
      if (!axiom) return;
      this.axioms.set(triple, axiom);
    } catch (error) {
      this.unused.consume([triple.subject, triple.object]);
      this.document.setAside(this.unused.describe(triple), error, triple);
    }
    triple.used = true;
  }

  private operands(node: Node, kind: 'sets' | 'properties'): Part[] {
    const { expressions } = this;
    return expressions.list(node).map((each) => (kind === 'sets' ? expressions.set(each) : expressions.property(each)));
  }

  private operand(node: Node, kind: Operand): Part {
    if (kind === 'individual') return node;
    return kind === 'set' ? this.expressions.set(node) : this.expressions.property(node);
  }

  private axiomOf(triple: Triple): Form | undefined {
    const { subject, predicate, object } = triple;
    if (predicate === TYPE) return this.typeAxiom(triple);
    if (!this.isLanguage(predicate)) return undefined;
    if (predicate === INVERSE_OF && triple === this.expressions.inverseTriple(subject)) return undefined;
    const shape = AXIOM_PREDICATES.get(predicate);
    if (shape) {
      const first = this.operand(subject, shape[1]);
      if (shape[2] !== 'sets' && shape[2] !== 'properties')
        return form(shape[0], [first, this.operand(object, shape[2])]);
      return form(shape[0], [first, ...this.operands(object, shape[2])]);
    }
    if (predicate === CHAIN_AXIOM || (predicate === CHAIN && !isBlank(subject))) {
      const chain = form('ObjectPropertyChain', this.operands(object, 'properties'));
      return form('SubObjectPropertyOf', [chain, this.expressions.property(subject)]);
    }
    // OWL 1 defines a class by putting the constructor on its name.
    if (CONSTRUCTORS.has(predicate) && !isBlank(subject)) {
      return form('EquivalentClasses', [subject, this.expressions.construct(triple)]);
    }
    if (predicate === MEMBERS || predicate === DISTINCT_MEMBERS) return this.membersAxiom(triple);
    if (predicate === SOURCE) return this.negativeAssertion(subject);
    if (predicate === REIFIED[0] && this.graph.hasType(subject, NEGATIVE)) {
      const [source, property, target] = REIFIED.map((part) => this.expressions.required(subject, part));
      return form('NegativePropertyAssertion', [this.expressions.property(property), source, target]);
    }
    if (predicate === HEAD || predicate === BODY) return readRule(subject, this.expressions);
    return undefined;
  }

  private typeAxiom(triple: Triple): Form | undefined {
    const { subject, object: type } = triple;
    if (isLiteral(type)) throw new NotUnderstood('a type must be a class, not a literal');
    const declared = DECLARATIONS.get(type);
    if (declared) {
      // A data type is an rdfs:Class too.
      const isDatatype = declared === 'Class' && type !== CLASS && this.expressions.isDataRange(subject);
      if (!isBlank(subject) && !isDatatype) return form('Declaration', [form(declared, [subject])]);
    } else if (PROPERTY_TYPES.has(type)) {
      return form(PROPERTY_TYPES.get(type) as string, [this.expressions.property(subject)]);
    } else if (!STRUCTURAL_TYPES.has(type) && !INERT_TYPES.has(type)) {
      if (LANGUAGE_NAMESPACE.test(type) && !BUILT_IN_CLASSES.has(type)) throw this.unknown(type, triple);
      return form('ClassAssertion', [this.expressions.set(type), subject]);
    }
    triple.used = true;
    return undefined;
  }

  private membersAxiom({ subject, predicate, object }: Triple): Form {
    const is = (type: string): boolean => this.graph.hasType(subject, OWL + type);
    if (is('AllDifferent')) return form('DifferentIndividuals', this.expressions.list(object));
    if (is('AllDisjointClasses')) return form('DisjointClasses', this.operands(object, 'sets'));
    if (is('AllDisjointProperties')) return form('DisjointProperties', this.operands(object, 'properties'));
    if (predicate === DISTINCT_MEMBERS) return form('DifferentIndividuals', this.expressions.list(object));
    throw new NotUnderstood('owl:members needs the type AllDifferent, AllDisjointClasses or AllDisjointProperties');
  }

  private negativeAssertion(node: Name): Form {
    const { expressions } = this;
    return form('NegativePropertyAssertion', [
      expressions.property(expressions.required(node, `${OWL}assertionProperty`)),
      expressions.required(node, SOURCE),
      expressions.optional(node, `${OWL}targetValue`) ?? expressions.required(node, `${OWL}targetIndividual`),
    ]);
  }

  /** An expression that no axiom uses says nothing. It is read only to see that it is one. */
  private loose({ subject }: Triple): undefined {
    this.expressions.set(subject);
  }

  private assertionOf(triple: Triple): Form | undefined {
    const { subject, predicate, object } = triple;
    const { document } = this;
    if (this.reifications.has(subject)) {
      if (!ANNOTATED.includes(predicate)) document.annotations++;
    } else if (predicate === IMPORTS) document.addImport(isLiteral(object) ? object.lexical : object, triple);
    else if (predicate === VERSION) return undefined;
    else if (predicate === INVERSE_OF) this.expressions.property(subject);
    else if (PART_PREDICATES.has(predicate))
      throw new NotUnderstood('this is no part of any complete expression or axiom');
    else if (ATOM_PREDICATES.has(predicate)) return undefined;
    else if (
      !this.isLanguage(predicate) ||
      document.entities.annotationProperties.has(predicate) ||
      BUILT_IN_PROPERTIES.has(predicate)
    ) {
      return form('Triple', [predicate, subject, object]);
    } else if (
      isLiteral(object) &&
      (subject === document.iri
        ? resembledName(predicate) !== IMPORTS
        : (predicate.startsWith(RDF) || predicate.startsWith(RDFS)) &&
          !/^(type|sub|domain|range)/i.test(localName(predicate)))
    ) {
      document.warnAbout(document.show(predicate), 'is not a standard term; it was read as an annotation.', triple);
      document.annotations++;
    } else if (!predicate.startsWith(`${RDF}_`)) throw this.unknown(predicate, triple);
    return undefined;
  }

  private isLanguage(predicate: Name): boolean {
    let known = this.predicates.get(predicate);
    if (known === undefined) {
      known = LANGUAGE_NAMESPACE.test(predicate);
      this.predicates.set(predicate, known);
    }
    return known;
  }

  private unknown(term: Name, { subject, predicate, object }: Triple): NotUnderstood {
    const meant = resembledName(term);
    const hint = meant && meant !== term ? `; perhaps ${this.document.show(meant)} was meant` : '';
    if (predicate === TYPE || EXEMPTING_TYPES.includes(object as Name))
      this.document.entities.unsure.set(subject, `the type of ${this.document.show(subject)} was not understood`);
    return new NotUnderstood(`${this.document.show(term)} has no meaning here in OWL 2${hint}`);
  }
}
