import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll } from 'vitest';

/** Bundles the command into a scratch folder for one test file, and runs it there as a user would. */
export function builtCommand(files: Readonly<Record<string, string | Uint8Array>>) {
  const cwd = mkdtempSync(join(tmpdir(), 'kegamma-test-'));
  const write = (name: string, content: string | Uint8Array): string => {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), content);
    return join(cwd, name);
  };
  beforeAll(() => {
    for (const [name, content] of Object.entries({ 'package.json': '{"type":"module"}', ...files }))
      write(name, content);
    execFileSync(process.execPath, ['scripts/build-cli.mjs', join(cwd, 'node')]);
  }, 120_000);
  afterAll(() => rmSync(cwd, { recursive: true }));

  const start = (args: readonly string[], env = {}) =>
    spawn(process.execPath, ['node/cli.cjs', ...args], { cwd, env: { ...process.env, ...env }, timeout: 100_000 });
  const ended = async (child: ReturnType<typeof start>) => {
    const [stdout, stderr, [status]] = await Promise.all([
      text(child.stdout),
      text(child.stderr),
      once(child, 'close'),
    ]);
    return { stdout, stderr, status };
  };
  const run = (...args: string[]) => ended(start(args));
  const json = async (...args: string[]) => {
    const { stdout, status } = await run(...args, '--json');
    return { ...JSON.parse(stdout), status };
  };
  return { write, start, ended, run, json };
}
