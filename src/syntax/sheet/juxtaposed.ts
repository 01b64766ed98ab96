/** Atoms without brackets, as in Smullyan's and forall x's `∀x∀y(Rxy ⊃ Ryx)`, and quantifiers without spaces. */
import type { Token } from '../lexer.ts';
import { after, endsOperand, isA, isName, isQuantifier, isWord, over, type Row, touch, VARIABLE } from './rows.ts';

const ATOM = /^([A-Z](?:_?\p{N}+)?)((?:[a-z](?:_?\p{N}+)?){1,4})$/u;
const ARGUMENT = /[a-z](?:_?\p{N}+)?/gu;

/** The predicate and then the arguments, if a word has that form. */
export function lettersOf(word: string): string[] | undefined {
  const [, predicate, args] = ATOM.exec(word) ?? [];
  return predicate ? [predicate, ...(args.match(ARGUMENT) ?? [])] : undefined;
}

/** The words that a token is made of, each in its own place. */
export function cut(token: Token, words: readonly string[]): Token[] {
  let at = token.start;
  return words.map((text, i) => {
    const start = Math.min(at, token.end - 1);
    at += text.length;
    return { type: 'word', text, start, end: i + 1 === words.length ? token.end : Math.min(at, token.end) };
  });
}

const isUsedIn = (row: Row, variable: string): boolean =>
  row.some(
    ({ type, text }) =>
      type === 'word' && (text === variable || lettersOf(text.replace(/^[u-z]+(?=[A-Z])/, ''))?.includes(variable)),
  );

/** `∀xP(x)`, `∀xy`, `∀x y`, `∀x, P(x)` and `(x)`, as the grammar wants them. */
export function withPlainQuantifiers(row: Row): Row {
  const result: Token[] = [];
  let isBinding = false;
  for (const [i, token] of row.entries()) {
    const [before, next] = [row[i - 1], row[i + 1]];
    const isUsed = (variable: string): boolean => isUsedIn(row.slice(i + 1, i + 300), variable);
    const wasBinding: boolean = isBinding;
    isBinding = false;
    if (isQuantifier(before) && token.type === 'word' && !isA(next, '⁻')) {
      const [, variables = '', rest = ''] = /^((?:[u-z](?:_?\p{N}+)?)+)(\p{Lu}.*)?$/u.exec(token.text) ?? [];
      const bound = variables.match(ARGUMENT) ?? [];
      const binds = bound.length > 0 && bound.every((each) => isUsed(each) || lettersOf(rest)?.includes(each));
      if (binds && (rest ? !isA(next, '.') || !touch(next, row[i + 2]) : new Set(bound).size === bound.length)) {
        const words = cut(token, rest ? [...bound, rest] : bound);
        result.push(...words.flatMap((word, n) => (n > 0 && n < bound.length ? [over(word, ','), word] : word)));
        isBinding = !rest;
        continue;
      }
    } else if (
      wasBinding &&
      isWord(token, VARIABLE) &&
      token.text !== before.text &&
      isUsed(token.text) &&
      !isA(next, '=', '≠', '∈', '∉')
    ) {
      if (!isA(before, ',')) result.push(after(before, ','));
      isBinding = true;
    } else if (wasBinding && token.type === ',') {
      isBinding = isWord(next, VARIABLE) && !isA(row[i + 2], '=', '≠', '∈', '∉');
      if (
        !isBinding &&
        !isA(row[i + 2], ...'.,') &&
        !isA(next, 'variable') &&
        !(isWord(next, /^[a-z]$/) && !touch(next, row[i + 2]))
      ) {
        result.push(over(token, '.'));
        continue;
      }
    } else if (isA(before, '(') && isWord(token, VARIABLE) && isA(next, ')') && isUsed(token.text)) {
      const opensFormula = !isA(row[i - 2], 'word', 'quoted', 'prefixed', 'iri', '⁻', '}') || row[i - 2].text === 'v';
      const isPrefix = !isA(row[i - 2], ')') || isA(result.at(-4), '∀', '∃');
      if (opensFormula && isPrefix && isA(row[i + 2], '(', '[', '{', '¬', '-', 'word', '∀', '∃'))
        result.push(over(before, '∀'));
    }
    result.push(token);
  }
  return result;
}

const boundIn = (row: Row): Set<string> =>
  new Set(
    row
      .filter(
        (token, i) =>
          isWord(token, VARIABLE) &&
          (isQuantifier(row[i - 1]) ||
            (isA(row[i - 1], ',') && (isQuantifier(row[i - 3]) || isQuantifier(row[i - 5])))),
      )
      .map(({ text }) => text),
  );

/** Whether a word stands where no formula could: as an argument, or on either side of `:`, `∈` or `=`. */
function isInTerm(row: Row, i: number, bound: ReadonlySet<string>): boolean {
  const open = isA(row[i - 1], ',') ? i - 3 : i - 1;
  const isPredicate =
    endsOperand(row[open - 1]) &&
    isName(row[open - 1]) &&
    !bound.has(row[open - 1].text) &&
    !isWord(row[open - 1], /^v$/);
  return (
    (isA(row[open], '(') && isPredicate && isA(row[i + 1], ')', ',')) ||
    isA(row[i + 1], ...':∈∉=≠') ||
    (isA(row[i - 1], ...':∈∉=≠') && !bound.has(row[i - 2]?.text))
  );
}

/** A PDF spaces its italic letters: `F x` and `R a b`. */
export function closedUp(row: Row): Row {
  const result: Token[] = [];
  for (const [i, token] of row.entries()) {
    const last = result.at(-1);
    const isArgument =
      isWord(token, /^(?!v$|or$|in$)[a-z]{1,2}$/) && !(isA(row[i + 1], '(') && touch(token, row[i + 1]));
    const follows =
      last && isWord(last, /^[A-Z]\d?[a-z]?$/) && token.start === last.end + 1 && !isQuantifier(result.at(-2));
    if (last && isArgument && follows)
      result[result.length - 1] = { ...last, text: last.text + token.text, end: token.end };
    else result.push(token);
  }
  return result;
}

/** The first word such as `Fx` that only makes sense as an atom about a bound variable. */
export function firstJuxtaposed(row: Row): Token | undefined {
  const bound = boundIn(row);
  const isArgument = (variable: string): boolean =>
    row.some(
      (token, i) =>
        token.text === variable &&
        isA(row[i - 1], '(', ',', '⟨') &&
        isA(row[i + 1], ')', ',', '⟩') &&
        !isQuantifier(row[i - 3]),
    );
  return row.find((token, i) => {
    const args =
      token.type === 'word' && !isA(row[i + 1], '(') && !isInTerm(row, i, bound)
        ? lettersOf(token.text)?.slice(1)
        : undefined;
    return (
      args &&
      (args.every((each) => bound.has(each)) ||
        (args.length < 4 && args.some((each) => bound.has(each) && !isArgument(each))))
    );
  });
}

/** Gives brackets to each word of the form `Rab` that `isAtom` allows, and to each that has a bound variable in it. */
export function withBrackets(row: Row, isAtom: (word: string, letters: readonly string[]) => boolean): Row {
  const bound = boundIn(row);
  return row.flatMap((token, i) => {
    const letters = token.type === 'word' ? lettersOf(token.text) : undefined;
    if (!letters || isInTerm(row, i, bound)) return token;
    const [predicate, ...args] = cut(token, letters);
    const list = args.flatMap((arg, n) => (n > 0 ? [after(args[n - 1], ','), arg] : arg));
    if (isA(row[i + 1], '(') && touch(token, row[i + 1])) {
      // In Pf(x), f is a function, which the grammar will refuse by name.
      const isFunction = /^[A-Z][a-z]?[fgh]$/.test(token.text) && isAtom(token.text, letters);
      return isFunction ? [predicate, after(predicate, '('), ...list] : token;
    }
    const isOne = args.some(({ text }) => bound.has(text)) ? args.length < 4 : isAtom(token.text, letters);
    return isOne ? [predicate, after(predicate, '('), ...list, after(token, ')')] : token;
  });
}
