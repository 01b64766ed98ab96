import { expect, it } from 'vitest';
import { parseAxiom } from '../../syntax/parse.ts';
import { functional, rdfXml, read, turtle } from '../../testing/owl.ts';
import { patch } from './patch.ts';

const KINDS = { Class: 'ABCD', ObjectProperty: 'rst', NamedIndividual: 'abc' };
const each = (write) =>
  Object.entries(KINDS)
    .flatMap(([kind, names]) => [...names].map((name) => write(kind, name)))
    .join('\n');
const FILES = {
  Turtle: turtle(`${each((kind, name) => `:${name} a owl:${kind} .`)}\n`),
  'RDF/XML': rdfXml(
    each((kind, name) => `<owl:${kind} rdf:about="#${name}">\n    <rdfs:comment>c</rdfs:comment>\n</owl:${kind}>`),
  ),
  Functional: functional(each((kind, name) => `Declaration(${kind}(:${name}))`)),
};

async function edited(content, kind, text) {
  const { axiom } = parseAxiom(text, (await read(content)).kb);
  return (await patch([{ name: 'test.owl', content }], [{ kind, axiom }])).files[0].text;
}

it.each([
  ['A ≡ B ≡ C ≡ ∃r.D', 'C ≡ ∃r.D ≡ B ≡ A'],
  ['r ≡ s ≡ t', 't ≡ s ≡ r'],
  ['Same(a, b, c)', 'Same(c, a, b)'],
  ['r ⊑ A × B', 'r ⊑ A × B'],
  ['A(a) ∧ r(a, b)', 'r(a, b) ∧ A(a)'],
])('gives the file back when %s is added and then removed', async (added, removed) => {
  for (const [syntax, content] of Object.entries(FILES))
    expect(await edited(await edited(content, 'add', added), 'remove', removed), syntax).toBe(content);
});

it('removes a rule whatever its variables are called', async () => {
  const text = await edited(FILES.Functional, 'add', 'safe r(?x, ?y) → A(?y)');
  expect(await edited(text, 'remove', 'r(?u, ?v) → A(?v)')).toBe(FILES.Functional);
});

it('removes no pair if the pairs do not connect the whole list', async () => {
  const text = await edited(FILES.Turtle, 'add', 'A ≡ B');
  await expect(edited(text, 'remove', 'A ≡ B ≡ C')).rejects.toThrow('is not stated');
});
