import { type Box, type Picture, stepOfFork } from '../../figure/picture.ts';
import { counted } from '../../logic/counting.ts';
import type { WalkthroughClient } from './client.ts';

/** A tableau with no more branches than this opens wholly unfolded. */
export const SMALL = 40n;
/** "Unfold all" stops at this many boxes. */
const MOST_BOXES = 4000;
/** Of a branch with more forks, only the trunk and the last stretch are drawn. */
const DEEPEST = 300;
const STRETCH = 100;
const MOST_REMEMBERED = 30_000;

/**
 * The part of a tableau that the page holds. A fork is unfolded if the user said so; or, where the user has not said,
 * if it lies on the current branch or the tableau is small.
 */
export class Unfolding {
  private readonly children = new Map<string, readonly Box[]>();
  private drawn?: { readonly key: string; readonly picture: Picture };
  private gap?: Box;

  constructor(
    private readonly client: WalkthroughClient,
    private readonly root: Box,
    private readonly isSmall: boolean,
    readonly choices = new Map<string, boolean>(),
  ) {}

  /** `path` lists the boxes of the current branch. The picture is the same object for as long as it looks the same. */
  async picture(path: readonly Box['id'][]): Promise<Picture> {
    if (this.children.size > MOST_REMEMBERED) this.children.clear();
    const hidden = path.length > DEEPEST ? (Math.floor(path.length / STRETCH) - 1) * STRETCH : 0;
    const onBranch = new Set(path.slice(hidden));
    const isUnfolded = (id: string): boolean => this.choices.get(id) ?? (this.isSmall || onBranch.has(id));
    await this.fetch([...path.slice(Math.max(0, hidden - 1)), ...this.choices.keys()]);

    const top = this.children.get(path[hidden - 1])?.find(({ id }) => id === path[hidden]) ?? this.root;
    const picture = { box: top, children: [] as Picture[] };
    const unfolded: string[] = [];
    for (let level = [picture]; level.length > 0; ) {
      const forks = level.filter(({ box }) => box.fork && isUnfolded(box.id));
      if (forks.some(({ box }) => !this.children.has(box.id))) await this.fetch(forks.map(({ box }) => box.id));
      level = forks.flatMap((fork) => {
        unfolded.push(fork.box.id);
        const children = (this.children.get(fork.box.id) ?? []).map((box) => ({ box, children: [] as Picture[] }));
        fork.children = children;
        return children;
      });
    }
    const key = `${top.id} ${unfolded.join()}`;
    if (key !== this.drawn?.key) this.drawn = { key, picture: hidden > 0 ? this.bridge(picture, hidden - 1) : picture };
    return this.drawn.picture;
  }

  /** Unfolds level by level, and tells whether that reached every leaf. */
  async unfoldAll(): Promise<boolean> {
    let level = [this.root].filter(({ fork }) => fork);
    for (let depth = 0, boxes = 1; level.length > 0; depth++) {
      const forks = level.slice(0, depth < DEEPEST ? (MOST_BOXES - boxes) >> 1 : 0);
      await this.fetch(forks.map(({ id }) => id));
      for (const { id } of forks) this.choices.set(id, true);
      if (forks.length < level.length) return false;
      boxes += 2 * forks.length;
      level = forks.flatMap(({ id }) => this.children.get(id) ?? []).filter(({ fork }) => fork);
    }
    return true;
  }

  private bridge(below: Picture, forks: number): Picture {
    const step = stepOfFork(this.root);
    const text = `${counted(forks, 'fork')} not drawn`;
    if (this.gap?.footer?.text !== text) {
      const footer = { mark: 'folded', text, step: below.box.step - 1n } as const;
      this.gap = { id: 'gap', texts: [], notes: [], step, together: 0, footer };
    }
    return { box: this.root, children: [{ box: this.gap, children: [below] }] };
  }

  private async fetch(ids: readonly string[]): Promise<void> {
    const missing = ids.filter((id) => !this.children.has(id));
    if (missing.length === 0) return;
    const found = await this.client.ask('children', [missing]).result;
    for (const [i, id] of missing.entries()) this.children.set(id, found[i]);
  }
}
