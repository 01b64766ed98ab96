import {
  type ClauseSet,
  type Element,
  isVariable,
  type Literal,
  type Meaning,
  type Predicate,
} from '../../clauses/clause.ts';
import type { Naming } from '../../logic/knowledge-base.ts';
import { printFormula, printRole, printSet } from '../../logic/print.ts';

/** A literal as it is stored: its sign, its predicate, its arguments. `["-", "concept Dean", "<ann>"]`. */
export type SpeltLiteral = readonly string[];

/** The key of a line. `x = y` and `y = x` have the same. */
export const keyOfSpelt = (literals: readonly SpeltLiteral[]): string =>
  JSON.stringify(
    literals.map(([sign, predicate, ...args]) => [sign, predicate, ...(predicate === '=' ? args.sort() : args)]),
  );

/** No prefixes, so that declaring one does not change how anything is spelt. */
const FULL_NAMES: Naming = { prefixes: new Map(), labels: new Map() };

/**
 * The words in which stored moves name predicates and elements. They depend on what a thing is, never on the number
 * that θ gave it or on how the page shows it, so a stored move outlives an edit of the text and a new release.
 */
export class Spelling {
  readonly predicates: readonly string[];
  private readonly spelt: string[] = [];

  /** `elements` may grow. */
  constructor(
    { predicates }: ClauseSet,
    private readonly elements: readonly Element[],
  ) {
    const seen = new Map<string, number>();
    this.predicates = predicates.map(spellPredicate).map((text) => {
      const earlier = seen.get(text) ?? 0;
      seen.set(text, earlier + 1);
      return earlier === 0 ? text : `${text} #${earlier + 1}`;
    });
  }

  element(argument: number): string {
    if (isVariable(argument)) return `?${~argument + 1}`;
    this.spelt[argument] ??= this.spellElement(this.elements[argument]);
    return this.spelt[argument];
  }

  key(literals: readonly Literal[]): string {
    return keyOfSpelt(
      literals.map(({ positive, predicate, args }) => [
        positive ? '+' : '-',
        this.predicates[predicate],
        ...args.map((x) => this.element(x)),
      ]),
    );
  }

  private spellElement(element: Element): string {
    switch (element.kind) {
      case 'individual':
        return `<${element.name}>`;
      case 'opaque':
      case 'value': {
        const { lexical, datatype, language } = element.literal;
        return JSON.stringify(lexical) + (language ? `@${language}` : `^^${datatype}`);
      }
      case 'fresh':
        return `fresh ${element.label}`;
      case 'witness': {
        const parent = element.parent < 0 ? 'nothing' : this.element(element.parent);
        return `witness ${element.index + 1} of ${this.predicates[element.demand]} for ${parent}`;
      }
    }
  }
}

function spellPredicate(predicate: Predicate): string {
  switch (predicate.kind) {
    case 'equality':
      return '=';
    case 'named':
      return 'named';
    case 'name':
      return `${predicate.sort} ${predicate.name}`;
    case 'data':
      return `values ${printSet(predicate.range, FULL_NAMES)}`;
    case 'builtIn':
      return `built-in ${predicate.name}`;
    case 'helper':
      return `${predicate.demand ? 'demand' : 'helper'} ${spellMeaning(predicate.meaning)}`;
  }
}

function spellMeaning(meaning: Meaning): string {
  if (meaning.kind === 'set') return printSet(meaning.set, FULL_NAMES);
  if (meaning.kind === 'role') return printRole(meaning.role, FULL_NAMES);
  return meaning.kind === 'formula' ? printFormula(meaning.formula, FULL_NAMES) : 'position';
}
