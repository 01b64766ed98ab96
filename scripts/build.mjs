// Builds the site, the command, the library and its types. With --if-stale, only if a source has changed since.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { npm, root } from './run.mjs';

const SOURCES = ['src', 'public', 'scripts', 'index.html', 'vite.config.ts', 'package.json', 'package-lock.json'];
const OUTPUTS = ['dist/site/index.html', 'dist/node/cli.cjs', 'dist/types/index.d.ts'];
const stamp = join(root, 'dist/sources.sha256');

function addTo(hash, path) {
  if (!existsSync(path)) return hash;
  if (statSync(path).isFile()) return hash.update(readFileSync(path));
  for (const name of readdirSync(path).sort()) addTo(hash.update(name), join(path, name));
  return hash;
}

const digest = SOURCES.reduce((hash, path) => addTo(hash, join(root, path)), createHash('sha256')).digest('hex');
const isBuilt = OUTPUTS.every((path) => existsSync(join(root, path)));
const isFresh = isBuilt && existsSync(stamp) && readFileSync(stamp, 'utf8') === digest;

if (!isFresh || !process.argv.includes('--if-stale')) {
  console.error('Building…');
  rmSync(stamp, { force: true });
  rmSync(join(root, 'dist/types'), { recursive: true, force: true });
  // Standard output stays clean: `npm pack` runs this, and its callers read the tarball's name there.
  for (const part of ['site', 'cli', 'types']) npm(['run', '--silent', `build:${part}`], { stdio: ['ignore', 2, 2] });
  writeFileSync(stamp, digest);
}
