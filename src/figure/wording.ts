import { complement, disjunctsOf, EQUALITY, instantiate, type Literal, QUESTION } from '../clauses/clause.ts';
import { evaluate } from '../clauses/evident.ts';
import type { Notation } from '../clauses/notation.ts';
import { counted } from '../logic/counting.ts';
import { listed, shortened } from '../logic/listing.ts';
import { type Model, repeats } from '../logic/model.ts';
import { printAxiom } from '../logic/print.ts';
import type { AnyStep, LineNumber } from '../tableau/outline.ts';
import type { Caption } from './caption.ts';
import { type BranchLines, literalsOf, premisesOf } from './outline.ts';

type Rule<Name> = Extract<AnyStep, { rule: Name }>;
type Words = Pick<Caption, 'rule' | 'title' | 'why'> & Partial<Caption>;

const MOST_PREMISES = 24;
const LONGEST = { premise: 400, source: 160 } as const;

const lines = (numbers: readonly LineNumber[]): string =>
  `${numbers.length === 1 ? 'line' : 'lines'} ${listed(numbers.map(String))}`;
const sentence = (text: string): string =>
  text.replace(/^(lines?|the|every) /, (word) => word[0].toUpperCase() + word.slice(1));

function whyComplete(model?: Model): string {
  if (model?.elements.some(({ blocker }) => blocker !== undefined))
    return 'Nothing clashes, and each element that still lacks a witness is blocked: an earlier one is in the same sets, and it can go on like that one. Repeating that part without end gives a model.';
  return model && repeats(model)
    ? 'Nothing clashes, and the numbers add up once each witness is taken as often as the model says.'
    : 'Nothing clashes, and every instance of every clause holds on this branch. Its positive literals spell out a model.';
}

/** Puts the steps of one branch into words. */
export class Wording {
  constructor(
    private readonly notation: Notation,
    private readonly branch: BranchLines,
  ) {}

  step(step: AnyStep): Caption {
    const used = premisesOf(step).slice(0, MOST_PREMISES);
    const written = literalsOf(step);
    const about = written.length > 0 ? written : used.flatMap((line) => this.branch.clauseAt(line).literals);
    return {
      premises: used.map((line) => ({ line, text: this.text(line) })),
      conclusions: written.length > 0 ? [this.notation.disjunction(written)] : [],
      ...this.background(this.branch.statementOf(step), about),
      ...this.words(step),
    };
  }

  /** Of step 0, or of one line of it. */
  trunk(size: number, line?: bigint): Caption {
    if (line === undefined) {
      const why =
        size === 0
          ? 'There is no statement, so there is nothing to fulfil.'
          : 'The trunk is the knowledge base, in the order written: each fact as a literal, and each axiom as clauses.';
      return { rule: 'Trunk', title: `of ${counted(size, 'line')}`, premises: [], conclusions: [], why };
    }
    const { statement, literals } = this.branch.clauseAt(line);
    return {
      rule: 'Given',
      title: `on line ${line}`,
      premises: [{ line, text: this.text(line) }],
      conclusions: [],
      why: 'It is on the trunk, and so on every branch.',
      ...this.background(statement, literals),
    };
  }

  private background(statement: number | undefined, literals: readonly Literal[]): Partial<Caption> {
    const { notation } = this;
    const elements = [...new Set(literals.flatMap(({ args }) => args.filter((arg) => arg >= 0)))];
    const remarks = elements
      .filter((element) => notation.origin(element))
      .slice(0, 3)
      .map((element) => `${notation.element(element)} is ${notation.origin(element)}.`);
    if (statement === QUESTION) remarks.push('This clause comes from the question.');
    if (statement === undefined || statement === QUESTION) return { remarks };
    const { source } = notation.clauseSet;
    const { axiom, place } = source.statements[statement];
    return { remarks, statement, place, source: shortened(printAxiom(axiom, source), LONGEST.source) };
  }

  private words(step: AnyStep): Words {
    switch (step.rule) {
      case 'Eγ':
      case 'E':
        return { rule: step.rule, title: this.instance(step), why: this.elimination(step) };
      case 'γ':
        return {
          rule: 'γ',
          title: this.instance(step),
          why: `Line ${step.clause} holds of everything, so it holds of these. The instance is stored on the branch.`,
        };
      case 'PB':
        return this.bivalence(step);
      case 'suppose':
        return {
          rule: 'Suppose',
          title: `${step.index + 1} of ${step.lemma.length}`,
          why: `To prove the lemma ${this.notation.disjunction(step.lemma)}, suppose that each of its disjuncts is false.`,
        };
      case 'lemma':
        return {
          rule: 'Lemma',
          title: '',
          why: 'The branch on the left supposed each of these disjuncts false, and it closed. So one of them holds.',
        };
      case 'σ':
        return {
          rule: 'σ',
          title: `on line ${step.premise}`,
          why: `By ${lines(step.equalities)}, different names denote one thing, so line ${step.premise} can be said with one for the other.`,
        };
      case 'δ':
        return { rule: 'δ', title: `on line ${step.premise}`, why: this.witness(step) };
      case 'values':
        return {
          rule: 'Values',
          title: `left by ${lines(step.premises)}`,
          why: `Only ${counted(step.literals.length, 'value')} can meet ${lines(step.premises)}.`,
        };
      case 'close':
        return { rule: 'Closed', title: `by ${lines(step.premises)}`, conclusions: ['⊥'], why: this.clash(step) };
      case 'complete':
        return {
          rule: 'Open',
          title: 'and complete',
          why: whyComplete('model' in step ? step.model : undefined),
        };
      case 'unexplored':
        return {
          rule: 'Not explored',
          title: '',
          why: 'The search did not need this branch, or did not finish it. It may be open or closed.',
        };
    }
  }

  private instance({ clause, tau = [] }: { readonly clause: LineNumber; readonly tau?: readonly number[] }): string {
    const substitution = this.notation.tau(this.branch.clauseAt(clause), tau);
    return `on line ${clause}${substitution ? `, with ${shortened(substitution, LONGEST.source)}` : ''}`;
  }

  private elimination(step: Rule<'Eγ' | 'E'>): string {
    const clause = this.branch.clauseAt(step.clause);
    const tau = step.rule === 'Eγ' ? step.tau : [];
    const equalities = step.rule === 'Eγ' ? step.equalities : [];
    const conclusion = this.notation.literal(step.conclusion);
    const evident = disjunctsOf(clause)
      .map((disjunct) => instantiate(disjunct, tau))
      .filter((disjunct) => this.isFalse(disjunct) && this.notation.literal(disjunct) !== conclusion);
    const denied = step.premises.map((line) => this.notation.literal(complement(this.literal(line))));
    const reasons = [
      denied.length > 0 && `${lines(step.premises)} ${denied.length === 1 ? 'rules' : 'rule'} out ${listed(denied)}`,
      evident.length > 0 && listed([...new Set(evident.map((disjunct) => this.falsehood(disjunct)))]),
    ].filter(Boolean);
    const given =
      equalities.length > 0
        ? ` (given the ${equalities.length === 1 ? 'equality' : 'equalities'} on ${lines(equalities)})`
        : '';
    if (reasons.length > 0) return sentence(`${reasons.join(', and ')}${given}, so the one disjunct left must hold.`);
    return `This instance of line ${step.clause} has only one disjunct${given}, so that must hold.`;
  }

  private bivalence({ side, conclusion, instance, purpose }: Rule<'PB'>): Words {
    const { notation } = this;
    const [taken, other] = [conclusion, complement(conclusion)].map((literal) => notation.literal(literal));
    if (side === 'right') {
      const why = `The case ${other} has been dealt with. This is the other one, ${taken}.`;
      return { rule: 'PB', title: 'second branch', premises: [], conclusions: [other, taken], taken: 1, why };
    }
    const split = { rule: 'PB', premises: [], conclusions: [taken, other] };
    if (instance) {
      const clause = this.branch.clauseAt(instance.clause);
      const disjuncts = disjunctsOf(clause).map((disjunct) => instantiate(disjunct, instance.tau));
      const text = shortened(notation.disjunction(disjuncts), LONGEST.source);
      const why = `More than one disjunct of ${text} could still hold, so split on one of them: it is true or it is false.`;
      return { ...split, title: this.instance(instance).replace('on', 'for'), why };
    }
    const why = {
      reuse: 'To keep the model finite, first try an element that is already there in place of a new witness.',
      value: 'The value is not known yet, so try one that its data types allow.',
      free: `Either ${taken} or ${other}. Each case gets a branch of its own.`,
    }[purpose ?? 'free'];
    return { ...split, title: 'first branch', why };
  }

  private witness({ premise, conclusion }: Rule<'δ'>): string {
    const names = conclusion.args.map((element) => this.notation.element(element));
    if (conclusion.predicate === EQUALITY) {
      return `Line ${premise} asks for several different witnesses, so ${listed(names)} are not the same.`;
    }
    const witness = this.notation.element(Math.max(...conclusion.args));
    return `Line ${premise} says that something exists, without naming it. The witness ${witness} stands for it.`;
  }

  private clash({ why, premises }: Rule<'close'>): string {
    const literals = premises.flatMap((line) => this.branch.clauseAt(line).literals);
    if (why === 'complement') return sentence(`${lines(premises)} contradict each other, so this branch has no model.`);
    if (why === 'evident') {
      if (literals.length === 0) return `Line ${premises[0]} has no disjunct that could hold.`;
      return `${listed(literals.map((literal) => this.falsehood(literal)))}, so line ${premises[0]} cannot hold.`;
    }
    if (why === 'count')
      return sentence(`${lines(premises)} ask for more different values than their data types have.`);
    const types = literals.filter(({ predicate }) => this.notation.clauseSet.predicates[predicate].kind === 'data');
    if (types.length < literals.length) return `No value meets ${lines(premises)} at once.`;
    const demands = types.map(
      ({ positive, predicate }) => `${positive ? 'in' : 'outside'} ${this.notation.predicate(predicate)}`,
    );
    return `No value lies ${listed(demands)}.`;
  }

  /** Why a literal whose complement is evident is false. */
  private falsehood(literal: Literal): string {
    const { notation } = this;
    const { positive, predicate, args } = literal;
    if (args.some((arg) => arg < 0)) return 'one of its instances is false';
    const [first, second] = args.map((element) => notation.element(element));
    switch (notation.clauseSet.predicates[predicate].kind) {
      case 'equality':
        return positive ? `${first} and ${second} are different values` : `${first} cannot differ from itself`;
      case 'data': {
        const type = notation.predicate(predicate);
        return `${first} is ${positive ? 'not ' : ''}${type.startsWith('xsd:') ? 'an' : 'in'} ${type}`;
      }
      case 'named':
        return `${first} is ${positive ? 'not ' : ''}named`;
      default:
        return `${notation.literal({ ...literal, positive: true })} is ${positive ? 'false' : 'true'}`;
    }
  }

  private isFalse(literal: Literal): boolean {
    return evaluate(literal, this.notation.clauseSet.predicates, this.notation.elements) === false;
  }

  private literal(line: LineNumber): Literal {
    return this.branch.clauseAt(line).literals[0];
  }

  private text(line: LineNumber): string {
    return shortened(this.notation.clause(this.branch.clauseAt(line)), LONGEST.premise);
  }
}
