/** Reads an exercise sheet: typeset, scan, lay out, bring into plain notation, and hand the tokens to the plain reader. */
import type { Axiom, Formula } from '../../logic/axioms.ts';
import type { Diagnostic, KnowledgeBase, Sheet, SheetQuestion } from '../../logic/knowledge-base.ts';
import { STANDARD_PREFIXES } from '../../logic/names.ts';
import { concept, individual, type SetTerm } from '../../logic/terms.ts';
import { signatureOf, sortsIn } from '../../logic/walk.ts';
import { adviceOn } from '../advice.ts';
import { leftOutOf, readSequent } from '../any-question.ts';
import { type Span, writing } from '../expression.ts';
import { prefixesOf } from '../reader.ts';
import { type Parsed, readStatements } from '../statements.ts';
import { Exercises, hasExercises } from './exercises.ts';
import { consistencyQuestionsIn } from './instructions.ts';
import { Layout, type Passage } from './layout.ts';
import { type Draft, Notation } from './notation.ts';
import { Paste } from './paste.ts';
import { isA, over, type Row, spanOf, spell } from './rows.ts';
import { setName } from './sets.ts';
import { consistencySequent, type Sequent, sequentFor, sequentOf } from './turnstile.ts';

interface Stated {
  readonly row: Row;
  readonly set?: string;
}

interface Asked {
  readonly sequent: Sequent;
  readonly span: Span;
  readonly isTest: boolean;
  readonly isConsistency?: boolean;
}

interface ParsedSheet extends Parsed {
  /** It has atoms without brackets, such as `Fx`. */
  readonly isJuxtaposed: boolean;
}

export function readSheet(text: string, file?: string, context?: KnowledgeBase): ParsedSheet | undefined {
  const prefixes = prefixesOf(text, context);
  const paste = new Paste(text, (word) => prefixes.has(word) || STANDARD_PREFIXES.has(word), file);
  if (!paste.isOfHumanSize) return undefined;
  const layout = new Layout(paste.text, paste.tokens, paste.warn);
  const { notation, ...drafted } = draft(layout, paste, context);
  const { stated, asked, tested } = sortOut(drafted, notation, layout, paste);
  // Consistency is what a text is checked for anyway, so it is listed only beside other questions, or exercise by exercise.
  if (asked.length > 0 || hasExercises(layout))
    for (const { span, sets } of consistencyQuestionsIn(layout.words, layout.mayBeSet))
      asked.push({ sequent: consistencySequent(span, sets), span, isTest: true, isConsistency: true });
  asked.sort((a, b) => a.span.start - b.span.start);
  warnOfSubscripts(paste, layout);
  const words = new Set(paste.tokens.map((token) => token.text));
  let fresh = 'x';
  for (let n = 0; words.has(fresh); n++) fresh = `x${n}`;
  if (tested) stated.push({ row: [over(tested[0], 'word', fresh), over(tested[0], ':'), ...tested] });
  stated.sort((a, b) => a.row[0].start - b.row[0].start);
  const source = paste.sourceOf(stated.map(({ row }) => row));
  const parsed = readStatements(text, { file, context, source, advise: adviceOn });

  const indices = new Map(parsed.kb.statements.map(({ place }, i) => [`${place.line}:${place.column}`, i]));
  const indexOf = (row: Row): number | undefined => {
    const { line, column } = paste.placeOf(spanOf(row));
    return indices.get(`${line}:${column}`);
  };
  const membersOf = (name: string, seen: Set<string>): number[] =>
    seen.has(name)
      ? []
      : [
          ...stated.flatMap(({ row, set }) => (set === name ? (indexOf(row) ?? []) : [])),
          ...(layout.sets.get(name) ?? []).flatMap((other) => membersOf(other, seen.add(name))),
        ];
  const sets = new Map([...layout.sets.keys()].map((name) => [name, membersOf(name, new Set())]));
  const located = stated.flatMap((each) => {
    const index = indexOf(each.row);
    return index === undefined ? [] : { ...each, index };
  });
  const posed = asked.map(({ span, sequent }) => ({ ...sequent, span, words: sequent.conclusion.rows.flat() }));
  const exercises = new Exercises(layout, located, posed, paste.warn);
  const questions: SheetQuestion[] = [];
  const assertion = tested && conceptAt(parsed.kb, indexOf(tested));
  const title = exercises.title ?? /\\title\{([^{}\\$]+)\}/.exec(text)?.[1];
  const sheet: Sheet = {
    sets,
    questions,
    ...(assertion && { concept: assertion }),
    ...(title && { title }),
    ...(exercises.list.length > 0 && { exercises: exercises.list }),
  };
  const isSheet = sets.size + asked.length + exercises.list.length > 0 || assertion || title;
  let kb: KnowledgeBase = isSheet ? { ...parsed.kb, sheet } : parsed.kb;

  const diagnostics: Diagnostic[] = [...parsed.diagnostics];
  for (const each of asked) {
    const { sequent, span, isTest, isConsistency } = each;
    const index = exercises.indexAt(span);
    const exercise = exercises.list[index];
    const [overall, within] = [sequent, { ...sequent, exercise }].map((scoped) =>
      [...leftOutOf(kb, scoped)].sort().join(),
    );
    questions.push({
      text: (overall === within ? '' : `${exercise.heading}: `) + textOf(each),
      place: paste.placeOf(span),
      ...(exercise && { exercise: index }),
      ...exercises.partAt(span),
      ...(isConsistency && { isConsistency }),
    });
    const question = readSequent(paste, { ...sequent, exercise }, kb, isTest ? 'concept' : 'claim');
    diagnostics.push(...question.diagnostics.filter(({ newName }) => newName === undefined));
    // The names that a sheet asks about are its own, and no misspellings.
    const axioms = [
      ...(question.premises?.statements.slice(kb.statements.length).map(({ axiom }) => axiom) ?? []),
      ...(question.axiom ? [question.axiom] : []),
    ];
    kb = { ...kb, signature: signatureOf(axioms, kb.signature) };
  }
  const remarks = [...diagnostics, ...paste.warnings].sort((a, b) => a.place.line - b.place.line);
  return { kb, diagnostics: remarks, isJuxtaposed: notation.isJuxtaposed };
}

/** A₁ and A_1 are two names, though LaTeX and a PDF give these for one. */
function warnOfSubscripts({ tokens, warn }: Paste, { sets }: Layout): void {
  const spellings = new Map<string, string>();
  for (const token of tokens) {
    if (token.type !== 'word' || !/\p{N}$/u.test(token.text) || sets.has(setName(token))) continue;
    const first = spellings.get(setName(token)) ?? token.text;
    spellings.set(setName(token), first);
    if (first !== token.text) warn(`${token.text} and ${first} are two names`, token, writing(first, token));
  }
}

interface Drafted {
  readonly notes: readonly Passage[];
  readonly drafts: ReadonlyMap<Passage, Draft>;
  readonly sequents: ReadonlyMap<Passage, Sequent>;
}

/** Cuts the passages into statements and questions in plain notation. */
function draft(layout: Layout, paste: Paste, context?: KnowledgeBase): Drafted & { readonly notation: Notation } {
  const { passages, sets } = layout;
  const notes = passages.filter(({ kind }) => kind === 'note');
  const declared = new Set(notes.flatMap(({ row }) => row.slice(1).map(({ text }) => text)));
  const drafts = new Map<Passage, Draft>();
  const sequents = new Map<Passage, Sequent>();
  for (const passage of passages) {
    const { row, kind, isListed } = passage;
    const isProposition = (word: string): boolean =>
      row.filter(({ text }) => text === word).length > 1 && !row.some((token) => isA(token, '⊑', ':', '⊓'));
    if (kind === 'statements') drafts.set(passage, { rows: [row], isListed });
    else if (kind !== 'note')
      sequents.set(
        passage,
        sequentOf(row, (name) => sets.has(name), isProposition, paste.warn),
      );
  }
  const base = context?.prefixes.get('') ?? '';
  const notation = new Notation(
    [...drafts.values(), ...[...sequents.values()].flatMap(({ premises, conclusion }) => [premises, conclusion])],
    (word) => (context ? sortsIn(context.signature, base + word) : []),
    declared,
    paste.warn,
  );
  return { notes, drafts, sequents, notation };
}

/** A lone concept is `tested` by asserting it, and several are questions. */
function sortOut(
  { notes, drafts, sequents }: Drafted,
  notation: Notation,
  layout: Layout,
  paste: Paste,
): { stated: Stated[]; asked: Asked[]; tested?: Row } {
  const stated: Stated[] = notes.map(({ row }) => ({ row }));
  const asked: Asked[] = [];
  for (const [{ set, isListed }, { rows }] of drafts) {
    for (const row of rows) {
      const wasRewritten = row.some(
        (token) => isA(token, '⊓', '⊔') && token.end === token.start + 1 && /[ut]/.test(paste.text[token.start]),
      );
      if (!set && notation.isConcept(row, isListed || wasRewritten))
        asked.push({ sequent: sequentFor(row), span: spanOf(row), isTest: true });
      else stated.push({ row, set });
    }
  }
  for (const [{ row, kind }, sequent] of sequents) {
    const [conclusion = []] = sequent.conclusion.rows;
    const isNamed =
      kind === 'test' &&
      conclusion.length === 1 &&
      (notation.usage.isTerm(conclusion[0].text) || !layout.sets.has(setName(conclusion[0])));
    const isConcept = isNamed || (notation.isConcept(conclusion, true) && (kind === 'test' || !sequent.hasTurnstile));
    if (kind !== 'test' || isConcept)
      asked.push({
        sequent: isConcept ? { ...sequent, hasTurnstile: false } : sequent,
        span: spanOf(row),
        isTest: isConcept,
      });
    else if (conclusion.length < 2) continue;
    else if (drafts.size + sequents.size === 1) stated.push({ row: conclusion });
    else
      paste.warn(
        'To see whether this is satisfiable, give it a line of its own, without the words around it',
        spanOf(row),
      );
  }
  const [only] = asked.length === 1 && !hasExercises(layout) ? asked : [];
  if (only?.isTest && only.sequent.sets.length === 0 && (!only.sequent.isClosed || stated.length === notes.length)) {
    if (stated.length > notes.length)
      paste.warn(
        'This is a concept and no statement, so it is tested: something is assumed to belong to it',
        only.span,
      );
    return { stated, asked: [], tested: only.sequent.conclusion.rows[0] };
  }
  if (!only || stated.length > notes.length) return { stated, asked };
  // The premises of a lone argument are the knowledge base.
  const { premises } = only.sequent;
  const sequent = { ...only.sequent, premises: { ...premises, rows: [] }, isClosed: false };
  return { stated: [...stated, ...premises.rows.map((row) => ({ row }))], asked: [{ ...only, sequent }] };
}

function textOf({ sequent: { sets, premises, isClosed, conclusion }, isTest, isConsistency }: Asked): string {
  if (isConsistency) return `Is ${sets[0] ?? 'the knowledge base'} consistent${sets[1] ? ` w.r.t. ${sets[1]}` : ''}?`;
  const right = conclusion.rows.map(spell).join('');
  if (isTest) return sets.length > 0 || isClosed ? `${right} w.r.t. ${sets[0] ?? '∅'}` : right;
  const written = premises.rows.map(spell).join(', ');
  const left = isClosed ? [written ? `{${written}}` : '∅'] : [...sets, ...(written ? [written] : [])];
  return `${left.join(', ')} ⊨ ${right}`.trimStart();
}

function conceptAt({ statements }: KnowledgeBase, statement: number | undefined): Sheet['concept'] {
  const assertion = statement === undefined ? undefined : statements[statement].axiom;
  if (statement === undefined || assertion?.kind !== 'formula' || assertion.formula.kind !== 'member') return undefined;
  return { set: assertion.formula.set, assertion, statement };
}

function setOf(formula: Formula): SetTerm | undefined {
  if (formula.kind === 'proposition') return concept(formula.name);
  const parts = formula.kind === 'not' ? [formula.operand] : 'operands' in formula ? formula.operands : undefined;
  const operands = parts?.flatMap((part) => setOf(part) ?? []);
  if (!operands || operands.length !== parts?.length) return undefined;
  if (formula.kind !== 'and' && formula.kind !== 'or') return { kind: 'not', operand: operands[0] };
  return operands.length > 0
    ? { kind: formula.kind, operands }
    : { kind: formula.kind === 'and' ? 'top' : 'bottom', domain: 'individual' };
}

/** A lone `A ⊓ ¬B` stays a formula about propositions, which is satisfiable exactly if the concept is. */
export function withBooleanConcept(text: string, parsed: Parsed): Parsed {
  const { kb } = parsed;
  const [{ axiom } = { axiom: undefined }, second] = kb.statements;
  const set =
    !second &&
    !kb.sheet &&
    axiom?.kind === 'formula' &&
    /[⊓⊔]|sqc[au]p/.test(text.replace(/#.*/g, '')) &&
    setOf(axiom.formula);
  if (!set) return parsed;
  const element = individual(kb.signature.proposition.includes('x') ? 'x₀' : 'x');
  const assertion: Axiom = { kind: 'formula', formula: { kind: 'member', element, set } };
  return {
    ...parsed,
    kb: { ...kb, sheet: { concept: { set, assertion, statement: 0 }, questions: [], sets: new Map() } },
  };
}
