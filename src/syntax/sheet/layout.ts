/**
 * Finds the passages of a sheet that hold formulae, among its headings, instructions, numbers and sets.
 * Invariant: whatever has a logical symbol in it is in a passage, names a set, or gets a warning.
 */
import { type Span, type Warn, writing } from '../expression.ts';
import type { Token } from '../lexer.ts';
import { consistencyQuestionsIn, isWhole, questionIn } from './instructions.ts';
import { apartAtLabels, continued, isNote, isTagged, linesOf, unlabelled, withoutPoints } from './lines.ts';
import { isBareNumber, withoutPageNumbers } from './page-numbers.ts';
import {
  announced,
  asksOfEach,
  formulaIn,
  hasLogic,
  headingOf,
  isEnglishWord,
  looksAsserted,
  type Mood,
  moodOf,
  soundsEnglish,
  withSymbols,
} from './prose.ts';
import { expressionOf, findOutside, isA, isWord, over, type Row, spanOf, touch } from './rows.ts';
import { definitionIn, isUsualSetName, setName, setTermAt } from './sets.ts';

export interface Passage {
  readonly row: Row;
  /** A `note` is a declaration or the like. A `test` is something whose satisfiability is asked about. */
  kind: 'note' | 'statements' | 'question' | 'test';
  /** It has a number or braces around it, so it is not plain text. */
  readonly isListed: boolean;
  /** The named set whose braces it stands in. */
  readonly set?: string;
}

const SIGNATURE: Readonly<Record<string, string>> = { NC: 'concept', NR: 'role', NI: 'individual', NO: 'individual' };

export class Layout {
  readonly passages: Passage[] = [];
  /** Each named set, and the other sets that it takes in. */
  readonly sets = new Map<string, readonly string[]>();
  /** Each `T = …`, with the other sets that it takes in. */
  readonly definitions: (Span & { readonly name: string; readonly names: readonly string[] })[] = [];
  /** The lines that begin an exercise or another section. */
  readonly headings: Row[] = [];
  /** The tokens outside the passages. */
  readonly words: Row;
  private expected: 'statements' | 'questions' = 'statements';
  /** The prose since the last passage. */
  private prose: Row[] = [];
  /** The passages that were taken for questions on the word of the prose above them. */
  private presumed: { readonly prose: Row; readonly passages: Passage[] }[] = [];
  private readonly sentences: Row[] = [];
  /** The instructions without a formula, each with the number of passages before it. */
  private readonly instructions: { readonly row: Row; readonly from: number }[] = [];

  private readonly counts = new Map<string, number>();
  /** The names before `= {`, which `K = (T, A)` may use before they are defined. */
  private readonly braced = new Set<string>();
  private isMarkedUp = false;

  constructor(
    private readonly text: string,
    tokens: Row,
    private readonly warn: Warn,
  ) {
    for (const { type, text: word } of tokens)
      if (type === 'word') this.counts.set(word, (this.counts.get(word) ?? 0) + 1);
    for (const [i, token] of tokens.entries())
      if (isA(token, 'word') && isA(tokens[i + 1], '=', '≐') && isA(tokens[i + 2], '{'))
        this.braced.add(setName(token));
    const isHeading = (line: Row): boolean => headingOf(line, this.isUsed)?.kind === 'section';
    const kept = withoutPageNumbers(text, linesOf(tokens).flatMap(apartAtLabels), isHeading);
    const lines = kept.map(withoutPoints).filter((line) => line.length > 0);
    const tagged = lines.filter(isTagged);
    const hasTags = tagged.some((line) => unlabelled(line) !== line);
    for (let i = 0; i < lines.length; ) {
      const line = hasTags && isTagged(lines[i]) && !this.isUsed(lines[i][0].text) ? lines[i].slice(2) : lines[i];
      i = this.line(line, line !== lines[i], lines, i);
    }
    this.finish();
    const inPassages = new Set(this.passages.flatMap(({ row }) => row.map(({ start }) => start)));
    this.words = kept.flat().filter(({ start }) => !inPassages.has(start));
  }

  private readonly isUsed = (word: string): boolean => (this.counts.get(word) ?? 0) > 1;

  private readonly isSet = (name: string): boolean => this.sets.has(name) || this.braced.has(name);

  /** A set that the text defines, or one that it may take for granted. */
  readonly mayBeSet = (name: Token): boolean => this.isSet(setName(name)) || isUsualSetName(name);

  /** Returns the index of the next line to read. */
  private line(whole: Row, isTag: boolean, lines: readonly Row[], i: number): number {
    if (isNote(whole)) {
      const row = [...whole];
      let next = i + 1;
      while (isA(row.at(-1), ',') && next < lines.length) row.push(...lines[next++]);
      this.passages.push({ row, kind: 'note', isListed: false });
      return next;
    }
    if (isA(whole[0], 'rule') && whole.length === 1) {
      // The line that is drawn under the premises of an argument.
      const isAboveConclusion = i + 2 === lines.length && this.passages.length > 0 && this.prose.length === 0;
      if (isAboveConclusion) this.expect('questions', whole);
      return i + 1;
    }
    if (isBareNumber(this.textOf(whole))) {
      this.sentences.push(whole);
      return i + 1;
    }
    // An example's meaning in words.
    if (whole.length === 1 && whole[0].type === 'string' && whole[0].text.split(' ').length > 2) return i + 1;
    const isConclusion =
      isWord(whole[0], /^C$/) &&
      isA(whole[1], '.', ')') &&
      !lines.some(([first, second]) => isWord(first, /^B$/) && second?.type === whole[1].type);
    let row = unlabelled(whole);
    if (isConclusion && row !== whole) row = [over(whole[0], '⊨', '∴'), ...row];
    const heading = headingOf(row, this.isUsed);
    const isListed = isTag || row !== whole || heading !== undefined;
    this.isMarkedUp ||= isListed;
    const before = this.expected;
    if (heading) {
      if (heading.kind === 'section') this.headings.push(row);
      [this.expected, this.prose] = [heading.kind === 'questions' ? 'questions' : 'statements', []];
      if (heading.kind === 'section' || heading.rest.length === 0) this.confirmPresumed();
      row = unlabelled(heading.rest);
    }
    if (row.length === 0 || this.isProse(row, heading?.kind === 'section')) return i + 1;
    const stops = (line: Row): boolean =>
      isWord(line[0], /^(?:and|or)$/) &&
      (line.length === 1 || soundsEnglish(line) || definitionIn(line, this.isSet) > 0);
    const [joined, next] = continued(row, lines, i, stops);
    if (next === lines.length && next > i + 1) this.warnOfArrow(lines[next - 1][0]);
    this.content(joined, isListed);
    if (heading?.kind === 'questions') this.expected = before;
    return next;
  }

  /** A last line `⇒ q` goes on from the line before, but is also a way to write a conclusion. */
  private warnOfArrow(first: Token): void {
    if (/^(?:=+>|[⇒⟹])$/.test(first.text))
      this.warn(
        `This ${first.text} is read as → after the line before. If a conclusion follows it, write ∴`,
        first,
        writing('∴', first),
      );
  }

  /** Takes a row without formulae for prose, if it is. */
  private isProse(row: Row, isTitle: boolean): boolean {
    if (hasLogic(withSymbols(row)) && (hasLogic(row) || moodOf(row) === 'asks')) return false;
    const mood = moodOf(row);
    if (mood === 'concludes' || (mood === 'asks' && formulaIn(withSymbols(row)))) return false;
    const last = this.prose.at(-1)?.at(-1);
    const words = row.filter((token) => token.type === 'word');
    const isReadable =
      expressionOf(row.filter((token, i) => i + 1 < row.length || !isA(token, ',', '.', ';', '?'))) !== undefined;
    const endsSentence =
      last !== undefined &&
      !isA(last, '.', ':', '?') &&
      /^\p{Ll}{2}/u.test(row[0].text) &&
      isA(row.at(-1), '.', ':', '?') &&
      !looksAsserted(row);
    const isEvident =
      (isTitle && !(looksAsserted(row) && isReadable)) ||
      (endsSentence && (words.length === 1 || !isReadable)) ||
      (mood !== undefined && !isReadable) ||
      (isA(row.at(-1), ':') &&
        (row.length > 2 || (touch(row[0], row[1]) && !this.isUsed(row[0].text) && /^\p{Lu}/u.test(row[0].text)))) ||
      (isWord(row[0], /^and$/) && (row.length === 1 || soundsEnglish(row)));
    const isFrontMatter =
      this.passages.length === 0 &&
      this.sets.size === 0 &&
      row.length > 1 &&
      !words.some(({ text }) => this.isUsed(text) && text.length < 3 && /\p{Lu}/u.test(text));
    const isSentence =
      !isReadable &&
      words.length > 0 &&
      (isFrontMatter ? !isWord(row[0], /^\p{Ll}/u) || soundsEnglish(row) : soundsEnglish(row) && !looksAsserted(row));
    if (!isEvident && !isSentence) return false;
    if (!isEvident) this.sentences.push(row);
    else if (mood === 'asks' || mood === 'remarks') this.instructions.push({ row, from: this.passages.length });
    this.isMarkedUp ||= isEvident;
    this.prose.push(row);
    return true;
  }

  private content(row: Row, isListed: boolean): void {
    const stop = findOutside(
      row,
      (token, i) =>
        isA(token, '.', '?') &&
        !touch(token, row[i + 1]) &&
        isWord(row[i + 1], /^\p{Lu}/u) &&
        moodOf(row.slice(i + 1)) !== undefined,
    );
    const equals = definitionIn(row, this.isSet);
    const brace = row.findIndex((token) => token.type === '{');
    const unnamed =
      brace >= 0 && !hasLogic(row.slice(0, brace)) && (brace === 0 || !looksAsserted(row.slice(0, 3)))
        ? setTermAt(row, brace, () => false)
        : undefined;
    const sort =
      isA(row[1], '=', '≐') && isA(row[2], '{') && isA(row[0], 'word') ? SIGNATURE[setName(row[0])] : undefined;
    if (stop > 0) {
      this.remainder(row.slice(0, stop + 1), isListed);
      this.remainder(row.slice(stop + 1), isListed);
    } else if (sort && row.some((token) => token.type === '}')) {
      const end = row.findIndex((token) => token.type === '}');
      this.passages.push({ row: [over(row[0], 'word', sort), ...row.slice(3, end)], kind: 'note', isListed });
      this.remainder(row.slice(end + 1), isListed);
    } else if (equals > 0) this.define(row, equals + 1, setName(row[equals - 1]));
    else if (unnamed && !row.slice(unnamed.end).some((token) => isA(token, ...'⊨⊭⊑≡⊓⊔'))) {
      const words = row.slice(0, brace);
      if (moodOf(words) === 'asks') this.instructions.push({ row: words, from: this.passages.length });
      this.define(row, brace);
    } else this.sentence(row, isListed);
  }

  private define(row: Row, start: number, name?: string): void {
    const { names = [], bodies = [], end = 0 } = setTermAt(row, start, this.isSet) ?? {};
    const since = this.headings.at(-1)?.[0].start ?? 0;
    const isNamesake = (other: Span & { readonly name: string }): boolean =>
      other.start >= since && other.name[0] === name?.[0];
    const namesake = names.length === 0 && this.definitions.find(isNamesake)?.name;
    if (namesake) {
      const advice = namesake === name ? 'Give each a name of its own' : `To ask about one alone, write ${name} ⊨ …`;
      this.warn(
        `${namesake === name ? `The sets called ${name}` : `${namesake} and ${name}`} are read as one knowledge base. ${advice}`,
        row[start - 2],
      );
    }
    if (name) {
      this.sets.set(name, names);
      this.definitions.push({ ...spanOf(row.slice(start - 2)), name, names });
    }
    for (const body of bodies)
      if (body.length > 0) this.passages.push({ row: body, kind: 'statements', isListed: true, set: name });
    [this.isMarkedUp, this.prose, this.expected] = [true, [], 'statements'];
    this.remainder(row.slice(end), true);
  }

  /** What is left of a line after a set or a sentence. */
  private remainder(rest: Row, isListed: boolean): void {
    const start = rest.findIndex((token) => !isA(token, ',', '.', ';', 'newline') && !isWord(token, /^and$/));
    if (start < 0) return;
    const row = unlabelled(rest.slice(start));
    if (hasLogic(row) || looksAsserted(row) || (moodOf(row) === 'asks' && formulaIn(withSymbols(row))))
      this.content(row, isListed);
    else if (row.length > 0) this.prose.push(row);
  }

  private sentence(row: Row, isListed: boolean): void {
    const mood = expressionOf(row) ? undefined : moodOf(row);
    const colon = row.findIndex((token) => token.type === ':');
    const gloss = row.slice(0, Math.max(colon, 0));
    // "Every cat is an animal: Cat ⊑ Animal"
    if (
      !mood &&
      gloss.length > 3 &&
      soundsEnglish(gloss) &&
      !hasLogic(gloss) &&
      !expressionOf(gloss) &&
      hasLogic(row.slice(colon))
    )
      this.add(row.slice(colon + 1), true);
    else if (!mood) this.add(row, isListed);
    else if (mood === 'concludes')
      this.add([over(row[0], '⊨', '∴'), ...row.slice(isA(row[1], ',', ':') ? 2 : 1)], true);
    else this.instruction(row, mood);
  }

  private instruction(row: Row, mood: Mood): void {
    const words = this.textOf(row);
    const asks = mood === 'asks' || (mood === 'remarks' && /\bwhether\b/.test(words));
    const asked = asks ? questionIn(row, this.mayBeSet) : undefined;
    if (asked && (asked.isTest || /\b(?:that|whether|if|is|does|prove|show)\b/i.test(words))) {
      const { formula, respect, isTest } = asked;
      const hasTurnstile = formula.some((token) => isA(token, '⊨', '⊭'));
      // Without a turnstile, a concept would be tested for satisfiability though its validity was asked.
      const left = hasTurnstile || (isTest && !respect) ? [] : [...(respect ? [respect] : []), over(formula[0], '⊨')];
      this.passages.push({ row: [...left, ...formula], kind: isTest ? 'test' : 'question', isListed: true });
    } else if (mood === 'states') {
      this.expected = 'statements';
      this.prose = [];
      const { formula = [], tail = [] } = formulaIn(withSymbols(row)) ?? {};
      this.add(formula.length > 1 && isWhole(formula, tail) ? formula : row, true);
    } else {
      this.warnOfRemark(row);
      this.prose.push(row);
    }
    this.isMarkedUp = true;
  }

  private warnOfRemark(row: Row): void {
    const words = excerpt(this.textOf(row));
    this.warn(`This is read as a remark, and not as a statement or a question: ${words}`, spanOf(row));
  }

  private add(row: Row, isListed: boolean): void {
    const last = this.prose.at(-1);
    const expected = last && announced(this.prose.map((each) => this.textOf(each)).join(' '));
    if (expected) this.expect(expected, last);
    this.prose = [];
    const isAsked =
      isA(row.at(-1), '?') ||
      row.some(
        (token, i) =>
          isA(token, '⊨', '⊭') || (isA(token, '⊑', '≡') && touch(token, row[i + 1]) && isWord(row[i + 1], /^_./u)),
      );
    // The lines above a conclusion are its premises, whatever the prose seemed to say.
    if (isA(row[0], '⊨') && row[0].text.endsWith('∴'))
      for (const passage of this.presumed.pop()?.passages ?? []) passage.kind = 'statements';
    const passage: Passage = {
      row,
      kind: isAsked || this.expected === 'questions' ? 'question' : 'statements',
      isListed,
    };
    if (!isAsked && this.expected === 'questions') this.presumed.at(-1)?.passages.push(passage);
    this.isMarkedUp ||= isAsked;
    this.passages.push(passage);
  }

  private expect(expected: 'statements' | 'questions', prose: Row): void {
    this.confirmPresumed();
    this.expected = expected;
    if (expected === 'questions') this.presumed = [{ prose, passages: [] }];
  }

  private confirmPresumed(): void {
    for (const { prose, passages } of this.presumed)
      if (passages.length > 0)
        this.warn(
          `What follows "${excerpt(this.textOf(prose))}" is read as ${passages.length > 1 ? 'questions' : 'a question'}, and is not assumed`,
          spanOf(prose),
        );
    this.presumed = [];
  }

  private finish(): void {
    this.confirmPresumed();
    for (const row of this.sentences) {
      const { start, end } = spanOf(row);
      const comment = { title: 'Make it a comment', edits: [{ start, end: start, text: '# ' }] };
      // In a text with nothing else of a sheet about it, the grammar is left to refuse a sentence.
      if (this.isMarkedUp)
        this.warn(`This is read as prose, and not as a statement: ${excerpt(this.textOf(row))}`, { start, end }, [
          comment,
        ]);
      else this.passages.push({ row, kind: 'note', isListed: false });
    }
    this.warnOfUnanswered();
    const states = ([{ start }]: Row, i: number): boolean =>
      this.passages.some(
        ({ kind, row }) =>
          kind === 'statements' &&
          row[0].start >= start &&
          row[0].start < (this.headings[i + 1]?.[0].start ?? Infinity),
      );
    const second = this.headings.filter(states)[1];
    if (second)
      this.warn(
        'Each question is asked of its own exercise. For anything else, the statements of all exercises are one knowledge base',
        spanOf(second),
      );
  }

  /** "Does A subsume B?" has no formula, and yet is a question that gets no answer. */
  private warnOfUnanswered(): void {
    const names = new Set(this.passages.flatMap(({ row }) => row.map(({ text }) => text)));
    const hasQuestions = this.passages.some(({ kind }) => kind === 'question' || kind === 'test');
    for (const { row, from } of this.instructions) {
      const words = this.textOf(row);
      const isName = (token: Token): boolean =>
        isA(token, 'word') && names.has(token.text) && !isEnglishWord(token) && !this.isSet(setName(token));
      if (asksOfEach(words) && this.passages.slice(from).filter(({ kind }) => kind === 'statements').length > 1)
        this.warn('What follows is read as one knowledge base. Paste one item at a time to test each', spanOf(row));
      else if (consistencyQuestionsIn(row, this.mayBeSet).length > 0) continue;
      else if (
        moodOf(row) === 'asks' &&
        !/following|below|:$/.test(words) &&
        (row.slice(1).some(isName) || (hasQuestions && /consisten/i.test(words)))
      )
        this.warnOfRemark(row);
    }
  }

  textOf(row: Row): string {
    return row.length > 0 ? this.text.slice(row[0].start, row[row.length - 1].end) : '';
  }
}

const excerpt = (text: string): string => text.replace(/\s+/g, ' ').replace(/^(.{50}).+/u, '$1…');
