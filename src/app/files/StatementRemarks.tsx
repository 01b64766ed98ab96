import type { ReactElement } from 'react';
import { useSubject } from '../project/use-project.ts';
import { useSettings } from '../stores/settings.ts';
import { Remarks } from '../ui/Remarks.tsx';
import { services } from '../work/services.ts';
import { useRun } from '../work/use-run.ts';

interface StatementRemarksProps {
  readonly label: string;
  readonly statements: readonly number[];
  readonly onGo: () => void;
}

/** Statements of the last good text or project, each with its place. */
export function StatementRemarks({ label, statements, onGo }: StatementRemarksProps): ReactElement {
  const subject = useSubject();
  const labels = useSettings((settings) => settings.labels);
  const { result = [] } = useRun(
    services.files,
    'quoted',
    subject === undefined ? undefined : [subject, statements, labels],
  );
  return (
    <>
      <Remarks label={label} count={result.length} remark={(i) => result[i]} onGo={onGo} />
      {result.length > 0 && result.length < statements.length && (
        <p className="muted">The first {result.length} are listed.</p>
      )}
    </>
  );
}
