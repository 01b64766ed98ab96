import type { Contents } from '../stores/document.ts';
import { useResources } from '../stores/resources.ts';
import { notify } from '../stores/status.ts';
import { messageOf } from '../work/errors.ts';
import { autosave } from './autosave.ts';

/** An entry of `public/examples/index.json`. */
export interface Example extends Pick<Contents, 'name' | 'query' | 'mode' | 'answerMode' | 'payloads'> {
  readonly file: string;
  readonly hint: string;
}

/** A file of the site itself. */
export async function fetchOwn(path: string): Promise<Response> {
  const response = await fetch(path);
  if (!response.ok) throw new Error(`the server answered ${response.status} for ${path}`);
  return response;
}

export async function loadExamples(): Promise<readonly Example[]> {
  if (useResources.getState().examples.length === 0) {
    try {
      useResources.setState({ examples: await (await fetchOwn('examples/index.json')).json() });
    } catch (error) {
      notify(`The examples could not be loaded: ${messageOf(error)}.`, { tone: 'error' });
    }
  }
  return useResources.getState().examples;
}

export async function openExample({ file, hint: _, ...contents }: Example): Promise<void> {
  try {
    const text = await (await fetchOwn(`examples/${file}`)).text();
    autosave.openUnedited(file, { mode: 'explore', answerMode: 'certain', ...contents, text });
  } catch (error) {
    notify(`The example could not be loaded: ${messageOf(error)}.`, { tone: 'error' });
  }
}
