import { useMemo } from 'react';
import { useDocument } from '../stores/document.ts';
import { useSelection } from '../stores/selection.ts';

export const COMPARISONS = ['calculi', 'pair', 'benchmark'] as const;
/** The payload with which a link or a lesson says where Compare opens: `calculi:4`, or `pair:4:dl:ke-gamma:0`. */
export const COMPARISON = 'compare';

export interface Comparison {
  /** Absent until somebody has chosen one. */
  readonly tab?: (typeof COMPARISONS)[number];
  /** Of the tableau that the player drives. Absent at the result. */
  readonly step?: bigint;
  /** The two calculi, in the words of `spellChoice`. Absent until somebody has chosen them. */
  readonly pair?: readonly [string, string];
  /** Which of the two the player drives. */
  readonly lead: number;
}

function comparisonOf(payload = ''): Comparison {
  const [tab, digits = '', left, right, lead] = payload.split(':');
  const step = /^\d{1,200}$/.test(digits) ? BigInt(digits) : undefined;
  // The first release had a tab for this one pair.
  if (tab === 'smullyan') return { tab: 'pair', step, pair: ['ke-gamma', 'smullyan'], lead: 0 };
  const pair = left && right ? ([left, right] as const) : undefined;
  return { tab: COMPARISONS.find((each) => each === tab), step, pair, lead: lead === '1' ? 1 : 0 };
}

/** Where Compare stands in the open document. It outlasts a change of mode. */
export const currentComparison = (): Comparison =>
  useSelection.getState().comparison ?? comparisonOf(useDocument.getState().payloads[COMPARISON]);

export function useComparison(): Comparison {
  const payload = useDocument(({ payloads }) => payloads[COMPARISON]);
  const opening = useMemo(() => comparisonOf(payload), [payload]);
  return useSelection((selection) => selection.comparison) ?? opening;
}

export const changeComparison = (change: Partial<Comparison>): void =>
  useSelection.setState({ comparison: { ...currentComparison(), ...change } });

export function readComparison(): string {
  const { tab, step, pair, lead } = currentComparison();
  return [tab, step, ...(pair ?? ['', '']), lead].join(':');
}
