/**
 * The exercises of a sheet: their headings, parts and points, and the statements that each one's questions are about.
 * Those are its own, those above the first exercise, and those of an earlier one that it refers to.
 */
import type { Exercise } from '../../logic/knowledge-base.ts';
import { KEYWORDS } from '../../logic/names.ts';
import type { Span, Warn } from '../expression.ts';
import type { Token } from '../lexer.ts';
import type { Layout } from './layout.ts';
import { POINTS } from './lines.ts';
import { isA, isWord, type Row, spaced } from './rows.ts';
import { isUsualSetName, setName } from './sets.ts';

/** A statement of the knowledge base, where it is written and in which set's braces. */
interface Located {
  readonly index: number;
  readonly row: Row;
  readonly set?: string;
}

/** A question, and the sets that it names. */
interface Posed {
  readonly span: Span;
  readonly words: Row;
  readonly sets: readonly string[];
  readonly isClosed: boolean;
}

const WORD = 'exercise|ex|problem|task|example|question|aufgabe|übung';
const HEADING = new RegExp(String.raw`^\W*?(${WORD})\b\.?(?! *sheet) *(\d+(?:\.\d+)*[a-z]?\b)?`, 'i');
const TITLE = /^\W*?((?:(?:exercise|problem) +)?(?:sheet|homework|assignment|tutorial)\b.*)/i;

const REFERENCE = new RegExp(String.raw`\b(?:${WORD})s? (?:\. )?(\d+(?:\.\d+)*)`, 'gi');
const BACK_REFERENCE =
  /\b(?:above|again|(?:previous|preceding|last|same) (?:\w+ )?(?:exercise|problem|task|question|[tar]-?box|knowledge|kb|ontology|premises|axioms))/i;

interface Section extends Span {
  readonly heading: string;
  readonly number: string;
}

export const hasExercises = (layout: Layout): boolean =>
  layout.headings.filter((row) => HEADING.test(layout.textOf(row))).length > 1;

export class Exercises {
  readonly title: string | undefined;
  readonly list: readonly Exercise[];
  private readonly sections: Section[] = [];
  /** For each exercise, the statements in force. */
  private readonly scopes: Set<Located>[] = [];
  private readonly stated = new Map<number, Located[]>();
  /** For each name of a set, the exercises that define it, and the sets that it takes in there. */
  private readonly definitions = new Map<string, { readonly exercise: number; readonly names: readonly string[] }[]>();

  constructor(
    private readonly layout: Layout,
    statements: readonly Located[],
    questions: readonly Posed[],
    private readonly warn: Warn,
  ) {
    const headings = layout.headings.map((row) => ({ row, text: layout.textOf(row) }));
    const found = headings.filter(({ text }) => HEADING.test(text));
    for (const [i, { row, text }] of found.entries()) {
      const [, word, written = `${i + 1}`] = HEADING.exec(text) as RegExpExecArray;
      const number = this.sections.some((each) => each.number === written) ? `${written}.${i + 1}` : written;
      const end = found[i + 1]?.row[0].start ?? Infinity;
      this.sections.push({ heading: `${word} ${number}`, number, start: row[0].start, end });
    }
    this.title = headings.map(({ text }) => TITLE.exec(text)?.[1].trim()).find((text) => text);
    const posed = new Map<number, Posed[]>();
    for (const each of statements) append(this.stated, this.indexAt(each.row[0]), each);
    for (const each of questions) append(posed, this.indexAt(each.span), each);
    for (const each of layout.definitions)
      append(this.definitions, each.name, { exercise: this.indexAt(each), names: each.names });
    this.list = this.sections.map((section, i) => {
      this.scopes.push(this.scopeOf(i, posed.get(i) ?? []));
      const indices = (some: Iterable<Located>): number[] => Array.from(some, ({ index }) => index);
      const prose = this.proseIn(section);
      const firstPart = prose.findIndex((_, n) => isPart(prose, n));
      return {
        heading: section.heading,
        points: pointsIn(firstPart < 0 ? prose : prose.slice(0, firstPart)),
        statements: indices(this.scopes[i]).sort((a, b) => a - b),
        sets: new Map([...layout.sets.keys()].map((name) => [name, indices(this.membersOf(name, i))])),
      };
    });
  }

  /** -1 above the first exercise. */
  indexAt({ start }: Span): number {
    return this.sections.findLastIndex((section) => section.start <= start);
  }

  /** The letter of the part that a question stands in, and the points for that. */
  partAt(span: Span): { readonly part?: string; readonly points?: number } {
    const prose = this.proseIn(
      this.sections[this.indexAt(span)] ?? { start: 0, end: this.sections[0]?.start ?? Infinity },
    );
    const at = prose.findLastIndex((token, n) => token.start < span.start && isPart(prose, n));
    const next = prose.findIndex((_, n) => n > at && isPart(prose, n));
    return at < 0 ? {} : { part: prose[at].text, points: pointsIn(prose.slice(at, next < 0 ? undefined : next)) };
  }

  private proseIn({ start, end }: Span): Row {
    return this.layout.words.filter((token) => start <= token.start && token.start < end);
  }

  private statedIn(exercise: number): Located[] {
    return this.stated.get(exercise) ?? [];
  }

  /** Exercises often give one name to different sets. The last definition up to this exercise counts, or else the first. */
  private membersOf(name: string, exercise: number, seen: Set<string> = new Set()): Located[] {
    const all = this.definitions.get(name) ?? [];
    const owner = all.findLast((each, n) => each.exercise <= exercise || n === 0)?.exercise;
    if (owner === undefined || seen.has(`${owner} ${name}`)) return [];
    seen.add(`${owner} ${name}`);
    const parts = all.flatMap((each) => (each.exercise === owner ? each.names : []));
    return [
      ...this.statedIn(owner).filter(({ set }) => set === name),
      // In T = T ∪ {…}, the second T is an earlier exercise's.
      ...parts.flatMap((part) => this.membersOf(part, part === name ? owner - 1 : owner, seen)),
    ];
  }

  private scopeOf(i: number, questions: readonly Posed[]): Set<Located> {
    const { layout, sections } = this;
    const own = this.statedIn(i);
    const prose = this.proseIn(sections[i]);
    const words = spaced(prose.slice(2));
    // A is too often a concept or an article to be taken for the ABox.
    const named = prose.filter((token) => isA(token, 'word') && token.text !== 'A').map(setName);
    const cited = Array.from(words.matchAll(REFERENCE), ([, number]) =>
      sections.findIndex((each) => each.number === number),
    );
    const referred = [
      ...named.flatMap((name) => this.membersOf(name, i)).filter(({ row }) => this.indexAt(row[0]) <= i),
      ...cited.flatMap((other) => (other >= 0 && other < i ? [...this.scopes[other]] : [])),
    ];
    const scope = new Set([...this.statedIn(-1), ...own, ...referred]);
    const earlier = this.scopes.findLastIndex((_, other) => this.statedIn(other).length > 0);
    const unqualified = questions.filter(
      ({ sets, isClosed }) => !isClosed && !(sets.length > 0 && sets.every((name) => layout.sets.has(name))),
    );
    const others = [...(this.scopes[earlier] ?? [])].filter((each) => !scope.has(each));
    if (others.length === 0 || unqualified.length === 0 || cited.some((other) => other >= 0 && other < i)) return scope;

    const theirs = new Set(others.flatMap(({ row }) => row.filter(isPlainName).map(({ text }) => text)));
    const shared = unqualified.flatMap(({ words }) =>
      words.filter((token) => isPlainName(token) && theirs.has(token.text)),
    );
    // Every exercise has its A, r and p, but a name such as Vegan belongs to one story.
    const sharesWords = shared.some(({ text }) => /\p{L}{3}/u.test(text));
    const isBare = own.length + referred.length === 0;
    const namesEarlierSet = referred.some(({ row }) => this.indexAt(row[0]) < i);
    const refersBack = !namesEarlierSet && BACK_REFERENCE.test(words);
    const lacksSet =
      unqualified.some(({ sets }) => sets.length > 0) ||
      prose.some((token) => token.text !== 'A' && isUsualSetName(token));
    const goesOn = isBare ? sharesWords || lacksSet || refersBack : refersBack && !/\babove\b/.test(words);
    const [{ heading }, source, { span }] = [sections[i], sections[earlier].heading, unqualified[0]];
    if (goesOn) this.warn(`${heading} is read as going on from ${source}, whose statements are assumed`, span);
    else if (sharesWords || (isBare && shared.length > 0))
      this.warn(
        `${heading} is read without the statements of ${source}. To assume them, mention ${source} in its text`,
        span,
      );
    return goesOn ? new Set([...scope, ...others]) : scope;
  }
}

function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}

const isPlainName = (token: Token): boolean => isA(token, 'word') && !KEYWORDS.has(token.text);

/** The `a` of `(a)` or `a)`. */
const isPart = (prose: Row, i: number): boolean => isWord(prose[i], /^(?:[a-z]|[ivx]{2,4})$/) && isA(prose[i + 1], ')');

function pointsIn(prose: Row): number | undefined {
  const count = prose.find((token, i) => isA(token, 'number') && isWord(prose[i + 1], POINTS));
  return count && Number(count.text);
}
