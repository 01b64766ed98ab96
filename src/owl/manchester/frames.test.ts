import { expect, it } from 'vitest';
import { axiomsOf, manchester, read } from '../../testing/owl.ts';

const variable = (name) => `Variable(<urn:swrl:var#${name}>)`;
const [x, y] = ['x', 'y'].map(variable);

it.each([
  [
    'the numbers that the OWL API writes',
    'Class: A SubClassOf: p some {INFf, -INFf, NaNf, 5.}',
    'SubClassOf(:A DataSomeValuesFrom(:p DataOneOf("INF"^^xsd:float "-INF"^^xsd:float "NaN"^^xsd:float "5."^^xsd:decimal)))',
  ],
  [
    'a class called as a data type is',
    'Class: string SubClassOf: integer Class: integer',
    'SubClassOf(:string :integer)',
  ],
  ['an individual called as a data type is', 'Individual: float Types: Thing', 'ClassAssertion(owl:Thing :float)'],
  ['a property called as its range is', 'DataProperty: string Range: string', 'DataPropertyRange(:string xsd:string)'],
  [
    'a class called Self',
    'Class: A SubClassOf: r some Self Class: Self',
    'SubClassOf(:A ObjectSomeValuesFrom(:r :Self))',
  ],
  ['the old way to say Self', 'Class: A SubClassOf: r some Self', 'SubClassOf(:A ObjectHasSelf(:r))'],
  [
    'properties called as keywords are',
    'ObjectProperty: inverse ObjectProperty: value Class: A SubClassOf: inverse some (inverse (value) Self)',
    'SubClassOf(:A ObjectSomeValuesFrom(:inverse ObjectHasSelf(ObjectInverseOf(:value))))',
  ],
  [
    'a built-in with no prefix',
    'Rule: p(?x, ?y), lessThan(?y, ?y) ->',
    `DLSafeRule(Body(DataPropertyAtom(:p ${x} ${y}) BuiltInAtom(<http://www.w3.org/2003/11/swrlb#lessThan> ${y} ${y})) Head())`,
  ],
  [
    'a property called as a built-in is',
    'ObjectProperty: contains Rule: contains(?x, ?y) -> owl:sameAs(?x, ?y)',
    `DLSafeRule(Body(ObjectPropertyAtom(:contains ${x} ${y})) Head(SameIndividualAtom(${x} ${y})))`,
  ],
])('reads %s', async (_, frames, axiom) => {
  const { kb } = await read(manchester(frames));
  expect([axiomsOf(kb), kb.skipped]).toEqual([[axiom], []]);
});

it.each([
  ['Class: A SubClassOf: B and or', 28],
  ['Class: A SubClassOf: r some only', 29],
  ['Class: A SubClassOf: B;', 22],
  ['Class: A SubClassOf: B.', 22],
])('takes no keyword or punctuation for a name in %s', async (frame, column) => {
  expect((await read(manchester(frame))).diagnostics).toMatchObject([
    { severity: 'error', message: expect.stringContaining('Expected a name'), place: { line: 2, column } },
  ]);
});

it('has no property for the frame that the OWL API gives owl:sameAs', async () => {
  const { kb, diagnostics } = await read(manchester('ObjectProperty: owl:sameAs'));
  expect([kb.signature.role, kb.skipped, diagnostics]).toEqual([[], [], []]);
});

it.each([
  ['Class: A SubClassOf: nothing', ['Nothing']],
  ['Class: A SubClassOf: r some THING ObjectProperty: r', ['Thing']],
  ['Class: A SubClassOf: r some self ObjectProperty: r', ['Self']],
  ['Individual: a Facts: r True ObjectProperty: r', ['true']],
  ['Class: A SubClassOf: thing, :nothing, Thing Class: thing', []],
])('warns of a keyword in the wrong case, unless it has a frame: %s', async (body, meant) => {
  const { diagnostics } = await read(manchester(body));
  expect(diagnostics.map(({ message }) => /Was (\w+) meant/.exec(message)?.[1])).toEqual(meant);
});
