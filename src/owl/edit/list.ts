import type { Form } from '../form.ts';
import type { Span } from '../source.ts';
import { type Change, type Item, neighbourOf, toBeReplaced } from './change.ts';
import { erase, gapLike, insertAfter, replace, type Splice } from './splice.ts';

/** A syntax in which a file is a flat list of axioms: Functional and OWL/XML. */
interface ListSyntax {
  readonly items: readonly Item[];
  /** What a comment begins with. */
  readonly comment: RegExp;
  /** The annotations of an axiom, as they are written. */
  annotationsOf(item: Span): string[];
  /** An axiom, laid out to stand beside an item. */
  print(axiom: Form, annotations: readonly string[], beside: Span): string;
  /** Puts axioms into a file that has none to put them after. */
  begin(axioms: readonly Form[]): Splice[];
}

export function editList(text: string, syntax: ListSyntax, { removed, added }: Change): Splice[] {
  const byStart = new Map(syntax.items.map((item) => [item.start, item]));
  const gone = new Set<Item>();
  const splices: Splice[] = [];
  for (const { starts, by } of removed) {
    const items = starts.flatMap((start) => byStart.get(start) ?? []);
    const replaced = by.length > 0 ? toBeReplaced(items, (item) => syntax.annotationsOf(item).length > 0) : [];
    for (const item of items) {
      if (!replaced.includes(item)) gone.add(item);
      else {
        const written = by.map((axiom) => syntax.print(axiom, syntax.annotationsOf(item), item));
        splices.push(replace(item, written.join(gapLike(text, item.start))));
      }
    }
  }
  const kept = syntax.items.filter((item) => !gone.has(item));
  const first: Form[] = [];
  for (const axiom of added) {
    const neighbour = neighbourOf(axiom, kept);
    if (!neighbour) first.push(axiom);
    else {
      const written = gapLike(text, neighbour.start) + syntax.print(axiom, [], neighbour);
      splices.push(insertAfter(text, neighbour.end, written, syntax.comment));
    }
  }
  return [...erase(text, [...gone]), ...splices, ...(first.length > 0 ? syntax.begin(first) : [])];
}
