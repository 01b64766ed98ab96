/** Questions in any notation, about names in any spelling. `question.ts` reads the plain ones. */
import type { Axiom } from '../logic/axioms.ts';
import type { Diagnostic, KnowledgeBase, Statement } from '../logic/knowledge-base.ts';
import { signatureOf } from '../logic/walk.ts';
import { adviceOn } from './advice.ts';
import { type Expression, type Rewrite, writing } from './expression.ts';
import type { Token } from './lexer.ts';
import { looksLikeVariable, unglued } from './lints.ts';
import { type Question, readQuestion, type Wanted } from './question.ts';
import { Reader } from './reader.ts';
import { Resolver } from './resolve.ts';
import { consistencyQuestionsIn, questionIn } from './sheet/instructions.ts';
import { lettersOf } from './sheet/juxtaposed.ts';
import { continued, linesOf, unlabelled } from './sheet/lines.ts';
import { Notation } from './sheet/notation.ts';
import { Paste } from './sheet/paste.ts';
import { hasLogic, moodOf } from './sheet/prose.ts';
import { after, endsOperand, expressionOf, isA, isWord, over, type Row, spanOf, touch } from './sheet/rows.ts';
import { isUsualSetName, setName } from './sheet/sets.ts';
import { consistencySequent, type Sequent, sequentOf } from './sheet/turnstile.ts';
import { hasError, LONGEST_SHEET } from './statements.ts';

const LONGEST_LABEL = 12;
const MOST_REMARKS = 20;
const TRUE: Axiom = { kind: 'formula', formula: { kind: 'and', operands: [] } };

export function readAnyQuestion(written: string, kb: KnowledgeBase, wanted: Wanted): Question {
  const exercise = kb.sheet?.exercises?.find(({ heading }) => written.startsWith(`${heading}:`));
  // Blanks take the heading's place, so that columns stay as they were.
  const text = exercise ? written.slice(exercise.heading.length + 1).padStart(written.length) : written;
  const resolver = new Resolver(kb);
  const paste = text.length > LONGEST_SHEET ? undefined : new Paste(text, resolver.isPrefix);
  if (!paste?.isOfHumanSize) {
    const reader = new Reader(text, { context: kb, resolve: resolver.resolve });
    const { unknown, ...question } = readQuestion(reader, kb, wanted);
    return { ...question, diagnostics: [...question.diagnostics, ...remarksOn(unknown, reader, kb, resolver)] };
  }
  const lines = linesOf(paste.tokens);
  const rows: Row[] = [];
  for (let i = 0; i < lines.length; ) {
    const [row, next] = continued(lines[i], lines, i, () => false);
    rows.push(row);
    i = next;
  }
  // A query may go on after a comma. Otherwise a second line is left for the grammar to refuse, or is a premise.
  const whole = rows.flatMap((row, i) =>
    i === 0 || isA(rows[i - 1].at(-1), ',') || isA(row[0], '⊨') ? row : [after(spanOf(rows[i - 1]), ';'), ...row],
  );
  const isOneName = whole.length > 1 && resolver.candidates(text.trim()).length > 0;
  const named = isOneName
    ? [over(spanOf(whole), 'quoted', text.trim())]
    : withWholeNames(unlabelled(whole), paste.text, resolver);
  const isWorded = moodOf(named) === 'asks' && !expressionOf(named);
  const isSet = (name: Token): boolean => kb.sheet?.sets.has(setName(name)) === true || isUsualSetName(name);
  const [consistency] = isWorded && !hasLogic(named) && wanted !== 'query' ? consistencyQuestionsIn(named, isSet) : [];
  if (consistency)
    return readSequent(paste, { ...consistencySequent(consistency.span, consistency.sets), exercise }, kb, 'concept');
  const found = isWorded ? questionIn(named, isSet) : undefined;
  // "Is φ satisfiable?" must not be answered as "Does φ hold?", nor the other way round.
  const asked = wanted === 'either' || found?.isTest === (wanted === 'concept') ? found : undefined;
  const row = !asked
    ? named
    : asked.respect
      ? [...asked.formula, after(spanOf(asked.formula), 'word', 'wrt'), asked.respect]
      : asked.formula;
  const isProposition = (word: string): boolean =>
    resolver.sortsOf(word).includes('proposition') ||
    (row.filter((token) => token.text === word).length > 1 && resolver.sortsOf(word).length === 0);
  const sequent = sequentOf(row, (name) => kb.sheet?.sets.has(name) === true, isProposition, paste.warn);
  new Notation([sequent.premises, sequent.conclusion], resolver.sortsOf, new Set(), paste.warn);
  const kind =
    wanted !== 'either' ? wanted : asked?.isTest ? 'concept' : asked || sequent.hasTurnstile ? 'claim' : wanted;
  const question = readSequent(paste, { ...sequent, exercise }, kb, kind);
  return { ...question, diagnostics: [...question.diagnostics, ...paste.warnings] };
}

/** Makes one token of `:Pizza`, of `GO:0008150`, and of a label that has no quotes or the wrong ones. */
function withWholeNames(row: Row, text: string, resolver: Resolver): Row {
  const result: Token[] = [];
  const isReadable = expressionOf(row) !== undefined;
  const isTurtle = isA(row[0], ':');
  const isKnown = (written: string): boolean => resolver.candidates(written).length > 0;
  for (let i = 0; i < row.length; i++) {
    const [last, token, next] = [result.at(-1), row[i], row[i + 1]];
    const isInfix =
      endsOperand(last) &&
      !isWord(last, /^(?:Types?|Domain|Range|InverseOf|SameAs|DifferentFrom|o)$/) &&
      !isA(last, 'number');
    let length = 0;
    for (let n = isReadable ? 0 : LONGEST_LABEL; n > 1 && length === 0 && isA(token, 'word', 'number'); n--)
      if (i + n <= row.length && isKnown(text.slice(token.start, row[i + n - 1].end))) length = n;
    if (length > 0) {
      const span = spanOf(row.slice(i, i + length));
      result.push(over(span, 'quoted', text.slice(span.start, span.end)));
      i += length - 1;
    } else if (
      token.type === ':' &&
      touch(token, next) &&
      isA(next, 'word') &&
      (!isInfix || (isTurtle && !touch(last, token))) &&
      !isA(last, '-')
    ) {
      result.push({ ...over(spanOf([token, next]), 'prefixed', next.text), extra: '' });
      i++;
    } else if (
      isWord(token, /^[A-Z]/) &&
      isA(next, ':') &&
      isA(row[i + 2], 'number') &&
      touch(token, next) &&
      touch(next, row[i + 2]) &&
      !isKnown(token.text)
    ) {
      result.push({ ...over(spanOf(row.slice(i, i + 3)), 'prefixed', row[i + 2].text), extra: token.text });
      i += 2;
    } else {
      const mayBeValue =
        isWord(last, /^(?:value|pattern|langRange)$/) ||
        isA(last, ',', '{', '(', '=', '≠') ||
        isInfix ||
        isA(next, '^^', ':', '∈') ||
        token.extra;
      result.push(
        token.type === 'string' && !mayBeValue && isKnown(token.text) ? over(token, 'quoted', token.text) : token,
      );
    }
  }
  return result;
}

/** Reads the premises and the conclusion of a question, whose tokens are in plain notation by now. */
export function readSequent(paste: Paste, sequent: Sequent, kb: KnowledgeBase, wanted: Wanted): Question {
  const resolver = new Resolver(kb);
  const diagnostics: Diagnostic[] = [];
  const added: Statement[] = [];
  let context = kb;
  const read = (rows: readonly Row[], as: Wanted): Question => {
    const source = paste.sourceOf(rows);
    const reader = new Reader(paste.source, {
      file: paste.file,
      context,
      source,
      advise: adviceOn,
      resolve: resolver.resolve,
    });
    const { unknown, ...question } = readQuestion(reader, context, as);
    diagnostics.push(...question.diagnostics, ...remarksOn(unknown, reader, kb, resolver));
    return question;
  };
  for (const row of sequent.premises.rows) {
    const { axiom } = read([row], 'axiom');
    if (!axiom) continue;
    added.push({ axiom, place: paste.placeOf(spanOf(row)) });
    context = { ...context, signature: signatureOf([axiom], context.signature) };
  }
  const question = read(
    sequent.conclusion.rows,
    sequent.hasTurnstile && sequent.conclusion.rows.length === 0 ? 'axiom' : wanted,
  );
  if (hasError({ diagnostics })) return { diagnostics };
  const leftOut = leftOutOf(kb, sequent);
  if (added.length + leftOut.size === 0) return { ...question, diagnostics };
  const kept = kb.statements.map((statement, i) => (leftOut.has(i) ? { ...statement, axiom: TRUE } : statement));
  while (added.length === 0 && leftOut.has(kept.length - 1)) kept.pop();
  return { ...question, premises: { ...context, statements: [...kept, ...added] }, diagnostics };
}

/** `T ⊨ …` leaves out the other sets that the text names. A set that it does not name stands for all of it. */
export function leftOutOf({ sheet, statements }: KnowledgeBase, { sets, isClosed, exercise }: Sequent): Set<number> {
  if (isClosed) return new Set(statements.keys());
  // The concept that a text tests is assumed in no question.
  const leftOut = new Set(sheet?.concept && statements.length > 1 ? [sheet.concept.statement] : []);
  const inForce = new Set(exercise?.statements);
  if (exercise) for (const i of statements.keys()) if (!inForce.has(i)) leftOut.add(i);
  if (sets.length === 0 || !sheet || !sets.every((name) => sheet.sets.has(name))) return leftOut;
  for (const members of sheet.sets.values()) for (const i of members) leftOut.add(i);
  for (const name of sets) for (const i of (exercise ?? sheet).sets.get(name) ?? []) leftOut.delete(i);
  return leftOut;
}

/** A misspelt name is a new one, of which nothing follows. Where there are no names, none is misspelt. */
export function remarksOn(
  unknown: readonly Expression[],
  reader: Reader,
  kb: KnowledgeBase,
  resolver: Resolver,
): Diagnostic[] {
  if (Object.values(kb.signature).every((names) => names.length === 0)) return [];
  const uses = new Map<string, Expression[]>();
  for (const use of unknown) if (!uses.get(use.text)?.push(use)) uses.set(use.text, [use]);
  return [...uses].slice(0, MOST_REMARKS).map(([name, [first, ...others]]) => {
    const written = reader.tokens.written(first).replace(/^\((.*)\)$/, '$1');
    const isIndividual = reader.sorts.isIndividual(name);
    const atom = kb.signature.proposition.find((each) => lettersOf(each)?.[0] === name && each.length < 4);
    if (atom && reader.sorts.kindOf(first) !== 'proposition') {
      const message = `The knowledge base has no quantifier, so it reads ${atom} as a proposition. Write ${name}(${lettersOf(atom)?.slice(1).join(', ')}) there`;
      return reader.diagnostic('error', message, first);
    }
    const isVariable = isIndividual && looksLikeVariable(written);
    const glued = unglued(written, (part) => resolver.candidates(part).length > 0);
    const typed = written.replace(/^'(.*)'$|^<.*[/#](.*)>$|^\w*:(?=\D)/, '$1$2');
    const near = isVariable
      ? []
      : glued
        ? [glued]
        : resolver.suggestionsFor(typed, (sorts) => sorts.includes('individual') === isIndividual || sorts.length > 1);
    const advice = isVariable
      ? `. For a variable, write ?${written}`
      : near.length > 0
        ? `. Did you mean ${near.join(' or ')}?`
        : '';
    const rewrites = (isVariable ? [`?${written}`] : near).map(
      (text): Rewrite => ({
        title: `Write ${text}`,
        edits: [first, ...others].flatMap((use) => writing(text, use)[0].edits),
      }),
    );
    return {
      ...reader.diagnostic('warning', `${written} does not occur in the knowledge base${advice}`, first, rewrites),
      newName: name,
    };
  });
}
