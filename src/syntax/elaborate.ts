import type { Axiom, Characteristic, Formula } from '../logic/axioms.ts';
import { facetError, isBuiltInDatatype, literalError, RDF, restrictedName, XSD } from '../logic/data/index.ts';
import { abbreviate } from '../logic/data/namespaces.ts';
import {
  type Constant,
  type DataLiteral,
  domainOfTerm,
  type RoleTerm,
  rangeOf,
  type SetTerm,
  type Term,
  top,
  type Variable,
} from '../logic/terms.ts';
import { type Expression, Mistake, type Span, Unreadable, type Warn, writing } from './expression.ts';
import {
  foreignSetWarning,
  foreignWordWarning,
  type Lint,
  unprefixedWarning,
  warnOfEqualConcepts,
  warnOfEscapedVariables,
} from './lints.ts';
import { isBuiltInCall, isForeignDatatype, RESERVED } from './reserved.ts';
import type { Sorts } from './sorts.ts';
import { NO_FUNCTIONS } from './vocabulary.ts';

const UNMAPPED = 'is not in the OWL 2 data type map';
const CHARACTERISTICS = ['Sym', 'Asym', 'Ref', 'Irref', 'Tra', 'Fun'];
const BOOLEAN: Readonly<Record<string, 'and' | 'or' | undefined>> = { '∧': 'and', '⊓': 'and', '∨': 'or', '⊔': 'or' };

/** Turns expressions into terms, formulae and axioms, once the sorts of their names are known. */
export class Elaborator {
  constructor(
    private readonly sorts: Sorts,
    private readonly show: (span: Span) => string,
    private readonly warn: Warn,
  ) {}

  axiom(expression: Expression, safe: boolean): Axiom {
    const axiom = this.statement(expression);
    if (axiom.kind === 'formula') warnOfEqualConcepts(expression, this.warn);
    if (axiom.kind === 'formula' && expression.op !== 'atom') warnOfEscapedVariables(expression, this.show, this.warn);
    if (!safe) return axiom;
    if (axiom.kind !== 'formula') throw new Mistake('Only a rule can be safe, as in safe A(?x) → B(?x)', expression);
    return { ...axiom, safe };
  }

  private statement(expression: Expression): Axiom {
    if (expression.op === 'atom') return { kind: 'formula', formula: this.formula(expression) };
    const { op, args } = expression;
    const sets = (): SetTerm[] => args.map((arg) => this.set(arg));
    const roles = (from: readonly Expression[] = args): RoleTerm[] => from.map((arg) => this.role(arg));
    const takes = (least: number, most: number, example: string): void => {
      if (args.length < least || args.length > most)
        throw new Mistake(`${op} is written as in ${op}(${example})`, expression);
    };
    const isAboutRoles = (): boolean => {
      this.sorts.refusePropositions(expression);
      return this.sorts.kindOf(expression) === 'role';
    };
    if (CHARACTERISTICS.includes(op) || op === 'InvFun') {
      takes(1, 1, 'r');
      const [role] = roles();
      return op === 'InvFun'
        ? { kind: 'characteristic', characteristic: 'Fun', role: { kind: 'inverse', operand: role } }
        : { kind: 'characteristic', characteristic: op as Characteristic, role };
    }
    switch (op) {
      case '⊑':
        if (args[0].op === '∘') return { kind: 'roleInclusion', chain: roles(args[0].args), sup: this.role(args[1]) };
        if (isAboutRoles()) return { kind: 'roleInclusion', chain: [this.role(args[0])], sup: this.role(args[1]) };
        return { kind: 'inclusion', sub: this.set(args[0]), sup: this.set(args[1]) };
      case '≡':
        return isAboutRoles() ? { kind: 'roleEquivalence', roles: roles() } : { kind: 'equivalence', sets: sets() };
      case 'Dis':
        takes(2, Infinity, 'A, B');
        return isAboutRoles() ? { kind: 'roleDisjointness', roles: roles() } : { kind: 'disjointness', sets: sets() };
      case 'DisjointUnion': {
        takes(2, Infinity, 'Whole, Part1, Part2');
        const [union, ...parts] = sets();
        return { kind: 'disjointUnion', union, parts };
      }
      case 'Domain':
      case 'Range':
        takes(2, 2, 'r, C');
        return { kind: op === 'Domain' ? 'domain' : 'range', role: this.role(args[0]), set: this.set(args[1]) };
      case 'Key':
        takes(2, Infinity, 'C, r');
        return { kind: 'key', concept: this.set(args[0]), roles: roles(args.slice(1)) };
      case 'Same':
      case 'Different': {
        takes(2, Infinity, 'a, b, c');
        const stray = args.find((arg) => arg.op !== 'name');
        if (stray) throw this.misplaced(stray, 'the name of an individual');
        return { kind: op === 'Same' ? 'same' : 'different', individuals: args.map(({ text }) => text) };
      }
      default:
        return { kind: 'formula', formula: this.formula(expression) };
    }
  }

  formula(expression: Expression): Formula {
    const { op, args, text } = expression;
    const connective = BOOLEAN[op];
    if (connective) return { kind: connective, operands: args.map((arg) => this.formula(arg)) };
    switch (op) {
      case 'atom':
        return this.atom(expression);
      case '=':
        return { kind: 'equal', left: this.term(args[0]), right: this.term(args[1]) };
      case 'name':
        return { kind: 'proposition', name: text };
      case '⊤':
      case '⊥':
        return { kind: op === '⊤' ? 'and' : 'or', operands: [] };
      case '¬':
        return { kind: 'not', operand: this.formula(args[0]) };
      case '→':
      case '↔':
        return { kind: op === '→' ? 'implies' : 'iff', left: this.formula(args[0]), right: this.formula(args[1]) };
      case 'forall':
      case 'exists':
        return {
          kind: op,
          variables: args.slice(0, -1).map((arg) => this.term(arg) as Variable),
          body: this.formula(args[args.length - 1]),
        };
      default:
        if (op === 'literal' && expression.datatype === `${XSD}boolean` && (text === 'true' || text === 'false'))
          return { kind: text === 'true' ? 'and' : 'or', operands: [] };
        if (op === 'sorted' && text === 'proposition' && args.length === 1) return this.formula(args[0]);
        throw new Unreadable(
          `${this.show(expression)} does not say anything true or false here. Statements look like A ⊑ B, a : C or r(a, b)`,
          expression,
        );
    }
  }

  private atom(expression: Expression): Formula {
    const [predicate, ...rest] = expression.args;
    const terms = rest.map((arg) => this.term(arg));
    if (isBuiltInCall(expression)) return { kind: 'builtIn', name: predicate.text, args: terms };
    const warning = !this.sorts.isDeclared(predicate.text) && foreignWordWarning(predicate.text, this.show(predicate));
    if (warning && predicate.op === 'name' && (expression.text === 'apply' || terms.length === 2))
      this.warn(warning, predicate);
    if (terms[1]?.kind === 'literal') this.lint(predicate, unprefixedWarning);
    return terms.length === 1
      ? { kind: 'member', element: terms[0], set: this.set(predicate) }
      : { kind: 'related', subject: terms[0], object: terms[1], role: this.role(predicate) };
  }

  set(expression: Expression): SetTerm {
    const { op, args, text } = expression;
    const connective = BOOLEAN[op];
    if (connective) return { kind: connective, operands: args.map((arg) => this.set(arg)) };
    switch (op) {
      case 'name': {
        const reserved = RESERVED.get(text);
        if (reserved)
          return { kind: reserved[1] ? 'top' : 'bottom', domain: reserved[0] === 'datatype' ? 'value' : 'individual' };
        if (isBuiltInDatatype(text)) return { kind: 'datatype', name: text, facets: [] };
        if (isForeignDatatype(text))
          this.warn(`${abbreviate(text)} ${UNMAPPED}, so nothing is assumed about its values`, expression);
        this.lint(expression, foreignSetWarning);
        return { kind: 'name', domain: this.sorts.domainOf(expression), name: text };
      }
      case '⊤':
      case '⊥':
        return { kind: op === '⊤' ? 'top' : 'bottom', domain: this.sorts.domainOf(expression) };
      case '¬':
        return { kind: 'not', operand: this.set(args[0]) };
      case 'oneOf': {
        const variable = args.find((arg) => arg.op === 'variable');
        if (variable) throw this.misplaced(variable, 'an individual or a data value');
        const members = args.map((arg) => this.term(arg) as Constant);
        return { kind: 'oneOf', domain: domainOfTerm(members[0]), members };
      }
      case 'facets':
        return this.restrictedDatatype(expression);
      case 'self':
        return { kind: 'self', role: this.role(args[0]) };
      case 'some':
      case 'only':
      case 'atLeast':
      case 'atMost':
      case 'exactly': {
        const role = this.role(args[0]);
        if (args[1]) this.lint(args[1], (written) => foreignSetWarning(written, rangeOf(role)));
        const filler = args[1] ? this.set(args[1]) : top(rangeOf(role));
        return op === 'some' || op === 'only'
          ? { kind: op, role, filler }
          : { kind: op, count: expression.count ?? 0, role, filler };
      }
      default:
        if (op === 'sorted' && args.length === 1) return this.set(args[0]);
        throw this.misplaced(expression, 'a concept or a data type');
    }
  }

  private restrictedDatatype(whole: Expression): SetTerm {
    const [[base, ...values], names = []] = [whole.args, whole.facets];
    if (base.op !== 'name' || isForeignDatatype(base.text))
      throw new Mistake('Facets go on a data type of OWL 2 or on one that you define, as in xsd:integer[>= 18]', base);
    const facets = values.map((value, i) => {
      if (value.op !== 'literal') throw this.misplaced(value, 'a data value');
      const facet = { facet: names[i], value: this.literal(value) };
      const error = isBuiltInDatatype(base.text) && facetError(base.text, facet);
      if (error) throw new Mistake(error, value);
      return facet;
    });
    if (isBuiltInDatatype(base.text)) return { kind: 'datatype', name: base.text, facets };
    const restricted = restrictedName(base.text, facets);
    if (!restricted) throw new Mistake('No kind of value takes all these facets', whole);
    return restricted;
  }

  role(expression: Expression): RoleTerm {
    const { op, args, text } = expression;
    const connective = BOOLEAN[op];
    if (connective) return { kind: connective, operands: args.map((arg) => this.role(arg)) };
    switch (op) {
      case 'name':
      case 'U':
      case '⊤':
      case '⊥': {
        const reserved = RESERVED.get(text);
        const range = reserved
          ? reserved[0] === 'datarole'
            ? 'value'
            : 'individual'
          : this.sorts.domainOf(expression);
        if (op === 'name' && !reserved) return { kind: 'name', range, name: text };
        return op === '⊥' || reserved?.[1] === false
          ? { kind: 'not', operand: { kind: 'universal', range } }
          : { kind: 'universal', range };
      }
      case '¬':
      case '⁻':
        return { kind: op === '¬' ? 'not' : 'inverse', operand: this.role(args[0]) };
      case '×':
        return { kind: 'product', from: this.set(args[0]), to: this.set(args[1]) };
      case 'from':
      case 'to':
        return { kind: 'restricted', operand: this.role(args[0]), [op]: this.set(args[1]) };
      case 'both':
        return { kind: 'restricted', operand: this.role(args[0]), from: this.set(args[1]), to: this.set(args[2]) };
      case '∘':
        throw new Mistake('A chain of roles can only stand on the left of ⊑, as in r ∘ s ⊑ t', expression);
      default:
        if (op === 'id' && args.length === 1) return { kind: 'identity', concept: this.set(args[0]) };
        if (op === 'sorted' && args.length === 1) return this.role(args[0]);
        throw this.misplaced(expression, 'a role');
    }
  }

  term(expression: Expression): Term {
    const { op, text: name } = expression;
    if (op === 'name') return { kind: 'individual', name };
    if (op === 'variable') return { kind: 'variable', name, domain: this.sorts.domainOf(expression) };
    if (op === 'literal') return this.literal(expression);
    if (op === 'atom' && name === 'apply') throw new Mistake(`${this.show(expression)} ${NO_FUNCTIONS}`, expression);
    throw this.misplaced(expression, 'an individual, a data value or a variable');
  }

  private literal(expression: Expression): DataLiteral {
    const { text: lexical, datatype = `${XSD}string`, language } = expression;
    const literal: DataLiteral = language
      ? { kind: 'literal', lexical, datatype: `${RDF}langString`, language }
      : { kind: 'literal', lexical, datatype };
    const error = literalError(literal);
    if (error) throw new Mistake(error, expression);
    if (!isBuiltInDatatype(datatype))
      this.warn(`${abbreviate(datatype)} ${UNMAPPED}, so some questions about its values may stay unknown`, expression);
    return literal;
  }

  /** A name in quotes, or one that is declared, is meant as it stands. */
  private lint(name: Expression, warningFor: (written: string) => Lint | undefined): void {
    const warning = name.op === 'name' && !this.sorts.isDeclared(name.text) && warningFor(this.show(name));
    if (warning) this.warn(warning.message, name, writing(warning.meant, name));
  }

  private misplaced(expression: Expression, wanted: string): Mistake {
    const written = this.show(expression);
    const prefix = /^([\p{L}_][\p{L}\p{N}_-]*):\p{L}/u.exec(written)?.[1];
    if (prefix)
      return new Mistake(`The prefix ${prefix}: is not declared. Add a line prefix ${prefix}: <…>`, expression);
    if (expression.op === '⊑' || expression.op === '≡')
      return new Mistake(
        `${written} is a statement inside another. Each needs a line of its own, which may not end in an operator`,
        expression,
      );
    return new Unreadable(`Expected ${wanted} here, not ${written}`, expression);
  }
}
