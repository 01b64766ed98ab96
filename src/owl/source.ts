import type { Place } from '../logic/knowledge-base.ts';

/** A stretch of a file, as offsets into its text. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Why a file cannot be read at all. */
export class ReadError extends Error {
  constructor(
    message: string,
    readonly place: Place,
  ) {
    super(message);
  }
}

/** A large file has millions of lines, which in a typed array are no work for the garbage collector. */
function lineStartsOf(text: string): Int32Array {
  let starts = new Int32Array(16 + (text.length >> 5));
  let count = 1;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
    if (count === starts.length) {
      const full = starts;
      starts = new Int32Array(2 * count);
      starts.set(full);
    }
    starts[count++] = at + 1;
  }
  return starts.subarray(0, count);
}

/** A decoded file, which turns offsets into lines and columns. */
export class SourceText {
  private readonly lineStarts: Int32Array;
  private lastLine = 0;

  constructor(
    readonly name: string,
    readonly text: string,
  ) {
    this.lineStarts = lineStartsOf(text);
  }

  place(start: number, end: number = start + 1): Place {
    const first = this.lineOf(start);
    const last = this.lineOf(end);
    return {
      file: this.name,
      line: first + 1,
      column: start - this.lineStarts[first] + 1,
      endLine: last + 1,
      endColumn: end - this.lineStarts[last] + 1,
    };
  }

  spanOf({ line, column, endLine, endColumn }: Place): Span {
    return { start: this.startOfLine(line) + column - 1, end: this.startOfLine(endLine) + endColumn - 1 };
  }

  error(message: string, start: number, end?: number): ReadError {
    return new ReadError(message, this.place(start, end));
  }

  startOfLine(line: number): number {
    return this.lineStarts[line - 1] ?? this.text.length;
  }

  /** Readers move forward, so the last line and the one after it are tried before a search. */
  private lineOf(offset: number): number {
    const starts = this.lineStarts;
    let low = starts[this.lastLine] <= offset ? this.lastLine : 0;
    let high = low + 2 < starts.length && offset < starts[low + 2] ? low + 1 : starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    this.lastLine = low;
    return low;
  }
}

/** For messages: at most one short line. */
export function excerpt(text: string, length = 40): string {
  const [line] = text.slice(0, length).split('\n');
  return line.length < text.length ? `${line}…` : line;
}

/** `startsWith`, which engines do not inline. */
export function standsAt(text: string, start: number, word: string): boolean {
  if (start + word.length > text.length) return false;
  for (let i = 0; i < word.length; i++) if (text.charCodeAt(start + i) !== word.charCodeAt(i)) return false;
  return true;
}
