import type { NotationOptions } from '../../clauses/notation.ts';
import { doubtAbout } from '../../logic/doubt.ts';
import { signatureOf, visitAxiom } from '../../logic/walk.ts';
import { checkFirstOrder } from '../../proof/textbook/first-order.ts';
import type { Calculus, Given, Problem, Rule } from '../calculus.ts';
import { LARGEST, reading, type Source, sourcesOf, tooLarge } from '../input.ts';
import { Letters, namesIn } from '../names.ts';
import { ruleOf } from '../rule.ts';
import type { Settings } from '../settings.ts';
import { FirstOrderBranch, type Variant } from './branch.ts';
import { type Formula, Formulas, termsOf } from './formula.ts';
import { ORDERS } from './order.ts';
import { sentenceOf } from './reading.ts';
import type { FormulaLine } from './state.ts';

const DEPTHS = [1, 2, 3, 4, 6, 9, 14];

/** Smullyan's tableau or classic KE, on the formulae as typed. Throws `Beyond`. */
export function firstOrder(
  problem: Problem,
  variant: Variant,
  { signed = false }: Settings,
  options: NotationOptions,
): Calculus<Formula> {
  const { kb, question } = problem;
  const title = variant.ke ? 'classic KE' : 'Smullyan’s tableau';
  const sources = sourcesOf(problem, title);
  const { individual, proposition } = signatureOf(sources.map(({ axiom }) => axiom));
  if (individual.length > LARGEST.individuals) throw tooLarge(title, `more than ${LARGEST.individuals} individuals`);
  const taken = namesIn(kb, [...individual, ...proposition]);
  const table = new Formulas(signed);
  const trunk = sources.map((source): Given<Formula> => {
    const { axiom, statement } = source;
    const formula = table.of(
      statement !== undefined,
      reading(problem, source, title, () => sentenceOf(axiom, taken)),
    );
    return {
      formula,
      key: formula.key,
      kind: statement === undefined ? 'question' : 'given',
      statement,
      translated: isTranslated(source),
    };
  });
  const terms = trunk.flatMap(({ formula }) => termsOf(formula.sentence));
  const variables = terms.filter((term) => term.startsWith('?')).map((term) => term.slice(1));
  const predicates = [...kb.signature.concept, ...kb.signature.role];
  const setting = {
    naming: kb,
    options,
    signed,
    taken,
    letters: new Letters('abcde', new Set([...taken, ...variables, ...predicates])),
  };
  const branch = (lines: readonly FormulaLine[]): FirstOrderBranch => new FirstOrderBranch(lines, variant, setting);
  const equality = trunk.some(({ key }) => / [=≠] /.test(key));
  const claim = { axioms: sources.flatMap(({ axiom, statement }) => (statement === undefined ? [] : axiom)), question };
  return {
    name: variant.ke ? 'ke-classic' : 'smullyan',
    kb,
    question,
    logic: terms.length === 0 ? 'propositional logic' : `first-order logic${equality ? ' with equality' : ''}`,
    rules: rulesFor(variant, signed, variables.length > 0, equality),
    trunk,
    opening: `The trunk holds the formulae as typed${trunk.some(({ translated }) => translated) ? ', and each DL axiom in its first-order reading' : ''}.`,
    doubt: doubtAbout(kb),
    orders: ORDERS.length,
    depths: variables.length > 0 ? DEPTHS : [0],
    key: ({ key }) => key,
    branch,
    check: (proof) =>
      checkFirstOrder(proof, claim, (formulas) => {
        const lines = formulas
          .map(({ sign, sentence }) => table.of(sign, sentence))
          .map((formula) => ({ formula, key: formula.key }));
        return branch(lines).interpretation().model;
      }),
  };
}

function isTranslated({ axiom }: Source): boolean {
  let isCompound = axiom.kind !== 'formula';
  const note = ({ kind }: { readonly kind: string }): void => {
    isCompound ||= kind !== 'name';
  };
  visitAxiom(axiom, { set: note, role: note });
  return isCompound;
}

function rulesFor({ ke }: Variant, signed: boolean, quantifiers: boolean, equality: boolean): Rule[] {
  const forms = (unsigned: string, withSigns: string): string => `a line of the form ${signed ? withSigns : unsigned}`;
  const alpha = forms('X ∧ Y, ¬(X ∨ Y), ¬(X → Y) or ¬¬X', 'T: X ∧ Y, F: X ∨ Y, F: X → Y, T: ¬X or F: ¬X');
  const beta = forms('X ∨ Y, ¬(X ∧ Y), X → Y, X ↔ Y or ¬(X ↔ Y)', 'T: X ∨ Y, F: X ∧ Y, T: X → Y, or an equivalence');
  return [
    { ...ruleOf('α', 'α', 'α₁, α₂', alpha, 'Some formula can be taken apart without a fork.'), divisible: true },
    ke
      ? ruleOf(
          'β',
          'β; the opposite of β₁',
          'β₂',
          `${beta}, and a line that denies one of its cases`,
          'Some β formula has all but one of its cases denied.',
        )
      : ruleOf('β', 'β', 'β₁ | β₂', beta, 'Some β formula has none of its cases on the branch.'),
    ke &&
      ruleOf(
        'PB',
        '',
        signed ? 'T: X | F: X' : 'X | ¬X',
        'a β formula, of which it splits on a part',
        'β has nothing to give here, so it is time for PB.',
        'X is part of a β formula',
      ),
    quantifiers &&
      ruleOf(
        'γ',
        'γ',
        'γ(a)',
        forms('∀x φ or ¬∃x φ', 'T: ∀x φ or F: ∃x φ'),
        'A universal formula has an instance that would help.',
        'for any constant a',
      ),
    quantifiers &&
      ruleOf(
        'δ',
        'δ',
        'δ(a)',
        forms('∃x φ or ¬∀x φ', 'T: ∃x φ or F: ∀x φ'),
        'An existential formula has no witness yet.',
        'a is new to the branch',
      ),
    equality &&
      ruleOf(
        '=',
        'a = b; φ(a)',
        'φ(b)',
        'an equality, and a literal with one of its sides',
        'An equality on this branch matters.',
      ),
  ].filter((each) => each !== false);
}
