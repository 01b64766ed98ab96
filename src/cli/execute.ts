import { formatDiagnostic, InputError, refuseErrors } from '../library/input-error.ts';
import type { Diagnostic } from '../logic/knowledge-base.ts';
import { Budget, finish, isOutOfMemory, type Progress } from '../logic/task.ts';
import { prepareLoad } from '../project/load.ts';
import type { Command } from './context.ts';
import { preparePosing } from './question.ts';
import {
  type CommandName,
  lines,
  type Options,
  type Output,
  outOfMemory,
  outOfTime,
  outputOf,
  type Request,
  Status,
  UsageError,
} from './request.ts';
import { until } from './watchdog.ts';

const MOST_DIAGNOSTICS = 20;
const PRINTING_MS = 1000;

/** Loaded one at a time, so that a run starts with no more code than it needs. */
const COMMANDS: Readonly<Record<CommandName, (options: Options, readsSheets?: boolean) => Promise<Command>>> = {
  check: async ({ coherent }, readsSheets) =>
    coherent
      ? (await import('./commands/coherent.ts')).coherent
      : (await import('./commands/check.ts')).prepareCheck(readsSheets),
  describe: async () => (await import('./commands/describe.ts')).describe,
  diff: async () => (await import('./commands/diff.ts')).diff,
  entails: async () => (await import('./commands/entails.ts')).entails,
  query: async () => (await import('./commands/query.ts')).query,
  classify: async () => (await import('./commands/classes.ts')).classify,
  realise: async () => (await import('./commands/classes.ts')).realise,
  explain: async () => (await import('./commands/explain.ts')).explain,
  tableau: async ({ count }) =>
    count ? (await import('./commands/count.ts')).count : (await import('./commands/tableau.ts')).tableau,
  convert: async () => (await import('./commands/convert.ts')).convert,
  patch: async () => (await import('./commands/patch.ts')).patch,
};

/** Understands the files and runs the command. Work that has not ended by `cutoff` is abandoned. */
export async function execute(request: Request, cutoff: number, onProgress: (p: Progress) => void): Promise<Output> {
  const { source, imports, options } = request;
  const { ignoreMissingImports } = options;
  try {
    const budget = new DeadlineBudget(options.timeout, request.deadline);
    const load = await prepareLoad(source, imports, { asTheyAre: true });
    const [command, loadConclusion, loadOlder, pose] = await Promise.all([
      COMMANDS[request.command](options, load.readsSheets),
      request.conclusion && prepareLoad(request.conclusion),
      request.older && prepareLoad(request.older.source, request.older.imports),
      preparePosing(request),
    ]);
    let diagnostics: Diagnostic[] = [];
    let ignoredImports: readonly string[] | undefined;
    const result = await until(cutoff, () => {
      const loaded = load({ onProgress, ignoreMissingImports });
      const { syntax } = loaded;
      const second = loadConclusion?.({ premise: loaded.kb, onProgress, ignoreMissingImports });
      const older = loadOlder?.({ onProgress, ignoreMissingImports });
      if (older) refuseErrors(older.diagnostics, options.since ?? '');
      diagnostics = [...loaded.diagnostics, ...(second?.diagnostics ?? [])];
      refuseErrors(diagnostics, source.name);
      if (ignoreMissingImports) ignoredImports = loaded.report.missingImports;
      const { kb, warnings, posed } = pose(loaded.kb);
      diagnostics = [...warnings, ...diagnostics];
      return finish(
        command({ ...posed, kb, syntax, loaded, conclusion: second?.kb, older: older?.kb, budget, onProgress }),
        onProgress,
      );
    });
    const json = (): object => ({ ...result?.json(), ignoredImports });
    const printed = result && until(cutoff + PRINTING_MS, () => outputOf({ ...result, json }, options));
    const output = printed ?? outputOf(outOfTime(request.command, options), options);
    return { ...output, stderr: report(diagnostics) + output.stderr };
  } catch (error) {
    if (error instanceof InputError) return { status: Status.badInput, stdout: '', stderr: report(error.diagnostics) };
    if (error instanceof UsageError) return { status: Status.badInput, stdout: '', stderr: `${error.message}\n` };
    if (isOutOfMemory(error)) return outputOf(outOfMemory(request.command), options);
    throw error;
  }
}

/** The time limit counts from the start of the process, not of the search. */
class DeadlineBudget extends Budget {
  constructor(
    seconds: number,
    private readonly end: number,
  ) {
    super(seconds);
  }

  override get spent(): boolean {
    return super.spent || Date.now() >= this.end;
  }
}

function report(diagnostics: readonly Diagnostic[]): string {
  const shown = diagnostics.slice(0, MOST_DIAGNOSTICS).map(formatDiagnostic);
  const more = diagnostics.length - shown.length;
  return lines(more > 0 ? [...shown, `… and ${more} more`] : shown);
}
