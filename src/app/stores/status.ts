import { create } from 'zustand';
import type { Progress } from '../../logic/task.ts';

export interface Notice {
  readonly id: number;
  readonly message: string;
  readonly tone: 'info' | 'warning' | 'error';
  readonly action?: { readonly label: string; readonly run: () => void };
}

/** Long work, which the status bar shows and Stop reaches. */
export interface Activity {
  readonly label: string;
  readonly progress?: Progress;
  readonly stop: () => void;
}

/** What the page tells the user about its own work. */
export interface Status {
  readonly notices: readonly Notice[];
  readonly activities: readonly Activity[];
  /** The open document's key in the browser's database, once it has one. */
  readonly savedAs?: string;
  readonly isSavingFailing: boolean;
}

const MOST_NOTICES = 3;

export const useStatus = create<Status>(() => ({ notices: [], activities: [], isSavingFailing: false }));

/** Shows a message in a corner of the page. One of tone `info` goes away by itself; the others wait to be read. */
export function notify(
  message: string,
  { tone = 'info', action }: Partial<Pick<Notice, 'tone' | 'action'>> = {},
): void {
  useStatus.setState(({ notices }) => {
    const notice: Notice = { id: (notices.at(-1)?.id ?? 0) + 1, message, tone, action };
    return { notices: [...notices.filter((each) => each.message !== message), notice].slice(-MOST_NOTICES) };
  });
}

export function dismiss(id: number): void {
  useStatus.setState(({ notices }) => ({ notices: notices.filter((each) => each.id !== id) }));
}

export interface ActivityHandle {
  readonly report: (progress: Progress) => void;
  readonly end: () => void;
}

export function startActivity(label: string, stop: () => void): ActivityHandle {
  let shown: Activity = { label, stop };
  const replace = (...next: Activity[]): void => {
    const old = shown;
    shown = next[0] ?? old;
    useStatus.setState(({ activities }) => ({
      activities: activities.flatMap((each) => (each === old ? next : each)),
    }));
  };
  useStatus.setState(({ activities }) => ({ activities: [...activities, shown] }));
  return { report: (progress) => replace({ label, stop, progress }), end: () => replace() };
}

export function stopEverything(): void {
  for (const activity of useStatus.getState().activities) activity.stop();
}
