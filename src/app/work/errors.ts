import { notify } from '../stores/status.ts';

/** A job that was asked to stop had no time to hand anything back. */
export class Stopped extends Error {
  constructor() {
    super('the search was stopped');
  }
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

export function reportFailure(action: string, error: unknown): void {
  if (error instanceof Stopped) notify(`${action} was stopped. Your text is unchanged.`);
  else notify(`${action} failed: ${messageOf(error).replace(/\.$/, '')}.`, { tone: 'error' });
}
