import { OWL, RDF, RDFS } from '../../logic/data/namespaces.ts';
import type { Name } from '../../logic/terms.ts';
import { interned } from '../interned.ts';
import { SWRL } from '../iri.ts';

export const within = (namespace: string, names: string): Name[] =>
  names.split(' ').map((name) => interned(namespace + name));

function table(namespace: string, entries: Record<string, string>): [Name, string][] {
  return Object.entries(entries).map(([name, head]) => [interned(namespace + name), head]);
}

/** Types that declare their subject, with those of OWL 1 and of the drafts of OWL 2. */
export const DECLARATIONS: ReadonlyMap<Name, string> = new Map([
  ...table(OWL, {
    Class: 'Class',
    DeprecatedClass: 'Class',
    Restriction: 'Class',
    SelfRestriction: 'Class',
    DataRange: 'Datatype',
    ObjectProperty: 'ObjectProperty',
    DatatypeProperty: 'DataProperty',
    DataProperty: 'DataProperty',
    AnnotationProperty: 'AnnotationProperty',
    OntologyProperty: 'AnnotationProperty',
    NamedIndividual: 'NamedIndividual',
  }),
  ...table(RDFS, { Class: 'Class', Datatype: 'Datatype' }),
]);

export const PROPERTY_TYPES: ReadonlyMap<Name, string> = new Map(
  table(OWL, {
    FunctionalProperty: 'FunctionalProperty',
    InverseFunctionalProperty: 'InverseFunctionalProperty',
    SymmetricProperty: 'SymmetricObjectProperty',
    AsymmetricProperty: 'AsymmetricObjectProperty',
    ReflexiveProperty: 'ReflexiveObjectProperty',
    IrreflexiveProperty: 'IrreflexiveObjectProperty',
    TransitiveProperty: 'TransitiveObjectProperty',
  }),
);

/** Types whose subject is a part of the file's own structure, and no individual. */
export const STRUCTURAL_TYPES: ReadonlySet<Name> = new Set([
  ...within(OWL, 'Ontology Axiom Annotation AllDifferent AllDisjointClasses AllDisjointProperties'),
  ...within(OWL, 'NegativePropertyAssertion DeprecatedProperty'),
  ...within(RDF, 'List Property Statement'),
  ...within(SWRL, 'Imp Impl Variable Builtin AtomList Atom ClassAtom DataRangeAtom IndividualPropertyAtom'),
  ...within(SWRL, 'DatavaluedPropertyAtom SameIndividualAtom DifferentIndividualsAtom BuiltinAtom'),
]);

/** Types of RDF that say nothing in OWL. */
export const INERT_TYPES: ReadonlySet<Name> = new Set([
  ...within(RDF, 'Bag Seq Alt'),
  ...within(RDFS, 'Resource Container ContainerMembershipProperty'),
]);

/** How an axiom reads the subject or the object of its triple. */
export type Operand = 'set' | 'property' | 'individual';

/** The axioms that are one triple (table 16 of the W3C mapping): the head, then the kinds of subject and object, which may be a list. */
export const AXIOM_PREDICATES: ReadonlyMap<Name, readonly [string, Operand, Operand | 'sets' | 'properties']> = new Map(
  [
    [`${RDFS}subClassOf`, ['SubClassOf', 'set', 'set']],
    [`${OWL}equivalentClass`, ['EquivalentClasses', 'set', 'set']],
    [`${OWL}disjointWith`, ['DisjointClasses', 'set', 'set']],
    [`${OWL}disjointUnionOf`, ['DisjointUnion', 'set', 'sets']],
    [`${OWL}hasKey`, ['HasKey', 'set', 'properties']],
    [`${RDFS}subPropertyOf`, ['SubPropertyOf', 'property', 'property']],
    [`${OWL}equivalentProperty`, ['EquivalentProperties', 'property', 'property']],
    [`${OWL}propertyDisjointWith`, ['DisjointProperties', 'property', 'property']],
    [`${OWL}inverseOf`, ['InverseObjectProperties', 'property', 'property']],
    [`${RDFS}domain`, ['PropertyDomain', 'property', 'set']],
    [`${RDFS}range`, ['PropertyRange', 'property', 'set']],
    [`${OWL}sameAs`, ['SameIndividual', 'individual', 'individual']],
    [`${OWL}differentFrom`, ['DifferentIndividuals', 'individual', 'individual']],
  ],
);

/** Predicates that mean something only as a part of an expression or an axiom. */
export const PART_PREDICATES: ReadonlySet<Name> = new Set([
  ...within(OWL, 'onProperty onProperties onClass onDataRange withRestrictions members distinctMembers propertyChain'),
  ...within(OWL, 'sourceIndividual assertionProperty targetIndividual targetValue'),
]);

/** An atom that is in no rule says nothing. Editors leave them behind. */
export const ATOM_PREDICATES: ReadonlySet<Name> = new Set(
  within(SWRL, 'argument1 argument2 arguments builtin classPredicate propertyPredicate dataRange'),
);

/** OWL's forerunners, and the namespaces of OWL and SWRL. Their terms are meant as logic. */
export const LANGUAGE_NAMESPACE =
  /^https?:\/\/(www\.)?(daml\.org\/.*daml|w3\.org\/(2002\/0?7\/owl|2000\/0?1\/rdf-schema|1999\/0?2\/22-rdf-syntax|2003\/11\/swrl#|2006\/12\/owl|TR\/1999\/PR-rdf-schema))/;
