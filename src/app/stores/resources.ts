import { create } from 'zustand';
import type { Example } from '../documents/examples.ts';
import type { ListedLesson } from '../lessons/library.ts';
import type { Ruler } from '../tree/fonts.ts';

/** What the page has fetched of its own site. */
export interface Resources {
  /**
   * The first tableau is drawn, or none is coming. The editor, the answers and the reasoner would share a slow line
   * with it, so they are not fetched before this.
   */
  readonly hasPainted: boolean;
  /** The menus and tab lists, which React Aria drives. */
  readonly aria?: typeof import('../ui/aria.ts');
  readonly examples: readonly Example[];
  /** In the order of the menu. */
  readonly lessons?: readonly ListedLesson[];
  readonly lessonsError?: string;
  /** Measures text in the fonts that have arrived. */
  readonly ruler?: Ruler;
}

export const useResources = create<Resources>(() => ({ hasPainted: false, examples: [] }));

export const useHasPainted = (): boolean => useResources((resources) => resources.hasPainted);

export function firstPaint(): Promise<void> {
  return new Promise((resolve) => {
    if (useResources.getState().hasPainted) return resolve();
    const stop = useResources.subscribe(({ hasPainted }) => {
      if (!hasPainted) return;
      stop();
      resolve();
    });
  });
}
