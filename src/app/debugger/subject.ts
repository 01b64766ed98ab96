import { type Empty, keyOfEmpty } from '../../explain/faults.ts';
import type { Axiom } from '../../logic/axioms.ts';
import type { Name, SetTerm } from '../../logic/terms.ts';
import { useSelection } from '../stores/selection.ts';

/** What the debugger's main pane is about. */
export type Subject =
  | { readonly kind: 'class' | 'individual' | 'property'; readonly name: Name }
  | { readonly kind: 'expression'; readonly question: string; readonly concept: SetTerm }
  | Question;

export type Question =
  | { readonly kind: 'empty'; readonly empty: Empty }
  | { readonly kind: 'axiom'; readonly axiom: Axiom }
  | { readonly kind: 'inconsistency' };

export const select = (subject: Subject | undefined): void => useSelection.setState({ subject, trail: [] });

/** Goes on to another subject, leaving a way back. */
export function follow(next: Subject): void {
  useSelection.setState(({ subject, trail }) => ({ subject: next, trail: subject ? [...trail, subject] : trail }));
}

export const goBack = (): void =>
  useSelection.setState(({ trail }) => ({ subject: trail.at(-1), trail: trail.slice(0, -1) }));

/** A class is the same subject whether it is empty or not. */
export function keyOfSubject(subject: Subject): string {
  if (subject.kind === 'class') return keyOfEmpty({ sort: 'concept', name: subject.name });
  return subject.kind === 'empty' ? keyOfEmpty(subject.empty) : JSON.stringify(subject);
}

/** Whether two subjects are the same class, role or individual. It is quick enough to ask of every row of a tree. */
export function isSameEntity(one: Subject, other: Subject): boolean {
  const nameOf = (subject: Subject): Name | undefined =>
    'name' in subject ? subject.name : 'empty' in subject ? subject.empty.name : undefined;
  return nameOf(one) === nameOf(other) && keyOfSubject(one) === keyOfSubject(other);
}

export function noteEmpties(empties: readonly Empty[]): void {
  const { onceEmpty } = useSelection.getState();
  const seen = new Set(onceEmpty.map(keyOfEmpty));
  const unseen = empties.filter((empty) => !seen.has(keyOfEmpty(empty))).map(({ sort, name }) => ({ sort, name }));
  if (unseen.length > 0) useSelection.setState({ onceEmpty: [...onceEmpty, ...unseen] });
}
