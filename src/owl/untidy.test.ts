import { expect, it } from 'vitest';
import { axiomKey } from '../logic/identity.ts';
import { printManchester } from '../logic/manchester.ts';
import { printKnowledgeBase } from '../logic/print.ts';
import { parseAxiom } from '../syntax/parse.ts';
import { axiomsOf, functional, manchester, owlXml, rdfXml, read, turtle } from '../testing/owl.ts';

const drafts = (body) => `@prefix old: <http://www.w3.org/2006/12/owl11#> . ${turtle(body)}`;
const INT = 'DataPropertyRange(:p xsd:integer)';

it.each([
  [turtle(':A rdfs:subclassOf :B .'), 'SubClassOf(:A :B)'],
  [turtle(':A owl:subClassOf :B .'), 'SubClassOf(:A :B)'],
  [turtle(':A owl:disjointWtih :B .'), 'DisjointClasses(:A :B)'],
  [turtle(':A <https://www.w3.org/2002/07/owl#disjointWith> :B .'), 'DisjointClasses(:A :B)'],
  [turtle(':p a owl:datatypeProperty, owl:FunctionalProperty .'), 'FunctionalDataProperty(:p)'],
  [turtle(':p rdfs:range <http://www.w3.org/2001/XMLSchemainteger> .'), INT],
  [turtle(':p rdfs:range xsd:interger .'), INT],
  [turtle(':a :p "1"^^<https://www.w3.org/2001/XMLSchema#int> .'), 'DataPropertyAssertion(:p :a "1"^^xsd:int)'],
  [
    rdfXml('<owl:Class rdf:ID="A"><rdfs:subClassOf rdf:resource="owl:Nothing"/></owl:Class>'),
    'SubClassOf(:A owl:Nothing)',
  ],
  [functional('DataPropertyRange(:p <http://www.w3.org/2000/10/XMLSchema#integer>)'), INT],
  [functional('SubClassOf(:A owl:nothing)'), 'SubClassOf(:A owl:Nothing)'],
  [owlXml('<SubClassOf><Class IRI="#A"/><Class IRI="owl:Nothing"/></SubClassOf>'), 'SubClassOf(:A owl:Nothing)'],
  [manchester('DataProperty: p Range: long'), 'DataPropertyRange(:p xsd:long)'],
  [manchester('DataProperty: p Range: Integer'), 'DataPropertyRange(:p xsd:integer)'],
  [manchester('DataProperty: p Range: datetime'), 'DataPropertyRange(:p xsd:dateTime)'],
  [manchester('DataProperty: p Range: Literal'), 'DataPropertyRange(:p rdfs:Literal)'],
  [manchester('Class: A SubClassOf: p some short'), 'SubClassOf(:A DataSomeValuesFrom(:p xsd:short))'],
  [manchester('Individual: a Facts: p "1"^^byte'), 'DataPropertyAssertion(:p :a "1"^^xsd:byte)'],
  [
    manchester('DataProperty: p Range: long[> 1]'),
    'DataPropertyRange(:p DatatypeRestriction(xsd:long xsd:minExclusive "1"^^xsd:integer))',
  ],
  [
    drafts(':A rdfs:subClassOf [ owl:onProperty :r ; owl:cardinality 1 ; old:onClass :B ] .'),
    'SubClassOf(:A ObjectExactCardinality(1 :r :B))',
  ],
  [drafts(':A rdfs:subClassOf [ a old:SelfRestriction ; owl:onProperty :r ] .'), 'SubClassOf(:A ObjectHasSelf(:r))'],
  [drafts(':r a old:AntisymmetricProperty .'), 'AsymmetricObjectProperty(:r)'],
  [drafts('(:r :s) old:subObjectPropertyOf :t .'), 'SubObjectPropertyOf(ObjectPropertyChain(:r :s) :t)'],
  [
    drafts('[ old:propertyChain (:r :s) ] rdfs:subPropertyOf :t .'),
    'SubObjectPropertyOf(ObjectPropertyChain(:r :s) :t)',
  ],
  [
    drafts(':p rdfs:range [ a owl:DataRange ; old:onDataRange xsd:int ; old:minInclusive 5 ] .'),
    'DataPropertyRange(:p DatatypeRestriction(xsd:int xsd:minInclusive "5"^^xsd:integer))',
  ],
  [
    drafts('[] a old:NegativeObjectPropertyAssertion ; rdf:subject :a ; rdf:predicate :r ; rdf:object :b .'),
    'NegativeObjectPropertyAssertion(:r :a :b)',
  ],
  [drafts('[] a old:Axiom ; rdf:subject :A ; rdf:predicate rdfs:subClassOf ; rdf:object :B .'), 'SubClassOf(:A :B)'],
])('reads a near miss of a standard name as what was meant, and says so (%#)', async (text, axiom) => {
  const { kb, diagnostics } = await read(text);
  expect([axiomsOf(kb), kb.skipped]).toEqual([[axiom], []]);
  expect(diagnostics.map(({ message }) => message).join()).toContain('is not a standard name');
});

it.each([
  ':r a owl:IntransitiveProperty .',
  ':A rdfs:supClassOf :B .',
  ':A rdfs:subClass :B .',
  ':A rdfs:subClassOf owl:othing .',
])('does not guess where %s could mean the opposite', async (body) => {
  const { kb } = await read(turtle(body));
  expect([kb.statements, kb.skipped.length]).toEqual([[], 1]);
});

it('leaves a name that could be a data type to the class that has it', async () => {
  const { kb, diagnostics } = await read(manchester('ObjectProperty: r Class: A SubClassOf: r some language, Name'));
  expect([axiomsOf(kb), diagnostics]).toEqual([
    ['SubClassOf(:A ObjectSomeValuesFrom(:r :language))', 'SubClassOf(:A :Name)'],
    [],
  ]);
});

it('does not turn a literal into an error by guessing at its type', async () => {
  const { kb, diagnostics } = await read(turtle(':a :p "x"^^<https://www.w3.org/2001/XMLSchema#int> .'));
  expect([kb.statements.length, diagnostics.filter(({ severity }) => severity === 'error')]).toEqual([1, []]);
});

it.each([
  'owl:maxCardinality 1 ; owl:ofKind :B',
  'owl:maxCardinality 1 ; :onClass :B',
  'owl:maxCardinality 1 ; :whose :B',
  'owl:maxCardinality 1 ; owl:onClass :B ; owl:onDataRange xsd:int',
  'owl:someValuesFrom :B ; owl:onClass :C',
  'owl:someValuesFrom xsd:int ; xsd:minInclusive 5',
  'owl:someValuesFrom :B ; owl:atLeast 2',
  'owl:someValuesFrom :B ; owl:minQualifiedCardinality 2',
  'owl:someValuesFrom :B ; a owl:Negated',
])('sets aside every axiom that has a restriction with %s', async (parts) => {
  const { kb } = await read(
    turtle(`_:x owl:onProperty :r ; ${parts} . :A rdfs:subClassOf _:x . :C owl:unionOf (:D _:x) .`),
  );
  expect(kb.statements.filter(({ axiom }) => axiom.kind !== 'formula')).toEqual([]);
  expect(kb.skipped.length).toBeGreaterThanOrEqual(2);
});

it.each([
  [
    ':n a owl:ObjectProperty . :A rdfs:subClassOf [ owl:onProperty :n ; owl:cardinality 1 ], [ owl:onProperty :n ; owl:someValuesFrom xsd:int ] .',
    ['SubClassOf(:A ObjectExactCardinality(1 :n))', 'SubClassOf(:A DataSomeValuesFrom(:n_as_data_property xsd:int))'],
  ],
  [':p a owl:DatatypeProperty ; rdfs:range :A . :A a owl:Class .', ['ObjectPropertyRange(:p_as_object_property :A)']],
  [
    ':p a owl:DatatypeProperty, owl:ObjectProperty . :a :p 1, :b .',
    ['DataPropertyAssertion(:p_as_data_property :a "1"^^xsd:integer)', 'ObjectPropertyAssertion(:p :a :b)'],
  ],
  [
    ':T a rdfs:Datatype, owl:Class ; rdfs:subClassOf :A . :p a owl:DatatypeProperty ; rdfs:range :T .',
    ['SubClassOf(:T :A)', 'DataPropertyRange(:p :T_as_datatype)'],
  ],
  [
    ':A a owl:Class ; rdfs:subClassOf xsd:string .',
    ['SubClassOf(:A <http://www.w3.org/2001/XMLSchema_as_class#string>)'],
  ],
])('reads one name of two sorts as two things (%#)', async (body, axioms) => {
  const { kb, diagnostics } = await read(turtle(body));
  expect([axiomsOf(kb), kb.skipped]).toEqual([axioms, []]);
  expect(diagnostics.map(({ message }) => message).join()).toContain('is both');
  expect(axiomsOf((await read(printKnowledgeBase(kb))).kb)).toEqual(axioms);
});

it('lets a class keep a name that an earlier axiom used for a data type', async () => {
  const { kb } = await read(functional('DataPropertyRange(:p :T) SubClassOf(:T :A)'));
  expect(axiomsOf(kb)).toEqual(['DataPropertyRange(:p :T_as_datatype)', 'SubClassOf(:T :A)']);
});

it.each([
  '[ owl:qualifiedCardinality 1 ] .',
  '[ a owl:Restriction ; owl:onProperty :r ; rdfs:comment "spare" ] .',
  '[ owl:unionOf ( :A [ owl:someValuesFrom :B ] ) ] .',
  ':r rdfs:subPropertyOf rdf:type .',
  'rdf:type rdfs:range rdfs:Class .',
  'xsd:decimal a owl:Datatype .',
  '<http://e.org/o> a owl:Ontology ; owl:author "me" .',
  ':a <http://purl.org/dc/terms/creator> "Ann", :bob ; <http://www.w3.org/2004/02/skos/core#note> "n" .',
  ':n a owl:AnnotationProperty ; rdfs:subPropertyOf :imported . :a :n "x" .',
])('finds nothing that could affect a verdict in %s', async (body) => {
  const { kb } = await read(turtle(body));
  expect([kb.statements, kb.skipped]).toEqual([[], []]);
});

it.each([
  ':r rdfs:subPropertyOf rdf:type . :a :r :A .',
  ':A :subClassOf [ owl:qualifiedCardinality 1 ] .',
  '[ owl:qualifiedCardinality 1 ] rdfs:subClassOf :A .',
])('still sets aside what could, in %s', async (body) => {
  expect((await read(turtle(body))).kb.skipped).toHaveLength(1);
});

it('keeps a Dublin Core property in the logic if an axiom speaks of it', async () => {
  const creator = '<http://purl.org/dc/terms/creator>';
  const { kb } = await read(turtle(`${creator} rdfs:range :Agent . :a ${creator} :bob .`));
  expect(kb.statements).toHaveLength(2);
});

it('gives one warning for all the names of which the same is said, in all files', async () => {
  const facts = (from) => turtle(Array.from({ length: 6 }, (_, i) => `:a :r${from + i} :b .`).join('\n'));
  const { diagnostics } = await read(facts(0), { imports: [{ name: 'more.ttl', content: facts(6) }] });
  expect(diagnostics.map(({ message, place }) => [place.file, place.line, message])).toEqual([
    [
      'test.owl',
      2,
      ':r0 is not declared; it was guessed to be an object property. Likewise 11 more: :r1, :r2, :r3, :r4, …',
    ],
  ]);
});

it.each([
  functional(
    'DLSafeRule(Body(BuiltInAtom(owl:sameAs Variable(:x) :a)) Head(BuiltInAtom(:differentFrom Variable(:x) :b)))',
  ),
  manchester('Rule: swrlb:sameAs(?x, a) -> differentFrom(?x, b)'),
  turtle(`:x a swrl:Variable . [] a swrl:Imp ; swrl:body ([ a swrl:BuiltinAtom ; swrl:builtin owl:sameAs ; swrl:arguments (:x :a) ]) ;
    swrl:head ([ a swrl:IndividualPropertyAtom ; swrl:propertyPredicate swrl:differentFrom ; swrl:argument1 :x ; swrl:argument2 :b ]) .`),
])('reads sameAs and differentFrom in a rule as identity (%#)', async (text) => {
  const x = 'Variable(<urn:swrl:var#x>)';
  expect(axiomsOf((await read(text)).kb)).toEqual([
    `DLSafeRule(Body(SameIndividualAtom(${x} :a)) Head(DifferentIndividualsAtom(${x} :b)))`,
  ]);
});

it("keeps the files' own prefixes, and binds none of them anew", async () => {
  const others = Array.from({ length: 9 }, (_, i) => `SubClassOf(<http://f.org/zoo#A${i}> :Mine)`).join(' ');
  const main = `Prefix(zoo:=<http://e.org/unused#>) Prefix(GO:=<http://e.org/GO_>) ${functional(others)}`;
  const imported = `Prefix(GO:=<urn:other:>) Prefix(up:=<urn:upper:>) ${functional('', 'urn:upper')}`;
  const { kb } = await read(main, { imports: [{ name: 'upper.ofn', content: imported }] });
  expect(Object.fromEntries(kb.prefixes)).toEqual({
    '': 'http://e.org/o#',
    zoo: 'http://e.org/unused#',
    zoo2: 'http://f.org/zoo#',
    GO: 'http://e.org/GO_',
    up: 'urn:upper:',
  });
});

it('labels the second of two properties with one name, and finds it by that label', async () => {
  const { kb } = await read(turtle(':n a owl:ObjectProperty, owl:DatatypeProperty . :a :n 1 .'));
  const { axiom } = kb.statements[0];
  expect(printManchester(axiom, kb)).toBe("a 'n (data property)' 1");
  expect(axiomKey(parseAxiom(printManchester(axiom, kb), kb).axiom)).toBe(axiomKey(axiom));
});
