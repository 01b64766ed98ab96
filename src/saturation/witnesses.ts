/**
 * Lets the tableau use a saturated context in place of a witness and all that hangs from it (Steigmiller and Glimm,
 * "Pay-as-you-go description logic reasoning by coupling tableau and saturation procedures"). The tableau runs on a
 * module of the rules, so the sets that an element x is in are atoms. Its demand for ≥n r.C needs no δ if the context M
 * of C, with what the ∀ of x carry along r,
 *
 *   1. unravels into a tree model with no individual in it      (nominals: a copy of the tree must be a new one)
 *   2. gives nothing back along r⁻ that x does not have          (inverses)
 *   3. is counted by no at-most restriction of x                 (counting, from above)
 *   4. has no at-most restriction that leaves no room for x      (counting, from below)
 *
 * Invariant: n copies of that tree can then hang from x, with no change to what any element of the branch is in. So a
 * complete branch is part of a model. A closed tableau has used no context, and is a proof as ever.
 */
import type { Predicate } from '../clauses/clause.ts';
import type { KnownWitnesses } from '../tableau/fast/solver.ts';
import { NONE } from '../tableau/triples.ts';
import { type Atom, Kind, TOP } from './atoms.ts';
import type { Context } from './contexts.ts';
import { atomNamed } from './module.ts';
import type { EdgeType } from './roles.ts';
import type { Saturation } from './saturation.ts';
import { TUNING } from './tuning.ts';

export class SaturatedWitnesses {
  /** How often a context has stood in for a witness. */
  reused = 0;
  /** Whether each context meets condition 1, where that is known. A context at its fixpoint never changes. */
  private readonly trees = new Map<Context, boolean>();
  private readonly workLimit: number;

  /** The saturation is one that chooses cases. It is given more contexts as the tableau calls for them. */
  constructor(private readonly model: Saturation) {
    this.workLimit = 2 * model.work + TUNING.slicesForWitnesses * TUNING.slice;
  }

  /** For θ of a module of the same rules, which has these predicates. */
  about(predicates: readonly Predicate[]): KnownWitnesses {
    const { atoms, roles } = this.model.contexts.rules.lexicon;
    const atomOf = predicates.map((each) =>
      each.kind === 'name' && each.sort === 'concept' ? atomNamed(atoms, each.name) : NONE,
    );
    const demands = predicates.map((each) => {
      const set =
        each.kind === 'helper' && each.demand?.domain === 'individual' && 'set' in each.meaning && each.meaning.set;
      if (!set || !('filler' in set) || (set.filler.kind !== 'name' && set.filler.kind !== 'top')) return undefined;
      const filler = set.filler.kind === 'name' ? atomNamed(atoms, set.filler.name) : TOP;
      return { type: roles.edgeType([roles.numberOf(set.role)]), filler };
    });
    return (predicate, sets) => {
      const demand = demands[predicate];
      if (!demand || this.model.work > this.workLimit) return false;
      const label: Atom[] = [];
      for (const set of sets) if (set < atomOf.length && atomOf[set] !== NONE) label.push(atomOf[set]);
      const isMet = this.meets(demand.type, demand.filler, label);
      if (isMet) this.reused++;
      return isMet;
    };
  }

  private meets(type: EdgeType, filler: Atom, label: readonly Atom[]): boolean {
    const { contexts, successors } = this.model;
    const { rules } = contexts;
    const { atoms } = rules.lexicon;
    const carried: Atom[] = [];
    const bounds = [...rules.factsOf(type).bounds];
    for (const atom of label) {
      if (atoms.kind(atom) === Kind.all) rules.carry(atom, type, carried);
      else if (atoms.kind(atom) === Kind.atMost && type.implied.has(atoms.first(atom))) bounds.push(atom);
    }
    const plain = this.saturated(type, [filler]);
    if (plain === NONE) return false;
    const isEnough = carried.every((atom) => contexts.holds(plain, atom));
    const target = isEnough ? plain : this.saturated(type, [filler, ...carried]);
    if (target === NONE || !this.isTree(target)) return false;
    const exports = contexts.exports.itemsOf(contexts.portOf(target, type));
    const held = new Set(label);
    return (
      exports.every((atom) => held.has(atom) || rules.isGlobal(atom)) &&
      !bounds.some((bound) => contexts.holds(target, atoms.second(bound))) &&
      successors.hasRoomFor(target, type)
    );
  }

  /** `NONE` if a slice of work does not bring it to its fixpoint. A context that takes back a choice gets a new number. */
  private saturated(type: EdgeType, root: readonly Atom[]): Context {
    const { contexts } = this.model;
    contexts.ofTarget(type, root);
    return this.model.settle() ? contexts.ofTarget(type, root) : NONE;
  }

  private isTree(root: Context): boolean {
    const { trees, model } = this;
    const known = trees.get(root);
    if (known !== undefined) return known;
    const reached = new Set([root]);
    for (const context of reached) {
      if (trees.get(context) === false || model.contexts.isOpen(context) || model.contexts.needsAssertions(context)) {
        trees.set(root, false);
        return false;
      }
      for (const next of model.contexts.successorsOf(context)) if (!trees.get(next)) reached.add(next);
    }
    for (const context of reached) trees.set(context, true);
    return true;
  }
}
