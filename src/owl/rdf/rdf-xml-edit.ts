import type { Name } from '../../logic/terms.ts';
import { type Change, Outline } from '../edit/change.ts';
import {
  erase,
  followsBlankLine,
  indentAt,
  insert,
  insertAfter,
  replace,
  type Splice,
  spliced,
} from '../edit/splice.ts';
import { type Element, elementAt, type Markup, writtenAttributes, XmlStyle } from '../edit/xml.ts';
import type { SourceText, Span } from '../source.ts';
import { Inexpressible } from '../write/expressions.ts';

import { described, type Value } from './descriptions.ts';
import { Graph, type Triple, TYPE } from './graph.ts';
import { type Extension, type Plan, planChange } from './plan.ts';
import { parse } from './rdf-xml.ts';
import { isLanguageType, RdfXmlWriter } from './rdf-xml-write.ts';

export { split } from './descriptions.ts';

export function edit(source: SourceText, change: Change): Splice[] {
  return new RdfXmlEditor(source, change).edit();
}

const COMMENT = /^<!--.*-->$/;
/** An element is edited by recursion. */
const DEEPEST = 1000;

/** A holder is an element whose children are properties: a node, or a property with `rdf:parseType="Resource"`. */
class RdfXmlEditor {
  private readonly text: string;
  private readonly root: Element;
  private readonly style: XmlStyle;
  private readonly writer: RdfXmlWriter;
  private readonly plan: Plan;
  /** By the holder that they go into, each with the offset of the triple that it goes after. */
  private readonly extensions = new Map<Element, [number, Extension][]>();
  private readonly hoistedTypes = new Set<Triple>();

  constructor(source: SourceText, change: Change) {
    this.text = source.text;
    const outline = new Outline(source);
    const graph = new Graph();
    this.root = elementAt(this.text, parse(outline, graph));
    this.style = new XmlStyle(this.text, this.root);
    this.writer = new RdfXmlWriter(outline, this.root, this.style);
    const canSubstitute = (start: number, value: Value): boolean => {
      const path = this.pathTo(start);
      const element = path[path.length - 1];
      return (
        element.start === start &&
        (!this.isNode(path) || (isLanguageType(value) && this.writer.element(value as Name).attributes.length === 0))
      );
    };
    this.plan = planChange(graph, outline, change, canSubstitute);
  }

  edit(): Splice[] {
    const { text, plan, root, style } = this;
    const insertions = [...plan.insertions];
    for (const extension of plan.extensions) {
      const { subject, property, anchors } = extension;
      const isOutermost = (start: number): boolean => this.pathTo(start)[0] === this.holderOf(start);
      const anchor = anchors.find(isOutermost) ?? anchors.find((start) => this.takesProperties(this.holderOf(start)));
      const holder = anchor === undefined ? undefined : this.holderOf(anchor);
      if (!holder) insertions.push({ description: described([property], subject), near: anchors[0] });
      else this.extensions.set(holder, [...(this.extensions.get(holder) ?? []), [anchor as number, extension]]);
    }
    const starts = [
      ...plan.deleted,
      ...plan.substituted.keys(),
      ...Array.from(this.extensions.keys(), ({ start }) => start),
    ];
    const touched = new Set(starts.map((start) => this.pathTo(start)[0]));
    const following = new Map<Element | undefined, Markup[]>();
    for (const { description, near } of insertions) {
      const top = near === undefined ? root.children.at(-1) : this.pathTo(near)[0];
      following.set(top, [...(following.get(top) ?? []), this.writer.node(description)]);
      if (top) touched.add(top);
    }
    const gone: Span[] = [];
    const splices: Splice[] = following.has(undefined) ? [style.append(root, following.get(undefined) ?? [])] : [];
    for (const top of touched) {
      const indent = style.indentOf(top);
      const hoisted: [Element, string][] = [];
      const isStaying = this.isKept(top) || this.entriesOf(top).length === 0;
      if (isStaying) splices.push(...this.editHolder(top, hoisted, 0));
      else this.hoistWithin(top, hoisted, 0);
      const added = [
        ...hoisted.map(([element, written]) => this.shifted(element, written, indent ?? '')),
        ...(following.get(top) ?? []).map((markup) => style.print(markup, indent)),
      ];
      if (!this.isList && (added.length > 0 || !isStaying))
        throw new Inexpressible('its root is not rdf:RDF, so it holds one node only');
      const isSpaced = followsBlankLine(text, top.start);
      const gap = indent === undefined ? '' : `${isSpaced ? '\n' : ''}\n${indent}`;
      if (added.length === 0 && !isStaying) gone.push(top);
      else if (!isStaying) splices.push(replace(top, added.join(gap)));
      else if (added.length > 0) splices.push(insertAfter(text, top.end, gap + added.join(gap), COMMENT));
    }
    return [...erase(text, gone), ...splices];
  }

  private get isList(): boolean {
    return /(^|:)RDF$/.test(this.root.name);
  }

  /** The elements around an offset, from a node at the top level inwards. */
  private pathTo(offset: number): Element[] {
    const path = this.isList ? [] : [this.root];
    for (let { children } = this.root; children.length > 0 && offset >= children[0].start; ) {
      let [low, high] = [0, children.length - 1];
      while (low < high) {
        const middle = (low + high + 1) >> 1;
        if (children[middle].start <= offset) low = middle;
        else high = middle - 1;
      }
      if (offset >= children[low].end) break;
      path.push(children[low]);
      children = children[low].children;
    }
    return path;
  }

  private isNode(path: readonly Element[]): boolean {
    return path.slice(0, -1).reduce((isNode, element) => !isNode && this.parseTypeOf(element) !== 'Resource', true);
  }

  /** The element whose subject is that of the triple at an offset. */
  private holderOf(start: number): Element {
    const path = this.pathTo(start);
    return path[path.length - (this.isNode(path) || path[path.length - 1].start !== start ? 1 : 2)];
  }

  /** A property element that describes its value in attributes can have no children. */
  private takesProperties(holder: Element): boolean {
    return this.isNode(this.pathTo(holder.start)) || this.parseTypeOf(holder) === 'Resource';
  }

  private attributesOf({ start, tagEnd }: Element): ReturnType<typeof writtenAttributes> {
    return writtenAttributes(this.text, { start, end: tagEnd });
  }

  private parseTypeOf({ start, tagEnd }: Element): string | undefined {
    return /[\s:]parseType\s*=\s*["'](\w+)/.exec(this.text.slice(start, tagEnd))?.[1];
  }

  private isTyped(node: Element): boolean {
    return !/(^|:)Description$/.test(node.name) && this.plan.written.get(node.start)?.predicate === TYPE;
  }

  /** Where the triples about a holder's subject are written. A property holds those of its value. */
  private entriesOf(holder: Element, isProperty = false): number[] {
    const attributes = this.attributesOf(holder).filter(({ start }) => this.plan.written.has(start));
    const children = isProperty && this.parseTypeOf(holder) !== 'Resource' ? [] : holder.children;
    return [...(!isProperty && this.isTyped(holder) ? [holder] : []), ...attributes, ...children].map(
      ({ start }) => start,
    );
  }

  private isKept(holder: Element, isProperty = false): boolean {
    return this.entriesOf(holder, isProperty).some((start) => !this.plan.deleted.has(start));
  }

  private renamed({ name, start, closeStart, end }: Element, other: string): Splice[] {
    const starts = closeStart === end ? [start + 1] : [start + 1, closeStart + 2];
    return starts.map((at) => replace({ start: at, end: at + name.length }, other));
  }

  private editHolder(holder: Element, hoisted: [Element, string][], depth: number, isProperty = false): Splice[] {
    if (depth > DEEPEST)
      throw new Inexpressible(`an element that has to change is nested deeper than ${DEEPEST} levels`);
    const { text, plan, style, writer } = this;
    const gone: Span[] = this.attributesOf(holder).filter(({ start }) => plan.deleted.has(start));
    const splices: Splice[] = [];
    const type = plan.substituted.get(holder.start);
    if (!isProperty && this.isTyped(holder) && (type !== undefined || plan.deleted.has(holder.start)))
      splices.push(
        ...this.renamed(holder, type === undefined ? writer.rdf('Description') : writer.element(type as Name).name),
      );
    const parseType = isProperty ? this.parseTypeOf(holder) : 'Resource';
    for (const child of parseType === 'Literal' ? [] : holder.children) {
      const value = plan.substituted.get(child.start);
      if (parseType !== 'Resource') splices.push(...this.editHolder(child, hoisted, depth + 1));
      else if (value === undefined && !plan.deleted.has(child.start))
        splices.push(...this.editHolder(child, hoisted, depth + 1, true));
      else {
        this.hoist(child, hoisted, depth + 1, true);
        const predicate = plan.written.get(child.start)?.predicate as Name;
        if (value === undefined) gone.push(child);
        else splices.push(replace(child, style.print(writer.property([predicate, value]), style.indentOf(child))));
      }
    }
    const appended: Markup[] = [];
    for (const [anchor, { property }] of this.extensions.get(holder) ?? []) {
      const sibling = holder.children.find(({ start }) => start === anchor);
      const indent = style.indentOf(sibling ?? holder.children.at(0) ?? holder);
      const written = (indent === undefined ? '' : `\n${indent}`) + style.print(writer.property(property), indent);
      if (holder.children.length === 0) appended.push(writer.property(property));
      else splices.push(insertAfter(text, sibling?.end ?? holder.tagEnd, written, COMMENT));
    }
    if (appended.length === 0) return [...erase(text, gone), ...splices];
    // An end tag that is only now written has to have the name that the element ends up with.
    const name = splices.at(0)?.text ?? holder.name;
    return [...erase(text, gone), ...splices, style.append({ ...holder, name }, appended)];
  }

  /** What is described within an element that goes, and has to stay, moves to the top level. */
  private hoist(element: Element, hoisted: [Element, string][], depth: number, isProperty: boolean): void {
    if (!this.isKept(element, isProperty)) this.hoistWithin(element, hoisted, depth, isProperty);
    else if (isProperty || !this.isTypedElsewhere(element)) {
      const splices = [
        ...this.editHolder(element, hoisted, depth, isProperty),
        ...(isProperty ? this.asNode(element) : []),
      ];
      hoisted.push([element, spliced(this.text, [...splices, ...this.inherited(element)], element)]);
    }
  }

  private hoistWithin(element: Element, hoisted: [Element, string][], depth: number, isProperty = false): void {
    if (depth > DEEPEST)
      throw new Inexpressible(`an element that has to change is nested deeper than ${DEEPEST} levels`);
    const parseType = isProperty ? this.parseTypeOf(element) : 'Resource';
    for (const child of parseType === 'Literal' ? [] : element.children)
      this.hoist(child, hoisted, depth + 1, parseType === 'Resource');
  }

  /** Older editors write `<owl:Class rdf:about="#A"/>` wherever they mention a class. Such a repeat need not move. */
  private isTypedElsewhere(node: Element): boolean {
    const { written, deleted, substituted } = this.plan;
    const triple = written.get(node.start) as Triple;
    if (this.entriesOf(node).length > 1 || !this.isTyped(node) || this.extensions.has(node)) return false;
    const stays = ({ start }: Span): boolean =>
      this.pathTo(start).every((each) => !deleted.has(each.start) && !substituted.has(each.start));
    const isStated = this.hoistedTypes.has(triple) || [triple, ...(triple.repeats ?? [])].some(stays);
    this.hoistedTypes.add(triple);
    return isStated;
  }

  /** Turns a property element that describes its value into a node element. */
  private asNode(property: Element): Splice[] {
    const attributes = this.attributesOf(property);
    const named = (pattern: RegExp): typeof attributes => attributes.filter(({ name }) => pattern.test(name));
    return [
      ...this.renamed(property, this.writer.rdf('Description')),
      ...erase(this.text, named(/(^|:)(parseType|ID|datatype)$/)),
      ...named(/(^|:)resource$/).map(({ start, name }) =>
        replace({ start, end: start + name.length }, this.writer.rdf('about')),
      ),
    ];
  }

  /** The namespaces, base and language that an element has from those that it is moved out of. */
  private inherited(element: Element): Splice[] {
    const own = new Set(this.attributesOf(element).map(({ name }) => name));
    const written: string[] = [];
    for (let outer = element.parent; outer && outer !== this.root; outer = outer.parent) {
      for (const { name, start, end } of this.attributesOf(outer)) {
        if (/^xml(ns|:)/.test(name) && !own.has(name)) written.push(` ${this.text.slice(start, end)}`);
        own.add(name);
      }
    }
    return written.length > 0 ? [insert(element.start + 1 + element.name.length, written.join(''))] : [];
  }

  /** Moves the tags of an element to another depth. Lines of a literal stay as they are. */
  private shifted(element: Element, written: string, indent: string): string {
    const old = indentAt(this.text, element.start);
    if (/parseType\s*=\s*["']Literal|<!\[CDATA/.test(written)) return written;
    return written.replace(/<[^>]*>([^<]*)(?=<(\/?))/g, (whole, between: string, closes: string) => {
      const isValue = /\S/.test(between) || (closes !== '' && !/^<[/!]|\/>\s*$/.test(whole));
      return isValue
        ? whole
        : whole.slice(0, whole.length - between.length) + between.replaceAll(`\n${old}`, `\n${indent}`);
    });
  }
}
