/**
 * Makes a saturation into a search for one model of many classes at once, by choosing a case of each disjunction that
 * is left. What such a model leaves out of a class's label does not subsume the class. The idea of bounding subsumers
 * from above by a Horn strengthening is from Zhou and others, "PAGOdA: pay-as-you-go ontology query answering".
 *
 * Invariant: a label only grows, until its context begins again. The search is not exhaustive, and need not be: a class
 * for which it fails goes to the tableau.
 */
import { type Atom, BOTTOM, Kind, UNSUPPORTED } from './atoms.ts';
import type { Case, Cases } from './cases.ts';
import { type Context, type Contexts, Is } from './contexts.ts';
import { TUNING } from './tuning.ts';

/** What the earlier searches have shown. */
export interface Preferences {
  /** The classes to keep out of the context of an atom (`NONE` for a larger root): subsumers that are not yet refuted. */
  readonly avoided: (goal: Atom) => ReadonlySet<Atom> | undefined;
  /** How often the choice of each disjunct has led to ⊥. */
  readonly failures: Map<Atom, number>;
  /** The disjuncts to do without if that is cheap: those of the search before. */
  readonly stale?: ReadonlySet<Atom>;
}

interface Attempt {
  choices: Atom[];
  /** Each disjunct that has failed, with how many choices had been made before it. */
  readonly failed: Map<Atom, number>;
  retries: number;
  /** Fixed when a disjunction is first seen, so that each try takes them in the same order. */
  readonly ranks: Map<Atom, number>;
}

export class Chooser {
  preferences: Preferences = { avoided: () => undefined, failures: new Map() };
  readonly chosen = new Set<Atom>();
  private readonly attempts = new Map<Context, Attempt>();
  private latest?: Atom;

  constructor(
    private readonly contexts: Contexts,
    private readonly cases: Cases,
  ) {}

  hasTakenBack(context: Context): boolean {
    return (this.attempts.get(context)?.retries ?? 0) > 0;
  }

  /** Decides one of the disjunctions, or takes back an earlier choice. */
  choose(context: Context, disjunctions: readonly Atom[]): void {
    const { contexts, cases } = this;
    const avoided = this.preferences.avoided(contexts.goalOf(context));
    const attempt: Attempt = this.attempts.get(context) ?? {
      choices: [],
      failed: new Map(),
      retries: 0,
      ranks: new Map(),
    };
    this.attempts.set(context, attempt);
    const rankOf = (disjunction: Atom): number => {
      if (!attempt.ranks.has(disjunction)) attempt.ranks.set(disjunction, this.rankOf(disjunction, avoided));
      return attempt.ranks.get(disjunction) as number;
    };
    const all = cases.casesOf(
      context,
      disjunctions.reduce((a, b) => ((rankOf(b) - rankOf(a) || a - b) > 0 ? b : a)),
    );
    if (all.length < 2) {
      contexts.derive(context, all[0]?.disjunct ?? BOTTOM);
      return;
    }
    const untried = all.filter(({ disjunct }) => !attempt.failed.has(disjunct));
    if (untried.length === 0) {
      this.takeBack(context);
      return;
    }
    const costs = untried.map((each) => this.costOf(each, avoided));
    this.latest = untried[costs.indexOf(costs.reduce((a, b) => Math.min(a, b)))].disjunct;
    attempt.choices.push(this.latest);
    this.chosen.add(this.latest);
    contexts.derive(context, this.latest);
  }

  /**
   * Chronological backtracking, within one context: it begins again, and avoids its last choice. Returns false if it has
   * no choice to take back, or has had too many tries.
   */
  takeBack(context: Context): boolean {
    const { contexts, latest } = this;
    const { failures } = this.preferences;
    if (latest !== undefined) failures.set(latest, (failures.get(latest) ?? 0) + 1);
    this.latest = undefined;
    // The root of a named context no longer says all that it must hold.
    const attempt = contexts.is(context, Is.named) ? undefined : this.attempts.get(context);
    const last = attempt?.choices.pop();
    if (!attempt || last === undefined || attempt.retries++ >= TUNING.mostRetries) return false;
    for (const [disjunct, depth] of attempt.failed) if (depth > attempt.choices.length) attempt.failed.delete(disjunct);
    attempt.failed.set(last, attempt.choices.length);
    attempt.choices = [];
    const fresh = contexts.restart(context);
    this.attempts.delete(context);
    this.attempts.set(fresh, attempt);
    // A predecessor may have relied on what the old label held.
    contexts.forEachPredecessor(fresh, (source) => {
      if (contexts.is(source, Is.reviewed)) contexts.requestReview(source);
    });
    return true;
  }

  /**
   * The choices that keep a candidate out come first, so that they are the last to be taken back. Then come those that
   * have failed most elsewhere, so that few others are undone with them (the fail-first principle).
   */
  private rankOf(disjunction: Atom, avoided?: ReadonlySet<Atom>): number {
    const disjuncts = this.contexts.rules.lexicon.atoms.operandsOf(disjunction);
    if (avoided && disjuncts.some((atom) => avoided.has(atom))) return Number.MAX_SAFE_INTEGER;
    return disjuncts.reduce((sum, atom) => sum + (this.preferences.failures.get(atom) ?? 0), 0);
  }

  private costOf({ disjunct, brings }: Case, avoided?: ReadonlySet<Atom>): number {
    const { atoms } = this.contexts.rules.lexicon;
    const { failures } = this.preferences;
    const { choiceCost } = TUNING;
    let cost = choiceCost.failure * Math.log2(1 + (failures.get(disjunct) ?? 0));
    if (this.preferences.stale?.has(disjunct)) cost += choiceCost.stale;
    for (const atom of brings) {
      if (atom === UNSUPPORTED) cost += choiceCost.unsupported;
      else if (avoided?.has(atom)) cost += choiceCost.candidate;
      else if (atoms.kind(atom) === Kind.class) cost += choiceCost.newClass;
      else if (atoms.kind(atom) === Kind.nominal) cost += choiceCost.nominal;
      else if (atoms.kind(atom) === Kind.some) cost += choiceCost.existential;
    }
    return cost;
  }
}
