import { type ReactElement, Suspense } from 'react';
import { useAnalysis } from '../stores/analysis.ts';
import { useDocument } from '../stores/document.ts';
import { later } from '../ui/later.ts';
import { SUMMARY_KEY } from './summary.ts';

const ImportStrips = later(async () => (await import('./ImportStrips.tsx')).ImportStrips);

/** Above the editor of a text that came from OWL. Most texts did not, and do without its code. */
export function ImportReport(): ReactElement {
  const isConverted = useDocument(({ payloads }) => SUMMARY_KEY in payloads);
  const hasSkipped = useAnalysis(({ good }) => Boolean(good?.skipped.length));
  return <Suspense>{(isConverted || hasSkipped) && <ImportStrips />}</Suspense>;
}
