/**
 * A survey as it passes to the page. Each edit sends several, and copying tens of thousands of names one by one is a long
 * task. So they go as one string, and the page keeps its list, and what it has worked out from that, while they stay the same.
 */
import type { Survey } from '../explain/survey-data.ts';
import type { Name } from '../logic/terms.ts';
import type { TaxonomyData } from '../reasoner/taxonomy.ts';

export interface TextSurvey extends Survey {
  /** The text that it is about. */
  readonly text: string;
}

export interface PackedSurvey extends Omit<TextSurvey, 'taxonomy' | 'unsettled'> {
  /** In JSON. */
  readonly names: string;
  readonly taxonomy: Omit<TaxonomyData, 'names'>;
  readonly unsettled: readonly Name[] | 'all';
}

export function packSurvey(
  { taxonomy: { names, ...taxonomy }, unsettled, ...rest }: Survey,
  text: string,
): PackedSurvey {
  return {
    ...rest,
    text,
    taxonomy,
    names: JSON.stringify(names),
    unsettled: unsettled.length < names.length ? unsettled : 'all',
  };
}

/** `names` is the packed list, read. */
export function unpackSurvey(
  { names: _, taxonomy, unsettled, ...rest }: PackedSurvey,
  names: readonly Name[],
): TextSurvey {
  return { ...rest, taxonomy: { ...taxonomy, names }, unsettled: unsettled === 'all' ? names : unsettled };
}
