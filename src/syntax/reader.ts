import type { Diagnostic, Fix, KnowledgeBase, Place } from '../logic/knowledge-base.ts';
import { STANDARD_PREFIXES, WORD_TAIL } from '../logic/names.ts';
import type { Name } from '../logic/terms.ts';
import { Elaborator } from './elaborate.ts';
import { Mistake, type Rewrite, type Span, Unreadable, writing } from './expression.ts';
import { Grammar } from './grammar.ts';
import { Lexer, type Token, type TokenSource } from './lexer.ts';
import { Sorts } from './sorts.ts';
import { Tokens } from './tokens.ts';
import { NAMES } from './vocabulary.ts';

const PREFIX_LINE = new RegExp(
  String.raw`^[ \t\ufeff]*prefix[ \t]+([\p{L}_]${WORD_TAIL})?[ \t]*:[ \t]*<([^<>\n\r]*)>`,
  'gmu',
);
const MOST_DIAGNOSTICS = 200;

type Context = Pick<KnowledgeBase, 'prefixes'> & Partial<KnowledgeBase>;

export interface ReaderOptions {
  readonly file?: string;
  /** Lends its prefixes and the sorts of its names. */
  readonly context?: Context;
  /** In place of the text's own tokens. */
  readonly source?: TokenSource;
  /** A better mistake for a place where reading failed. */
  readonly advise?: (text: string, span: Span) => Mistake | undefined;
  /** What a token names, given the name that it spells. */
  readonly resolve?: (token: Token, spelled: Name) => Name;
}

/** A prefix holds throughout the text, and decides how `x:y` is cut into tokens. */
export function prefixesOf(text: string, context?: Context): Map<string, string> {
  const prefixes = new Map(context?.prefixes);
  if (!text.includes('prefix')) return prefixes;
  for (const [, prefix = '', iri] of text.matchAll(PREFIX_LINE)) prefixes.set(prefix, iri);
  return prefixes;
}

/** The stages that one text goes through, and what is found wrong on the way. */
export class Reader {
  readonly prefixes: Map<string, string>;
  readonly tokens: Tokens;
  readonly grammar: Grammar;
  readonly sorts: Sorts;
  readonly elaborator: Elaborator;
  readonly diagnostics: Diagnostic[] = [];
  private readonly lineStarts = [0];
  private readonly warned = new Set<string>();
  private readonly spareLexer: Lexer;
  private errors = 0;

  constructor(
    private readonly text: string,
    private readonly options: ReaderOptions = {},
  ) {
    const { context, source } = options;
    for (const lineEnd = /\r\n?|\n/g; lineEnd.test(text); ) this.lineStarts.push(lineEnd.lastIndex);
    this.prefixes = prefixesOf(text, context);
    const isPrefix = (word: string): boolean => this.prefixes.has(word) || STANDARD_PREFIXES.has(word);
    this.tokens = new Tokens(source ?? new Lexer(text, isPrefix), text);
    this.spareLexer = new Lexer(text, isPrefix);
    this.grammar = new Grammar(this.tokens, (token) => this.nameOf(token));
    const show = (span: Span): string => this.tokens.written(span);
    this.sorts = new Sorts((span) => `on line ${this.placeOf(span).line}`, show, context?.signature);
    this.elaborator = new Elaborator(this.sorts, show, this.warn);
  }

  get hasTooManyErrors(): boolean {
    return this.errors >= MOST_DIAGNOSTICS;
  }

  /** Runs one stage on one statement. A mistake is noted, and gives undefined. */
  attempt<Result>(stage: () => Result): Result | undefined {
    try {
      return stage();
    } catch (error) {
      if (!(error instanceof Mistake)) throw error;
      const { message, span, related, meant } =
        (error instanceof Unreadable && this.options.advise?.(this.text, error.span)) || error;
      if (!this.hasTooManyErrors) {
        const diagnostic = this.diagnostic(
          'error',
          message,
          span,
          meant.flatMap((text) => writing(text, span)),
        );
        this.diagnostics.push(related ? { ...diagnostic, related: this.placeOf(related) } : diagnostic);
      }
      this.errors++;
      return undefined;
    }
  }

  /** Each message is given once. */
  readonly warn = (message: string, span: Span, rewrites?: readonly Rewrite[]): void => {
    if (this.warned.has(message) || this.warned.size >= MOST_DIAGNOSTICS) return;
    this.warned.add(message);
    this.diagnostics.push(this.diagnostic('warning', message, span, rewrites));
  };

  diagnostic(
    severity: Diagnostic['severity'],
    message: string,
    span: Span,
    rewrites: readonly Rewrite[] = [],
  ): Diagnostic {
    const fixes = rewrites.map(
      ({ title, edits }): Fix => ({
        title,
        edits: edits.map((edit) => ({ place: this.placeOf(edit), text: edit.text })),
      }),
    );
    return { severity, message, place: this.placeOf(span), ...(fixes.length > 0 && { fixes }) };
  }

  placeOf({ start, end }: Span): Place {
    const { lineStarts } = this;
    const { file } = this.options;
    const line = this.lineOf(start);
    const endLine = end < (lineStarts[line] ?? Infinity) ? line : this.lineOf(end);
    const column = start - lineStarts[line - 1] + 1;
    const endColumn = end - lineStarts[endLine - 1] + 1;
    return file === undefined ? { line, column, endLine, endColumn } : { file, line, column, endLine, endColumn };
  }

  private lineOf(offset: number): number {
    let [low, high] = [0, this.lineStarts.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.lineStarts[middle] <= offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The name that a stretch of the text spells, if it is exactly one name. */
  nameAt(start: number, end: number): Name | undefined {
    this.spareLexer.at = start;
    const token = this.spareLexer.next();
    return NAMES.has(token.type) && token.start === start && token.end === end ? this.nameOf(token) : undefined;
  }

  private nameOf(token: Token): Name {
    const { type, text, extra = '' } = token;
    if (type === 'iri') return text;
    if (extra === '_') return `_:${text}`;
    const spelled = (this.prefixes.get(extra) ?? STANDARD_PREFIXES.get(extra) ?? '') + text;
    return this.options.resolve?.(token, spelled) ?? spelled;
  }
}
