import type { Axiom } from './axioms.ts';
import type { DataLiteral, Domain, Name } from './terms.ts';

export interface ModelElement {
  readonly domain: Domain;
  /** The individuals that denote it: several if names were merged, none for a witness or a value. */
  readonly names: readonly Name[];
  /** Present exactly on values. No two elements have the same value. */
  readonly value?: DataLiteral;
  /** The literals of unknown data types that denote it. */
  readonly opaque?: readonly DataLiteral[];
  /** Whether a `safe` rule binds it. */
  readonly named: boolean;
  /** Its number among the tableau's elements, which tell where a witness came from. */
  readonly element: number;
  /** In a model that repeats: the earlier element that this witness hangs from. A root has none. */
  readonly parent?: number;
  /** In a model that repeats: the element that this one goes on like. It lists no link but those with its parent. */
  readonly blocker?: number;
  /** In a model that repeats: how many such witnesses its parent has, each with all that hangs from it. By default, one. */
  readonly copies?: number;
}

/**
 * An interpretation. Extensions hold indices into `elements`; a role's are flat pairs `[s₀, o₀, s₁, o₁, …]`.
 * A name that is absent has an empty extension. Of the infinitely many values, it lists those that are written or
 * related to something, and representatives of the rest where an axiom speaks of all values.
 *
 * If some element has a `blocker` or `copies`, the model *repeats*: the elements listed are a plan of it. Wherever a blocked
 * element stands, there is a copy of its blocker, with copies of all that hangs from that, and so on without end.
 * Roots and values are not copied, and each copy has the links with them that its original has.
 */
export interface Model {
  readonly elements: readonly ModelElement[];
  readonly concept: ReadonlyMap<Name, readonly number[]>;
  readonly datatype: ReadonlyMap<Name, readonly number[]>;
  readonly role: ReadonlyMap<Name, readonly number[]>;
  readonly datarole: ReadonlyMap<Name, readonly number[]>;
  /** The true ones. */
  readonly proposition: ReadonlySet<Name>;
  /** Role inclusions, transitivity and symmetry. The roles also hold of every pair that follows by these. */
  readonly closure?: readonly Axiom[];
}

export const repeats = ({ elements }: Model): boolean =>
  elements.some(({ blocker, copies }) => blocker !== undefined || copies !== undefined);
