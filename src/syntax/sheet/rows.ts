/** What can be told of a row of tokens before it is parsed. */
import { quote } from '../../logic/names.ts';
import { type Expression, Mistake, type Span } from '../expression.ts';
import { Grammar } from '../grammar.ts';
import type { Token, TokenSource } from '../lexer.ts';
import { Tokens } from '../tokens.ts';
import { INFIX_WORDS, NAMES, RELATION_WORDS, RESTRICTION_WORDS, STARTS } from '../vocabulary.ts';

export type Row = readonly Token[];

export const isA = (token: Token | undefined, ...types: string[]): boolean =>
  token !== undefined && types.includes(token.type);
export const isWord = (token: Token | undefined, pattern: RegExp): boolean =>
  token?.type === 'word' && pattern.test(token.text);
export const isName = (token: Token | undefined): boolean => token !== undefined && NAMES.has(token.type);
export const touch = (first: Token | undefined, second: Token | undefined): boolean =>
  first !== undefined && first.end === second?.start;
export const spanOf = (row: Row): Span => ({ start: row[0].start, end: row[row.length - 1].end });

export const VARIABLE = /^[u-z](?:_?\p{N}+)?′*$/u;

const isInfixWord = ({ type, text }: Token): boolean =>
  type === 'word' && text !== 'o' && (INFIX_WORDS.has(text) || RELATION_WORDS.has(text) || RESTRICTION_WORDS.has(text));

export function endsOperand(token: Token | undefined): boolean {
  if (token?.type === 'word')
    return token.text === 'Self' || !(isInfixWord(token) || /^(?:not|inverse|exists|forall)$/.test(token.text));
  return isName(token) || isA(token, 'variable', 'number', 'string', ...')]}⟩⊤⊥⁻');
}

export const beginsOperand = (token: Token | undefined): boolean =>
  token !== undefined && !isInfixWord(token) && (STARTS.has(token.type) || isA(token, '-', '['));

export const isQuantifier = (token: Token | undefined): boolean =>
  isA(token, '∀', '∃') || isWord(token, /^(?:forall|exists)$/);

/** A token that was not written, at the end of one that was. */
export const after = ({ end }: Span, type: string, text: string = type): Token => ({ type, text, start: end, end });

/** A token that was not written, which shares the place of one that was. */
export const over = ({ start, end }: Span, type: string, text: string = type): Token => ({ type, text, start, end });

export const bracketed = (row: Row): Token[] => [over(row[0], '('), ...row, after(spanOf(row), ')')];

/** How many brackets enclose each token. A bracket is not inside itself. */
export function depthsOf(row: Row): number[] {
  let depth = 0;
  return row.map((token, i) => {
    if (isA(token, ...')]}⟩') || (token.type === '>' && isA(row[i - 4], '<') && isA(row[i - 2], ','))) depth--;
    const opens = isA(token, ...'([{⟨') || (token.type === '<' && isA(row[i + 2], ',') && isA(row[i + 4], '>'));
    return opens ? depth++ : depth;
  });
}

/** The index of the bracket that closes the one at `open`, or -1. */
export function closerOf(row: Row, open: number): number {
  for (let i = open, depth = 0; i < row.length; i++) {
    if (isA(row[i], ...'([{⟨')) depth++;
    else if (isA(row[i], ...')]}⟩') && --depth === 0) return i;
  }
  return -1;
}

/** The index of the first token outside all brackets that fits, or -1. */
export function findOutside(row: Row, fits: (token: Token, i: number) => boolean): number {
  const depths = depthsOf(row);
  return row.findIndex((token, i) => depths[i] <= 0 && fits(token, i));
}

/** Cuts a row at the tokens outside all brackets that fit. These go, and so do empty parts. */
export function splitOutside(row: Row, fits: (token: Token, i: number) => boolean): Row[] {
  const depths = depthsOf(row);
  const parts: Token[][] = [[]];
  for (const [i, token] of row.entries()) {
    if (depths[i] <= 0 && fits(token, i)) parts.push([]);
    else parts[parts.length - 1].push(token);
  }
  return parts.filter((part) => part.length > 0);
}

/** Whether the tokens before `dot` are the head of a restriction or a quantifier, as in `∃r⁻.` or `∀x, y.` */
export function followsHead(row: Row, dot: number): boolean {
  let i = dot - 1;
  while (isA(row[i], '⁻', '-')) i--;
  if (isA(row[i], ')', ']')) {
    for (let depth = 0; i >= 0; i--) {
      depth += Number(isA(row[i], ')', ']')) - Number(isA(row[i], '(', '['));
      if (depth === 0) break;
    }
    if (isA(row[i], '[') || isWord(row[i - 1], /^(?:id|role|datarole)$/)) i--;
  } else if (!isName(row[i]) && !isA(row[i], 'variable', '⊤', '⊥')) return false;
  const isVariable = (token: Token | undefined): boolean => isA(token, 'variable') || isWord(token, VARIABLE);
  while (isVariable(row[i]) && isVariable(row[i - (isA(row[i - 1], ',') ? 2 : 1)])) i -= isA(row[i - 1], ',') ? 2 : 1;
  do i--;
  while ((isA(row[i], '¬') && row[i].text !== '!') || isWord(row[i], /^inverse$/));
  return isQuantifier(row[i]) || (isA(row[i], 'number') && isA(row[i - 1], '≥', '≤', '=', '>', 'number'));
}

export function sourceOf(row: Row): TokenSource {
  let i = 0;
  const end = after(row.at(-1) ?? { start: 0, end: 0 }, 'end', '');
  return { at: 0, next: () => row[i++] ?? end };
}

/** What the grammar makes of the whole row, if it can read it. Names stay as they are written. */
export function expressionOf(row: Row): Expression | undefined {
  const tokens = new Tokens(sourceOf(row), '');
  try {
    const expression = new Grammar(tokens, ({ text }) => text).conjunction(true);
    return tokens.next.type === 'end' ? expression : undefined;
  } catch (error) {
    if (error instanceof Mistake) return undefined;
    throw error;
  }
}

function spelling({ type, text, extra }: Token): string {
  if (type === 'word' || type === 'number') return text;
  if (type === 'quoted') return quote(text, "'");
  if (type === 'string') return quote(text, '"') + (extra ? `@${extra}` : '');
  if (type === 'prefixed') return `${extra}:${text}`;
  if (type === 'iri') return `<${text}>`;
  return type === 'variable' ? `?${text}` : type;
}

/** Plain text that is cut into the same tokens. */
export function spell(row: Row): string {
  const isTight = (before: Token, token: Token, i: number): boolean =>
    isA(before, ...'([{⟨¬∃∀.≥≤', '^^') ||
    isA(token, ...')]}⟩,.⁻', '^^') ||
    (isA(token, '(', '[') && endsOperand(before) && !isQuantifier(row[i - 2]));
  return row.map((token, i) => (i === 0 || isTight(row[i - 1], token, i) ? '' : ' ') + spelling(token)).join('');
}

/** The texts of the tokens, each with a blank after it, for a pattern of words. */
export const spaced = (row: Row): string => row.map(({ text }) => `${text} `).join('');
