import { type HandIn, NEW_HAND_IN, readHandIn } from '../../course/hand-in.ts';
import type { Answer } from '../../course/posed.ts';
import { setPayload, useDocument } from '../stores/document.ts';
import { WORK } from './payloads.ts';

export const handInOf = (work?: string): HandIn | string => (work === undefined ? NEW_HAND_IN : readHandIn(work));

/** It reads the document again, as two changes may come before the next render. */
export function changeHandIn(change: (handIn: HandIn) => Partial<HandIn>): void {
  const handIn = handInOf(useDocument.getState().payloads[WORK]);
  if (typeof handIn !== 'string') setPayload(WORK, JSON.stringify({ ...handIn, ...change(handIn) }));
}

export function changeAnswer(index: number, change: Answer): void {
  changeHandIn(({ answers }) => ({
    answers: Array.from({ length: Math.max(answers.length, index + 1) }, (_, i) =>
      i === index ? { ...answers[i], ...change } : (answers[i] ?? null),
    ),
  }));
}
