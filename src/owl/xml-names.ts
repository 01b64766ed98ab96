/** The names of an XML file's elements and attributes (Namespaces in XML 1.0). A large file repeats a few dozen. */
import { interned } from './interned.ts';
import { standsAt } from './source.ts';

/** A name with its namespace. It stays one object for as long as its prefix keeps its meaning. */
export interface XmlName {
  readonly name: string;
  readonly prefix: string;
  readonly local: string;
  readonly uri: string;
}

/** The namespaces in force, by prefix. */
export type Namespaces = ReadonlyMap<string, string>;

const START = String.raw`:A-Z_a-z\xC0-\xD6\xD8-\xF6\xF8-\u02FF\u0370-\u037D\u037F-\u1FFF\u200C\u200D\u2070-\u218F\u2C00-\u2FEF\u3001-\uD7FF\uF900-\uFDCF\uFDF0-\uFFFD\uD800-\uDFFF`;
const NAME = new RegExp(String.raw`^[${START}][${START}\d.\xB7\u0300-\u036F\u203F\u2040-]*$`);
const CACHE_SIZE = 1024;

/** One spelling, with all that has been worked out about it. */
export class Spelling {
  readonly isName: boolean;
  readonly prefix: string;
  readonly endTag: string;
  /** The prefix that an attribute of this name declares, if it declares one. */
  readonly declares: string | undefined;
  /** Where the last tag began that had an attribute of this name. */
  lastTag = -1;
  /** With no prefix, an attribute is in no namespace. */
  private readonly plainAttribute: XmlName | undefined;
  private qualified: XmlName | undefined;
  private scope: Namespaces | undefined;

  constructor(readonly name: string) {
    this.isName = NAME.test(name);
    this.prefix = interned(name.slice(0, Math.max(0, name.indexOf(':'))));
    this.endTag = interned(`</${name}>`);
    this.declares = name === 'xmlns' || this.prefix === 'xmlns' ? name.slice('xmlns:'.length) : undefined;
    this.plainAttribute = name.includes(':') ? undefined : this.within('');
  }

  /** Undefined if its prefix is not bound. */
  qualify(scope: Namespaces, isAttribute: boolean): XmlName | undefined {
    if (isAttribute && this.plainAttribute) return this.plainAttribute;
    if (scope !== this.scope) {
      const uri = scope.get(this.prefix) ?? '';
      if (uri === '' && !this.plainAttribute) return undefined;
      if (uri !== this.qualified?.uri) this.qualified = this.within(uri);
      this.scope = scope;
    }
    return this.qualified;
  }

  private within(uri: string): XmlName {
    const { name, prefix } = this;
    return { name, prefix, local: interned(name.slice(name.indexOf(':') + 1)), uri };
  }
}

/** Finds a spelling by a hash of its letters, so that no string is made for one that was seen before. */
export class Spellings {
  private readonly all = new Map<string, Spelling>();
  private readonly cache = new Array<Spelling | undefined>(CACHE_SIZE).fill(undefined);

  constructor(private readonly text: string) {}

  /** The run of letters, digits, `-`, `.` and `:` at an offset. It may be empty. */
  at(start: number): Spelling {
    const { text, cache } = this;
    let [end, hash] = [start, 0];
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (code < 0x41 && (code < 0x2d || code > 0x3a || code === 0x2f)) break;
      hash = (31 * hash + code) & (CACHE_SIZE - 1);
    }
    const cached = cache[hash];
    if (cached?.name.length === end - start && standsAt(text, start, cached.name)) return cached;
    const name = text.slice(start, end);
    const spelling = this.all.get(name) ?? new Spelling(interned(name));
    this.all.set(name, spelling);
    cache[hash] = spelling;
    return spelling;
  }
}
