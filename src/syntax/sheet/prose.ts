/**
 * The English around a sheet's formulae. Only closed lists of words are known: a heading or an instruction is passed
 * over in silence, and any other sentence only with a warning, since it may have been meant as an axiom.
 */
import type { Token } from '../lexer.ts';
import { PDF_LETTERS } from '../lints.ts';
import { isManchesterWord } from '../manchester-forms.ts';
import { beginsOperand, closerOf, endsOperand, isA, isWord, over, type Row, spaced, spanOf, touch } from './rows.ts';

const anyOf = (words: string): RegExp => new RegExp(`^(?:${words.split(/\s+/).join('|')})$`, 'i');

const SECTION = anyOf(
  'exercises? ex problems? tasks? examples? sheet homework assignment tutorial part section solution aufgabe übung',
);
const STATEMENTS =
  anyOf(`[tar]-?box(?:es)? premises? premiss(?:es)? assumptions? axioms? assertions? facts? rules? given
  hypothes[ie]s terminology ontology kb concepts? formulae? formulas sentences? argument definitions?`);
const QUESTIONS = anyOf('conclusions? questions? quer(?:y|ies) goals? claims? prove show');
export const ASKS = anyOf(
  'show prove disprove decide determine check verify test is are does do which use using apply find give construct',
);
const STATES = anyOf('consider let given assume suppose take where with now further furthermore moreover finally');
const REMARKS = anyOf(`hint note recall remark remember compute transform convert draw explain justify translate write
  express formali[sz]e extend describe list what why how if for in the this these we you please each all be`);
const CONCLUDES = anyOf('therefore hence thus so conclusion');
/** The words that may stand next to a formula in a sentence, and are no part of it. */
const FILLER_WORDS =
  anyOf(`the that whether if following concept concepts formula sentence axiom axioms assertion subsumption
  inclusion statement sequent argument of to is are be it holds? follows? valid true false entailed implied provable derivable
  (?:un)?satisfiable (?:in)?consistent tautology with wrt w using by does do an? for from we have also both or not
  [tar]-?box gci ontology`);
const FUNCTION_WORDS = anyOf(
  'the an? is are of to for with by be has have no every each all that which you your on from und der die das',
);

export const isPdfLetter = (row: Row, i: number): boolean =>
  isA(row[i], 'word') &&
  PDF_LETTERS.has(row[i].text) &&
  (endsOperand(row[i - 1]) || isA(row[i - 1], '>', '-')) &&
  (beginsOperand(row[i + 1]) || isA(row[i + 1], '>', '=', ':'));

/** Whether a token could not be part of an English sentence. */
function isLogic(token: Token, i: number, row: Row): boolean {
  if (token.type === '¬') return token.text !== '!' || beginsOperand(row[i + 1]);
  if (token.type === '(') return isA(row[i - 1], 'word', 'quoted') && touch(row[i - 1], token);
  if (token.type === '∧') return token.text !== '&' || row.length < 6;
  return isA(token, ...'⊑⊒≡⊓⊔∃∀→↔∨⊨⊭∈∉⊤⊥=≠≐⊃≥≤{∘', 'variable') || isPdfLetter(row, i) || isManchesterWord(token);
}

export const hasLogic = (row: Row): boolean => row.some(isLogic);

/** Whether a row is a name and a colon and more, as an assertion is. */
export const looksAsserted = (row: Row): boolean => isA(row[1], ':') && row.length > 2 && row.length < 6;

export const soundsEnglish = (row: Row): boolean =>
  row.length > 2 && row.some((token) => isWord(token, FUNCTION_WORDS));

export interface Heading {
  readonly kind: 'section' | 'statements' | 'questions';
  /** What follows on the same line. */
  readonly rest: Row;
}

/** `Exercise 2.1 (5 points)`, `TBox T:`, `Premise 2.` and `Conclusion:`. `isUsed` tells a word that is a name too. */
export function headingOf(row: Row, isUsed: (word: string) => boolean): Heading | undefined {
  if (isA(row[0], '§')) return { kind: headingOf(row.slice(1), () => false)?.kind ?? 'section', rest: [] };
  const isBase = isWord(row[0], /^knowledge$/i) && isWord(row[1], /^base$/i);
  const kind = isWord(row[0], SECTION)
    ? 'section'
    : isWord(row[0], QUESTIONS)
      ? 'questions'
      : (isBase || isWord(row[0], STATEMENTS)) && 'statements';
  if (!kind) return undefined;
  let i = isBase || isWord(row[1], SECTION) ? 2 : 1;
  if (isA(row[i], '.') && isA(row[i + 1], 'number')) i++;
  const isNumbered = isA(row[i], 'number');
  while (isNumbered && (isA(row[i], 'number') || (touch(row[i - 1], row[i]) && isA(row[i], 'word')))) i++;
  if (isA(row[i], 'word') && row[i].text.length < 4 && (isA(row[i + 1], ':') || i + 1 === row.length)) i++;
  const isAside = (): boolean => {
    const inside = row.slice(i + 1, closerOf(row, i));
    return isA(row[i], '(', '[') && closerOf(row, i) > 0 && !touch(row[i - 1], row[i]) && !hasLogic(inside);
  };
  while (isNumbered && isAside()) i = closerOf(row, i) + 1;
  const isClosed = isA(row[i], ':', '.') || (isNumbered && isA(row[i], ')', '-'));
  const isAssertion =
    row.length === (isA(row.at(-1), '.', ',') ? 4 : 3) &&
    looksAsserted(row) &&
    (kind === 'section' || (kind === 'questions' && !touch(row[0], row[1])));
  const isName =
    i === 1 &&
    (isAssertion ||
      (isUsed(row[0].text) && (row.length === 1 || !touch(row[0], row[1]) || /^\p{Ll}/u.test(row[0].text))));
  if (isName || !(isClosed || isNumbered || i === row.length)) return undefined;
  if (isClosed) i++;
  while (kind === 'section' && isAside()) i = closerOf(row, i) + 1;
  return { kind: isNumbered && /^question/i.test(row[0].text) ? 'section' : kind, rest: row.slice(i) };
}

export type Mood = 'asks' | 'states' | 'concludes' | 'remarks';

/** What a row that opens with a known word of an instruction does. */
export function moodOf(row: Row): Mood | undefined {
  const [first, second] = row;
  const goesOn = isA(second, ':', ',') ? touch(first, second) : beginsOperand(second) && !touch(first, second);
  if (!goesOn || isPdfLetter(row, 1) || (isManchesterWord(second) && second.text !== 'that')) return undefined;
  if (isWord(first, CONCLUDES)) return 'concludes';
  if (isWord(first, ASKS)) return 'asks';
  if (isWord(first, STATES)) return 'states';
  return isWord(first, REMARKS) ? 'remarks' : undefined;
}

const PHRASES: readonly (readonly [RegExp, string])[] = [
  [/^(?:is )?subsumed by /, '⊑'],
  [/^(?:is )?(?:logically )?equivalent to /, '≡'],
  [/^(?:is )?an instance of (?:the concept )?/, ':'],
];

/** Puts symbols for "is subsumed by" and the like. */
export function withSymbols(row: Row): Row {
  for (let i = 2; i < row.length; i++) {
    const ahead = spaced(row.slice(i, i + 7));
    for (const [phrase, symbol] of PHRASES) {
      const length = (phrase.exec(ahead)?.[0].split(' ').length ?? 1) - 1;
      if (length > 0 && !isWord(row[i - 1], FILLER_WORDS_BUT_A))
        return row.toSpliced(i, length, over(spanOf(row.slice(i, i + length)), symbol));
    }
  }
  return row;
}

const FILLER_WORDS_BUT_A = new RegExp(`(?!^a$)${FILLER_WORDS.source}`, 'i');

interface Sentence {
  /** The words before it. */
  readonly head: Row;
  readonly formula: Row;
  /** The words after it. */
  readonly tail: Row;
}

/** The formula in "Show that … holds", if the row has logic in it. */
export function formulaIn(row: Row): Sentence | undefined {
  const first = row.findIndex(
    (token, i) => i > 1 && (isLogic(token, i, row) || (token.type === ':' && !touch(row[i - 1], token))),
  );
  const at = isLogic(row[1], 1, row) ? 1 : first;
  if (at < 0) {
    const test = row.findIndex((token) => isWord(token, /^(?:un)?satisfiable$/));
    const name = test - (isWord(row[test - 1], /^is$/) ? 2 : 1);
    const isConcept =
      name > 0 &&
      isWord(row[name], /^\p{Lu}/u) &&
      !isWord(row[name], /^(?:[TAR]-?Box|KB?|T|S)$/i) &&
      isWord(row[name - 1], /^(?:is|whether|if|that|concept)$/i);
    return isConcept ? { head: row.slice(0, name), formula: [row[name]], tail: row.slice(name + 1) } : undefined;
  }
  // A, a, not and or belong to the formula unless more English follows.
  const isFiller = (i: number): boolean =>
    isWord(row[i], FILLER_WORDS) &&
    !(touch(row[i], row[i + 1]) && isA(row[i + 1], '(')) &&
    (!/^(?:an?|not|or|w)$/i.test(row[i].text) ||
      (row[i].text === 'w' ? isWord(row[i + 2], /^r$/) : isFiller(i + 1) && i > at && endsOperand(row[i - 1])));
  let start = at;
  while (start > 1 && !isFiller(start - 1) && !(isA(row[start - 1], ':', ',') && (start === 2 || isFiller(start - 2))))
    start--;
  let end = at + 1;
  while (end < row.length && !isFiller(end) && !isA(row[end], '?')) end++;
  return { head: row.slice(0, start), formula: row.slice(start, end), tail: row.slice(end) };
}

/** "Which of the following formulas are satisfiable?" asks about each, and a knowledge base is their conjunction. */
export const asksOfEach = (prose: string): boolean =>
  /\b(?:which|each) of\b|\bfollowing (?:formula[es]|sentences|sets|[at]-?boxes) are\b/i.test(prose) &&
  /satisfiab|consisten/i.test(prose) &&
  !/\bconcepts?\b|jointly|together/i.test(prose);

export const isEnglishWord = (token: Token): boolean =>
  isWord(token, FILLER_WORDS_BUT_A) ? token.text !== 'A' : isWord(token, /^(?:a|and)$/);

const ANNOUNCES_STATEMENTS =
  /^(?:consider|let|given|assume|suppose)\b|consisten|satisfiab|contradict|(?:following|this|these) (?:\w+ )?(?:[tar]-?box|knowledge|kb|ontolog|premis|assumption|set|theory|argument|terminolog)/i;
const ANNOUNCES_QUESTIONS =
  /\b(?:follows?|entail\w*|holds?|valid\w*|tautolog\w+|consequences?|subsumptions?|impl(?:y|ie[sd])|prove|derive\w*|theorems?|true|instance)\b/i;

/** What the last telling sentence of some prose says that the lines below it are. */
export function announced(prose: string): 'statements' | 'questions' | undefined {
  for (const sentence of prose.split(/(?<=\w\w[.?!])\s+|(?<=[.?!])\s+(?=\p{Lu}\p{Ll})/u).reverse()) {
    const pointsDown = /following|these|below|:\s*$/i.test(sentence);
    const asks = pointsDown && ANNOUNCES_QUESTIONS.test(sentence.replace(/as follows/g, ''));
    if (
      asks &&
      /\b(?:which|whether) (?:each )?(?:of )?(?:the following|these) (?:subsumption|axiom|assertion|statement|inclusion)/i.test(
        sentence,
      )
    )
      return 'questions';
    if (ANNOUNCES_STATEMENTS.test(sentence.trim())) return 'statements';
    if (asks) return 'questions';
  }
  return undefined;
}
