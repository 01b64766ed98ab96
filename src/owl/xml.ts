/**
 * A parser of well-formed XML 1.0 with namespaces, for a text that is whole in memory and has `\n` for its line ends.
 * It is ours because a streaming library takes three times as long, which on a large RDF/XML file is most of the time.
 * `xml.test.ts` holds it to the same events and the same refusals as such a library, saxes.
 */
import { grouped } from '../logic/counting.ts';
import { LIMITS } from '../logic/limits.ts';
import { interned } from './interned.ts';
import { type SourceText, type Span, standsAt } from './source.ts';
import { XmlEntities } from './xml-entities.ts';
import { type Namespaces, type Spelling, Spellings, type XmlName } from './xml-names.ts';

export interface XmlAttribute extends Span {
  readonly qualified: XmlName;
  readonly value: string;
}

/** A start tag. The namespaces that it declares are not among its attributes. */
export interface XmlTag extends Span {
  readonly name: string;
  readonly qualified: XmlName;
  readonly attributes: readonly XmlAttribute[];
  readonly namespaces: Namespaces | undefined;
}

export interface XmlHandler {
  open(tag: XmlTag): void;
  /** One run of text may come in several pieces. */
  text(text: string): void;
  close(tag: XmlTag, end: number): void;
  /** Whether text that is all blanks matters at this point. Mostly it only indents a tag. */
  keepsBlanks(): boolean;
}

export function attributeOf({ attributes }: XmlTag, name: string): string | undefined {
  for (let i = 0; i < attributes.length; i++) if (attributes[i].qualified.name === name) return attributes[i].value;
  return undefined;
}

/** Gives the offset of the root element. Throws a `ReadError` if the text is not well-formed. */
export const parseXml = (source: SourceText, handler: XmlHandler): number => new XmlParser(source, handler).parse();

const [TAB, NEWLINE, SPACE, LESS, GREATER, SLASH, EQUALS, QUOTE, APOSTROPHE, AMPERSAND, BANG, QUESTION] = Array.from(
  '\t\n <>/="\'&!?',
  (sign) => sign.charCodeAt(0),
);

const ILLEGAL = String.raw`\0-\x08\x0b-\x1f\ufffe\uffff`;
/** The runs of characters that stand for themselves. */
const TEXT = new RegExp(String.raw`[^<&\]${ILLEGAL}]*`, 'y');
const VALUE = new RegExp(String.raw`[^<&"'\t\n${ILLEGAL}]*`, 'y');
const HAS_ILLEGAL = new RegExp(`[${ILLEGAL}]`);
const REFERENCE = /&([^\s&;<]+);/y;
const IN_DOCTYPE = /<!--[\s\S]*?(?:-->|$)|<\?[\s\S]*?(?:\?>|$)|"[^"]*"?|'[^']*'?|[[\]>]/g;

const NO_ATTRIBUTES: readonly XmlAttribute[] = [];

interface WrittenAttribute extends XmlAttribute {
  readonly spelling: Spelling;
  qualified: XmlName;
}

interface OpenTag extends XmlTag {
  readonly endTag: string;
  readonly scope: Namespaces;
}

class XmlParser {
  private readonly text: string;
  private readonly spellings: Spellings;
  private readonly entities: XmlEntities;
  private readonly open: OpenTag[] = [];
  private scope: Namespaces = new Map([['xml', 'http://www.w3.org/XML/1998/namespace']]);
  private at = 0;

  constructor(
    private readonly source: SourceText,
    private readonly handler: XmlHandler,
  ) {
    this.text = source.text;
    this.spellings = new Spellings(source.text);
    this.entities = new XmlEntities(source.text.length);
  }

  parse(): number {
    const { text } = this;
    // Pasted text often has a blank line before the declaration, which XML forbids.
    this.at = Math.max(0, text.search(/\S/));
    if (/^<\?xml\s/.test(text.slice(this.at, this.at + 6)))
      this.entities.allowsControls = /version\s*=\s*["']1\.1/.test(this.between('<?xml', '?>'));
    this.skipMiscellany();
    if (text.startsWith('<!DOCTYPE', this.at)) this.readDoctype();
    this.skipMiscellany();
    const root = this.at;
    if (text[root] !== '<') this.malformed('an element is needed here');
    this.readStartTag();
    while (this.open.length > 0) this.readContent();
    this.skipMiscellany();
    if (this.at < text.length) this.malformed('only comments may follow the root element');
    return root;
  }

  /** Reads up to the end of the next piece of markup. */
  private readContent(): void {
    const { text, handler } = this;
    const start = this.at;
    if (this.skipBlanks() !== LESS || (this.at > start && handler.keepsBlanks())) {
      this.at = start;
      handler.text(this.readText());
    }
    const next = text.charCodeAt(this.at + 1);
    if (next === SLASH) this.readEndTag();
    else if (next !== BANG && next !== QUESTION) this.readStartTag();
    else if (text.startsWith('<![CDATA[', this.at)) handler.text(this.between('<![CDATA[', ']]>'));
    else if (!this.skipCommentOrInstruction()) this.malformed('this is neither a comment nor CDATA');
  }

  private readText(): string {
    const { text } = this;
    for (let content = this.run(TEXT); ; content += this.run(TEXT)) {
      const next = text.charCodeAt(this.at);
      if (next === LESS) return content;
      if (next === AMPERSAND) content += this.readReference();
      else if (text.startsWith(']]>', this.at)) this.malformed('"]]>" closes nothing');
      else if (text[this.at] === ']') content += text[this.at++];
      else this.malformed('this character is not allowed');
    }
  }

  private readStartTag(): void {
    const { text, open } = this;
    const start = this.at++;
    const spelling = this.readName();
    let attributes: WrittenAttribute[] | undefined;
    let namespaces: Map<string, string> | undefined;
    for (let from = this.at, next = this.skipBlanks(); next !== GREATER && next !== SLASH; next = this.skipBlanks()) {
      if (this.at === from) this.malformed('a blank, ">" or "/>" is needed here');
      const attribute = this.readAttribute(start);
      const { declares } = attribute.spelling;
      if (declares !== undefined)
        namespaces = (namespaces ?? new Map()).set(declares, interned(attribute.value.trim()));
      else if (attributes) attributes.push(attribute);
      else attributes = [attribute];
      from = this.at;
    }
    const isEmpty = text.charCodeAt(this.at) === SLASH;
    if (isEmpty && text.charCodeAt(++this.at) !== GREATER) this.malformed('">" is needed after "/"');
    const end = ++this.at;

    const { scope } = this;
    if (namespaces) this.scope = new Map([...scope, ...namespaces]);
    if (attributes) for (const each of attributes) each.qualified = this.qualify(each.spelling, true, each.start);
    const { name, endTag } = spelling;
    const qualified = this.qualify(spelling, false, start + 1);
    const tag = { name, qualified, attributes: attributes ?? NO_ATTRIBUTES, namespaces, start, end, endTag, scope };
    if (open.push(tag) > LIMITS.markupNesting)
      this.fail(`This is nested deeper than the limit of ${grouped(LIMITS.markupNesting)} levels.`, start, end);
    this.handler.open(tag);
    if (isEmpty) this.close();
  }

  /** Its namespace is filled in later, since the same tag may still declare it. */
  private readAttribute(tagStart: number): WrittenAttribute {
    const { text, at: start } = this;
    const spelling = this.readName();
    if (spelling.lastTag === tagStart) this.malformed(`the attribute "${spelling.name}" is given twice`, start);
    spelling.lastTag = tagStart;
    if (this.skipBlanks() !== EQUALS) this.malformed(`the attribute "${spelling.name}" has no value`);
    this.at++;
    const quote = this.skipBlanks();
    if (quote !== QUOTE && quote !== APOSTROPHE) this.malformed('the value of an attribute goes in quotes');
    this.at++;
    let value = this.run(VALUE);
    for (let next = text.charCodeAt(this.at); next !== quote; next = text.charCodeAt(this.at)) {
      if (next === AMPERSAND) value += this.readReference();
      else if (next === QUOTE || next === APOSTROPHE || next === TAB || next === NEWLINE)
        value += text[this.at++].replace(/\s/, ' ');
      else this.malformed('this character is not allowed in the value of an attribute');
      value += this.run(VALUE);
    }
    return { spelling, qualified: UNQUALIFIED, value, start, end: ++this.at };
  }

  private readEndTag(): void {
    const { text, open, at: start } = this;
    const { name, endTag } = open[open.length - 1];
    if (standsAt(text, start, endTag)) this.at += endTag.length;
    else {
      this.at += 2;
      const isSame = this.readName().name === name;
      if (this.skipBlanks() !== GREATER) this.malformed('">" is needed here');
      this.at++;
      if (!isSame) this.fail(`This end tag does not match <${name}>.`, start, this.at);
    }
    this.close();
  }

  private close(): void {
    const tag = this.open.pop() as OpenTag;
    this.scope = tag.scope;
    this.handler.close(tag, this.at);
  }

  private qualify(spelling: Spelling, isAttribute: boolean, start: number): XmlName {
    const qualified = spelling.qualify(this.scope, isAttribute);
    return qualified ?? this.malformed(`unbound namespace prefix: "${spelling.prefix}"`, start);
  }

  private readName(): Spelling {
    const spelling = this.spellings.at(this.at);
    if (!spelling.isName) this.malformed('a name is needed here');
    this.at += spelling.name.length;
    return spelling;
  }

  private readReference(): string {
    const start = this.at;
    REFERENCE.lastIndex = start;
    const name = REFERENCE.exec(this.text)?.[1] ?? this.malformed('a plain & is written &amp;');
    this.at = REFERENCE.lastIndex;
    return this.entities.resolve(name, (message) => this.fail(message, start, this.at));
  }

  private readDoctype(): void {
    const { text, at: start } = this;
    IN_DOCTYPE.lastIndex = start;
    for (let isInSubset = false, token = ''; token !== '>' || isInSubset; ) {
      token = IN_DOCTYPE.exec(text)?.[0] ?? this.malformed('this DOCTYPE is never closed');
      if (token === '[' || token === ']') isInSubset = token === '[';
    }
    this.at = IN_DOCTYPE.lastIndex;
    this.entities.declare(text.slice(start, this.at));
  }

  private skipMiscellany(): void {
    while (this.skipBlanks() === LESS && this.skipCommentOrInstruction());
  }

  private skipCommentOrInstruction(): boolean {
    const { text, at: start } = this;
    if (text.startsWith('<!--', start)) {
      this.between('<!--', '--');
      if (text[this.at] !== '>') this.malformed('a comment cannot have "--" in it', this.at - 2);
      this.at++;
    } else if (text.startsWith('<?', start)) {
      const { name, isName } = this.spellings.at(start + 2);
      const isEnded = /[\s?]/.test(text.charAt(start + 2 + name.length));
      if (!isName || !isEnded || name.toLowerCase() === 'xml') this.malformed(`"<?${name}" cannot stand here`);
      this.between('<?', '?>');
    }
    return this.at > start;
  }

  private between(opener: string, closer: string): string {
    const start = this.at + opener.length;
    const end = this.text.indexOf(closer, start);
    if (end < 0) this.malformed(`this "${opener}" is never closed`);
    const inside = this.text.slice(start, end);
    const illegal = inside.search(HAS_ILLEGAL);
    if (illegal >= 0) this.malformed('this character is not allowed', start + illegal);
    this.at = end + closer.length;
    return inside;
  }

  /** Gives the code of the character after them, or -1 at the end. */
  private skipBlanks(): number {
    const { text } = this;
    for (let { at } = this; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === SPACE || code === NEWLINE || code === TAB) continue;
      this.at = at;
      return code;
    }
    this.at = text.length;
    return -1;
  }

  private run(pattern: RegExp): string {
    const start = this.at;
    pattern.lastIndex = start;
    pattern.test(this.text);
    this.at = pattern.lastIndex;
    return this.text.slice(start, this.at);
  }

  private malformed(cause: string, start: number = this.at): never {
    const { text, open } = this;
    if (start < text.length) this.fail(`This is not well-formed XML: ${cause}.`, start);
    const unclosed = open.length > 0 ? `<${open[open.length - 1].name}>` : 'its root element';
    this.fail(`The file ends before ${unclosed} is closed.`, Math.max(0, text.length - 1));
  }

  private fail(message: string, start: number, end?: number): never {
    throw this.source.error(message, start, end);
  }
}

const UNQUALIFIED: XmlName = { name: '', prefix: '', local: '', uri: '' };
