import { isAbsolute, relative, resolve, sep } from 'node:path';
import { formatDiagnostic } from '../../library/input-error.ts';
import { editsOf } from '../../library/patching.ts';
import type { Task } from '../../logic/task.ts';
import { isGzip, verbatimOf } from '../../owl/encodings.ts';
import { type ChangedFile, PatchError } from '../../project/edit/edit.ts';
import { preparePatch } from '../../project/edit/patch.ts';
import type { Context } from '../context.ts';
import { lines, type Result, Status, UsageError } from '../request.ts';
import { writeFiles } from './patch-write.ts';

export function* patch(context: Context): Task<Promise<Result>> {
  yield { phase: 'Patching' };
  return run(context).catch((error: unknown) => {
    throw error instanceof PatchError ? new UsageError(`error: ${error.message}`) : error;
  });
}

async function run({ source, imports, kb, loaded, options, budget }: Context): Promise<Result> {
  const sources = [source, ...imports];
  const into =
    options.into && (sources.find(({ name }) => resolve(name) === resolve(options.into ?? ''))?.name ?? options.into);
  const remarks: string[] = [];
  const edits = editsOf({ ...options, into }, kb, (warning) => remarks.push(formatDiagnostic(warning)));
  if (edits.length === 0) throw new UsageError('error: give an axiom with --remove, --add or --replace');
  const { files, diff: absolute } = (await preparePatch(sources, { loaded }))(edits);
  const diff = files.reduce((text, { name }) => withRelativePath(text, name), absolute);
  if (files.length === 0) remarks.push('Nothing changes: the files state that already.');
  if (options.write) {
    if (files.some(({ name }) => name === 'stdin' && name === source.name))
      throw new UsageError('error: standard input cannot be written');
    if (budget.spent)
      throw new UsageError(`error: the work did not end within ${options.timeout} s. Nothing was changed.`);
    writeFiles(files);
  } else {
    for (const { name } of files.filter((file) => !isPlainUtf8(file)))
      remarks.push(`${name} is not plain UTF-8, so this diff is for reading only. Use --write to make the change.`);
  }
  const summary = files.map(({ name, added, removed }) => ({ file: name, added, removed }));
  return {
    status: Status.done,
    json: () => ({ diff, files: summary, written: options.write === true }),
    text: () =>
      options.write ? lines(summary.map(({ file, added, removed }) => `Changed ${file}: +${added} −${removed}`)) : diff,
    isVerbatim: !options.write,
    remarks,
  };
}

const isPlainUtf8 = ({ name, before }: ChangedFile): boolean =>
  !isGzip(before) && verbatimOf(name, before).encoding === 'utf-8';

/** `git apply` takes paths from the folder that it runs in. */
function withRelativePath(diff: string, name: string): string {
  if (!isAbsolute(name)) return diff;
  const [written, path] = [name.replace(/^\/+/, ''), relative('', name).replaceAll(sep, '/')];
  if (path.startsWith('../')) return diff;
  return diff.replace(`--- a/${written}`, () => `--- a/${path}`).replace(`+++ b/${written}`, () => `+++ b/${path}`);
}
