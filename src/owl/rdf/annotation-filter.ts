import { OWL, RDFS } from '../../logic/data/namespaces.ts';
import type { Name } from '../../logic/terms.ts';
import type { OntologyDocument } from '../document.ts';
import { isLiteral } from '../form.ts';
import { isBlank } from './expressions.ts';
import { type Graph, type Node, type Occurrence, TYPE } from './graph.ts';
import { ANNOTATED } from './reification.ts';
import { within } from './vocabulary.ts';

const [CLASS, AXIOM, ANNOTATION_PROPERTY] = within(OWL, 'Class Axiom AnnotationProperty');

/** Where a parser puts its triples. */
export type Sink = Pick<Graph, 'add'>;

interface Buffered extends Occurrence {
  readonly predicate: Name;
  readonly object: Node;
}

function objectOf(triples: readonly Buffered[], predicate: Name): Node | undefined {
  for (const triple of triples) if (triple.predicate === predicate) return triple.object;
  return undefined;
}

/**
 * Keeps out of the graph what can only be annotation: nine triples in ten of a file such as the Gene Ontology. That is
 * what a declared annotation property says of a class, and the `owl:Axiom` that annotates such a triple in turn. The
 * filter looks only at the triples just before, so what is written in another order goes the long way, to the same end.
 */
export class AnnotationFilter implements Sink {
  private readonly annotating = new Set(within(RDFS, 'label comment'));
  /** The named subject that was last typed a class, and as nothing else since. */
  private lastClass?: Name;
  /** A node that is typed `owl:Axiom`, whose triples are buffered until it is clear what it annotates. */
  private axiom?: Name;
  private buffered: Buffered[] = [];

  constructor(
    private readonly graph: Graph,
    private readonly document: OntologyDocument,
    private readonly isUnlabelled: (node: Name) => boolean,
  ) {}

  add(subject: Name, predicate: Name, object: Node, start: number, end: number): Occurrence {
    if (this.axiom !== undefined && (subject !== this.axiom || isBlank(object)))
      this.flush(!isBlank(object) || subject !== this.axiom);
    if (predicate === TYPE) this.noteType(subject, object);
    if (subject === this.axiom) {
      const buffered = { predicate, object, start, end };
      this.buffered.push(buffered);
      return buffered;
    }
    if (subject !== this.lastClass || !this.annotating.has(predicate) || isBlank(object))
      return this.graph.add(subject, predicate, object, start, end);
    this.annotate(subject, predicate, object);
    this.document.annotations++;
    return { start, end };
  }

  /** To be called at the end of the file too. `isWhole` says that no more is to come about the node. */
  flush(isWhole = true): void {
    const { axiom, buffered } = this;
    if (axiom === undefined) return;
    this.axiom = undefined;
    this.buffered = [];
    const source = objectOf(buffered, ANNOTATED[0]);
    const property = objectOf(buffered, ANNOTATED[1]);
    const target = objectOf(buffered, ANNOTATED[2]);
    if (
      isWhole &&
      source === this.lastClass &&
      source !== undefined &&
      this.annotating.has(property as Name) &&
      target !== undefined
    ) {
      this.annotate(source, property as Name, target);
      this.document.annotations += buffered.length - ANNOTATED.length - 1;
    } else
      for (const { predicate, object, start, end } of buffered) this.graph.add(axiom, predicate, object, start, end);
  }

  private noteType(subject: Name, type: Node): void {
    if (type === AXIOM && this.isUnlabelled(subject)) this.axiom = subject;
    else if (isBlank(subject)) return;
    else if (type === ANNOTATION_PROPERTY) this.annotating.add(subject);
    else {
      this.annotating.delete(subject);
      if (type === CLASS) this.lastClass = subject;
      else if (subject === this.lastClass) this.lastClass = undefined;
    }
  }

  private annotate(subject: Name, property: Name, value: Node): void {
    if (isLiteral(value)) this.document.entities.annotate(property, subject, value);
  }
}
