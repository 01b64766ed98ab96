import { OWL, RDF, RDFS, XSD } from '../../logic/data/namespaces.ts';
import type { KnowledgeBase, Signature } from '../../logic/knowledge-base.ts';
import {
  type DataLiteral,
  type Domain,
  type Individual,
  individual,
  type Name,
  type RoleTerm,
  type SetTerm,
  type Sort,
} from '../../logic/terms.ts';

import { interned } from '../interned.ts';
import { localName } from '../iri.ts';

type NamedSet = Extract<SetTerm, { kind: 'name' }>;
type NamedRole = Extract<RoleTerm, { kind: 'name' }>;

/** A knowledge base that was read from OWL remembers these, for the files that are read in its light. */
export interface Ontology extends KnowledgeBase {
  readonly annotationProperties?: readonly Name[];
}

const SKOS = 'http://www.w3.org/2004/02/skos/core#';

/** The annotations that are kept, the most fitting first. */
const LABELS = [`${RDFS}label`, `${SKOS}prefLabel`].map(interned);
const DEFINITIONS = [
  'http://purl.obolibrary.org/obo/IAO_0000115',
  `${SKOS}definition`,
  'http://purl.org/dc/terms/description',
  'http://purl.org/dc/elements/1.1/description',
  `${RDFS}comment`,
].map(interned);

const UNTIDY = /^ | $| {2}|[^\S ]/;

/** One text for each name: English or untagged before other languages, and then by the order of the properties. */
class Texts {
  readonly best = new Map<Name, string>();
  /** Of the texts that another may still displace. */
  readonly ranks = new Map<Name, number>();

  constructor(readonly properties: readonly Name[]) {}

  offer(property: Name, subject: Name, { lexical, language }: DataLiteral): void {
    const position = this.properties.indexOf(property);
    if (position < 0) return;
    const rank = position + (language === undefined || /^en(-|$)/.test(language) ? 0 : this.properties.length);
    if (this.best.has(subject) && rank >= (this.ranks.get(subject) ?? 0)) return;
    const text = UNTIDY.test(lexical) ? lexical.trim().replace(/\s+/g, ' ') : lexical;
    if (!text) return;
    this.best.set(subject, text);
    if (rank > 0) this.ranks.set(subject, rank);
    else if (this.ranks.size > 0) this.ranks.delete(subject);
  }
}

export const BUILT_IN_ANNOTATIONS: readonly Name[] = [
  ...['label', 'comment', 'seeAlso', 'isDefinedBy'].map((name) => RDFS + name),
  ...['versionInfo', 'deprecated', 'priorVersion', 'backwardCompatibleWith', 'incompatibleWith'].map(
    (name) => OWL + name,
  ),
  // RDF's containers, lists and reification mean nothing in OWL, unless an axiom speaks of them.
  ...['first', 'rest', 'value', 'subject', 'predicate', 'object'].map((name) => RDF + name),
  `${RDFS}member`,
];

const SORT_SUFFIX = /_as_(class|datatype|object_property|data_property)$/;
/** Whatever lies in the namespace of XML Schema is taken for a data type, so its classes need another. */
const XSD_CLASSES = XSD.replace('#', '_as_class#');

/** The IRI that a file has for a name. */
export const withoutSort = (name: Name): Name => name.replace(SORT_SUFFIX, '').replace(XSD_CLASSES, XSD);

/**
 * The names of the files that are read together, each with one shared term. OWL 2 DL forbids one name for both a class and
 * a data type, or for both an object and a data property. Protégé takes those for two unrelated things, and so does
 * this: the second gets a name of its own, made by `withSort`.
 */
export class Entities {
  readonly individuals = new Map<Name, Individual>();
  readonly sets = new Map<Name, NamedSet>();
  readonly roles = new Map<Name, NamedRole>();
  readonly annotationProperties = new Set(BUILT_IN_ANNOTATIONS);
  /** Nodes that are part of a file's own structure, so that what is said of them is an annotation. */
  readonly structural = new Set<Name>();
  /** The IRIs that any of the files types as SWRL variables. A rule may use those of an import. */
  readonly variables = new Set<Name>();
  /** Names whose type was not understood, and may have been one that takes them out of the logic, with the reason. */
  readonly unsure = new Map<Name, string>();
  /** Whether the files are read in the light of another knowledge base. */
  hasContext = false;
  /** What each set is declared to be. One that is declared both ways has no domain here. */
  private readonly declaredSets = new Map<Name, Domain | undefined>([
    [`${OWL}Thing`, 'individual'],
    [`${OWL}Nothing`, 'individual'],
  ]);
  private readonly labels = new Texts(LABELS);
  private readonly descriptions: Texts;
  /** Sorts that are given from outside. They join the signature only when they are used. */
  private readonly givenSets = new Map<Name, Domain>();
  private readonly givenRoles = new Map<Name, Domain>();
  private readonly givenIndividuals = new Set<Name>();
  /** The names that `withSort` has made, each with its sort. */
  private readonly renamed = new Map<Name, string>();
  private blankCount = 0;

  constructor(keepsDefinitions = false) {
    this.descriptions = new Texts(keepsDefinitions ? DEFINITIONS : []);
  }

  /** Makes the sorts of another knowledge base known, and keeps new anonymous individuals apart from its own. */
  assume({ signature, annotationProperties = [] }: Ontology): void {
    this.hasContext = true;
    for (const name of annotationProperties) this.annotationProperties.add(name);
    for (const name of signature.individual) this.givenIndividuals.add(name);
    for (const name of signature.concept) this.givenSets.set(name, 'individual');
    for (const name of signature.datatype) this.givenSets.set(name, 'value');
    for (const name of signature.role) this.givenRoles.set(name, 'individual');
    for (const name of signature.datarole) this.givenRoles.set(name, 'value');
  }

  domainOf(name: Name): Domain | undefined {
    return this.sets.get(name)?.domain ?? this.givenSets.get(name);
  }

  rangeOf(name: Name): Domain | undefined {
    return this.roles.get(name)?.range ?? this.givenRoles.get(name);
  }

  isIndividual(name: Name): boolean {
    return this.individuals.has(name) || this.givenIndividuals.has(name);
  }

  individual(name: Name): Individual {
    let term = this.individuals.get(name);
    if (!term) {
      term = individual(name);
      this.individuals.set(name, term);
    }
    return term;
  }

  declaredDomain(name: Name): Domain | undefined {
    return this.declaredSets.has(name) ? this.declaredSets.get(name) : this.givenSets.get(name);
  }

  isDeclaredSet(name: Name): boolean {
    return this.declaredSets.has(name);
  }

  declareSet(name: Name, domain: Domain): void {
    const isBoth = this.declaredSets.has(name) && this.declaredSets.get(name) !== domain;
    this.declaredSets.set(name, isBoth ? undefined : domain);
    this.set(name, domain);
  }

  /** Of two properties that are both declared, the object property keeps the name. */
  declareRole(name: Name, range: Domain): void {
    if (range === 'individual' && this.roles.get(name)?.range === 'value' && !this.givenRoles.has(name))
      this.renameExisting(this.roles, name, 'data_property');
    this.role(name, range);
  }

  /** Of a class and a data type, the class keeps the name. */
  set(name: Name, domain: Domain): NamedSet {
    const known = this.sets.get(name);
    if (known?.domain === domain) return known;
    if ((known?.domain ?? this.givenSets.get(name) ?? domain) !== domain) {
      if (domain === 'value') return this.set(this.withSort(name, 'datatype'), domain);
      if (this.givenSets.has(name)) return this.classOf(name);
      this.renameExisting(this.sets, name, 'datatype');
    }
    const term: NamedSet = { kind: 'name', domain, name };
    this.sets.set(name, term);
    return term;
  }

  /** The class that has the name of a data type. */
  classOf(datatype: Name): NamedSet {
    return this.set(this.withSort(datatype, 'class'), 'individual');
  }

  role(name: Name, range: Domain): NamedRole {
    if ((this.rangeOf(name) ?? range) !== range)
      return this.role(this.withSort(name, range === 'value' ? 'data_property' : 'object_property'), range);
    let term = this.roles.get(name);
    if (!term) {
      term = { kind: 'name', range, name };
      this.roles.set(name, term);
    }
    return term;
  }

  /** A name that no other anonymous individual has: the file's own label, where that is plain and free. */
  freshBlank(label: Name): Name {
    let name = /^_:[A-Za-z][A-Za-z\d]*$/.test(label) ? label : `_:b${++this.blankCount}`;
    while (this.isIndividual(name)) name = `_:b${++this.blankCount}`;
    return name;
  }

  /** Whether `annotate` has any use for a property. */
  keeps(property: Name): boolean {
    return this.labels.properties.includes(property) || this.descriptions.properties.includes(property);
  }

  annotate(property: Name, subject: Name, value: DataLiteral): void {
    this.labels.offer(property, subject, value);
    this.descriptions.offer(property, subject, value);
  }

  /** The second of two things with one name is labelled as in "age (data property)", so that no one has to read its IRI. */
  usedLabels(): Map<Name, string> {
    const { best } = this.labels;
    for (const [name, sort] of this.renamed) {
      const original = withoutSort(name);
      best.set(name, `${best.get(original) ?? localName(original)} (${sort.replace('_', ' ')})`);
    }
    return this.used(this.labels);
  }

  private withSort(name: Name, sort: string): Name {
    const renamed = sort === 'class' && name.startsWith(XSD) ? name.replace(XSD, XSD_CLASSES) : `${name}_as_${sort}`;
    this.renamed.set(renamed, sort);
    return renamed;
  }

  /** Frees a name. Every axiom so far shares its one term, so they all follow. */
  private renameExisting<Term extends { readonly name: Name }>(terms: Map<Name, Term>, name: Name, sort: string): void {
    const term = Object.assign(terms.get(name) as Term, { name: this.withSort(name, sort) });
    terms.delete(name);
    terms.set(term.name, term);
  }

  /** As in `KnowledgeBase`. A name with a digit is taken for an ID. */
  hasForeignLabels(): boolean {
    let count = 0;
    for (const [name, rank] of this.labels.ranks) if (rank >= LABELS.length && /[/#]\p{L}+$/u.test(name)) count++;
    return 2 * count > this.labels.best.size;
  }

  /** Empty unless they were asked for. */
  definitions(): Map<Name, string> {
    return this.used(this.descriptions);
  }

  /** To be called when all is read, since it drops the texts of names that no axiom has so far. */
  private used({ best }: Texts): Map<Name, string> {
    for (const name of best.keys()) {
      if (!this.sets.has(name) && !this.roles.has(name) && !this.individuals.has(name)) best.delete(name);
    }
    return best;
  }

  signature(): Signature {
    const signature: Record<Sort, Name[]> = {
      individual: [...this.individuals.keys()],
      concept: [],
      datatype: [],
      role: [],
      datarole: [],
      proposition: [],
    };
    for (const { name, domain } of this.sets.values())
      (domain === 'value' ? signature.datatype : signature.concept).push(name);
    for (const { name, range } of this.roles.values())
      (range === 'value' ? signature.datarole : signature.role).push(name);
    return signature;
  }
}
