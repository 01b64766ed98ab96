import { grouped } from './counting.ts';

/** `3.3 kB`, `128 MB`, `2,000 MB`. */
export function inBytes(bytes: number): string {
  const [amount, unit] = bytes < 1e6 ? [bytes / 1e3, 'kB'] : [bytes / 1e6, 'MB'];
  return `${amount < 10 ? amount.toFixed(1) : grouped(Math.round(amount))} ${unit}`;
}

/**
 * The bytes of all typed arrays that can be reached from an object. A page cannot ask what its heap holds, so this
 * follows the object's own fields, and nothing that it keeps in such an array can be left out of the count.
 */
export function bytesHeldBy(holder: object, except: object): number {
  const reached = new Set<object>([holder]);
  let bytes = 0;
  for (const each of reached) {
    if (ArrayBuffer.isView(each)) bytes += each.byteLength;
    else {
      for (const part of each instanceof Map ? each.values() : Object.values(each))
        if (typeof part === 'object' && part !== null && part !== except) reached.add(part);
    }
  }
  return bytes;
}
