import { useMemo } from 'react';
import { type Manifest, readManifest } from '../../project/manifest.ts';
import type { ProjectReport } from '../../worker/project/report.ts';
import type { Subject, Version } from '../../worker/project/version.ts';
import { useAnalysis } from '../stores/analysis.ts';
import { useDocument } from '../stores/document.ts';
import { services } from '../work/services.ts';
import { useRun } from '../work/use-run.ts';
import { blobStore } from './blobs.ts';

/** The open document's manifest, if it is a project. */
export function useManifest(): Manifest | undefined {
  const text = useDocument((document) => document.text);
  return useMemo(() => readManifest(text), [text]);
}

function useSubjectOf(text: string | undefined): Subject | undefined {
  return useMemo(() => {
    const manifest = readManifest(text);
    return manifest ? blobStore.versionOf(manifest) : text;
  }, [text]);
}

/** What every pane reasons about, for the `files` service. */
export const useSubject = (): Subject | undefined => useSubjectOf(useAnalysis(({ good }) => good?.text));

/** The project as it was last read, with an error or without. */
export function useVersion(): Version | undefined {
  const subject = useSubjectOf(useAnalysis(({ text }) => text));
  return typeof subject === 'object' ? subject : undefined;
}

export function useReport(): ProjectReport | undefined {
  const version = useVersion();
  return useRun(services.files, 'report', version && [version]).result;
}
