/**
 * Brings the statements of one text into plain notation. Some symbols can be read only in the light of the whole
 * text, so it goes in rounds: symbols, atoms without brackets, and then what depends on how names are used.
 */
import type { Expression, Warn } from '../expression.ts';
import type { Token } from '../lexer.ts';
import { FOREIGN_WORDS } from '../lints.ts';
import { asCall, asFact, withoutManchester } from '../manchester-forms.ts';
import { leavesOf } from '../question.ts';
import { CALLS, RESTRICTIONS, SORT_WORDS } from '../vocabulary.ts';
import { closedUp, firstJuxtaposed, lettersOf, withBrackets, withPlainQuantifiers } from './juxtaposed.ts';
import { isPdfLetter } from './prose.ts';
import {
  bracketed,
  endsOperand,
  expressionOf,
  findOutside,
  isA,
  isName,
  isQuantifier,
  isWord,
  over,
  type Row,
  spell,
} from './rows.ts';
import { atGaps, statementsIn } from './separate.ts';
import { type Dialect, dialectOf, withDots, withPdfSymbols, withPlainSymbols } from './symbols.ts';
import { isOfDl, type SortsOf, Usage } from './usage.ts';

/** Tokens that hold any number of statements, or just one. `Notation` replaces `rows` by those statements. */
export interface Draft {
  rows: readonly Row[];
  readonly isListed: boolean;
  readonly isOne?: boolean;
}

const asEquivalence = (row: Row): Row => row.map((token) => (token.type === '≐' ? over(token, '≡') : token));

export class Notation {
  readonly usage: Usage;
  readonly isJuxtaposed: boolean;
  private readonly dialect: Dialect;
  private readonly counts = new Map<string, number>();

  constructor(
    private readonly drafts: readonly Draft[],
    private readonly sortsOf: SortsOf,
    private readonly declared: ReadonlySet<string>,
    private readonly warn: Warn,
  ) {
    this.usage = new Usage(sortsOf);
    this.each((row) => [withPlainQuantifiers(withoutManchester(row, (word) => this.isFixed(word)))]);
    const words = this.rows.flat().filter(({ type }) => type === 'word');
    for (const { text } of words) this.counts.set(text, (this.counts.get(text) ?? 0) + 1);
    this.dialect = this.dialectOfText(words);
    this.each((row, { isListed, isOne }) =>
      isOne ? [row] : statementsIn(row, isListed, dialectOf(row) ?? this.dialect),
    );
    this.readSymbols();
    this.isJuxtaposed = this.readJuxtaposed();
    this.each((row, { isOne }) => (isOne ? [row] : this.apart(row)));
    for (const row of this.rows) {
      const expression = expressionOf(asEquivalence(row));
      if (expression) this.usage.note(expression);
    }
    const isRole = (word: string): boolean => this.usage.is(word, 'role', 'datarole');
    this.each((row) => [this.withRelations(this.withCall(asFact(row, isRole) ?? row))]);
  }

  private get rows(): Row[] {
    return this.drafts.flatMap(({ rows }) => rows);
  }

  private each(rewrite: (row: Row, draft: Draft) => readonly Row[]): void {
    for (const draft of this.drafts) draft.rows = draft.rows.flatMap((row) => rewrite(row, draft));
  }

  /** Whether a word is a name for certain. */
  private isFixed(word: string): boolean {
    return this.declared.has(word) || this.sortsOf(word).length > 0;
  }

  private dialectOfText(words: Row): Dialect {
    const dialects = this.rows.map(dialectOf);
    if (dialects.includes('concepts')) return 'concepts';
    if (dialects.includes('formulae') || words.some(({ text }) => this.sortsOf(text).includes('proposition')))
      return 'formulae';
    // Of "A v B" and "p v q", only the second is a disjunction, unless a line is just a literal.
    const isLiteral = (row: Row): boolean =>
      isWord(
        row.find((token) => token.type !== '¬'),
        /./,
      ) && row.filter((token) => !isA(token, '¬', ',', '.')).length === 1;
    return this.rows.some(isLiteral) || words.some(({ text }) => /^[pq]\d?$/.test(text) && !this.isFixed(text))
      ? 'formulae'
      : 'concepts';
  }

  private readSymbols(): void {
    const guesses: Token[] = [];
    const isPdf = this.rows.some((row) => !expressionOf(row) && row.some((_, i) => isPdfLetter(row, i)));
    const isKnown = (word: string): boolean => this.isFixed(word) || (this.counts.get(word) ?? 0) > 1;
    this.each((row) => {
      const isFact =
        asFact(row, (word) => this.sortsOf(word).some((sort) => sort.endsWith('role'))) &&
        !this.sortsOf(row[0].text).includes('role');
      if (expressionOf(row) || isFact) return [row];
      const isOfFormulae =
        dialectOf(row) === 'formulae' &&
        (this.dialect === 'formulae' || !row.some((token) => token.type === '∧' && token.text === '&'));
      const dialect = isOfFormulae ? 'formulae' : dialectOf(row) === 'concepts' ? 'concepts' : this.dialect;
      const plain = withPlainSymbols(
        withPdfSymbols(row, dialect, isPdf, isKnown, (guess) => guesses.push(guess)),
        dialect,
      );
      return [dialect === 'concepts' || !expressionOf(plain) ? withDots(plain) : plain];
    });
    if (guesses.length === 0) return;
    const symbols = [...new Set(guesses.map(({ type }) => type))].join(' ');
    const edits = (forV?: string): { start: number; end: number; text: string }[] =>
      guesses.map(({ start, end, type }) => ({ start, end, text: forV && '⊑∨'.includes(type) ? forV : type }));
    const other = symbols === '⊑' ? '∨' : symbols === '∨' ? '⊑' : undefined;
    this.warn(
      other
        ? `The letter v is read as ${symbols}`
        : `Some letters are read as the symbols that a PDF gives them for: ${symbols}`,
      guesses[0],
      [
        { title: `Write ${symbols} throughout`, edits: edits() },
        ...(other ? [{ title: `Write ${other} throughout`, edits: edits(other) }] : []),
      ],
    );
  }

  private readJuxtaposed(): boolean {
    const mayBe = (row: Row): boolean => dialectOf(row) !== 'concepts';
    const spaced = (row: Row): Row => (expressionOf(row) ? row : closedUp(row));
    const isRestriction = (row: Row): boolean =>
      this.dialect === 'concepts' && row.some((token, i) => isQuantifier(token) && isA(row[i + 2], '.'));
    const equated = new Set(
      this.rows.flatMap((row) =>
        row
          .filter((token, i) => isWord(token, /^[a-z]$/) && (isA(row[i - 1], '=', '≠') || isA(row[i + 1], '=', '≠')))
          .map(({ text }) => text),
      ),
    );
    const ofEquated = (row: Row): Token | undefined =>
      this.dialect === 'formulae' || !this.rows.some((each) => dialectOf(each) === 'concepts')
        ? row.find(
            (token, i) =>
              isWord(token, /^[A-Z][a-z]{1,2}$/) &&
              !isA(row[i + 1], '(') &&
              [...token.text.slice(1)].every((letter) => equated.has(letter)),
          )
        : undefined;
    const first = this.rows
      .map((row) => (mayBe(row) && !isRestriction(row) ? (firstJuxtaposed(spaced(row)) ?? ofEquated(row)) : undefined))
      .find((token) => token && !this.isFixed(token.text));
    const isAtom = (word: string, [predicate, ...args]: readonly string[]): boolean => {
      if (this.isFixed(word)) return false;
      const sorts = this.sortsOf(predicate);
      // In Day and Sun, constants and unbound variables are mixed.
      const isWordLike = args.length > 2 || new Set(args.map((arg) => arg < 'u')).size > 1;
      return first ? !isWordLike : sorts.includes(args.length === 1 ? 'concept' : 'role') && args.length < 3;
    };
    const isFormula = (row: Row): boolean =>
      mayBe(row) &&
      (first !== undefined || !row.some((token) => isA(token, '≡', '≐', 'variable')) || dialectOf(row) === 'formulae');
    const hasAtom = (row: Row): boolean =>
      row.some(
        (token) => isWord(token, /./) && !!lettersOf(token.text) && isAtom(token.text, lettersOf(token.text) ?? []),
      );
    this.each((row) => [isFormula(row) && (first || hasAtom(row)) ? withBrackets(spaced(row), isAtom) : row]);
    if (first)
      this.warn(
        `${first.text} is read as ${spell(withBrackets([first], () => true))}, and likewise each capital with small letters after it`,
        first,
      );
    return first !== undefined;
  }

  private apart(row: Row): Row[] {
    const parts = atGaps(asEquivalence(row), dialectOf(row) ?? this.dialect);
    // The parts keep their ≐.
    const written = new Map(row.filter(({ type }) => type === '≐').map((token) => [token.start, token]));
    return parts.map((part) => part.map((token) => (token.type === '≡' && written.get(token.start)) || token));
  }

  /** `Trans(r)`, `(funct r)` and `Disjoint(A, B)`, where the arguments are no individuals. */
  private withCall(row: Row): Row {
    const isLisp = row.length > 3 && isA(row[0], '(') && isA(row.at(-1), ')') && isName(row[2]);
    const word = row[isLisp ? 1 : 0];
    const call =
      word.type === 'word' && !this.isFixed(word.text) ? FOREIGN_WORDS.get(word.text)?.split('(')[0] : undefined;
    const args = row.slice(2, -1);
    if (!call || !CALLS.has(call) || args.length === 0 || !(isLisp || (isA(row[1], '(') && isA(row.at(-1), ')'))))
      return row;
    return isLisp || args.some((arg) => isA(arg, '⁻') || this.usage.isTerm(arg.text)) ? asCall(call, row, args) : row;
  }

  /** `=`, `≐` and `≡` each stand for equality, for a definition or for ↔, by what they join. */
  private withRelations(row: Row): Row {
    const { usage } = this;
    const at = findOutside(row, (token, i) => isA(token, '≐', '=') && endsOperand(row[i - 1]));
    const [left, right] = [row.slice(0, Math.max(at, 0)), row.slice(at + 1)];
    const sides = at > 0 ? [expressionOf(left), expressionOf(right)] : [];
    const is = (use: 'individual' | 'proposition'): boolean =>
      sides.some((side) => side?.op === 'name' && usage.is(side.text, use));
    const put = (symbol: string): Row => [...left, over(row[at], symbol), ...right];
    const [first, second] = sides;
    if (first && second) {
      const isNamed = first.op === 'name' && /^[φϕψχθαβγFGH]\P{L}*$/u.test(first.text) && !is('individual');
      const isFormula =
        !isOfDl(second) &&
        second.op !== 'name' &&
        !leavesOf(second).some(({ op }) => op === '=') &&
        (dialectOf(right) ?? this.dialect) === 'formulae' &&
        !leavesOf(second).some(({ text }) => usage.isTerm(text));
      // φ = … gives a formula a name. If nothing uses the name, it is the formula that is stated.
      if (isNamed && isFormula)
        return (this.counts.get(first.text) ?? 0) > 1
          ? [...left, over(row[at], '↔'), ...bracketed(this.withBiconditionals(right))]
          : this.withBiconditionals(right);
      const isTerm = (side: Expression): boolean =>
        isOfDl(side) || (side.op === 'name' ? usage.isTerm(side.text) : '¬⊤⊥'.includes(side.op));
      const areTerms =
        sides.every(
          (side) => side && leavesOf(side).every(({ op }) => op !== 'atom' && op !== '=' && op !== 'variable'),
        ) &&
        (isTerm(first) || isTerm(second));
      if (areTerms && !is('individual')) return put('≡');
      const areSmall = [first, second].every(({ op, text }) => op === 'name' && /^\p{Ll}/u.test(text));
      if (row[at].type === '≐' && !is('proposition') && (is('individual') || areSmall)) return put('=');
    }
    return this.withBiconditionals(asEquivalence(row));
  }

  private withBiconditionals(row: Row): Row {
    const isAtom = (token: Token, i: number): boolean =>
      token.type === '(' &&
      isA(row[i - 1], 'word') &&
      endsOperand(row[i - 1]) &&
      !CALLS.has(row[i - 1].text) &&
      !SORT_WORDS.has(row[i - 1].text) &&
      isA(row[i + 2], ')', ',');
    const isOfFormulae =
      row.some(
        (token, i) =>
          isA(token, '→', '↔') ||
          isAtom(token, i) ||
          (token.type === 'word' && this.usage.is(token.text, 'proposition')),
      ) ||
      (this.dialect === 'formulae' && !row.some((token) => isName(token) && this.usage.isTerm(token.text)));
    return dialectOf(row) !== 'concepts' && isOfFormulae && !row.some((token) => isA(token, '{'))
      ? row.map((token) => (token.type === '≡' ? over(token, '↔') : token))
      : row;
  }

  /** Whether a statement is just a concept. Without a sign of that, `A ⊓ B` is a formula about propositions. */
  isConcept(row: Row, isListed: boolean): boolean {
    const expression = expressionOf(row);
    if (!expression || expression.op === 'name' || expression.op === 'oneOf') return false;
    const leaves = leavesOf(expression);
    if (!leaves.every(({ op }) => RESTRICTIONS.has(op) || ['name', '⊤', '⊥', 'oneOf'].includes(op))) return false;
    const isEvident = ({ op, text }: Expression): boolean =>
      op === 'name' ? this.usage.is(text, 'concept', 'term') : !'⊤⊥'.includes(op);
    return leaves.some(isEvident) || (isListed && isOfDl(expression));
  }
}
