/**
 * The current branch, as a trail with undo, so that a PB step copies nothing (as in MiniSat).
 *
 * Invariant: each literal on the trail comes after the premises of its reason. Whatever depends on the branch only grows
 * along it, so `backtrack` restores each such part from the marks that it saved at the PB step. The branch is
 * private to this folder: the rest of the program has `Solver`.
 */
import { type ClauseSet, NAMED } from '../../clauses/clause.ts';
import { isNamed } from '../../clauses/evident.ts';
import { IntStack } from '../int-stack.ts';
import { NONE } from '../triples.ts';
import { Activity } from './activity.ts';
import { Agenda } from './agenda.ts';
import { Atoms, atomOf, EVIDENT, Flag, type Lit, positive } from './atoms.ts';
import { Extensions } from './extensions.ts';
import { Forest } from './forest.ts';
import { LinkedLists } from './linked-lists.ts';
import { Reasons } from './reasons.ts';
import { Rules } from './rules.ts';
import { Universe } from './universe.ts';

/** A rule gave `conclusion`, whose complement is on the branch; or, if that is `NONE`, a plain contradiction. */
export interface Clash {
  readonly conclusion: Lit;
  readonly reason: number;
}

/** A part of the branch that backtracking takes back. `restore` pops just the marks that `save` pushed. */
interface Reversible {
  save(marks: IntStack): void;
  restore(marks: IntStack): void;
}

/** A part that one number describes. */
const markedBy = (mark: () => number, undo: (mark: number) => void): Reversible => ({
  save: (marks) => marks.push(mark()),
  restore: (marks) => undo(marks.pop()),
});

/** The current branch: a trail of literals with their reasons, and everything that backtracking must take back. */
export class Branch {
  readonly universe: Universe;
  readonly atoms: Atoms;
  readonly rules: Rules;
  readonly extensions: Extensions;
  /** Kept only by a search that blocks. */
  readonly forest?: Forest;
  readonly activity = new Activity();
  readonly trail = new IntStack();
  readonly reasons = new Reasons();
  /** For each element, the literals on the branch that mention it. */
  readonly mentions = new LinkedLists();
  readonly agendas = {
    /** Instances of at-most clauses, whose successors must be counted. */
    counting: new Agenda(),
    /** Instances of the NI rule: a root counts a witness that is not its own. */
    nominals: new Agenda(),
    /** Instances that the model violates: a rule with τ, or `~i` for the i-th ground clause. */
    violated: new Agenda(),
    demands: new Agenda(),
    /** Those that PB chose for a constant. They are met at once, so that a bad choice is the latest when it fails. */
    chosen: new Agenda(),
    /** Demands of witnesses that look like an earlier element. */
    blocked: new Agenda(),
    /** Those of them that turned out not to be blocked. */
    unblocked: new Agenda(),
    /** Witnesses that have become roots, and so must be looked at again. */
    promoted: new Agenda(),
    unknownValues: new Agenda(),
  };
  /** How much of the trail Eγ has seen. */
  propagated = 0;
  /** How many of the search's preferred literals have been tried. */
  preferencesTried = 0;
  clash?: Clash = undefined;
  /** Whether PB takes the atoms of the trunk's ground clauses in order of activity, violated or not. */
  byActivity = false;
  /** A measure of the work done, which does not depend on the machine. */
  work = 0;
  private readonly parts: readonly Reversible[];
  /** What the parts saved at each PB step in turn. */
  private readonly marks = new IntStack();
  /** For each PB step, where its marks end, and where the trail stood. */
  private readonly markEnds = new IntStack();
  private readonly trailSizes = new IntStack();

  constructor(
    readonly clauseSet: ClauseSet,
    blocks: boolean,
  ) {
    this.universe = new Universe(clauseSet);
    this.atoms = new Atoms(this.universe);
    this.rules = new Rules(clauseSet, this.universe, blocks);
    this.extensions = new Extensions(this.atoms, this.universe, this.rules);
    if (blocks) this.forest = new Forest(clauseSet, this.universe, this.agendas.promoted);
    const { reasons, mentions, universe, forest } = this;
    this.parts = [
      ...Object.values(this.agendas),
      this.extensions,
      markedBy(
        () => reasons.size,
        (size) => {
          reasons.size = size;
        },
      ),
      markedBy(
        () => mentions.size,
        (size) => mentions.truncate(size),
      ),
      markedBy(
        () => universe.merges.size,
        (size) => universe.unmerge(size),
      ),
      markedBy(
        () => this.preferencesTried,
        (count) => {
          this.preferencesTried = count;
        },
      ),
      ...(forest
        ? [
            markedBy(
              () => forest.changes,
              (changes) => forest.undo(changes),
            ),
          ]
        : []),
    ];
  }

  /** The number of PB steps on the branch: the decision level. */
  get level(): number {
    return this.trailSizes.size;
  }

  /** How many literals lie above the first PB step. */
  get trunkSize(): number {
    return this.trailSizeAt(0);
  }

  /** Puts a literal on the branch, unless it is there already. If its complement is, the branch closes. */
  add(lit: Lit, reason: number): void {
    const { atoms } = this;
    const truth = atoms.truth(lit);
    if (truth < 0) this.close(lit, reason);
    if (truth !== 0) return;
    const atom = atomOf(lit);
    atoms.set(lit, this.level, reason, this.trail.size);
    this.trail.push(lit);
    const first = atoms.first(atom);
    const second = atoms.second(atom);
    if (first !== NONE) this.mentions.add(first, lit);
    if (second !== NONE && second !== first) this.mentions.add(second, lit);
  }

  close(conclusion: Lit, reason: number): void {
    this.clash ??= { conclusion, reason };
  }

  /** Brings an element onto the branch. */
  introduce(element: number): void {
    const { universe, atoms } = this;
    if (universe.present[element]) return;
    universe.setPresent(element, true);
    this.add(positive(atoms.get(universe.topOf(universe.domainOf(element)), element, NONE)), EVIDENT);
    if (
      this.rules.onTrue[NAMED].length > 0 &&
      element < this.clauseSet.elements.length &&
      isNamed(this.clauseSet.elements[element])
    ) {
      this.add(positive(atoms.get(NAMED, element, NONE)), EVIDENT);
    }
  }

  /** PB: goes into the left child, which gets `lit`. */
  split(lit: Lit, why: number, source: number = NONE, tau?: readonly number[]): void {
    const { marks, parts } = this;
    for (let i = 0; i < parts.length; i++) parts[i].save(marks);
    this.markEnds.push(marks.size);
    this.trailSizes.push(this.trail.size);
    this.add(lit, this.reasons.add(why, source, tau));
  }

  /** Where the trail stood when the PB step after `level` was taken. */
  trailSizeAt(level: number): number {
    return level >= this.level ? this.trail.size : this.trailSizes.items[level];
  }

  /** Takes back all but the first `level` PB steps, and all that came after them. */
  backtrack(level: number): void {
    this.clash = undefined;
    if (level >= this.level) return;
    const { marks, parts } = this;
    marks.size = this.markEnds.items[level];
    for (let i = parts.length - 1; i >= 0; i--) parts[i].restore(marks);
    this.propagated = this.trailSizes.items[level];
    this.markEnds.size = this.trailSizes.size = level;
    this.shortenTrail(this.propagated);
  }

  /** The atom with each element replaced by its representative, or `NONE` if there is none. */
  canonical(predicate: number, first: number, second: number): number {
    return this.atoms.find(predicate, this.universe.representative(first), this.universe.representative(second));
  }

  private shortenTrail(size: number): void {
    const { atoms, universe, trail } = this;
    while (trail.size > size) {
      const lit = trail.pop();
      const atom = atomOf(lit);
      if (universe.isTop(atoms.predicate(atom))) universe.setPresent(atoms.first(atom), false);
      atoms.unset(lit);
      if (this.byActivity && atoms.has(atom, Flag.inTrunkClause)) this.activity.enqueue(atom);
    }
  }
}
