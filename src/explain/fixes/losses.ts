/**
 * What giving up an axiom would lose, judged from the stated hierarchy alone, so that many fixes can be ranked without
 * classifying once for each. `impact.ts` works out the exact loss of one.
 */

import type { Axiom } from '../../logic/axioms.ts';
import { counted } from '../../logic/counting.ts';
import type { KnowledgeBase } from '../../logic/knowledge-base.ts';
import { memoize } from '../../logic/memoize.ts';
import type { Name, SetTerm } from '../../logic/terms.ts';
import { namesIn } from '../../reasoner/modules.ts';
import { atomsOf } from '../parts.ts';
import { conceptsAmong, type Links, link, reachable, statedSubsumers } from '../stated.ts';

export interface EstimatedLoss {
  /** About how many statements about classes go with it. */
  readonly size: number;
  /** Completes "Loses …". */
  readonly text: string;
}

const classes = (count: number): string => counted(count, 'class', 'classes');

export class Losses {
  readonly parents: Links;
  /** The classes that are equivalent to something more than a name. */
  readonly defined = new Set<Name>();
  private readonly children = new Map<Name, Set<Name>>();
  private readonly disjoint = new Map<Name, Set<Name>>();
  private readonly uses = new Map<Name, number>();

  private constructor({ statements }: KnowledgeBase, parents: Links) {
    this.parents = parents;
    for (const { axiom } of statements) {
      if (axiom.kind !== 'equivalence' || axiom.sets.every(({ kind }) => kind === 'name')) continue;
      for (const set of axiom.sets) if (set.kind === 'name') this.defined.add(set.name);
    }
    for (const { axiom } of statements) {
      const names = axiom.kind === 'disjointness' ? conceptsAmong(axiom.sets) : [];
      // Three of a list are enough to show that it is one.
      for (const name of names)
        for (const other of names.slice(0, 3)) if (other !== name) link(this.disjoint, name, other);
    }
    for (const [sub, sups] of parents) for (const sup of sups) link(this.children, sup, sub);
    for (const { axiom } of statements)
      for (const name of namesIn(axiom)) this.uses.set(name, (this.uses.get(name) ?? 0) + 1);
  }

  static readonly of = memoize((kb: KnowledgeBase) => new Losses(kb, statedSubsumers(kb)));

  estimate(axiom: Axiom): EstimatedLoss {
    if (axiom.kind === 'disjointness') {
      const counts = axiom.sets.map((set) => this.extent(set));
      const all = counts.reduce((sum, count) => sum + count, 0);
      const size = counts.reduce((sum, count) => sum + count * (all - count), 0) / 2;
      return { size, text: `a disjointness that keeps apart ${counted(size, 'pair')} of classes` };
    }
    const atoms = atomsOf(axiom);
    if (atoms.length > 1) {
      const isOfNames = axiom.kind === 'equivalence' && axiom.sets.every(({ kind }) => kind === 'name');
      const size = atoms.reduce((sum, atom) => sum + this.estimate(atom).size, 0);
      return {
        size,
        text:
          axiom.kind === 'inclusion'
            ? `${atoms.length} statements about ${classes(this.extent(axiom.sub))}`
            : isOfNames
              ? 'an equivalence'
              : 'a definition',
      };
    }
    if (axiom.kind === 'inclusion') {
      const { sub, sup } = axiom;
      const below = this.extent(sub);
      if (sub.kind !== 'name' || sup.kind !== 'name')
        return { size: below, text: `a restriction on ${classes(below)}` };
      const above = (names: readonly Name[]): Name[] =>
        names.flatMap((name) => [name, ...reachable(this.parents, name)]);
      const kept = new Set(above([...(this.parents.get(sub.name) ?? [])].filter((name) => name !== sup.name)));
      const gone = Math.max(1, above([sup.name]).filter((name) => !kept.has(name)).length);
      return { size: below * gone, text: `${counted(gone, 'superclass', 'superclasses')} of ${classes(below)}` };
    }
    if (axiom.kind === 'formula' || axiom.kind === 'same' || axiom.kind === 'different')
      return {
        size: 1,
        text: axiom.kind === 'formula' && axiom.formula.kind === 'implies' ? 'a rule' : 'one assertion',
      };
    const size = Math.max(1, (this.uses.get(namesIn(axiom)[0]) ?? 0) - 1);
    const what = axiom.kind === 'domain' || axiom.kind === 'range' ? `the ${axiom.kind} of` : 'an axiom about';
    return {
      size,
      text:
        axiom.kind === 'key' || axiom.kind === 'equivalence'
          ? 'a definition'
          : `${what} a property that is used in ${counted(size, 'axiom')}`,
    };
  }

  /** Whether these classes have a stated parent in common, and each is disjoint from two or more of its subclasses. */
  partsSiblings(sets: readonly SetTerm[]): boolean {
    const names = conceptsAmong(sets);
    const isUnder = (parent: Name, name: Name): boolean => this.parents.get(name)?.has(parent) === true;
    const isParted = (parent: Name, name: Name): boolean =>
      isUnder(parent, name) &&
      [...(this.disjoint.get(name) ?? [])].filter((other) => isUnder(parent, other)).length > 1;
    const parents = names.length === sets.length ? [...(this.parents.get(names[0]) ?? [])] : [];
    return parents.some((parent) => names.every((name) => isParted(parent, name)));
  }

  /** How many named classes are stated to lie in a set. */
  private extent(set: SetTerm): number {
    return set.kind === 'name' ? 1 + reachable(this.children, set.name).length : 1;
  }
}
