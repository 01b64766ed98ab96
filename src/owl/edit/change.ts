/** What the editors of all OWL syntaxes are given, and what they share. */
import type { Name } from '../../logic/terms.ts';
import { OntologyDocument } from '../document.ts';
import { type Form, isForm, type Part } from '../form.ts';
import type { SourceText, Span } from '../source.ts';
import { Entities } from '../translate/entities.ts';
import { Warnings } from '../warnings.ts';
import type { Splice } from './splice.ts';

export interface Removal {
  /** Where each statement of the axiom begins in the file. */
  readonly starts: readonly number[];
  /** The axioms that take its place and its annotations. */
  readonly by: readonly Form[];
}

/** What is to change in one file. Declarations of new names are among what is `added`. */
export interface Change {
  readonly removed: readonly Removal[];
  readonly added: readonly Form[];
  readonly labels: ReadonlyMap<Name, string>;
}

/**
 * An editor reads its file again for the layout, so that plain reading need not keep any. It throws `Inexpressible` for
 * an axiom that its syntax cannot hold.
 */
export type Editor = (source: SourceText, change: Change) => Splice[];

export interface Item extends Span {
  readonly axiom: Form;
}

/** A document that lists what a reader finds, and translates nothing. */
export class Outline extends OntologyDocument {
  readonly items: Item[] = [];

  constructor(source: SourceText) {
    super(source, { entities: new Entities(), warnings: new Warnings() });
  }

  override add(axiom: Form, start: number, end: number): void {
    this.items.push({ axiom, start, end });
  }

  override defer(axiom: Form, { start, end }: Span): void {
    this.add(axiom, start, end);
  }
}

/** The statements that a replacement is written over: each that has annotations, or else the first. */
export function toBeReplaced<Statement>(
  statements: readonly Statement[],
  isAnnotated: (each: Statement) => boolean,
): Statement[] {
  const annotated = statements.filter(isAnnotated);
  return annotated.length > 0 ? annotated : statements.slice(0, 1);
}

const ENTITY = /^(Class|Datatype|(Object|Data|Annotation)Property|NamedIndividual|ObjectInverseOf)$/;

function nameOf(part: Part | undefined): Name | undefined {
  if (isForm(part)) return ENTITY.test(part.head) ? nameOf(part.args[0]) : undefined;
  return typeof part === 'string'
    ? part
    : typeof part === 'object' && part.kind === 'individual'
      ? part.name
      : undefined;
}

/** The name that an editor such as Protégé lists an axiom under. A general class axiom or a rule has none. */
export function subjectOf({ head, args }: Form): Name | undefined {
  if (head.endsWith('Assertion') || (isForm(args[0]) && args[0].head === 'ObjectPropertyChain')) return nameOf(args[1]);
  return /^(Equivalent|Disjoint(?!Union))/.test(head) ? args.map(nameOf).find((name) => name) : nameOf(args[0]);
}

/**
 * The item that a new axiom goes after, in a file that is a flat list. Protégé groups Functional syntax by subject and
 * OWL/XML by kind, so the last of the same subject and kind suits both.
 */
export function neighbourOf(axiom: Form, items: readonly Item[]): Item | undefined {
  const subject = subjectOf(axiom);
  const kindOf = ({ head, args }: Form): string =>
    head === 'Declaration' && isForm(args[0]) ? `${head} ${args[0].head}` : head;
  const isAlike = (item: Item): boolean => kindOf(item.axiom) === kindOf(axiom);
  const isDeclaration = (item: Item): boolean => item.axiom.head === 'Declaration';
  if (axiom.head === 'Declaration') return items.findLast(isAlike) ?? items.findLast(isDeclaration);
  const about = subject === undefined ? [] : items.filter((item) => subjectOf(item.axiom) === subject);
  const isLogical = (item: Item): boolean => !isDeclaration(item) && !item.axiom.head.includes('Annotation');
  return (
    about.findLast(isAlike) ??
    about.findLast(isLogical) ??
    about.findLast((item) => !isDeclaration(item)) ??
    items.findLast(isAlike) ??
    items.at(-1)
  );
}
