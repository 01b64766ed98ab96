/**
 * Turns LaTeX, Markdown and the letters of a PDF into the characters that a reader would see.
 * Invariant: each character of the result knows the stretch of the source that it stands for, and those are in order.
 */
import { STYLED_LETTER } from '../../logic/names.ts';
import type { Span } from '../expression.ts';
import { ASIDES, BOX_MACRO, DEFINERS, FONTS, SECTIONS, SILENT, SWITCHES, SYMBOLS } from './latex.ts';

interface Typeset {
  readonly text: string;
  readonly inSource: (span: Span) => Span;
  /** What `%` and `//` have hidden, as spans of the source. */
  readonly comments: readonly Span[];
}

/** Quotes, IRIs and comments are the user's own text. */
const VERBATIM =
  /"(?:[^"\\\n\r]|\\.){0,9999}"|(?<![\p{L}\p{N})}'′])'(?:[^'\\\n\r]|\\.){1,9999}'|<[A-Za-z][\w+.-]*:[^<>\n\r]*>|https?:\/\/[^\s(){},]+|#.*|\/\\|\\\//uy;
const COMMENT = /(?:%|\/\/).*/y;
const INVISIBLE = /\*\*|`|[\u00ad\u2061-\u2064]|\\[-!()]/y;
const LINE_BREAK = /\\\\\*?(?:\[[^\]\n]{0,20}\])?|\\[[\]]|\$\$/y;
const DOTTED_EQUALS = /\\dot\s*(?:=|\{=\})|\\(?:stackrel|overset)\s*\{(?:[^{}]|\{[^{}]*\}){0,40}\}\s*(?:=|\{=\})/y;
const DOT_ABOVE = /\\dot(?=\s*\{?\s*\\(?:sqsubseteq|equiv))|\\(?:stackrel|overset)\s*\{(?:\.|\\cdot)\}/y;
const INVERSE_OR_PRIME = /\^\s*(?=\{?\s*(?:\\(?:text|mathrm)\{)?[-−–])|\^(?=\{?\s*(?:\\prime|\\[gl]eq?|[≥≤=]))/y;
const OPTION = /\s?\[[^\]\n]{0,200}\]/y;
const LONGEST_GROUP = 400;
/** Stand for a macro's arguments while its body is typeset. */
const PARAMETER = 0xe000;

class Typesetter {
  text = '';
  readonly starts: number[] = [];
  readonly ends: number[] = [];
  readonly comments: Span[] = [];
  private at = 0;
  /** Where a font command began whose first character is still to come. */
  private opened?: number;
  /** For each open brace, what its closing brace gives. */
  private readonly closers: string[] = [];
  private readonly isTex: boolean;
  private readonly isAligned: boolean;
  private readonly hasSetBraces: boolean;
  private readonly hasDollars: boolean;

  constructor(
    private readonly source: string,
    private readonly macros: Map<string, string> = new Map(),
    isInMacro = false,
  ) {
    this.isAligned = /\\begin\s*\{|\\\\/.test(source);
    this.isTex = isInMacro || this.isAligned || (/\$|\\[[(]|\\math|\\text/.test(source) && /\\[a-z]/.test(source));
    this.hasSetBraces = isInMacro || source.includes('\\{');
    // In P($x) the dollar marks a variable.
    this.hasDollars = this.isTex || (source.split('$').length % 2 === 1 && !/\w\(\$\w+[,)]/.test(source));
    while (this.at < source.length) this.step();
  }

  private step(): void {
    const { source, at: start } = this;
    const verbatim = this.match(VERBATIM);
    if (verbatim) for (let i = start; i < this.at; i++) this.emit(source[i], i, i + 1);
    else if (this.match(COMMENT)) this.comments.push({ start, end: this.at });
    else if (this.match(INVISIBLE)) return;
    else if (this.match(LINE_BREAK)) this.emit('\n', start);
    else if (this.match(DOTTED_EQUALS)) this.emit('≐', start);
    else if (this.match(DOT_ABOVE)) this.openFont(start, '');
    else if (this.match(INVERSE_OR_PRIME))
      this.openFont(start, /^\{?\s*(?:\\prime|\\[gl]e|[≥≤=])/.test(this.rest) ? '' : '^');
    else if (this.match(/\\[A-Za-z]+/y)) this.command(source.slice(start + 1, this.at), start);
    else if (this.match(/\\[,;: ]/y)) this.emit(' ', start);
    else if (this.match(/\\[{}_&]/y)) this.emit(source[start + 1], start);
    else this.character(String.fromCodePoint(source.codePointAt(start) as number), start);
  }

  private character(char: string, start: number): void {
    this.at += char.length;
    if (char === '{') this.closers.push(this.isMereGroup() ? '' : '}');
    if (char === '{' && this.closers.at(-1) === '') this.opened ??= start;
    else if (char === '}') this.emit(this.closers.pop() ?? '}', start);
    else if (char === '_' && this.rest.startsWith('{')) this.openFont(start, '_');
    // An exponent is no conjunction.
    else if (char === '^' && /^[{\\]/.test(this.rest) && this.isTex) this.emit('↑', start);
    else if (char === '$' && this.hasDollars) return;
    else if (char === '&' && this.isAligned) this.emit('  ', start);
    else if (char === '~' && this.isTex) this.emit(' ', start);
    else this.emit(STYLED_LETTER.test(char) ? char.normalize('NFKC') : char, start);
  }

  /** Whether the brace just passed only groups for TeX, where the braces of a set are `\{`. */
  private isMereGroup(): boolean {
    const inside = this.groupAt(this.at - 1);
    if (inside === undefined) return false;
    if (SWITCHES.has(/^\s*\\([a-z]+)/.exec(inside)?.[1] ?? '')) return true;
    if (!this.isTex) return false;
    const command = /^\s*\\([A-Za-z]+)\s*\d*\s*$/.exec(inside)?.[1];
    if (command ? !/^\p{L}$/u.test(SYMBOLS.get(command) ?? '') : /^[^\p{L}\p{N}]?$/u.test(inside)) return true;
    return this.hasSetBraces && !/\w,/.test(inside);
  }

  private command(name: string, start: number): void {
    const macro = this.macros.get(name);
    const symbol = SYMBOLS.get(name);
    if (DEFINERS.has(name)) this.define(start);
    else if (macro !== undefined) this.expand(macro, start);
    else if (name === 'begin' || name === 'end') {
      const environment = this.group() ?? '';
      this.match(OPTION);
      if (name === 'begin' && /^(?:array|tabular|alignat|minipage|multicols)/.test(environment)) this.group();
      const isExercise = name === 'begin' && /^(?:exercise|problem|task|aufgabe)/i.test(environment);
      this.emit(isExercise ? '\n§ Exercise\n' : '\n', start);
    } else if (FONTS.has(name) || SWITCHES.has(name)) {
      this.match(/[ \t]*/y);
      // In \forall x\mathsf{P}(x) the font is all that parts two names.
      this.openFont(start, /[\p{L}\p{N}]$/u.test(this.text.slice(-1)) && !this.rest.startsWith('{-') ? ' ' : '');
    } else if (SECTIONS.has(name)) {
      this.match(/\*/y);
      this.openFont(start, '\n§ ', '\n');
    } else if (ASIDES.has(name)) {
      this.match(/\*/y);
      while (this.match(OPTION) || this.group() !== undefined);
      this.emit('  ', start);
    } else if (SILENT.has(name)) this.match(name === 'left' || name === 'right' ? /\./y : /(?:)/y);
    else {
      if (name === 'item') this.match(/\[[^\]\n]{0,20}\]/y);
      this.emit(symbol ?? BOX_MACRO.exec(name)?.[1] ?? `\\${name}`, start);
    }
  }

  /** The group that follows, if one does, loses its braces. Its text also stands for the command and the braces. */
  private openFont(start: number, before: string, closer = ''): void {
    if (before) this.emit(before, start, before === ' ' ? start : this.at);
    if (!before.trim()) this.opened ??= start;
    if (this.match(/\s?\{/y)) this.closers.push(closer);
  }

  private define(start: number): void {
    const head = this.match(/\*?\s*\{?\\[A-Za-z]+\}?\s*(?:\[\d\]|(?:#\d)*)\s*/y) ?? '';
    const [name, body] = [/[A-Za-z]+/.exec(head)?.[0], this.group()];
    if (!name || body === undefined) this.emit('\\newcommand', start);
    else {
      const withParameters = body.replace(/#(\d)/g, (_, n) => String.fromCharCode(PARAMETER + Number(n)));
      this.macros.set(name, this.typesetApart(withParameters));
    }
  }

  private expand(body: string, start: number): void {
    const parameters = [...body].map((char) => char.charCodeAt(0) - PARAMETER).filter((n) => n > 0 && n < 10);
    const args = Array.from({ length: Math.max(0, ...parameters) }, () => this.typesetApart(this.group() ?? '…'));
    if (args.length === 0) this.match(/\{\}/y);
    const text = body.replace(/[\ue001-\ue009]/g, (parameter) => args[parameter.charCodeAt(0) - PARAMETER - 1]);
    const apart = /[\p{L}\p{N}]$/u.test(this.text.slice(-1)) && /^\p{L}/u.test(text);
    this.emit(apart ? ` ${text}` : text, start);
  }

  /** Macros can double a text at each use, so one that grows long becomes a character that is an error. */
  private typesetApart(source: string): string {
    const { text } = new Typesetter(source, this.macros, true);
    return text.length > LONGEST_GROUP ? '…' : text;
  }

  private groupAt(open: number): string | undefined {
    const { source } = this;
    for (let i = open, depth = 0; source[open] === '{' && i < open + LONGEST_GROUP; i++) {
      if (source[i] === '\\') i++;
      else if (source[i] === '{') depth++;
      else if (source[i] === '}' && --depth === 0) return source.slice(open + 1, i);
    }
    return undefined;
  }

  /** Takes the argument that follows. */
  private group(): string | undefined {
    const inside = this.groupAt(this.at);
    if (inside !== undefined) this.at += inside.length + 2;
    return inside;
  }

  private get rest(): string {
    return this.source.slice(this.at, this.at + 20);
  }

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.source)?.[0];
    this.at += found?.length ?? 0;
    return found;
  }

  /** With no text, the last character grows to cover the stretch: a closing brace belongs to the name before it. */
  private emit(text: string, start: number, end: number = this.at): void {
    if (text === '' && this.opened === undefined && this.ends.length > 0) this.ends[this.ends.length - 1] = end;
    for (let i = 0; i < text.length; i++) {
      this.starts.push(this.opened ?? start);
      this.ends.push(end);
    }
    this.text += text;
    this.opened = undefined;
  }
}

export function typeset(source: string): Typeset {
  const { text, starts, ends, comments } = new Typesetter(source);
  const inSource = ({ start, end }: Span): Span => {
    const to = ends[Math.min(end, ends.length) - 1] ?? 0;
    return { start: start < end ? starts[start] : to, end: to };
  };
  return { text, inSource, comments };
}
