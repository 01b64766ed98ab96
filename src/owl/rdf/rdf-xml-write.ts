import { RDF } from '../../logic/data/namespaces.ts';
import type { Name } from '../../logic/terms.ts';
import type { Outline } from '../edit/change.ts';
import { type Element, type Markup, writtenAttributes, type XmlStyle } from '../edit/xml.ts';
import { STRING } from '../form.ts';
import { isReserved, namespaceOf, SWRL } from '../iri.ts';
import { Inexpressible } from '../write/expressions.ts';

import { cellsOf, type Description, described, isDescription, type Property, type Value } from './descriptions.ts';
import { isBlank } from './expressions.ts';
import { TYPE } from './graph.ts';

type Attribute = readonly [string, string];

/** Descriptions as elements, with the file's own prefixes, entities and way of writing names. */
export class RdfXmlWriter {
  private readonly text: string;
  private readonly prefixes = new Map<string, string>();
  private readonly entities: (readonly [string, string])[];
  private readonly spellings = new Map<Name, string>();
  /** A plain string has to say that it has no language, if an element around it might give it one. */
  private readonly hasLanguage: boolean;

  constructor(
    private readonly outline: Outline,
    root: Element,
    private readonly style: XmlStyle,
  ) {
    const { text } = outline.source;
    this.text = text;
    const names = writtenAttributes(text, { start: root.start, end: root.tagEnd }).map(({ name }) => name);
    for (const [prefix, namespace] of outline.prefixes) {
      if (names.includes(prefix ? `xmlns:${prefix}` : 'xmlns') && (prefix === '' || !this.prefixes.has(namespace)))
        this.prefixes.set(namespace, prefix);
    }
    const declarations = text.slice(0, root.start).matchAll(/<!ENTITY\s+(\S+)\s+["']([^"'&]+)["']/g);
    this.entities = Array.from(declarations, ([, name, value]) => [name, value] as const).sort(
      (a, b) => b[1].length - a[1].length,
    );
    this.hasLanguage = [root, ...root.children].some(({ start, tagEnd }) =>
      text.slice(start, tagEnd).includes('xml:lang'),
    );
  }

  /** The name of an attribute or an element of RDF's own, which an attribute has to have with a prefix. */
  rdf(local: string): string {
    const prefix = [...this.outline.prefixes].find(
      ([prefix, namespace]) => prefix !== '' && namespace === RDF && this.text.includes(`xmlns:${prefix}`),
    );
    return `${prefix?.[0] ?? 'rdf'}:${local}`;
  }

  /** An element's name, and the declaration of its namespace if the root has none. */
  element(iri: Name): { name: string; attributes: Attribute[] } {
    const local = /[\p{L}_][\p{L}\p{M}\d_.-]*$/u.exec(iri)?.[0];
    if (local === undefined) throw new Inexpressible(`RDF/XML has no element for the property <${iri}>`);
    const namespace = iri.slice(0, -local.length);
    const prefix = this.prefixes.get(namespace);
    if (prefix !== undefined) return { name: prefix ? `${prefix}:${local}` : local, attributes: [] };
    const own = [...this.outline.prefixes].find(([each, known]) => each !== '' && known === namespace)?.[0] ?? 'ns';
    return { name: `${own}:${local}`, attributes: [[`xmlns:${own}`, this.style.escape(namespace, true)]] };
  }

  node({ subject, properties }: Description): Markup {
    const type = properties.find(([predicate, value]) => predicate === TYPE && isLanguageType(value));
    const { name, attributes } = type
      ? this.element(type[1] as Name)
      : { name: this.rdf('Description'), attributes: [] };
    const children = properties.filter((each) => each !== type).map((each) => this.property(each));
    return {
      name,
      attributes: [...attributes, ...(subject === undefined ? [] : [this.reference(subject, 'about')])],
      children,
    };
  }

  property([predicate, value]: Property): Markup {
    const { name, attributes } = this.element(predicate);
    if (typeof value === 'string') return { name, attributes: [...attributes, this.reference(value, 'resource')] };
    if (value.kind === 'description') return { name, attributes, children: [this.node(value)] };
    if (value.kind === 'literal') {
      if (value.language || (value.datatype === STRING && this.hasLanguage))
        attributes.push(['xml:lang', value.language ?? '']);
      else if (value.datatype !== STRING) attributes.push([this.rdf('datatype'), this.spell(value.datatype)]);
      return { name, attributes, text: value.lexical };
    }
    const nodes = value.members.map((member) => (typeof member === 'string' ? described([], member) : member));
    // A collection cannot hold a literal.
    if (nodes.length === 0 || !nodes.every(isDescription)) return this.property([predicate, cellsOf(value.members)]);
    return {
      name,
      attributes: [...attributes, [this.rdf('parseType'), 'Collection']],
      children: nodes.map((each) => this.node(each)),
    };
  }

  private reference(name: Name, word: string): Attribute {
    return isBlank(name) ? [this.rdf('nodeID'), name.slice(2)] : [this.rdf(word), this.spell(name)];
  }

  /** A name as the file has it; a new one as the file has others of its namespace. */
  private spell(iri: Name): string {
    const { text, style, outline } = this;
    const base = (outline.base ?? outline.assumedBase)?.replace(/#.*/, '');
    const candidates = [
      ...(iri.startsWith(`${base}#`) ? [style.escape(iri.slice(base?.length), true)] : []),
      ...this.entities
        .filter(([, value]) => iri.startsWith(value))
        .map(([name, value]) => `&${name};${style.escape(iri.slice(value.length), true)}`),
      style.escape(iri, true),
    ];
    const localLength = iri.length - namespaceOf(iri).length;
    const isUsed = (written: string): boolean =>
      ['about', 'resource', 'datatype'].some((word) => text.includes(`${word}="${written}`));
    const spelling =
      this.spellings.get(iri) ??
      candidates.find((each) => isUsed(`${each}"`)) ??
      candidates.find((each) => isUsed(each.slice(0, each.length - localLength))) ??
      (candidates.at(-1) as string);
    this.spellings.set(iri, spelling);
    return spelling;
  }
}

/** Only these become the name of a node's element, as in the files that editors write. */
export const isLanguageType = (value: Value): boolean =>
  typeof value === 'string' && (isReserved(value) || value.startsWith(SWRL));
