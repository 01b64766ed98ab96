// Imports run one way, and the folders below worker/ know neither React nor Node. docs/architecture.md says why.
import { readdirSync, readFileSync } from 'node:fs';
import { builtinModules } from 'node:module';
import { join, posix } from 'node:path';
import { root } from './run.mjs';

/** Each folder of src/, and the folders right below it. It may import those, and whatever they may import. */
const LAYERS = {
  logic: [],
  syntax: ['logic'],
  owl: ['logic'],
  clauses: ['logic'],
  saturation: ['tableau'],
  tableau: ['clauses'],
  proof: ['clauses'],
  calculi: ['tableau', 'syntax', 'proof'],
  reasoner: ['calculi', 'saturation', 'proof'],
  project: ['syntax', 'owl'],
  explain: ['reasoner', 'project'],
  figure: ['explain'],
  course: ['figure'],
  worker: ['course'],
  app: ['worker'],
  library: ['worker'],
  cli: ['library'],
};
const FAST_INTERNALS = /^tableau\/fast\/(?!(portfolio|solver)\.ts)/;
const HOSTS = { app: /^(react|zustand)/, cli: /^node:/ };

const below = (folder) => [folder, ...LAYERS[folder].flatMap(below)];
const isHost = (name) => /^(node:|react|zustand)/.test(name) || builtinModules.includes(name);
const IMPORT = /(?:\bfrom|^import|\bimport\()\s*'([^']+)'/gm;

const faults = [];
const source = join(root, 'src');
for (const entry of readdirSync(source, { recursive: true })) {
  const file = entry.replaceAll('\\', '/');
  const [folder] = file.split('/');
  if (!/(?<!\.test)\.tsx?$/.test(file) || ['bench', 'testing', 'index.ts'].includes(folder)) continue;
  if (!LAYERS[folder]) {
    faults.push(`src/${file}: its folder is not in the table of layers`);
    continue;
  }
  for (const [, name] of readFileSync(join(source, file), 'utf8').matchAll(IMPORT)) {
    const path = posix.join(posix.dirname(file), name);
    const [target] = path.split('/');
    const isAllowed = name.startsWith('.')
      ? target === '..' || below(folder).includes(target)
      : !isHost(name) || HOSTS[folder]?.test(name);
    if (!isAllowed) faults.push(`src/${file}: ${folder}/ may not import ${name}`);
    if (FAST_INTERNALS.test(path) && !file.startsWith('tableau/fast/'))
      faults.push(`src/${file}: ${name} is private to fast/`);
  }
}
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
