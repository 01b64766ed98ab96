// Bundles the command and the library into dist/node, so that the installed package has no dependencies.
import { execFileSync } from 'node:child_process';
import { chmodSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';
import { notices } from './notices.mjs';

const cwd = fileURLToPath(new URL('..', import.meta.url));
const target = process.argv[2] ?? join(cwd, 'dist/node');

mkdirSync(target, { recursive: true });
const dir = mkdtempSync(`${target}-`);
const scratch = mkdtempSync(`${target}-`);

/** commander loads this for subcommands that are programs of their own. There are none, and it is slow to load. */
const withoutChildProcess = {
  name: 'without-child-process',
  transform: {
    filter: { id: /commander.lib.command\.js$/ },
    handler: (code) => code.replace("require('node:child_process')", 'undefined'),
  },
};

/** src/cli/chunks.ts copies the exports of a chunk once. */
const constantExports = {
  name: 'constant-exports',
  transform: {
    filter: { id: /(?<!\.d)\.ts$/, code: /^export (let|var) /m },
    handler(_, id) {
      throw new Error(`${id} exports a variable. Export a function that reads it.`);
    },
  },
};

const bundled = notices();
const bundle = (input, output) =>
  build({
    cwd,
    platform: 'node',
    input,
    plugins: [bundled.plugin(), withoutChildProcess, constantExports],
    // Its build for Node adds only what uses threads, and loads them at once.
    resolve: { alias: { fflate: 'fflate/browser' } },
    transform: { target: 'node20' },
    onwarn(warning) {
      if (warning.code === 'UNRESOLVED_IMPORT') throw new Error(warning.message);
    },
    output: { dir, minify: { compress: true, mangle: false, codegen: { asciiOnly: true } }, ...output },
  });

try {
  await bundle({ index: 'src/index.ts' }, { format: 'esm' });
  // The command is cli.cjs, which spares Node starting its loader of ES modules. Scripts may still name cli.js.
  await bundle({ cli: 'src/cli/bin.ts' }, { format: 'cjs', entryFileNames: '[name].cjs' });
  await bundle({ cli: 'src/cli/bin.ts' }, { format: 'esm' });
  await bundle({ 'job-start': 'src/cli/job-start.ts' }, { format: 'cjs', entryFileNames: '[name].cjs' });
  await bundle(
    { main: 'src/cli/main.ts', 'job-thread': 'src/cli/job-thread.ts', 'visit-thread': 'src/cli/visit-thread.ts' },
    {
      format: 'cjs',
      entryFileNames: '[name].cjs',
      chunkFileNames: '[name]-[hash].cjs',
      dynamicImportInCjs: false,
      strict: true,
    },
  );
  await bundle({ chunks: 'src/cli/chunks.ts' }, { dir: scratch, format: 'esm', entryFileNames: '[name].mjs' });
  const env = { ...process.env, NODE_OPTIONS: '' };
  execFileSync(process.execPath, [join(cwd, 'scripts/cache-code.mjs'), dir, scratch], { env, stdio: ['ignore', 2, 2] });
  writeFileSync(join(dir, 'licences.txt'), bundled.text());
  for (const name of ['cli.cjs', 'cli.js']) chmodSync(join(dir, name), 0o755);
  // A failed build leaves the last good one in place.
  const built = readdirSync(dir);
  for (const name of built) renameSync(join(dir, name), join(target, name));
  for (const name of readdirSync(target)) if (!built.includes(name)) rmSync(join(target, name), { recursive: true });
} finally {
  for (const folder of [dir, scratch]) rmSync(folder, { recursive: true });
}
