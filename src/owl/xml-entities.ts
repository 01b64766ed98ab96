/** The references of an XML file (XML 1.0, §4): to characters, and to the entities that its DOCTYPE declares. */
import { grouped } from '../logic/counting.ts';
import { LIMITS } from '../logic/limits.ts';

const DECLARATION = /<!--[\s\S]*?-->|<!ENTITY\s+([^\s%]\S*)\s+(?:"([^"]*)"|'([^']*)'|SYSTEM|PUBLIC)/g;
const REFERENCE = /&([^\s&;]+);/g;
const PREDEFINED: ReadonlyMap<string, string> = new Map(
  Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }),
);

type Fail = (message: string) => never;

/**
 * An entity is expanded when it is first used, and every use is charged against the limit, so that a few nested
 * declarations cannot fill the memory. External ones are never fetched.
 */
export class XmlEntities {
  /** XML 1.1 allows references to control characters. */
  allowsControls = false;
  private readonly declared = new Map<string, string | undefined>();
  private readonly expanded = new Map<string, string>();
  private allowance: number;

  constructor(fileLength: number) {
    this.allowance = LIMITS.entityExpansion + 10 * fileLength;
  }

  /** The first declaration of a name counts. */
  declare(doctype: string): void {
    for (const [, name, double, single] of doctype.matchAll(DECLARATION))
      if (name !== undefined && !this.declared.has(name)) this.declared.set(name, double ?? single);
  }

  /** What `&name;` stands for. */
  resolve(name: string, fail: Fail, depth = 0): string {
    const known = name.startsWith('#') ? this.character(name, fail) : PREDEFINED.get(name);
    if (known !== undefined) return known;
    const text = this.expanded.get(name) ?? this.expand(name, fail, depth);
    this.allowance -= text.length;
    if (this.allowance < 0) fail(`Entities expand beyond the limit of ${grouped(LIMITS.entityExpansion)} characters.`);
    return text;
  }

  private expand(name: string, fail: Fail, depth: number): string {
    const value = this.declared.get(name);
    if (!this.declared.has(name)) fail(`The entity &${name}; is not declared.`);
    if (value === undefined) fail(`The entity &${name}; is external, and those are never read.`);
    if (value.includes('<')) fail(`The entity &${name}; holds markup, which is not supported.`);
    if (depth >= LIMITS.nesting) fail(`The entity &${name}; refers to itself, or is nested too deeply.`);
    const text = value.replace(REFERENCE, (_, inner: string) => this.resolve(inner, fail, depth + 1));
    this.expanded.set(name, text);
    return text;
  }

  private character(name: string, fail: Fail): string {
    const code = /^#(x[\da-fA-F]+|\d+)$/.test(name) ? Number(`0${name.slice(1)}`) : 0;
    const isLegal =
      code < 0x20
        ? [0x9, 0xa, 0xd].includes(code) || (this.allowsControls && code > 0)
        : code < 0xd800 || (code >= 0xe000 && code <= 0xfffd) || (code >= 0x10000 && code <= 0x10ffff);
    return isLegal ? String.fromCodePoint(code) : fail(`This is not well-formed XML: &${name}; is no character.`);
  }
}
