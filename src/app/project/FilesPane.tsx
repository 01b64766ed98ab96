import './project.css';
import { CornerDownRight, FileQuestion, FileText, FileX } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { counted, grouped } from '../../logic/counting.ts';
import { baseName, lastSegment } from '../../project/paths.ts';
import type { ProjectFile, ProjectReport } from '../../worker/project/report.ts';
import { revealPlace } from '../editor/places.ts';
import { MissingImports, useSummary } from '../files/ImportStrips.tsx';
import { openFiles, supplyImports } from '../files/open-files.ts';
import { pickFiles, pickFolder } from '../files/picking.ts';
import { useDocument } from '../stores/document.ts';
import { showReport } from '../stores/view.ts';
import { Button } from '../ui/Button.tsx';
import { waiveImports } from './edits.ts';
import { useManifest, useReport } from './use-project.ts';

/** One line of the import graph, drawn as a tree in which a file is unfolded once, as near the top as it can be. */
interface Branch {
  readonly iri?: string;
  /** Absent if the import is missing. */
  readonly file?: ProjectFile;
  /** Absent if the file is unfolded elsewhere. */
  children?: Branch[];
}

function importTree({ files }: ProjectReport): Branch[] {
  const roots: Branch[] = [];
  const seen = new Set<ProjectFile>();
  for (const top of files) {
    if (seen.has(top)) continue;
    seen.add(top);
    const queue: Branch[] = [{ file: top }];
    roots.push(queue[0]);
    for (const branch of queue) {
      branch.children = (branch.file?.imports ?? []).map(({ iri, file: name }) => {
        const child: Branch = { iri, file: files.find((each) => each.name === name) };
        if (child.file && !seen.has(child.file)) queue.push(child);
        if (child.file) seen.add(child.file);
        return child;
      });
      branch.children.sort((a, b) => Number(a.file !== undefined) - Number(b.file !== undefined));
    }
  }
  return roots;
}

/** Which file imports which, and what is missing. `extra` is shown at the end of each file's line. */
export function FilesPane({ extra }: { readonly extra?: (file: string) => ReactNode }): ReactElement {
  const manifest = useManifest();
  const report = useReport();
  if (!manifest) return <LoneText />;
  if (!report) return <p className="pane-body muted">Reading…</p>;
  const { files, missingImports, setAside, warningCount } = report;
  const missing = missingImports.filter((iri) => !manifest.waived.includes(iri));
  const list = (branches: readonly Branch[]): ReactElement => (
    <ul>
      {branches.map(({ iri = '', file, children }) => (
        <li key={`${iri} ${file?.name}`}>
          {file ? (
            <FileLine file={file} isRepeat={!children} extra={children && extra?.(file.name)} />
          ) : (
            <MissingLine iri={iri} isWaived={manifest.waived.includes(iri)} />
          )}
          {children && children.length > 0 && list(children)}
        </li>
      ))}
    </ul>
  );
  const axioms = files.reduce((sum, file) => sum + file.axioms, 0);
  const notes = [
    setAside > 0 && `${grouped(setAside)} set aside`,
    warningCount > 0 && counted(warningCount, 'warning'),
  ];
  return (
    <section className="pane-body project-files" aria-label="Files">
      <p>
        {counted(files.length, 'file')}, {counted(axioms, 'axiom')} ·{' '}
        <button type="button" className="link" onClick={showReport}>
          {notes.filter(Boolean).join(', ') || 'Import report'}
        </button>
      </p>
      {missing.length > 0 && (
        <div className="callout warning">
          <p>While an import is missing, the faults that are found stand, but there may be more.</p>
          <div className="toolbar">
            <Button small onClick={() => pickFolder(supplyImports)}>
              Look in a folder…
            </Button>
            {missing.length > 1 && (
              <Button small onClick={() => waiveImports(missing)}>
                Do without {missing.length === 2 ? 'both' : 'all'}
              </Button>
            )}
          </div>
        </div>
      )}
      {list(importTree(report))}
    </section>
  );
}

interface FileLineProps {
  readonly file: ProjectFile;
  readonly isRepeat: boolean;
  readonly extra?: ReactNode;
}

function FileLine({ file: { name, syntax, axioms, iri }, isRepeat, extra }: FileLineProps): ReactElement {
  const Icon = isRepeat ? CornerDownRight : FileText;
  const show = (): void => revealPlace({ file: name, line: 1, column: 1, endLine: 1, endColumn: 1 });
  return (
    <div className={`project-file ${isRepeat ? 'muted' : ''}`}>
      <Icon size={15} aria-hidden />
      <button type="button" className="project-file-name" title={[name, iri].filter(Boolean).join('\n')} onClick={show}>
        {baseName(name)}
      </button>
      {extra}
      {!isRepeat && (
        <small className="muted">
          {syntax} · {counted(axioms, 'axiom')}
        </small>
      )}
    </div>
  );
}

function MissingLine({ iri, isWaived }: { readonly iri: string; readonly isWaived: boolean }): ReactElement {
  const Icon = isWaived ? FileX : FileQuestion;
  const short = lastSegment(iri);
  const action = isWaived ? 'Require' : 'Do without';
  return (
    <div className={`project-file ${isWaived ? 'waived' : 'missing'}`}>
      <Icon size={15} aria-hidden />
      <span>
        {short} <span className="muted">{isWaived ? 'left out' : 'missing'}</span>
      </span>
      <small className="muted">{iri}</small>
      <div className="toolbar">
        <Button small aria-label={`Supply ${short}`} onClick={() => pickFiles((picked) => supplyImports(picked, iri))}>
          Supply…
        </Button>
        <Button small aria-label={`${action} ${short}`} onClick={() => waiveImports([iri], !isWaived)}>
          {action}
        </Button>
      </div>
    </div>
  );
}

function LoneText(): ReactElement {
  const name = useDocument((document) => document.name);
  const summary = useSummary();
  return (
    <section className="project-files" aria-label="Files">
      <MissingImports />
      <div className="pane-body">
        <p>
          “{name}” is one text
          {summary && (
            <>
              , made from{' '}
              <button type="button" className="link" onClick={showReport}>
                {counted(summary.files.length, 'file')}
              </button>
            </>
          )}
          .
        </p>
        <p className="muted">Open an ontology’s folder to work on its own files, with their imports.</p>
        <Button small onClick={() => pickFolder(openFiles)}>
          Choose a folder…
        </Button>
      </div>
    </section>
  );
}
