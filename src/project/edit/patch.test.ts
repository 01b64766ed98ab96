import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { PatchError, patch } from '../../index.ts';
import { encodeLike } from '../../owl/encode.ts';
import { functional, manchester, owlXml, rdfXml, read, turtle } from '../../testing/owl.ts';
import { preparePatch } from './patch.ts';

const obo = (body) => `format-version: 1.2\nontology: t\n\n${body}\n`;
const kb = (body) => `${body}\n`;
const lines = (...all) => all.join('\n');
const REIFIED = (target) =>
  `[] a owl:Axiom ; owl:annotatedSource :A ; owl:annotatedProperty rdfs:subClassOf ; owl:annotatedTarget ${target} ; rdfs:comment "why" .`;
const CLASSES = ':B a owl:Class . :C a owl:Class . :r a owl:ObjectProperty .';

it.each([
  [
    'a mirror image and a repeat',
    turtle,
    lines(
      ':A owl:disjointWith :B, :C .',
      ':B a owl:Class ;',
      '   owl:disjointWith :A .',
      ':A owl:disjointWith :B .',
      '# end',
    ),
    { remove: ['Dis(B, A)'] },
    lines(':A owl:disjointWith :C .', ':B a owl:Class .', '# end'),
  ],
  [
    'a reification over a copy of the expression, and the annotation of its annotation',
    turtle,
    lines(
      ':A rdfs:subClassOf :C, [ owl:complementOf :B ] .',
      REIFIED('[ owl:complementOf :B ]').replace('[]', '_:x'),
      '[] a owl:Annotation ; owl:annotatedSource _:x ; owl:annotatedProperty rdfs:comment ; owl:annotatedTarget "why" ; rdfs:label "n" .',
      '# end',
    ),
    { remove: ['A ⊑ ¬B'] },
    lines(':A rdfs:subClassOf :C .', '# end'),
  ],
  [
    'a blank node that another axiom shares',
    turtle,
    lines(':A rdfs:subClassOf _:x .', ':C rdfs:subClassOf _:x .', '_:x owl:complementOf :B .'),
    { remove: ['A ⊑ ¬B'] },
    lines(':C rdfs:subClassOf _:x .', '_:x owl:complementOf :B .'),
  ],
  [
    'an anonymous individual within the axiom',
    turtle,
    ':A owl:oneOf ( [ a :C ] ) ; a owl:Class .',
    { remove: ['A ≡ {_:b1}'] },
    lines(':A a owl:Class .', '[ a :C ] .'),
  ],
  [
    'the annotations of a replaced triple',
    turtle,
    lines(CLASSES, ':A rdfs:subClassOf :B .', REIFIED(':B')),
    { remove: ['A ⊑ B'], add: ['A ⊑ C'] },
    lines(CLASSES, ':A rdfs:subClassOf :C .', REIFIED(':C')),
  ],
  [
    'a type that was all that declared a property',
    turtle,
    ':r a owl:TransitiveProperty .',
    { remove: ['Tra(r)'] },
    ':r a owl:ObjectProperty .',
  ],
  [
    'the layout of Protégé',
    turtle,
    lines(CLASSES, ':A rdf:type owl:Class ;', '   rdfs:subClassOf :B ;', '   rdfs:label "a" .'),
    { add: ['A ⊑ ∃r.C'] },
    lines(
      CLASSES,
      ':A rdf:type owl:Class ;',
      '   rdfs:subClassOf :B ,',
      '                   [ rdf:type owl:Restriction ;',
      '                     owl:onProperty :r ;',
      '                     owl:someValuesFrom :C',
      '                   ] ;',
      '   rdfs:label "a" .',
    ),
  ],
  [
    'a class that is described within the axiom',
    rdfXml,
    lines(
      '  <owl:Class rdf:ID="A">',
      '    <rdfs:subClassOf xml:lang="en">',
      '      <owl:Class rdf:ID="B">',
      '        <rdfs:comment>two',
      '        lines</rdfs:comment>',
      '      </owl:Class>',
      '    </rdfs:subClassOf>',
      '  </owl:Class>',
    ),
    { remove: ['A ⊑ B'] },
    lines(
      '  <owl:Class rdf:ID="A">',
      '  </owl:Class>',
      '  <owl:Class xml:lang="en" rdf:ID="B">',
      '    <rdfs:comment>two',
      '        lines</rdfs:comment>',
      '  </owl:Class>',
    ),
  ],
  [
    'a type that is the name of an element, and one that is an attribute',
    rdfXml,
    '<A rdf:ID="a" rdf:type="#B" rdfs:label="x"></A>',
    { remove: ['a : A', 'a : B'] },
    '<rdf:Description rdf:ID="a" rdfs:label="x"></rdf:Description>',
  ],
  [
    'a subject that only an attribute describes',
    rdfXml,
    '<A rdf:ID="a"><r rdf:resource="#b" rdf:type="#A"/></A>',
    { add: ['r(b, a)'] },
    lines(
      '<A rdf:ID="a"><r rdf:resource="#b" rdf:type="#A"/></A>',
      '<rdf:Description rdf:about="#b">',
      '    <r rdf:resource="#a"/>',
      '</rdf:Description>',
    ),
  ],
  [
    'an element that was empty',
    rdfXml,
    lines('  <owl:Class rdf:about="#A"/>', '  <owl:Class rdf:about="#B"/>'),
    { add: ['A ⊑ B'] },
    lines(
      '  <owl:Class rdf:about="#A">',
      '    <rdfs:subClassOf rdf:resource="#B"/>',
      '  </owl:Class>',
      '  <owl:Class rdf:about="#B"/>',
    ),
  ],
  [
    'annotations in Functional syntax',
    functional,
    lines('  SubClassOf(Annotation(rdfs:comment "(why") :A :B) # note', '  SubClassOf(:C :B)'),
    { replace: 'A ⊑ B', by: ['A ⊑ C'], add: ['A ⊑ ¬B'] },
    lines(
      '  SubClassOf(Annotation(rdfs:comment "(why") :A :C) # note',
      '  SubClassOf(:A ObjectComplementOf(:B))',
      '  SubClassOf(:C :B)',
    ),
  ],
  [
    'annotations in OWL/XML',
    owlXml,
    '<SubClassOf><Annotation><AnnotationProperty IRI="#n"/><Literal>why</Literal></Annotation><Class IRI="#A"/><Class IRI="#B"/></SubClassOf>',
    { replace: 'A ⊑ B', by: ['B ⊑ A'] },
    '<SubClassOf><Annotation><AnnotationProperty IRI="#n"/><Literal>why</Literal></Annotation><Class IRI="#B"/><Class IRI="#A"/></SubClassOf>',
  ],
  [
    'annotations in Manchester syntax',
    manchester,
    lines('Class: A', '  SubClassOf: Annotations: rdfs:comment "why" B, C # note', 'Class: B'),
    { replace: 'A ⊑ B', by: ['Dis(A, B)'] },
    lines('Class: A', '  SubClassOf: C # note', '  DisjointWith: Annotations: rdfs:comment "why" B', 'Class: B'),
  ],
  [
    'qualifiers, order and comments in OBO',
    obo,
    lines(
      '[Term]',
      'id: T:1',
      'is_a: T:2 {source="x"} ! two',
      'relationship: r T:2',
      'created_by: me',
      '',
      '[Term]',
      'id: T:3',
      'name: three',
    ),
    { replace: 'T_1 ⊑ T_2', by: ['T_1 ⊑ T_3'], add: ['Dis(T_1, T_2)'] },
    lines(
      '[Term]',
      'id: T:1',
      'is_a: T:3 {source="x"} ! three',
      'disjoint_from: T:2',
      'relationship: r T:2',
      'created_by: me',
      '',
      '[Term]',
      'id: T:3',
      'name: three',
    ),
  ],
  ['statements that share a line', kb, 'A ⊑ B; B ⊑ C; C ⊑ D # note', { remove: ['B ⊑ C'] }, 'A ⊑ B; C ⊑ D # note'],
  [
    'a sort that only the axiom gave',
    kb,
    lines('Tra(Near)', 'Near ⊑ Knows'),
    { remove: ['Tra(Near)'] },
    lines('Near ⊑ Knows', 'role Near'),
  ],
])('minds %s', async (_, wrap, before, changes, after) => {
  const { files } = await patch(wrap(before), changes);
  expect(files[0].text).toBe(wrap(after));
});

it('writes N-Triples as N-Triples', async () => {
  const sub = '<http://www.w3.org/2000/01/rdf-schema#subClassOf>';
  const { files } = await patch(`<http://e.org/A> ${sub} <http://e.org/B> .\n`, { replace: 'A ⊑ B', by: ['A ⊑ ¬B'] });
  expect(files[0].text.trim().split('\n')).toEqual(
    Array(3).fill(expect.stringMatching(/^(<\S+>|_:\w+) <\S+> (<\S+>|_:\w+) \.$/)),
  );
});

it('removes an axiom from every file, and adds one to the file of its subject', async () => {
  const upper = turtle(':B owl:disjointWith :A ; rdfs:subClassOf :C .');
  const imports = [
    { name: 'lib/upper file.ttl', content: upper },
    { name: 'copy.ttl', content: upper },
    { name: 'other.ofn', content: functional('SubClassOf(:C :D)', 'urn:other') },
  ];
  const { files, diff } = await patch(
    functional('DisjointClasses(:A :B)'),
    { remove: ['Dis(A, B)'], add: ['C ⊑ A'] },
    { name: 'main.ofn', imports },
  );
  expect(files.map(({ name, added, removed }) => [name, added, removed])).toEqual([
    ['main.ofn', 0, 1],
    ['lib/upper file.ttl', 1, 1],
    ['copy.ttl', 1, 1],
    ['other.ofn', 1, 0],
  ]);
  expect(diff).toContain('--- a/lib/upper file.ttl\t\n');
});

const BEFORE = functional('SubClassOf(:Café :B)\r\nSubClassOf(:B :C)\r');
const AFTER = BEFORE.replace(':B :C', ':B :Café');

it.each([
  ['UTF-8 with a mark', (text) => Buffer.from(`\uFEFF${text}`)],
  ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  ['Windows-1252', (text) => Buffer.from(text, 'latin1')],
])('keeps every other byte of a file in %s with mixed line ends', async (_, encode) => {
  const { files } = await patch(encode(BEFORE), { replace: 'B ⊑ C', by: ['B ⊑ Café'] });
  expect(Buffer.from(files[0].after)).toEqual(encode(AFTER));
  expect(Buffer.from(encodeLike(encode(BEFORE), files[0].text))).toEqual(encode(AFTER));
});

it('changes one axiom though another is an error', async () => {
  const wrong = 'DataPropertyAssertion(:p :a "x"^^xsd:int)';
  const content = functional(`${wrong} SubClassOf(:A :B)`);
  const [{ axiom }] = (await read(content)).kb.statements;
  const { files } = (await preparePatch([{ name: 'a', content }]))([{ kind: 'remove', axiom }]);
  expect(files[0].text).toBe(functional(wrong));
});

it('packs a file again that was packed', async () => {
  const { files } = await patch(gzipSync(BEFORE), { replace: 'B ⊑ C', by: ['B ⊑ Café'] });
  expect(String(gunzipSync(files[0].after))).toBe(AFTER);
});

it('changes nothing for an axiom that is there, or that is removed and added again', async () => {
  const changes = { remove: ['B ⊑ C', 'Café ⊑ B'], add: ['B ⊑ C', 'Café ⊑ B', 'B ⊑ C'] };
  expect(await patch(BEFORE, changes)).toEqual({ files: [], diff: '' });
});

it.each([
  [BEFORE, { remove: ['Café ⊑ C'] }, 'is not stated'],
  [functional('DisjointClasses(:A :B :C)'), { remove: ['Dis(A, B)'] }, 'It is a part of Dis(A, B, C) at input:2'],
  [BEFORE, { add: ['a : B ∨ b : C'] }, 'no disjunction of assertions'],
  [BEFORE, { add: ['B(?x) → C(?x)'] }, 'named individuals only'],
  [Buffer.from(BEFORE, 'latin1'), { add: ['B ⊑ Ω'] }, 'cannot be written in windows-1252'],
  ['{"@id": "urn:a", "@type": "urn:A"}', { remove: ['<urn:a> : <urn:A>'] }, 'read but not patched'],
  // Once an axiom uses the undeclared property, what it says of the class is no longer an annotation.
  [
    turtle(':A a owl:Class ; :note "n" . :B a owl:Class .'),
    { add: ['B ⊑ ∃note.xsd:string'] },
    'the changed text would state',
  ],
])('refuses what it cannot do exactly (%#)', async (content, changes, reason) => {
  const error = await patch(content, changes).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(PatchError);
  expect(error.message).toContain(reason);
});
