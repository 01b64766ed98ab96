/**
 * Other books' symbols, and what a PDF leaves of them. Each rewrite applies only where the plain grammar can read
 * nothing, so a plain statement keeps its meaning.
 */
import type { Token } from '../lexer.ts';
import { PDF_LETTERS } from '../lints.ts';
import { cut } from './juxtaposed.ts';
import { isPdfLetter } from './prose.ts';
import {
  after,
  beginsOperand,
  closerOf,
  depthsOf,
  endsOperand,
  followsHead,
  isA,
  isName,
  isQuantifier,
  isWord,
  over,
  type Row,
  touch,
  VARIABLE,
} from './rows.ts';

/** Whether a statement is one of description logic or a formula. Some symbols mean one thing in each. */
export type Dialect = 'concepts' | 'formulae';

export function dialectOf(row: Row): Dialect | undefined {
  const binds = (i: number): boolean =>
    isQuantifier(row[i]) && (isWord(row[i + 1], VARIABLE) || isA(row[i + 1], 'variable'));
  const isDl = (token: Token, i: number): boolean =>
    isA(token, '⊑', '⊒', '⊓', '⊔', '⁻') ||
    isWord(token, /^(?:SubClassOf|EquivalentTo|some|only)$/) ||
    (isQuantifier(token) && !binds(i) && isA(row[i + 2], '.')) ||
    (isA(token, '≥', '≤') && isA(row[i + 1], 'number') && isName(row[i + 2])) ||
    (isA(token, ':') && endsOperand(row[i - 1]) && !binds(i - 2)) ||
    (isPdfLetter(row, i) && token.text !== 'v');
  if (row.some(isDl)) return 'concepts';
  return row.some((token, i) => isA(token, ...'→↔⊃∧∨•') || binds(i) || (isA(token, '¬') && /[~∼]/.test(token.text)))
    ? 'formulae'
    : undefined;
}

/** `A uB` and `Au∃r.B`: a PDF often loses the space beside an operator. */
function withLettersApart(row: Row, isKnown: (word: string) => boolean): Row {
  const isPart = (word: string): boolean => /^\p{Lu}\d?$/u.test(word) || isKnown(word);
  return row.flatMap((token, i) => {
    if (token.type !== 'word' || isKnown(token.text)) return token;
    const isAfterOperand =
      endsOperand(row[i - 1]) && !isA(row[i - 1], 'number') && !isPdfLetter(row, i - 1) && !followsHead(row, i);
    const lead = isAfterOperand && /^[utv]\p{Lu}/u.test(token.text) ? token.text[0] : '';
    const stem = token.text.slice(lead.length, -1);
    const isBeforeOperand = isA(row[i + 1], ...'∃∀¬≥≤⊥') || (isWord(row[i + 1], /^\p{Lu}/u) && stem.length < 3);
    const words =
      /[utv]$/.test(token.text) && isBeforeOperand && isPart(stem)
        ? [lead, stem, token.text.slice(-1)]
        : [lead, token.text.slice(lead.length)];
    return cut(token, words.filter(Boolean));
  });
}

/** A symbol that was guessed, in the place of what was written. */
type Guess = (token: Token) => void;

/** The letters and digits at the places of TeX's symbols in its fonts: `v u t w` for ⊑ ⊓ ⊔ ⊒, `9 8 : >` for ∃ ∀ ¬ ⊤, `6 >` for ⩽ ⩾. */
export function withPdfSymbols(
  written: Row,
  dialect: Dialect,
  isPdf: boolean,
  isKnown: (word: string) => boolean,
  guess: Guess,
): Row {
  const row = dialect === 'concepts' ? withLettersApart(written, isKnown) : written;
  const depths = depthsOf(row);
  const result: Token[] = [];
  for (const [i, token] of row.entries()) {
    const [last, next] = [result.at(-1), row[i + 1]];
    const isHead = isA(last, 'number') || (isQuantifier(result.at(-2)) && isWord(last, VARIABLE));
    const isInfix = (endsOperand(last) || isA(last, '-')) && !isHead;
    const counts = isA(next, 'number') && isName(row[i + 2]);
    let symbol: string | undefined;
    if (isInfix && token.type === 'word' && (beginsOperand(next) || isA(next, '>', '=', ':'))) {
      const isOr =
        dialect === 'formulae' ||
        depths[i] > 0 ||
        (isA(last, ')') && isName(result.at(-2)) && isA(result.at(-3), '(', ','));
      if (isOr && /^[vV]$/.test(token.text)) symbol = '∨';
      else if (dialect === 'concepts')
        symbol = PDF_LETTERS.get(token.text) ?? (token.text === 'w' && isPdf ? '⊒' : undefined);
    } else if (!isInfix && !isHead && dialect === 'concepts' && !isA(last, '[', '≥', '≤', '=', ',')) {
      if (token.type === '>' && !isA(next, 'number')) symbol = '⊤';
      else if (counts && (token.text === '6' || (token.type === '>' && isPdf))) symbol = token.text === '6' ? '≤' : '≥';
      else if (/^[98]$/.test(token.text) && touch(token, next) && isA(next, 'word'))
        symbol = token.text === '9' ? '∃' : '∀';
      else if (token.type === ':' && isPdf && touch(token, next)) symbol = '¬';
    }
    result.push(symbol ? over(token, symbol) : token);
    if (symbol) guess(result[result.length - 1]);
  }
  return result;
}

/** The horseshoe, the dot and the minus of logic books, their square brackets, and the `&` that aligns LaTeX. */
export function withPlainSymbols(row: Row, dialect: Dialect): Row {
  const result: Token[] = [];
  const closers = new Set<number>();
  for (const [i, token] of row.entries()) {
    const [last, next] = [result.at(-1), row[i + 1]];
    const isFormula = dialect === 'formulae';
    const isAfterVariable = isQuantifier(result.at(-2)) || (isA(last, ')') && isQuantifier(result.at(-3)));
    const groups =
      token.type === '['
        ? !endsOperand(last) || isAfterVariable
        : token.type === '{' &&
          isFormula &&
          !isA(last, ':', '∈', '∉', '≡', '=') &&
          dialectOf(row.slice(i, closerOf(row, i))) === 'formulae';
    let symbol = token.type;
    if (token.text === '&' && (!endsOperand(last) || !(beginsOperand(next) || isA(next, '<')))) continue;
    // ∃^{≥2} r.C
    if (isA(token, '∃') && (isA(next, '≥', '≤', '=') || (next?.text === '_' && isA(row[i + 2], '≥', '≤', '='))))
      continue;
    if (token.text === '_' && isA(row[i - 1], '∃') && isA(next, '≥', '≤', '=')) continue;
    if (isA(last, '≥', '≤', '=') && isWord(token, /^_\d+$/)) {
      result.push(over(token, 'number', token.text.slice(1)));
      continue;
    }
    if (groups && closerOf(row, i) > 0) {
      symbol = '(';
      closers.add(closerOf(row, i));
    } else if (closers.has(i)) symbol = ')';
    else if (token.type === '⊃') symbol = '→';
    else if (token.type === '•' && endsOperand(last))
      symbol =
        isFormula && !followsHead(result, result.length) ? '∧' : followsHead(result, result.length) ? '.' : symbol;
    else if (token.type === '-' && (!endsOperand(last) || isAfterVariable) && isFormula) symbol = '¬';
    else if (token.type === '-' && isName(last) && touch(last, token) && !beginsOperand(next)) symbol = '⁻';
    else if (
      token.type === '.' &&
      isFormula &&
      endsOperand(last) &&
      !touch(last, token) &&
      !followsHead(result, result.length)
    )
      symbol = '∧';
    result.push(symbol === token.type ? token : over(token, symbol));
  }
  return result;
}

/** `(≥ 2 r C)`, `∃r C` and `∀r:C`. */
export function withDots(row: Row): Row {
  return row.flatMap((token, i) => {
    const isBinder = isQuantifier(row[i - 2]) && (isWord(row[i - 1], VARIABLE) || isA(row[i - 1], 'variable'));
    if (isBinder || !followsHead(row, i)) return token;
    if (token.type === ':' && isName(row[i - 1])) return over(token, '.');
    // In ∃r(a) the restriction is applied, and in ∃r[C|] its role goes on.
    const isApplied = token.type === '(' && isA(row[i + 2], ')', ',') && !isWord(row[i + 1], /^\p{Lu}/u);
    const isRoleWord = isWord(row[i - 1], /^(?:inverse|id|role|datarole)$/);
    return beginsOperand(token) && !isApplied && !isRoleWord && !isA(token, '[', '-') && !isA(row[i + 1], '.')
      ? [after(row[i - 1], '.'), token]
      : token;
  });
}
