import { RDF } from '../../logic/data/namespaces.ts';
import type { DataLiteral, Name } from '../../logic/terms.ts';

import { within } from './vocabulary.ts';

/** A string is an IRI or a blank node `_:…`. */
export type Node = Name | DataLiteral;

/** Where a triple is written: in Turtle its object, in RDF/XML its element or attribute, whose end comes later. */
export interface Occurrence {
  readonly start: number;
  end: number;
}

export interface Triple extends Occurrence {
  readonly subject: Name;
  readonly predicate: Name;
  readonly object: Node;
  /** Set once the triple has gone into an expression or an axiom. */
  used: boolean;
  /** Where the file has it again. */
  repeats: Occurrence[] | undefined;
}

export const [TYPE, FIRST, REST, NIL] = within(RDF, 'type first rest nil');

/** A subject with more triples than this is checked for repeats by key, not by comparison. */
const LINEAR_SEARCH_LIMIT = 64;
const NONE: readonly Triple[] = [];

const keyOf = (node: Node): string =>
  typeof node === 'string' ? node : `"${node.datatype} ${node.language} ${node.lexical}`;

const isSame = (a: Node, b: Node): boolean =>
  typeof a === 'string' || typeof b === 'string'
    ? a === b
    : a.lexical === b.lexical && a.datatype === b.datatype && a.language === b.language;

/** A set of triples, in the order of the file and indexed by subject. */
export class Graph {
  readonly triples: Triple[] = [];
  /** The triples that are not written, but follow from others that are. */
  readonly implied = new Set<Triple>();
  private readonly bySubject = new Map<Name, Triple[]>();
  private readonly byKey = new Map<string, Triple>();
  /** Triples come in runs about one subject. */
  private lastSubject = '';
  private lastSiblings: Triple[] = [];

  add(subject: Name, predicate: Name, object: Node, start: number, end: number): Occurrence {
    const known = this.find(subject, predicate, object);
    if (!known) return this.push(subject, predicate, object, start, end);
    const repeat = { start, end };
    known.repeats ??= [];
    known.repeats.push(repeat);
    return repeat;
  }

  imply(subject: Name, predicate: Name, object: Node, { start, end }: Occurrence): void {
    if (!this.find(subject, predicate, object)) this.implied.add(this.push(subject, predicate, object, start, end));
  }

  private siblingsOf(subject: Name): Triple[] {
    if (subject === this.lastSubject) return this.lastSiblings;
    let siblings = this.bySubject.get(subject);
    if (!siblings) {
      siblings = [];
      this.bySubject.set(subject, siblings);
    }
    this.lastSubject = subject;
    this.lastSiblings = siblings;
    return siblings;
  }

  private find(subject: Name, predicate: Name, object: Node): Triple | undefined {
    const siblings = this.siblingsOf(subject);
    for (let i = 0; i < siblings.length && i < LINEAR_SEARCH_LIMIT; i++) {
      if (siblings[i].predicate === predicate && isSame(siblings[i].object, object)) return siblings[i];
    }
    return siblings.length > LINEAR_SEARCH_LIMIT
      ? this.byKey.get(`${subject} ${predicate} ${keyOf(object)}`)
      : undefined;
  }

  private push(subject: Name, predicate: Name, object: Node, start: number, end: number): Triple {
    const triple = { subject, predicate, object, start, end, used: false, repeats: undefined };
    if (this.siblingsOf(subject).push(triple) > LINEAR_SEARCH_LIMIT)
      this.byKey.set(`${subject} ${predicate} ${keyOf(object)}`, triple);
    this.triples.push(triple);
    return triple;
  }

  about(subject: Node): readonly Triple[] {
    return (typeof subject === 'string' && this.bySubject.get(subject)) || NONE;
  }

  all(subject: Node, predicate: Name): Triple[] {
    return this.about(subject).filter((triple) => triple.predicate === predicate);
  }

  first(subject: Node, predicate: Name): Triple | undefined {
    return this.about(subject).find((triple) => triple.predicate === predicate);
  }

  hasType(subject: Node, type: Name): boolean {
    return this.about(subject).some((triple) => triple.predicate === TYPE && triple.object === type);
  }
}
