/**
 * The default order of the plain KEγ: close if you can; then Eγ, best of all one that clashes; then PB, but only on an
 * instance that is false in the model that the branch spells out; and δ last, on elements that are not blocked.
 */
import { complement, type Literal } from '../../clauses/clause.ts';
import { computesValues, givesParts } from '../../clauses/domain.ts';
import { literalKey } from '../../tableau/procedures/ground.ts';
import { BLOCK, COMPLETE, type Stuck } from '../calculus.ts';
import { Blocking, type Blocks } from './blocking.ts';
import { disjunctsUnder, type Instance, instancesFailing, towardsClash, unmetDemands } from './pending.ts';
import type { Rules } from './rules.ts';
import type { Application, State, Stated } from './state.ts';
import { assignValues, typesOf, unknownValues } from './values.ts';

/** Trying out the blocks of a branch takes about as long as reading each of its lines so many times. */
const MODEL_CHECK = 100;

export class Agenda {
  weighed = 0;
  private knownBlocking?: Blocking;
  private knownBlocks?: { readonly found?: Blocks };

  constructor(
    private readonly state: State,
    private readonly rules: Rules,
  ) {}

  get blocking(): Blocking {
    this.knownBlocking ??= new Blocking(this.state);
    return this.knownBlocking;
  }

  /** The representatives with a demand that is not met. A proposition's demand waits as -1, which nothing blocks. */
  get waiting(): Set<number> {
    return new Set(unmetDemands(this.state).map((demand) => this.subject(demand)));
  }

  /** Blocks that excuse every unmet demand, if there are such demands and such blocks. */
  get blocks(): Blocks | undefined {
    if (!this.knownBlocks) {
      const { waiting } = this;
      this.weighed += waiting.size > 0 ? MODEL_CHECK * this.state.lines.length : 0;
      this.knownBlocks = { found: waiting.size > 0 ? this.blocking.find(waiting) : undefined };
    }
    return this.knownBlocks.found;
  }

  /** The instances that are false in the model; with `all`, every one that has no disjunct on the branch. */
  failing(all: boolean): Generator<Instance> {
    return instancesFailing(this.state, (literal) => {
      this.weighed++;
      return all ? this.state.holds(literal) : this.state.isTrue(literal);
    });
  }

  /** With `witnessesFirst`, δ comes before PB. */
  next(depth: number, witnessesFirst: boolean): Application | Stuck {
    const { state, rules } = this;
    const clash = towardsClash(state);
    if (clash)
      return 'close' in clash
        ? rules.close(clash.close)
        : (rules.substitute(clash.premise, clash.conclusion) as Application);
    const isPaper = state.universe.completion === 'fulfilled';
    let forced: Application | undefined;
    let pressing: Literal[] | undefined;
    let idle: Literal | undefined;
    for (const instance of this.failing(isPaper)) {
      const [disjuncts, free] = [disjunctsUnder(instance), this.free(instance)];
      if (free.length === 0) return rules.eliminate(instance, disjuncts[disjuncts.length - 1]);
      if (free.length === 1) forced ??= rules.eliminate(instance, free[0]);
      else if (free.some((literal) => state.isTrue(literal))) idle ??= free[0];
      else pressing ??= free;
    }
    if (forced) return forced;
    const witness = this.unblockedDemand(depth);
    const spared = pressing && !isPaper ? this.denialOf(pressing) : undefined;
    // The paper puts the complement on the left. Where one model is enough, the case that fulfils the instance is.
    const split = pressing && rules.split(isPaper ? complement(pressing[0]) : pressing[0]);
    const next = spared ?? (witnessesFirst ? (witness ?? split) : (split ?? witness)) ?? this.settleValue();
    if (next) return next.objection ? { reason: 'a branch has more witnesses than anyone can follow by hand' } : next;
    return idle ? rules.split(complement(idle)) : this.end(depth);
  }

  /** Why it cannot be told whether the branch has a model, if that is so. */
  obstacle(): string | undefined {
    const { state } = this;
    if (state.predicates.some((each) => computesValues(each) || givesParts(each))) {
      return 'a rule computes new values, which only the fast strategy follows';
    }
    const unknown = unknownValues(state);
    const compares = ({ literal }: Stated): boolean =>
      state.predicates[literal.predicate].kind === 'builtIn' &&
      state.sigma(literal).args.some((x) => unknown.includes(x));
    return state.literals.some(compares) ? 'a built-in compares a value that is not known' : undefined;
  }

  private free(instance: Instance): Literal[] {
    return disjunctsUnder(instance).filter((literal) => !this.state.holds(complement(literal)));
  }

  /** An Eγ step that denies one of these disjuncts, and so brings their instance nearer to needing no split. */
  private denialOf(disjuncts: readonly Literal[]): Application | undefined {
    const { state } = this;
    const wanted = new Set(disjuncts.map((literal) => literalKey(state.sigma(complement(literal)))));
    const passes = (literal: Literal): boolean => {
      this.weighed++;
      return !state.holds(complement(literal)) && !wanted.has(literalKey(state.sigma(literal)));
    };
    for (const instance of instancesFailing(state, passes)) {
      const free = this.free(instance);
      if (free.length === 1) return this.rules.eliminate(instance, free[0]);
    }
    return undefined;
  }

  private subject({ literal }: Stated): number {
    return this.state.sigma(literal).args[0] ?? -1;
  }

  private depthOf(x?: number): number {
    const element = this.state.elements[x ?? -1];
    return element?.kind === 'witness' ? 1 + this.depthOf(element.parent) : 0;
  }

  private unblockedDemand(depth: number): Application | undefined {
    const { blocking, waiting } = this;
    const isBlockable = (y: number): boolean =>
      blocking.older(y).some((x) => !waiting.has(x) && blocking.isWithin(y, x));
    const demand = unmetDemands(this.state).find(
      (each) => this.depthOf(this.subject(each)) < depth && !isBlockable(this.subject(each)),
    );
    return demand && this.rules.witness(demand);
  }

  private settleValue(): Application | undefined {
    const { state, rules } = this;
    const { exhausted } = assignValues(state);
    if (exhausted === undefined) return undefined;
    const premise = typesOf(state, exhausted).find(({ literal }) => !state.lineOf(state.sigma(literal)));
    return premise ? rules.substitute(premise, state.sigma(premise.literal)) : rules.listValues(exhausted);
  }

  /** Nothing is left but demands that look blocked. If the blocks give no model, δ goes on, the oldest first. */
  private end(depth: number): Application | Stuck {
    const { state, blocks } = this;
    const demands = blocks ? [] : unmetDemands(state);
    if (demands.length > 0) {
      const demand = demands.find((each) => this.depthOf(this.subject(each)) < depth);
      const witness = demand && this.rules.witness(demand);
      const reason = 'the witnesses go on, and no way of blocking them has given a model';
      return witness && !witness.objection ? witness : { reason, tooDeep: !witness };
    }
    const reason = this.obstacle();
    if (reason) return { reason };
    const isSaid = (pair: readonly number[]): boolean =>
      state.lines.some(({ formula }) => 'blocked' in formula && `${formula.blocked}` === `${pair}`);
    const blocked = [...(blocks?.blockers ?? [])].find((pair) => !isSaid(pair));
    return blocked
      ? { rule: BLOCK, premises: [], cases: [[{ blocked }]] }
      : { rule: COMPLETE, premises: [], cases: [] };
  }
}
