import { describe, expect, it } from 'vitest';
import { concept, individual, role } from '../logic/terms.ts';
import { axiomsOf, functional, LIBRARY, library, manchester, owlXml, rdfXml, read, turtle } from '../testing/owl.ts';

const anonymised = (lines) => lines.map((line) => line.replace(/_:\w+/g, '_:x')).sort();

const written = library('ofn')
  .split('\n')
  .filter((line) => /^(?!Prefix|Ontology|Declaration|Annotation)\w/.test(line))
  .map((line) =>
    line
      .replace(/Annotation\(.*?"\) /, '')
      .replace(/Variable\(:(\w)\)/g, 'Variable(<urn:swrl:var#$1>)')
      .replace(/swrlb:(\w+)/, '<http://www.w3.org/2003/11/swrlb#$1>'),
  );

describe.each(Object.entries(LIBRARY))('%s', (syntax, extension) => {
  it('is told by content, and gives every axiom of the library once', async () => {
    const { kb, diagnostics, ...loaded } = await read(library(extension));
    expect([loaded.syntax, kb.iri, diagnostics, kb.skipped]).toEqual([syntax, 'http://example.org/library', [], []]);
    expect(anonymised(axiomsOf(kb))).toEqual(anonymised(written));
    expect([...kb.labels]).toEqual([['http://example.org/library#Book', 'printed book']]);
    expect([...kb.prefixes]).toEqual([['', 'http://example.org/library#']]);
  });

  it('knows the line of a statement', async () => {
    const text = library(extension);
    const { kb } = await read(text);
    const { place } = kb.statements.find(({ axiom }) => axiom.formula?.kind === 'equal');
    const line = text.split('\n')[place.line - 1];
    expect([place.file, place.endLine]).toEqual(['test.owl', place.line]);
    expect(line.slice(place.column - 1, place.endColumn - 1)).toContain('odysseia');
  });
});

it('gives axioms their meaning', async () => {
  const { kb } = await read(
    functional(`SubClassOf(:A :B) SubObjectPropertyOf(ObjectPropertyChain(:r :s) :t) InverseFunctionalObjectProperty(:r)
      NegativeObjectPropertyAssertion(owl:bottomObjectProperty :a :b) ObjectPropertyRange(:r ObjectMaxCardinality(2 :s :A))`),
  );
  const [A, B] = ['A', 'B'].map((name) => concept(`http://e.org/o#${name}`));
  const [r, s, t] = ['r', 's', 't'].map((name) => role(`http://e.org/o#${name}`));
  const [subject, object] = ['a', 'b'].map((name) => individual(`http://e.org/o#${name}`));
  const empty = { kind: 'not', operand: { kind: 'universal', range: 'individual' } };
  expect(kb.statements.map(({ axiom }) => axiom)).toEqual([
    { kind: 'inclusion', sub: A, sup: B },
    { kind: 'roleInclusion', chain: [r, s], sup: t },
    { kind: 'characteristic', characteristic: 'Fun', role: { kind: 'inverse', operand: r } },
    { kind: 'formula', formula: { kind: 'not', operand: { kind: 'related', subject, object, role: empty } } },
    { kind: 'range', role: r, set: { kind: 'atMost', count: 2, role: s, filler: A } },
  ]);
});

it('reads owl:sameAs and owl:differentFrom as identity where they are asserted', async () => {
  const { kb } = await read(
    functional('ObjectPropertyAssertion(owl:sameAs :a :b) ObjectPropertyAssertion(owl:differentFrom :a :c)'),
  );
  expect(axiomsOf(kb)).toEqual(['SameIndividual(:a :b)', 'DifferentIndividuals(:a :c)']);
});

it('keeps equal local names apart, and lets a name be a class, a property and an individual', async () => {
  const { kb } = await read(functional('SubClassOf(:A <http://f.org/A>) ObjectPropertyAssertion(:A :A :A)'));
  const own = ['http://e.org/o#A'];
  expect(kb.signature).toMatchObject({ concept: [...own, 'http://f.org/A'], role: own, individual: own });
});

it.each([
  ['N-Triples', '<http://e.org/a> <http://e.org/r> _:b .\n', 'turtle'],
  ['Turtle with the prefixes of SPARQL', 'prefix e: <http://e.org/>\ne:a a e:C .', 'turtle'],
  ['a text with a prefix', 'prefix e: <http://e.org/>\ne:a : e:C', 'kb'],
  ['a text that begins with an IRI', '<http://e.org/a> : C', 'kb'],
  ['a text that begins with a pair', '<a, b> in r', 'kb'],
  ['a text about a concept called Ontology', 'Ontology(pizza)', 'kb'],
  ['a bare Manchester frame', '# Notes\nClass: A SubClassOf: B', 'manchester'],
  ['an empty ontology', 'Ontology()', 'functional'],
  ['XML after a blank line', `\n<?xml version="1.0"?><!-- <Ontology> -->${rdfXml('')}`, 'rdfxml'],
])('tells the syntax of %s', async (_, text, syntax) => {
  const loaded = await read(text);
  expect([loaded.syntax, loaded.diagnostics.filter(({ severity }) => severity === 'error')]).toEqual([syntax, []]);
});

it.each([
  ['inverse r some A and B', 'ObjectIntersectionOf(ObjectSomeValuesFrom(ObjectInverseOf(:r) :A) :B)'],
  ['not r some not A or B', 'ObjectUnionOf(ObjectComplementOf(ObjectSomeValuesFrom(:r ObjectComplementOf(:A))) :B)'],
  ['r min 1 s only Thing', 'ObjectMinCardinality(1 :r ObjectAllValuesFrom(:s owl:Thing))'],
  ['p some {1.5f, 2.0, -3}', 'DataSomeValuesFrom(:p DataOneOf("1.5"^^xsd:float "2.0"^^xsd:decimal "-3"^^xsd:integer))'],
  ['p max 1 string[length 2]', 'DataMaxCardinality(1 :p DatatypeRestriction(xsd:string xsd:length "2"^^xsd:integer))'],
  ['p value true', 'DataHasValue(:p "true"^^xsd:boolean)'],
  ['order some notes', 'ObjectSomeValuesFrom(:order :notes)'],
])('reads the Manchester expression %s', async (expression, expected) => {
  expect(axiomsOf((await read(manchester(`Class: C SubClassOf: ${expression}`))).kb)).toEqual([
    `SubClassOf(:C ${expected})`,
  ]);
});

it.each([
  [functional('SubClassOf(:A x:B)'), 2, 15, 'The prefix "x:" is not declared'],
  [functional('SubClassOf(:A :B\nSubClassOf(:B :C)'), 2, 1, 'may lack its ")"'],
  [functional('SubClassOf(:A :B))'), 2, 18, 'closes the ontology'],
  [functional('SubClassOf(:A :B)').slice(0, -3), 2, 1, 'ends before "SubClassOf(" is closed'],
  [functional('DataPropertyAssertion(:p :a "x)'), 2, 29, 'string is closed'],
  [functional('DataPropertyAssertion(:p :a "x"^^xsd:int)'), 2, 1, '"x" is not a valid xsd:int'],
  [functional('DisjointClasses(:A, :B)'), 2, 19, 'Expected a blank between names'],
  [functional('SameIndividual(:a,:b :c)'), 2, 18, 'Expected a blank between names'],
  [manchester('Class: A SubclassOf: B'), 2, 10, 'found "SubclassOf:"'],
  [manchester('Class: A SubClassOf: r min B'), 2, 28, 'Expected a cardinality'],
  [turtle(':a :r :b :c .'), 2, 10, 'not valid Turtle'],
  [turtle('@prefix x: <1:y> .'), 2, 12, 'invalid IRI'],
  [turtle(':a x:r :b .'), 2, 4, 'undefined prefix "x:"'],
  [rdfXml('<owl:Class></owl:Thing>'), 2, 12, 'does not match <owl:Class>'],
  [rdfXml('<owl:Class rdf:about="&nowhere;A"/>'), 2, 23, '&nowhere; is not declared'],
  [rdfXml('<owl:Class/>').replace('\n</rdf:RDF>', ''), 2, 12, 'ends before <rdf:RDF> is closed'],
  [rdfXml('<owl:Class rdf:about="#A" rdf:ID="A"/>'), 2, 1, 'not valid RDF/XML'],
  [owlXml('<Declaration><Class/></Declaration>'), 2, 14, 'needs the attribute "IRI"'],
  ['<!DOCTYPE html>\n<html><body>404</body></html>', 1, 1, 'web page'],
  ['<?xml version="1.0"?>\n<Error><Code>AccessDenied</Code></Error>', 2, 1, 'neither RDF/XML nor OWL/XML'],
  ['{ "graphs": [] }', 1, 1, 'not JSON-LD: it has no "@context" and no "@id". Use the OWL release'],
])('refuses a broken file with the place and the cause (%#)', async (text, line, column, cause) => {
  const { diagnostics } = await read(text);
  expect(diagnostics).toMatchObject([
    { severity: 'error', message: expect.stringContaining(cause), place: { line, column } },
  ]);
});

it.each([
  ['Frobnicate(:A)', 'not an axiom'],
  ['SubClassOf(:A :B :C)', 'takes 2 arguments'],
  ['Import(<urn:a> <urn:b>)', 'not an axiom'],
  ['Annotation(rdfs:label "x" SubClassOf(:A :B))', 'not an axiom'],
  ['SubAnnotationPropertyOf(:m :n SubClassOf(:A :B))', 'takes 2 arguments'],
  ['SubClassOf(:A owl:othing)', 'has no meaning in OWL 2; perhaps'],
  ['SubObjectPropertyOf(:r owl:sameAs)', 'owl:sameAs is not a property'],
  ['ObjectPropertyAssertion(rdf:type :a :A)', 'rdf:type is not a property'],
  ['DataPropertyAssertion(xsd:pattern :a "x")', 'xsd:pattern is not a property'],
  ['ClassAssertion(<http://www.w3.org/2003/11/swrlb#add> :a)', 'is not a class'],
  ['DataPropertyRange(:p owl:Thing)', 'is not a data type'],
  ['DataPropertyRange(:p DatatypeRestriction(xsd:int xsd:totalDigits "2"^^xsd:int))', 'not a facet'],
  ['DataPropertyRange(:p DatatypeRestriction(xsd:gYear xsd:minInclusive "2000"^^xsd:gYear))', 'takes no facets'],
  ['TransitiveObjectProperty(owl:topDataProperty)', 'is a data property'],
  ['DLSafeRule(Body(BuiltInAtom(:lucky Variable(:x))) Head())', 'not supported'],
  ['DLSafeRule(Body(DataPropertyAtom(:p Variable(:x) Variable(:x))) Head())', 'both an individual and a data value'],
])('sets aside %s, and reads on', async (axiom, reason) => {
  const { kb } = await read(functional(`${axiom}\nSubClassOf(:X :Y)`));
  expect(kb.skipped).toMatchObject([{ reason: expect.stringContaining(reason), place: { line: 2 } }]);
  expect(axiomsOf(kb)).toEqual(['SubClassOf(:X :Y)']);
});
