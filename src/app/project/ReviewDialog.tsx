import './project.css';
import { Download, Save, Undo2 } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import { counted } from '../../logic/counting.ts';
import { textOf } from '../../logic/manchester.ts';
import { asSaved, hasUnsaved, isProject } from '../../project/manifest.ts';
import type { Patched } from '../../worker/project/patching.ts';
import type { Version } from '../../worker/project/version.ts';
import { useAnalysis } from '../stores/analysis.ts';
import { useDocument } from '../stores/document.ts';
import { useSettings } from '../stores/settings.ts';
import { notify } from '../stores/status.ts';
import { closeDialog } from '../stores/view.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { messageOf, reportFailure } from '../work/errors.ts';
import { services } from '../work/services.ts';
import { useRun } from '../work/use-run.ts';
import { AxiomText } from './AxiomText.tsx';
import { Diff } from './Diff.tsx';
import { changeProject } from './edits.ts';
import { hasHandles, knownHandles } from './handles.ts';
import { textAsVersion } from './lone-file.ts';
import { changeOrigin } from './origin.ts';
import { downloadFiles, downloadPatch, saveInPlace } from './saving.ts';
import { serverCanWrite } from './server.ts';
import { useVersion } from './use-project.ts';

const VERBS = { remove: 'Remove', add: 'Add', replace: 'Replace' } as const;

/** The pending edits, the diff that they come to, and the ways to save it. */
export function ReviewDialog(): ReactElement {
  const read = useAnalysis(({ text }) => text);
  const isCurrent = useDocument(({ text }) => text === read || !isProject(text));
  const [lone, setLone] = useState<Version>();
  useEffect(() => void textAsVersion().then(setLone, (error: unknown) => reportFailure('Saving', error)), []);
  const version = useVersion() ?? lone;
  const isDue = version !== undefined && hasUnsaved(version);
  const run = useRun(services.files, 'verifiedPatch', isDue ? [version] : undefined, { label: 'Checking the patch' });
  const patched = isCurrent && !run.stale ? run.result : undefined;
  const refusal = run.error ?? patched?.refusal;
  return (
    <Dialog title="Save the edits" onClose={closeDialog}>
      <div className="project-review">
        {version && !isDue && <p>Nothing is pending: the files are as they were read.</p>}
        {isDue && version.edits.length > 0 && <EditList version={version} />}
        {patched?.files.length === 0 && !refusal && <p>These edits cancel out: no file would change.</p>}
        {refusal && <p className="callout error">{refusal}</p>}
        {isDue && run.running && (
          <p className="muted" role="status">
            Patching the files, and reading them again to check…{' '}
            <button type="button" className="link" onClick={run.stop}>
              Stop
            </button>
          </p>
        )}
        {run.stopped && <Button onClick={run.again}>Check the patch</Button>}
        {patched?.files.map((file) => (
          <Diff key={file.name} file={file} />
        ))}
        {isDue && <Ways version={version} patched={patched?.files.length ? patched : undefined} />}
      </div>
    </Dialog>
  );
}

function EditList({ version }: { readonly version: Version }): ReactElement {
  const labels = useSettings((settings) => settings.labels);
  const { result = [], stale } = useRun(services.files, 'describeEdits', [version, labels]);
  const row = ({ kind, tokens, by, isIdle }: (typeof result)[number], i: number): ReactElement => (
    <li key={i}>
      <strong>{VERBS[kind]}</strong>
      <span>
        <AxiomText tokens={tokens} />
        {by.map((each) => (
          <span key={textOf(each)} className="project-by">
            <span className="muted">by</span> <AxiomText tokens={each} />
          </span>
        ))}
        {isIdle && <span className="muted"> (changes nothing now)</span>}
      </span>
      <IconButton
        small
        variant="quiet"
        icon={Undo2}
        disabled={stale}
        label={`Undo: ${VERBS[kind]} ${textOf(tokens)}`}
        onClick={() => changeProject(({ edits }) => ({ edits: edits.toSpliced(i, 1) }))}
      />
    </li>
  );
  return (
    <ul className="project-edits" aria-label="Pending edits">
      {result.map(row)}
    </ul>
  );
}

/** `asks` if the browser can write to a file, but has first to be shown where it is. */
type InPlace = 'at once' | 'asks' | 'no';

async function inPlaceFor(patched: Patched | undefined): Promise<InPlace> {
  if (await serverCanWrite()) return 'at once';
  const known = await knownHandles();
  if (patched?.files.every(({ name }) => known.has(name))) return 'at once';
  return hasHandles() ? 'asks' : 'no';
}

function Ways({ version, patched }: { readonly version: Version; readonly patched?: Patched }): ReactElement {
  const [inPlace, setInPlace] = useState<InPlace>();
  const [isSaving, setSaving] = useState(false);
  const [failure, setFailure] = useState<string>();
  useEffect(() => void inPlaceFor(patched).then(setInPlace), [patched]);
  const attempt = (way: (patch: Patched) => unknown) => async (): Promise<void> => {
    try {
      setFailure(undefined);
      if (patched) await way(patched);
    } catch (error) {
      setFailure(`${messageOf(error).replace(/\.$/, '')}. Your edits are still here.`);
    }
  };
  const save = async (patch: Patched): Promise<void> => {
    setSaving(true);
    const isWritten = await saveInPlace(patch, version).finally(() => setSaving(false));
    if (!isWritten) throw new Error('Nothing was written, as the browser was given no leave to change the file');
    closeDialog();
    notify(`Saved ${patch.files.length === 1 ? patch.files[0].name : counted(patch.files.length, 'file')}.`);
  };
  const discard = (): void => {
    closeDialog();
    changeProject(asSaved, 'The edits were discarded.');
    // A served file that was typed in has not followed the disk, and is fetched again now.
    changeOrigin({ state: undefined });
  };
  const isFiles = useDocument(({ text }) => isProject(text));
  const many = (patched?.files.length ?? 1) > 1;
  return (
    <>
      {failure && (
        <p className="callout error" role="alert">
          {failure}
        </p>
      )}
      {isSaving && (
        <p className="muted" role="status">
          Saving… The browser may ask you to allow it.
        </p>
      )}
      {inPlace === 'no' && (
        <p className="muted">
          This browser cannot change your files. To save in place, open them with{' '}
          <code>kegamma serve FILE --write</code>.
        </p>
      )}
      <div className="files-choice">
        {isFiles && (
          <Button variant="quiet" onClick={discard}>
            Discard all
          </Button>
        )}
        <span />
        <Button icon={Download} disabled={!patched} title="For git apply" onClick={attempt(downloadPatch)}>
          Patch
        </Button>
        <Button
          icon={Download}
          variant={inPlace === 'no' ? 'primary' : undefined}
          disabled={!patched}
          onClick={attempt(downloadFiles)}
        >
          {many ? 'Changed files' : 'Changed file'}
        </Button>
        {inPlace && inPlace !== 'no' && (
          <Button
            icon={Save}
            variant="primary"
            disabled={!patched || isSaving}
            title={inPlace === 'asks' ? 'The browser asks where the file is' : undefined}
            onClick={attempt(save)}
          >
            Save in place{inPlace === 'asks' && '…'}
          </Button>
        )}
      </div>
    </>
  );
}
