import { FileText, TriangleAlert } from 'lucide-react';
import { type ReactElement, useMemo } from 'react';
import { counted, grouped } from '../../logic/counting.ts';
import { lastSegment } from '../../project/paths.ts';
import type { ImportSummary } from '../../worker/project/report.ts';
import { waiveImports } from '../project/edits.ts';
import { useManifest, useReport } from '../project/use-project.ts';
import { useAnalysis } from '../stores/analysis.ts';
import { useDocument } from '../stores/document.ts';
import { showReport } from '../stores/view.ts';
import { Button } from '../ui/Button.tsx';
import { supplyImports } from './open-files.ts';
import { pickFiles } from './picking.ts';
import { restoreSummary, SUMMARY_KEY } from './summary.ts';
import { useMissingImports } from './use-missing-imports.ts';

const axiomsOf = ({ files }: ImportSummary): number => files.reduce((sum, { axioms }) => sum + axioms, 0);

const unbroken = (words: unknown): string => String(words).replaceAll(' ', '\u00a0');

/** What the open project's files gave, or what the open text was once made from. */
export function useSummary(): ImportSummary | undefined {
  const payload = useDocument(({ payloads }) => payloads[SUMMARY_KEY]);
  const kept = useMemo(() => restoreSummary(payload), [payload]);
  return useReport() ?? kept;
}

/** A line that says what was read, and one for what is missing. The first opens the whole report. */
export function ImportStrips(): ReactElement {
  const summary = useSummary();
  const setAside = useAnalysis(({ good }) => good?.skipped.length ?? 0);
  const concerns = [
    setAside > 0 && `${grouped(setAside)} set aside`,
    summary?.warningCount && counted(summary.warningCount, 'warning'),
  ].filter(Boolean);
  const Icon = concerns.length > 0 ? TriangleAlert : FileText;
  return (
    <>
      {summary && (
        <div className="files-strip" data-testid="import-summary">
          <Icon size={15} className={concerns.length > 0 ? 'files-concern' : 'muted'} aria-hidden />
          <span>{[`${counted(axiomsOf(summary), 'axiom')} read`, ...concerns].map(unbroken).join(' · ')}</span>
          <button type="button" className="link" onClick={showReport}>
            Import report
          </button>
        </div>
      )}
      <MissingImports />
    </>
  );
}

export function MissingImports(): ReactElement | null {
  const missing = useMissingImports();
  const waived = useManifest()?.waived;
  const leftOut = useReport()?.missingImports.filter((iri) => waived?.includes(iri)) ?? [];
  if (missing.length === 0 && leftOut.length === 0) return null;
  if (missing.length === 0) {
    return (
      <div className="files-strip muted" title={leftOut.join('\n')}>
        {counted(leftOut.length, 'missing import')} left out
      </div>
    );
  }
  return (
    <div className="files-strip files-missing" data-testid="missing-imports">
      <span>
        {missing.length === 1 ? 'An import is missing' : `${missing.length} imports are missing`}:{' '}
        <code title={missing.join('\n')}>
          {missing.length === 1 ? missing[0] : missing.map(lastSegment).join(', ')}
        </code>
      </span>
      <Button small title="Imports are never fetched. Choose the files here." onClick={() => pickFiles(supplyImports)}>
        Supply…
      </Button>
      {waived && (
        <Button small title="Verdicts are then about the axioms at hand." onClick={() => waiveImports(missing)}>
          Do without
        </Button>
      )}
    </div>
  );
}
