/**
 * The one printer of the symbols of description logic. With no `Style`, the text parses back to what was printed. A
 * style adapts it to a picture or a sentence, so that no other part needs to know what binds how tightly.
 */
import type { Axiom, Formula } from './axioms.ts';
import { XSD } from './data/index.ts';
import type { KnowledgeBase, Naming } from './knowledge-base.ts';
import { memoize } from './memoize.ts';
import { printName, quote, underLabel } from './names.ts';
import type { DataLiteral, Name, RoleTerm, SetTerm, Sort, Term } from './terms.ts';
import { freeVariables, SORTS } from './walk.ts';

export { displayName, printName } from './names.ts';

/** How tightly each kind of operator binds. An operand that binds more loosely than its place allows gets brackets. */
const [IFF, IMPLIES, PRODUCT, OR, AND, PREFIX, POSTFIX] = [0, 1, 2, 3, 4, 5, 6];

const bracket = (text: string, own: number, needed: number): string => (own < needed ? `(${text})` : text);

const BOUNDS: Readonly<Record<string, string>> = {
  minInclusive: '>=',
  minExclusive: '>',
  maxInclusive: '<=',
  maxExclusive: '<',
};
const COUNTS = { atLeast: '≥', atMost: '≤', exactly: '=' };
const BARE: Readonly<Record<string, RegExp>> = {
  [`${XSD}integer`]: /^-?\d+$/,
  [`${XSD}decimal`]: /^-?\d+\.\d+$/,
  [`${XSD}boolean`]: /^(?:true|false)$/,
};

const PUNNABLE: readonly Sort[] = ['concept', 'role', 'datarole', 'datatype', 'proposition'];

/** A name declared under several sorts has the first of them, unless it is written as in `role(r)`. */
const usualSorts = memoize((naming: Naming): ReadonlyMap<Name, Sort> => {
  const { signature } = naming as Partial<KnowledgeBase>;
  return new Map(
    PUNNABLE.toReversed().flatMap((sort) => (signature?.[sort] ?? []).map((name): [Name, Sort] => [name, sort])),
  );
});

export interface Style {
  /** Labels in place of names. */
  readonly labels?: boolean;
  /** Spells the names, in place of the naming. */
  readonly name?: (name: Name) => string;
  /** As a textbook has number restrictions: `≤2 r` for `≤2 r.⊤`, and `¬(≤2 r)`. */
  readonly isTextbook?: boolean;
  /** What to put for free variables. */
  readonly variables?: ReadonlyMap<string, string>;
  /** Writes a literal of a formula, such as `a ∉ C`, in place of `¬C(a)`. */
  readonly literal?: (positive: boolean, predicate: string, terms: readonly string[]) => string;
  /** Gets each set with its text, and gives the text to use. */
  readonly mark?: (set: SetTerm, text: string) => string;
}

export function printValue({ lexical, datatype, language }: DataLiteral, naming: Naming): string {
  if (language) return `${quote(lexical, '"')}@${language}`;
  if (BARE[datatype]?.test(lexical)) return lexical;
  return quote(lexical, '"') + (datatype === `${XSD}string` ? '' : `^^${printName(datatype, naming)}`);
}

function joined(kind: 'and' | 'or', symbols: string, operands: readonly string[], needed: number): string {
  return bracket(operands.join(` ${symbols[kind === 'and' ? 0 : 1]} `), kind === 'and' ? AND : OR, needed);
}

const call = (name: string, args: readonly string[]): string => `${name}(${args.join(', ')})`;

export const application: NonNullable<Style['literal']> = (positive, predicate, terms) =>
  (positive ? '' : '¬') + call(predicate, terms);

/** `needed` is how tightly the place of a term binds. */
class Printer {
  constructor(
    private readonly naming: Naming,
    private readonly style: Style = {},
  ) {}

  private name(name: Name, sort?: Sort): string {
    const { naming, style } = this;
    if (style.name) return style.name(name);
    const shown = style.labels ? underLabel(name, naming) : name;
    const text = printName(shown, naming);
    return sort && (usualSorts(naming).get(shown) ?? sort) !== sort ? `${sort}(${text})` : text;
  }

  term(term: Term): string {
    if (term.kind === 'literal') return printValue(term, this.naming);
    if (term.kind === 'individual') return this.name(term.name);
    return (
      this.style.variables?.get(term.name) ??
      `?${/^[\p{L}\p{N}_]+$/u.test(term.name) ? term.name : quote(term.name, "'")}`
    );
  }

  private terms(terms: readonly Term[]): string[] {
    return terms.map((term) => this.term(term));
  }

  set(set: SetTerm, needed: number = IFF): string {
    const text = this.unmarked(set, needed);
    return this.style.mark?.(set, text) ?? text;
  }

  private unmarked(set: SetTerm, needed: number): string {
    const { isTextbook } = this.style;
    switch (set.kind) {
      case 'name':
        return this.name(set.name, set.domain === 'value' ? 'datatype' : 'concept');
      case 'datatype': {
        const facets = set.facets.map(({ facet, value }) => `${BOUNDS[facet] ?? facet} ${this.term(value)}`).join(', ');
        return this.name(set.name) + (facets && `[${facets}]`);
      }
      case 'top':
        return set.domain === 'value' ? 'rdfs:Literal' : '⊤';
      case 'bottom':
        return set.domain === 'value' ? 'datatype(⊥)' : '⊥';
      case 'not':
        return bracket(
          `¬${this.set(set.operand, isTextbook && 'count' in set.operand ? POSTFIX : PREFIX)}`,
          PREFIX,
          needed,
        );
      case 'and':
      case 'or':
        return joined(
          set.kind,
          '⊓⊔',
          set.operands.map((operand) => this.set(operand, PREFIX)),
          needed,
        );
      case 'oneOf':
        return `{${this.terms(set.members).join(', ')}}`;
      case 'self':
        return bracket(`∃${this.role(set.role, POSTFIX)}.Self`, PREFIX, needed);
      default: {
        const quantifier = 'count' in set ? `${COUNTS[set.kind]}${set.count} ` : set.kind === 'some' ? '∃' : '∀';
        const filler =
          isTextbook && 'count' in set && set.filler.kind === 'top' ? '' : `.${this.set(set.filler, PREFIX)}`;
        return bracket(quantifier + this.role(set.role, POSTFIX) + filler, PREFIX, needed);
      }
    }
  }

  role(role: RoleTerm, needed: number = IFF): string {
    switch (role.kind) {
      case 'name':
        return this.name(role.name, role.range === 'value' ? 'datarole' : 'role');
      case 'universal':
        return role.range === 'value' ? 'owl:topDataProperty' : 'U';
      case 'inverse':
        return `${this.role(role.operand, POSTFIX)}⁻`;
      case 'not':
        return bracket(`¬${this.role(role.operand, PREFIX)}`, PREFIX, needed);
      case 'and':
      case 'or':
        return joined(
          role.kind,
          '⊓⊔',
          role.operands.map((operand) => this.role(operand, PREFIX)),
          needed,
        );
      case 'restricted': {
        const ends = [role.from, role.to].map((end) =>
          end ? this.set(end, end.kind === 'exactly' ? POSTFIX : IFF) : '',
        );
        return `${this.role(role.operand, POSTFIX)}[${ends.join('|').replace(/^=/, ' =')}]`;
      }
      case 'identity':
        return `id(${this.set(role.concept)})`;
      case 'product':
        return bracket(`${this.set(role.from, PREFIX)} × ${this.set(role.to, PREFIX)}`, PRODUCT, needed);
    }
  }

  formula(formula: Formula, needed: number = IFF): string {
    switch (formula.kind) {
      case 'member':
      case 'related':
      case 'equal':
        return this.literal(true, formula, needed);
      case 'proposition':
        return this.name(formula.name, 'proposition');
      case 'builtIn':
        return call(this.name(formula.name), this.terms(formula.args));
      case 'not':
        return isAtom(formula.operand)
          ? this.literal(false, formula.operand, needed)
          : `¬${this.formula(formula.operand, POSTFIX)}`;
      case 'and':
      case 'or':
        if (formula.operands.length === 0) return formula.kind === 'and' ? '⊤' : '⊥';
        if (formula.operands.length === 1) return this.formula(formula.operands[0], needed);
        return joined(
          formula.kind,
          '∧∨',
          formula.operands.map((operand) => this.formula(operand, PREFIX)),
          needed,
        );
      case 'implies':
        return bracket(`${this.formula(formula.left, OR)} → ${this.formula(formula.right, IMPLIES)}`, IMPLIES, needed);
      case 'iff':
        return bracket(`${this.formula(formula.left, IMPLIES)} ↔ ${this.formula(formula.right, IMPLIES)}`, IFF, needed);
      default: {
        const variables = new Map(this.style.variables);
        for (const { name } of formula.variables) variables.delete(name);
        const inner = new Printer(this.naming, { ...this.style, variables });
        return `${formula.kind === 'forall' ? '∀' : '∃'}${inner.terms(formula.variables).join(', ')} (${inner.formula(formula.body)})`;
      }
    }
  }

  private literal(positive: boolean, atom: Atom, needed: number): string {
    if (atom.kind === 'equal')
      return bracket(this.terms([atom.left, atom.right]).join(positive ? ' = ' : ' ≠ '), PREFIX, needed);
    const { literal = application } = this.style;
    if (atom.kind === 'member') return literal(positive, this.set(atom.set, POSTFIX), this.terms([atom.element]));
    return literal(positive, this.role(atom.role, POSTFIX), this.terms([atom.subject, atom.object]));
  }

  axiom(axiom: Axiom): string {
    const sets = (all: readonly SetTerm[]): string[] => all.map((set) => this.set(set));
    const roles = (all: readonly RoleTerm[], needed = IFF): string[] => all.map((role) => this.role(role, needed));
    switch (axiom.kind) {
      case 'inclusion':
        return `${this.set(axiom.sub)} ⊑ ${this.set(axiom.sup)}`;
      case 'equivalence':
        return sets(axiom.sets).join(' ≡ ');
      case 'disjointness':
        return call('Dis', sets(axiom.sets));
      case 'disjointUnion':
        return call('DisjointUnion', sets([axiom.union, ...axiom.parts]));
      case 'roleInclusion':
        return `${roles(axiom.chain, axiom.chain.length > 1 ? PREFIX : IFF).join(' ∘ ')} ⊑ ${this.role(axiom.sup)}`;
      case 'roleEquivalence':
        return roles(axiom.roles).join(' ≡ ');
      case 'roleDisjointness':
        return call('Dis', roles(axiom.roles));
      case 'characteristic':
        return call(axiom.characteristic, [this.role(axiom.role)]);
      case 'domain':
      case 'range':
        return call(axiom.kind === 'domain' ? 'Domain' : 'Range', [this.role(axiom.role), this.set(axiom.set)]);
      case 'same':
      case 'different':
        return call(
          axiom.kind === 'same' ? 'Same' : 'Different',
          axiom.individuals.map((name) => this.name(name)),
        );
      case 'key':
        return call('Key', [this.set(axiom.concept), ...roles(axiom.roles)]);
      case 'formula':
        return (axiom.safe ? 'safe ' : '') + this.assertion(axiom.formula);
    }
  }

  private assertion(formula: Formula): string {
    if ((formula.kind !== 'member' && formula.kind !== 'related') || freeVariables(formula).length > 0)
      return this.formula(formula);
    if (formula.kind === 'member') return `${this.term(formula.element)} : ${this.set(formula.set)}`;
    return `(${this.term(formula.subject)}, ${this.term(formula.object)}) : ${this.role(formula.role)}`;
  }
}

type Atom = Extract<Formula, { kind: 'member' | 'related' | 'equal' }>;
const isAtom = (formula: Formula): formula is Atom => ['member', 'related', 'equal'].includes(formula.kind);

export const printSet = (set: SetTerm, naming: Naming, style?: Style): string => new Printer(naming, style).set(set);
export const printRole = (role: RoleTerm, naming: Naming, style?: Style): string =>
  new Printer(naming, style).role(role);
export const printFormula = (formula: Formula, naming: Naming, style?: Style): string =>
  new Printer(naming, style).formula(formula);
export const printAxiom = (axiom: Axiom, naming: Naming, style?: Style): string =>
  new Printer(naming, style).axiom(axiom);

/** The whole knowledge base as `.kb` text, which parses back to the same statements in the same order. */
export function printKnowledgeBase(kb: KnowledgeBase): string {
  const heading = [...kb.prefixes].map(([prefix, iri]) => `prefix ${prefix}: <${iri}>`);
  if (kb.iri) heading.push(`ontology ${printName(kb.iri, { prefixes: new Map(), labels: kb.labels })}`);
  const declarations = SORTS.toReversed().flatMap((sort) =>
    wrap(
      `${sort} `,
      kb.signature[sort].map((name) => printName(name, kb)),
    ),
  );
  const skipped = kb.skipped.map(({ text, reason }) => `skipped ${quote(text, '"')} because ${quote(reason, '"')}`);
  const statements = kb.statements.map(({ axiom, origin }, i) => {
    const changes = origin !== kb.statements[i - 1]?.origin;
    return (changes ? `${i > 0 ? '\n' : ''}from ${quote(origin ?? '', '"')}\n` : '') + printAxiom(axiom, kb);
  });
  const labels = [...kb.labels].map(([name, label]) => `label ${printName(name, kb)} ${quote(label, '"')}`);
  const sections = [heading, skipped, statements, declarations, labels].filter((lines) => lines.length > 0);
  return sections.map((lines) => `${lines.join('\n')}\n`).join('\n');
}

function wrap(keyword: string, names: readonly string[]): string[] {
  const lines: string[] = [];
  for (const name of names) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + name.length < 100) lines[last] += `, ${name}`;
    else lines.push(keyword + name);
  }
  return lines;
}
