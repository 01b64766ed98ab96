/**
 * Reading text, in whatever notation. The plain reader goes first, so plain text keeps its meaning and its speed. Only
 * what it cannot read, or would plainly misread, is read again as a sheet.
 */
import type { KnowledgeBase } from '../logic/knowledge-base.ts';
import { adviceOn } from './advice.ts';
import { readAnyQuestion } from './any-question.ts';
import { isSparql, plainQuestion, type Question, type Wanted } from './question.ts';
import { readSheet, withBooleanConcept } from './sheet/read.ts';
import type * as Sparql from './sparql.ts';
import { isMisread, mayBeSheet, type Parsed, readStatements } from './statements.ts';

export type { Question } from './question.ts';

/** A statement with a mistake is reported and left out. `context` lends its prefixes and sorts. */
export function parseKnowledgeBase(text: string, file?: string, context?: KnowledgeBase): Parsed {
  const plain = readStatements(text, { file, context, advise: adviceOn });
  if (!mayBeSheet(text, plain)) return plain;
  const sheet = readSheet(text, file, context);
  const { kb, diagnostics } = sheet && (sheet.isJuxtaposed || isMisread(text, plain)) ? sheet : plain;
  return withBooleanConcept(text, { kb, diagnostics });
}

/** The SPARQL parser is large, so it is loaded for the first query that needs it. */
let sparql: typeof Sparql | undefined;

export const isPreparedFor = (question: string): boolean => sparql !== undefined || !isSparql(question);

export async function prepareFor(question: string): Promise<void> {
  if (!isPreparedFor(question)) sparql = await import('./sparql.ts');
}

function parse(text: string, kb: KnowledgeBase, wanted: Wanted): Question {
  if (isSparql(text)) {
    if (sparql && (wanted === 'query' || wanted === 'either')) return sparql.parseSparql(text, kb);
    const place = { line: 1, column: 1, endLine: 1, endColumn: 1 };
    return { diagnostics: [{ severity: 'error', message: 'This is SPARQL, which only a query can be', place }] };
  }
  const plain = plainQuestion(text, kb, wanted);
  return plain.isFinal ? plain.question : readAnyQuestion(text, kb, wanted);
}

export const parseQuery = (text: string, kb: KnowledgeBase): Question => parse(text, kb, 'query');
export const parseAxiom = (text: string, kb: KnowledgeBase): Question => parse(text, kb, 'axiom');
export const parseConcept = (text: string, kb: KnowledgeBase): Question => parse(text, kb, 'concept');

/** A query, an axiom or a class expression. Blank text is none of them. */
export const parseQuestion = (text: string, kb: KnowledgeBase): Question => parse(text, kb, 'either');
