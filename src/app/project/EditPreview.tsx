import './project.css';
import { type ReactElement, useMemo, useState } from 'react';
import type { Edit } from '../../project/edit/edit.ts';
import { useDocument } from '../stores/document.ts';
import { services } from '../work/services.ts';
import { useRun } from '../work/use-run.ts';
import { Diff } from './Diff.tsx';
import { useSubject } from './use-project.ts';

/** In a project of more bytes than this a patch takes seconds, for which Apply would have to wait. */
const LARGE = 8_000_000;

/** What some edits would do to the user's files. */
export function EditPreview({ edits }: { readonly edits: readonly Edit[] }): ReactElement {
  const subject = useSubject();
  const name = useDocument((document) => document.name);
  const written = JSON.stringify(edits);
  const steady = useMemo((): Edit[] => JSON.parse(written), [written]);
  const [isAsked, setAsked] = useState(false);
  const sizes =
    typeof subject === 'object' ? [...subject.blobs.values()].map(({ size }) => size) : [subject?.length ?? 0];
  const isDue = subject !== undefined && (isAsked || sizes.reduce((sum, size) => sum + size) <= LARGE);
  const { result, stale, error } = useRun(services.files, 'preview', isDue ? [subject, name, steady] : undefined);
  if (!isDue) {
    return (
      <button type="button" className="link" onClick={() => setAsked(true)}>
        Show the patch
      </button>
    );
  }
  if (error || result?.refusal) return <p className="muted">No patch: {error ?? result?.refusal}</p>;
  if (!result || stale) return <p className="muted">Working out the patch…</p>;
  return (
    <>
      {result.files.map((file) => (
        <Diff key={file.name} file={file} isCompact />
      ))}
    </>
  );
}
