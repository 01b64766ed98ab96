import { ORIGIN } from '../project/origin.ts';
import { useDocument } from '../stores/document.ts';
import { notify } from '../stores/status.ts';
import { messageOf } from '../work/errors.ts';

const following = (): Promise<typeof import('../project/following.ts')> => import('../project/following.ts');

/** Opens the file that `kegamma serve FILE` hands over, with its imports. */
export async function openServedFile(): Promise<void> {
  try {
    await (await following()).openServed();
  } catch (error) {
    notify(`The file could not be opened: ${messageOf(error)}.`, { tone: 'error' });
  }
}

/** From the first time that a served document is open, the page looks out for changes to its files. */
export function followServedFiles(): void {
  const stop = useDocument.subscribe(({ payloads }) => {
    if (!payloads[ORIGIN]?.includes('"served"')) return;
    stop();
    void following().then(({ follow }) => follow());
  });
}
