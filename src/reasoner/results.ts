/** What the reasoner returns. Each result is yes, no, or unknown with a reason. */
import type { Derivation } from '../clauses/derivation.ts';
import type { KnowledgeBase, Skipped } from '../logic/knowledge-base.ts';
import type { Model } from '../logic/model.ts';
import type { DataLiteral, Name } from '../logic/terms.ts';
import type { Taxonomy } from './taxonomy.ts';

/** The outcome of one tableau. */
export interface Decision<Verdict extends string> {
  readonly verdict: Verdict | 'unknown';
  /** With "unknown": completes the sentence "Unknown, because …". */
  readonly reason?: string;
  /** With "unknown": more time might settle it. */
  readonly outOfTime?: boolean;
  /** The independent checker rejected the engine's proof or model. The verdict is then "unknown". */
  readonly internalError?: string;
  /** The independent checker accepted the proof or the model. */
  readonly checked: boolean;
  readonly skipped: readonly Skipped[];
  /** The `fast` tableau, built on demand. With `trimmed`, a closed one keeps only what its clashes use. */
  readonly derivation: (options?: { readonly trimmed?: boolean }) => Derivation;
  /** Of an open tableau: the model, or the countermodel. */
  readonly model?: Model;
  /** Of a closed tableau: the indices of the statements that it uses. */
  readonly core?: readonly number[];
}

/** Whether a result is unknown although the knowledge base was read whole, because θ could not translate all of it. */
export const isUntranslated = ({ verdict, internalError, skipped }: Decision<string>, kb: KnowledgeBase): boolean =>
  verdict === 'unknown' && !internalError && skipped.length > kb.skipped.length;

export type Consistency = Decision<'consistent' | 'inconsistent'>;
export type Entailment = Decision<'entailed' | 'not-entailed'>;

/** A result made of many tableaux. */
export interface Listing {
  /** If false, what is listed is right but there may be more, and `reason` says why. */
  readonly complete: boolean;
  readonly reason?: string;
  readonly outOfTime?: boolean;
  /** An inconsistent knowledge base has nothing to list. */
  readonly inconsistent: boolean;
  /** Present if that was asked for: whether the independent checker confirmed all that is listed. */
  readonly verified?: boolean;
}

export type AnswerMode = 'certain' | 'possible' | 'branch';

/** From a variable's name, without the `?`, to a name or a value. */
export type Answer = Readonly<Record<string, Name | DataLiteral>>;

export interface Answers extends Listing {
  readonly answers: readonly Answer[];
}

export interface Classification extends Listing {
  readonly unsatisfiable: readonly Name[];
  /** The direct links between the other concept names. It holds at least the stated subsumptions. */
  readonly taxonomy: Taxonomy;
  /** For each name of the taxonomy, every other name known to subsume it. All the pairs are listed when it is read. */
  readonly subsumers: ReadonlyMap<Name, readonly Name[]>;
  /** The names for which the above may still grow. */
  readonly unsettled: readonly Name[];
}

export interface Realisation extends Listing {
  /** For each individual, every concept name that it certainly belongs to. */
  readonly types: ReadonlyMap<Name, readonly Name[]>;
}

export interface EmptyRoles extends Listing {
  readonly roles: readonly Name[];
  readonly dataRoles: readonly Name[];
}
