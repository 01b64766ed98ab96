/** The contexts that a JSON-LD file names by address. They are never fetched, so each has to be supplied as a file. */
import type { Span } from '../source.ts';

interface RemoteContext extends Span {
  readonly address: string;
}

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[{}[\],:]|[^\s"{}[\],:]+/g;

/** Shows each value of a valid JSON text with the keys that lead to it. An object or array is shown as its bracket. */
export function visitJson(
  text: string,
  visit: (path: readonly (string | number)[], token: string, start: number) => void,
): void {
  const path: (string | number)[] = [];
  let isKey = false;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    const last = path.length - 1;
    if (token === ':') isKey = false;
    else if (token === ',') {
      isKey = typeof path[last] === 'string';
      if (!isKey) path[last] = (path[last] as number) + 1;
    } else if (token === '}' || token === ']') {
      path.pop();
      isKey = false;
    } else if (isKey) path[last] = token.includes('\\') ? JSON.parse(token) : token.slice(1, -1);
    else {
      visit(path, token, index);
      isKey = token === '{';
      if (token === '{' || token === '[') path.push(isKey ? '' : 0);
    }
  }
}

/** The text must be valid JSON. */
export function remoteContexts(text: string): RemoteContext[] {
  const found: RemoteContext[] = [];
  visitJson(text, (path, token, start) => {
    const key = path.at(typeof path.at(-1) === 'number' ? -2 : -1);
    if ((key === '@context' || key === '@import') && token.startsWith('"'))
      found.push({ address: JSON.parse(token), start, end: start + token.length });
  });
  return found;
}
