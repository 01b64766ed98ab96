/**
 * The rules that some goals can reach, written as axioms for the tableau. Each atom becomes a class name, so the sets
 * that an element of a branch is in can be compared with the label of a context (see witnesses.ts). The automata stand
 * in for the role chains. Reachability is as in Suntisrivaraporn, "Module extraction and incremental classification".
 *
 * Invariant: each axiom is true when every name is read as its atom's concept. A model of them all is one of the rules
 * once the other atoms and roles are left empty, the chains are closed, and it is laid beside a model of the
 * assertions, if those were left out.
 */
import type { Axiom } from '../logic/axioms.ts';
import {
  bottom,
  concept,
  type Domain,
  individual,
  type Name,
  type RoleTerm,
  type SetTerm,
  top,
} from '../logic/terms.ts';
import { rowOf } from './adjacency.ts';
import { type Atom, type Atoms, BOTTOM, Kind, NEEDS_ASSERTIONS, TOP, UNSUPPORTED } from './atoms.ts';
import { inverse, type Role } from './roles.ts';
import type { Rules } from './rules.ts';
import type { Saturation } from './saturation.ts';
import { TUNING } from './tuning.ts';

/** No reader lets this character into a name. */
const MARK = '\0';

export const isHelperName = (name: Name): boolean => name.startsWith(MARK);

/** The atom that a class name of a module stands for. */
export const atomNamed = (atoms: Atoms, name: Name): Atom =>
  isHelperName(name) ? Number(name.slice(MARK.length)) : atoms.class(name);

/**
 * Undefined if the rules do not say all that bears on the goals, or if the automata make them too many. Unless the
 * axioms are known to be consistent, the assertions bear on every goal.
 */
export function moduleOfRules(
  saturation: Saturation,
  goals: readonly Atom[],
  isConsistent: boolean,
): Axiom[] | undefined {
  const { rules } = saturation.contexts;
  const module = new Module(saturation);
  if (!module.include([TOP, ...goals])) return undefined;
  if (!isConsistent || module.reachesIndividual) {
    if (rules.hasUnreadAssertions || rules.safeRules.length > 0 || !module.include(rules.nominals)) return undefined;
  }
  return module.finish();
}

class Module {
  reachesIndividual = false;
  private readonly rules: Rules;
  private readonly atoms: Atoms;
  private readonly axioms: Axiom[] = [];
  private readonly reached = new Set<Atom>();
  private readonly pending: (() => void)[] = [];
  /** The roles of the edges that can be made, and those above them. Both have the inverses too. */
  private readonly edges = new Set<Role>();
  private readonly inhabited = new Set<Role>();
  /** What is to be written as soon as a role can have an edge. */
  private readonly waiting = new Map<Role, (() => void)[]>();
  private readonly mentioned = new Set<Role>();

  constructor(private readonly saturation: Saturation) {
    this.rules = saturation.contexts.rules;
    this.atoms = this.rules.lexicon.atoms;
    for (const universal of this.rules.globalUniversals) this.writeUniversal(universal);
    for (const bound of this.rules.globalBounds) this.writeBound(bound, top());
    for (const range of this.rules.ranges) {
      for (const universal of this.rules.toldOf(range)) this.writeUniversal(universal, this.atoms.rangeOf(range));
    }
  }

  /** Writes the rules of these atoms and of all that they reach. Returns false if that cannot be done. */
  include(atoms: readonly Atom[]): boolean {
    const { pending, reached } = this;
    const most = TUNING.mostModuleGrowth * this.rules.atomCount;
    for (const atom of atoms) this.reach(atom);
    for (const write of pending) {
      write();
      if (reached.has(UNSUPPORTED) || reached.has(NEEDS_ASSERTIONS) || this.axioms.length > most) return false;
    }
    pending.length = 0;
    return true;
  }

  /** Adds the role axioms, as far as they bear on the edges. */
  finish(): Axiom[] {
    const { roles } = this.rules.lexicon;
    for (const list of roles.disjoint) {
      const apart = list.filter((role) => this.inhabited.has(role));
      if (apart.length > 1) this.axioms.push({ kind: 'roleDisjointness', roles: apart.map((role) => this.role(role)) });
    }
    for (const edge of this.edges) {
      for (const sup of edge < inverse(edge) ? roles.above(edge) : []) {
        if (sup === edge || !(this.mentioned.has(sup) || this.mentioned.has(inverse(sup)))) continue;
        this.axioms.push({ kind: 'roleInclusion', chain: [roles.termOf(edge)], sup: roles.termOf(sup) });
      }
    }
    return this.axioms;
  }

  private reach(atom: Atom): void {
    if (this.reached.has(atom) || this.rules.isGlobal(atom)) return;
    this.reached.add(atom);
    this.pending.push(() => this.writeRulesOf(atom));
  }

  private writeRulesOf(atom: Atom): void {
    const { rules, atoms } = this;
    const kind = atoms.kind(atom);
    const told = kind === Kind.some ? [...rules.toldOf(atom), ...this.saturation.exportsOf(atom)] : rules.toldOf(atom);
    if (told.length > 0) {
      const premise = this.termOf(atom);
      for (const conclusion of new Set(told)) this.write(premise, this.asserted(conclusion));
    }
    for (const both of atom < rules.atomCount ? rowOf(rules.conjunctions, atom) : []) {
      if (this.reached.has(atoms.first(both)) && this.reached.has(atoms.second(both))) this.reach(both);
    }
    this.reachesIndividual ||= kind === Kind.nominal;
    if (kind === Kind.all) this.writeUniversal(atom, this.termOf(atom));
    else if (kind === Kind.atMost) this.writeBound(atom, this.termOf(atom));
    else if (kind === Kind.self) this.addEdge(atoms.first(atom));
    else if (kind === Kind.or) {
      this.write(this.termOf(atom), {
        kind: 'or',
        operands: atoms.operandsOf(atom).map((each) => this.asserted(each)),
      });
    } else if (kind === Kind.some) {
      const [role, count] = [atoms.first(atom), atoms.bound(atom)];
      const restriction = { role: this.role(role), filler: this.asserted(atoms.second(atom), this.rangeOf(role)) };
      this.addEdge(role);
      if (this.isEdgeToIndividual(atom)) return;
      this.write(
        this.termOf(atom),
        count === 1 ? { kind: 'some', ...restriction } : { kind: 'atLeast', count, ...restriction },
      );
    }
  }

  /** `holders` are the individuals or values that have it. Without them it is global. */
  private writeUniversal(universal: Atom, holders?: SetTerm): void {
    const { atoms } = this;
    const { automata } = this.rules.lexicon;
    for (const { role, next } of automata.movesFrom(atoms.first(universal))) {
      this.onceInhabited(role, () => {
        const filler = atoms.second(universal);
        const carried = this.asserted(next === undefined ? filler : atoms.all(next, filler), this.rangeOf(role));
        if (this.rangeOf(inverse(role)) === 'value') {
          this.write({ kind: 'some', role: this.role(inverse(role)), filler: holders ?? top('value') }, carried);
        } else this.write(holders ?? top(), { kind: 'only', role: this.role(role), filler: carried });
      });
    }
  }

  private writeBound(bound: Atom, holders: SetTerm): void {
    const { atoms } = this;
    const role = atoms.first(bound);
    this.onceInhabited(role, () => {
      const filler = this.termOf(atoms.second(bound), this.rangeOf(role));
      this.write(holders, { kind: 'atMost', count: atoms.bound(bound), role: this.role(role), filler });
    });
  }

  private write(sub: SetTerm, sup: SetTerm): void {
    if (sup.kind === 'top') return;
    if (sub.kind !== 'oneOf') this.axioms.push({ kind: 'inclusion', sub, sup });
    else this.axioms.push({ kind: 'formula', formula: { kind: 'member', element: sub.members[0], set: sup } });
  }

  /** An edge to an individual can be a loop, so the rules on loops come with it. */
  private addEdge(edge: Role): void {
    if (this.edges.has(edge)) return;
    for (const each of [edge, inverse(edge)]) {
      this.edges.add(each);
      const loop = this.atoms.find(Kind.self, each);
      if (loop >= 0) this.reach(loop);
      for (const role of this.rules.lexicon.roles.above(each)) {
        this.inhabited.add(role);
        for (const write of this.waiting.get(role) ?? []) this.pending.push(write);
        this.waiting.delete(role);
      }
    }
  }

  private onceInhabited(role: Role, write: () => void): void {
    if (this.inhabited.has(role)) this.pending.push(write);
    else if (!this.waiting.get(role)?.push(write)) this.waiting.set(role, [write]);
  }

  /** The term of an atom that a rule gives to something, whose own rules are then needed. */
  private asserted(atom: Atom, domain: Domain = 'individual'): SetTerm {
    if (domain === 'individual' || atom === UNSUPPORTED) this.reach(atom);
    else if (this.atoms.kind(atom) === Kind.and) {
      return { kind: 'and', operands: this.atoms.operandsOf(atom).map((each) => this.asserted(each, domain)) };
    }
    return this.termOf(atom, domain);
  }

  /** What the branch has its own way of saying gets no name: individuals, edges to them, loops, values, conjunctions. */
  private termOf(atom: Atom, domain: Domain = 'individual'): SetTerm {
    const { atoms } = this;
    const kind = atoms.kind(atom);
    if (atom === BOTTOM) return bottom(domain);
    if (kind === Kind.range || kind === Kind.inRange) return atoms.rangeOf(atom);
    if (atom === TOP || domain === 'value' || this.rules.isGlobal(atom)) return top(domain);
    if (kind === Kind.class) return concept(atoms.nameOf(atom));
    if (kind === Kind.nominal) return { kind: 'oneOf', domain, members: [individual(atoms.individualOf(atom))] };
    if (kind === Kind.self) return { kind: 'self', role: this.role(atoms.first(atom)) };
    if (this.isEdgeToIndividual(atom)) {
      return { kind: 'some', role: this.role(atoms.first(atom)), filler: this.termOf(atoms.second(atom)) };
    }
    if (kind !== Kind.both) return concept(MARK + atom);
    const parts = [atom];
    for (const part of parts) if (atoms.kind(part) === Kind.both) parts.push(atoms.first(part), atoms.second(part));
    return {
      kind: 'and',
      operands: parts.flatMap((part) => (atoms.kind(part) === Kind.both ? [] : this.termOf(part))),
    };
  }

  private isEdgeToIndividual(atom: Atom): boolean {
    const { atoms } = this;
    return atoms.kind(atom) === Kind.some && atoms.bound(atom) === 1 && atoms.kind(atoms.second(atom)) === Kind.nominal;
  }

  private role(role: Role): RoleTerm {
    this.mentioned.add(role);
    return this.rules.lexicon.roles.termOf(role);
  }

  private rangeOf(role: Role): Domain {
    return this.rules.lexicon.roles.leadsToValue(role) ? 'value' : 'individual';
  }
}
