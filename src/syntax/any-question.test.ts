import { expect, it } from 'vitest';
import { printAxiom, printSet } from '../logic/print.ts';
import { printQuery } from '../testing/print-query.ts';
import { parseAxiom, parseConcept, parseKnowledgeBase, parseQuestion } from './parse.ts';

const { kb: read } = parseKnowledgeBase(`prefix : <http://purl.obolibrary.org/obo/>
prefix zoo: <http://e/zoo#>
concept X_1, X_2, X_3, X_4, zoo:Cat, zoo:Dog, <http://e/farm#Dog>, <http://e/farm#Hen>
role R_5, zoo:eats
datarole zoo:age
individual zoo:tom, zoo:rex
label X_1 "heart valve"
label X_2 "organ part"
label X_3 "cusp"
label X_4 "cusp"
label R_5 "part of"`);
const kb = { ...read, ownPrefixes: new Map(Object.entries({ '': 'http://e/farm#', obo: read.prefixes.get('') })) };

function shown({ axiom, query, concept, diagnostics }, naming = kb) {
  expect(diagnostics).toEqual([]);
  return concept
    ? `concept ${printSet(concept, naming)}`
    : axiom
      ? printAxiom(axiom, naming)
      : printQuery(query, naming);
}

it.each([
  ["'heart valve' SubClassOf 'part of' some 'organ part'", 'X_1 ⊑ ∃R_5.X_2'],
  ['heart valve SubClassOf part of some organ part', 'X_1 ⊑ ∃R_5.X_2'],
  ['"heart valve" SubClassOf ‘organ part’', 'X_1 ⊑ X_2'],
  ['X:1 ⊑ obo:X_2 ⊓ <http://e/zoo#Cat> ⊓ http://e/zoo#Dog', 'X_1 ⊑ X_2 ⊓ zoo:Cat ⊓ zoo:Dog'],
  [':Dog SubClassOf Hen', '<http://e/farm#Dog> ⊑ <http://e/farm#Hen>'],
  ['tom:Cat', 'zoo:tom : zoo:Cat'],
  ["'heart valve'(?x), eats(?x, tom)", 'X_1(?x) ∧ zoo:eats(?x, zoo:tom)'],
  ['tom Type Cat and eats some Hen', 'zoo:tom : zoo:Cat ⊓ ∃zoo:eats.<http://e/farm#Hen>'],
  ['Class: Cat SubClassOf: age some integer[> 3]', 'zoo:Cat ⊑ ∃zoo:age.xsd:integer[> 3]'],
  ['eats Domain Cat', 'Domain(zoo:eats, zoo:Cat)'],
  ["eats InverseOf 'part of'", 'zoo:eats ≡ R_5⁻'],
  ['eats Characteristics: Symmetric', 'Sym(zoo:eats)'],
  ['eats SubPropertyChain: eats o R:5', 'zoo:eats ∘ R_5 ⊑ zoo:eats'],
  ['tom Facts: not eats rex', '¬zoo:eats(zoo:tom, zoo:rex)'],
  ['tom age 3', '(zoo:tom, 3) : zoo:age'],
  ['K ⊨ Cat(tom)?', 'zoo:tom : zoo:Cat'],
  ['Does Cat ⊑ X:1 hold?', 'zoo:Cat ⊑ X_1'],
  ['Cat(tom)?', 'zoo:Cat(zoo:tom)'],
  ['heart valve', 'concept X_1'],
  ['Cat and not (eats some Cat)', 'concept zoo:Cat ⊓ ¬∃zoo:eats.zoo:Cat'],
])('reads %j as %j', (text, meant) => {
  expect(shown(parseQuestion(text, kb))).toBe(meant);
});

it.each([
  ['cusp ⊑ Cat', 'error', 'X:3, X:4', ['X:3', 'X:4']],
  ['Dog ⊑ Cat', 'error', 'zoo:Dog, <http://e/farm#Dog>', ['zoo:Dog', '<http://e/farm#Dog>']],
  ["'heart valv' ⊑ Cat", 'warning', "Did you mean 'heart valve'?", ["'heart valve'"]],
  ['HeartValve ⊑ Cat', 'warning', "Did you mean 'heart valve'?", ["'heart valve'"]],
  ['Tom : Cat', 'warning', 'Did you mean zoo:tom?', ['zoo:tom']],
  ['GO:0008150 ⊑ Cat', 'warning', 'GO:0008150 does not occur', []],
  [':Cat ⊑ Hen', 'warning', 'Did you mean zoo:Cat?', ['zoo:Cat']],
  ['Cat', 'error', 'write Cat ⊑ ⊥', []],
])('remarks on %j', (text, severity, message, offers) => {
  const { diagnostics } = parseAxiom(text, kb);
  expect(diagnostics).toMatchObject([{ severity, message: expect.stringContaining(message) }]);
  expect((diagnostics[0].fixes ?? []).map(({ edits }) => edits[0].text)).toEqual(offers);
  expect(diagnostics[0].newName !== undefined).toBe(severity === 'warning');
});

it('takes only a class expression for a concept', () => {
  expect(shown(parseConcept('Thing', kb))).toBe('concept ⊤');
  for (const text of ['Cat ⊑ Hen', 'eats', 'tom', 'Cat(?x)', ''])
    expect(parseConcept(text, kb).concept).toBeUndefined();
});

it.each([
  ['T ⊨ A ⊑ B', ['A ⊑ B']],
  ['A ⊨ a : B', ['⊤', 'a : A']],
  ['A ⊑_T B', ['A ⊑ B']],
  ['{B ⊑ A} ⊨ A ⊑ B', ['⊤', '⊤', 'B ⊑ A']],
  ['T ∪ {B ⊑ A} ⊨ A ≡ B', ['A ⊑ B', '⊤', 'B ⊑ A']],
  ['∅ ⊨ A ⊑ B', []],
  ['K ⊨ a : B', undefined],
  ['T, A ⊨ a : B', undefined],
  ['⊢ a : B', undefined],
])('asks %j of what is on the left', (text, premises) => {
  const { kb } = parseKnowledgeBase('T = {A ⊑ B}\nA = {a : A}\nK = (T, A)');
  const question = parseAxiom(text, kb);
  expect(question.diagnostics).toEqual([]);
  expect(question.premises?.statements.map(({ axiom }) => printAxiom(axiom, kb))).toEqual(premises);
});

it('reads atoms without brackets as the text does', () => {
  const { kb } = parseKnowledgeBase('∀x(Fx ⊃ Rxa)');
  expect(shown(parseAxiom('Fa ∨ ∼Raa', kb), kb)).toBe('F(a) ∨ ¬R(a, a)');
  const ground = parseKnowledgeBase('Fa').kb;
  expect(parseAxiom('∃x Fx', ground).diagnostics).toContainEqual(
    expect.objectContaining({ severity: 'error', message: expect.stringContaining('Write F(a)') }),
  );
});

it.each([
  'Does r follow from p ∨ q?',
  'Is r true if p ∨ q?',
  'Is it false that p → q?',
  'Is p ∧ q satisfiable?',
  'Is p → q consistent?',
  'Does p ∨ q hold in general?',
])('refuses %j, and does not answer for the formula in it', (text) => {
  const { axiom, diagnostics } = parseQuestion(text, parseKnowledgeBase('p ∨ q ∨ r').kb);
  expect([axiom, diagnostics[0].severity]).toEqual([undefined, 'error']);
});

it('does not answer whether a concept is satisfiable when asked whether it is valid, nor the reverse for an axiom', () => {
  expect(shown(parseQuestion('Is Cat ⊓ Hen satisfiable?', kb))).toBe('concept zoo:Cat ⊓ <http://e/farm#Hen>');
  for (const text of ['Is Cat ⊔ Hen valid?', 'Is Cat ⊑ Hen satisfiable?'])
    for (const parse of [parseQuestion, parseAxiom, parseConcept]) expect(parse(text, kb).axiom, text).toBeUndefined();
});
