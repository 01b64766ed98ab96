import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { Bench, Contender, Sample } from './measure.ts';

const isInstalled = (name: string): boolean =>
  (process.env.PATH ?? '').split(delimiter).some((folder) => existsSync(join(folder, name)));

/** Peak memory comes from GNU time. It passes no signal on, so `timeout` has to stand between it and the program. */
export const MEASURES_MEMORY = process.platform === 'linux' && isInstalled('time') && isInstalled('timeout');

interface Ended extends Sample {
  readonly stdout: string;
  readonly stderr: string;
}

/** Times a whole process, from start to exit. */
function execute({ scratch, seconds }: Bench, command: readonly string[]): Ended {
  const report = join(scratch, 'peak');
  const wrapper = ['time', '-qf', '%M', '-o', report, 'timeout', '--foreground', '-sKILL', String(seconds)];
  const [program, ...args] = MEASURES_MEMORY ? [...wrapper, ...command] : command;
  const start = performance.now();
  const { stdout, stderr, error } = spawnSync(program, args, {
    // Node parses that file of certificates before it runs any script, though nothing here opens a connection.
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
    encoding: 'utf8',
    maxBuffer: 2 ** 29,
    timeout: MEASURES_MEMORY ? undefined : seconds * 1000,
    killSignal: 'SIGKILL',
  });
  const value = performance.now() - start;
  if (value >= seconds * 1000) throw new Error(`over ${seconds} s`);
  if (error) throw error;
  const megabytes = MEASURES_MEMORY ? (Number(readFileSync(report, 'utf8')) * 1024) / 1e6 : undefined;
  return { value, megabytes, stdout, stderr };
}

export function save({ scratch }: Bench, name: string, text: string): string {
  const path = join(scratch, name);
  writeFileSync(path, text);
  return path;
}

/** The fields of the command's JSON that the benchmark reads. */
export interface Report {
  readonly verdict?: string;
  readonly complete?: boolean;
  readonly reason?: string;
  readonly open?: string;
  readonly closed?: string;
  readonly text?: string;
  readonly answers?: readonly unknown[];
  readonly subsumptions?: readonly unknown[];
  readonly unsatisfiable?: readonly string[];
  readonly justifications?: readonly unknown[];
  readonly empty?: readonly Report[];
}

/** Runs the built command. "Unknown" and a partial list are failures: giving up early must not pass for speed. */
export function runKegamma(bench: Bench, args: readonly string[]): Sample & { readonly report: Report } {
  const command = [process.execPath, join(bench.dist, 'node/cli.cjs'), ...args, '--json', '--timeout', 'none'];
  const { value, megabytes, stdout, stderr } = execute(bench, command);
  if (!stdout.startsWith('{')) throw new Error(stderr.trim() || 'it ended with no output');
  const report: Report = JSON.parse(stdout);
  if (report.verdict === 'unknown' || report.complete === false)
    throw new Error(`unknown, because ${report.reason ?? 'the result is not complete'}`);
  if ('error' in report || 'errors' in report) throw new Error(stderr.trim());
  return { value, megabytes, report };
}

export function kegamma(
  bench: Bench,
  args: readonly string[],
  read: (report: Report) => Omit<Sample, 'value'> = ({ verdict }) => ({ result: verdict }),
): Contender {
  return {
    name: 'kegamma',
    run(): Sample {
      const { report, ...sample } = runKegamma(bench, args);
      return { ...sample, ...read(report) };
    },
  };
}

function rival(name: string, debianPackage: string, run: () => Sample): Contender {
  return {
    name,
    run(): Sample {
      if (!isInstalled(name)) throw new Error(`not installed (Debian package ${debianPackage})`);
      return run();
    },
  };
}

/** Konclude calls a file consistent even when it could not parse it, so its log is searched for errors first. */
export function koncludeVerdict(log: string): string | undefined {
  const error = /^\{error\}.*?>> (.*)/m.exec(log);
  if (error) throw new Error(error[1]);
  return /' is (consistent|inconsistent)\./.exec(log)?.[1];
}

/** The file must be in Functional syntax, with no imports: Konclude would fetch them. With one worker it hangs. */
export function konclude(bench: Bench, task: 'consistency' | 'classification', file: string): Contender {
  return rival('Konclude', 'konclude', () => {
    const output = task === 'classification' ? ['-o', join(bench.scratch, 'hierarchy.owx')] : [];
    const { value, megabytes, stdout, stderr } = execute(bench, ['Konclude', task, '-w', '2', '-i', file, ...output]);
    const result = koncludeVerdict(stdout + stderr);
    const hasEnded = task === 'consistency' ? result !== undefined : stdout.includes('Finished class classification');
    if (!hasEnded) throw new Error('it ended with no result');
    return { value, megabytes, result: task === 'consistency' ? result : undefined };
  });
}

export function clingo(bench: Bench, file: string): Contender {
  return rival('clingo', 'gringo', () => {
    const { value, megabytes, stdout } = execute(bench, ['clingo', '--quiet', file]);
    const verdict = /^(UN)?SATISFIABLE$/m.exec(stdout);
    if (!verdict) throw new Error('it ended with no result');
    return { value, megabytes, result: verdict[1] ? 'inconsistent' : 'consistent' };
  });
}
