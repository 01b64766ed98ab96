import { useDocument } from '../stores/document.ts';
import { readLocal, writeLocal } from '../stores/local.ts';
import { useStatus } from '../stores/status.ts';

const KEY = 'kegamma.busy.1';

function mark(): { readonly name: string; readonly length: number } {
  const { name, text } = useDocument.getState();
  return { name, length: text.length };
}

/**
 * A worker that runs out of memory can take the whole tab with it, and would do so again at each load. So a mark stands
 * in storage while there is work, and only a tab that dies leaves it there. Tells whether the open document has one.
 */
export function guardAgainstCrashes(): boolean {
  const left = readLocal(KEY);
  const { name, length } = mark();
  writeLocal(KEY, undefined);
  useStatus.subscribe(({ activities }, before) => {
    if (activities.length !== before.activities.length) writeLocal(KEY, activities.length > 0 ? mark() : undefined);
  });
  window.addEventListener('pagehide', () => writeLocal(KEY, undefined));
  return left?.name === name && left.length === length;
}
