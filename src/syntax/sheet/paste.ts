import type { Diagnostic, Place } from '../../logic/knowledge-base.ts';
import type { Span, Warn } from '../expression.ts';
import type { Token, TokenSource } from '../lexer.ts';
import { Reader } from '../reader.ts';
import { linesOf } from './lines.ts';
import { after, depthsOf, type Row, sourceOf, spanOf } from './rows.ts';
import { scan } from './scan.ts';
import { typeset } from './typeset.ts';

const LONGEST_LINE = 3000;
const DEEPEST_LINE = 50;

/** A pasted text, typeset and cut into tokens. Spans are in the typeset text until they leave through this class. */
export class Paste {
  readonly text: string;
  readonly tokens: Row;
  private readonly inSource: (span: Span) => Span;
  private readonly reader: Reader;

  constructor(
    readonly source: string,
    isPrefix: (word: string) => boolean,
    readonly file?: string,
  ) {
    const { text, inSource, comments } = typeset(source);
    [this.text, this.inSource] = [text, inSource];
    this.tokens = scan(this.text, isPrefix);
    this.reader = new Reader(source, { file });
    const names = new Set(this.tokens.map((token) => token.text));
    for (const comment of comments) this.warnOfConclusion(comment, names, isPrefix);
  }

  /** Some logic books write `P ⊃ Q / P // Q` for an argument, where programmers see a comment. */
  private warnOfConclusion(comment: Span, names: ReadonlySet<string>, isPrefix: (word: string) => boolean): void {
    const written = this.source.slice(comment.start, comment.end);
    const [mark, sign] = /^(?:\/\/|%)\s*(∴|\\therefore)?\s*/.exec(written) as RegExpExecArray;
    if (!sign && written.startsWith('%')) return;
    const row = scan(typeset(written.slice(mark.length)).text, isPrefix);
    const isOfFormula = (token: Token): boolean =>
      token.type !== 'bad' &&
      (token.type !== 'word' || names.has(token.text) || /^(?:\p{L}\d?|[A-Z][a-z]{1,2})$/u.test(token.text));
    if (!row.some((token) => token.type === 'word') || !(sign || row.every(isOfFormula))) return;
    const edits = [{ start: comment.start, end: comment.start + mark.length, text: '\n∴ ' }];
    if (/(?:^|\n)[ \t]*$/.test(this.source.slice(Math.max(0, comment.start - 80), comment.start))) edits[0].text = '∴ ';
    this.reader.warn(
      `This is read as a comment: ${written.slice(0, 50).trim()}. If it is a conclusion, write ∴ before it`,
      comment,
      [{ title: 'Write ∴', edits }],
    );
  }

  /** Whether it could be a sheet. Some steps take quadratic time in the length of a line, and in its depth. */
  get isOfHumanSize(): boolean {
    return linesOf(this.tokens).every(
      (line) => line.length <= LONGEST_LINE && Math.max(...depthsOf(line)) <= DEEPEST_LINE,
    );
  }

  get warnings(): readonly Diagnostic[] {
    return this.reader.diagnostics;
  }

  readonly warn: Warn = (message, span, rewrites = []) => {
    const edit = (each: Span & { readonly text: string }): Span & { readonly text: string } => {
      // What is inserted goes before the character at its place.
      const { start, end } = this.inSource({ start: each.start, end: Math.max(each.end, each.start + 1) });
      return { start, end: each.start === each.end ? start : end, text: each.text };
    };
    this.reader.warn(
      message,
      this.inSource(span),
      rewrites.map(({ title, edits }) => ({ title, edits: edits.map(edit) })),
    );
  };

  placeOf(span: Span): Place {
    return this.reader.placeOf(this.inSource(span));
  }

  /** The tokens of some statements, for the plain reader. The `;` keeps one that stops short from taking in the next. */
  sourceOf(rows: readonly Row[]): TokenSource {
    const placed = (token: Token): Token => ({ ...token, ...this.inSource(token) });
    return sourceOf(
      rows.flatMap((row) => [...row, after(spanOf(row), ';'), after(spanOf(row), 'newline')].map(placed)),
    );
  }
}
