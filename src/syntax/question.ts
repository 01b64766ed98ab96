import type { Axiom } from '../logic/axioms.ts';
import { comparisonRange, OWL, RDF, RDFS, SWRLB, XSD } from '../logic/data/index.ts';
import type { Diagnostic, KnowledgeBase } from '../logic/knowledge-base.ts';
import type { Conjunct, Query, QueryAtom, QueryVariable } from '../logic/query.ts';
import { bottom, isAnonymous, type SetTerm } from '../logic/terms.ts';
import { sortsIn } from '../logic/walk.ts';
import type { Elaborator } from './elaborate.ts';
import { type Expression, Mistake } from './expression.ts';
import { expectEnd, readSafe } from './outline.ts';
import { Reader } from './reader.ts';
import { isBuiltInCall } from './reserved.ts';
import { RESTRICTIONS } from './vocabulary.ts';

export interface Question {
  readonly query?: Query;
  readonly axiom?: Axiom;
  /** A class expression was asked about. `axiom` then says that it is empty. */
  readonly concept?: SetTerm;
  /** What to reason on, if the left of ⊨ is not just the knowledge base. Its statements keep their indices. */
  readonly premises?: KnowledgeBase;
  readonly diagnostics: Diagnostic[];
}

/** `either` takes any kind of question. So does `claim`, which prefers to take `C(a)` for an axiom. */
export type Wanted = 'query' | 'axiom' | 'concept' | 'claim' | 'either';

interface PlainQuestion extends Question {
  /** The uses of names that the knowledge base does not have. */
  readonly unknown: readonly Expression[];
}

const PROMPTS: Partial<Record<Wanted, string>> = {
  query: 'Type a query, such as Person(?x)',
  axiom: 'Type an axiom, such as A ⊑ B',
  concept: 'Type a class expression, such as A ⊓ ∃r.B',
};

/** Free variables outside a rule, or literals written as `C(a)`, make a query. Blank text is no question. */
export function readQuestion(reader: Reader, kb: KnowledgeBase, wanted: Wanted): PlainQuestion {
  const { tokens, grammar, sorts, elaborator, diagnostics } = reader;
  let unknown: Expression[] = [];
  const result = reader.attempt((): Omit<Question, 'diagnostics'> => {
    tokens.beginStatement();
    if (tokens.next.type === 'end') {
      const prompt = PROMPTS[wanted];
      if (prompt) throw new Mistake(prompt, tokens.next);
      return {};
    }
    const safe = wanted !== 'query' && wanted !== 'concept' && readSafe(reader);
    const whole = grammar.conjunction(false);
    expectEnd(reader);
    tokens.beginStatement();
    if (tokens.next.type !== 'end')
      throw new Mistake('Ask one thing at a time. To go on in the next line, end this one with ∧', tokens.next);
    unknown = unknownNamesIn(whole, kb);
    const written = tokens.written(whole);
    if (wanted === 'concept' || (!safe && isConcept(whole, kb))) {
      if (wanted === 'query')
        throw new Mistake(
          `To list the members of a concept, write ${whole.op === 'name' ? written : `(${written})`}(?x)`,
          whole,
        );
      if (wanted === 'axiom' || wanted === 'claim')
        throw new Mistake(
          `${written} is a concept, not an axiom. To ask whether it is empty, write ${written} ⊑ ⊥`,
          whole,
        );
      if (['⊑', '≡', 'atom'].includes(whole.op))
        throw new Mistake(`${written} is a statement. A class expression looks like A ⊓ ∃r.B`, whole);
      sorts.use(whole, 'concept');
      sorts.settle();
      const concept = elaborator.set(whole);
      return { concept, axiom: { kind: 'inclusion', sub: concept, sup: bottom() } };
    }
    sorts.statement(whole);
    sorts.settle();
    const conjuncts = conjunctsOf(whole);
    const isApplication = wanted === 'either' && conjuncts.every((each) => isQueryLiteral(each) && isApplied(each));
    const isQuery = wanted === 'query' || (wanted !== 'axiom' && !safe && (isApplication || asksForBindings(whole)));
    if (!isQuery) return { axiom: elaborator.axiom(whole, safe) };
    const blank = unknown.find(({ text: name }) => isAnonymous(name));
    if (blank) throw new Mistake('A query cannot ask for "something". Use a variable such as ?y', blank);
    return { query: queryOf(conjuncts, reader) };
  });
  return { ...result, diagnostics, unknown: result ? unknown : [] };
}

/** A question in plain notation. Its reading is final if there is nothing to remark on, and no name to look up. */
export function plainQuestion(
  text: string,
  kb: KnowledgeBase,
  wanted: Wanted,
): { question: Question; isFinal: boolean } {
  const { unknown, ...question } = readQuestion(new Reader(text, { context: kb }), kb, wanted);
  // The files may mean something else by a prefix, and a tested concept is no premise.
  const isInDoubt = (kb.ownPrefixes && /\w:\w/.test(text)) || kb.sheet?.concept;
  return { question, isFinal: unknown.length + question.diagnostics.length === 0 && !isInDoubt };
}

const SPARQL =
  /^(?:\s|#.*\n)*(?:(?:PREFIX\s+\S*|BASE)\s*<|SELECT\s*(?:DISTINCT\s|REDUCED\s|[?$]|\*\s*(?:WHERE|FROM|\{)|\(.*\sAS\s)|(?:ASK|CONSTRUCT|INSERT|DELETE)\s*(?:\{|(?:WHERE|FROM|DATA)\b)|DESCRIBE\s+[?<:])/i;

export const isSparql = (text: string): boolean => SPARQL.test(text.slice(0, 2000));

const conjunctsOf = (whole: Expression): Expression[] =>
  whole.op === '∧' || whole.op === '⊓' ? whole.args.flatMap(conjunctsOf) : [whole];
const isApplied = ({ op, args, text }: Expression): boolean =>
  op === '¬' ? isApplied(args[0]) : op === 'atom' && text === 'apply';
const hasVariable = ({ op, args }: Expression): boolean => op === 'variable' || args.some(hasVariable);
const isStated = ({ op, args }: Expression): boolean =>
  ['→', '↔', '⊑', '≡', 'forall', 'exists'].includes(op) || args.some(isStated);

/** Whoever writes `A(?x) ∨ B(?x)` wants answers, and would misread the verdict on the axiom that every x is so. */
const asksForBindings = (whole: Expression): boolean => hasVariable(whole) && !isStated(whole);

export const leavesOf = (whole: Expression): Expression[] =>
  '¬∧∨⊓⊔'.includes(whole.op) ? whole.args.flatMap(leavesOf) : [whole];

function isConcept(whole: Expression, kb: KnowledgeBase): boolean {
  const leaves = leavesOf(whole);
  const isEvident = ({ op, text }: Expression): boolean =>
    op === 'name' ? sortsIn(kb.signature, text).includes('concept') : op === 'oneOf' || RESTRICTIONS.has(op);
  return leaves.some(isEvident) && leaves.every((leaf) => isEvident(leaf) || ['name', '⊤', '⊥'].includes(leaf.op));
}

function unknownNamesIn(expression: Expression, kb: KnowledgeBase): Expression[] {
  const { op, text, args } = expression;
  const isStandard = [XSD, RDF, RDFS, OWL, SWRLB].some((namespace) => text.startsWith(namespace));
  if (op === 'name' && !isStandard && sortsIn(kb.signature, text).length === 0) return [expression];
  return args.flatMap((arg) => unknownNamesIn(arg, kb));
}

function isQueryLiteral(expression: Expression): boolean {
  if (expression.op === '¬') return isQueryLiteral(expression.args[0]);
  return ['atom', '=', 'name'].includes(expression.op);
}

/** `?n > 17` asks for a member of a data type, which is a literal like any other. */
function comparisonOf(call: Expression, elaborator: Elaborator): QueryAtom {
  const terms = call.args.slice(1).map((arg) => elaborator.term(arg));
  const element = terms.find(({ kind }) => kind === 'variable');
  const values = terms.map((term) => (term.kind === 'literal' ? term : undefined));
  const set = element && comparisonRange(call.args[0].text, values);
  if (!element || !set)
    throw new Mistake(
      'A query can compare a variable with an integer, a decimal or a date, as in ?n > 17. Other built-ins go in a rule',
      call,
    );
  return { kind: 'member', element, set };
}

function queryOf(conjuncts: readonly Expression[], { sorts, elaborator }: Reader): Query {
  const variables = new Map<string, QueryVariable>();
  const note = (each: Expression): void => {
    if (each.op !== 'variable') return;
    const [kind, isValue] = [sorts.kindOf(each), sorts.domainOf(each) === 'value'];
    const choices = (
      { proposition: ['individual', 'value'], set: ['concept', 'datatype'], role: ['role', 'datarole'] } as const
    )[kind];
    variables.set(each.text, { name: each.text, sort: choices[Number(isValue)] });
  };
  const conjunct = (each: Expression, positive: boolean): Conjunct => {
    if (each.op === '¬') return conjunct(each.args[0], !positive);
    if (!isQueryLiteral(each))
      throw new Mistake(
        'A query is made of literals such as Person(?x) or ¬r(a, ?y), joined by ∧. For a choice, write (A ⊔ B)(?x)',
        each,
      );
    const [predicate, ...rest] = each.args;
    for (const arg of each.text === 'apply' || each.op === '=' ? each.args : [...rest, ...each.args.slice(0, 1)])
      note(arg);
    if (isBuiltInCall(each)) return { positive, atom: comparisonOf(each, elaborator) };
    if (each.op !== 'atom' || predicate.op !== 'variable')
      return { positive, atom: elaborator.formula(each) as QueryAtom };
    const variable = { kind: 'predicateVariable', name: predicate.text } as const;
    const [first, second] = rest.map((arg) => elaborator.term(arg));
    return {
      positive,
      atom: second
        ? { kind: 'related', subject: first, object: second, role: variable }
        : { kind: 'member', element: first, set: variable },
    };
  };
  return { conjuncts: conjuncts.map((each) => conjunct(each, true)), variables: [...variables.values()] };
}
