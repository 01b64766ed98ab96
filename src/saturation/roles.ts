import type { Axiom } from '../logic/axioms.ts';
import { type Name, type RoleTerm, rangeOf } from '../logic/terms.ts';

/** The k-th role name is 2k, and its inverse 2k + 1. */
export type Role = number;

export const inverse = (role: Role): Role => role ^ 1;

/** The roles that one edge of a model is in. It has several only where at-most restrictions have merged edges. */
export interface EdgeType {
  readonly id: number;
  readonly roles: readonly Role[];
  /** Those roles, and all above them. */
  readonly implied: ReadonlySet<Role>;
  /** Two of the implied roles are disjoint, so there is no such edge. */
  readonly impossible: boolean;
  readonly toValue: boolean;
}

export interface Chain {
  readonly links: readonly Role[];
  readonly sup: Role;
}

/** Whether `Roles` reads the axiom. It leaves out those with a role that is neither a name nor an inverse. */
export function isRoleAxiom(axiom: Axiom): boolean {
  if (axiom.kind === 'characteristic') return ['Sym', 'Asym', 'Tra'].includes(axiom.characteristic);
  return axiom.kind === 'roleInclusion' || axiom.kind === 'roleEquivalence' || axiom.kind === 'roleDisjointness';
}

export const isPlain = (term: RoleTerm): boolean =>
  term.kind === 'name' || (term.kind === 'inverse' && isPlain(term.operand));

/** The role hierarchy, on numbers. Everything here holds of the inverses as well. */
export class Roles {
  readonly chains: Chain[] = [];
  readonly edgeTypes: EdgeType[] = [];
  /** Lists of pairwise disjoint roles, as they were stated. */
  readonly disjoint: (readonly Role[])[] = [];
  private readonly numbers = { individual: new Map<Name, Role>(), value: new Map<Name, Role>() };
  /** By role name. */
  private readonly terms: RoleTerm[] = [];
  private readonly parents: Role[][] = [];
  private readonly children: Role[][] = [];
  private readonly closures = { above: new Map<Role, Set<Role>>(), below: new Map<Role, Set<Role>>() };
  private readonly edgeTypeByRoles = new Map<Role | string, EdgeType>();
  private readonly unions: EdgeType[][] = [];
  private readonly composite = new Set<Role>();

  constructor(axioms: readonly Axiom[]) {
    for (const axiom of axioms) this.read(axiom);
    for (const { sup } of this.chains) for (const role of this.above(sup)) this.composite.add(role);
  }

  /** The term must be plain. A name that no role axiom mentions gets its number now. */
  numberOf(term: RoleTerm): Role {
    if (term.kind === 'inverse') return inverse(this.numberOf(term.operand));
    if (term.kind !== 'name') throw new TypeError(`A role of kind "${term.kind}" has no number.`);
    let role = this.numbers[term.range].get(term.name);
    if (role === undefined) {
      role = 2 * this.terms.length;
      this.numbers[term.range].set(term.name, role);
      this.terms.push(term);
      this.parents.push([], []);
      this.children.push([], []);
    }
    return role;
  }

  termOf(role: Role): RoleTerm {
    const operand = this.terms[role >> 1];
    return role & 1 ? { kind: 'inverse', operand } : operand;
  }

  leadsToValue(role: Role): boolean {
    return (role & 1) === 0 && rangeOf(this.terms[role >> 1]) === 'value';
  }

  /** The role itself, and those that include it. */
  above(role: Role): ReadonlySet<Role> {
    return closure(role, this.parents, this.closures.above);
  }

  below(role: Role): ReadonlySet<Role> {
    return closure(role, this.children, this.closures.below);
  }

  /** No chain implies it, so it holds only along single edges. */
  isSimple(role: Role): boolean {
    return !this.composite.has(role);
  }

  edgeType(roles: readonly Role[]): EdgeType {
    const sorted = roles.length === 1 ? roles : [...new Set(roles)].sort((a, b) => a - b);
    const key = sorted.length === 1 ? sorted[0] : sorted.join();
    let type = this.edgeTypeByRoles.get(key);
    if (!type) {
      const implied = new Set(sorted.flatMap((role) => [...this.above(role)]));
      const impossible = this.disjoint.some(
        (list) =>
          list.filter((role) => implied.has(role)).length > 1 ||
          list.filter((role) => implied.has(inverse(role))).length > 1,
      );
      type = { id: this.edgeTypes.length, roles: sorted, implied, impossible, toValue: this.leadsToValue(sorted[0]) };
      this.edgeTypes.push(type);
      this.unions.push([]);
      this.edgeTypeByRoles.set(key, type);
    }
    return type;
  }

  /** The type of an edge that is of both types. */
  union(a: EdgeType, b: EdgeType): EdgeType {
    if (a === b) return a;
    this.unions[a.id][b.id] ??= this.edgeType([...a.roles, ...b.roles]);
    return this.unions[a.id][b.id];
  }

  /** The same edge, seen from its other end. */
  reversed({ roles }: EdgeType): EdgeType {
    return this.edgeType(roles.map(inverse));
  }

  private read(axiom: Axiom): void {
    const numbered = (terms: readonly RoleTerm[]): Role[] =>
      terms.every(isPlain) ? terms.map((term) => this.numberOf(term)) : [];
    if (axiom.kind === 'roleInclusion') {
      const [sup, ...links] = numbered([axiom.sup, ...axiom.chain]);
      if (links.length > 0) this.include(links, sup);
    } else if (axiom.kind === 'roleEquivalence') {
      const roles = numbered(axiom.roles);
      for (const [i, role] of roles.entries()) this.include([role], roles[(i + 1) % roles.length]);
    } else if (axiom.kind === 'roleDisjointness') this.disjoint.push(numbered(axiom.roles));
    else if (axiom.kind === 'characteristic' && isPlain(axiom.role)) {
      const role = this.numberOf(axiom.role);
      if (axiom.characteristic === 'Sym') this.include([role], inverse(role));
      if (axiom.characteristic === 'Tra') this.include([role, role], role);
      if (axiom.characteristic === 'Asym') this.disjoint.push([role, inverse(role)]);
    }
  }

  private include(links: readonly Role[], sup: Role): void {
    for (const chain of [
      { links, sup },
      { links: links.map(inverse).reverse(), sup: inverse(sup) },
    ]) {
      if (links.length > 1) this.chains.push(chain);
      else {
        this.parents[chain.links[0]].push(chain.sup);
        this.children[chain.sup].push(chain.links[0]);
      }
    }
  }
}

function closure(start: Role, next: readonly Role[][], known: Map<Role, Set<Role>>): Set<Role> {
  let reached = known.get(start);
  if (!reached) {
    reached = new Set([start]);
    for (const role of reached) for (const other of next[role]) reached.add(other);
    known.set(start, reached);
  }
  return reached;
}
