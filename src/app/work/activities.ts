/** For `compare/`, until it calls `startActivity`. */
import type { Progress } from '../../logic/task.ts';
import { type ActivityHandle, startActivity } from '../stores/status.ts';

const handles = new Map<number, ActivityHandle>();

export const beginActivity = ({ id, label, stop }: { id: number; label: string; stop: () => void }): void =>
  void handles.set(id, startActivity(label, stop));
export const endActivity = (id: number): void => handles.get(id)?.end();
export const reportProgress = (id: number, progress: Progress): void => handles.get(id)?.report(progress);
