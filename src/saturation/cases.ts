/**
 * What follows from a disjunction without a choice. Each case is followed through the rules on atoms, on the context
 * alone. A case that leads to ⊥ is ruled out, and what all the others lead to holds.
 *
 *      K ⊑ A₁ ⊔ … ⊔ Aₙ    for each i, K ⊓ Aᵢ ⊑ B or K ⊓ Aᵢ ⊑ ⊥
 *     ───────────────────────────────────────────────────────────
 *                               K ⊑ B
 *
 * Invariant: following a case changes no context. (It is failed-literal probing, with the lifting of common conclusions.)
 */
import { NONE } from '../tableau/triples.ts';
import { type Atom, BOTTOM, Kind, TOP } from './atoms.ts';
import { type Context, type Contexts, Is } from './contexts.ts';
import { TUNING } from './tuning.ts';

export interface Case {
  readonly disjunct: Atom;
  /** The atoms that it would add to the label. */
  readonly brings: ReadonlySet<Atom>;
}

export class Cases {
  /** The atoms whose rules some case has read, though they may be in no label. */
  private readonly seen = new Set<Atom>();

  constructor(private readonly contexts: Contexts) {}

  looksAt(changed: Uint8Array): boolean {
    return [...this.seen].some((atom) => changed[atom]);
  }

  /** The disjunctions of the label that have no disjunct in it. */
  undecided(context: Context): Atom[] {
    const { contexts } = this;
    const { atoms } = contexts.rules.lexicon;
    return contexts.labels
      .itemsOf(context)
      .filter(
        (atom) => atoms.kind(atom) === Kind.or && !atoms.operandsOf(atom).some((each) => contexts.holds(context, each)),
      );
  }

  /** Stops at the first disjunction from which anything follows. */
  conclude(context: Context, disjunctions: readonly Atom[]): void {
    const { contexts } = this;
    contexts.set(context, Is.casewise);
    for (const disjunction of disjunctions) {
      const [first, ...others] = this.casesOf(context, disjunction);
      for (const atom of first?.brings ?? [BOTTOM]) {
        if (others.every(({ brings }) => brings.has(atom))) contexts.derive(context, atom);
      }
      if (contexts.agenda.size > 0) return;
    }
  }

  /** Those that are not ruled out. */
  casesOf(context: Context, disjunction: Atom): Case[] {
    return this.contexts.rules.lexicon.atoms
      .operandsOf(disjunction)
      .map((disjunct) => ({ disjunct, brings: this.follow(context, disjunct) }))
      .filter(({ brings }) => !brings.has(BOTTOM));
  }

  /** The atom, and what it would add to the label. */
  follow(context: Context, disjunct: Atom): Set<Atom> {
    const { contexts } = this;
    const { rules, labels } = contexts;
    const { atoms, roles } = rules.lexicon;
    const { told } = rules;
    const { starts, targets } = rules.conjunctions;
    const brings = new Set([disjunct]);
    const add = (atom: Atom): void => {
      if (atom !== NONE && !contexts.holds(context, atom)) brings.add(atom);
    };
    for (const atom of brings) {
      if (brings.has(BOTTOM)) break;
      this.seen.add(atom);
      if (atom >= rules.atomCount) continue;
      for (let i = told.starts[atom]; i < told.starts[atom + 1]; i++) add(told.targets[i]);
      if (atoms.kind(atom) === Kind.some) {
        const { reversed, bounds } = rules.factsOf(roles.edgeType([atoms.first(atom)]));
        if (bounds.some((bound) => atoms.second(bound) === TOP && atoms.bound(bound) < atoms.bound(atom))) add(BOTTOM);
        for (const domain of rules.factsOf(reversed).range) add(domain);
      }
      if (starts[atom + 1] - starts[atom] > TUNING.pairLookupCost * (labels.size(context) + brings.size)) {
        for (const other of [...labels.itemsOf(context), ...brings]) add(rules.conjunctionOf(atom, other));
        continue;
      }
      for (let i = starts[atom]; i < starts[atom + 1]; i++) {
        const other = atoms.first(targets[i]) + atoms.second(targets[i]) - atom;
        if (labels.has(context, other) || brings.has(other)) add(targets[i]);
      }
    }
    return brings;
  }
}
