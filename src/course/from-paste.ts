/** A pasted exercise sheet as homework: one exercise for each of its questions, with the statements that it is about. */
import { isVacuous } from '../calculi/input.ts';
import type { KnowledgeBase, SheetQuestion } from '../logic/knowledge-base.ts';
import { printAxiom, printSet } from '../logic/print.ts';
import { parseKnowledgeBase, parseQuestion } from '../syntax/parse.ts';
import { blockOf } from './exercise.ts';

export interface Homework {
  readonly title?: string;
  /** In Markdown. */
  readonly exercises: string;
  /** The questions that no tableau answers, such as queries. */
  readonly leftOut: readonly string[];
}

const USUAL_POINTS = 5;

/** The parts that have no points of their own share what is left of their exercise's. */
function pointsOf({ points, exercise }: SheetQuestion, { sheet }: KnowledgeBase): number {
  const whole = sheet?.exercises?.[exercise ?? -1]?.points;
  if (points !== undefined || whole === undefined) return points ?? USUAL_POINTS;
  const parts = sheet?.questions.filter((each) => each.exercise === exercise) ?? [];
  const rest = parts.reduce((left, each) => left - (each.points ?? 0), whole);
  return Math.max(0, Math.round((100 * rest) / parts.filter((each) => each.points === undefined).length) / 100);
}

/** Undefined if the text asks no question of its own, or has a mistake. `calculus` is in the words of `spellChoice`. */
export function homeworkOf(text: string, calculus: string): Homework | undefined {
  const { kb, diagnostics } = parseKnowledgeBase(text);
  const { title, exercises = [], questions = [] } = kb.sheet ?? {};
  if (questions.length === 0 || kb.skipped.length > 0 || diagnostics.some(({ severity }) => severity === 'error'))
    return undefined;
  const prefixes = [...kb.prefixes].map(([prefix, iri]) => `prefix ${prefix}: <${iri}>`);
  const leftOut: string[] = [];
  const blocks = questions.flatMap((asked, i) => {
    const { axiom, concept, premises = kb } = parseQuestion(asked.text, kb);
    if (!axiom) {
      leftOut.push(asked.text);
      return [];
    }
    const statements = premises.statements.filter((each) => !isVacuous(each.axiom));
    const heading = exercises[asked.exercise ?? -1]?.heading ?? (asked.part ? 'Exercise' : `Exercise ${i + 1}`);
    return blockOf('tableau', heading + (asked.part ? ` (${asked.part})` : ''), '', [
      `points: ${pointsOf(asked, kb)}`,
      `calculus: ${calculus}`,
      ...(asked.isConsistency ? [] : [`question: ${concept ? printSet(concept, kb) : printAxiom(axiom, kb)}`]),
      ...(statements.length + prefixes.length > 0 ? ['---', ...prefixes] : []),
      ...statements.map((each) => printAxiom(each.axiom, kb)),
    ]);
  });
  return { title, exercises: blocks.join(''), leftOut };
}
