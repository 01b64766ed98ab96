import type { Task } from '../../logic/task.ts';

const SLICE_MS = 15;

export const nextTask = (): Promise<unknown> => new Promise((resolve) => setTimeout(resolve));

/** Runs a task on the page, a slice at a time, so that the page never freezes. Undefined once it is not `wanted`. */
export async function inSlices<Result>(task: Task<Result>, wanted: () => boolean): Promise<Result | undefined> {
  for (let pause = performance.now() + SLICE_MS; wanted(); ) {
    const step = task.next();
    if (step.done) return step.value;
    if (performance.now() < pause) continue;
    await nextTask();
    pause = performance.now() + SLICE_MS;
  }
  return undefined;
}
