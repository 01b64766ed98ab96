import { nextTask } from '../work/slices.ts';

/** Monaco's code and its services would freeze the page if they ran at once, so they come in stages. */
export async function loadMonaco(): Promise<void> {
  await import('./monaco-core.ts');
  await nextTask();
  await import('monaco-editor/editor/editor.api');
  await nextTask();
  const { setUpMonaco, warmUpEditor } = await import('./create-editor.ts');
  await nextTask();
  setUpMonaco();
  await nextTask();
  warmUpEditor();
  await nextTask();
}
