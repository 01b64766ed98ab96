/**
 * Runs several solvers on one problem in turn, since no one way with witnesses is best on every input (Gomes and
 * Selman, Algorithm portfolios, 2001). The first to end decides. Turns are measured in work and not in time, so the
 * outcome is the same on every machine.
 *
 * Invariant: every solver that has not given up keeps getting turns. So the search ends if any one of them would: on
 * every unsatisfiable input, on every input with a finite model, and on every input whose normal form allows blocking.
 */
import { type ClauseSet, isVariable, type Literal } from '../../clauses/clause.ts';
import { largestDemand, withProxies } from '../../clauses/counting/lemmas.ts';
import { type Asked, hasLongPaths, needsIndividuals, normalForm } from '../../clauses/normal/index.ts';
import { TUNING as COUNTING } from '../../clauses/tuning.ts';
import { Undecided } from '../../logic/data/index.ts';
import { type Budget, finish, isOutOfMemory, OUT_OF_MEMORY, type Progress, type Task } from '../../logic/task.ts';
import type { KnownWitnesses, WitnessPolicy } from './delta.ts';
import { GaveUp, Refinement } from './limits.ts';
import { MainLoop } from './main-loop.ts';
import type { Goal, Solver } from './solver.ts';
import { TUNING } from './tuning.ts';

/** `solver` stands where the search ended, until the next one begins. */
export type Outcome =
  | { readonly status: 'open' | 'closed'; readonly solver: Solver }
  | { readonly status: 'unknown'; readonly solver: Solver; readonly reason: string; readonly outOfTime: boolean };

export interface SearchOptions {
  /** The pairs that `Solver.holds` will be asked about. A variable stands for any named individual. */
  readonly pairs?: Asked['pairs'];
  /** The ways with witnesses to try, the first with a head start. Without `blocking`, every model is finite. */
  readonly policies?: readonly WitnessPolicy[];
  /** No model will be drawn, so blocking need not wait for a finite one, which makes the better picture. */
  readonly unseen?: boolean;
  /** A demand for more witnesses than this gets proxies. */
  readonly fewWitnesses?: number;
  /** With this, `Solver.model` is only a part of a model. The sets that its elements are in are exact. */
  readonly knownWitnesses?: KnownWitnesses;
}

export type { KnownWitnesses };

export const FINITE: readonly WitnessPolicy[] = ['reuse', 'smallest'];

interface Member {
  readonly policy: WitnessPolicy;
  solver?: MainLoop;
  /** The goal that its solver has been given. */
  goal?: Goal;
  /** Why it cannot go on. */
  failure?: string;
}

const NOT_TREE_SHAPED = 'the axioms are not tree-shaped, so blocking does not apply';

export class Portfolio {
  /** The one that last ended a search comes first. */
  private members: Member[];
  private asked: Asked;
  /** The pairs asked about, each as its role and its ends, with `*` for a variable. */
  private readonly announced: Set<string>;
  private normal?: ClauseSet;
  /** Whether writing out the pairs of the transitive roles and chains would cost more than their automata. */
  private hasLongPaths?: boolean;
  private workSinceYield = 0;

  constructor(
    readonly clauseSet: ClauseSet,
    private readonly budget: Budget,
    private readonly options: SearchOptions = {},
  ) {
    const usual: WitnessPolicy[] =
      largestDemand(clauseSet) > COUNTING.drawnWitnesses ? ['blocking', 'reuse'] : ['reuse', 'blocking'];
    const { policies = [...usual, 'smallest'], pairs = [] } = options;
    this.asked = { pairs, edges: false };
    this.announced = new Set(
      pairs.map(({ predicate, args }) => `${predicate} ${args.map((x) => (isVariable(x) ? '*' : x))}`),
    );
    this.members = needsIndividuals(clauseSet) ? policies.map((policy) => ({ policy })) : [{ policy: 'reuse' }];
  }

  /** Whether the search is sure to end, given time and memory enough. */
  get terminates(): boolean {
    const blocks = this.members.some(({ policy }) => policy === 'blocking');
    return !needsIndividuals(this.clauseSet) || (blocks && finish(this.normalForm()).forest !== undefined);
  }

  /** From now on, looks for finite models only. */
  stopBlocking(): void {
    this.members = this.members.filter(({ policy }) => policy !== 'blocking');
    if (this.members.length === 0) this.members = FINITE.map((policy) => ({ policy }));
  }

  /** `effort` is the most slices of work to spend. */
  *run(goal: Goal = {}, progress?: Progress, effort: number = Number.POSITIVE_INFINITY): Task<Outcome> {
    const { budget } = this;
    this.announce(goal);
    // A solver that gave up did so in the middle of a step, and cannot be used again.
    this.members = this.members.map((each) => (each.failure ? { policy: each.policy } : each));
    const { members } = this;
    for (const each of members) each.goal = undefined;
    for (let turn = 0, carried = 0; ; turn++) {
      const able = members.filter(({ failure }) => !failure);
      if (able.length === 0 || budget.spent || turn >= effort) {
        const solver = members[0].solver ?? new MainLoop(this.clauseSet, 'reuse', budget);
        return { status: 'unknown', solver, ...this.whyUnknown(able.length > 0 || budget.spent) };
      }
      const member = this.whoseTurn(turn, able);
      const solver = member.solver ?? (yield* this.solverOf(member));
      if (!solver) {
        member.failure = this.normal === this.clauseSet ? OUT_OF_MEMORY : NOT_TREE_SHAPED;
        continue;
      }
      const before = solver.work;
      const status = this.advance(member, solver, goal);
      const work = solver.work - before + 100;
      this.workSinceYield += work;
      // A solver that begins again keeps its turn until it has done a turn's work.
      carried = member.solver === solver || carried + work > TUNING.slice ? 0 : carried + work;
      if (carried > 0) turn--;
      if (this.workSinceYield >= TUNING.slice) {
        this.workSinceYield = 0;
        yield progress ?? { phase: 'Searching', done: solver.size };
      }
      if (status === 'paused') continue;
      if (member.policy !== 'smallest') this.members = [member, ...members.filter((each) => each !== member)];
      return { status, solver };
    }
  }

  private whyUnknown(outOfTime: boolean): { readonly reason: string; readonly outOfTime: boolean } {
    const { budget, members } = this;
    const ranOut = members.filter(({ failure }) => failure === OUT_OF_MEMORY);
    if (outOfTime) {
      const isUnsure = ranOut.some(({ policy }) => policy === 'blocking');
      return { reason: isUnsure ? `${OUT_OF_MEMORY} for blocking, and ${budget.reason}` : budget.reason, outOfTime };
    }
    const failed = ranOut[0] ?? members.find(({ failure }) => failure !== NOT_TREE_SHAPED);
    return { reason: failed?.failure ?? NOT_TREE_SHAPED, outOfTime };
  }

  /** The first works alone for a while, longer on a large input. Then it has every other turn. */
  private whoseTurn(turn: number, able: readonly Member[]): Member {
    const headStart = 1 + this.clauseSet.clauses.length / TUNING.clausesPerTurnAhead;
    const isEarly = !this.options.unseen && turn < headStart + TUNING.turnsForPicture;
    const [, ...others] = able.filter(({ policy }, i) => i === 0 || !(isEarly && policy === 'blocking'));
    if (turn < headStart || others.length === 0) return able[0];
    // Among the others, `smallest` has one turn in four while blocking is possible: it seldom ends first.
    const round = others.length === 1 ? [0, 0, 1] : [0, 1, 0, 2, 0, 1, 1];
    return [able[0], ...others][round[turn % round.length]];
  }

  /** The normal form leaves out what nobody asks about. It is made again if a goal asks for more. */
  private announce({ assumed = [], preferred = [] }: Goal): void {
    const isAnnounced = ({ predicate, args }: Literal): boolean =>
      [args, ['*', args[1]], [args[0], '*'], ['*', '*']].some((ends) => this.announced.has(`${predicate} ${ends}`));
    for (const literal of [...assumed, ...preferred]) {
      const { positive, predicate, args } = literal;
      const meaning = this.clauseSet.predicates[predicate];
      if (meaning.kind !== 'name' || meaning.sort !== 'role') continue;
      if (positive ? this.asked.edges : isAnnounced(literal)) continue;
      const { pairs, edges } = this.asked;
      if (!positive) this.announced.add(`${predicate} ${args}`);
      this.asked = positive ? { pairs, edges: true } : { pairs: [...pairs, { predicate, args }], edges };
      for (const each of this.members) if (each.solver?.clauseSet !== this.clauseSet) each.solver = undefined;
      this.normal = undefined;
    }
  }

  /** θ's own clauses, if the time or the memory runs out. */
  private *normalForm(): Task<ClauseSet> {
    try {
      for (const task = normalForm(this.clauseSet, this.asked); !this.normal; ) {
        const step = task.next();
        if (step.done) this.normal = step.value;
        else if (this.budget.spent) return this.clauseSet;
        else yield step.value;
      }
    } catch (error) {
      if (!isOutOfMemory(error)) throw error;
      this.normal = this.clauseSet;
    }
    return this.normal;
  }

  /** θ's own clauses make the more familiar tableau, so the normal form is used only where it is needed. */
  private *solverOf(member: Member): Task<MainLoop | undefined> {
    const { policy } = member;
    this.hasLongPaths ??= hasLongPaths(this.clauseSet);
    const clauseSet = policy === 'blocking' || this.hasLongPaths ? yield* this.normalForm() : this.clauseSet;
    if (policy === 'blocking' && !clauseSet.forest) return undefined;
    const domains = policy === 'blocking' ? (['individual', 'value'] as const) : (['value'] as const);
    return this.begin(member, withProxies(clauseSet, domains, this.options.fewWitnesses));
  }

  private begin(member: Member, clauseSet: ClauseSet): MainLoop {
    member.goal = undefined;
    member.solver = new MainLoop(clauseSet, member.policy, this.budget, this.options.knownWitnesses);
    return member.solver;
  }

  private advance(member: Member, solver: MainLoop, goal: Goal): 'open' | 'closed' | 'paused' {
    try {
      if (member.goal !== goal) solver.pursue(goal);
      member.goal = goal;
      return solver.run(TUNING.slice);
    } catch (error) {
      if (error instanceof Refinement) this.begin(member, error.clauseSet);
      else if (error instanceof GaveUp || error instanceof Undecided) member.failure = error.message;
      else if (isOutOfMemory(error)) member.failure = OUT_OF_MEMORY;
      else throw error;
      return 'paused';
    }
  }
}
