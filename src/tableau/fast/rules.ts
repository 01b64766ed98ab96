/**
 * All the rules of a clause set, with what is known of each predicate in advance, so that the branch indexes only what
 * a join will read, and Eγ writes only the negative literals that can spare a PB step.
 *
 * Invariant: each stored atom of a rule's body has a trigger. Triggers on the head only spare PB steps, and may be left out.
 */
import { type ClauseSet, isVariable } from '../../clauses/clause.ts';
import { NONE } from '../triples.ts';
import { compile, otherDisjunct, type Pattern, type Rule, type Trigger } from './rule.ts';
import { indexTriggers, type TriggerIndex } from './triggers.ts';
import type { Universe } from './universe.ts';

/** The quantified clauses, by what sets them off. Ground clauses are watched instead. */
export class Rules {
  readonly all: Rule[] = [];
  /** Indices of the other clauses. */
  readonly ground: number[] = [];
  readonly onTrue: Trigger[][];
  readonly onFalse: Trigger[][];
  /** Whether deriving `¬P(x)` can ever spare a PB. Otherwise Eγ leaves it unwritten, as absent means false. */
  readonly refutable: boolean[];
  /** Whether a join or a demand may enumerate the predicate's atoms. */
  readonly joined: boolean[];
  /** Whether some trigger is filed under the predicate. */
  readonly isKey: boolean[];
  readonly transitive = new Set<number>();
  readonly constants = new Set<number>();
  /** Rules whose body can become evident when a constant is merged, with no new literal to set them off. */
  readonly testingConstants: Rule[] = [];
  /** `onTrue` and `onFalse` of each predicate in turn. */
  private readonly indexes: readonly TriggerIndex[];

  constructor(
    private readonly clauseSet: ClauseSet,
    universe: Universe,
    blocks: boolean,
  ) {
    const size = clauseSet.predicates.length + 2;
    this.onTrue = Array.from({ length: size }, () => []);
    this.onFalse = Array.from({ length: size }, () => []);
    this.joined = Array.from({ length: size }, () => false);
    const hasBuiltIns = clauseSet.predicates.some(({ kind }) => kind === 'builtIn');
    const isBuiltIn = ({ predicate }: { predicate: number }): boolean =>
      clauseSet.predicates[predicate].kind === 'builtIn';
    for (const [index, clause] of clauseSet.clauses.entries()) {
      if (clause.introduces && !blocks) continue;
      if (clause.variables.length > 0 || (hasBuiltIns && clause.literals.some(isBuiltIn))) {
        this.add(compile(clause, index, this.all.length, universe));
      } else this.ground.push(index);
    }
    for (let predicate = 0; predicate < size; predicate++) {
      const demand = universe.demandOf(predicate);
      if (!demand) continue;
      for (const literal of demand.body) this.joined[literal.predicate] = true;
    }
    this.joined[universe.topOf('individual')] = true;
    this.joined[universe.topOf('value')] = true;
    this.refutable = this.findRefutable(clauseSet, size);
    // With one disjunct of each sign, a failing head can only refute the body, which is of no use unless it is refutable.
    const isUseful = ({ rule: { patterns, counted } }: Trigger): boolean =>
      counted > 0 ||
      patterns.length !== 2 ||
      patterns.every(({ head, predicate }) => head || this.refutable[predicate]);
    this.onFalse = this.onFalse.map((triggers) => triggers.filter(isUseful));
    const cost = (key: number): number => (this.refutable[key] ? Number.POSITIVE_INFINITY : this.onTrue[key].length);
    this.indexes = this.onTrue.flatMap((onTrue, i) => [
      indexTriggers(onTrue, cost),
      indexTriggers(this.onFalse[i], cost),
    ]);
    this.isKey = this.joined.map(() => false);
    for (const { keyed } of this.indexes)
      for (const byKey of keyed) for (const key of byKey.keys()) this.isKey[key] = true;
  }

  /** Whether it is a proposition that sets off no rule and makes no demand. */
  isPropositional(predicate: number): boolean {
    const meaning = this.clauseSet.predicates[predicate];
    const isPlain = meaning.kind === 'name' && meaning.sort === 'proposition';
    return isPlain && this.onTrue[predicate].length + this.onFalse[predicate].length === 0;
  }

  triggersOf(predicate: number, positive: boolean): TriggerIndex {
    return this.indexes[2 * predicate + (positive ? 0 : 1)];
  }

  private add(rule: Rule): void {
    this.all.push(rule);
    for (const constant of rule.constants) this.constants.add(constant);
    for (const [pattern, { head, predicate, access }] of rule.patterns.entries()) {
      if (access === 'builtIn' || (head && rule.introduces)) continue;
      (head ? this.onFalse : this.onTrue)[predicate].push({
        rule,
        pattern,
        needs: NONE,
        other: otherDisjunct(rule, pattern),
        plan: undefined,
      });
      if (!head && access === 'stored') this.joined[predicate] = true;
    }
    const testsConstant = ({ head, access, args }: Pattern): boolean =>
      (access === 'builtIn' || (!head && access === 'tested')) && !args.every(isVariable);
    if (rule.patterns.some(testsConstant)) this.testingConstants.push(rule);
    if (rule.shape === 'transitivity') this.transitive.add(rule.patterns[0].predicate);
  }

  /**
   * The predicates among which some clause leaves a choice, and those that follow from them in one step. Going further
   * writes many negative literals to spare few PB steps, which lemmas spare as well.
   */
  private findRefutable({ clauses }: ClauseSet, size: number): boolean[] {
    const choices = new Set<number>();
    for (const { literals, counted, introduces } of clauses) {
      if (literals.length < 2 || introduces) continue;
      const heads = literals.filter(({ positive }) => positive);
      if (heads.length > 1 || counted) for (const { predicate } of heads) choices.add(predicate);
    }
    const refutable = Array.from({ length: size }, (_, predicate) => choices.has(predicate));
    for (const { patterns } of this.all) {
      if (!patterns.some(({ head, predicate }) => !head && choices.has(predicate))) continue;
      for (const { head, predicate } of patterns) if (head) refutable[predicate] = true;
    }
    return refutable;
  }
}
