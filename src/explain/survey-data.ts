import { memoize } from '../logic/memoize.ts';
import type { Name } from '../logic/terms.ts';
import type { Listing } from '../reasoner/results.ts';
import { Taxonomy, type TaxonomyData } from '../reasoner/taxonomy.ts';
import type { Fault } from './faults.ts';
import type { Links } from './stated.ts';

/** The state of a whole knowledge base, as far as it is known. Plain data, so that a worker can send it. */
export interface Survey extends Listing {
  /** Read it through `taxonomyOf`. */
  readonly taxonomy: TaxonomyData;
  /** The classes whose place in it is not yet certain. */
  readonly unsettled: readonly Name[];
  /** The empty classes and roles, root causes first. */
  readonly faults: readonly Fault[];
  /** Each named individual's most specific types. */
  readonly types: ReadonlyMap<Name, readonly Name[]>;
  readonly statedTypes: Links;
  readonly settled: { readonly classes: boolean; readonly roles: boolean; readonly types: boolean };
}

const taxonomyFrom = memoize((data: TaxonomyData) => new Taxonomy(data));

export const taxonomyOf = ({ taxonomy }: Survey): Taxonomy => taxonomyFrom(taxonomy);
