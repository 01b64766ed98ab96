/**
 * Axioms to rules.
 *
 * Invariant: an axiom either becomes rules, or puts `UNSUPPORTED` on every context that it could bear on, or speaks of
 * named things only. One of the last kind still holds when a model with no named element is laid beside any model of the
 * knowledge base. So to such a model it matters only if it is inconsistent.
 */
import type { Axiom, Formula } from '../logic/axioms.ts';
import { domainOf, individual, isAnonymous, type RoleTerm, rangeOf, type SetTerm, top } from '../logic/terms.ts';
import { visitAxiom } from '../logic/walk.ts';
import { asTerminology, conditionsOnNamed, isPlainAssertion, ruleOf } from './assertions.ts';
import { type Atom, BOTTOM, Kind, TOP, UNSUPPORTED } from './atoms.ts';
import { CompoundRole, Concepts } from './concepts.ts';
import type { Abbreviations } from './datatypes.ts';
import { inverse } from './roles.ts';
import { rolledUp } from './rolling-up.ts';
import { type Lexicon, RuleDraft, Rules } from './rules.ts';
import { TUNING } from './tuning.ts';

export class Normaliser {
  readonly concepts: Concepts;
  private readonly draft = new RuleDraft();
  private readonly assertions: Axiom[] = [];

  constructor(
    private readonly lexicon: Lexicon,
    private readonly abbreviations: Abbreviations,
  ) {
    this.concepts = new Concepts(lexicon, this.draft, abbreviations);
  }

  add(axiom: Axiom): void {
    try {
      this.read(axiom);
    } catch (error) {
      if (!(error instanceof CompoundRole)) throw error;
      this.concepts.tell(TOP, UNSUPPORTED);
    }
  }

  /** A large ABox is read only if nominals lead into it. */
  finish(): Rules {
    const { assertions, draft } = this;
    draft.hasAssertions ||= assertions.length > 0;
    if (draft.nominals.size > 0 || assertions.length <= TUNING.mostOptionalAssertions) {
      this.readRules(assertions.filter((assertion) => !this.readAssertion(assertion)));
    } else draft.hasUnreadAssertions = true;
    if (draft.safeRules.length > 0) for (const nominal of draft.nominals) this.concepts.tell(nominal, this.named);
    return new Rules(this.lexicon, this.draft);
  }

  private read(axiom: Axiom): void {
    const { concepts } = this;
    switch (axiom.kind) {
      case 'inclusion':
        if (!this.isAboutValues(axiom.sub)) this.include(axiom.sub, axiom.sup);
        break;
      case 'equivalence':
        if (!this.abbreviations.isDefinition(axiom) && !this.isAboutValues(axiom.sets[0])) this.equate(axiom.sets);
        break;
      case 'disjointness':
        if (!this.isAboutValues(axiom.sets[0])) this.separate(axiom.sets);
        break;
      case 'disjointUnion':
        if (this.isAboutValues(axiom.union)) break;
        this.equate([axiom.union, { kind: 'or', operands: axiom.parts }]);
        this.separate(axiom.parts);
        break;
      case 'domain':
      case 'range': {
        const role = concepts.role(axiom.role);
        concepts.tell(TOP, concepts.all(axiom.kind === 'range' ? role : inverse(role), concepts.asserted(axiom.set)));
        break;
      }
      case 'roleInclusion':
        if (axiom.sup.kind !== 'universal') for (const role of [...axiom.chain, axiom.sup]) concepts.role(role);
        break;
      case 'roleEquivalence':
        for (const role of axiom.roles) concepts.role(role);
        break;
      case 'roleDisjointness':
        for (const role of axiom.roles) this.keepApart(role);
        break;
      case 'characteristic':
        this.characteristic(axiom);
        break;
      default:
        if (axiom.kind !== 'formula' || !isPlainAssertion(axiom.formula)) {
          visitAxiom(axiom, { role: (role) => concepts.role(role) });
          if (axiom.kind === 'formula' && !axiom.safe && this.guard(axiom.formula)) break;
        }
        this.assertions.push(axiom);
    }
  }

  /** Detects the named individuals. */
  private get named(): Atom {
    return this.lexicon.atoms.helper('named');
  }

  /** Returns whether it is one. */
  private readAssertion(axiom: Axiom): boolean {
    const equivalent = asTerminology(axiom);
    if (equivalent) this.read(equivalent);
    return equivalent !== undefined;
  }

  /** A rule that cannot be rolled up is only watched: a model stands if the rule applies to nothing in it. */
  private readRules(rules: readonly Axiom[]): void {
    const { concepts, draft } = this;
    const { size } = draft.nominals;
    const names = [...draft.nominals].map((nominal) => this.lexicon.atoms.individualOf(nominal));
    const named = names.filter((name) => !isAnonymous(name)).map(individual);
    const canRollUp = named.length > 0 && named.length <= TUNING.mostIndividualsRolledUp;
    for (const rule of rules) {
      const inclusions = canRollUp ? rolledUp(rule, named) : undefined;
      for (const inclusion of inclusions ?? []) this.read(inclusion);
      if (inclusions) continue;
      const conditions = conditionsOnNamed(rule).map(({ set, toVariable }) =>
        toVariable ? concepts.hasSome(concepts.role(toVariable), this.named) : concepts.detected(set),
      );
      if (conditions.length > 0) draft.safeRules.push(conditions);
      else draft.hasUnreadAssertions = true;
    }
    // An individual that only a rule mentions was not among those for which the rules were written out.
    if (draft.nominals.size > size) draft.hasUnreadAssertions = true;
  }

  /** The values are the same in both models, and a context with a data type name is left to the tableau. */
  private isAboutValues(set: SetTerm): boolean {
    const isAbout = domainOf(set) === 'value';
    if (isAbout) this.draft.hasAssertions = this.draft.hasUnreadAssertions = true;
    return isAbout;
  }

  private include(sub: SetTerm, sup: SetTerm): void {
    const { concepts } = this;
    if (sub.kind === 'name' && sup.kind === 'and') for (const conjunct of sup.operands) this.include(sub, conjunct);
    else if (sub.kind === 'or') for (const operand of sub.operands) this.include(operand, sup);
    else if (sup.kind === 'or' || (sup.kind === 'not' && sub.kind !== 'name')) {
      // A ⊑ ¬B ⊔ C is A ⊓ B ⊑ C, which needs no choice.
      const disjuncts = sup.kind === 'or' ? sup.operands : [sup];
      const moved = disjuncts.flatMap((each) => (each.kind === 'not' ? each.operand : []));
      const operands = disjuncts.filter(({ kind }) => kind !== 'not');
      const conclusion = operands.length > 0 ? concepts.asserted({ kind: 'or', operands }) : BOTTOM;
      concepts.include({ kind: 'and', operands: [sub, ...moved] }, conclusion);
    } else if (sub.kind === 'name') concepts.tell(concepts.detected(sub), concepts.asserted(sup));
    else concepts.include(sub, concepts.asserted(sup));
  }

  private equate(sets: readonly SetTerm[]): void {
    const hub = sets.find(({ kind }) => kind === 'name') ?? sets[0];
    for (const set of sets) {
      if (set === hub) continue;
      this.include(hub, set);
      this.include(set, hub);
    }
  }

  /** A long list gives each member its position in binary, and no bit may be both 0 and 1: n log n rules, not n². */
  private separate(sets: readonly SetTerm[]): void {
    const { concepts } = this;
    if (sets.length <= TUNING.mostPairwiseDisjoint) {
      for (const [i, set] of sets.entries()) {
        for (const other of sets.slice(0, i)) concepts.include({ kind: 'and', operands: [set, other] }, BOTTOM);
      }
      return;
    }
    const members = sets.map((set) => concepts.detected(set));
    const key = `Dis ${members.join()}`;
    for (let bit = 0; 1 << bit < members.length; bit++) {
      const digits = [0, 1].map((digit) => this.lexicon.atoms.helper(key, 2 * bit + digit));
      concepts.tell(concepts.both(digits[0], digits[1]), BOTTOM);
      for (const [i, member] of members.entries()) concepts.tell(member, digits[(i >> bit) & 1]);
    }
  }

  /** The type of an edge shows whether it is in two disjoint roles, unless a path may be, or two edges to one value. */
  private keepApart(term: RoleTerm): void {
    const role = this.concepts.role(term);
    if (!this.lexicon.roles.isSimple(role) || rangeOf(term) === 'value') this.concepts.leaveToTableau(role);
  }

  private characteristic({ characteristic, role }: Extract<Axiom, { kind: 'characteristic' }>): void {
    const { concepts } = this;
    const number = concepts.role(role);
    if (characteristic === 'Asym') this.keepApart(role);
    if (characteristic === 'Ref') concepts.tell(TOP, this.lexicon.atoms.make(Kind.self, number));
    if (characteristic === 'Irref') concepts.include({ kind: 'self', role }, BOTTOM);
    if (characteristic === 'Fun') {
      concepts.tell(TOP, concepts.asserted({ kind: 'atMost', count: 1, role, filler: top(rangeOf(role)) }));
    }
  }

  /**
   * A rule holds wherever one of its conditions fails, so it is enough to watch one for each variable. Returns whether
   * that is all there is to the formula, which it is not if it has no variable for individuals.
   */
  private guard(formula: Formula): boolean {
    const { concepts } = this;
    const rule = ruleOf(formula);
    const variables = rule?.variables ?? [];
    for (const name of variables) {
      const condition = rule?.conditions.find(({ variable }) => variable === name);
      concepts.include(condition?.set ?? top(), UNSUPPORTED);
    }
    if (!rule) concepts.tell(TOP, UNSUPPORTED);
    return variables.length > 0;
  }
}
