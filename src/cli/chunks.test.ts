import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { bytecodeOf, Chunks } from './chunks.ts';

const folder = mkdtempSync(join(tmpdir(), 'kegamma-chunks-'));
afterAll(() => rmSync(folder, { recursive: true }));

function written(name, source) {
  writeFileSync(join(folder, name), source);
  return join(folder, name);
}

it('takes the bytecode that the build left, and sets aside any that does not fit', () => {
  const path = written('double.cjs', 'exports.double = (n) => 2 * n;');
  const run = () => {
    const chunks = new Chunks(folder);
    return { result: chunks.require('./double.cjs').double(21), script: chunks.scripts.get(path) };
  };
  writeFileSync(bytecodeOf(path), run().script.createCachedData());
  expect(run()).toMatchObject({ result: 42, script: { cachedDataRejected: false } });
  written('double.cjs', 'exports.double = (n) => n + n + 1;');
  expect(run()).toMatchObject({ result: 43, script: { cachedDataRejected: true } });
});

it('runs a chunk once, and keeps an export that is set later', () => {
  written(
    'late.cjs',
    `let value; exports.set = () => { value = require('node:path').posix.sep; };
     Object.defineProperty(exports, 'value', { enumerable: true, get: () => value });`,
  );
  const chunks = new Chunks(folder);
  chunks.require('./late.cjs').set();
  expect(chunks.require('./late.cjs').value).toBe('/');
});
