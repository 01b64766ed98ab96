import type { Axiom } from '../logic/axioms.ts';
import { counted, grouped } from '../logic/counting.ts';
import { listed } from '../logic/listing.ts';
import type { English } from './english.ts';
import type { Explanation } from './explain.ts';
import type { Empty } from './faults.ts';
import type { FaultGroup } from './groups.ts';

/** The class or role that an axiom says to be empty, if that is what it says. */
export function emptyIn(axiom: Axiom): Empty | undefined {
  if (axiom.kind !== 'inclusion' || axiom.sup.kind !== 'bottom') return undefined;
  const { sub } = axiom;
  if (sub.kind === 'name' && sub.domain === 'individual') return { sort: 'concept', name: sub.name };
  if (sub.kind !== 'some' || sub.filler.kind !== 'top' || sub.role.kind !== 'name') return undefined;
  return { sort: sub.role.range === 'value' ? 'datarole' : 'role', name: sub.role.name };
}

/** The answer to a question, or to that of consistency, in a line. While it is open, the question itself. */
export function headline(
  question: Axiom | undefined,
  verdict: Explanation['verdict'] | undefined,
  english: English,
): string {
  const pick = (follows: string, fails: string, open: string): string =>
    verdict === 'entailed' ? follows : verdict === 'not-entailed' ? fails : open;
  if (!question)
    return pick('The knowledge base is inconsistent', 'The knowledge base is consistent', 'Is it consistent?');
  const empty = emptyIn(question);
  if (!empty) {
    const text = english.notation(question);
    return pick(`${text} follows`, `${text} does not follow`, `Does ${text} follow?`);
  }
  const name = english.name(empty.name);
  return empty.sort === 'concept'
    ? pick(`Nothing can be ${english.member(empty.name)}`, `${name} can have members`, `Is ${name} empty?`)
    : pick(`Nothing can be linked by ${name}`, `${name} can link things`, `Is ${name} empty?`);
}

/** "5 empty classes and 1 empty role". */
export function countOf(empties: readonly Empty[]): string {
  const classes = empties.filter(({ sort }) => sort === 'concept').length;
  const roles = empties.length - classes;
  return listed([
    ...(classes ? [counted(classes, 'empty class', 'empty classes')] : []),
    ...(roles ? [counted(roles, 'empty role')] : []),
  ]);
}

/** How few faults account for most of what is empty, where that is worth saying. */
export function lead(groups: readonly FaultGroup[]): string | undefined {
  const roots = groups.reduce((sum, group) => sum + group.roots.length, 0);
  const few = groups.slice(0, 3).filter((group) => group.roots.length > 1);
  const covered = few.reduce((sum, group) => sum + group.roots.length, 0);
  if (few.length === 0 || 2 * covered < roots) {
    const sizes = groups.map(({ size }) => size);
    const [most, all] = [sizes.slice(0, 3), sizes].map((some) => some.reduce((sum, size) => sum + size, 0));
    return groups.length > 4 && 2 * most > all ? `The first three account for ${grouped(most)} of them.` : undefined;
  }
  const axioms = few.length === 1 ? 'One axiom is' : `${few.length} axioms are`;
  return `${axioms} behind ${covered === roots ? `all ${roots}` : `${covered} of the ${roots}`} root causes.`;
}
