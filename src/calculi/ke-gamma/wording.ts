import { complement, type Literal } from '../../clauses/clause.ts';
import { Notation } from '../../clauses/notation.ts';
import { counted } from '../../logic/counting.ts';
import { listed, shortened } from '../../logic/listing.ts';
import type { ClauseOrRemark } from '../../proof/textbook/ke-gamma.ts';
import { literalKey } from '../../tableau/procedures/ground.ts';
import { CLOSE, COMPLETE, type Explanation, type Inference, type Phrase, say } from '../calculus.ts';
import type { Blocking, Blocks } from './blocking.ts';
import { disjunctsUnder, type Instance } from './pending.ts';
import { type AnyLine, type ClauseLine, literalOf, type State } from './state.ts';

const LONGEST_INSTANCE = 160;

/** Puts the lines and steps of one branch into words. */
export class Wording {
  private known?: Notation;

  constructor(private readonly state: State) {}

  /** Witnesses are x, y, z, … in order of appearance. One that is about to be made gets the name that it will have. */
  get notation(): Notation {
    const { universe, elements, domain } = this.state;
    this.known ??= new Notation(universe.clauseSet, elements, universe.options, (x) => {
      const witnesses = domain.filter((each) => elements[each].kind === 'witness');
      const element = elements[x];
      return universe.letters.at(
        witnesses.includes(x) || element.kind !== 'witness' ? witnesses.indexOf(x) : witnesses.length + element.index,
      );
    });
    return this.known;
  }

  formula(formula: ClauseOrRemark): string {
    if ('literals' in formula) return this.notation.clause(formula);
    return formula.blocked.map((x) => this.notation.element(x)).join(' is blocked by ');
  }

  literals(literals: readonly Literal[]): string {
    return listed(literals.map((literal) => this.notation.literal(literal)));
  }

  unfulfilled(instance: Instance): Phrase {
    return say`Not complete: ${instance.line}${this.tau(instance)} is not fulfilled. The branch has no disjunct of ${this.instance(instance)}.`;
  }

  whyNoClash(premises: readonly AnyLine[]): Phrase {
    const texts = premises.map(({ formula }) => this.formula(formula));
    const clause = premises.findIndex(({ formula }) => 'literals' in formula && !literalOf(formula));
    if (clause >= 0) return say`A branch closes on literals, and ${texts[clause]} is a clause. Use Eγ on it first.`;
    if (texts.length === 1) return say`${texts[0]} is no clash by itself. Choose its complement too.`;
    return say`${listed(texts)} do not clash: a branch closes on a literal and its complement.`;
  }

  remark({ blockers, way }: Blocks): string {
    const pairs = [...blockers].map((pair) => pair.map((x) => this.notation.element(x)));
    const each = pairs.map(
      ([y, x]) =>
        ({
          replaced: `${x} takes the place of ${y}`,
          shared: `${y} shares the successors of ${x}`,
          repeated: `${y} goes on as ${x} does`,
        })[way],
    );
    return `In the model, ${listed(each)}${way === 'repeated' ? ', for ever' : ''}.`;
  }

  /** `instance` is what a PB step helps to fulfil. */
  explain(
    inference: Inference<ClauseOrRemark>,
    { blocking, blocks }: { readonly blocking: Blocking; readonly blocks?: Blocks },
    instance?: Instance,
  ): Explanation {
    const { rule, premises, cases } = inference;
    const [main, ...minor] = premises;
    const [written] = cases[0] ?? [];
    if (written && 'blocked' in written) {
      const [y, x] = written.blocked;
      const [below, above] = written.blocked.map((each) => this.notation.element(each));
      const about = [...blocking.label(y)].flatMap(([predicate, { line }]) => [
        line,
        blocking.label(x).get(predicate)?.line ?? line,
      ]);
      const why = say`${above} is in every set that ${below} is in, so δ is not applied to ${below}. In the model it goes on as ${above} does.`;
      return { display: `L(${below}) ⊆ L(${above})`, why, about };
    }
    switch (rule) {
      case 'Eγ':
        return { why: this.elimination(inference) };
      case 'PB': {
        const either = `Either ${cases.map(([formula]) => this.formula(formula)).join(' or ')}, and each case gets a branch.`;
        if (!instance) return { why: say`${either}` };
        return {
          why: say`More than one disjunct of ${this.instance(instance)}, from ${instance.line}, could still hold. ${either}`,
          about: [instance.line],
        };
      }
      case 'σ':
        return {
          why: say`By ${minor.length > 0 ? minor : main}, different names denote one thing, so ${main} can be said with one for the other.`,
        };
      case 'δ': {
        const made = cases[0]
          .flatMap((formula) => literalOf(formula)?.args ?? [])
          .filter((x) => !this.state.domain.includes(x));
        const names = [...new Set(made)].map((x) => this.notation.element(x));
        const stand =
          names.length > 1
            ? `The new witnesses ${listed(names)} stand for what it asks`
            : names.length > 0
              ? `The new witness ${names[0]} stands for it`
              : 'Its witness is there already';
        return { why: say`${main} says that something exists, without naming it. ${stand}.` };
      }
      case 'values':
        return {
          why: say`Only ${counted('literals' in written ? written.literals.length : 0, 'value')} can meet ${premises}.`,
        };
      case CLOSE:
        return {
          why:
            minor.length > 0
              ? say`${premises} contradict each other, so this branch has no model.`
              : say`${this.formula(main.formula)} cannot hold, so this branch has no model.`,
        };
      default: {
        const isPaper = rule === COMPLETE && this.state.universe.completion === 'fulfilled';
        if (isPaper)
          return {
            why: say`Nothing clashes, and every instance of every clause holds on this branch. Its positive literals spell out a model.`,
          };
        const demands = blocks ? ', and what still lacks a witness is blocked' : '';
        return {
          why: say`Nothing clashes. With just the branch’s positive literals true, every instance of every clause holds${demands}. So the branch spells out a model.`,
        };
      }
    }
  }

  private elimination({ premises: [main, ...minor], terms = [], cases }: Inference<ClauseOrRemark>): Phrase {
    const instance = { line: main as ClauseLine, tau: terms.map((term) => this.state.universe.elementOf(term)) };
    const conclusion = literalKey(literalOf(cases[0][0]) as Literal);
    const denied = disjunctsUnder(instance).filter((disjunct) => literalKey(disjunct) !== conclusion);
    const evident = denied.filter((disjunct) => this.state.evaluate(complement(disjunct)));
    const says =
      instance.tau.length > 0
        ? say`With${this.tau(instance).slice(' with'.length)}, ${main} says ${this.instance(instance)}. `
        : [];
    if (denied.length === 0)
      return says.length > 0 ? [...says, 'That is its only disjunct.'] : say`${main} has only one disjunct.`;
    const ruled =
      minor.length > 0
        ? say`${minor} ${minor.length > 1 ? 'rule' : 'rules'} out ${this.literals(denied.filter((each) => !evident.includes(each)))}`
        : [];
    const plainly =
      evident.length > 0 ? `${minor.length > 0 ? ', and ' : ''}${this.literals(evident)} cannot hold` : '';
    return [...says, ...ruled, `${plainly}, so the one disjunct left must hold.`];
  }

  private tau({ line, tau }: Instance): string {
    return tau.length > 0 ? ` with ${this.notation.tau(line.formula, tau)}` : '';
  }

  private instance(instance: Instance): string {
    return shortened(this.notation.disjunction(disjunctsUnder(instance)), LONGEST_INSTANCE);
  }
}
