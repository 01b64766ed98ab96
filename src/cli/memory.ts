import { OutOfMemory } from '../logic/task.ts';

const EVERY_MS = 20;
/** A run that is over by then has no need of the check, nor of the module that it loads. */
const QUIET_MS = 200;

/** Of the heap. Setting up a solver is not interrupted, and can take four times the room that its clauses do. */
const HANDED_ON_AT = 0.2;

export class HeapFilling extends Error {}

/**
 * Gives a check for long work to call often. V8 limits its heap alone, so this holds the heap and the typed arrays
 * together to that limit. The main thread cannot survive a full heap, and `handsOn` the work early.
 */
export function memoryCheck({ handsOn }: { readonly handsOn: boolean }): () => void {
  let due = Date.now() + QUIET_MS;
  return () => {
    if (Date.now() < due) return;
    due = Date.now() + EVERY_MS;
    const statistics = process.getBuiltinModule('node:v8').getHeapStatistics();
    const { used_heap_size: heap, external_memory: arrays, heap_size_limit: limit } = statistics;
    // The part of an array that was never written takes no memory, which only the resident size shows.
    const isFull = heap + arrays > limit && process.memoryUsage.rss() > limit;
    if (handsOn && (isFull || heap > HANDED_ON_AT * limit)) throw new HeapFilling();
    if (isFull) throw new OutOfMemory();
  };
}
