/**
 * An oracle for models that repeat, which shares nothing with the checker. It really makes the copies, down to some
 * depth, and evaluates concepts in three values: where the copying stopped, more neighbours may be to come.
 */
import type { Axiom } from '../logic/axioms.ts';
import type { Statement } from '../logic/knowledge-base.ts';
import type { Model } from '../logic/model.ts';
import { type RoleTerm, type SetTerm, top } from '../logic/terms.ts';

const MOST_COPIES = 150;

/** True, false, or undefined if the copies made do not tell. */
type Truth = boolean | undefined;

const not = (truth: Truth): Truth => (truth === undefined ? undefined : !truth);
const all = (truths: Truth[]): Truth =>
  truths.includes(false) ? false : truths.includes(undefined) ? undefined : true;

class Copies {
  /** For each copy, the listed element whose sets and children it has. */
  readonly originals: number[] = [];
  private readonly edges = new Map<string, Set<number>>();
  private readonly unfinished = new Set<number>();
  private readonly roots = new Map<number, number>();

  constructor(private readonly model: Model) {
    const { elements } = model;
    const pairs = [...model.role].flatMap(([name, flat]) =>
      flat.flatMap((from, i) => (i % 2 === 0 ? [{ name, from, to: flat[i + 1] }] : [])),
    );
    const copyEdges = (x: number, y: number, copyOfX: number, copyOfY: number): void => {
      for (const { name, from, to } of pairs) {
        if (from === x && to === y) this.link(name, copyOfX, copyOfY);
        if (from === y && to === x) this.link(name, copyOfY, copyOfX);
      }
    };
    for (const [x, { parent }] of elements.entries()) {
      if (parent === undefined) this.roots.set(x, this.originals.push(x) - 1);
    }
    for (const [copy, x] of this.originals.entries()) {
      copyEdges(x, x, copy, copy);
      for (const [root, itsCopy] of this.roots) copyEdges(x, root, copy, itsCopy);
      if (this.originals.length > MOST_COPIES) this.unfinished.add(copy);
      else {
        for (const [child, { parent, blocker = child, copies = 1 }] of elements.entries()) {
          for (let i = 0; parent === x && i < copies; i++) copyEdges(x, child, copy, this.originals.push(blocker) - 1);
        }
      }
    }
    for (const copy of this.roots.values()) this.unfinished.add(copy);
    for (let grown = true; grown; ) grown = (model.closure ?? []).filter((axiom) => this.close(axiom)).length > 0;
  }

  named(name: string): number {
    return this.originals.findIndex((x) => this.model.elements[x].names.includes(name));
  }

  neighbours(role: RoleTerm, x: number): number[] {
    if (role.kind === 'universal') return [...this.originals.keys()];
    const [name, sign] = role.kind === 'inverse' ? [nameOf(role.operand), '-'] : [nameOf(role), '+'];
    return [...(this.edges.get(`${sign}${name} ${x}`) ?? [])];
  }

  isIn(set: SetTerm, x: number): Truth {
    switch (set.kind) {
      case 'name':
        return this.model.concept.get(set.name)?.includes(this.originals[x]) ?? false;
      case 'not':
        return not(this.isIn(set.operand, x));
      case 'and':
        return all(set.operands.map((each) => this.isIn(each, x)));
      case 'or':
        return not(all(set.operands.map((each) => not(this.isIn(each, x)))));
      case 'oneOf':
        return set.members.some((member) => member.kind === 'individual' && this.named(member.name) === x);
      case 'self':
        return this.neighbours(set.role, x).includes(x);
      case 'some':
        return this.atLeast(1, set.role, set.filler, x);
      case 'only':
        return not(this.atLeast(1, set.role, { kind: 'not', operand: set.filler }, x));
      case 'atLeast':
      case 'atMost':
      case 'exactly': {
        const least = set.kind === 'atMost' || this.atLeast(set.count, set.role, set.filler, x);
        return all([least, set.kind === 'atLeast' || not(this.atLeast(set.count + 1, set.role, set.filler, x))]);
      }
      default:
        return set.kind === 'top';
    }
  }

  private atLeast(count: number, role: RoleTerm, filler: SetTerm, x: number): Truth {
    const truths = this.neighbours(role, x).map((y) => this.isIn(filler, y));
    if (truths.filter((truth) => truth).length >= count) return true;
    const mayGrow =
      this.unfinished.has(x) || ['s', 't', ''].includes(nameOf(role.kind === 'inverse' ? role.operand : role));
    return mayGrow || truths.filter((truth) => truth !== false).length >= count ? undefined : false;
  }

  private close(axiom: Axiom): boolean {
    let [chain, sup] = axiom.kind === 'roleInclusion' ? [axiom.chain, axiom.sup] : [[], undefined];
    if (axiom.kind === 'characteristic') {
      sup = axiom.role;
      chain = axiom.characteristic === 'Tra' ? [sup, sup] : [{ kind: 'inverse', operand: sup }];
    }
    if (axiom.kind === 'roleEquivalence')
      [chain, sup] = [[{ kind: 'universal', range: 'individual' }], axiom.roles.find(nameOf)];
    let grown = false;
    for (const x of this.originals.keys()) {
      const ends = chain.reduce((reached, link) => [...new Set(reached.flatMap((y) => this.neighbours(link, y)))], [x]);
      for (const y of ends) grown = this.link(nameOf(sup as RoleTerm), x, y) || grown;
    }
    return grown;
  }

  private link(name: string, from: number, to: number): boolean {
    const add = (key: string, end: number): boolean => {
      const ends = this.edges.get(key) ?? new Set<number>();
      const isNew = !ends.has(end);
      this.edges.set(key, ends.add(end));
      return isNew;
    };
    add(`-${name} ${to}`, from);
    return add(`+${name} ${from}`, to);
  }
}

const nameOf = (role: RoleTerm): string => (role.kind === 'name' ? role.name : '');

/** A statement from `SroiqGenerator` that is plainly false in the copies, if there is one. */
export function faultInUnravelling(model: Model, statements: readonly Statement[]): Statement | undefined {
  const copies = new Copies(model);
  const everyone = [...copies.originals.keys()];
  const escapes = (sub: SetTerm, sup: SetTerm): boolean =>
    everyone.some((x) => copies.isIn(sub, x) === true && copies.isIn(sup, x) === false);
  return statements.find(({ axiom }) => {
    switch (axiom.kind) {
      case 'inclusion':
        return escapes(axiom.sub, axiom.sup);
      case 'equivalence':
        return escapes(axiom.sets[0], axiom.sets[1]) || escapes(axiom.sets[1], axiom.sets[0]);
      case 'domain':
        return escapes({ kind: 'some', role: axiom.role, filler: top() }, axiom.set);
      case 'range':
        return escapes(top(), { kind: 'only', role: axiom.role, filler: axiom.set });
      case 'characteristic':
        return axiom.characteristic === 'Fun' && everyone.some((x) => copies.neighbours(axiom.role, x).length > 1);
      case 'roleDisjointness': {
        const [first, second] = axiom.roles;
        return everyone.some((x) => copies.neighbours(first, x).some((y) => copies.neighbours(second, x).includes(y)));
      }
      case 'formula': {
        const { formula } = axiom;
        if (formula.kind !== 'member' || formula.element.kind !== 'individual') return false;
        return copies.isIn(formula.set, copies.named(formula.element.name)) === false;
      }
      default:
        return false;
    }
  });
}
