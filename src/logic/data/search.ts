/** XPath's regular expressions, which are looked for inside a string, and remember what their groups matched. */
import { includes } from './characters.ts';
import { type Anchor, PatternError, parseSearch } from './pattern-syntax.ts';
import { ACCEPT, cached, type State, statesOf } from './states.ts';

/** States that one search through a string may visit. */
const MOST_WORK = 20_000_000;

/** The marks that a path through the automaton has passed, the latest first. */
interface Marks {
  readonly mark: number;
  readonly at: number;
  readonly earlier?: Marks;
}

interface Path {
  readonly state: number;
  readonly marks?: Marks;
}

export interface Match {
  readonly start: number;
  readonly end: number;
  /** Group 0 is the whole match. One that took no part is empty. */
  readonly group: (number: number) => string;
}

const HOLDS: Readonly<Record<Anchor, (text: string, at: number) => boolean>> = {
  start: (_, at) => at === 0,
  end: (text, at) => at === text.length,
  lineStart: (text, at) => at === 0 || (text[at - 1] === '\n' && at < text.length),
  lineEnd: (text, at) => text[at] === '\n' || (at === text.length && text[at - 1] !== '\n'),
};

function matchOf(text: string, marks: Marks | undefined): Match {
  const places = new Map<number, number>();
  for (let each = marks; each; each = each.earlier) if (!places.has(each.mark)) places.set(each.mark, each.at);
  const place = (mark: number): number => places.get(mark) ?? 0;
  return { start: place(0), end: place(1), group: (n) => text.slice(place(2 * n), place(2 * n + 1)) };
}

/** Pike's simulation of an automaton: all paths side by side, in order of preference, so it finds the match that backtracking would. */
export class Search {
  readonly groups: number;
  private readonly states: readonly State[];
  private readonly start: number;
  private work = 0;

  constructor(source: string, flags: string) {
    const { expression, groups } = parseSearch(source, flags);
    ({ states: this.states, start: this.start } = statesOf(expression));
    this.groups = groups;
  }

  occursIn(text: string): boolean {
    this.work = 0;
    return this.find(text, 0) !== undefined;
  }

  /** From left to right, without overlap. The expression must not match the empty string. */
  *matchesIn(text: string): Generator<Match> {
    this.work = 0;
    for (let match = this.find(text, 0); match; match = this.find(text, match.end)) {
      if (match.start === match.end) throw new PatternError('it matches between two characters');
      yield match;
    }
  }

  private find(text: string, from: number): Match | undefined {
    let paths: Path[] = [];
    let best: Path | undefined;
    for (let at = from; at <= text.length && (!best || paths.length > 0); ) {
      if (!best) paths.push({ state: this.start });
      const point = text.codePointAt(at) ?? -1;
      const waiting = this.closure(paths, text, at);
      paths = [];
      for (const path of waiting) {
        if (path.state === ACCEPT) {
          // The paths after this one are less preferred, and those before it may still do better.
          best = path;
          break;
        }
        const { set = [], next } = this.states[path.state];
        if (includes(set, point)) paths.push({ state: next[0], marks: path.marks });
      }
      at += point > 0xffff ? 2 : 1;
    }
    return best && matchOf(text, best.marks);
  }

  /** Takes each path on until it must read. Of those that meet in a state, the preferred one is kept. */
  private closure(paths: readonly Path[], text: string, at: number): Path[] {
    const waiting: Path[] = [];
    const seen = new Set<number>();
    const stack = paths.toReversed();
    for (let path = stack.pop(); path; path = stack.pop()) {
      if (++this.work > MOST_WORK) throw new PatternError('it takes too many steps on so long a string');
      if (seen.has(path.state)) continue;
      seen.add(path.state);
      const { set, next, anchor, mark } = this.states[path.state];
      if (set) waiting.push(path);
      else if (!anchor || HOLDS[anchor](text, at)) {
        const marks = mark === undefined ? path.marks : { mark, at, earlier: path.marks };
        for (let i = next.length - 1; i >= 0; i--) stack.push({ state: next[i], marks });
      }
    }
    return waiting;
  }
}

const cache = new Map<string, Search>();

/** Throws a `PatternError` that says what is wrong. */
export const searchOf = (source: string, flags: string): Search =>
  cached(cache, JSON.stringify([source, flags]), () => new Search(source, flags));
