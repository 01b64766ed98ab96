/**
 * The role inclusions of a clause set, read as a grammar: `r₁ ∘ … ∘ rₙ ⊑ s` lets s be rewritten to r₁ … rₙ.
 *
 * Invariant: each pair that the inclusions imply of a role is either listed on a complete branch, or is a path of
 * listed pairs that the role's `productions` spell. Inclusions of one role in another always stay as clauses, so only
 * the roles above a chain or above U are `lazy`. (Horrocks, Kutz and Sattler, The even more irresistible SROIQ, 2006.)
 */
import type { Axiom } from '../../logic/axioms.ts';
import { type RoleTerm, rangeOf } from '../../logic/terms.ts';
import { type Clause, type ClauseSet, inverseOf, predicateOf, type Role, roleOf } from '../clause.ts';

/** U as a link of a chain. It is its own inverse, and no predicate lists its pairs. */
export const isUniversal = (role: Role): boolean => role < 0;
const UNIVERSAL = roleOf(-1, false);

interface Inclusion {
  readonly chain: readonly Role[];
  readonly sup: Role;
  readonly statement: number;
}

/** `[s ∘] middle [∘ s] ⊑ s`, where the middle lies strictly below s. Transitivity has both ends and no middle. */
export interface Production {
  readonly leads: boolean;
  readonly middle: readonly Role[];
  readonly trails: boolean;
  readonly statement: number;
  /** The statements that make the other roles of s's class the same as s. */
  readonly alsoFrom?: readonly number[];
}

export class RoleBox {
  readonly inclusions = new Map<Clause, Inclusion>();
  /** The inclusions that can ever apply, each with its mirror image, by their right-hand sides. */
  private readonly into = new Map<Role, Inclusion[]>();
  private readonly inhabited = new Set([predicateOf(UNIVERSAL)]);
  /** The predicates whose pairs are all written out, by their inclusions' own clauses. */
  private readonly listed = new Set<number>();
  private lazy = new Set<number>();
  private readonly grammar = new Map<Role, readonly Production[]>();

  /** With `anyEdge`, a goal may assume an edge of any role. */
  constructor(clauseSet: ClauseSet, anyEdge: boolean) {
    for (const clause of clauseSet.clauses) {
      const inclusion = inclusionOf(clause, clauseSet);
      if (inclusion) this.inclusions.set(clause, inclusion);
      else for (const { positive, predicate } of clause.literals) if (positive) this.inhabited.add(predicate);
    }
    for (const [index, predicate] of clauseSet.predicates.entries()) {
      if (anyEdge) this.inhabited.add(index);
      if (predicate.kind !== 'helper') continue;
      for (const literal of predicate.demand?.body ?? []) this.inhabited.add(literal.predicate);
    }
    this.fileInclusions();
    this.list([]);
    this.list(this.irregular());
  }

  get hasLazyRoles(): boolean {
    return this.lazy.size > 0;
  }

  isLazy(predicate: number): boolean {
    return this.lazy.has(predicate);
  }

  /** Whether a chain's clause can go: an automaton stands in for it, or one of its roles can have no pair. */
  replaces(clause: Clause): boolean {
    const inclusion = this.inclusions.get(clause);
    if (!inclusion || isOneEdge(inclusion)) return false;
    return !this.applies(inclusion) || this.isLazy(predicateOf(inclusion.sup));
  }

  /** The statements under which the listed pairs are still to be closed. */
  closure(): number[] {
    const open = [...this.inclusions.values()].filter(
      (each) => this.applies(each) && this.isLazy(predicateOf(isOneEdge(each) ? each.chain[0] : each.sup)),
    );
    return [...new Set(open.map(({ statement }) => statement))];
  }

  /** The predicates whose edges make up the paths of these. */
  below(predicates: Iterable<number>): Set<number> {
    const found = new Set(predicates);
    for (const predicate of found) {
      for (const { chain } of this.into.get(roleOf(predicate, false)) ?? []) {
        for (const link of chain) found.add(predicateOf(link));
      }
    }
    return found;
  }

  get lazyRoles(): ReadonlySet<number> {
    return this.lazy;
  }

  /** Has the pairs of these roles written out, and so those of all the roles below them. */
  list(predicates: Iterable<number>): void {
    for (const predicate of this.below(predicates)) this.listed.add(predicate);
    const all = [...this.into.values()].flat().filter(({ sup }) => !this.listed.has(predicateOf(sup)));
    this.lazy = new Set();
    for (let size = -1; size < this.lazy.size; ) {
      size = this.lazy.size;
      for (const each of all) {
        if (!isOneEdge(each) || this.isLazy(predicateOf(each.chain[0]))) this.lazy.add(predicateOf(each.sup));
      }
    }
    this.grammar.clear();
  }

  productions(role: Role): readonly Production[] {
    let productions = this.grammar.get(role);
    if (!productions) {
      productions = this.isLazy(predicateOf(role)) ? this.productionsOf(role) : [];
      this.grammar.set(role, productions);
    }
    return productions;
  }

  /** Whether each path of the role begins with one of its listed pairs, so that those alone give its domain. */
  beginsListed(role: Role): boolean {
    const below = new Set([role]);
    for (const each of below) {
      for (const { leads, middle, trails } of this.productions(each)) {
        if (leads) continue;
        if (trails || middle.length > 1 || isUniversal(middle[0])) return false;
        below.add(middle[0]);
      }
    }
    return true;
  }

  private productionsOf(role: Role): Production[] {
    const same = new Set([...this.subRoles(role)].filter((other) => this.subRoles(other).has(role)));
    const inclusions = [...same].flatMap((each) => this.into.get(each) ?? []);
    const isRenaming = ({ chain }: Inclusion): boolean => chain.length === 1 && same.has(chain[0]);
    const renamings = [...new Set(inclusions.filter(isRenaming).map(({ statement }) => statement))];
    const productions = new Map<string, Production>();
    for (const inclusion of inclusions) {
      const { chain, statement } = inclusion;
      if (isRenaming(inclusion) || (isOneEdge(inclusion) && !this.isLazy(predicateOf(chain[0])))) continue;
      const [leads, trails] = [same.has(chain[0]), same.has(chain[chain.length - 1])];
      const middle = chain.slice(Number(leads), chain.length - Number(trails));
      const alsoFrom = renamings.length > 0 ? renamings : undefined;
      productions.set(`${leads} ${middle} ${trails}`, { leads, middle, trails, statement, alsoFrom });
    }
    return [...productions.values()];
  }

  private subRoles(role: Role): Set<Role> {
    const found = new Set([role]);
    for (const each of found) {
      for (const { chain } of this.into.get(each) ?? []) if (chain.length === 1) found.add(chain[0]);
    }
    return found;
  }

  /** The roles whose productions lead back to themselves, or to such a role. No finite automaton need exist for them. */
  private irregular(): number[] {
    const left = new Set(this.lazy);
    const isSettled = (predicate: number): boolean =>
      this.productions(roleOf(predicate, false)).every(({ middle }) =>
        middle.every((link) => !left.has(predicateOf(link))),
      );
    for (let size = -1; size !== left.size; ) {
      size = left.size;
      for (const predicate of left) if (isSettled(predicate)) left.delete(predicate);
    }
    return [...left];
  }

  private applies({ chain }: Inclusion): boolean {
    return chain.every((link) => this.inhabited.has(predicateOf(link)));
  }

  private fileInclusions(): void {
    const waiting = new Set(this.inclusions.values());
    for (let size = -1; size !== waiting.size; ) {
      size = waiting.size;
      for (const inclusion of waiting) {
        if (!this.applies(inclusion)) continue;
        waiting.delete(inclusion);
        const { chain, sup, statement } = inclusion;
        this.inhabited.add(predicateOf(sup));
        for (const each of [inclusion, { chain: chain.map(inverseOf).reverse(), sup: inverseOf(sup), statement }]) {
          const filed = this.into.get(each.sup);
          if (filed) filed.push(each);
          else this.into.set(each.sup, [each]);
        }
      }
    }
  }
}

/** Whether it includes one role's listed pairs in another's, so that its own clause looks no further than one edge. */
export const isOneEdge = ({ chain }: Inclusion): boolean => chain.length === 1 && !isUniversal(chain[0]);

const uninverted = (role: RoleTerm): RoleTerm => (role.kind === 'inverse' ? uninverted(role.operand) : role);

const isPlain = (role: RoleTerm): boolean =>
  ['name', 'universal'].includes(uninverted(role).kind) && rangeOf(role) === 'individual';

function includesPlainRoles(axiom: Axiom | undefined): boolean {
  if (axiom?.kind === 'roleInclusion') return [...axiom.chain, axiom.sup].every(isPlain);
  if (axiom?.kind === 'roleEquivalence') return axiom.roles.every(isPlain);
  return axiom?.kind === 'characteristic' && ['Sym', 'Tra'].includes(axiom.characteristic) && isPlain(axiom.role);
}

/** θ numbers the variables of a role inclusion along its path, and writes the links but U in order, then the head. */
function inclusionOf({ variables, literals, statement }: Clause, { source }: ClauseSet): Inclusion | undefined {
  const axiom = source.statements[statement]?.axiom;
  if (variables.length < 2 || !includesPlainRoles(axiom)) return undefined;
  const roles = literals.map(({ predicate, args }) => roleOf(predicate, args[0] < args[1]));
  const sup = roles.pop() as Role;
  if (axiom.kind !== 'roleInclusion') return { chain: roles.length > 0 ? roles : [UNIVERSAL], sup, statement };
  const chain = axiom.chain.map((link) =>
    uninverted(link).kind === 'universal' ? UNIVERSAL : (roles.shift() as Role),
  );
  return { chain, sup, statement };
}
