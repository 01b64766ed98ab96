/** The inputs on which the three calculi are compared, as `.kb` text. */

const members = (k: number): string => Array.from({ length: k }, (_, i) => `a${i + 1} ∈ D\n`).join('');

export const BRANCHING_RULE = '∀z ∀w (z ∈ A ∧ ⟨z, w⟩ ∈ P ∧ w ∈ B ∧ ⟨z, w⟩ ∈ P1 → w ∈ C)';
export const CUBIC_RULE = '∀z ∀w ∀u (z ∈ D ∧ w ∈ D ∧ u ∈ D → ⟨z, u⟩ ∈ P)';

/** The paper's benchmark with k individuals: k² instances, and very many branches, of which none closes. */
export const benchmarkText = (k: number): string => `${members(k)}${BRANCHING_RULE}\n`;

/** The opposite: one branch, and k³ instances, of which only k² give a line. */
export const manyInstancesText = (k: number): string => `${members(k)}${CUBIC_RULE}\n`;

export const WORKLOADS = { branches: benchmarkText, instances: manyInstancesText } as const;
export type Workload = keyof typeof WORKLOADS;

/** On its benchmark, the paper's C++ programs took about 2 s for KEγ, and about 6 s for FO-KE and for KE. */
export const PAPER_RESULT = { k: 4, ratio: 3 } as const;
