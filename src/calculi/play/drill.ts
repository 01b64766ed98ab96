import { type Candidate, CLOSE, COMPLETE, isMistake } from '../calculus.ts';
import type { Advice } from './advice.ts';
import { type Offer, offerOf, play, type Refusal } from './moves.ts';
import { word } from './numbering.ts';
import { branchOf, type Leaf, type Tableau } from './tableau.ts';

/** One answer to "what comes next?". The right one has no refusal. */
export interface Choice {
  readonly offer: Offer;
  readonly refusal?: Refusal;
}

const WRONG_CHOICES = 3;

/**
 * The next move among some distractors. Each of those is illegal, not merely other than the advice, so that a right
 * answer is never marked wrong. `turn` varies which they are and where the right one stands.
 */
export function choicesFor(tableau: Tableau, leaf: Leaf, advice: Advice, turn: number): Choice[] {
  const wrong: Choice[] = [];
  const seen = new Set([advice.offer.text]);
  for (const candidate of distractors(tableau, leaf, advice, turn)) {
    if (wrong.length === WRONG_CHOICES) break;
    const { objection } = candidate;
    if (!objection || !isMistake(objection)) continue;
    const offer = offerOf(tableau, leaf, candidate);
    if (seen.has(offer.text) || !play(tableau, offer.move).refusal) continue;
    seen.add(offer.text);
    wrong.push({ offer, refusal: { why: objection.why, text: word(tableau, objection.words) } });
  }
  const place = (Math.imul(turn + 1, 0x9e3779b1) >>> 16) % (wrong.length + 1);
  return wrong.toSpliced(place, 0, { offer: advice.offer });
}

function* distractors(tableau: Tableau, leaf: Leaf, { inference }: Advice, turn: number): Generator<Candidate> {
  const branch = branchOf(tableau, leaf);
  const mistakes = branch.mistakes(inference);
  const claims = [
    ...branch.candidates([]).filter(({ rule }) => rule === COMPLETE),
    ...branch.candidates(leaf.lines.slice(-2)).filter(({ rule }) => rule === CLOSE),
  ];
  yield* mistakes.slice(0, 2);
  yield* turn % 2 === 0 ? claims : claims.reverse();
  yield* mistakes.slice(2);
  for (const line of leaf.lines.slice(-8)) yield* branch.candidates([line]);
}
