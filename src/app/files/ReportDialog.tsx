import { type ReactElement, useMemo } from 'react';
import { counted, grouped } from '../../logic/counting.ts';
import { isProject } from '../../project/manifest.ts';
import { useSubject } from '../project/use-project.ts';
import { useAnalysis } from '../stores/analysis.ts';
import { useSettings } from '../stores/settings.ts';
import { closeDialog } from '../stores/view.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { Remarks } from '../ui/Remarks.tsx';
import { PaperLogic } from '../verdict/PaperLogic.tsx';
import { services } from '../work/services.ts';
import { useRun } from '../work/use-run.ts';
import { Findings } from './Findings.tsx';
import { useSummary } from './ImportStrips.tsx';
import { StatementRemarks } from './StatementRemarks.tsx';

/** For a text, what was read is history and comes from its summary. The lists are of the text as it is now. */
export function ReportDialog(): ReactElement | null {
  const summary = useSummary();
  const good = useAnalysis((analysis) => analysis.good);
  const outside = useAnalysis((analysis) => analysis.verdict?.outside);
  const lines = useMemo(() => (good && !isProject(good.text) ? good.text.split(/\r\n?|\n/) : undefined), [good]);
  if (!summary) return null;
  const skipped = good?.skipped ?? [];
  const { files, annotations, warnings, warningCount } = summary;
  return (
    <Dialog title="Import report" onClose={closeDialog}>
      <ul className="files-read" aria-label="Files">
        {files.map(({ name, syntax, axioms }) => (
          <li key={`${name} ${syntax} ${axioms}`}>
            <strong>{name}</strong>
            <span className="muted">{syntax}</span>
            <span>{counted(axioms, 'axiom')}</span>
          </li>
        ))}
      </ul>
      {annotations > 0 && (
        <p className="muted">
          Annotations carry no logic.{' '}
          {lines
            ? `Of the ${grouped(annotations)} that were read, only one label for each name is kept.`
            : `All ${grouped(annotations)} stay in your files, and labels and definitions are shown.`}
        </p>
      )}
      <Profile />
      <h3>{skipped.length === 0 ? 'Nothing was set aside' : `${counted(skipped.length, 'item')} set aside`}</h3>
      {skipped.length > 0 && (
        <>
          <p>While any is left, “inconsistent” and “follows” still stand, but their opposites become “unknown”.</p>
          <Remarks label="Set aside" count={skipped.length} remark={(i) => skipped[i]} onGo={closeDialog} />
        </>
      )}
      {warningCount > 0 && (
        <>
          <h3>
            {counted(warningCount, 'warning')}
            {warningCount > warnings.length && `, of which the first ${warnings.length} are shown`}
          </h3>
          <Findings label="Warnings" findings={warnings} lines={lines} onGo={closeDialog} />
        </>
      )}
      {outside && (
        <h3>
          {outside.length === 0 ? 'Every axiom lies inside' : `${counted(outside.length, 'axiom')} outside`}{' '}
          <PaperLogic />
        </h3>
      )}
      {outside && outside.length > 0 && (
        <>
          <p>These call for an individual or a value that has no name. They are reasoned with, by the δ rule.</p>
          <StatementRemarks label="Outside the logic" statements={outside} onGo={closeDialog} />
        </>
      )}
    </Dialog>
  );
}

function Profile(): ReactElement | null {
  const subject = useSubject();
  const labels = useSettings((settings) => settings.labels);
  const { result } = useRun(services.files, 'profile', subject === undefined ? undefined : [subject, labels]);
  if (!result) return null;
  const { profiles, breaches, breachCount } = result;
  if (breachCount === 0) return <h3>Within OWL 2 {new Intl.ListFormat('en-GB').format(profiles)}</h3>;
  return (
    <>
      <h3>{counted(breachCount, 'axiom')} outside OWL 2 DL</h3>
      <Remarks label="Outside OWL 2 DL" count={breaches.length} remark={(i) => breaches[i]} onGo={closeDialog} />
    </>
  );
}
