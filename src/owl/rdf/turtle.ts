import { Lexer, Parser, type ParserOptions } from 'n3';
import { grouped } from '../../logic/counting.ts';
import { LIMITS } from '../../logic/limits.ts';
import type { OntologyDocument } from '../document.ts';
import { excerpt, type ReadError, type SourceText, type Span } from '../source.ts';
import { assumedBase, warnOfAssumedBase } from './base.ts';
import { Graph } from './graph.ts';
import { mapGraph } from './mapping.ts';
import { addQuad, type RdfQuad } from './quads.ts';

/** What n3 tells of a token. `start` and `end` count from the beginning of `line` and `endLine`. */
interface Token {
  type: string;
  readonly value: string;
  readonly line: number;
  readonly endLine?: number;
  readonly start: number;
  readonly end: number;
}

interface ParseError extends Error {
  readonly context?: { readonly token?: Token; readonly line: number };
}

type TokenCallback = (error: ParseError | null, token: Token) => void;

const SUFFIXES = new Set(['type', 'typeIRI', 'langcode', 'dircode']);
const PUNCTUATION = new Set(['.', ',', ';', 'eof']);

/** Reads Turtle, of which N-Triples is a part. A triple's place is that of its object. */
export function read(document: OntologyDocument): void {
  mapGraph(parse(document), document);
}

export function parse(document: OntologyDocument): Graph {
  const { source } = document;
  const graph = new Graph();
  const base = assumedBase(/^[ \t]*@?prefix\s+:\s*<([^<>]*)>/im.exec(source.text)?.[1], document);
  const brackets: number[] = [];
  let object: Span = { start: 0, end: 0 };
  let latest = object;
  let hasBase = false;
  const onToken = (token: Token): void => {
    // A triple is known only at the token after its object.
    object = latest;
    if (token.type === '.' && brackets.length > 0) forgiveFullStop(token, document);
    if (PUNCTUATION.has(token.type)) return;
    const span = spanOf(token, source);
    if ((token.type === '[' || token.type === '(') && brackets.push(span.start) > LIMITS.markupNesting)
      throw source.error(
        `This is nested deeper than the limit of ${grouped(LIMITS.markupNesting)} levels.`,
        span.start,
      );
    const isClosing = token.type === ']' || token.type === ')';
    const start = isClosing ? brackets.pop() : SUFFIXES.has(token.type) ? object.start : undefined;
    latest = { start: start ?? span.start, end: span.end };
    hasBase ||= /^@?base$/i.test(token.type);
    if (!hasBase && token.type === 'IRI' && token.value !== '' && !token.value.includes(':')) {
      warnOfAssumedBase(base, span, document);
    }
    document.reached(span.end);
  };
  const options = { format: 'text/turtle', baseIRI: base, lexer: watchedLexer(onToken) };
  const onQuad = (error: ParseError | null, quad: RdfQuad | null): void => {
    if (error) throw explain(error, source);
    if (quad) addQuad(graph, quad, object, document);
  };
  new Parser(options as ParserOptions).parse(source.text, onQuad, (prefix, iri) =>
    document.prefixes.set(prefix, iri.value),
  );
  return graph;
}

/**
 * Shows each token before the parser gets it. n3 would put off reading a string until later, so it gets the text as a
 * stream of one piece, which it reads at once. An exception then ends the reading.
 */
function watchedLexer(onToken: (token: Token) => void): object {
  const tokenize = (text: string, parse: TokenCallback): void => {
    const listeners = new Map<string, (text?: string) => void>();
    const stream = { on: (event: string, listener: () => void) => listeners.set(event, listener) };
    // The published types of n3 want a whole event emitter, and leave out where a token stands in its line.
    const lexer = new Lexer({ n3: false }) as unknown as { tokenize(input: object, callback: TokenCallback): void };
    lexer.tokenize(stream, (error, token) => {
      if (!error) onToken(token);
      parse(error, token);
    });
    listeners.get('data')?.(text);
    listeners.get('end')?.();
  };
  return { tokenize };
}

/** Turtle has no full stop before `]`, but the OWL 2 Primer writes one, and files that copy from it do too. */
function forgiveFullStop(token: Token, document: OntologyDocument): void {
  const span = spanOf(token, document.source);
  if (!/^\s*]/.test(document.source.text.slice(span.end, span.end + 200))) return;
  token.type = ';';
  document.warn('Turtle has no "." before "]"; it was passed over.', span);
}

function spanOf({ line, endLine = line, start, end }: Token, source: SourceText): Span {
  const from = source.startOfLine(line) + start;
  return { start: from, end: Math.max(from, source.startOfLine(endLine) + end) };
}

function explain({ message, context }: ParseError, source: SourceText): ReadError {
  const line = source.startOfLine(context?.line ?? 1);
  const unexpected = /^Unexpected "(.+)"/s.exec(message)?.[1];
  const start = context?.token
    ? spanOf(context.token, source).start
    : Math.max(line, source.text.indexOf(unexpected ?? '', line));
  const cause =
    context?.token?.type === 'eof' ? 'the file ends inside a statement' : message.replace(/ on line \d+\.$/, '');
  return source.error(
    `This is not valid Turtle: ${excerpt(cause[0].toLowerCase() + cause.slice(1), 200)}.`,
    Math.min(start, source.text.length),
  );
}
