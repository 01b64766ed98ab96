import type { KeyboardEvent as ReactKeyboardEvent } from 'react';
import { useResources } from '../stores/resources.ts';

const NAVIGATION = /^(Arrow.*|Home|End|Enter| )$/;
/** React Aria takes the focus within a frame or two. */
const MOST_FRAMES = 30;

const nextFrame = (): Promise<unknown> => new Promise(requestAnimationFrame);

/** Called after the first paint, or sooner if a menu or a tab list is used. Tells whether it has come. */
export async function loadAria(): Promise<boolean> {
  const aria = await import('./aria.ts').catch(() => undefined);
  useResources.setState({ aria });
  return aria !== undefined;
}

/**
 * For a key that is pressed before React Aria has the focus. It is kept, with those that follow it, and pressed again
 * once the focus has passed on. Any other key or a click drops them.
 */
export async function holdKey({ nativeEvent: first }: ReactKeyboardEvent): Promise<void> {
  const held: KeyboardEvent[] = [];
  const holding = new AbortController();
  const { signal } = holding;
  const hold = (event: KeyboardEvent): void => {
    if (!event.isTrusted) return;
    if (!NAVIGATION.test(event.key)) holding.abort();
    if (signal.aborted) return;
    event.preventDefault();
    event.stopPropagation();
    held.push(event);
  };
  hold(first);
  if (held.length === 0) return;
  addEventListener('keydown', hold, { capture: true, signal });
  addEventListener('pointerdown', () => holding.abort(), { capture: true, signal });

  const isLoaded = await loadAria();
  const isWaiting = (): boolean => document.activeElement === first.target || document.activeElement?.role === 'menu';
  for (let frames = 0; isLoaded && isWaiting() && frames < MOST_FRAMES; frames++) await nextFrame();
  for (const { key, code } of isLoaded ? held : []) {
    await nextFrame();
    if (signal.aborted) return;
    for (const type of ['keydown', 'keyup'])
      document.activeElement?.dispatchEvent(new KeyboardEvent(type, { key, code, bubbles: true, cancelable: true }));
  }
  holding.abort();
}
