/** What the editors of OWL/XML and RDF/XML share. */
import type { Span } from '../source.ts';
import { beginsLine, indentAt, insert, lineStart, type Splice } from './splice.ts';

/** An element of the file. `tagEnd` is where its start tag ends, and `closeStart` where its end tag begins. */
export interface Element extends Span {
  readonly name: string;
  readonly tagEnd: number;
  readonly closeStart: number;
  readonly children: readonly Element[];
  readonly parent?: Element;
}

/** An element that is to be written. A string among the children is markup that is written already. */
export interface Markup {
  readonly name: string;
  readonly attributes?: readonly (readonly [string, string])[];
  readonly children?: readonly (Markup | string)[];
  readonly text?: string;
}

const MARKUP =
  /<!--[\s\S]*?-->|<!\[CDATA\[[\s\S]*?\]\]>|<\?[\s\S]*?\?>|<\/[^>]*>|<([^\s/>!]+)(?:[^>"']+|"[^"]*"|'[^']*')*>/g;

/** The element that begins at an offset of a text that is known to be well-formed. */
export function elementAt(text: string, start: number): Element {
  const open: (Element & { end: number; closeStart: number; children: Element[] })[] = [];
  MARKUP.lastIndex = start;
  for (;;) {
    const { 0: tag, 1: name, index } = MARKUP.exec(text) as RegExpExecArray;
    const end = index + tag.length;
    if (name) {
      const parent = open.at(-1);
      const element = { name, start: index, tagEnd: end, closeStart: end, end, children: [], parent };
      parent?.children.push(element);
      open.push(element);
    }
    if (name ? !tag.endsWith('/>') : !tag.startsWith('</')) continue;
    const closed = open.pop() as (typeof open)[number];
    if (!name) Object.assign(closed, { closeStart: index, end });
    if (open.length === 0) return closed;
  }
}

/** Any letter beyond ASCII is written as a reference unless the file is in Unicode, whatever else it is in. */
export class XmlStyle {
  /** One level of indentation. */
  readonly step: string;
  private readonly special: RegExp;

  constructor(
    private readonly text: string,
    root: Element,
  ) {
    const parent = root.children.find(({ children }) => children.some(({ start }) => beginsLine(text, start))) ?? root;
    const child = parent.children.find(({ start }) => beginsLine(text, start));
    this.step = (child && indentAt(text, child.start).slice(indentAt(text, parent.start).length)) || '    ';
    const isUnicode = !/^\s*<\?xml\s[^>]*encoding\s*=\s*["'](?!utf)/i.test(text.slice(0, 200));
    this.special = isUnicode ? /[&<>"\t\n\r]/g : /[&<>"]|[^ -~]/gu;
  }

  escape(value: string, isAttribute: boolean): string {
    return value.replace(this.special, (sign) =>
      !isAttribute && '"\t\n'.includes(sign) ? sign : (REFERENCES[sign] ?? `&#${sign.codePointAt(0)};`),
    );
  }

  /** The values of attributes are escaped already. With no `indent`, all goes on one line. */
  print({ name, attributes = [], children = [], text }: Markup, indent: string | undefined): string {
    const tag = name + attributes.map(([key, value]) => ` ${key}="${value}"`).join('');
    if (text !== undefined) return `<${tag}>${this.escape(text, false)}</${name}>`;
    if (children.length === 0) return `<${tag}/>`;
    const inner = indent === undefined ? undefined : indent + this.step;
    const lines = children.map(
      (child) => newLine(inner) + (typeof child === 'string' ? child : this.print(child, inner)),
    );
    return `<${tag}>${lines.join('')}${newLine(indent)}</${name}>`;
  }

  /** How deep an element's siblings go, if it has a line of its own. */
  indentOf({ start }: Span): string | undefined {
    return beginsLine(this.text, start) ? indentAt(this.text, start) : undefined;
  }

  /** Adds children at the end of an element. */
  append(parent: Element, children: readonly Markup[]): Splice {
    const { text } = this;
    const outer = indentAt(text, parent.start);
    const indent = (parent.children.length > 0 ? this.indentOf(parent.children[0]) : undefined) ?? outer + this.step;
    const lines = children.map((child) => `${indent}${this.print(child, indent)}\n`).join('');
    const { closeStart, end } = parent;
    if (closeStart === end) return { start: end - 2, end, text: `>\n${lines}${outer}</${parent.name}>` };
    return beginsLine(text, closeStart)
      ? insert(lineStart(text, closeStart), lines)
      : insert(closeStart, `\n${lines}${outer}`);
  }
}

const REFERENCES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

const newLine = (indent: string | undefined): string => (indent === undefined ? '' : `\n${indent}`);

/** The attributes of a start tag, as they are written. */
export function writtenAttributes(text: string, { start, end }: Span): (Span & { readonly name: string })[] {
  return Array.from(
    text.slice(start, end).matchAll(/(?<=\s)([^\s=]+)\s*=\s*("[^"]*"|'[^']*')/g),
    ({ 0: whole, 1: name, index }) => ({ name, start: start + index, end: start + index + whole.length }),
  );
}
