/** The names of an XML file's elements and attributes (Namespaces in XML 1.0). A large file repeats a few dozen. */
import { interned } from './interned.ts';

/** A name with its namespace. Within one scope, each is one object. */
export interface XmlName {
  readonly name: string;
  readonly prefix: string;
  readonly local: string;
  readonly uri: string;
}

/** The namespaces in force, by prefix. */
export type Namespaces = ReadonlyMap<string, string>;

/** saxes can keep namespaces too, but looks each prefix up anew through every open element. */
export class Scope {
  private readonly elements = new Map<string, XmlName>();
  private readonly attributes = new Map<string, XmlName>();

  constructor(readonly namespaces: Namespaces) {}

  /** Undefined if its prefix is not bound. */
  qualify(name: string, isAttribute: boolean): XmlName | undefined {
    const names = isAttribute ? this.attributes : this.elements;
    const known = names.get(name);
    if (known) return known;
    const colon = name.indexOf(':');
    const prefix = interned(name.slice(0, Math.max(0, colon)));
    // An attribute with no prefix is in no namespace.
    const uri = (isAttribute && colon < 0 ? undefined : this.namespaces.get(prefix)) ?? '';
    if (colon >= 0 && uri === '') return undefined;
    const qualified = { name: interned(name), prefix, local: interned(name.slice(colon + 1)), uri };
    names.set(name, qualified);
    return qualified;
  }
}
