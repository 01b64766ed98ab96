import type { Axiom } from '../logic/axioms.ts';
import { shortened } from '../logic/listing.ts';
import { printAxiom } from '../logic/print.ts';
import { Beyond, type Problem } from './calculus.ts';

/** A tableau that is meant to be read is small. Larger input is refused at once. */
export const LARGEST = { trunk: 200, individuals: 60, count: 20 } as const;

/** Thrown while an axiom is read. The message completes "The axiom … because it". */
export class Unreadable extends Error {}

/** A statement, or the question. */
export interface Source {
  readonly axiom: Axiom;
  readonly statement?: number;
}

/** The empty conjunction, which holds the place of a statement that is left out. */
export const isVacuous = (axiom: Axiom): boolean =>
  axiom.kind === 'formula' && axiom.formula.kind === 'and' && axiom.formula.operands.length === 0;

export function sourcesOf({ kb, question }: Problem, calculus: string): Source[] {
  const statements = kb.statements
    .map(({ axiom }, statement) => ({ axiom, statement }))
    .filter(({ axiom }) => !isVacuous(axiom));
  if (statements.length > LARGEST.trunk) throw tooLarge(calculus, `more than ${LARGEST.trunk} axioms`);
  return question ? [...statements, { axiom: question }] : statements;
}

export const tooLarge = (calculus: string, what: string): Beyond =>
  new Beyond(`This input is too large for ${calculus}: it has ${what}.`);

/** Runs `read`, and turns what it cannot read into one sentence that names the axiom. */
export function reading<Result>(
  { kb }: Problem,
  { axiom, statement }: Source,
  calculus: string,
  read: () => Result,
): Result {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    const text = shortened(printAxiom(axiom, kb), 100);
    const which =
      statement === undefined
        ? `The question ${text}`
        : `The axiom ${text} on line ${kb.statements[statement].place.line}`;
    throw new Beyond(`${which} is beyond ${calculus}, because it ${error.message}.`, statement);
  }
}
