// Leaves V8's bytecode beside the chunks of a built command, for src/cli/chunks.ts to read.
// V8 compiles a function when it is first called, so the common commands are run first, on small inputs.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import v8 from 'node:v8';
import { root } from './run.mjs';

const [folder, scratch] = process.argv.slice(2);
const { Chunks, bytecodeOf } = await import(pathToFileURL(join(scratch, 'chunks.mjs')));

function file(name, lines) {
  writeFileSync(join(scratch, name), lines.join('\n'));
  return join(scratch, name);
}

const upTo = (count) => [...Array(count).keys()];
const pigeons = file('pigeons.kb', [
  ...upTo(6).map((p) => `p${p}_0 ∨ p${p}_1 ∨ p${p}_2 ∨ p${p}_3 ∨ p${p}_4`),
  ...upTo(5).flatMap((h) => upTo(6).flatMap((p) => upTo(p).map((q) => `¬p${p}_${h} ∨ ¬p${q}_${h}`))),
]);
const family = file('family.kb', [
  'Parent ≡ Person ⊓ ∃hasChild.Person',
  'Person ⊑ ∃hasChild⁻.Parent ⊓ ≤2 hasChild⁻.Person ⊓ (Adult ⊔ Minor)',
  'Proud ≡ Parent ⊓ ∀hasChild.Adult',
  'Dis(Adult, Minor)',
  'ann : Proud',
  'hasChild(ann, bob)',
]);
const atom = (i, step) => `${(i * step) % 7 < 3 ? '¬' : ''}p${(i * i * step + i) % 61}`;
const clauses = file(
  'clauses.kb',
  upTo(250).map((i) => `${atom(i, 3)} ∨ ${atom(i + 1, 5)} ∨ ${atom(i + 2, 11)}`),
);
const rules = file('rules.kb', ['a : A', 'r(a, b)', 'A(?x) ∧ r(?x, ?y) → B(?y) ∨ C(?y)']);
const library = (extension) => join(root, `src/owl/fixtures/library.${extension}`);

const RUNS = [
  ['check', pigeons],
  ['check', clauses],
  ['check', family, '--json'],
  ['classify', family],
  ['entails', family, '--axiom', 'bob : Adult'],
  ['query', family, 'Adult(?x)'],
  ['tableau', rules, '--count'],
  ['classify', library('ofn'), '--json'],
  ...['rdf', 'ttl', 'owx', 'omn'].map((extension) => ['check', library(extension)]),
];

// Bytecode serves only under the flags that it was made with, and src/cli/optimiser.ts would change one.
v8.setFlagsFromString = () => {};
const tag = v8.cachedDataVersionTag();
const chunks = new Chunks(folder);
for (const words of RUNS) {
  await chunks.require('./main.cjs').main(words, ({ stdout, stderr }) => {
    if (!stdout) throw new Error(`kegamma ${words.join(' ')} gave no result.\n${stderr}`);
  });
}
if (v8.cachedDataVersionTag() !== tag) throw new Error('A flag of V8 has changed, so the bytecode would be of no use.');
for (const [path, script] of chunks.scripts) writeFileSync(bytecodeOf(path), script.createCachedData());
process.exit();
