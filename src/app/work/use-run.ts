import { useCallback, useEffect, useRef, useState } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Progress } from '../../logic/task.ts';
import { messageOf, Stopped } from './errors.ts';
import type { ArgumentsOf, PartialOf, ResultOf, Run, Service } from './service.ts';

interface Report<Result, Partial> {
  readonly running: boolean;
  /** The latest result. While a newer job runs it stays, marked `stale`, so that the screen does not flicker. */
  readonly result?: Result;
  readonly stale: boolean;
  readonly partial?: Partial;
  readonly progress?: Progress;
  readonly error?: string;
  /** The job was stopped before it could give a result. `partial` is the last that it sent. */
  readonly stopped: boolean;
}

export interface RunState<Result, Partial> extends Report<Result, Partial> {
  readonly stop: () => void;
  readonly again: () => void;
}

const IDLE = { running: false, stale: false, stopped: false } as const;

/** Runs a service's function whenever an argument changes, and drops the job when it is no longer wanted. */
export function useRun<Module, Key extends keyof Module & string>(
  service: Service<Module>,
  method: Key,
  args: Readonly<ArgumentsOf<Module[Key]>> | undefined,
  { label, seconds }: { readonly label?: string; readonly seconds?: number } = {},
): RunState<ResultOf<Module[Key]>, PartialOf<Module[Key]>> {
  type Current = Report<ResultOf<Module[Key]>, PartialOf<Module[Key]>>;
  const [attempt, setAttempt] = useState(0);
  const request = useShallow((next: readonly unknown[]) => next)([
    service,
    method,
    label,
    seconds,
    attempt,
    args !== undefined,
    ...(args ?? []),
  ]);
  const [latest, setLatest] = useState<{ readonly request?: unknown; readonly report: Current }>({ report: IDLE });
  const current = useRef<Run<unknown>>(undefined);
  const begun = ({ result }: Current): Current => ({ ...IDLE, running: true, result, stale: result !== undefined });

  // biome-ignore lint/correctness/useExhaustiveDependencies: `request` changes exactly when one of them does.
  useEffect(() => {
    if (!args) return setLatest({ report: IDLE });
    let wanted = true;
    const update = (change: (report: Current) => Current): void => {
      if (wanted) setLatest(({ report }) => ({ request, report: change(report) }));
    };
    update(begun);
    const run = service.run(method, args, {
      label,
      seconds,
      onProgress: (progress) => update((report) => ({ ...report, progress })),
      onPartial: (partial) => update((report) => ({ ...report, partial })),
    });
    current.current = run;
    run.result.then(
      (result) => update(() => ({ ...IDLE, result })),
      (error: unknown) =>
        update(({ partial }) =>
          error instanceof Stopped ? { ...IDLE, partial, stopped: true } : { ...IDLE, error: messageOf(error) },
        ),
    );
    return () => {
      wanted = false;
      run.cancel();
    };
  }, [request]);

  const stop = useCallback(() => current.current?.stop(), []);
  const again = useCallback(() => setAttempt((count) => count + 1), []);
  if (!args) return { ...IDLE, stop, again };
  return { ...(latest.request === request ? latest.report : begun(latest.report)), stop, again };
}

/** The latest that a run has sent. It outlasts a Stop, and a new run that has sent nothing yet. */
export function useLatest<Value>({ partial, result }: RunState<Value, Value>): Value | undefined {
  const latest = useRef<Value>(undefined);
  latest.current = partial ?? result ?? latest.current;
  return latest.current;
}
