import { structuredPatch } from 'diff';
import { difference } from '../../owl/edit/splice.ts';

export interface FileDiff {
  readonly diff: string;
  readonly added: number;
  readonly removed: number;
}

const CONTEXT = 3;

/** As git writes a path: in quotes if it must be, and ended by a tab if it has a blank. */
function pathOf(side: string, name: string): string {
  const path = `${side}/${name.replace(/^(\.?\/)+/, '')}`;
  if (/["\\\n\t]/.test(path)) return JSON.stringify(path);
  return path.includes(' ') ? `${path}\t` : path;
}

/** The unified diff of one file, whose texts have their own line ends. Only the part that differs is split into lines. */
export function unifiedDiff(name: string, before: string, after: string): FileDiff {
  let { start: head, end } = difference(before, after);
  // A hunk may slide along repeated lines, and needs its context wherever it comes to lie.
  const repeats = before.slice(head, head + 4096).split('\n').length;
  for (let line = 0; line <= CONTEXT && head > 0; line++) head = head > 1 ? before.lastIndexOf('\n', head - 2) + 1 : 0;

  for (let line = 0; line <= CONTEXT + repeats; line++) end = before.indexOf('\n', end) + 1 || before.length;
  let skipped = 0;
  for (let at = before.indexOf('\n'); at >= 0 && at < head; at = before.indexOf('\n', at + 1)) skipped++;

  const [old, changed] = [before.slice(head, end), after.slice(head, end + after.length - before.length)];
  const { hunks } = structuredPatch(name, name, old, changed, undefined, undefined, { context: CONTEXT });
  const range = (start: number, count: number): string => `${start + skipped - (count === 0 ? 1 : 0)},${count}`;
  const body = hunks.flatMap((hunk) => [
    `@@ -${range(hunk.oldStart, hunk.oldLines)} +${range(hunk.newStart, hunk.newLines)} @@`,
    ...hunk.lines,
  ]);
  const count = (sign: string): number => body.filter((line) => line.startsWith(sign)).length;
  const diff = [`--- ${pathOf('a', name)}`, `+++ ${pathOf('b', name)}`, ...body, ''].join('\n');
  return { diff, added: count('+'), removed: count('-') };
}
