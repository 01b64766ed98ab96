// The quick check of a change: lint, types, and the tests in the folders that it touches. `npm test` runs them all.
import { existsSync, readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { npm, root, run } from './run.mjs';

const git = (...args) =>
  run('git', args, { stdio: ['ignore', 'pipe', 'inherit'] })
    .split('\0')
    .filter(Boolean);

function changedFolders() {
  const uncommitted = [
    ...git('diff', '-z', '--name-only', 'HEAD'),
    ...git('ls-files', '-z', '-o', '--exclude-standard'),
  ];
  const files = uncommitted.length > 0 ? uncommitted : git('show', '-z', '--name-only', '--format=', 'HEAD');
  return files.map(posix.dirname);
}

/** Those in the folder, or else in the nearest one above it that has any. */
function testsBeside(folder) {
  if (!folder.startsWith('src')) return [];
  const names = existsSync(join(root, folder)) ? readdirSync(join(root, folder)) : [];
  const tests = names.filter((name) => name.endsWith('.test.ts')).map((name) => `${folder}/${name}`);
  return tests.length > 0 ? tests : testsBeside(posix.dirname(folder));
}

const given = process.argv.slice(2).map((path) => posix.normalize(path.replaceAll('\\', '/')).replace(/\/$/, ''));
const folders = [...new Set(given.length > 0 ? given : changedFolders())];
const tests = [...new Set(['src/manual.test.ts', ...folders.flatMap(testsBeside)])];

npm(['run', '--silent', 'lint']);
npm(['run', '--silent', 'typecheck']);
npm(['run', '--silent', 'test:unit', '--', '--maxWorkers=100%', ...tests]);
if (folders.some((folder) => /^(src\/(app|worker)|e2e|public)\b/.test(folder))) {
  console.log('The page has changed. Run its browser tests too: npm run test:e2e -- NAME, for e2e/NAME.spec.ts.');
}
