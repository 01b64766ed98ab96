import type { Formula } from '../logic/axioms.ts';

import { application, displayName, printAxiom, printFormula, printRole, printSet, printValue } from '../logic/print.ts';
import type { Name, RoleTerm, SetTerm } from '../logic/terms.ts';
import { freeVariables } from '../logic/walk.ts';
import {
  type Argument,
  type Clause,
  type ClauseSet,
  type ClauseVariable,
  disjunctsOf,
  type Element,
  isVariable,
  type Literal,
  type Meaning,
} from './clause.ts';
import { subscript } from './vocabulary.ts';

export interface NotationOptions {
  /** `a ∈ C` or `C(a)`. */
  readonly style?: 'sets' | 'dl';
  /** Show a name's `rdfs:label`, where it has one. */
  readonly labels?: boolean;
  /** Each line of the trunk names its axiom; with `axioms`, it also reads as that axiom. */
  readonly trunk?: 'named' | 'axioms';
}

/** A witness's name lists the roles that lead to it, up to this many. */
const LONGEST_PATH = 3;
/** A clause that counts more successors than this abbreviates the equalities between them. */
const MOST_COUNTED = 4;

/** Writes the literals, clauses and elements of one clause set for people to read. */
export class Notation {
  private readonly predicates: string[] = [];
  private readonly names: string[] = [];
  /** For each witness named so far: the element it descends from, and the roles on the way. */
  private readonly paths = new Map<number, { readonly root: string; readonly roles: readonly string[] }>();
  private readonly namesakes = new Map<string, number>();
  private witnessesNamed = 0;

  constructor(
    readonly clauseSet: ClauseSet,
    readonly elements: readonly Element[] = clauseSet.elements,
    readonly options: NotationOptions = {},
    /** Short names for witnesses, which are otherwise called after their way from a named element. */
    private readonly witnesses?: (index: number) => string,
  ) {}

  element(index: number): string {
    this.names[index] ??= this.nameElement(index);
    return this.names[index];
  }

  /** Where an element that nobody named comes from. */
  origin(index: number): string | undefined {
    const element = this.elements[index];
    if (element.kind === 'fresh') return `an arbitrary ${element.domain}`;
    if (element.kind !== 'witness') return undefined;
    const owner = element.parent < 0 ? '' : ` for ${this.element(element.parent)}`;
    return `a witness of ${this.predicate(element.demand)}${owner}`;
  }

  predicate(index: number): string {
    this.predicates[index] ??= this.namePredicate(index);
    return this.predicates[index];
  }

  /** A variable may also stand in predicate place, as in a query. */
  literal({ positive, predicate, args }: Literal, variables: readonly Pick<ClauseVariable, 'name'>[] = []): string {
    const show = (argument: Argument): string =>
      isVariable(argument) ? variables[~argument].name : this.element(argument);
    const terms = args.map(show);
    if (isVariable(predicate)) return this.atom(positive, show(predicate), terms);
    const meant = this.clauseSet.predicates[predicate];
    if (meant.kind === 'equality') return terms.join(positive ? ' = ' : ' ≠ ');
    if (meant.kind === 'builtIn') return application(positive, this.predicate(predicate), terms);
    if (meant.kind === 'helper' && meant.meaning.kind === 'formula') {
      const { formula, about = freeVariables(formula) } = meant.meaning;
      const names = new Map(about.map(({ name }, i) => [name, terms[i]]));
      return `${positive ? '' : '¬'}⟦${this.formula(formula, names)}⟧`;
    }
    return this.atom(positive, this.predicate(predicate), terms);
  }

  disjunction(literals: readonly Literal[], variables: readonly ClauseVariable[] = []): string {
    return literals.map((literal) => this.literal(literal, variables)).join(' ∨ ') || '⊥';
  }

  clause(clause: Clause): string {
    const { variables, counted = 0 } = clause;
    if (variables.length === 0) return this.disjunction(clause.literals);
    if (counted <= MOST_COUNTED) {
      const prefix = variables.map(({ name }) => `∀${name}`).join(' ');
      return `${prefix} (${this.disjunction(disjunctsOf(clause), variables)})`;
    }
    const first = variables.length - counted;
    const range = `${variables[first].name} … ${variables[variables.length - 1].name}`;
    const prefix = [...variables.slice(0, first).map(({ name }) => name), range].map((each) => `∀${each}`).join(' ');
    const isShown = ({ args }: Literal): boolean => args.every((arg) => !isVariable(arg) || ~arg <= first);
    const shown = this.disjunction(clause.literals.filter(isShown), variables);
    return `${prefix} (${shown} ∨ … ∨ two of ${range} are equal)`;
  }

  statement(index: number): string {
    const { source } = this.clauseSet;
    return printAxiom(source.statements[index].axiom, source, { labels: this.options.labels });
  }

  tau({ variables }: Pick<Clause, 'variables'>, tau: readonly number[]): string {
    return variables.map(({ name }, i) => `${name} ↦ ${this.element(tau[i])}`).join(', ');
  }

  private atom(positive: boolean, predicate: string, terms: readonly string[]): string {
    if (terms.length === 0) return positive ? predicate : `¬${predicate}`;
    if (this.options.style === 'dl') return application(positive, predicate, terms);
    return `${terms.length === 1 ? terms[0] : `⟨${terms.join(', ')}⟩`} ${positive ? '∈' : '∉'} ${predicate}`;
  }

  private name(name: Name): string {
    return displayName(name, this.clauseSet.source, { labels: this.options.labels ?? false });
  }

  private set(set: SetTerm): string {
    return set.kind === 'name'
      ? this.name(set.name)
      : printSet(set, this.clauseSet.source, { labels: this.options.labels });
  }

  private role(role: RoleTerm): string {
    return role.kind === 'name'
      ? this.name(role.name)
      : printRole(role, this.clauseSet.source, { labels: this.options.labels });
  }

  private namePredicate(index: number): string {
    const predicate = this.clauseSet.predicates[index];
    switch (predicate.kind) {
      case 'equality':
        return '=';
      case 'named':
        return '⟦named⟧';
      case 'name':
      case 'builtIn':
        return this.name(predicate.name);
      case 'data':
        return predicate.range.kind === 'datatype' ? this.set(predicate.range) : `(${this.set(predicate.range)})`;
      case 'helper':
        return `⟦${this.meaning(predicate.meaning, index)}⟧`;
    }
  }

  private meaning(meaning: Meaning, index: number): string {
    if (meaning.kind === 'set') return this.set(meaning.set);
    if (meaning.kind === 'role') return this.role(meaning.role);
    if (meaning.kind === 'formula') return this.formula(meaning.formula, new Map());
    const lists = this.clauseSet.predicates
      .slice(0, index + 1)
      .filter((each) => each.kind === 'helper' && each.meaning.kind === 'position');
    return `place in list ${lists.length}`;
  }

  /** The formula that a helper stands for, with `names` put for its free variables. */
  private formula(formula: Formula, names: ReadonlyMap<string, string>): string {
    return printFormula(formula, this.clauseSet.source, {
      name: (name) => this.name(name),
      variables: names,
      literal: (positive, predicate, terms) => this.atom(positive, predicate, terms),
    });
  }

  private nameElement(index: number): string {
    const element = this.elements[index];
    if (element.kind === 'individual') return this.name(element.name);
    if ('literal' in element) return printValue(element.literal, this.clauseSet.source);
    if (element.kind === 'fresh') return element.label;
    if (this.witnesses) return this.witnesses(index);
    while (this.witnessesNamed <= index) this.nameWitness(this.witnessesNamed++);
    return this.names[index];
  }

  /**
   * A witness is called after its way from a named element: `ann.hasChild`, `ann.hasChild.hasPet`. Namesakes are
   * numbered in order of creation, so that a name never changes when more witnesses come.
   */
  private nameWitness(index: number): void {
    const element = this.elements[index];
    if (element.kind !== 'witness') return;
    const { parent, demand } = element;
    const from = this.paths.get(parent) ?? { root: parent < 0 ? '' : this.element(parent), roles: [] };
    const predicate = this.clauseSet.predicates[demand];
    const meant = predicate.kind === 'helper' && predicate.meaning.kind === 'set' ? predicate.meaning.set : undefined;
    const role = meant && 'role' in meant ? this.role(meant.role) : 'some';
    const roles = [...from.roles, /[⊓⊔×]/.test(role) ? `(${role})` : role].slice(-LONGEST_PATH - 1);
    const way = roles.length > LONGEST_PATH ? `…${roles[LONGEST_PATH]}` : `.${roles.join('.')}`;
    const name = from.root ? from.root + way : `some${way}`.replace('some.some', 'some');
    const count = (this.namesakes.get(name) ?? 0) + 1;
    this.namesakes.set(name, count);
    const number = count > 1 ? subscript(count) : '';
    roles[roles.length - 1] += number;
    this.paths.set(index, { root: from.root, roles });
    this.names[index] = name + number;
  }
}
