/** Sets of statements, as in `T = {A ⊑ B}`, `K = (T, A)` and `T′ = T ∪ {…}`. */
import type { Token } from '../lexer.ts';
import { hasLogic } from './prose.ts';
import { closerOf, isA, isName, isWord, type Row, splitOutside } from './rows.ts';

export interface SetTerm {
  /** The named sets that it takes in. */
  readonly names: readonly string[];
  /** What stands between each pair of its braces. */
  readonly bodies: readonly Row[];
  /** The index after its last token. */
  readonly end: number;
}

/** 𝒯, T_1 and T₁ are one set's name. */
export const setName = ({ text }: Token): string => text.normalize('NFKC').replace('_', '');

/** What books call a TBox, an ABox, a knowledge base or a set of formulae. */
export const isUsualSetName = (token: Token | undefined): boolean =>
  token?.type === 'word' && /^(?:[TARKOΓΔΣΦΨΘ]|KB|[TAR]-?[Bb]ox)(?:\d*|_\w+)′*$/u.test(token.text.normalize('NFKC'));

/** `{a, b}` is a concept, and `{p, q}` a set of formulae. */
function holdsStatements(body: Row): boolean {
  const items = splitOutside(body, (token) => isA(token, ',', 'newline'));
  const isElement = (item: Row): boolean =>
    (item.length === 1 && (isName(item[0]) || isA(item[0], 'number'))) || isA(item[0], 'string');
  return !items.every(isElement) || items.every(([item]) => isWord(item, /^[p-s]\d?$/));
}

export function setTermAt(
  row: Row,
  start: number,
  isDefined: (name: string) => boolean,
  depth = 0,
): SetTerm | undefined {
  const names: string[] = [];
  const bodies: Row[] = [];
  for (let i = start; depth < 3; i++) {
    const token = row[i];
    const closer = isA(token, '{', '(', '⟨')
      ? closerOf(row, i)
      : isA(token, '<')
        ? row.findIndex((each, n) => n > i && each.type === '>')
        : i;
    if (!token || closer < 0) return undefined;
    const inside = row.slice(i + 1, closer);
    if (token.type === '{' && holdsStatements(inside)) bodies.push(inside);
    else if (isA(token, '(', '⟨', '<')) {
      const parts = splitOutside(inside, (each) => each.type === ',');
      for (const part of parts) {
        const term = setTermAt(part, 0, isDefined, depth + 1);
        if (term?.end !== part.length || parts.length < 2) return undefined;
        names.push(...term.names);
        bodies.push(...term.bodies);
      }
    } else if (token.type === 'word' && (isDefined(setName(token)) || isUsualSetName(token)))
      names.push(setName(token));
    else if (token.text !== '∅') return undefined;
    i = closer + 1;
    if (row[i]?.text !== '∪') return { names, bodies, end: i };
  }
  return undefined;
}

/** The index of the `=` of the first `T = {…}` with only prose before it, or -1. */
export function definitionIn(row: Row, isSet: (name: string) => boolean): number {
  const at = row.findIndex((token) => isA(token, '=', '≐', '≡'));
  const term = at > 0 && isA(row[at - 1], 'word') && !hasLogic(row.slice(0, at)) && setTermAt(row, at + 1, isSet);
  if (!term || isA(row[term.end], '⊓', '⊔', '∧', '∨', '(')) return -1;
  const isLoneName = term.end === at + 2 && term.names.length > 0;
  const isMadeOfSets = isA(row[at + 1], '(', '⟨', '<') || term.names.some((name) => isSet(name) || /^T/.test(name));
  if (term.bodies.some((body) => body.length > 0))
    return row[at].type === '≡' && !hasLogic(term.bodies.flat()) ? -1 : at;
  return row[at].type !== '≡' && !isLoneName && (term.names.length === 0 ? isUsualSetName(row[at - 1]) : isMadeOfSets)
    ? at
    : -1;
}
