export type { Subset } from '../reasoner/modules.ts';
export { type ExplainOptions, type Explanation, explain } from './explain.ts';
export { type Empty, emptiesOf, emptiness, type Fault, findFaults } from './faults.ts';
export { type Impact, impactOf, type Loss } from './fixes/impact.ts';
export type { Conclusion } from './subsets.ts';
