import type { Calculus } from '../../tableau/paper/branch.ts';

/** In the order in which the service reports them. */
export const CALCULI: readonly { readonly calculus: Calculus; readonly says: string }[] = [
  { calculus: 'ke-gamma', says: 'stores no instance' },
  { calculus: 'fo-ke', says: 'stores each in its turn' },
  { calculus: 'ke', says: 'stores them all first' },
];
