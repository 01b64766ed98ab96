import type { Derivation } from '../clauses/derivation.ts';
import type { NotationOptions } from '../clauses/notation.ts';
import { type Outline, outlineOfDerivation } from '../tableau/outline.ts';
import type { Commentary } from './commentary.ts';
import { assemble } from './picture.ts';
import { checkSize, type Format, MOST_LINES, render, stepsOf, tooManyLines } from './render.ts';
import { Walkthrough } from './walkthrough.ts';

export type { NotationOptions } from '../clauses/notation.ts';
export { TooLarge } from './picture.ts';
export type { Format } from './render.ts';

/** A whole tableau, as the contents of a file. Throws `TooLarge` if the format cannot hold it. */
export function drawTableau(
  tableau: Outline | Derivation | Commentary,
  format: Format,
  options: NotationOptions = {},
): string {
  const whole = 'root' in tableau ? tableau : outlineOfDerivation(tableau);
  const { steps } = whole.root.totals;
  const lines = steps + BigInt('trunk' in whole ? whole.trunk.length : 0);
  if (lines > MOST_LINES[format]) throw tooManyLines(lines, format);
  const walkthrough = new Walkthrough(whole, options);
  const picture = assemble(walkthrough.boxesUpTo(steps));
  checkSize(picture, format);
  return render(picture, format, {}, format === 'beamer' ? walkthrough.slides(stepsOf(picture)) : []);
}
