import { useEffect, useState } from 'react';
import type { Task } from '../../logic/task.ts';
import { messageOf } from './errors.ts';
import { inSlices } from './slices.ts';

/** Runs a task on the page whenever `start` changes. The last result stays until the next is there. */
export function useTask<Result>(start: () => Task<Result>): { readonly result?: Result; readonly error?: string } {
  const [state, setState] = useState<{ readonly result?: Result; readonly error?: string }>({});
  useEffect(() => {
    let wanted = true;
    inSlices(start(), () => wanted).then(
      (result) => wanted && setState({ result }),
      (error: unknown) => wanted && setState({ error: messageOf(error) }),
    );
    return () => {
      wanted = false;
    };
  }, [start]);
  return state;
}
