import { isProject } from '../../project/manifest.ts';
import type { Version } from '../../worker/project/version.ts';
import { useDocument } from '../stores/document.ts';
import { services } from '../work/services.ts';
import { subjectOf } from './blobs.ts';
import { originOf } from './origin.ts';

/** The open `.kb` text as a project of one file, if it came from a file. */
export async function textAsVersion(): Promise<Version | undefined> {
  const { text, payloads } = useDocument.getState();
  const saved = isProject(text) ? '' : await subjectOf(originOf(payloads).saved ?? '');
  return typeof saved === 'string' ? undefined : services.files.call('withText', saved, text);
}
