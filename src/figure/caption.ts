import type { Place } from '../logic/knowledge-base.ts';

export interface Premise {
  readonly line?: bigint;
  /** What the reader knows the line as, if not as `line`. */
  readonly number?: string;
  readonly text: string;
}

/** What there is to say about one step. */
export interface Caption {
  readonly rule: string;
  /** Follows the rule's name: "on line 3, with z ↦ ann". */
  readonly title: string;
  /** Above the bar. */
  readonly premises: readonly Premise[];
  /** Below the bar: one for each branch. */
  readonly conclusions: readonly string[];
  /** Which of them this step writes. By default, the first. */
  readonly taken?: number;
  /** Stands in place of the bar and what is around it: "L(y) ⊆ L(x)". */
  readonly display?: string;
  readonly why: string;
  /** Where the unnamed elements in it come from. */
  readonly remarks?: readonly string[];
  /** The axiom behind it: its index among the statements, its text and its place. */
  readonly statement?: number;
  readonly source?: string;
  readonly place?: Place;
}

/** The caption as running text. */
export function spoken({ rule, title, conclusions, taken = 0, display, why }: Caption): string {
  const conclusion = display ?? conclusions.at(taken);
  return `${`${rule} ${title}`.trim()}${conclusion ? `: ${conclusion}` : ''}. ${why}`;
}
