import type { NotationOptions } from '../../clauses/notation.ts';
import type { Naming } from '../../logic/knowledge-base.ts';
import { listed } from '../../logic/listing.ts';
import { displayName } from '../../logic/names.ts';
import type { Sentence, Term } from '../../proof/textbook/sentence.ts';
import { CLOSE, COMPLETE, type Inference, type Phrase, say } from '../calculus.ts';
import type { Letters } from '../names.ts';
import { type Formula, showSentence } from './formula.ts';
import type { FormulaLine, State } from './state.ts';

/** What is the same for every branch. */
export interface Setting {
  readonly naming: Naming;
  readonly options: NotationOptions;
  readonly signed: boolean;
  /** The names of individuals, which a variable must not be mistaken for. */
  readonly taken: ReadonlySet<string>;
  readonly letters: Letters;
}

const WHEN: Readonly<Record<string, string>> = {
  'true and': 'A conjunction is true only if all its parts are.',
  'false or': 'A disjunction is false only if all its parts are.',
  'false implies': 'An implication is false only if its antecedent is true and its consequent false.',
  'true not': 'A negation is true only if what it negates is false.',
  'false not': 'A negation is false only if what it negates is true.',
  'false and': 'A conjunction is false only if one of its parts is.',
  'true or': 'A disjunction is true only if one of its parts is.',
  'true implies': 'An implication is true only if its antecedent is false or its consequent true.',
  'true iff': 'An equivalence is true only if both sides are true or both are false.',
  'false iff': 'An equivalence is false only if one side is true and the other false.',
};

/** Puts the lines and steps of one branch into words. */
export class Wording {
  constructor(
    private readonly setting: Setting,
    private readonly state: State,
  ) {}

  /** A constant that is about to be brought in gets the name that it will have. */
  term(term: Term): string {
    const { naming, options, taken, letters } = this.setting;
    const name = term.slice(1);
    if (term.startsWith(':')) return displayName(name, naming, options);
    if (term.startsWith('?')) return taken.has(name) ? term : name;
    const isOurs = (each: Term): boolean => /^\*\d+$/.test(each);
    return isOurs(term) ? letters.at([...this.state.constants.keys(), term].filter(isOurs).indexOf(term)) : name;
  }

  formula({ sign, sentence }: Formula): string {
    if (this.setting.signed) return `${sign ? 'T' : 'F'}: ${this.sentence(sentence)}`;
    return this.sentence(sign ? sentence : { kind: 'not', parts: [sentence] });
  }

  explain({ rule, premises, terms = [], cases }: Inference<Formula>): Phrase {
    if (rule === COMPLETE) {
      return say`Nothing clashes, and every formula is fulfilled. So the branch spells out a model, in which just its atoms are true.`;
    }
    const [main, ...minor] = premises;
    const { sign, sentence } = main.formula;
    const when = WHEN[`${sign} ${sentence.kind}`];
    const constant = terms.map((term) => this.term(term)).join();
    switch (rule) {
      case CLOSE:
        return minor.length > 0
          ? say`${premises} contradict each other, so this branch has no model.`
          : say`${this.formula(main.formula)} cannot hold, so this branch has no model.`;
      case 'α':
        return say`${when}`;
      case 'β':
        return minor.length > 0
          ? say`${when} ${minor} ${minor.length > 1 ? 'leave' : 'leaves'} one case.`
          : say`${when}${cases.length > 1 ? ' Each case gets a branch.' : ''}`;
      case 'PB':
        return say`No case of ${main} is settled yet. Either ${cases.map(([each]) => this.formula(each)).join(' or ')}: each gets a branch, and they have no model in common.`;
      case 'γ': {
        const isFirst = !this.state.constants.has(terms[0]);
        return say`${main} speaks of everything, and so of ${constant}.${isFirst ? ` Something exists, so let ${constant} be anything.` : ''}`;
      }
      case '=':
        return say`By ${main}, two constants name one thing, so ${minor} can be said with one for the other.`;
      default:
        return say`${main} says that there is ${sign ? 'an example' : 'a counterexample'}, without naming it. The new constant ${constant} stands for it.`;
    }
  }

  whyNoClash(chosen: readonly FormulaLine[]): Phrase {
    const texts = chosen.map(({ formula }) => this.formula(formula));
    if (texts.length === 1) return say`${texts[0]} is no clash by itself. Choose the line that it contradicts too.`;
    const clash = this.setting.signed ? 'one formula with both signs' : 'a formula and its negation';
    return say`${listed(texts)} do not clash: a branch closes on ${clash}.`;
  }

  private sentence(sentence: Sentence): string {
    const { naming, options } = this.setting;
    return showSentence(
      sentence,
      (name) => displayName(name, naming, options),
      (term) => this.term(term),
    );
  }
}
