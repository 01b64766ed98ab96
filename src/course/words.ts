/** How an exercise is put to a student, on the screen and on paper. */
import { NAMES, readChoice } from '../calculi/choice.ts';
import { signatureOf } from '../logic/walk.ts';
import type { Posed } from './posed.ts';
import { type Words, wordsOf } from './sets.ts';

export function wordsFor({ problem: { kb, question } }: Posed): Words {
  return wordsOf(signatureOf(question ? [question] : [], kb.signature), kb);
}

/** What a closed tableau shows, and what a complete branch does. */
export function findingsOf({ question, text, problem, isConcept }: Posed): Readonly<Record<'closed' | 'open', string>> {
  if (isConcept || (!question && problem.kb.sheet?.concept))
    return { closed: 'It is unsatisfiable', open: 'It is satisfiable' };
  if (question && !text) return { closed: 'It is valid', open: 'It is not valid' };
  if (question) return { closed: 'It follows', open: 'It does not follow' };
  return { closed: 'It is inconsistent', open: 'It is consistent' };
}

export function instructionOf(posed: Posed): string {
  const { kind, question, text, problem } = posed;
  const rules = NAMES[readChoice(posed.calculus).calculus];
  const asked = question
    ? `${question} ${posed.isConcept ? `is satisfiable${text && ' with respect to these statements'}` : text ? 'follows' : 'is valid'}`
    : `this is ${problem.kb.sheet?.concept ? 'satisfiable' : 'consistent'}`;
  return {
    tableau: `Decide whether ${asked}. Calculus: ${rules}.`,
    model: question ? `Give a model in which ${question} is false.` : 'Give a model.',
    nnf: 'Put this concept in negation normal form.',
    clauses: 'Put this in clause form.',
    axiom: `Write one axiom, with these names: ${posed.names}.`,
    'wrong-step': `The tableau is to decide whether ${asked}. Which line does not follow by the rule that it cites?`,
  }[kind];
}
