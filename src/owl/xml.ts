/** Well-formed XML with namespaces, as events that know their places. The parsing is that of saxes. */
import { SaxesParser } from 'saxes';
import { grouped } from '../logic/counting.ts';
import { LIMITS } from '../logic/limits.ts';
import { interned } from './interned.ts';
import type { SourceText, Span } from './source.ts';
import { entitiesOf } from './xml-entities.ts';
import { type Namespaces, Scope, type XmlName } from './xml-names.ts';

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
}

export function attributeOf({ attributes }: XmlTag, name: string): string | undefined {
  for (let i = 0; i < attributes.length; i++) if (attributes[i].qualified.name === name) return attributes[i].value;
  return undefined;
}

const NO_ATTRIBUTES: readonly XmlAttribute[] = [];

/** Gives the offset of the root element. Throws a `ReadError` if the text is not well-formed. */
export function parseXml(source: SourceText, handler: XmlHandler): number {
  const { text } = source;
  // Pasted text often has a blank line before the declaration, which XML forbids.
  const skipped = Math.max(0, text.search(/\S/));
  const parser = new SaxesParser({ xmlns: false, position: false });
  const offset = (): number => Math.min(skipped + parser.position, text.length);
  /** At the markup that has just been read, which began with `opener`; or else at its last character. */
  function fail(message: string, opener?: string): never {
    const last = Math.max(0, offset() - 1);
    throw opener ? source.error(message, text.lastIndexOf(opener, last), offset()) : source.error(message, last);
  }
  const open: XmlTag[] = [];
  const scopes = [new Scope(new Map([['xml', 'http://www.w3.org/XML/1998/namespace']]))];
  /** Their namespaces are filled in later, since the same tag may still declare them. */
  let attributes: (Span & { readonly name: string; readonly value: string; qualified?: XmlName })[] | undefined;
  let namespaces: Map<string, string> | undefined;
  let closed = '';
  let root = 0;

  function qualify(name: string, isAttribute: boolean, start: number): XmlName {
    const qualified = scopes[scopes.length - 1].qualify(name, isAttribute);
    if (qualified) return qualified;
    throw source.error(`This is not well-formed XML: unbound namespace prefix: "${name.split(':')[0]}".`, start);
  }

  parser.on('error', ({ message }) => {
    const entity = /&[^&;\s]*;$/.exec(text.slice(Math.max(0, offset() - 100), offset()))?.[0];
    if (message.startsWith('undefined entity')) fail(`The entity ${entity ?? 'here'} is not declared.`, '&');
    if (message.startsWith('unclosed tag')) fail(`The file ends before <${open.at(-1)?.name}> is closed.`);
    if (message.startsWith('unexpected close tag')) fail(`This end tag does not match <${closed}>.`, '<');
    fail(`This is not well-formed XML: ${message}`);
  });
  parser.on('doctype', (doctype) => {
    for (const [name, get] of entitiesOf(doctype, text.length, (message) => fail(message, '&')))
      Object.defineProperty(parser.ENTITIES, name, { get });
  });
  parser.on('attribute', ({ name, value }) => {
    if (name.startsWith('xmlns') && (name.length === 5 || name[5] === ':')) {
      namespaces = (namespaces ?? new Map<string, string>()).set(name.slice(6), interned(value.trim()));
      return;
    }
    const end = offset();
    const start = text.lastIndexOf(name, text.lastIndexOf(text[end - 1], end - 2) - name.length);
    attributes ??= [];
    attributes.push({ name, value, start, end, qualified: undefined });
  });
  parser.on('opentag', ({ name }) => {
    const end = offset();
    const start = text.lastIndexOf('<', (attributes ? attributes[0].start : end) - 1);
    if (namespaces) scopes.push(new Scope(new Map([...scopes[scopes.length - 1].namespaces, ...namespaces])));
    if (attributes) for (const each of attributes) each.qualified = qualify(each.name, true, each.start);
    const qualified = qualify(name, false, start + 1);
    const own = (attributes ?? NO_ATTRIBUTES) as readonly XmlAttribute[];
    const tag = { name: qualified.name, qualified, attributes: own, namespaces, start, end };
    attributes = namespaces = undefined;
    if (open.push(tag) === 1) root = start;
    if (open.length > LIMITS.markupNesting)
      fail(`This is nested deeper than the limit of ${grouped(LIMITS.markupNesting)} levels.`, '<');
    handler.open(tag);
  });
  parser.on('text', (piece) => open.length > 0 && handler.text(piece));
  parser.on('cdata', (piece) => handler.text(piece));
  parser.on('closetag', () => {
    const tag = open.pop() as XmlTag;
    closed = tag.name;
    if (tag.namespaces) scopes.pop();
    handler.close(tag, offset());
  });
  parser.write(text.slice(skipped)).close();
  return root;
}
