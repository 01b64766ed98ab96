/**
 * The grammar of RDF/XML (RDF 1.1 XML Syntax, §7), in which node elements and property elements alternate. Each triple
 * is placed at exactly the element or attribute that states it, which patching relies on.
 */
import { DATATYPES } from '../../logic/data/datatypes.ts';
import { RDF, XSD } from '../../logic/data/namespaces.ts';
import type { Name } from '../../logic/terms.ts';
import type { OntologyDocument } from '../document.ts';
import { literal } from '../form.ts';
import { interned } from '../interned.ts';
import { isAbsolute, resolveIri } from '../iri.ts';
import type { ReadError } from '../source.ts';
import { attributeOf, parseXml, type XmlAttribute, type XmlHandler, type XmlTag } from '../xml.ts';
import type { XmlName } from '../xml-names.ts';
import { AnnotationFilter, type Sink } from './annotation-filter.ts';
import { assumedBase, warnOfAssumedBase } from './base.ts';
import { FIRST, Graph, NIL, type Node, type Occurrence, REST, TYPE } from './graph.ts';
import { mapGraph } from './mapping.ts';
import { XmlLiteral } from './xml-literal.ts';

/** The attributes that belong to the grammar. Early RDF wrote them, and `type`, with no prefix. */
const SYNTAX = new Set(['about', 'ID', 'nodeID', 'resource', 'parseType', 'datatype']);
const NO_ELEMENT = new Set([...SYNTAX, 'RDF', 'bagID', 'aboutEach', 'aboutEachPrefix']);

/** How the blank nodes that have no label begin. No label in a file has a blank. */
const UNLABELLED = '_: ';

/** An open element. `holds` says what may come inside it. */
interface Frame {
  readonly tag: XmlTag;
  holds: 'nodes' | 'properties' | 'text or a node' | 'members' | 'nothing';
  /** Of a node element its own; of a property element that of the node around it, or the node that it stands for. */
  subject: Name;
  predicate: Name;
  readonly base: string | undefined;
  readonly language: string | undefined;
  datatype: Name | undefined;
  /** The triple of a property element. */
  occurrence: Occurrence | undefined;
  /** How many `rdf:li` it has had. */
  count: number;
}

export function read(document: OntologyDocument): void {
  const graph = new Graph();
  const filter = new AnnotationFilter(graph, document, (node) => node.startsWith(UNLABELLED));
  parse(document, filter);
  filter.flush();
  mapGraph(graph, document);
}

/** Gives the offset of the root element. */
export const parse = (document: OntologyDocument, sink: Sink): number =>
  parseXml(document.source, new RdfXmlReader(document, sink));

class RdfXmlReader implements XmlHandler {
  private readonly frames: Frame[] = [];
  /** One string for each element's name, which is then cheap to compare and to look up. */
  private readonly iris = new Map<XmlName, Name>();
  /** Likewise for each absolute IRI, whose near misses are then looked for once. */
  private readonly references = new Map<string, Name>();
  private fallbackBase = '';
  private content = '';
  private xmlLiteral?: XmlLiteral;
  private blankCount = 0;

  constructor(
    private readonly document: OntologyDocument,
    private readonly sink: Sink,
  ) {}

  text(text: string): void {
    if (this.xmlLiteral) this.xmlLiteral.text(text);
    else this.content += text;
  }

  open(tag: XmlTag): void {
    this.document.reached(tag.start);
    if (tag.namespaces) this.document.noteNamespaces(tag.namespaces);
    if (this.xmlLiteral) {
      this.xmlLiteral.open(tag);
      return;
    }
    const parent = this.frames.length > 0 ? this.frames[this.frames.length - 1] : undefined;
    if (!parent) this.openRoot(tag);
    else if (parent.holds === 'nothing')
      throw this.error(`an element with rdf:resource or rdf:nodeID cannot hold <${tag.name}> too`, parent.tag);
    else this.passOverText(parent);
    const stated = attributeOf(tag, 'xml:base');
    const frame: Frame = {
      tag,
      holds: 'nodes',
      subject: parent?.subject ?? '',
      predicate: '',
      base: stated === undefined ? parent?.base : resolveIri(stated.trim(), parent?.base ?? this.fallbackBase),
      language: attributeOf(tag, 'xml:lang') ?? parent?.language,
      datatype: undefined,
      occurrence: undefined,
      count: 0,
    };
    this.frames.push(frame);
    if (!parent) this.document.base = frame.base;
    const { uri, local } = tag.qualified;
    if (!parent && uri === RDF && local === 'RDF') return;
    if (uri === '') throw this.error(`<${tag.name}> is in no namespace`, tag);
    const isProperty = parent?.holds === 'properties';
    if (uri === RDF && (NO_ELEMENT.has(local) || local === (isProperty ? 'Description' : 'li')))
      throw this.error(`<${tag.name}> cannot stand where a ${isProperty ? 'property' : 'node'} belongs`, tag);
    if (isProperty) this.openProperty(frame, parent);
    else this.openNode(frame, parent);
  }

  private openRoot(tag: XmlTag): void {
    const declared = [...(tag.namespaces?.values() ?? [])];
    this.fallbackBase = assumedBase(tag.namespaces?.get(''), this.document);
    if (declared.includes(RDF)) return;
    const message = `This is XML, but neither RDF/XML nor OWL/XML: its root <${tag.name}> does not declare <${RDF}>.`;
    throw this.document.source.error(message, tag.start, tag.end);
  }

  private openNode(frame: Frame, parent: Frame | undefined): void {
    const { tag } = frame;
    let subject: Name | undefined;
    for (const attribute of tag.attributes) {
      const word = this.syntaxOf(attribute, tag);
      if (word === undefined || word === 'datatype') continue;
      if (word === 'parseType')
        throw this.error(`rdf:parseType belongs on a property, and <${tag.name}> is a node here`, tag);
      if (subject !== undefined) throw this.error('a node has only one of rdf:about, rdf:ID and rdf:nodeID', tag);
      if (word === 'resource') this.warnOfMixUp('resource', 'about', tag);
      subject = this.nodeOf(word, attribute.value, frame);
    }
    frame.subject = subject ?? this.freshBlank();
    frame.holds = 'properties';
    if (tag.qualified.uri !== RDF || tag.qualified.local !== 'Description')
      this.sink.add(frame.subject, TYPE, this.iriOf(tag.qualified, tag), tag.start, tag.end);
    if (parent?.holds === 'members') {
      const cell = this.freshBlank();
      this.link(parent, cell);
      this.sink.add(cell, FIRST, frame.subject, tag.start, tag.end);
      parent.subject = cell;
      parent.predicate = REST;
    } else if (parent?.predicate) {
      this.link(parent, frame.subject);
      parent.holds = 'nodes';
    }
    this.addAttributes(frame.subject, frame);
  }

  private openProperty(frame: Frame, parent: Frame): void {
    const { tag } = frame;
    const isItem = tag.qualified.local === 'li' && tag.qualified.uri === RDF;
    frame.predicate = isItem ? `${RDF}_${++parent.count}` : this.iriOf(tag.qualified, tag);
    frame.holds = 'text or a node';
    let object: Name | undefined;
    let parseType: string | undefined;
    for (const attribute of tag.attributes) {
      const word = this.syntaxOf(attribute, tag);
      // rdf:ID on a property names a reification of the triple, which says nothing in OWL.
      if (word === undefined || word === 'ID') continue;
      if (word === 'datatype') frame.datatype = this.datatypeOf(attribute.value, frame);
      else if (word === 'parseType') parseType = attribute.value;
      else if (object !== undefined) throw this.error('a property has only one of rdf:resource and rdf:nodeID', tag);
      else {
        if (word === 'about') this.warnOfMixUp('about', 'resource', tag);
        object = this.nodeOf(word, attribute.value, frame);
      }
    }
    const isDescribed = tag.attributes.some(isPropertyAttribute);
    if (parseType === undefined && object === undefined && !isDescribed) return;
    if (parseType !== undefined && (object !== undefined || isDescribed))
      throw this.error('an element with rdf:parseType cannot name or describe its value too', tag);
    if (parseType === undefined || parseType === 'Resource') {
      const node = object ?? this.freshBlank();
      this.link(frame, node);
      if (isDescribed) this.addAttributes(node, frame);
      frame.subject = node;
      frame.holds = parseType ? 'properties' : 'nothing';
    } else if (parseType === 'Collection') frame.holds = 'members';
    else if (parseType === 'Literal') {
      frame.datatype = `${RDF}XMLLiteral`;
      this.xmlLiteral = new XmlLiteral();
    } else throw this.error(`rdf:parseType is "Collection", "Resource" or "Literal", not "${parseType}"`, tag);
  }

  close(tag: XmlTag, end: number): void {
    if (this.xmlLiteral?.close(tag)) return;
    const frame = this.frames.pop() as Frame;
    if (frame.holds === 'text or a node') {
      const { datatype, language } = frame;
      this.link(
        frame,
        literal(
          this.xmlLiteral?.content ?? this.content,
          datatype,
          datatype && !datatype.endsWith('langString') ? undefined : language,
        ),
      );
    } else this.passOverText(frame);
    if (frame.holds === 'members') this.link(frame, NIL);
    if (frame.occurrence) frame.occurrence.end = end;
    this.content = '';
    this.xmlLiteral = undefined;
  }

  private link(frame: Frame, object: Node): void {
    const occurrence = this.sink.add(frame.subject, frame.predicate, object, frame.tag.start, frame.tag.end);
    frame.occurrence ??= occurrence;
  }

  private passOverText(frame: Frame): void {
    const { content } = this;
    this.content = '';
    if (content === '' || content.trim() === '') return;
    // It may have been meant as members. The list is spoilt, so that no axiom is read with a part of it only.
    if (frame.holds === 'members') {
      this.link(frame, literal(content.trim()));
      frame.subject = this.freshBlank();
      frame.predicate = REST;
    } else this.document.warn('Text between elements means nothing in RDF/XML.', frame.tag);
  }

  private syntaxOf({ qualified: { uri, local, name } }: XmlAttribute, tag: XmlTag): string | undefined {
    if (uri !== RDF && uri !== '') return undefined;
    if (SYNTAX.has(local)) return local;
    if (uri === RDF ? NO_ELEMENT.has(local) || local === 'li' : local !== 'type' && !/^xml/i.test(name))
      throw this.error(`the attribute "${name}" ${uri === RDF ? 'is not allowed' : 'is in no namespace'}`, tag);
    return undefined;
  }

  private addAttributes(subject: Name, frame: Frame): void {
    for (const attribute of frame.tag.attributes) {
      if (!isPropertyAttribute(attribute)) continue;
      const { qualified, value, start, end } = attribute;
      const predicate = qualified.uri === '' ? TYPE : this.iriOf(qualified, frame.tag);
      const object =
        predicate === TYPE ? this.nodeOf('about', value, frame) : literal(value, undefined, frame.language);

      this.sink.add(subject, predicate, object, start, end);
    }
  }

  private iriOf(qualified: XmlName, tag: XmlTag): Name {
    let iri = this.iris.get(qualified);
    if (iri === undefined) {
      iri = interned(this.document.name(qualified.uri + qualified.local, tag));
      this.iris.set(qualified, iri);
    }
    return iri;
  }

  /** Editors write identifiers that are no XML names, such as `rdf:ID="3D"`, and OWL tools accept them. */
  private nodeOf(word: string, value: string, frame: Frame): Name {
    if (word === 'nodeID') return `_:${value}`;
    if (word === 'ID') return this.document.name(this.resolve(`#${value}`, frame), frame.tag);
    let name = this.references.get(value);
    if (name === undefined) {
      name = this.document.name(this.resolve(value, frame), frame.tag);
      if (isAbsolute(value)) {
        name = interned(name);
        this.references.set(value, name);
      }
    }
    return name;
  }

  private datatypeOf(written: string, frame: Frame): Name {
    if (written.length > 20 || !DATATYPES.has(XSD + written)) return this.resolve(written, frame);
    this.document.warnOfNearMiss(`"${written}"`, `xsd:${written}`, frame.tag);
    return XSD + written;
  }

  private resolve(reference: string, { base, tag }: Frame): string {
    const trimmed = reference.trim();
    if (isAbsolute(trimmed)) return trimmed;
    if (base === undefined && trimmed !== '') warnOfAssumedBase(this.fallbackBase, tag, this.document);
    return resolveIri(trimmed, base ?? this.fallbackBase);
  }

  private freshBlank(): Name {
    return UNLABELLED + ++this.blankCount;
  }

  /** People mix up `rdf:about` and `rdf:resource`. To the letter, there would be a blank node where they name something. */
  private warnOfMixUp(wrong: string, right: string, tag: XmlTag): void {
    this.document.warnAbout(`<${tag.name}>`, `cannot have rdf:${wrong} here; it was read as rdf:${right}.`, tag);
  }

  private error(cause: string, { start, end }: XmlTag): ReadError {
    return this.document.source.error(`This is not valid RDF/XML: ${cause}.`, start, end);
  }
}

const isPropertyAttribute = ({ qualified: { uri, prefix, local } }: XmlAttribute): boolean =>
  uri === RDF ? !SYNTAX.has(local) : uri === '' ? local === 'type' : prefix !== 'xml';
