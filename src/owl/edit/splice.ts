/** Changes to a text that leave its layout as it was. */
import type { Span } from '../source.ts';

/** The span gives way to the text. */
export interface Splice extends Span {
  readonly text: string;
}

export const insert = (at: number, text: string): Splice => ({ start: at, end: at, text });
export const replace = ({ start, end }: Span, text: string): Splice => ({ start, end, text });

/** In order, and with no overlap: a span that two splices remove is removed once, and what both insert is kept. */
export function ordered(splices: readonly Splice[]): Splice[] {
  let reached = 0;
  return splices
    .toSorted((a, b) => a.start - b.start || a.end - b.end)
    .map(({ start, end, text }) => {
      const from = Math.max(start, reached);
      reached = Math.max(end, reached);
      return { start: from, end: reached, text };
    });
}

/** A stretch of the text, with splices that lie within it. */
export function spliced(
  text: string,
  splices: readonly Splice[],
  within: Span = { start: 0, end: text.length },
): string {
  const pieces: string[] = [];
  let at = within.start;
  for (const splice of ordered(splices)) {
    pieces.push(text.slice(at, splice.start), splice.text);
    at = splice.end;
  }
  return pieces.join('') + text.slice(at, within.end);
}

export const lineStart = (text: string, at: number): number => (at === 0 ? 0 : text.lastIndexOf('\n', at - 1) + 1);

export function lineEnd(text: string, at: number): number {
  const end = text.indexOf('\n', at);
  return end < 0 ? text.length : end;
}

const isSpace = (character: string | undefined): boolean => character === ' ' || character === '\t';

function spaceBefore(text: string, offset: number): number {
  let at = offset;
  while (isSpace(text[at - 1])) at--;
  return at;
}

function spaceAfter(text: string, offset: number): number {
  let at = offset;
  while (isSpace(text[at])) at++;
  return at;
}

export const beginsLine = (text: string, at: number): boolean => (text[spaceBefore(text, at) - 1] ?? '\n') === '\n';
const endsLine = (text: string, at: number): boolean => (text[spaceAfter(text, at)] ?? '\n') === '\n';

export const followsBlankLine = (text: string, at: number): boolean =>
  /\n[ \t]*\n[ \t]*$/.test(text.slice(Math.max(0, at - 100), at));

/** The blanks at the beginning of an offset's line. */
export function indentAt(text: string, at: number): string {
  const start = lineStart(text, at);
  return text.slice(start, spaceAfter(text, start));
}

/** Blanks that reach as far as an offset does in its line. */
export const columnAt = (text: string, at: number): string =>
  text.slice(lineStart(text, at), at).replace(/[^\t]/g, ' ');

/** What sets a sibling after the item that begins here: a new line if it has one of its own, or else a blank. */
export const gapLike = (text: string, at: number): string => (beginsLine(text, at) ? `\n${indentAt(text, at)}` : ' ');

/** Inserts after an item, and after the comment that ends its line if the new text begins a line. */
export function insertAfter(text: string, end: number, added: string, comment: RegExp): Splice {
  const rest = text.slice(end, lineEnd(text, end)).trim();
  return insert(added.startsWith('\n') && (rest === '' || comment.test(rest)) ? lineEnd(text, end) : end, added);
}

/** Removes spans with the blanks that they leave over. Lines that become empty go too. */
export function erase(text: string, spans: readonly Span[]): Splice[] {
  const runs: { start: number; end: number }[] = [];
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
    const last = runs.at(-1);
    if (last && start <= spaceAfter(text, last.end)) last.end = Math.max(last.end, end);
    else runs.push({ start, end });
  }
  return runs.map(({ start, end }) => {
    const [before, after] = [spaceBefore(text, start), spaceAfter(text, end)];
    if (!beginsLine(text, start)) {
      // One of the blanks around it may be all that keeps its neighbours apart.
      return { start: after > end || endsLine(text, end) ? before : start, end, text: '' };
    }
    if (!endsLine(text, end)) return { start, end: after, text: '' };
    if (after === text.length) return { start: Math.max(0, before - 1), end: after, text: '' };
    // A block between blank lines takes one of them along.
    const isBlock = text.slice(start, end).includes('\n') && text[before - 2] === '\n' && text[after + 1] === '\n';
    return { start: before, end: after + (isBlock ? 2 : 1), text: '' };
  });
}

/**
 * Removes some items, but not all, of a list whose separators are `,` or `;`. The next item moves up into the place of
 * the first. Where comments lie between the items, only the items and their separators go.
 */
export function removeItems(text: string, items: readonly Span[], isRemoved: (index: number) => boolean): Splice[] {
  const splices: Splice[] = [];
  const loose: Span[] = [];
  const firstKept = items.findIndex((_, i) => !isRemoved(i));
  const lastKept = items.findLastIndex((_, i) => !isRemoved(i));
  const hasComment = (gap: Span | undefined): boolean =>
    gap !== undefined && text.slice(gap.start, gap.end).includes('#');
  for (const [i, item] of items.entries()) {
    if (!isRemoved(i)) continue;
    const before = i > 0 ? { start: items[i - 1].end, end: item.start } : undefined;
    const after = i + 1 < items.length ? { start: item.end, end: items[i + 1].start } : undefined;
    const gap = (i < firstKept ? after : before) as Span;
    const trails = i > lastKept && /^[ \t,;.]*#/.test(text.slice(item.end, lineEnd(text, item.end)));
    if (!hasComment(gap) && !trails && !(i > firstKept && hasComment(after)))
      splices.push(replace(item, ''), replace(gap, ''));
    else {
      loose.push(item);
      for (const { 0: token, index } of text.slice(gap.start, gap.end).matchAll(/#.*|[,;]/g)) {
        if (!token.startsWith('#')) loose.push({ start: gap.start + index, end: gap.start + index + 1 });
      }
    }
  }
  return [...splices, ...erase(text, loose)];
}

/** The one splice that turns a text into another, and leaves out what they begin and end with alike. */
export function difference(before: string, after: string): Splice {
  const most = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < most && before.charCodeAt(head) === after.charCodeAt(head)) head++;
  while (
    tail < most - head &&
    before.charCodeAt(before.length - 1 - tail) === after.charCodeAt(after.length - 1 - tail)
  )
    tail++;
  return { start: head, end: before.length - tail, text: after.slice(head, after.length - tail) };
}
