/**
 * Replays a closed tableau against the clauses, step by step. It shares no code with the search, so a fault there gives
 * "unknown" and never a wrong verdict.
 *
 * Invariant: each line on the branch follows from the clauses and from the first children of the forks that are open.
 */
import { type Clause, complement, disjunctsOf, type Element, type Literal } from '../clauses/clause.ts';
import type { GroundLemma, Line, Step, StreamedDerivation } from '../clauses/derivation.ts';
import { computesFirst, Undecided, valueKey } from '../logic/data/index.ts';
import { Budget, finish, type Task } from '../logic/task.ts';
import { isAbsurd, keyOf, type Vocabulary } from './congruence.ts';
import { checkCountingLemmas } from './counting-lemmas.ts';
import { ensure, faultIn } from './fault.ts';
import { type Code, GroundLemmas } from './ground-lemmas.ts';
import { checkElimination, checkSubstitution, checkTooFewValues, checkValues, checkWitness } from './rules.ts';

const STEPS_PER_SLICE = 5000;

/** What is wrong with a tableau as a proof. Undefined if every step is legal and every branch closes. */
export const checkProof = (derivation: StreamedDerivation): string | undefined =>
  finish(replayProof(derivation, new Budget()));

/** The same, as a task. Throws `Undecided` if the budget runs out first. */
export function* replayProof(derivation: StreamedDerivation, budget: Budget): Task<string | undefined> {
  const replay = new Replay(derivation);
  let current: Step | GroundLemma | 'the trunk' | 'the end of the proof' = 'the trunk';
  let done = 0;
  try {
    checkTrunk(derivation);
    checkElements(derivation);
    checkCountingLemmas(derivation.clauseSet);
    for (current of derivation.steps) {
      replay.take(current);
      if (++done % STEPS_PER_SLICE > 0) continue;
      if (budget.spent) throw new Undecided(budget.reason);
      yield { phase: 'Checking the proof', done };
    }
    current = 'the end of the proof';
    ensure(replay.isFinished, 'a branch is still open');
    return undefined;
  } catch (error) {
    return faultIn(error, typeof current === 'string' ? current : `${current.rule} after line ${replay.lastLine}`);
  }
}

function checkTrunk({ clauseSet, trunk }: StreamedDerivation): void {
  const strangers = new Set(trunk);
  for (const clause of clauseSet.clauses) strangers.delete(clause);
  if (strangers.size === 0) return;
  const spell = (clause: Clause): string =>
    `${clause.variables.map(({ domain }) => domain)} ${clause.counted} ${clause.literals.map(keyOf)}`;
  const known = new Set(clauseSet.clauses.map(spell));
  for (const clause of strangers) ensure(known.has(spell(clause)), 'a clause is not in the clause set');
}

/** The search may add witnesses and values, and a value becomes named when a built-in computes it. */
function checkElements({ clauseSet, elements }: StreamedDerivation): void {
  const computes = clauseSet.predicates.some((each) => each.kind === 'builtIn' && computesFirst(each.name));
  const spell = (element: Element): string =>
    element.kind === 'value' ? `${computes || element.named} ${valueKey(element.literal)}` : JSON.stringify(element);
  ensure(elements.length >= clauseSet.elements.length, 'an element of the clause set is missing');
  for (const [i, element] of elements.entries()) {
    const given = clauseSet.elements[i];
    const isNew = element.kind === 'witness' || (element.kind === 'value' && (computes || !element.named));
    ensure(given ? given === element || spell(given) === spell(element) : isNew, `element ${i} has been changed`);
  }
}

type Formula = Omit<Clause, 'statement'>;

/** The first child of a fork denies `lemma`, literal by literal. Once it has closed, the second may assert it. */
interface Fork {
  readonly rule: 'PB' | 'lemma';
  readonly lemma: readonly Literal[];
  readonly height: number;
}

/** Walks a tableau depth first, and knows at each step which lines are on the branch. */
class Replay {
  private readonly vocabulary: Vocabulary;
  /** By line, from 1. A line is erased when the walk leaves the branches that it is on. */
  private readonly lines: (Formula | 'coded' | undefined)[];
  /** By line, the ground clauses as numbers, once a ground lemma has written or used them. */
  private readonly coded: (readonly Code[] | undefined)[] = [undefined];
  private readonly ground: GroundLemmas;
  /** The checker's code for each of the search's numbers. */
  private readonly codes: (Code | undefined)[] = [];
  /** The lines up to this one have been looked at for literals that ground lemmas may use. */
  private asserted = 0;
  private readonly literalOf: StreamedDerivation['literalOf'];
  private readonly branch: Line[] = [];
  private readonly forks: Fork[] = [];
  private closed = false;
  private previous?: Step | GroundLemma;

  constructor({ clauseSet, elements, trunk, literalOf }: StreamedDerivation) {
    this.vocabulary = { predicates: clauseSet.predicates, elements };
    this.ground = new GroundLemmas(this.vocabulary);
    this.literalOf = literalOf;
    this.lines = [undefined, ...trunk];
  }

  get lastLine(): Line {
    return this.lines.length - 1;
  }

  get isFinished(): boolean {
    return this.closed && this.forks.length === 0;
  }

  take(step: Step | GroundLemma): void {
    if (step.rule === 'ground lemma') this.takeGroundLemma(step);
    else this.takeStep(step);
    this.previous = step;
  }

  /** With no fork open, every line on the branch stays there, so what is known of it can be kept. */
  private takeGroundLemma({ literals, clauses }: GroundLemma): void {
    ensure(!this.closed && this.forks.length === 0, 'a ground lemma is out of place');
    if (this.asserted < this.lastLine) this.assertNewLiterals();
    const lemma = new Array<Code>(literals.length);
    for (let i = 0; i < literals.length; i++) lemma[i] = this.codes[literals[i]] ?? this.encode(literals[i]);
    for (let i = 0; i < clauses.length; i++) if (!this.coded[clauses[i]]) this.codesOn(clauses[i]);
    this.ground.check(lemma, clauses, this.coded);
    this.asserted = this.lines.push('coded') - 1;
    this.coded[this.asserted] = lemma;
    if (lemma.length === 1) this.ground.assert(lemma[0]);
  }

  private assertNewLiterals(): void {
    while (this.asserted < this.lastLine) {
      const formula = this.lines[++this.asserted] as Formula | undefined;
      // V8 keeps an array with a long gap as a hash table.
      this.coded[this.asserted] = undefined;
      if (!formula || formula.variables.length > 0 || formula.literals.length > 1) continue;
      const codes = this.codesOn(this.asserted);
      if (codes.length === 1) this.ground.assert(codes[0]);
    }
  }

  private encode(number: number): Code {
    const literal = this.literalOf?.(number);
    ensure(literal, 'a number stands for no literal');
    this.ensureGround(literal);
    this.codes[number] = this.ground.codeOf(literal);
    return this.codes[number];
  }

  private codesOn(line: Line): readonly Code[] {
    let codes = this.coded[line];
    if (!codes) {
      const { variables, literals } = this.formula(line);
      ensure(variables.length === 0, `line ${line} is not ground`);
      codes = this.ground.codesOf(literals);
      this.coded[line] = codes;
    }
    return codes;
  }

  private takeStep(step: Step): void {
    const turns = step.rule === 'lemma' || (step.rule === 'PB' && step.side === 'right');
    ensure(turns === this.closed, turns ? 'the first child of the fork is still open' : 'the branch has closed');
    const written = 'conclusion' in step ? [step.conclusion] : 'literals' in step ? step.literals : undefined;
    for (const literal of written ?? []) this.ensureGround(literal);
    if (turns) this.turn(step.rule, written ?? []);
    else this.justify(step);
    if (written) this.branch.push(this.lines.push({ variables: [], literals: written }) - 1);
  }

  private justify(step: Step): void {
    const { vocabulary } = this;
    switch (step.rule) {
      case 'Eγ': {
        const [premises, equalities] = [this.literals(step.premises), this.literals(step.equalities)];
        checkElimination(vocabulary, { ...step, clause: this.formula(step.clause), premises, equalities });
        break;
      }
      case 'PB':
        this.forks.push({ rule: 'PB', lemma: [complement(step.conclusion)], height: this.branch.length });
        break;
      case 'suppose':
        this.suppose(step);
        break;
      case 'σ':
        checkSubstitution(vocabulary, this.literal(step.premise), this.literals(step.equalities), step.conclusion);
        break;
      case 'δ':
        checkWitness(vocabulary, this.literal(step.premise), step.conclusion);
        break;
      case 'values':
        checkValues(vocabulary, this.literals(step.premises), step.literals);
        break;
      case 'close':
        this.close(step);
        break;
      default:
        ensure(false, 'the branch does not close');
    }
  }

  private suppose({ lemma, index, conclusion }: Extract<Step, { rule: 'suppose' }>): void {
    const { previous, forks } = this;
    if (index === 0) forks.push({ rule: 'lemma', lemma, height: this.branch.length });
    else ensure(previous?.rule === 'suppose' && previous.index === index - 1, 'a supposition is out of place');
    const denied = forks[forks.length - 1].lemma[index];
    ensure(denied && keyOf(complement(denied)) === keyOf(conclusion), 'it does not deny a disjunct of the lemma');
  }

  private turn(rule: Step['rule'], asserted: readonly Literal[]): void {
    const fork = this.forks.pop();
    ensure(fork?.rule === rule, 'no such fork is waiting');
    ensure(`${asserted.map(keyOf)}` === `${fork.lemma.map(keyOf)}`, 'it is not what the first child denied');
    while (this.branch.length > fork.height) this.lines[this.branch.pop() as Line] = undefined;
    this.closed = false;
  }

  private close({ why, premises }: Extract<Step, { rule: 'close' }>): void {
    if (why === 'complement') {
      const [first, second] = this.literals(premises);
      ensure(second && keyOf(complement(first)) === keyOf(second), 'the lines are not complementary');
    } else if (why === 'evident') {
      const isFalse = disjunctsOf(this.formula(premises[0]) as Clause).every((each) => isAbsurd(this.vocabulary, each));
      ensure(isFalse, 'the line is not evidently false');
    } else checkTooFewValues(this.vocabulary, this.literals(premises));
    this.closed = true;
  }

  private ensureGround({ predicate, args }: Literal): void {
    const { predicates, elements } = this.vocabulary;
    ensure(predicates[predicate] && args.every((arg) => elements[arg]), 'it writes what is not a ground literal');
  }

  private formula(line: Line): Formula {
    const formula = this.lines[line];
    ensure(formula, `line ${line} is not on the branch`);
    if (formula !== 'coded') return formula;
    return { variables: [], literals: this.codesOn(line).map((code) => this.ground.literalOf(code)) };
  }

  private literal(line: Line): Literal {
    const { variables, literals } = this.formula(line);
    const isUnit = literals.length === 1 || new Set(literals.map(keyOf)).size === 1;
    ensure(variables.length === 0 && isUnit, `line ${line} is not a literal`);
    return literals[0];
  }

  private literals(lines: readonly Line[]): Literal[] {
    return lines.map((line) => this.literal(line));
  }
}
