import type { ReactElement } from 'react';
import type { Place } from '../../logic/knowledge-base.ts';
import { OFF } from '../../syntax/switch-off.ts';
import type { Finding } from '../../worker/project/findings.ts';
import { revealPlace } from '../editor/places.ts';

interface FindingsProps {
  readonly label: string;
  readonly findings: readonly Finding[];
  /** The text that the files were turned into, in which a finding links to the line that came of it. */
  readonly lines?: readonly string[];
  /** Without it, the files are not open, and nothing is a link. */
  readonly onGo?: () => void;
}

/** Messages about a file, each with the line that it is about. */
export function Findings({ label, findings, lines, onGo }: FindingsProps): ReactElement {
  function placeOf({ file, line, column, became, excerpt }: Finding): Place | undefined {
    if (!lines) return excerpt ? { file, line, column, endLine: line, endColumn: column } : undefined;
    const now = became ? lines.findIndex((each) => each === became || each === OFF + became) + 1 : 0;
    return now > 0 ? { line: now, column: 1, endLine: now, endColumn: 1 } : undefined;
  }
  function linkTo(finding: Finding): ReactElement | null {
    const place = placeOf(finding);
    if (!place || !onGo) return null;
    const go = (): void => {
      onGo();
      revealPlace(place);
    };
    return (
      <button type="button" className="link" title={finding.became} onClick={go}>
        Line {place.line}
      </button>
    );
  }
  return (
    <ul className="files-findings" aria-label={label}>
      {findings.map(({ message, file, line, column, excerpt }, i) => (
        <li key={`${file}:${line}:${column}:${message}`}>
          <span>
            {linkTo(findings[i])} {message}
          </span>
          <span className="muted">{excerpt ? `${file}, line ${line}, column ${column}` : file}</span>
          {excerpt && <code>{excerpt}</code>}
        </li>
      ))}
    </ul>
  );
}
