/**
 * Manchester syntax with labels, as Protégé shows an axiom on one line. The text reads back as a question. What that
 * syntax has no words for (a rule, a Boolean role) is printed in symbols. A file in that syntax has frames
 * and stricter literals, and is written by `owl/manchester/write.ts`.
 */
import type { Axiom, Characteristic, Formula } from './axioms.ts';
import type { KnowledgeBase, Naming } from './knowledge-base.ts';
import { memoize } from './memoize.ts';
import { displayName, MANCHESTER_WORDS, printName, underLabel } from './names.ts';
import { printAxiom, printRole, printSet, printValue } from './print.ts';
import { type Constant, concept, individual, type Name, type RoleTerm, type SetTerm } from './terms.ts';
import { freeVariables } from './walk.ts';

export interface Token {
  readonly kind: 'keyword' | 'name' | 'value' | 'plain';
  /** The texts of an axiom's tokens, joined with nothing between them, are the axiom. */
  readonly text: string;
  /** What a token of kind `name` stands for. */
  readonly name?: Name;
  readonly dimmed?: boolean;
}

/** The way from an axiom down to one of its sets, such as `['sup', 'operands', 1, 'filler']`. */
export type Path = readonly (string | number)[];

export interface ManchesterOptions {
  /** True unless told otherwise. */
  readonly labels?: boolean;
  /** True unless told otherwise. Without quotes the text is for the eye only, and the tokens tell the names apart. */
  readonly quotes?: boolean;
  /** Marks a set's tokens, and the connective that joins it to its neighbours. */
  readonly dims?: (set: SetTerm, path: Path) => boolean;
}

const CHARACTERISTICS: Readonly<Record<Characteristic, string>> = {
  Sym: 'Symmetric:',
  Asym: 'Asymmetric:',
  Ref: 'Reflexive:',
  Irref: 'Irreflexive:',
  Tra: 'Transitive:',
  Fun: 'Functional:',
};
const RESTRICTIONS = { some: 'some', only: 'only', atLeast: 'min', atMost: 'max', exactly: 'exactly' } as const;

export const plain = (text: string): Token => ({ kind: 'plain', text });
const keyword = (text: string): Token => ({ kind: 'keyword', text });
const SPACE = plain(' ');
const COMMA = [plain(', ')];
const infix = (word: string): Token[] => [SPACE, keyword(word), SPACE];
const prefix = (word: string): Token[] => [keyword(word), SPACE];
const bracketed = (tokens: readonly Token[]): Token[] => [plain('('), ...tokens, plain(')')];
const dimmed = (tokens: readonly Token[]): Token[] => tokens.map((token) => ({ ...token, dimmed: true }));

/** A separator is dimmed unless there is something that is not dimmed on either side of it. */
function separated(parts: readonly (readonly Token[])[], separator: readonly Token[]): Token[] {
  const counts = parts.map((part) => part.some((token) => !token.dimmed));
  const first = counts.indexOf(true);
  return parts.flatMap((part, i) =>
    i === 0 ? part : [...(counts[i] && first < i ? separator : dimmed(separator)), ...part],
  );
}

/** Keeps only the labels that name one thing: not those that are shared, or that are another thing's name. */
export const unambiguous = memoize((naming: Naming): Naming => {
  const base = naming.prefixes.get('') ?? '';
  const names = new Set(Object.values((naming as Partial<KnowledgeBase>).signature ?? {}).flat());
  const uses = new Map<string, number>();
  for (const label of naming.labels.values()) uses.set(label, (uses.get(label) ?? 0) + 1);
  const isClear = ([name, label]: [Name, string]): boolean =>
    uses.get(label) === 1 && (base + label === name || !names.has(base + label));
  return { ...naming, labels: new Map([...naming.labels].filter(isClear)) };
});

class Printer {
  private readonly naming: Naming;

  constructor(
    naming: Naming,
    private readonly options: ManchesterOptions,
  ) {
    this.naming = options.labels === false ? { prefixes: naming.prefixes, labels: new Map() } : unambiguous(naming);
  }

  private name(name: Name): Token[] {
    const { naming } = this;
    const text =
      this.options.quotes === false
        ? displayName(name, naming, { labels: true })
        : printName(underLabel(name, naming), naming);
    const isKeyword = this.options.quotes !== false && MANCHESTER_WORDS.has(text);
    return [{ kind: 'name', text: isKeyword ? `'${text}'` : text, name }];
  }

  private constant(constant: Constant): Token[] {
    if (constant.kind === 'individual') return this.name(constant.name);
    return [{ kind: 'value', text: printValue(constant, this.naming) }];
  }

  role(role: RoleTerm): Token[] {
    if (role.kind === 'name') return this.name(role.name);
    if (role.kind === 'inverse') return [...prefix('inverse'), ...bracketed(this.role(role.operand))];
    if (role.kind === 'universal') return [plain(`owl:top${role.range === 'value' ? 'Data' : 'Object'}Property`)];
    return bracketed([plain(printRole(role, this.naming, { labels: true }))]);
  }

  /** As in Protégé, a compound operand or filler is always in brackets, so no reader needs to know what binds tighter. */
  set(set: SetTerm, path: Path, isNested = false): Token[] {
    const isCompound = 'operand' in set || 'operands' in set || 'role' in set;
    const bare = this.bareSet(set, path);
    const tokens = isNested && isCompound ? bracketed(bare) : bare;
    return this.options.dims?.(set, path) ? dimmed(tokens) : tokens;
  }

  private bareSet(set: SetTerm, path: Path): Token[] {
    switch (set.kind) {
      case 'name':
        return this.name(set.name);
      case 'top':
      case 'bottom':
      case 'datatype':
        if (set.kind === 'datatype' || set.domain === 'value') return [plain(printSet(set, this.naming))];
        return [plain(set.kind === 'top' ? 'Thing' : 'Nothing')];
      case 'not':
        return [...prefix('not'), ...this.set(set.operand, [...path, 'operand'], true)];
      case 'and':
      case 'or':
        return separated(
          set.operands.map((operand, i) => this.set(operand, [...path, 'operands', i], true)),
          infix(set.kind),
        );
      case 'oneOf': {
        const members = set.members.map((member) => this.constant(member));
        return [plain('{'), ...separated(members, COMMA), plain('}')];
      }
      case 'self':
        return [...this.role(set.role), SPACE, keyword('Self')];
      default: {
        const { filler } = set;
        if (set.kind === 'some' && filler.kind === 'oneOf' && filler.members.length === 1)
          return [...this.role(set.role), ...infix('value'), ...this.constant(filler.members[0])];
        const count = 'count' in set ? [plain(`${set.count} `)] : [];
        const fillerTokens = this.set(filler, [...path, 'filler'], true);
        return [...this.role(set.role), ...infix(RESTRICTIONS[set.kind]), ...count, ...fillerTokens];
      }
    }
  }

  axiom(axiom: Axiom): Token[] {
    const sets = (all: readonly SetTerm[], field: string): Token[][] => all.map((set, i) => this.set(set, [field, i]));
    const roles = (all: readonly RoleTerm[]): Token[][] => all.map((role) => this.role(role));
    const list = (parts: Token[][], pair: string, many: string): Token[] =>
      parts.length === 2 ? [...parts[0], ...infix(pair), ...parts[1]] : [...prefix(many), ...separated(parts, COMMA)];
    switch (axiom.kind) {
      case 'inclusion':
        return [...this.set(axiom.sub, ['sub']), ...infix('SubClassOf'), ...this.set(axiom.sup, ['sup'])];
      case 'equivalence':
        return list(sets(axiom.sets, 'sets'), 'EquivalentTo', 'EquivalentClasses:');
      case 'disjointness':
        return list(sets(axiom.sets, 'sets'), 'DisjointWith', 'DisjointClasses:');
      case 'disjointUnion':
        return [
          ...this.set(axiom.union, ['union']),
          ...infix('DisjointUnionOf'),
          ...separated(sets(axiom.parts, 'parts'), COMMA),
        ];
      case 'roleInclusion':
        return [...separated(roles(axiom.chain), infix('o')), ...infix('SubPropertyOf'), ...this.role(axiom.sup)];
      case 'roleEquivalence': {
        const [first, second] = axiom.roles;
        if (axiom.roles.length === 2 && second.kind === 'inverse')
          return [...this.role(first), ...infix('InverseOf'), ...this.role(second.operand)];
        return list(roles(axiom.roles), 'EquivalentTo', 'EquivalentProperties:');
      }
      case 'roleDisjointness':
        return list(roles(axiom.roles), 'DisjointWith', 'DisjointProperties:');
      case 'characteristic':
        if (axiom.characteristic === 'Fun' && axiom.role.kind === 'inverse')
          return [...prefix('InverseFunctional:'), ...this.role(axiom.role.operand)];
        return [...prefix(CHARACTERISTICS[axiom.characteristic]), ...this.role(axiom.role)];
      case 'domain':
      case 'range':
        return [
          ...this.role(axiom.role),
          ...infix(axiom.kind === 'domain' ? 'Domain' : 'Range'),
          ...this.set(axiom.set, ['set']),
        ];
      case 'same':
      case 'different': {
        const names = axiom.individuals.map((name) => this.constant(individual(name)));
        return [
          ...prefix(axiom.kind === 'same' ? 'SameIndividual:' : 'DifferentIndividuals:'),
          ...separated(names, COMMA),
        ];
      }
      case 'key':
        return [...this.set(axiom.concept, ['concept']), ...infix('HasKey'), ...separated(roles(axiom.roles), COMMA)];
      case 'formula': {
        const isGround = !axiom.safe && freeVariables(axiom.formula).length === 0;
        return (isGround && this.assertion(axiom.formula)) || [plain(printAxiom(axiom, this.naming, { labels: true }))];
      }
    }
  }

  private assertion(formula: Formula): Token[] | undefined {
    const atom = formula.kind === 'not' ? formula.operand : formula;
    const isPositive = atom === formula;
    if (atom.kind === 'equal') {
      const [left, right] = [atom.left, atom.right].map((term) => this.constant(term as Constant));
      return [...left, ...infix(isPositive ? 'SameAs' : 'DifferentFrom'), ...right];
    }
    if (atom.kind === 'member' && isPositive)
      return [...this.constant(atom.element as Constant), ...infix('Type'), ...this.set(atom.set, ['formula', 'set'])];
    if (atom.kind !== 'related') return undefined;
    const role = isPositive && atom.role.kind === 'not' ? atom.role.operand : atom.role;
    if (role.kind !== 'name') return undefined;
    const [subject, object] = [atom.subject, atom.object].map((term) => this.constant(term as Constant));
    const fact = [...subject, SPACE, ...this.role(role), SPACE, ...object];
    return isPositive && role === atom.role ? fact : [...prefix('not'), ...bracketed(fact)];
  }
}

export const axiomTokens = (axiom: Axiom, naming: Naming, options: ManchesterOptions = {}): Token[] =>
  new Printer(naming, options).axiom(axiom);

export const setTokens = (set: SetTerm, naming: Naming, options: ManchesterOptions = {}): Token[] =>
  new Printer(naming, options).set(set, []);

export const roleTokens = (role: RoleTerm, naming: Naming, options: ManchesterOptions = {}): Token[] =>
  new Printer(naming, options).role(role);

export const textOf = (tokens: readonly Token[]): string => tokens.map(({ text }) => text).join('');

export const printManchester = (axiom: Axiom, naming: Naming, options?: ManchesterOptions): string =>
  textOf(axiomTokens(axiom, naming, options));

/** A name of any sort, by its label where that names nothing else. */
export const manchesterName = (name: Name, naming: Naming, options?: ManchesterOptions): string =>
  textOf(setTokens(concept(name), naming, options));
