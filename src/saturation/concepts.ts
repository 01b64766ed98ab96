/**
 * The structural transformation: an atom for each subterm, with rules that tie the two together in the direction that
 * is needed (Plaisted and Greenbaum).
 *
 * Invariant: all the rules are true when each atom is read as the very concept that it stands for, so whatever follows
 * from them about classes follows from the axioms.
 */
import { absorbed } from '../clauses/absorb.ts';
import { setKey } from '../logic/identity.ts';
import { conjunctsOf, domainOf, type RoleTerm, type SetTerm } from '../logic/terms.ts';
import { type Atom, type Atoms, BOTTOM, Kind, NEEDS_ASSERTIONS, sortedSet, TOP, UNSUPPORTED } from './atoms.ts';
import type { Abbreviations } from './datatypes.ts';
import { hornBound, isHorn } from './horn.ts';
import { inverse, isPlain, type Role } from './roles.ts';
import type { Lexicon, RuleDraft } from './rules.ts';

/** A term has a role that is neither a name nor an inverse. Through U or ¬r it may bear on any individual at all. */
export class CompoundRole extends Error {}

type Restriction = Extract<SetTerm, { filler: SetTerm }>;

export class Concepts {
  private readonly atoms: Atoms;
  /** A non-Horn term is translated both ways round, and so is each one inside it. This keeps that linear. */
  private readonly denied = new Map<SetTerm, Atom>();

  constructor(
    private readonly lexicon: Lexicon,
    private readonly draft: RuleDraft,
    private readonly abbreviations: Abbreviations,
  ) {
    this.atoms = lexicon.atoms;
  }

  /** The rule `premise → conclusion`. */
  tell(premise: Atom, conclusion: Atom): void {
    if (premise === conclusion || premise === BOTTOM || conclusion === TOP) return;
    const kind = this.atoms.kind(conclusion);
    if (premise !== TOP) this.draft.told.add(premise, conclusion);
    else if (kind === Kind.and) for (const operand of this.atoms.operandsOf(conclusion)) this.tell(TOP, operand);
    else if (kind === Kind.all || kind === Kind.atMost) this.draft.global.add(conclusion);
    else this.draft.told.add(TOP, conclusion);
  }

  /**
   * Rules for `guard ⊓ set ⊑ conclusion`. The conjuncts that Horn rules cannot detect go to the right, negated, and
   * what can be detected guards the disjunction (absorption), so that it falls on as few contexts as possible.
   */
  include(set: SetTerm, conclusion: Atom, guard: Atom = TOP): void {
    if (isHorn(set)) this.tell(this.both(guard, this.detected(set)), conclusion);
    else if (set.kind === 'or') for (const operand of set.operands) this.include(operand, conclusion, guard);
    else {
      const conjuncts = absorbed(conjunctsOf(set));
      const rest = conjuncts.filter((conjunct) => !isHorn(conjunct));
      const cases = this.or([conclusion, ...rest.map((conjunct) => this.negated(conjunct))]);
      // If a single case is left, the rule is Horn as it stands: ∃r.A ⊓ ∃r.¬A ⊑ ⊥ is ∃r.A ⊑ ∀r.A.
      const conditions = this.atoms.kind(cases) === Kind.or ? conjuncts.map(hornBound) : conjuncts.filter(isHorn);
      const premise = this.allOf([guard, ...conditions.map((condition) => this.detected(condition))]);
      this.tell(premise, cases);
      if (conclusion === BOTTOM && rest.length === 1) return;
      // Where the rest is asserted in so many words, no choice is needed.
      const stated = rest.map((conjunct) => this.asserted(conjunct));
      if (stated.every((atom) => this.isExact(atom))) this.tell(this.allOf([premise, ...stated]), conclusion);
    }
  }

  /** An atom that implies the set. `UNSUPPORTED` stands in for the parts that no atom can. */
  asserted(set: SetTerm): Atom {
    if (set.kind === 'name' && set.domain === 'individual') return this.atoms.class(set.name);
    if (set.kind === 'top' || set.kind === 'bottom') return set.kind === 'top' ? TOP : BOTTOM;
    if (domainOf(set) === 'value') {
      const range = this.abbreviations.expanded(set);
      return range ? this.atoms.range(Kind.range, range) : UNSUPPORTED;
    }
    switch (set.kind) {
      case 'not':
        return this.negated(set.operand);
      case 'and':
      case 'or':
        return this[set.kind](set.operands.map((operand) => this.asserted(operand)));
      case 'oneOf':
        return this.or(this.nominalsOf(set));
      case 'self':
        return this.atoms.make(Kind.self, this.role(set.role));
      case 'some':
        return this.atLeast(1, set);
      case 'only':
        return this.all(this.role(set.role), this.asserted(set.filler));
      case 'atLeast':
        return this.atLeast(set.count, set);
      case 'atMost':
        return this.atMost(set.count, set);
      case 'exactly':
        return this.and([this.atLeast(set.count, set), this.atMost(set.count, set)]);
      default:
        return UNSUPPORTED;
    }
  }

  /** An atom that implies the complement of the set. */
  negated(set: SetTerm): Atom {
    if (set.kind === 'top' || set.kind === 'bottom') return set.kind === 'top' ? BOTTOM : TOP;
    if (set.kind === 'not') return this.asserted(set.operand);
    if (domainOf(set) === 'value') return this.asserted({ kind: 'not', operand: set });
    let atom = this.denied.get(set);
    if (atom === undefined) {
      atom = isHorn(set) ? this.not(this.detected(set)) : this.negatedInside(set);
      this.denied.set(set, atom);
    }
    return atom;
  }

  /** An atom that the set implies. A data range must not be opaque. */
  detected(set: SetTerm): Atom {
    const { atoms } = this;
    if (set.kind === 'name' && set.domain === 'individual') return atoms.class(set.name);
    if (set.kind === 'top' || set.kind === 'bottom') return set.kind === 'top' ? TOP : BOTTOM;
    if (domainOf(set) === 'value') {
      const atom = atoms.range(Kind.inRange, this.abbreviations.expanded(set) as SetTerm);
      this.draft.ranges.add(atom);
      return atom;
    }
    if (!isHorn(set)) {
      const atom = atoms.helper(setKey(set));
      this.include(set, atom);
      return atom;
    }
    if (set.kind === 'and' || set.kind === 'or') {
      const operands = sortedSet(set.operands.map((operand) => this.detected(operand)));
      return set.kind === 'or' ? this.either(operands) : this.allOf(operands);
    }
    if (set.kind === 'oneOf') return this.either(sortedSet(this.nominalsOf(set)));
    if (set.kind === 'self') return this.hasSelf(this.role(set.role));
    const { role: term, filler } = set as Restriction;
    const role = this.role(term);
    if (!this.isOpaque(filler)) return this.hasSome(role, this.detected(filler));
    // Whatever puts a value in a data type name is unsupported, so in a model made here the name can be empty.
    this.tell(TOP, this.all(inverse(role), filler.kind === 'name' ? NEEDS_ASSERTIONS : UNSUPPORTED));
    return atoms.helper(setKey(set));
  }

  role(term: RoleTerm): Role {
    if (!isPlain(term)) throw new CompoundRole();
    return this.lexicon.roles.numberOf(term);
  }

  /** Marks whatever the role relates to something. */
  leaveToTableau(role: Role): void {
    this.tell(TOP, this.all(inverse(role), UNSUPPORTED));
  }

  all(role: Role, filler: Atom): Atom {
    const { automata } = this.lexicon;
    const { start, exact } = automata.of(role);
    const atom = this.atoms.all(start, filler);
    return exact || atom === TOP ? atom : this.and([atom, this.atoms.all(automata.anyPartOf(role), UNSUPPORTED)]);
  }

  /** Detects that both hold. */
  both(a: Atom, b: Atom): Atom {
    if (a === TOP || a === b) return b;
    if (b === TOP) return a;
    const atom = this.atoms.make(Kind.both, Math.min(a, b), Math.max(a, b));
    this.draft.conjunctions.push(atom);
    return atom;
  }

  private isOpaque(set: SetTerm): boolean {
    return domainOf(set) === 'value' && !this.abbreviations.expanded(set);
  }

  private nominalsOf({ members }: Extract<SetTerm, { kind: 'oneOf' }>): Atom[] {
    const nominals = members.flatMap((member) => (member.kind === 'individual' ? this.atoms.nominal(member.name) : []));
    for (const nominal of nominals) this.draft.nominals.add(nominal);
    return nominals;
  }

  private allOf(operands: readonly Atom[]): Atom {
    return operands.reduce((all, atom) => this.both(all, atom), TOP);
  }

  /** Whether an asserted atom says all that its concept does. */
  private isExact(atom: Atom): boolean {
    const { atoms } = this;
    const kind = atoms.kind(atom);
    if (kind === Kind.some || kind === Kind.all) return this.isExact(atoms.second(atom));
    if (kind === Kind.and || kind === Kind.or) return atoms.operandsOf(atom).every((operand) => this.isExact(operand));
    return atom !== UNSUPPORTED;
  }

  private negatedInside(set: SetTerm): Atom {
    switch (set.kind) {
      case 'or':
        return this.and(set.operands.map((operand) => this.negated(operand)));
      case 'only':
        return this.atLeast(1, { ...set, filler: { kind: 'not', operand: set.filler } });
      case 'some':
        return this.atMost(0, set);
      case 'atLeast':
        return this.atMost(set.count - 1, set);
      case 'atMost':
        return this.atLeast(set.count + 1, set);
      case 'exactly':
        return this.or([this.atMost(set.count - 1, set), this.atLeast(set.count + 1, set)]);
      default: {
        const atom = this.atoms.helper(setKey(set), 1);
        this.include(set, BOTTOM, atom);
        return atom;
      }
    }
  }

  private atLeast(count: number, { role: term, filler }: Restriction): Atom {
    const role = this.role(term);
    if (count === 0) return TOP;
    this.draft.edgeRoles.add(role);
    const asserted = this.asserted(filler);
    const needsValues = count > 1 && domainOf(filler) === 'value';
    return this.atoms.some(
      role,
      needsValues ? this.and([asserted, this.atoms.make(Kind.values, count)]) : asserted,
      count,
    );
  }

  private atMost(count: number, { role: term, filler }: Restriction): Atom {
    const role = this.role(term);
    if (count < 0) return BOTTOM;
    if (count === 0) return this.all(role, this.negated(filler));
    if (!this.lexicon.roles.isSimple(role) || this.isOpaque(filler)) return this.all(role, UNSUPPORTED);
    const counted = this.detected(filler);
    if (counted !== TOP) this.draft.counted.add(counted);
    return this.atoms.make(Kind.atMost, role, counted, count);
  }

  /** ∃r.C ⊑ D is C ⊑ ∀r⁻.D. */
  hasSome(role: Role, filler: Atom): Atom {
    const atom = this.atoms.make(Kind.hasSome, role, filler);
    this.tell(filler, this.all(inverse(role), atom));
    return atom;
  }

  /** Only a loop puts an element in ∃r.Self if r is simple. Otherwise a path there and back may. */
  private hasSelf(role: Role): Atom {
    if (!this.lexicon.roles.isSimple(role)) this.leaveToTableau(role);
    const atom = this.atoms.make(Kind.hasSelf, role);
    // A rule on the asserted atom, so that a context with a loop is among those that a new detector changes.
    for (const sub of this.lexicon.roles.below(role)) {
      for (const loop of [sub, inverse(sub)]) this.tell(this.atoms.make(Kind.self, loop), atom);
    }
    return atom;
  }

  private either(operands: readonly Atom[]): Atom {
    if (operands.length === 1) return operands[0];
    const atom = this.atoms.list(Kind.either, operands);
    for (const operand of operands) this.tell(operand, atom);
    return atom;
  }

  private not(detected: Atom): Atom {
    const atom = this.atoms.make(Kind.not, detected);
    this.tell(this.both(atom, detected), BOTTOM);
    return atom;
  }

  private and(all: readonly Atom[]): Atom {
    const operands = sortedSet(all.filter((atom) => atom !== TOP));
    if (operands.length < 2) return operands[0] ?? TOP;
    const atom = this.atoms.list(Kind.and, operands);
    for (const operand of operands) this.tell(atom, operand);
    return atom;
  }

  private or(all: readonly Atom[]): Atom {
    const { atoms } = this;
    const flat = all.flatMap((atom) => (atoms.kind(atom) === Kind.or ? atoms.operandsOf(atom) : atom));
    const operands = sortedSet(flat.filter((atom) => atom !== BOTTOM));
    if (operands[0] === TOP) return TOP;
    return operands.length < 2 ? (operands[0] ?? BOTTOM) : atoms.list(Kind.or, operands);
  }
}
