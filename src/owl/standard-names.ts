/**
 * The names that OWL, RDF, XML Schema and SWRL define, and what a near miss of one means. Read as a new name, a near miss
 * would silently lose its meaning. Only names in or beside the standard namespaces are ever touched.
 */
import { distance } from 'fastest-levenshtein';
import { DATATYPES } from '../logic/data/datatypes.ts';
import { OWL, RDF, RDFS, SWRLB, XSD } from '../logic/data/namespaces.ts';
import type { Name } from '../logic/terms.ts';
import { localName, SWRL } from './iri.ts';

const words = (text: string): string[] => text.split(/\s+/);
const datatypesIn = (namespace: string): string[] =>
  [...DATATYPES.keys()].filter((iri) => iri.startsWith(namespace)).map(localName);

const FACETS = words(
  'minInclusive minExclusive maxInclusive maxExclusive length minLength maxLength pattern totalDigits fractionDigits',
);

const VOCABULARIES: ReadonlyMap<string, readonly string[]> = new Map([
  [
    OWL,
    words(`AllDifferent AllDisjointClasses AllDisjointProperties allValuesFrom annotatedProperty annotatedSource
      annotatedTarget Annotation AnnotationProperty assertionProperty AsymmetricProperty Axiom backwardCompatibleWith
      bottomDataProperty bottomObjectProperty cardinality Class complementOf DataProperty DataRange datatypeComplementOf
      DatatypeProperty deprecated DeprecatedClass DeprecatedProperty differentFrom disjointUnionOf disjointWith
      distinctMembers equivalentClass equivalentProperty FunctionalProperty hasKey hasSelf hasValue imports
      incompatibleWith intersectionOf InverseFunctionalProperty inverseOf IrreflexiveProperty maxCardinality
      maxQualifiedCardinality members minCardinality minQualifiedCardinality NamedIndividual NegativePropertyAssertion
      Nothing ObjectProperty onClass onDataRange onDatatype oneOf onProperties onProperty Ontology OntologyProperty
      priorVersion propertyChain propertyChainAxiom propertyDisjointWith qualifiedCardinality rational real
      ReflexiveProperty Restriction sameAs SelfRestriction someValuesFrom sourceIndividual SymmetricProperty
      targetIndividual targetValue Thing topDataProperty topObjectProperty TransitiveProperty unionOf versionInfo
      versionIRI withRestrictions`),
  ],
  [
    RDFS,
    words(`Class comment Container ContainerMembershipProperty Datatype domain isDefinedBy label Literal member range
      Resource seeAlso subClassOf subPropertyOf`),
  ],
  [
    RDF,
    [
      ...words(
        'Alt Bag first HTML JSON langRange List nil object predicate Property reifies rest Seq Statement subject type value',
      ),
      ...datatypesIn(RDF),
    ],
  ],
  [
    XSD,
    [
      ...new Set([
        ...datatypesIn(XSD),
        ...FACETS,
        ...words(`anyAtomicType anySimpleType anyType dayTimeDuration duration ENTITIES gDay gMonth gMonthDay gYear
          gYearMonth IDREFS NMTOKENS NOTATION QName time yearMonthDuration`),
      ]),
    ],
  ],
  [
    SWRL,
    words(`argument1 argument2 arguments Atom AtomList body builtin Builtin BuiltinAtom ClassAtom classPredicate dataRange
      DataRangeAtom DatavaluedPropertyAtom DifferentIndividualsAtom head Imp Impl IndividualPropertyAtom
      propertyPredicate SameIndividualAtom Variable`),
  ],
]);

const STANDARD = new Set([...VOCABULARIES].flatMap(([namespace, locals]) => locals.map((local) => namespace + local)));

/** What the drafts of OWL 1 and OWL 2 called things. Protégé 4 wrote some of these. */
const FORMER_NAMES = new Map(
  Object.entries({
    [`${OWL}AsymmetricProperty`]: 'AntisymmetricProperty',
    [`${OWL}FunctionalProperty`]: 'FunctionalObjectProperty FunctionalDataProperty',
    [`${OWL}NegativePropertyAssertion`]: 'NegativeObjectPropertyAssertion NegativeDataPropertyAssertion',
    [`${OWL}Restriction`]: 'ObjectRestriction DataRestriction',
    [`${OWL}NamedIndividual`]: 'Individual',
    [`${OWL}datatypeComplementOf`]: 'dataComplementOf',
    [`${OWL}differentFrom`]: 'differentIndividualFrom',
    [`${OWL}equivalentClass`]: 'sameClassAs',
    [`${OWL}equivalentProperty`]: 'samePropertyAs equivalentObjectProperty equivalentDataProperty',
    [`${OWL}inverseOf`]: 'inverseObjectPropertyExpression',
    [`${OWL}propertyDisjointWith`]: 'disjointObjectProperties disjointDataProperties',
    [`${OWL}sameAs`]: 'sameIndividualAs',
    [`${RDFS}domain`]: 'objectPropertyDomain dataPropertyDomain',
    [`${RDFS}range`]: 'objectPropertyRange dataPropertyRange',
    [`${RDFS}subPropertyOf`]: 'subObjectPropertyOf subDataPropertyOf',
    [`${RDF}type`]: 'declaredAs',
    ...Object.fromEntries(FACETS.map((facet) => [XSD + facet, facet])),
  }).flatMap(([iri, former]) => words(former).map((local) => [local, iri])),
);

/** Each namespace as drafts had it and as people type it: with `https`, without `#`, or as a prefix that was not expanded. */
const NAMESPACES = Object.entries({
  [OWL]: ['2002/0?7/owl|2006/12/owl(?:11|2)', 'owl'],
  [RDFS]: ['2000/0?1/rdf-schema|TR/1999/PR-rdf-schema-19990303', 'rdfs'],
  [RDF]: ['1999/0?2/22-rdf-syntax(?:-ns)?', 'rdf'],
  [XSD]: ['(?:2001|2000/10|1999)/XMLSchema(?:-datatypes)?|TR/xmlschema(?:11)?-2', 'xsd?'],
  [SWRLB]: ['2003/11/swrlb', 'swrlb'],
  [SWRL]: ['2003/11/swrl', 'swrl'],
}).map(([namespace, [path, prefix]]) => ({
  namespace,
  pattern: new RegExp(`^(?:https?://(?:www\\.)?w3c?\\.org/(?:${path})([#/]*)|${prefix}(:))(\\w*)$`, 'i'),
}));

const NEAR_STANDARD = /^(https?:\/\/(www\.)?w3c?\.org\/|(owl|rdfs?|xsd?|swrlb?):)/i;

/** These mean nothing in OWL, so a misplaced name must not be taken for one of them and vanish. */
const INERT = /^(value|member)$/;
/** These may as well mean the converse of the term that they are close to. */
const CONVERSE = /^(sup|sub(class|property)$)/i;
const COMMON_TYPES = /^(string|integer|int|boolean|float|double|decimal|dateTime)$/;

/** The standard name that is meant, or else the name itself. */
export function meantName(iri: Name): Name {
  if (!NEAR_STANDARD.test(iri) || STANDARD.has(iri)) return iri;
  for (const { namespace, pattern } of NAMESPACES) {
    const [, separator, colon, local] = pattern.exec(iri) ?? [];
    if (!local) continue;
    const meant = meantTerm(namespace, local);
    if (meant || separator || colon) return meant ?? namespace + local;
  }
  return iri;
}

/** Whether a namespace is a standard one, or a near miss of one. */
export const isStandardNamespace = (namespace: string): boolean =>
  NAMESPACES.some(({ pattern }) => pattern.exec(namespace)?.[3] === '');

function meantTerm(namespace: string, local: string): Name | undefined {
  if (STANDARD.has(namespace + local)) return namespace + local;
  const own = VOCABULARIES.get(namespace) ?? [];
  const lower = local.toLowerCase();
  const recased = own.find((term) => term.toLowerCase() === lower);
  if (recased) return namespace + recased;
  if (namespace === OWL && FORMER_NAMES.has(local)) return FORMER_NAMES.get(local);
  if (namespace === SWRL || namespace === SWRLB) return undefined;
  if (COMMON_TYPES.test(local)) return XSD + local;
  for (const other of [RDFS, OWL, RDF]) {
    // A capital tells a class from a property, so that much has to be right.
    const term = VOCABULARIES.get(other)?.find((each) => each[0] === local[0] && each.toLowerCase() === lower);
    if (term && !INERT.test(term)) return other + term;
  }
  // A slip of the finger counts only where no other term comes near. `Intransitive` is no slip for `Transitive`.
  const [best, second] = ranked(local, own);
  if (best.term[0].toLowerCase() !== lower[0] || CONVERSE.test(local)) return undefined;
  const isTypo =
    local.length >= 5 && best.distance <= (local.length >= 8 ? 2 : 1) && second.distance >= best.distance + 2;
  return isTypo && !INERT.test(best.term) ? namespace + best.term : undefined;
}

function ranked(local: string, terms: readonly string[]): { term: string; distance: number }[] {
  const lower = local.slice(0, 100).toLowerCase();
  return terms
    .map((term) => ({ term, distance: distance(lower, term.toLowerCase()) }))
    .sort((a, b) => a.distance - b.distance);
}

/** The standard name that another looks like, in whatever namespace it is. It is a hint, and no more. */
export function resembledName(iri: Name): Name | undefined {
  const local = localName(iri);
  const [best] = [OWL, RDFS, RDF, SWRL]
    .map((namespace) => ({ namespace, ...ranked(local, VOCABULARIES.get(namespace) ?? [])[0] }))
    .sort((a, b) => a.distance - b.distance);
  return best.distance <= Math.min(3, local.length / 3) ? best.namespace + best.term : undefined;
}

export const isStandardName = (iri: Name): boolean => STANDARD.has(iri);

/** Vocabularies that exist to describe things, and that files use with no declaration. */
const DESCRIPTIVE = new RegExp(
  `^http://(${[
    'purl\\.org/(dc/(elements/1\\.1|terms)|vocab/vann)/\\w+',
    'www\\.w3\\.org/2004/02/skos/core#(\\w+Label|\\w*[nN]ote|definition|example)',
    'www\\.w3\\.org/2003/06/sw-vocab-status/ns#\\w+',
    'www\\.geneontology\\.org/formats/oboInOwl#\\w+',
    'purl\\.obolibrary\\.org/obo/IAO_(000011[1-9]|0100001)',
    'creativecommons\\.org/ns#\\w+',
    'swrl\\.stanford\\.edu/ontologies/3\\.3/swrla\\.owl#\\w+',
  ].join('|')})$`,
);

export const isDescriptive = (property: Name): boolean => DESCRIPTIVE.test(property);
