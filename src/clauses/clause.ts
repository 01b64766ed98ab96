/**
 * The universal clauses of 4LQSᴿ that θ gives (Cantone, Nicolosi-Asmundo and Santamaria), with demands for δ.
 *
 * Invariant: predicates and elements are numbers, and whatever extends a clause set keeps the numbers that it has.
 */
import type { Formula } from '../logic/axioms.ts';
import type { KnowledgeBase, Skipped } from '../logic/knowledge-base.ts';
import type { DataLiteral, Domain, Name, RoleTerm, SetTerm, Sort, Variable } from '../logic/terms.ts';

/** An element's number if it is 0 or more; otherwise `~i`, the clause's i-th variable. */
export type Argument = number;

export const isVariable = (argument: Argument): boolean => argument < 0;

/** `x = y`, `x ∈ X`, `⟨x, y⟩ ∈ R`, a proposition or a built-in, or the negation of one. */
export interface Literal {
  readonly positive: boolean;
  readonly predicate: number;
  readonly args: readonly Argument[];
}

/** The numbers of the two predicates that every clause set begins with. */
export const EQUALITY = 0;
export const NAMED = 1;

/**
 * What the δ rule owes `x ∈ ⟦≥n r.C⟧`: `count` distinct witnesses that each satisfy every literal of `body`, in which
 * variable 0 is x and variable 1 the witness. The demand of a proposition has no x.
 */
export interface Demand {
  readonly count: number;
  readonly domain: Domain;
  /** At most one role literal, which is positive, then at most one literal on the witness alone. */
  readonly body: readonly Literal[];
  /** If present, δ brings in only this many of the witnesses, and they stand for the rest. */
  readonly proxies?: number;
}

/** How many witnesses δ brings in. */
export const witnessCount = ({ proxies, count }: Demand): number => proxies ?? count;

/** Why an element has only so many neighbours of some kind. */
export type Limit =
  /** A clause about `centre` says that two of the variables `equated` are equal. */
  | {
      readonly kind: 'clause';
      readonly clause: Clause;
      readonly centre: Argument;
      readonly equated: readonly Argument[];
    }
  /** Only one element is this one. */
  | { readonly kind: 'constant'; readonly constant: number }
  /** Finitely many values satisfy these data type literals on variable 1. */
  | { readonly kind: 'values'; readonly types: readonly Literal[] };

/** Weighted demands add up to more than weighted limits, so there is a neighbour that does more for the demands. */
export interface CountingLemma {
  readonly lower: readonly { readonly demand: number; readonly weight: number }[];
  readonly upper: readonly { readonly limit: Limit; readonly weight: number }[];
  /** The predicate that demands that neighbour. */
  readonly demand: number;
  /** Those of the clause set that call for it and describe it. */
  readonly clauses: readonly Clause[];
  /** Equal for lemmas that say the same. */
  readonly key: string;
}

export type Meaning =
  | { readonly kind: 'set'; readonly set: SetTerm }
  | { readonly kind: 'role'; readonly role: RoleTerm }
  /** Its arguments are the variables `about`, or else the formula's free ones. `safe` if it is part of such a rule. */
  | {
      readonly kind: 'formula';
      readonly formula: Formula;
      readonly safe?: boolean;
      readonly about?: readonly Variable[];
    }
  /** Gives each member of a long list of different individuals or disjoint concepts a number of its own. */
  | { readonly kind: 'position' };

export type Predicate =
  | { readonly kind: 'equality' }
  /** Holds of what a `safe` rule binds. It occurs only negated. */
  | { readonly kind: 'named' }
  | { readonly kind: 'name'; readonly sort: Exclude<Sort, 'individual'>; readonly name: Name }
  /** A data type with no free names, evaluated on values. `comparison` is the built-in that it was written as. */
  | { readonly kind: 'data'; readonly range: SetTerm; readonly comparison?: Formula }
  | { readonly kind: 'builtIn'; readonly name: Name }
  /** A name that θ gave to a subterm. It is shown as what it stands for, and never appears in an answer. */
  | { readonly kind: 'helper'; readonly arity: 0 | 1 | 2; readonly meaning: Meaning; readonly demand?: Demand };

export type Element =
  | { readonly kind: 'individual'; readonly name: Name }
  /** One element for each value, however it is spelt. `named` if it is written or computed by a built-in. */
  | { readonly kind: 'value'; readonly literal: DataLiteral; readonly named: boolean }
  /** A written literal of a data type that is not known. It denotes some value, and only axioms say which. */
  | { readonly kind: 'opaque'; readonly literal: DataLiteral }
  /** Stands for anything: the counterexample of a question, or the one inhabitant of an empty knowledge base. */
  | { readonly kind: 'fresh'; readonly domain: Domain; readonly label: string }
  /** The `index`-th witness of the demand of predicate `demand` on `parent` (-1 for a proposition). */
  | {
      readonly kind: 'witness';
      readonly domain: Domain;
      readonly demand: number;
      readonly parent: number;
      readonly index: number;
    };

export interface ClauseVariable {
  readonly name: string;
  readonly domain: Domain;
}

/** The `statement` of the clauses that come from a negated question or that define a query's terms. */
export const QUESTION = -1;

/** `∀z₁…∀zₘ (β₁ ∨ … ∨ βₙ)`. With m = 0 and n = 1 it is a ground literal; with n = 0 it is false. */
export interface Clause {
  readonly variables: readonly ClauseVariable[];
  readonly literals: readonly Literal[];
  /**
   * On the clause of `≤n r.C` with n ≥ 2: its last `counted` = n + 1 variables are interchangeable, and the disjuncts
   * saying that two of them are equal are left unwritten. `disjunctsOf` supplies them.
   */
  readonly counted?: number;
  /** An index into the knowledge base's statements, or `QUESTION`. */
  readonly statement: number;
  /** Other statements that it rests on: those that make two roles of a chain the same role. */
  readonly alsoFrom?: readonly number[];
  /**
   * It serves the rule that introduces nominals, and has two variables: a root, and a neighbour that it counts. The
   * other clauses do not need it, so the search uses only the instances that this rule calls for.
   */
  readonly introduces?: boolean;
}

/** θ of a knowledge base. Plain data, so that it can be sent to a worker. */
export interface ClauseSet {
  readonly source: KnowledgeBase;
  readonly predicates: readonly Predicate[];
  /** Individuals in order of first appearance, then the rest. There is at least one of the individuals' domain. */
  readonly elements: readonly Element[];
  /** In source order. */
  readonly clauses: readonly Clause[];
  /** What the source set aside, and what θ could not translate. */
  readonly skipped: readonly Skipped[];
  /** The statements that need unnamed individuals, and so lie outside DL⁴ˣ_D. */
  readonly outside: readonly number[];
  /** Set if the listed values may not stand for all values, so that an open branch proves nothing. Says why. */
  readonly caveat?: string;
  /** Of a normal form: the role axioms that automata stand in for. A branch does not list the pairs that they imply. */
  readonly closure?: readonly number[];
  /** Of a normal form that allows blocking: the edges that some clause counts. */
  readonly forest?: { readonly counted: readonly Role[] };
  /** What the search has added about large numbers. */
  readonly countingLemmas?: readonly CountingLemma[];
}

/** A binary predicate, read forwards or backwards: twice its number, plus one for its inverse. */
export type Role = number;

export const roleOf = (predicate: number, inverted: boolean): Role => 2 * predicate + Number(inverted);
export const predicateOf = (role: Role): number => role >> 1;
export const isInverted = (role: Role): boolean => (role & 1) === 1;
export const inverseOf = (role: Role): Role => role ^ 1;

export const complement = (literal: Literal): Literal => ({ ...literal, positive: !literal.positive });

/** Equal for literals that are written alike. */
export const literalKey = ({ positive, predicate, args }: Literal): string => `${positive} ${predicate} ${args}`;

export const distinct = (literals: readonly Literal[]): Literal[] => [
  ...new Map(literals.map((each) => [literalKey(each), each])).values(),
];

export function domainOfElement(element: Element): Domain {
  if (element.kind === 'opaque') return 'value';
  return element.kind === 'individual' || element.kind === 'value' ? element.kind : element.domain;
}

/** Every disjunct of a clause, the unwritten equalities last. */
export function disjunctsOf(clause: Clause): readonly Literal[] {
  if (!clause.counted) return clause.literals;
  const disjuncts = [...clause.literals];
  const end = clause.variables.length;
  for (let i = end - clause.counted; i < end; i++) {
    for (let j = i + 1; j < end; j++) disjuncts.push({ positive: true, predicate: EQUALITY, args: [~i, ~j] });
  }
  return disjuncts;
}

/** βτ, where `tau[i]` is the element for the i-th variable. */
export function instantiate(literal: Literal, tau: readonly number[]): Literal {
  return { ...literal, args: literal.args.map((argument) => (isVariable(argument) ? tau[~argument] : argument)) };
}
