import { createStore } from 'zustand';
import type { Calculus } from '../../calculi/calculus.ts';
import { type Advice, advise, finishTableau, undecided } from '../../calculi/play/advice.ts';
import { type Move, play, type Refusal } from '../../calculi/play/moves.ts';
import { MOST_MOVES, type Replay, replay, type Work } from '../../calculi/play/record.ts';
import type { Played } from '../../calculi/play/search.ts';
import type { Leaf, Tableau } from '../../calculi/play/tableau.ts';
import { Budget, type Task } from '../../logic/task.ts';
import { startActivity } from '../stores/status.ts';
import { inSlices } from '../work/slices.ts';

/** The saved work, replayed on the trunk. There is no tableau until that is done. */
export interface AttemptState extends Replay {
  readonly work: Work;
  /** Why the saved work cannot be read. It is kept until the student moves. */
  readonly unreadable?: string;
  /** What Redo brings back, the next last. */
  readonly undone: readonly (readonly Played[])[];
  readonly busy: boolean;
}

/** One student's work on one tableau. It knows nothing of documents: `save` is told of every change. */
export class Attempt {
  readonly store;
  private running?: Budget;

  constructor(
    readonly calculus: Calculus,
    begun: Pick<AttemptState, 'work' | 'unreadable'>,
    private readonly save: (work: Work) => void,
  ) {
    this.store = createStore<AttemptState>(() => ({ ...begun, tableaux: [], undone: [], busy: false }));
  }

  get tableau(): Tableau {
    return this.store.getState().tableaux.at(-1) as Tableau;
  }

  /** Rechecks the saved moves. It saves nothing. */
  async open(): Promise<void> {
    const { moves } = this.store.getState().work;
    const replayed = await this.drive(() => replay(this.calculus, moves));
    if (replayed) this.store.setState(replayed);
  }

  /** Drops whatever is still being worked out. */
  close(): void {
    this.running = undefined;
  }

  /** Makes the move, or says why not. */
  play(move: Move): Refusal | undefined {
    if (this.made >= MOST_MOVES) return undecided(`there are ${MOST_MOVES} moves already`);
    const { tableau, refusal } = play(this.tableau, move);
    if (tableau) this.record(this.made, [{ move, tableau }], []);
    else if (refusal.why !== 'undecided') this.tally('refused');
    return refusal;
  }

  advise(leaf: Leaf): Promise<Advice | Refusal | undefined> {
    return this.drive((budget) => advise(this.tableau, leaf, budget), 'Looking for a hint');
  }

  /** Says what was done. Undefined, and nothing is saved, if the attempt was closed meanwhile. */
  async finish(): Promise<string | undefined> {
    const limit = MOST_MOVES - this.made;
    const finish = await this.drive((budget) => finishTableau(this.tableau, budget, limit), 'Finishing the tableau');
    if (finish && finish.played.length > 0) this.record(this.made, finish.played, []);
    return finish?.text;
  }

  tally(what: 'hints' | 'refused'): void {
    const { work, unreadable } = this.store.getState();
    if (!unreadable) this.change({ [what]: work[what] + 1 });
  }

  /** Takes back the moves after the first `kept`. Redo brings them back together. */
  rewind(kept: number): void {
    const { work, tableaux, undone } = this.store.getState();
    const taken = tableaux.slice(kept + 1).map((tableau, i) => ({ move: work.moves[kept + i], tableau }));
    this.record(kept, [], taken.length > 0 ? [...undone, taken] : undone);
  }

  /** Takes back the last move, or the last run of moves that were made for the student. */
  undo = (): void => {
    const { moves } = this.store.getState().work;
    if (this.made < 1) return;
    let kept = this.made - 1;
    while (moves[kept].auto && moves[kept - 1]?.auto) kept--;
    this.rewind(kept);
  };

  redo = (): void => {
    const { undone } = this.store.getState();
    if (undone.length > 0) this.record(this.made, undone[undone.length - 1], undone.slice(0, -1));
  };

  /** The number of moves that hold. */
  private get made(): number {
    return this.store.getState().tableaux.length - 1;
  }

  /** Keeps the first `kept` moves, and adds these. */
  private record(kept: number, played: readonly Played[], undone: AttemptState['undone']): void {
    const { work, tableaux } = this.store.getState();
    this.change(
      { moves: [...work.moves.slice(0, kept), ...played.map(({ move }) => move)] },
      { tableaux: [...tableaux.slice(0, kept + 1), ...played.map(({ tableau }) => tableau)], fault: undefined, undone },
    );
  }

  private change(change: Partial<Work>, rest: Partial<AttemptState> = {}): void {
    const work = { ...this.store.getState().work, ...change };
    this.store.setState({ ...rest, work, unreadable: undefined });
    this.save(work);
  }

  /** With a label, the status bar shows the task and Stop reaches it. */
  private async drive<Result>(start: (budget: Budget) => Task<Result>, label?: string): Promise<Result | undefined> {
    const budget = new Budget();
    this.running = budget;
    this.store.setState({ busy: true });
    const activity = label ? startActivity(label, () => budget.stop()) : undefined;
    try {
      return await inSlices(start(budget), () => this.running === budget);
    } finally {
      activity?.end();
      if (this.running === budget) this.store.setState({ busy: false });
    }
  }
}
