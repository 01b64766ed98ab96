/**
 * The `paper` tableau as the pictures read it. A large one is counted and not stored: the strategy is deterministic, so
 * a segment is derived on demand from the PB cases above it, and exact counts give each step and line its number.
 *
 * Invariant: the trail holds the trunk and the literals of the segments in `path`, and `lines` has the line of each.
 */
import type { ClauseSet } from '../../clauses/clause.ts';
import { grouped } from '../../logic/counting.ts';
import type { Budget, Task } from '../../logic/task.ts';
import { type AnyStep, type Outline, outlineOfDerivation, type Segment } from '../outline.ts';
import { classroomOutcome } from '../procedures/classroom.ts';
import { oriented, substitute } from '../procedures/ground.ts';
import { type Calculus, Trail } from './branch.ts';
import { type Counts, SubtreeCache } from './cache.ts';
import { type InstanceReader, readerFor } from './calculi.ts';
import { countWith } from './count.ts';
import { Counter, less } from './counter.ts';
import { type Lit, Unworkable } from './literals.ts';
import type { Rewriting } from './sigma.ts';
import { TUNING } from './tuning.ts';
import { Walk } from './walk.ts';

/** By the plain procedure for classroom input, else as `countedTableau`. The two give the same steps. */
export function* paperTableau(clauseSet: ClauseSet, calculus: Calculus, budget: Budget): Task<Outline | undefined> {
  const plain = calculus === 'ke-gamma' && classroomOutcome(clauseSet);
  if (!plain) return yield* countedTableau(clauseSet, calculus, budget);
  return outlineOfDerivation({ clauseSet, elements: clauseSet.elements, trunk: clauseSet.clauses, steps: plain.steps });
}

/** Undefined if the budget runs out first. Throws `Unworkable`. */
export function* countedTableau(clauseSet: ClauseSet, calculus: Calculus, budget: Budget): Task<Outline | undefined> {
  const trail = new Trail(clauseSet);
  if (calculus === 'ke' && trail.instances.quantified > TUNING.mostInstancesDrawn) {
    throw new Unworkable(`KE would first write out more than ${grouped(TUNING.mostInstancesDrawn)} instances`);
  }
  const cache = yield* SubtreeCache.prepare(trail, budget);
  const reader = yield* readerFor(calculus, trail, budget);
  const counts = reader && (yield* countWith(reader, cache, budget));
  if (!reader || !counts?.complete) return undefined;
  const root = new Tree(calculus, reader, cache).root(counts);
  return { clauseSet, elements: clauseSet.elements, trunk: clauseSet.clauses, root };
}

/** The instance at which a segment forks, the line that holds it, and its first undenied disjunct. */
interface Fork {
  readonly instance: number;
  readonly line: bigint;
  readonly lit: Lit;
}

/** A segment, with what it takes to put the branch back as it was at its end. */
interface Node extends Segment {
  readonly parent?: Node;
  readonly depth: number;
  readonly steps: AnyStep[];
  /** The literals that it adds, each with its line. */
  readonly added: (readonly [lit: Lit, line: bigint])[];
  fork?: Fork;
  below?: readonly Node[];
}

class Tree {
  private readonly trail: Trail;
  private readonly path: Node[] = [];
  private readonly lines = new Map<Lit, bigint>();
  /** Of KE: the line of each instance that it wrote out. */
  private readonly writtenOut = new Map<number, bigint>();
  private unfolded: Node[] = [];

  constructor(
    private readonly calculus: Calculus,
    private readonly reader: InstanceReader,
    private readonly cache?: SubtreeCache,
  ) {
    this.trail = reader.trail;
    for (const [i, lit] of this.trail.lits().entries()) this.lines.set(lit, BigInt(this.trail.trunk[i] + 1));
  }

  root(counts: Counts): Segment {
    const { instances, trunkClash, clauseSet } = this.trail;
    const { kept } = this.reader;
    const firstLine = BigInt(clauseSet.clauses.length + 1);
    const node = this.begin(undefined, 0n, firstLine, { ...counts, steps: counts.steps + BigInt(kept) });
    for (let instance = 0; this.writtenOut.size < kept; instance++) {
      if (instances.schemaOf(instance).isQuantified) this.writtenOut.set(instance, this.instantiate(node, instance));
    }
    if (trunkClash) close(node, ...trunkClash.map((clause) => BigInt(clause + 1)));
    else this.grow(node, 0);
    return node;
  }

  private begin(parent: Node | undefined, start: bigint, firstLine: bigint, { open, closed, steps }: Counts): Node {
    const node: Node = {
      parent,
      depth: parent ? parent.depth + 1 : 0,
      start,
      firstLine,
      totals: { open, closed, steps, unexplored: 0n },
      steps: [],
      added: [],
      children: () => node.below ?? (node.fork ? this.unfold(node, node.fork) : []),
    };
    return node;
  }

  /** Counts the right case, and the left one is the rest. */
  private unfold(node: Node, fork: Fork): readonly Node[] {
    this.moveTo(node);
    const counts = this.supposing(fork.lit, () => {
      const counter = new Counter(this.reader, fork.instance + 1, this.cache);
      while (!counter.walk.run(TUNING.slice));
      return counter.counts();
    });
    const own = BigInt(node.steps.length);
    const right = { ...counts, steps: counts.steps + 1n };
    const left = less(node.totals, { ...right, steps: right.steps + own });
    const [start, firstLine] = [node.start + own, node.firstLine + own];
    const below = [
      this.begin(node, start, firstLine, left),
      this.begin(node, start + left.steps, firstLine + left.steps - left.open - left.closed, right),
    ];
    const { clause, tau } = this.trail.instances.describe(fork.instance);
    for (const [i, side] of (['left', 'right'] as const).entries()) {
      const lit = side === 'left' ? fork.lit ^ 1 : fork.lit;
      const conclusion = this.trail.literals.decode(lit);
      this.write(below[i], { rule: 'PB', side, conclusion, instance: { clause: clause + 1, tau } }, lit);
      this.supposing(lit, () => this.grow(below[i], fork.instance));
    }
    if (this.unfolded.push(node) > TUNING.mostForksKept) {
      for (const each of this.unfolded) each.below = undefined;
      this.unfolded = [node];
    }
    node.below = below;
    return below;
  }

  /** Writes down what a walk does, up to the next fork or the end of the branch. */
  private grow(node: Node, from: number): void {
    const walk = new Walk(this.reader, from, {
      enters: (instance, undenied) => {
        const [lit] = this.reader.undenied;
        const line = this.lineOfInstance(node, instance);
        if (undenied > 1) node.fork = { instance, line, lit };
        else this.eliminate(node, instance, line, undenied === 1 ? lit : undefined);
        return undenied === 1;
      },
      fulfils: (rewriting) => this.finish(node, rewriting),
    });
    while (!walk.run(TUNING.slice));
  }

  /** With no undenied disjunct, Eγ or E writes the first, and the branch closes. */
  private eliminate(node: Node, instance: number, line: bigint, undenied?: Lit): void {
    const { tau, literals: disjuncts } = this.trail.instances.describe(instance);
    if (disjuncts.length === 0) {
      close(node, line);
      return;
    }
    const lits = disjuncts.map((disjunct) => this.trail.encode(disjunct));
    const lit = undenied ?? lits[0];
    const conclusion = oriented(disjuncts[lits.indexOf(lit)]);
    const premises = [...new Set(lits)].flatMap((other) => (other === lit ? [] : this.lineOf(other ^ 1)));
    const step: AnyStep =
      this.calculus === 'ke-gamma'
        ? { rule: 'Eγ', clause: line, tau, premises, equalities: [], conclusion }
        : { rule: 'E', clause: line, premises, conclusion };
    if (undenied === undefined) close(node, ...this.lineOf(lit ^ 1), this.write(node, step));
    else this.write(node, step, lit);
  }

  private finish(node: Node, rewriting: Rewriting | undefined): void {
    const { literals } = this.trail;
    const { sigma = new Map(), equalities = [], rewritten = [], clash } = rewriting ?? {};
    const written = rewritten.map(({ from }) => {
      const literal = literals.decode(from);
      const images = literal.args.flatMap((element) => sigma.get(element) ?? []);
      const used = equalities.filter((lit) => images.includes(substitute(literals.decode(lit), sigma).args[0]));
      return this.write(node, {
        rule: 'σ',
        premise: this.lineOf(from)[0],
        equalities: used.flatMap((lit) => this.lineOf(lit)),
        conclusion: oriented(substitute(literal, sigma)),
      });
    });
    if (clash === undefined) node.steps.push({ rule: 'complete' });
    else close(node, ...this.lineOf(clash ^ 1), ...written);
  }

  /** KEγ works from the clause itself; KE from the instance that it wrote out; FO-KE writes that when it first needs it. */
  private lineOfInstance(node: Node, instance: number): bigint {
    const { clause, isQuantified } = this.trail.instances.schemaOf(instance);
    if (this.calculus === 'ke-gamma' || !isQuantified) return BigInt(clause + 1);
    if (node.parent?.fork?.instance === instance) return node.parent.fork.line;
    return this.writtenOut.get(instance) ?? this.instantiate(node, instance);
  }

  private instantiate(node: Node, instance: number): bigint {
    const { clause, tau, literals } = this.trail.instances.describe(instance);
    return this.write(node, { rule: 'γ', clause: clause + 1, tau, literals });
  }

  /** Adds a step that writes a line, which is that of `lit` from here down. */
  private write(node: Node, step: AnyStep, lit?: Lit): bigint {
    const line = node.firstLine + BigInt(node.steps.push(step) - 1);
    if (lit === undefined) return line;
    node.added.push([lit, line]);
    this.lines.set(lit, line);
    return line;
  }

  /** The line of a literal, if it is on the branch and is not evident. */
  private lineOf(lit: Lit): bigint[] {
    const line = this.trail.has(lit) ? this.lines.get(lit) : undefined;
    return line === undefined ? [] : [line];
  }

  private supposing<Result>(lit: Lit, work: () => Result): Result {
    this.trail.add(lit);
    const result = work();
    this.trail.undoTo(this.trail.size - 1);
    return result;
  }

  private moveTo(target: Node): void {
    const { trail, path } = this;
    const missing: Node[] = [];
    let shared: Node | undefined = target;
    for (; shared && path[shared.depth] !== shared; shared = shared.parent) missing.push(shared);
    while (path.length > (shared ? shared.depth + 1 : 0)) trail.undoTo(trail.size - (path.pop() as Node).added.length);
    for (const node of missing.reverse()) {
      path.push(node);
      for (const [lit, line] of node.added) {
        trail.add(lit);
        this.lines.set(lit, line);
      }
    }
  }
}

function close(node: Node, ...premises: readonly bigint[]): void {
  node.steps.push({ rule: 'close', why: premises.length > 1 ? 'complement' : 'evident', premises });
}
