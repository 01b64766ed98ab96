/** Lines as they are printed, and the numbers and bullets around them. */
import type { Token } from '../lexer.ts';
import { PDF_LETTERS } from '../lints.ts';
import { BINDING } from '../vocabulary.ts';
import {
  beginsOperand,
  depthsOf,
  endsOperand,
  followsHead,
  isA,
  isName,
  isWord,
  type Row,
  touch,
  VARIABLE,
} from './rows.ts';
import { isUsualSetName } from './sets.ts';

/** A bracket that stays open longer than this many lines is taken for a mistake in its own line. */
const MOST_LINES = 2000;
const COUNTER = /^(?:[a-zA-H]|[ivx]{2,4}|[IVX]{1,4}|(?:\p{Lu}|\p{sc=Greek}|Ax|ax|Def|GCI)_?\p{N}+[a-z]?)$/u;
const DECLARES = /^(?:concept|role|datarole|datatype|individual|proposition)$/;
const TAG = /^(?:\p{Lu}|\p{sc=Greek}|Ax|ax|Def|GCI)_?\p{N}+$/u;

export function linesOf(tokens: Row): Row[] {
  const lines: Token[][] = [[]];
  for (const token of tokens) {
    if (token.type === 'newline') lines.push([]);
    else lines[lines.length - 1].push(token);
  }
  return lines.filter((line) => line.length > 0);
}

const isCounter = (token: Token | undefined): boolean => isA(token, 'number') || isWord(token, COUNTER);

/** How many tokens at the start of a row are a number or a bullet. */
function labelLength(row: Row): number {
  const [first, second, third] = row;
  const isApart = (n: number): boolean => n === row.length || !touch(row[n - 1], row[n]);
  const opens = (n: number): boolean =>
    n === row.length || beginsOperand(row[n]) || isA(row[n], '⊨', '⊭', '<', '>', '=', '•', '∘');
  if (isA(first, '•') || (isA(first, '-', '×', '∘') && first.text !== '×' && first.text !== '∘' && isApart(1)))
    return 1;
  if (isA(first, '(', '[') && isCounter(second) && isA(third, ')', ']') && opens(3)) {
    // The (x) of (x)(Fx ⊃ Gx) is a quantifier.
    const binds =
      isWord(second, VARIABLE) && row.slice(3).some(({ type, text }) => type === 'word' && mentions(text, second.text));
    const isApplied =
      isA(second, 'word') && (touch(third, row[3]) ? isA(row[3], '(') : row.length === 3 && second.text > 'k');
    return binds || isApplied ? 0 : 3;
  }
  if (isCounter(first) && isA(second, ')', '.') && touch(first, second) && opens(2)) {
    const isNumber = first.type === 'number';
    // "p." is a proposition and its full stop.
    return second.type === ')' ||
      isNumber ||
      (isApart(2) &&
        row.length > 2 &&
        !(/^[A-H]$/.test(first.text) && isA(row.at(-1), '.')) &&
        /^(?:[a-j]|[ivx]+|.*\d)$/i.test(first.text))
      ? 2
      : 0;
  }
  if (isA(first, 'number') && /^[\d.]+$/.test(first.text) && isApart(1) && row.length > 1 && opens(1))
    return isA(second, '=', '<', '>') || isWord(second, /^(?:Type|SameAs|DifferentFrom)$/) ? 0 : 1;
  if (
    isA(second, ':') &&
    (isA(first, 'number') ||
      isWord(first, TAG) ||
      (isUsualSetName(first) && !row.some((token) => isA(token, '→', '↔')))) &&
    statesSomething(row.slice(2))
  )
    return 2;
  return 0;
}

const mentions = (word: string, variable: string): boolean =>
  word === variable || (/^[A-Z][a-z\d_]{1,3}$/.test(word) && word.includes(variable, 1));

/** After `P1:`, whether this is a statement, and not the concept of an individual P1. */
const statesSomething = (row: Row): boolean =>
  row.filter((token) => isA(token, ':', '∈')).length === 0
    ? row.some(
        (token, i) =>
          isA(token, ...'⊑≡≐→↔⊃') || (isA(token, '(') && isA(row[i - 1], 'word') && touch(row[i - 1], token)),
      )
    : isA(row[1], ':') || isA(row[5], ':');

export const isTagged = (row: Row): boolean => isWord(row[0], TAG) && isA(row[1], ':') && row.length > 2;

/** A row without the number before it, or the equation number or the word "premise" after it. */
export function unlabelled(row: Row): Row {
  let rest = row;
  for (let n = labelLength(rest), turn = 0; n > 0 && turn < 3; n = labelLength(rest), turn++) rest = rest.slice(n);
  if (isWord(rest.at(-1), /^and$/) && isA(rest.at(-2), ',', ';')) rest = rest.slice(0, -1);
  const [before, open, label, close] = rest.slice(-4);
  const isReason = (token: Token): boolean => isWord(token, /^(?:prem(?:ise|iss)?|assumption|hyp|given|PR)$/i);
  if (
    isA(open, '(', '[') &&
    isA(close, ')', ']') &&
    !touch(before, open) &&
    (endsOperand(before) || isA(before, ',', '.'))
  ) {
    const isStated = rest.some((token) => isA(token, '⊑', '≡', '≐', ':')) || isA(before, ')');
    if (
      /^\d+(?:\.\d+)?$/.test(label.text) ||
      isReason(label) ||
      (isWord(label, TAG) && isStated && open.start > before.end + 1)
    )
      return rest.slice(0, -3);
  }
  const [last, previous] = [rest.at(-1), rest.at(-2)];
  return last && previous && isReason(last) && endsOperand(previous) && last.start > previous.end + 1
    ? rest.slice(0, -1)
    : rest;
}

export const POINTS = /^(?:points?|pts?|marks?|punkte?)$/i;

/** A row without each "(2 points)" in it. */
export function withoutPoints(row: Row): Row {
  const at = row.findIndex(
    (token, i) =>
      isA(token, '(', '[') && isA(row[i + 1], 'number') && isWord(row[i + 2], POINTS) && isA(row[i + 3], ')', ']'),
  );
  return at < 0 ? row : withoutPoints(row.toSpliced(at, 4));
}

/** `(a) A ⊑ B (b) B ⊑ C` is two lines. */
export function apartAtLabels(row: Row): Row[] {
  const length = labelLength(row);
  const counter = row[length - 2];
  if (length < 2 || !isA(row[length - 1], ')')) return [row];
  const rows: Row[] = [];
  let [start, last] = [0, counter.text];
  for (let i = length + 1; i + length < row.length; i++) {
    const { text } = row[i + length - 2];
    const isLater = text.length === last.length ? text > last : /^[ivx]+$/.test(text + last);
    const isShaped =
      isA(row[i + length - 1], ')') &&
      (length === 3 ? isA(row[i], '(') : depthsOf(row.slice(start + length, i + length)).at(-1) === -1);
    const isBetween =
      (endsOperand(row[i - 1]) || isA(row[i - 1], ',', ';', '.')) &&
      !touch(row[i - 1], row[i]) &&
      beginsOperand(row[i + length]);
    if (
      !isShaped ||
      !isBetween ||
      !isLater ||
      !isCounter(row[i + length - 2]) ||
      row[i + length - 2].type !== counter.type ||
      /^[w-z]$/.test(text)
    )
      continue;
    rows.push(row.slice(start, i));
    [start, last] = [i, text];
  }
  return [...rows, row.slice(start)];
}

const isInfix = (token: Token | undefined): boolean =>
  token !== undefined &&
  (BINDING.has(token.type) ||
    isA(token, '≐', '⊃') ||
    isWord(token, /^(?:and|or|SubClassOf|SubPropertyOf|EquivalentTo|DisjointWith)$/));

/** Whether a statement goes on from one line to the next. */
function goesOn(row: Row, next: Row): boolean {
  const last = row[row.length - 1];
  const isLetter = (token: Token): boolean => isA(token, 'word') && PDF_LETTERS.has(token.text);
  const isStatement = next.some((token) => isA(token, '⊑', '≡', '≐', ':', '⊨'));
  if (last.type === '.') return followsHead(row, row.length - 1) && !isStatement && unlabelled(next) === next;
  if (last.type === ',') {
    const isList =
      [row, next].every((line) => line.some((token) => token.type === 'variable')) ||
      (isA(row[1], ':') && isWord(row[0], /(?:Classes|Properties|Individuals?)$/));
    return (
      isList ||
      (!row.some((token) => isA(token, '⊨', '⊭')) &&
        next.findIndex((token) => isA(token, '⊨')) > 0 &&
        unlabelled(next) === next)
    );
  }
  if (!endsOperand(last)) return !isA(last, '?', ';', '>', '-', 'bad') && last.text !== '!';
  if ((isLetter(last) || isWord(last, /^o$/)) && endsOperand(row.at(-2)) && !followsHead(row, row.length)) return true;
  if (isLetter(next[0]) && beginsOperand(next[1]) && !touch(next[0], next[1]) && !isLetter(next[1])) return true;
  const isBullet = isA(next[0], '×', '∘') && unlabelled(next) !== next;
  return (isInfix(next[0]) && !isBullet) || (isA(next[0], '=') && !isA(next[1], 'number'));
}

/**
 * The line at `start` with those that belong to it, and the index of the line after them. `stops` tells a line that
 * cannot. Line breaks stay as tokens between braces, where they may part statements.
 */
export function continued(
  first: Row,
  lines: readonly Row[],
  start: number,
  stops: (line: Row) => boolean,
): [Row, number] {
  const row = [...first];
  const open: string[] = [];
  const track = (line: Row): void => {
    for (const { type } of line) {
      if ('([{⟨'.includes(type)) open.push(type);
      else if (')]}⟩'.includes(type)) open.pop();
    }
  };
  track(first);
  let whole: [length: number, next: number] = [row.length, start + 1];
  for (let i = start + 1, last = first; ; i++) {
    if (open.length === 0) whole = [row.length, i];
    const fits =
      i < lines.length && i < start + MOST_LINES && (open.length > 0 || (goesOn(last, lines[i]) && !stops(lines[i])));
    if (!fits) return [row.slice(0, whole[0]), whole[1]];
    const isInSet = open.at(-1) === '{';
    const line = isInSet && !goesOn(last, lines[i]) ? unlabelled(lines[i]) : lines[i];
    if (isInSet && !goesOn(last, lines[i]))
      row.push({ type: 'newline', text: '\n', start: row[row.length - 1].end, end: row[row.length - 1].end });
    row.push(...line);
    track(line);
    if (line.length > 0) last = line;
  }
}

/** A declaration, a prefix or a label, which only plain text has. */
export function isNote(row: Row): boolean {
  if (isWord(row[0], DECLARES))
    return row.length > 1 && row.slice(1).every((token) => isName(token) || isA(token, ',', ';'));
  if (isWord(row[0], /^prefix$/)) return row.some((token) => token.type === 'iri');
  if (isWord(row[0], /^(?:label|from|skipped)$/)) return isA(row[1], 'string') || isA(row[2], 'string');
  return isWord(row[0], /^ontology$/) && row.length === 2 && isName(row[1]);
}
