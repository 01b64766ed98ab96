import type { Branch } from './branch.ts';
import type { Witnesses } from './delta.ts';
import type { GroundClauses } from './ground.ts';
import type { Lemmas } from './lemmas.ts';
import type { Multiplicities } from './multiplicities.ts';
import type { UnknownValues } from './values.ts';

/** What a model or a tableau is read from. */
export interface State {
  readonly branch: Branch;
  readonly ground: GroundClauses;
  readonly lemmas: Lemmas;
  readonly values: UnknownValues;
  readonly witnesses: Witnesses;
  readonly multiplicities: Multiplicities;
}
