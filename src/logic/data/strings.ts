/** SWRL's string built-ins, which are XPath's: they count characters, not UTF-16 units, and from 1. */
import { isNumeric, type Operation, promote } from './arithmetic.ts';
import { printFloating } from './floating.ts';
import { PatternError } from './pattern-syntax.ts';
import { rational } from './rational.ts';
import { replaced, tokensOf } from './replacing.ts';
import { type Search, searchOf } from './search.ts';
import { LONGEST_VALUE, Undecided } from './undecided.ts';
import { literalOf, real, string, type Text, type Value } from './value.ts';

export const isText = (value: Value): value is Text => 'text' in value;

function textual(least: number, compute: (...texts: string[]) => string | Value, most = least): Operation {
  const apply = (args: readonly Value[]): Value | undefined => {
    if (!args.every(isText)) return undefined;
    const result = compute(...args.map(({ text }) => text));
    return typeof result === 'string' ? string(result) : result;
  };
  return { arity: [least, most], apply };
}

function joined(pieces: Iterable<string>): string {
  let text = '';
  for (const piece of pieces) {
    text += piece;
    if (text.length > LONGEST_VALUE) throw new Undecided(`a rule builds a string of over ${LONGEST_VALUE} characters`);
  }
  return text;
}

/** XPath's cast to a string, which writes a float from a million up, or below a millionth, as in `1.0E6`. */
function spellingOf(value: Value): string {
  if (!('float' in value)) return literalOf(value).lexical;
  const numeral = printFloating(value.family, value.float);
  const size = Math.abs(Number(numeral));
  if (!size || (size >= 1e-6 && size < 1e6)) return numeral;
  const [mantissa, exponent] = Number(numeral).toExponential().split('e');
  return `${mantissa}${mantissa.includes('.') ? '' : '.0'}E${Number(exponent)}`;
}

function substring([source, ...numbers]: readonly Value[]): Value | undefined {
  if (!isText(source) || !numbers.every(isNumeric)) return undefined;
  const [start, length] = numbers.map((number) => Math.round(promote('double', number)));
  const end = length === undefined ? Infinity : start + length;
  return string([...source.text].filter((_, i) => i + 1 >= start && i + 1 < end).join(''));
}

function translate(text: string, from: string, to: string): string {
  const [old, replacements] = [[...from], [...to]];
  return [...text].map((c) => (old.includes(c) ? (replacements[old.indexOf(c)] ?? '') : c)).join('');
}

function searching<Result>(source: string, flags: string, use: (search: Search) => Result): Result {
  try {
    return use(searchOf(source, flags));
  } catch (error) {
    if (!(error instanceof PatternError)) throw error;
    throw new Undecided(`a rule cannot use the pattern ${JSON.stringify(source)}: ${error.message}`);
  }
}

const replace = (text: string, source: string, replacement: string, flags = ''): string =>
  searching(source, flags, (search) => joined(replaced(text, search, replacement)));

export const STRING_OPERATIONS: Readonly<Record<string, Operation>> = {
  stringConcat: { arity: [1, Infinity], apply: (args) => string(joined(args.map(spellingOf))) },
  substring: { arity: [2, 3], apply: substring },
  stringLength: textual(1, (text) => real(rational(BigInt([...text].length)))),
  normalizeSpace: textual(1, (text) => text.match(/[^ \t\n\r]+/g)?.join(' ') ?? ''),
  upperCase: textual(1, (text) => text.toUpperCase()),
  lowerCase: textual(1, (text) => text.toLowerCase()),
  translate: textual(3, translate),
  replace: textual(3, replace, 4),
  substringBefore: textual(2, (text, part) => text.slice(0, Math.max(0, text.indexOf(part)))),
  substringAfter: textual(2, (text, part) => (text.includes(part) ? text.slice(text.indexOf(part) + part.length) : '')),
};

/** Lower case alone would tell a σ that ends a word from one inside it. */
const fold = (text: string): string => text.toLowerCase().toUpperCase();

/** A built-in that only checks its arguments, all of which are strings. */
interface StringTest {
  readonly arity: Operation['arity'];
  readonly holds: (...texts: string[]) => boolean;
}

const binary = (holds: (text: string, other: string) => boolean): StringTest => ({ arity: [2, 2], holds });

export const STRING_TESTS: Readonly<Record<string, StringTest>> = {
  stringEqualIgnoreCase: binary((text, other) => fold(text) === fold(other)),
  contains: binary((text, part) => text.includes(part)),
  containsIgnoreCase: binary((text, part) => fold(text).includes(fold(part))),
  startsWith: binary((text, part) => text.startsWith(part)),
  endsWith: binary((text, part) => text.endsWith(part)),
  matches: {
    arity: [2, 3],
    holds: (text, source, flags = '') => searching(source, flags, (search) => search.occursIn(text)),
  },
  tokenize: {
    arity: [3, 4],
    holds: (token, text, source, flags = '') =>
      searching(source, flags, (search) => tokensOf(text, search).includes(token)),
  },
};
