import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { lexer, walkTokens } from 'marked';
import { expect, test } from 'vitest';

const docs = readdirSync('docs').filter((name) => name.endsWith('.md'));
const pages = ['README.md', ...docs.map((name) => `docs/${name}`)];

function tokensIn(page, ...types) {
  const found = [];
  walkTokens(lexer(readFileSync(page, 'utf8')), (token) => void (types.includes(token.type) && found.push(token)));
  return found;
}

const anchorOf = ({ text }) =>
  text
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');

test.each(pages)('every link in %s leads to a page, and to a heading of it', (page) => {
  const broken = tokensIn(page, 'link', 'image').filter(({ href }) => {
    if (/^https?:/.test(href)) return false;
    const [path, anchor] = decodeURI(href).split('#');
    const target = path ? posix.join(posix.dirname(page), path) : page;
    return !existsSync(target) || (anchor && !tokensIn(target, 'heading').map(anchorOf).includes(anchor));
  });
  expect(broken.map(({ href }) => href)).toEqual([]);
});

test('every source file that the manual names is there', () => {
  const files = ['src', 'scripts', 'e2e'].flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((path) => `/${folder}/${path}`.replaceAll('\\', '/')),
  );
  const named = pages.flatMap((page) => tokensIn(page, 'codespan').map(({ text }) => text));
  const sources = named.filter((text) => /^[\w/.-]+\.(tsx?|mjs)$/.test(text) && !existsSync(text));
  expect(sources.length).toBeGreaterThan(0);
  expect(sources.filter((path) => !files.some((file) => file.endsWith(`/${path}`)))).toEqual([]);
});

test('the README lists every page of the manual', () => {
  const linked = tokensIn('README.md', 'link').map(({ href }) => href);
  expect(pages.slice(1).filter((page) => !linked.includes(page))).toEqual([]);
});
