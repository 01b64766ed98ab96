import { equalitiesOf } from '../clauses/equalities.ts';
import type { TranslatedQuery } from '../clauses/query.ts';
import type { Fact } from './procedures/branch.ts';
import { type DecisionNode, decisionTree as treeOf } from './procedures/hocqa.ts';

export type { DecisionNode } from './procedures/hocqa.ts';
export { UNBOUND } from './procedures/matching.ts';

export function decisionTree<Line>(
  query: TranslatedQuery,
  facts: readonly Fact<Line>[],
): Generator<DecisionNode<Line>> {
  return treeOf(query, { facts, sigma: equalitiesOf(facts.map(({ literal }) => literal)).images });
}
