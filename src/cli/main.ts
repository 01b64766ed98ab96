import { fstatSync, writeSync } from 'node:fs';
import { CommanderError } from 'commander';
import { programOf } from './program.ts';
import { escaped, type Output, Status, UsageError } from './request.ts';
import { supervise } from './supervise.ts';

const DESCRIPTORS = { stdout: 1, stderr: 2 } as const;

/** Node's streams take milliseconds to load, so they are left for a terminal, and for a pipe that will not wait. */
async function write(
  name: keyof typeof DESCRIPTORS,
  text: string | Uint8Array,
): Promise<NodeJS.ErrnoException | null | undefined> {
  let bytes = typeof text === 'string' ? Buffer.from(text) : text;
  try {
    if (!fstatSync(DESCRIPTORS[name]).isCharacterDevice()) {
      while (bytes.length > 0) bytes = bytes.subarray(writeSync(DESCRIPTORS[name], bytes));
      return undefined;
    }
  } catch {
    // The stream waits for the pipe, or else meets the same fault and gives it the same name on every system.
  }
  return new Promise((done) => process[name].removeAllListeners('error').on('error', done).write(bytes, done));
}

/** Ends once the output has been taken, or its reader has gone. Abandoned work may still be running. */
async function exitWith({ status, blocks = [], stdout, stderr, isVerbatim }: Output): Promise<never> {
  let error: Awaited<ReturnType<typeof write>>;
  for (const piece of [...blocks, isVerbatim && !process.stdout.isTTY ? stdout : escaped(stdout)]) {
    if (piece.length > 0) error ??= await write('stdout', piece);
  }
  if (error && error.code !== 'EPIPE') {
    return exitWith({ status: Status.badInput, stdout: '', stderr: `error: could not write: ${error.message}\n` });
  }
  if (stderr) await write('stderr', escaped(stderr));
  return process.exit(status);
}

/** Does what the words of a command line ask, and hands `end` what is to be printed. */
export async function main(words: readonly string[], end: (output: Output) => Promise<void> = exitWith): Promise<void> {
  const program = programOf({
    run: async (invocation) => end(await supervise(invocation)),
    course: async (sheet, handIns, options) => end(await (await import('./course.ts')).course(sheet, handIns, options)),
    serve: async (file, options) => (await import('./serve.ts')).serve(file, options),
  });
  try {
    await program.parseAsync(words, { from: 'user' });
  } catch (error) {
    const fail = (status: number, message: string): Promise<void> =>
      end({ status, stdout: '', stderr: `${message}\n` });
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? Status.done : Status.badInput;
    else if (error instanceof UsageError) await fail(Status.badInput, error.message);
    else await fail(Status.internalError, `internal error: ${(error as Error).stack}`);
  }
}
