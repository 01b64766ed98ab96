/** Questions as books ask them: `T ⊨ C ⊑ D`, `p, p → q ⊢ q`, `C ⊑_T D?` and `C w.r.t. T`. */
import type { Exercise } from '../../logic/knowledge-base.ts';
import type { Span, Warn } from '../expression.ts';
import type { Draft } from './notation.ts';
import { closerOf, findOutside, isA, isWord, over, type Row, splitOutside, touch } from './rows.ts';
import { isUsualSetName, setName, setTermAt } from './sets.ts';

export interface Sequent {
  /** The sets that are named on the left. */
  readonly sets: readonly string[];
  /** The premises that are written out there. */
  readonly premises: Draft;
  /** The left is all in braces, or ∅, so that nothing else is assumed. */
  readonly isClosed: boolean;
  readonly conclusion: Draft;
  readonly hasTurnstile: boolean;
  /** The exercise that it is asked in. */
  readonly exercise?: Exercise;
}

/** The number of tokens in a "w.r.t. T" at the end. */
function respectLength(row: Row): number {
  const ending = row.slice(-7).map(({ text }) => text);
  const match = /(?:^| )((?:w \. r \. t \.|wrt \.|wrt|with respect to) \S+)$/.exec(ending.join(' '));
  return match && match[1].split(' ').length < row.length ? match[1].split(' ').length : 0;
}

export function sequentOf(
  whole: Row,
  isSet: (name: string) => boolean,
  isProposition: (word: string) => boolean,
  warn: Warn,
): Sequent {
  const row = whole.filter(
    ({ type }) => type !== 'newline' || findOutside(whole, (token) => isA(token, '⊨', '⊭')) >= 0,
  );
  while (isA(row.at(-1), '?', '.', ',', ';', 'newline')) row.pop();
  const sets: string[] = [];
  const respect = respectLength(row);
  const about = respect > 0 ? setName(row.splice(-respect)[respect - 1]) : undefined;
  if (about !== undefined && about !== '∅') sets.push(about);
  const subscript = row.findIndex(
    (token, i) => isWord(token, /^_./u) && isA(row[i - 1], '⊑', '≡', '⊨', '⊭') && touch(row[i - 1], token),
  );
  if (subscript > 0) sets.push(setName(row.splice(subscript, 1)[0]));
  const at = findOutside(row, (token) => isA(token, '⊨', '⊭'));
  if (isA(row[at], '⊭')) warn('The answer says whether this follows, so "not entailed" bears out the ⊭', row[at]);
  const right = row.slice(at + 1).filter(({ type }) => type !== 'newline');
  const comma = right.some((token) => isA(token, '∀', '∃', 'variable'))
    ? -1
    : findOutside(right, (each) => isA(each, ','));
  if (at > 0 && comma > 0)
    warn('A comma among conclusions is read as "and". In a sequent it means "or": write ∨ for that', right[comma]);
  const premises: Row[] = [];
  const items = splitOutside(row.slice(0, Math.max(at, 0)), (token) => token.type === ',');
  let isClosed = items.length > 0 || about === '∅';
  for (const item of items) {
    const isName = item.length === 1 && item[0].type === 'word';
    const isFormula = isName && !isSet(setName(item[0])) && (!isUsualSetName(item[0]) || isProposition(item[0].text));
    const term = isFormula ? undefined : setTermAt(item, 0, isSet);
    if (term?.end === item.length) {
      sets.push(...term.names);
      premises.push(...term.bodies.filter((body) => body.length > 0));
    } else if (isA(item[0], '{') && closerOf(item, 0) === item.length - 1) premises.push(item.slice(1, -1));
    else {
      // Commas may also stand between the variables of a quantifier, so the pieces are parted later.
      const last = premises.at(-1);
      const before = row[row.indexOf(item[0]) - 1];
      if (last && last.at(-1) === row[row.indexOf(before) - 1])
        premises[premises.length - 1] = [...last, before, ...item];
      else premises.push(item);
      isClosed = false;
    }
  }
  return {
    sets,
    premises: { rows: premises, isListed: true },
    isClosed: isClosed && sets.length === 0,
    conclusion: { rows: right.length > 0 ? [right] : [], isListed: true, isOne: true },
    hasTurnstile: at >= 0,
  };
}

/** A question with no premises of its own. */
export const sequentFor = (conclusion: Row, sets: readonly string[] = []): Sequent => ({
  sets,
  premises: { rows: [], isListed: true },
  isClosed: false,
  conclusion: { rows: [conclusion], isListed: true },
  hasTurnstile: false,
});

/** "Is K consistent?" is whether ⊤ is satisfiable with respect to K. */
export const consistencySequent = (span: Span, sets: Row): Sequent => sequentFor([over(span, '⊤')], sets.map(setName));
