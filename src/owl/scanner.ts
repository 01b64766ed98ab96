import type { Name } from '../logic/terms.ts';
import type { OntologyDocument } from './document.ts';
import { excerpt, type ReadError } from './source.ts';

const [SPACE, HASH, BACKSLASH, QUOTE, AT] = [...' #\\"@'].map((character) => character.charCodeAt(0));
const NO_BREAK_SPACE = 0xa0;
export const END = -1;
const BRACKETED = /<[^<>\n]*>/y;
const UNESCAPED = /"[^"\\]*"/y;

const ENDS_WORD = new Uint8Array(128).fill(1, 0, SPACE + 1);
for (const character of '()<>"') ENDS_WORD[character.charCodeAt(0)] = 1;

/** The tokens that Functional and Manchester syntax share. It works on character codes, as files can be very large. */
export class Scanner {
  protected readonly text: string;
  protected at = 0;

  constructor(protected readonly document: OntologyDocument) {
    this.text = document.source.text;
  }

  /** Passes blanks and comments, and gives the code of the next character, or `END`. */
  protected peek(): number {
    const { text } = this;
    for (let { at } = this; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === HASH) {
        const end = text.indexOf('\n', at);
        at = (end < 0 ? text.length : end) - 1;
      } else if (code > SPACE && code !== NO_BREAK_SPACE) {
        this.at = at;
        return code;
      }
    }
    this.at = text.length;
    return END;
  }

  protected atEnd(): boolean {
    return this.peek() === END;
  }

  protected accept(token: string): boolean {
    this.peek();
    const found = this.text.startsWith(token, this.at);
    if (found) this.at += token.length;
    return found;
  }

  protected expect(token: string): void {
    if (!this.accept(token)) throw this.unexpected(`"${token}"`);
  }

  /** `pattern` must be sticky. */
  protected match(pattern: RegExp): string | undefined {
    this.peek();
    const { text, at: start } = this;
    pattern.lastIndex = start;
    if (!pattern.test(text)) return undefined;
    this.at = pattern.lastIndex;
    return text.slice(start, this.at);
  }

  protected unexpected(wanted: string, start: number = this.at): ReadError {
    const [token] = this.text.slice(start, start + 80).split(/\s/, 1);
    const found = token ? `found "${excerpt(token)}"` : 'the file ends';
    return this.document.source.error(`Expected ${wanted}, but ${found}.`, start, start + token.length);
  }

  protected readWord(): string {
    const { text, at: start } = this;
    let end = start;
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (code < 128 ? ENDS_WORD[code] : code === NO_BREAK_SPACE) break;
    }
    this.at = end;
    return text.slice(start, end);
  }

  /** An IRI with its angle brackets. */
  protected readBracketed(): string {
    const found = this.match(BRACKETED);
    if (found === undefined) throw this.unexpected('an IRI between "<" and ">"');
    return found;
  }

  protected readFullIri(): Name {
    return this.document.resolve(this.readBracketed().slice(1, -1));
  }

  protected readQuoted(): string {
    const { text, at: start } = this;
    UNESCAPED.lastIndex = start;
    if (UNESCAPED.test(text)) {
      this.at = UNESCAPED.lastIndex;
      return text.slice(start + 1, this.at - 1);
    }
    for (let end = start + 1; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (code === BACKSLASH) end++;
      else if (code === QUOTE) {
        this.at = end + 1;
        return text.slice(start + 1, end).replace(/\\(["\\])/g, '$1');
      }
    }
    throw this.document.source.error('The file ends before this string is closed.', start);
  }

  protected readLanguage(): string | undefined {
    if (this.peek() !== AT) return undefined;
    return this.match(/@[a-zA-Z]+(-[a-zA-Z\d]+)*/y)?.slice(1);
  }

  /** The full IRI of a prefixed name. A blank node stays as it is. */
  protected expand(word: string, start: number): Name {
    const colon = word.indexOf(':');
    const prefix = word.slice(0, colon);
    if (prefix === '_') return word;
    const namespace = this.document.prefixes.get(prefix);
    if (namespace === undefined) {
      throw this.document.source.error(`The prefix "${excerpt(prefix)}:" is not declared.`, start, start + word.length);
    }
    const local = word.slice(colon + 1);
    return namespace + (local.includes('\\') ? local.replace(/\\(.)/g, '$1') : local);
  }
}
