import { isBuiltInDatatype } from '../logic/data/index.ts';
import type { Signature } from '../logic/knowledge-base.ts';
import { type Domain, localPart, type Name, type Sort } from '../logic/terms.ts';
import { find, unify } from '../logic/unify.ts';
import { SORTS, sortsIn } from '../logic/walk.ts';
import { type Expression, Mistake, type Span } from './expression.ts';
import { isBuiltInCall, isForeignDatatype, RESERVED } from './reserved.ts';
import {
  ABSTRACT,
  CONCEPT,
  fixed,
  INDIVIDUAL,
  type Kind,
  ROLE,
  SET,
  sortOfComponents,
  type Type,
  typeOfSort,
  type Unknown,
  VALUE,
  WORDS,
} from './types.ts';

const unprefixed = (name: Name): string => localPart(name.slice(name.lastIndexOf(':') + 1));

/** Infers the sort of each name from all its uses, wherever in the text they are. */
export class Sorts {
  /** The types of ⊤, ⊥, U, variables and two-sided statements, which only their context tells. */
  private readonly types = new Map<Expression, Type>();
  private readonly predicates = new Map<Name, Type>();
  private readonly firstUses = new Map<Name, Span>();
  private readonly individuals = new Map<Name, Span | undefined>();
  private readonly declared = new Map<Name, Set<Sort>>();
  private readonly inherited = new Set<Name>();
  private variables = new Map<string, Type>();

  /** `describe` gives the words for where a span is, and `show` the text of one. `context` lends its sorts. */
  constructor(
    private readonly describe: (span: Span) => string,
    private readonly show: (span: Span) => string,
    private readonly context?: Signature,
  ) {}

  /** A name may be declared under several sorts. It then has the first in the order concept, role, data role. */
  declare(sort: Sort, name: Name, at?: Span): void {
    this.inherit(name);
    this.record(sort, name, at);
  }

  private record(sort: Sort, name: Name, at?: Span): void {
    if (sort === 'individual') {
      this.individuals.set(name, at);
      return;
    }
    const sorts = this.declared.get(name) ?? new Set();
    this.declared.set(name, sorts.add(sort));
    if (SORTS.find((each) => sorts.has(each)) === sort) this.predicates.set(name, typeOfSort(sort, at));
  }

  /** The context may have a million names, so each is looked up only when it is first met. */
  private inherit(name: Name): void {
    if (!this.context || this.inherited.has(name)) return;
    this.inherited.add(name);
    for (const sort of sortsIn(this.context, name)) this.record(sort, name);
  }

  isDeclared(name: Name): boolean {
    return this.declared.has(name);
  }

  /** The first use of each concept, role or proposition that is not declared. */
  get undeclared(): ReadonlyMap<Name, Span> {
    return this.firstUses;
  }

  isIndividual(name: Name): boolean {
    return this.individuals.has(name);
  }

  kindOf(expression: Expression): Kind {
    return find(this.typeOf(expression).kind).value ?? 'set';
  }

  domainOf(expression: Expression): Domain {
    return find(this.typeOf(expression).domain).value ?? 'individual';
  }

  /** Lets statements that are not in force decide what the others leave open. Their mistakes do not count. */
  consult(statements: readonly Expression[]): void {
    if (statements.length === 0) return;
    const open = [...this.predicates.values()].filter(({ kind }) => !find(kind).value);
    for (const statement of statements) {
      try {
        this.statement(statement);
      } catch (error) {
        if (!(error instanceof Mistake)) throw error;
      }
    }
    // An open name stands beside ⊑ or ≡, where a proposition would be an error.
    for (const { kind } of open) if (find(kind).value === 'proposition') find(kind).value = undefined;
  }

  /** Where nothing decides, a capital initial means a concept, also for the names tied to it, and a small one a role. */
  settle(): void {
    for (const [name, { kind }] of this.predicates)
      if (!find(kind).value && !/^\p{Ll}/u.test(unprefixed(name))) find(kind).value = 'set';
    for (const { kind } of this.predicates.values()) find(kind).value ??= 'role';
  }

  /** The sides of ⊑, ≡ or Dis may turn out to be propositions only after the statement was read. */
  refusePropositions(statement: Expression): void {
    const { value, at } = find(this.typeOf(statement).kind);
    if (value !== 'proposition') return;
    const advice = `write → or ↔ between propositions, and ${statement.op} between concepts`;
    if (!at || (statement.start <= at.start && at.end <= statement.end))
      throw new Mistake(`These are propositions: ${advice}`, statement);
    throw new Mistake(`${this.show(at)} is used as a proposition ${this.describe(at)}: ${advice}`, statement, at);
  }

  /** A name or a term in a place that only one sort fits. */
  use(name: Expression, sort: Exclude<Sort, 'datatype'>): void {
    if (sort === 'individual') this.element(name, INDIVIDUAL);
    else this.term(name, typeOfSort(sort));
  }

  statement(expression: Expression): void {
    const { op, args } = expression;
    this.variables = this.variables.size > 0 ? new Map() : this.variables;
    const all = (terms: readonly Expression[], type: Type): void => {
      for (const term of terms) this.term(term, type);
    };
    if (op === '⊑' && args[0].op === '∘') all([...args[0].args, args[1]], ABSTRACT);
    else if (op === '⊑' || op === '≡' || op === 'Dis') all(args, this.note(expression, { kind: {}, domain: {} }));
    else if (op === 'DisjointUnion') all(args, CONCEPT);
    else if (['Sym', 'Asym', 'Ref', 'Irref', 'Tra', 'InvFun'].includes(op)) all(args, ABSTRACT);
    else if (op === 'Same' || op === 'Different') for (const arg of args) this.element(arg, INDIVIDUAL);
    else if (['Fun', 'Domain', 'Range', 'Key'].includes(op)) {
      const domain: Unknown<Domain> = {};
      for (const [i, arg] of args.entries()) {
        if (op === 'Key') this.term(arg, i === 0 ? CONCEPT : { kind: ROLE, domain: {} });
        else
          this.term(
            arg,
            i === 0 ? { kind: ROLE, domain } : { kind: SET, domain: op === 'Range' ? domain : INDIVIDUAL },
          );
      }
    } else this.formula(expression);
  }

  private formula(expression: Expression): void {
    const { op, args } = expression;
    if (isBuiltInCall(expression)) for (const arg of args.slice(1)) this.element(arg, VALUE);
    else if (op === 'atom') {
      if (args.length > 3) throw new Mistake('A concept takes one argument and a role two', expression);
      const last = args[args.length - 1];
      const domain = last.op === 'name' ? INDIVIDUAL : last.op === 'literal' ? VALUE : {};
      if (args.length === 3) this.element(args[1], INDIVIDUAL);
      this.element(last, domain);
      this.term(args[0], { kind: args.length === 3 ? ROLE : SET, domain });
    } else if (op === '=') {
      const domain = {};
      for (const arg of args) this.element(arg, domain);
    } else if (op === 'name') this.term(expression, typeOfSort('proposition'));
    else if (op === 'forall' || op === 'exists') {
      const outer = this.variables;
      this.variables = new Map(outer);
      for (const variable of args.slice(0, -1))
        this.variables.set(variable.text, this.note(variable, { kind: fixed('proposition'), domain: {} }));
      const own = new Set(args.slice(0, -1).map(({ text }) => text));
      this.formula(args[args.length - 1]);
      for (const [name, type] of this.variables) if (!own.has(name)) outer.set(name, type);
      this.variables = outer;
    } else if ('¬∧∨⊓⊔→↔'.includes(op)) for (const arg of args) this.formula(arg);
  }

  private element(expression: Expression, domain: Unknown<Domain>): void {
    const { op, text } = expression;
    if (op === 'variable') this.variable(expression, { kind: fixed('proposition'), domain });
    else if (op === 'literal')
      this.require(expression, domain, VALUE, 'is a data value, but an individual belongs here');
    else if (op === 'name') {
      this.inherit(text);
      const other = this.individuals.has(text) ? undefined : this.predicates.get(text);
      if (other) {
        const { value, at = this.firstUses.get(text) } = find(other.kind);
        throw this.conflict(expression, value ? this.sortOf(other) : 'predicate', at, 'individual');
      }
      this.require(expression, domain, INDIVIDUAL, 'is a name, but a data value such as 42 or "text" belongs here');
      if (!this.individuals.has(text)) this.individuals.set(text, expression);
    }
  }

  /** A variable for an element is told from one for a predicate by having the kind `proposition`. */
  private variable(expression: Expression, wanted: Type): void {
    const type = this.variables.get(expression.text) ?? { kind: {}, domain: {} };
    this.variables.set(expression.text, this.note(expression, type));
    const words = ({ kind, domain }: Type): string =>
      find(kind).value === 'proposition' ? (find(domain).value ?? 'individual') : this.sortOf({ kind, domain });
    const [before, here] = [words(type), words(wanted)];
    if (!unify(type.kind, wanted.kind, expression)) throw this.conflict(expression, before, find(type.kind).at, here);
    if (!unify(type.domain, wanted.domain, expression))
      throw this.conflict(expression, before, find(type.domain).at, here);
  }

  private term(expression: Expression, wanted: Type): void {
    const { op, args, text } = expression;
    const is = (sort: string): void => this.requireType(expression, wanted, typeOfSort(sort));
    const kindIs = (kind: Unknown<Kind>): void => this.requireType(expression, wanted, { kind, domain: wanted.domain });
    switch (op) {
      case 'name':
        if (RESERVED.has(text) || isBuiltInDatatype(text)) is(RESERVED.get(text)?.[0] ?? 'datatype');
        else {
          if (isForeignDatatype(text)) is('datatype');
          this.predicate(expression, wanted);
        }
        return;
      case 'variable':
        this.variable(expression, wanted);
        return;
      case 'sorted':
        this.inherit(args[0].text);
        is(text);
        if (args[0].op !== 'name' || !this.declared.get(args[0].text)?.has(text as Sort)) this.term(args[0], wanted);
        this.note(args[0], typeOfSort(text));
        return;
      case 'U':
      case '⊤':
      case '⊥':
        if (op === 'U') kindIs(ROLE);
        this.note(expression, wanted);
        return;
      case 'oneOf':
        kindIs(SET);
        for (const member of args) this.element(member, wanted.domain);
        return;
      case 'facets':
        is('datatype');
        if (args[0].op === 'name') this.term(args[0], wanted);
        return;
      case '⁻':
      case 'id':
        is('role');
        for (const arg of args) this.term(arg, op === 'id' ? CONCEPT : ABSTRACT);
        return;
      case '×':
      case 'from':
      case 'to':
      case 'both':
        kindIs(ROLE);
        for (const [i, arg] of args.entries()) {
          const isTarget = i === args.length - 1 && op !== 'from';
          this.term(arg, i === 0 && op !== '×' ? wanted : isTarget ? { kind: SET, domain: wanted.domain } : CONCEPT);
        }
        return;
      case 'self':
      case 'some':
      case 'only':
      case 'atLeast':
      case 'atMost':
      case 'exactly': {
        is('concept');
        const domain = op === 'self' ? INDIVIDUAL : {};
        for (const [i, arg] of args.entries()) this.term(arg, { kind: i === 0 ? ROLE : SET, domain });
        return;
      }
      default:
        if ('¬∧∨⊓⊔'.includes(op)) for (const arg of args) this.term(arg, wanted);
    }
  }

  private predicate(expression: Expression, wanted: Type): void {
    const { text } = expression;
    this.inherit(text);
    let type = this.predicates.get(text);
    if (!type) {
      if (this.individuals.has(text))
        throw this.conflict(expression, 'individual', this.individuals.get(text), this.sortOf(wanted));
      type = { kind: {}, domain: {} };
      this.predicates.set(text, type);
      this.firstUses.set(text, expression);
    }
    const before = this.sortOf(type);
    if (!unify(type.kind, wanted.kind, expression))
      throw this.conflict(expression, before, find(type.kind).at, this.sortOf(wanted));
    if (!unify(type.domain, wanted.domain, expression))
      throw this.conflict(expression, before, find(type.domain).at, this.sortOf(wanted));
  }

  private requireType(expression: Expression, wanted: Type, actual: Type): void {
    const message = `is ${WORDS[this.sortOf(actual)]}, but ${WORDS[this.sortOf(wanted)]} belongs here`;
    this.require(expression, wanted.kind, actual.kind, message);
    this.require(expression, wanted.domain, actual.domain, message);
  }

  private require<Value>(
    expression: Expression,
    wanted: Unknown<Value>,
    actual: Unknown<Value>,
    message: string,
  ): void {
    const { at } = find(wanted);
    if (unify(wanted, actual, expression)) return;
    const because = at ? ` (because of ${this.show(at)} ${this.describe(at)})` : '';
    throw new Mistake(`${this.show(expression)} ${message}${because}`, expression, at);
  }

  private conflict(expression: Expression, before: string, at: Span | undefined, here: string): Mistake {
    const where = at ? this.describe(at) : 'in the knowledge base';
    return new Mistake(
      `${this.show(expression)} is used as ${WORDS[before]} ${where} and as ${WORDS[here]} here`,
      expression,
      at,
    );
  }

  private sortOf({ kind, domain }: Type): string {
    return sortOfComponents(find(kind).value, find(domain).value);
  }

  private typeOf(expression: Expression): Type {
    return this.types.get(expression) ?? this.predicates.get(expression.text) ?? CONCEPT;
  }

  private note(expression: Expression, type: Type): Type {
    this.types.set(expression, type);
    return type;
  }
}
