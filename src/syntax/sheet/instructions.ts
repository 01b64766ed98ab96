/** The questions that a sheet or a user asks in words. Only what is understood to the last word becomes a question. */
import type { Span } from '../expression.ts';
import type { Token } from '../lexer.ts';
import { ASKS, formulaIn, hasLogic, withSymbols } from './prose.ts';
import { endsOperand, isA, isWord, over, type Row, spaced, spanOf } from './rows.ts';

const SUBJECT =
  /^(?:(?:the|following|concept|formula|sentence|axiom|assertion|subsumption|inclusion|statement|sequent|argument|gci|of|validity|(?:un)?satisfiability|(?:in)?consistency|it|is|true|holds?|we|have|or|disprove|refute|[:,]) )*$/i;
const VERDICT =
  '(?:(?:is|holds?|follows?|logically|valid|true|(?:un)?satisfiable|(?:in)?consistent|entailed|implied|provable|derivable|an? (?:logical )?(?:tautology|theorem|consequence|valid \\w+)) )*';
const RESPECT =
  '(?:(?:w \\. r \\. t \\.|wrt(?: \\.)?|with respect to|from|by|of|in|under) (?:(?:the|this|these) (?:(?:above|given) )?(?:[tar] ?-? ?box|knowledge base|kb|ontology|premises|axioms)(?: (?![.?]|or )(\\S+))?|(\\S+)) )?';
const METHOD =
  '(?:or not )?(?:(?:, )?(?:using|with|by|via) (?:(?:an?|the|using|means|of|semantic|analytic|tableaux?|truth|trees?|algorithm|method|calculus|rules|proof|KE|ALC\\w*|from|lecture|-) )+)?';
const PREDICATE = new RegExp(`^${VERDICT}${METHOD}${RESPECT}${METHOD}(?:[.?] .*)?$`, 'i');

interface Instruction {
  readonly formula: Row;
  /** It asks whether the formula is satisfiable, and not whether it holds. */
  readonly isTest: boolean;
  /** What it is asked with respect to. */
  readonly respect?: Token;
}

/**
 * The question in "Show that φ holds" or "Is C satisfiable w.r.t. T?". It is `undefined` if the sentence says more, as
 * in "… are equivalent" or "… without T", which would be another question.
 */
export function questionIn(row: Row, isSet: (name: Token) => boolean): Instruction | undefined {
  const { head = [], formula = [], tail = [] } = formulaIn(withSymbols(row)) ?? {};
  if (!isWhole(formula, tail)) return undefined;
  if (head.some((token) => isWord(token, /^(?:false|not|untrue|wrong)$/i))) return undefined;
  // "Check if φ" asks φ, but in "Is q true if φ" it is a premise.
  const opening = head.findLastIndex(
    (token, i) => isWord(token, /^(?:that|whether)$/i) || isWord(isWord(token, /^if$/i) ? head[i - 1] : token, ASKS),
  );
  const match = SUBJECT.test(spaced(head.slice(opening + 1))) && PREDICATE.exec(spaced(tail));
  if (!match) return undefined;
  const name = match[1] ?? match[2];
  const respect = name === undefined ? undefined : over(formula[0], 'word', name);
  if (respect && !isSet(respect)) return undefined;
  return { formula, respect, isTest: /satisfiab|consisten/i.test(spaced([...head, ...tail])) };
}

/** Whether `formulaIn` has found a formula from its beginning to its end. */
export const isWhole = (formula: Row, tail: Row): boolean =>
  !hasLogic(tail) && (endsOperand(formula.at(-1)) || isA(formula.at(-1), '.', ','));

const WHOLE = '(?:(?:the|this) (?:(?:above|given|following|resulting) )?)?';
const BOX = '(?:[ta] ?-? ?box|knowledge base|kb|ontology)';
const NAMED = `${WHOLE}(?:(${BOX}) )?(?:(?!is |(?:in)?consistent |with |using )([^\\s.?,:]+) )?`;
const CONSISTENCY = new RegExp(
  `(?<=^| )(?:(?:whether|if|that) ${NAMED}is (?:in)?consistent |is ${NAMED}(?:in)?consistent |(?:check|decide|determine|test|show|prove) (?:the )?(?:in)?consistency of ${NAMED})` +
    `(?:(?:w \\. r \\. t \\.|wrt(?: \\.)?|with respect to) ${NAMED})?${METHOD}(?=[.?:] |$)`,
  'gi',
);

/** Each "whether K is consistent" in some prose, with the sets that it names. With none, it is about all there is. */
export function consistencyQuestionsIn(prose: Row, isSet: (name: Token) => boolean): { span: Span; sets: Token[] }[] {
  const words = prose.map((token) => (/\s/.test(token.text) ? { ...token, text: '…' } : token));
  const text = spaced(words);
  return Array.from(text.matchAll(CONSISTENCY)).flatMap((match) => {
    const count = (part: string): number => part.split(' ').length - 1;
    const first = count(text.slice(0, match.index));
    const row = words.slice(first, first + count(match[0]));
    const [kind, name] = [match[1] ?? match[3] ?? match[5] ?? '', match[2] ?? match[4] ?? match[6]];
    const sets = [name, match[8]].flatMap((each) => (each === undefined ? [] : over(row[0], 'word', each)));
    // "The TBox" is a part of the text, and which part is not known.
    const isPartUnnamed = (box = '', named?: string): boolean => /box$/i.test(box) && named === undefined;
    const isAll =
      !name && !match[8] && (/^[ko]/i.test(kind) ? !match[7] : /^a/i.test(kind) && /^t/i.test(match[7] ?? ''));
    const isNamed = name !== undefined && !isPartUnnamed(match[7], match[8]) && sets.every(isSet);
    return isAll || isNamed ? { span: spanOf(row), sets } : [];
  });
}
