import type { Axiom, Characteristic, Formula } from '../logic/axioms.ts';
import { counted } from '../logic/counting.ts';
import type { Naming } from '../logic/knowledge-base.ts';
import { listed } from '../logic/listing.ts';
import { axiomTokens, printManchester, roleTokens, setTokens, type Token, textOf } from '../logic/manchester.ts';
import { displayName, printAxiom, printRole, printSet, printValue } from '../logic/print.ts';
import { type Constant, domainOf, type Name, type RoleTerm, rangeOf, type SetTerm } from '../logic/terms.ts';

/** A printed axiom is one line, so line ends can stand around the parts of it that are dimmed. */
const [DIM, UNDIM] = ['\n', '\r'];
const DIMMED = /((?: [⊓⊔] |, )\n[^\r]*\r|\n[^\r]*\r(?: [⊓⊔] |, )?)/;
const unmarked = (text: string): string => text.replace(/[\n\r]/g, '');

const withArticle = (noun: string): string => `${/^([aeio]|u(?!ni|s[ea]))/i.test(noun) ? 'an' : 'a'} ${noun}`;

/** Reads terms and axioms aloud, in the author's own names. What has no plain reading stays in notation. */
export class English {
  constructor(
    readonly naming: Naming,
    private readonly labels: boolean = false,
    /** Manchester syntax in place of symbols. */
    readonly manchester: boolean = false,
  ) {}

  name(name: Name): string {
    return displayName(name, this.naming, { labels: this.labels });
  }

  /** "a bat". */
  member(name: Name): string {
    return withArticle(this.name(name));
  }

  constant(constant: Constant): string {
    return constant.kind === 'individual' ? this.name(constant.name) : printValue(constant, this.naming);
  }

  set(set: SetTerm): string {
    return set.kind === 'name' || this.manchester
      ? this.label(set)
      : printSet(set, this.naming, { labels: this.labels });
  }

  role(role: RoleTerm): string {
    return role.kind === 'name' || this.manchester
      ? this.roleLabel(role)
      : printRole(role, this.naming, { labels: this.labels });
  }

  /** For a picture, which always has words in place of symbols. */
  label(set: SetTerm): string {
    return textOf(setTokens(set, this.naming, { labels: this.labels, quotes: false }));
  }

  roleLabel(role: RoleTerm): string {
    return textOf(roleTokens(role, this.naming, { labels: this.labels, quotes: false }));
  }

  /** The axiom as it could be typed, with the names that the sentences use. */
  notation(axiom: Axiom): string {
    if (this.manchester) return printManchester(axiom, this.naming, { labels: this.labels });
    return printAxiom(axiom, this.naming, { labels: this.labels });
  }

  /** The same for the eye, with the sets in `idle` dimmed. */
  tokens(axiom: Axiom, idle: ReadonlySet<SetTerm> = new Set()): Token[] {
    const { naming, labels } = this;
    if (this.manchester) return axiomTokens(axiom, naming, { labels, quotes: false, dims: (set) => idle.has(set) });
    const mark = (set: SetTerm, text: string): string => (idle.has(set) ? DIM + unmarked(text) + UNDIM : text);
    return printAxiom(axiom, naming, { labels, mark })
      .split(DIMMED)
      .flatMap((piece, i): Token[] =>
        piece === '' ? [] : [{ kind: 'plain', text: unmarked(piece), ...(i % 2 === 1 && { dimmed: true }) }],
      );
  }

  /** The title of the frame of what `owner` is linked to: "Something it eats", "Its topping". */
  successor(owner: string, role: RoleTerm, isAny = false): string {
    const thing = isAny ? 'Anything' : 'Something';
    if (role.kind === 'inverse') return `${thing} that ${this.verb(role.operand)} ${owner}`;
    const verb = this.verb(role);
    const noun = /^has[ _-]?(.+)/.exec(verb)?.[1].replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase());
    if (noun && isAny) return `Any ${noun} of ${owner}`;
    if (noun) return owner === 'it' ? `Its ${noun}` : `The ${noun} of ${owner}`;
    return verb.startsWith('is linked by') ? `${thing} linked by ${this.roleLabel(role)}` : `${thing} ${owner} ${verb}`;
  }

  /** A role as what stands between its subject and its object: "eats", "is partOf", "is linked by r to". */
  verb(role: RoleTerm): string {
    const name = this.role(role);
    if (role.kind === 'name') {
      if (/^(has|is)[^a-z]/.test(name)) return name;
      if (role.range === 'value') return `has ${name}`;
      if (/^[a-z]+[^\Wsiu]s($|[^a-z])/.test(name)) return name;
      if (/[a-z](Of|By|In|To)$|[_ -](of|by|in|to|from|with|on|at)$/.test(name)) return `is ${name}`;
    }
    return `is linked by ${name} to`;
  }

  related(subject: string, role: RoleTerm, object: string, positive: boolean): string {
    if (role.kind === 'inverse') return this.related(object, role.operand, subject, positive);
    if (role.kind === 'not') return this.related(subject, role.operand, object, !positive);
    const verb = this.verb(role);
    if (positive) return `${subject} ${verb} ${object}`;
    if (verb.startsWith('is ')) return `${subject} is not ${verb.slice(3)} ${object}`;
    return `it is false that ${subject} ${verb} ${object}`;
  }

  /** What is said of a member of the set, or of a non-member: "is a Pizza", "eats only what is a Plant". */
  phrase(set: SetTerm, positive: boolean = true): string {
    const is = positive ? 'is' : 'is not';
    switch (set.kind) {
      case 'name':
      case 'datatype':
        return domainOf(set) === 'value' ? `${is} in ${this.set(set)}` : `${is} ${withArticle(this.set(set))}`;
      case 'top':
      case 'bottom':
        return (set.kind === 'top') === positive ? 'exists' : 'cannot exist';
      case 'not':
        return this.phrase(set.operand, !positive);
      case 'and':
      case 'or': {
        const parts = set.operands.map((operand) => this.enclosed(operand, positive));
        return listed(parts, undefined, (set.kind === 'and') === positive ? 'and' : 'or');
      }
      case 'oneOf': {
        const members = set.members.map((member) => this.constant(member));
        return `${is} ${members.length === 1 ? '' : 'one of '}${listed(members) || 'nothing'}`;
      }
      case 'self':
        return positive ? `${this.verb(set.role)} itself` : `is not linked by ${this.role(set.role)} to itself`;
      case 'some':
        return `${this.verb(set.role)} ${this.some(set.filler, positive)}`;
      case 'only':
        if (!positive) return `${this.verb(set.role)} ${this.some({ kind: 'not', operand: set.filler }, true)}`;
        if (set.filler.kind === 'bottom') return `${this.verb(set.role)} nothing`;
        return `${this.verb(set.role)} only what ${this.enclosed(set.filler)}`;
      default: {
        const bounds = { atLeast: ['at least', 'fewer than'], atMost: ['at most', 'more than'] };
        const bound = set.kind === 'exactly' ? ['exactly', 'more or fewer than'] : bounds[set.kind];
        const things =
          set.filler.kind === 'top'
            ? counted(set.count, rangeOf(set.role) === 'value' ? 'value' : 'thing')
            : `${counted(set.count, 'member')} of ${this.set(set.filler)}`;
        return `${this.verb(set.role)} ${bound[positive ? 0 : 1]} ${things}`;
      }
    }
  }

  /** One sentence without its full stop; undefined where the notation is the plainest reading there is. */
  axiom(axiom: Axiom): string | undefined {
    const all = (sets: readonly SetTerm[]): string => listed(sets.map((set) => this.set(set)));
    const roles = (terms: readonly RoleTerm[]): string => listed(terms.map((role) => this.role(role)));
    switch (axiom.kind) {
      case 'inclusion':
        if (axiom.sup.kind === 'bottom') return `Nothing ${this.phrase(axiom.sub)}`;
        return `${this.every(axiom.sub)} ${this.phrase(axiom.sup)}`;
      case 'equivalence':
        if (axiom.sets.length !== 2) return `${all(axiom.sets)} have the same members`;
        return `Something ${this.enclosed(axiom.sets[0])} exactly when it ${this.phrase(axiom.sets[1])}`;
      case 'disjointness':
        if (axiom.sets.length !== 2) return `No two of ${all(axiom.sets)} share a member`;
        return `Nothing that ${this.enclosed(axiom.sets[0])} ${this.enclosed(axiom.sets[1])}`;
      case 'disjointUnion':
        return `${this.set(axiom.union)} splits into ${all(axiom.parts)}, with no overlap`;
      case 'roleInclusion': {
        const chain = axiom.chain.map((role) => this.role(role)).join(' and then ');
        return `What is linked by ${chain} is also linked by ${this.role(axiom.sup)}`;
      }
      case 'roleEquivalence':
        return `${roles(axiom.roles)} link the same pairs`;
      case 'roleDisjointness':
        return `${roles(axiom.roles)} never link the same pair`;
      case 'characteristic':
        return this.characteristic(axiom.characteristic, axiom.role);
      case 'domain':
        return `Whatever ${this.verb(axiom.role)} anything ${this.phrase(axiom.set)}`;
      case 'range':
        return `Whatever ${this.role(axiom.role)} leads to ${this.phrase(axiom.set)}`;
      case 'same':
      case 'different': {
        const names = listed(axiom.individuals.map((name) => this.name(name)));
        return `${names} are ${axiom.kind === 'same' ? 'one and the same' : 'all different'}`;
      }
      case 'key':
        return `Two named members of ${this.set(axiom.concept)} that agree on ${roles(axiom.roles)} are the same`;
      case 'formula':
        return this.assertion(axiom.formula, true);
    }
  }

  /** The axiom as a question to its author, which "yes" affirms. */
  question(axiom: Axiom): string {
    if (axiom.kind === 'inclusion' && axiom.sub.kind === 'name' && axiom.sup.kind === 'name')
      return `Should every ${this.set(axiom.sub)} be ${this.member(axiom.sup.name)}?`;
    if (axiom.kind === 'disjointness' && axiom.sets.length === 2)
      return `Should ${listed(axiom.sets.map((set) => this.set(set)))} have no member in common?`;
    const reading = this.axiom(axiom)?.replace(/^(Every|No|Any|Some|What|If |Two )/, (word) => word.toLowerCase());
    return `Should it hold that ${reading ?? this.notation(axiom)}?`;
  }

  private assertion(formula: Formula, positive: boolean): string | undefined {
    if (formula.kind === 'not') return this.assertion(formula.operand, !positive);
    if (formula.kind === 'member' && formula.element.kind !== 'variable') {
      return `${this.constant(formula.element)} ${this.phrase(formula.set, positive)}`;
    }
    if (formula.kind === 'related' && formula.subject.kind !== 'variable' && formula.object.kind !== 'variable') {
      return this.related(this.constant(formula.subject), formula.role, this.constant(formula.object), positive);
    }
    if (formula.kind === 'equal' && formula.left.kind !== 'variable' && formula.right.kind !== 'variable') {
      const both = `${this.constant(formula.left)} and ${this.constant(formula.right)}`;
      return `${both} are ${positive ? 'the same' : 'different'}`;
    }
    return undefined;
  }

  private characteristic(kind: Characteristic, role: RoleTerm): string {
    const link = (subject: string, object: string, positive = true): string =>
      this.related(subject, role, object, positive);
    switch (kind) {
      case 'Sym':
      case 'Asym':
        return `If ${link('x', 'y')}, then ${link('y', 'x', kind === 'Sym')}`;
      case 'Ref':
      case 'Irref':
        return `${kind === 'Ref' ? 'Everything' : 'Nothing'} ${this.verb(role)} itself`;
      case 'Tra':
        return `If ${link('x', 'y')} and ${link('y', 'z')}, then ${link('x', 'z')}`;
      case 'Fun':
        return `If ${link('x', 'y')} and ${link('x', 'z')}, then y and z are the same`;
    }
  }

  private every(set: SetTerm): string {
    if (domainOf(set) === 'value') return `Every value that ${this.enclosed(set)}`;
    if (set.kind === 'top') return 'Everything';
    return set.kind === 'name' ? `Every ${this.set(set)}` : `Anything that ${this.enclosed(set)}`;
  }

  private some(set: SetTerm, positive: boolean): string {
    const quantifier = positive ? 'some' : 'no';
    if (positive && set.kind === 'oneOf' && set.members.length === 1) return this.constant(set.members[0]);
    const isValue = domainOf(set) === 'value';
    if (set.kind === 'name' && !isValue) return `${quantifier} ${this.set(set)}`;
    const thing = `${quantifier}${isValue ? ' value' : 'thing'}`;
    return set.kind === 'top' ? thing : `${thing} that ${this.enclosed(set)}`;
  }

  /** English has no precedence, so a compound inside another keeps its brackets. */
  private enclosed(set: SetTerm, positive: boolean = true): string {
    if (set.kind === 'not') return this.enclosed(set.operand, !positive);
    const phrase = this.phrase(set, positive);
    return (set.kind === 'and' || set.kind === 'or') && set.operands.length > 1 ? `(${phrase})` : phrase;
  }
}
