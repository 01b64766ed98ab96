import type { Goal } from '../../figure/seek.ts';
import { notify } from '../stores/status.ts';
import type { Session } from '../tree/session.ts';
import type { Shortcut } from '../ui/shortcuts.ts';

export const STOPS = [
  { kind: 'PB', name: 'fork', key: 'b' },
  { kind: 'clash', name: 'clash', key: 'c' },
  { kind: 'open', name: 'open branch', key: 'o' },
] as const;

export async function runTo(session: Session, goal: Goal, name: string): Promise<void> {
  if (!(await session.seek(goal))) notify(`There is no later ${name}.`);
}

/** Clickers send Page Down and Page Up. */
export function steppingKeys(session: Session): Shortcut[] {
  return [
    { keys: ['ArrowRight', 'ArrowDown', 'PageDown'], description: 'Step forward', run: session.forward },
    { keys: ['ArrowLeft', 'ArrowUp', 'PageUp'], description: 'Step back', run: session.back },
    { keys: [' '], description: 'Play or pause', run: session.togglePlay },
    { keys: ['Home'], description: 'First step', run: session.first },
    { keys: ['End'], description: 'Last step', run: session.last },
    ...STOPS.map(({ kind, name, key }) => ({
      keys: [key],
      description: `Run to the next ${name}`,
      run: () => runTo(session, { kind }, name),
    })),
  ];
}
