import { createStore } from 'zustand';
import type { NotationOptions } from '../../clauses/notation.ts';
import { type Box, type Picture, preorder } from '../../figure/picture.ts';
import type { Goal } from '../../figure/seek.ts';
import type { BranchModel, Frame, Position, Walkthrough } from '../../figure/walkthrough.ts';
import type { Opened, Refused } from '../../worker/services/tableau.ts';
import { notify } from '../stores/status.ts';
import { messageOf, Stopped } from '../work/errors.ts';
import type { Run } from '../work/service.ts';
import { clientOf, type Method, type Reply, type Source, type WalkthroughClient } from './client.ts';
import type { Sight } from './on-screen.ts';
import { SMALL, Unfolding } from './unfolding.ts';

export type { Source } from './client.ts';

export interface SessionState {
  /** What the tableau on show was built from. While `loading`, a newer one is on its way. */
  readonly source?: Source;
  readonly opened?: Opened;
  readonly picture?: Picture;
  readonly frame?: Frame;
  /** 0 is the trunk alone. */
  readonly step: bigint;
  readonly steps?: bigint;
  /** How often the player has moved since the tableau opened on its result. */
  readonly moves: number;
  /** Changes when the tableau is of another document. */
  readonly subject?: unknown;
  readonly loading: boolean;
  /** Why the latest source has no tableau. */
  readonly error?: string;
  /** The latest source is beyond its calculus. */
  readonly refused?: Refused;
  /** The step whose branch is in hand, if that is not the current step's. */
  readonly chosen?: bigint;
  readonly playing: boolean;
  /** Steps a second. */
  readonly speed: number;
}

export interface LoadOptions extends NotationOptions {
  /** `same` keeps the step, unless that was the result or the user has not moved. */
  readonly at?: 'start' | 'end' | 'same' | Position;
  readonly subject?: unknown;
}

/** Where to go from the frame on show, if anywhere. */
type Move = (frame: Frame, opened: Opened) => Position | undefined;

/** The whole of a decision tree. */
const ALL = Number.MAX_SAFE_INTEGER;

const stay: Move = ({ step, match, line }) => ({ step, match, line });

const hasMoreMatches = ({ match, decision }: Frame): boolean => match < (decision?.size ?? 0) - 1;

export function isAtEnd({ frame, steps }: SessionState): boolean {
  return !frame || (frame.step === steps && !hasMoreMatches(frame));
}

/** One tableau on screen: its step, its folds and its player. */
export class Session {
  readonly store = createStore<SessionState>(() => ({ step: 0n, moves: 0, loading: false, playing: false, speed: 1 }));
  /** Tells which part of its decision tree is on screen. */
  readonly decisionSight: { current: Sight | undefined } = { current: undefined };
  private shown?: { readonly client: WalkthroughClient; readonly unfolding: Unfolding };
  private coming?: WalkthroughClient;
  private queue: Move[] = [];
  private moving?: Promise<void>;
  private searching?: Run<unknown>;
  private timer?: ReturnType<typeof setTimeout>;

  /** The tableau on show stays, and can be stepped, until the new one is ready. */
  async load(source: Source, { at = 'end', subject, ...notation }: LoadOptions = {}): Promise<void> {
    this.coming?.close();
    const client = clientOf(source, notation);
    this.coming = client;
    this.store.setState({ loading: true });
    try {
      const opened = await client.opening.result;
      if ('beyond' in opened) {
        if (this.coming !== client) return;
        this.close();
        this.store.setState({ source, refused: opened });
        return;
      }
      const before = this.store.getState();
      const isSame = source === before.source;
      const stays = at === 'same' && before.frame && (isSame || !this.isAtResult());
      let position: Position =
        typeof at === 'object' ? at : { step: at === 'start' ? 0n : opened.deciding, match: ALL };
      if (stays) position = { step: before.step, match: before.frame.match };
      const isSmall = opened.open + opened.closed + opened.unexplored <= SMALL;
      const unfolding = new Unfolding(client, opened.root, isSmall, isSame ? this.shown?.unfolding.choices : undefined);
      const frame = await client.ask('frame', [position]).result;
      const picture = await unfolding.picture(frame.path);
      if (this.coming !== client) return;
      this.release();
      [this.shown, this.coming] = [{ client, unfolding }, undefined];
      const { steps } = opened;
      this.store.setState({
        source,
        opened,
        picture,
        frame,
        step: frame.step,
        steps,
        subject,
        moves: stays ? before.moves : Number(typeof at === 'object' && frame.step !== opened.deciding),
        loading: false,
        error: undefined,
        refused: undefined,
      });
    } catch (error) {
      if (this.coming !== client) return;
      client.close();
      this.coming = undefined;
      this.store.setState({ loading: false, error: error instanceof Stopped ? 'it was stopped' : messageOf(error) });
    }
  }

  /** Lets go of the tableau. The session can load another. */
  close(): void {
    this.coming?.close();
    this.release();
    [this.shown, this.coming] = [undefined, undefined];
    this.store.setState({ ...this.store.getInitialState(), speed: this.store.getState().speed }, true);
  }

  goTo(step: bigint, within: Omit<Position, 'step'> = {}): Promise<void> {
    this.pause();
    this.queue = [];
    return this.move(() => ({ step, ...within }));
  }

  first = (): Promise<void> => this.goTo(0n);

  last = (): Promise<void> => this.goTo(this.store.getState().steps ?? 0n, { match: ALL });

  forward = (): Promise<void> => {
    this.pause();
    return this.advance();
  };

  back = (): Promise<void> => {
    this.pause();
    return this.move(({ step, match }) => {
      if (match > 0) return { step, match: match - 1 };
      return step > 0n ? { step: step - 1n, match: ALL } : { step };
    });
  };

  /** From the end, it starts again. */
  play = (): void => {
    this.pause();
    const tick = async (move: Promise<void>): Promise<void> => {
      const timer = this.timer;
      const began = performance.now();
      await move;
      const state = this.store.getState();
      if (!state.playing || timer !== this.timer) return;
      const rest = 1000 / state.speed - (performance.now() - began);
      if (isAtEnd(state)) this.pause();
      else this.timer = setTimeout(() => tick(this.advance()), rest);
    };
    this.store.setState({ playing: true });
    this.timer = setTimeout(() =>
      tick(isAtEnd(this.store.getState()) ? this.move(() => ({ step: 0n })) : this.advance()),
    );
  };

  pause = (): void => {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.searching?.cancel();
    this.searching = undefined;
    if (this.store.getState().playing) this.store.setState({ playing: false });
  };

  togglePlay = (): void => (this.store.getState().playing ? this.pause() : this.play());

  /** Goes to what is sought, unfolding the way there, and tells whether there was any. */
  async seek(goal: Goal): Promise<boolean> {
    this.pause();
    await this.moving;
    const { shown } = this;
    if (!shown) return false;
    const run = shown.client.ask('seek', [this.store.getState().step, goal], 'Searching the tableau');
    this.searching = run;
    const stop = new Error('stopped');
    const position = await run.result.catch(() => stop);
    if (position instanceof Error || this.searching !== run) return true;
    if (!position) return false;
    await this.goTo(position.step, position);
    const { path = [] } = this.store.getState().frame ?? {};
    const folds = path.filter((id) => shown.unfolding.choices.get(id) === false);
    if (folds.length > 0) await this.refold(({ choices }) => folds.map((id) => choices.delete(id)));
    return true;
  }

  /** Takes a step's branch in hand and unfolds the way to it, without going there. */
  async showBranchOf(step: bigint): Promise<void> {
    this.store.setState({ chosen: step });
    const frame = await this.ask('frame', { step });
    await this.refold(({ choices }) => frame?.path.map((id) => choices.set(id, true)));
  }

  toggle(box: Box): Promise<void> {
    const { picture } = this.store.getState();
    const part = picture && preorder(picture).find((each) => each.box.id === box.id);
    return this.refold(({ choices }) => choices.set(box.id, part?.children.length === 0));
  }

  async unfoldAll(): Promise<void> {
    const isWhole = await this.shown?.unfolding.unfoldAll().catch(() => undefined);
    await this.refold(() => {});
    if (isWhole === false) notify('Too large to unfold whole.');
  }

  /** Folds everything off the current branch. */
  foldOthers(): Promise<void> {
    const { picture, frame } = this.store.getState();
    const path = new Set(frame?.path);
    return this.refold(({ choices }) => {
      choices.clear();
      if (!picture || preorder(picture).length >= 2 * Number(SMALL)) return;
      for (const { box } of preorder(picture)) if (box.fork && !path.has(box.id)) choices.set(box.id, false);
    });
  }

  /** The model that the current branch spells out so far. */
  model(): Promise<BranchModel | undefined> {
    const { step, chosen, frame } = this.store.getState();
    return this.ask('model', { step: chosen ?? step, match: frame?.match });
  }

  async ask<Name extends Method>(
    method: Name,
    ...args: Parameters<Walkthrough[Name]>
  ): Promise<Reply<Name> | undefined> {
    return this.shown?.client.ask(method, args).result;
  }

  private isAtResult(): boolean {
    const state = this.store.getState();
    return state.moves === 0 || isAtEnd(state) || state.step === state.opened?.deciding;
  }

  private release(): void {
    this.pause();
    this.shown?.client.close();
    [this.queue, this.moving] = [[], undefined];
  }

  private refold(change: (unfolding: Unfolding) => unknown): Promise<void> {
    if (this.shown) change(this.shown.unfolding);
    return this.move(stay);
  }

  private advance(): Promise<void> {
    return this.move((frame, { steps }) => {
      if (hasMoreMatches(frame)) return { step: frame.step, match: frame.match + 1 };
      return frame.step < steps ? { step: frame.step + 1n } : undefined;
    });
  }

  /** Moves are made one after another, because each depends on the frame that the last one brought. */
  private move(move: Move): Promise<void> {
    if (!this.shown) return Promise.resolve();
    this.queue.push(move);
    this.moving ??= this.makeMoves(this.shown);
    return this.moving;
  }

  private async makeMoves(shown: NonNullable<Session['shown']>): Promise<void> {
    await undefined;
    try {
      while (this.shown === shown && this.queue.length > 0) {
        const { frame: before, opened } = this.store.getState();
        const move = this.queue.shift();
        const position = before && opened && move?.(before, opened);
        if (!position) continue;
        const next = await shown.client.ask('frame', [position]).result;
        const frame = next.step === before.step ? { ...next, decision: before.decision } : next;
        const picture = await shown.unfolding.picture(frame.path);
        if (this.shown !== shown) return;
        this.store.setState(({ moves }) => ({
          frame,
          step: frame.step,
          picture,
          moves: moves + Number(move !== stay),
        }));
      }
    } catch (error) {
      if (this.shown !== shown) return;
      this.queue = [];
      this.pause();
      if (!(error instanceof Stopped)) notify(`The step could not be shown: ${messageOf(error)}.`, { tone: 'error' });
    }
    if (this.shown === shown) this.moving = undefined;
  }
}
