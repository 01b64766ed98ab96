import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const app = new URL('../', import.meta.url);
const files = readdirSync(app, { recursive: true })
  .map((name) => name.replaceAll('\\', '/'))
  .filter((name) => /\.tsx?$/.test(name) && !name.includes('.test.'));

/** The formatter indents all that is nested, so a line that starts at the margin is at the top level of its module. */
const filesWith = (pattern) => files.filter((name) => pattern.test(readFileSync(new URL(name, app), 'utf8'))).sort();

test('the stores are the seven that the manual describes', () => {
  const stores = ['analysis', 'document', 'resources', 'selection', 'settings', 'status', 'view'];
  expect(filesWith(/^(export )?const \w+.* = create[<(]/m)).toEqual(stores.map((name) => `stores/${name}.ts`));
});

test('no module has a variable, or a collection that starts empty', () => {
  expect(filesWith(/^(export )?(let|var) /m)).toEqual([]);
  expect(filesWith(/^(export )?const \w+(: (?!Readonly|readonly).*)? = (new (Map|Set)(<.*>)?\(\)|\[\])/m)).toEqual([]);
});

test('only the entry does anything when it is imported', () => {
  const statement = /^(?!(import|export|const|type|interface|function|async|class)\b)[a-zA-Z(]/m;
  expect(filesWith(statement)).toEqual(['main.tsx']);
});

test('one file starts workers', () => {
  expect(filesWith(/new Worker\(/)).toEqual(['work/service.ts']);
});
