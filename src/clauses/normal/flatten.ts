/**
 * Rewrites one clause into clauses that each look no further than an element's neighbours:
 *
 *   Φ(x)                                            where Φ may speak of x's values, loops and edges to constants
 *   Φ(x) ∨ ⟨x, y⟩ ∉ r ∨ Ψ(y)                        where Φ and Ψ speak only of the sets that x and y are in
 *   Φ(x) ∨ ⋁ᵢ (⟨x, yᵢ⟩ ∉ r ∨ Ψ(yᵢ)) ∨ ⋁ᵢⱼ yᵢ = yⱼ     likewise
 *
 * or whose variables bind named individuals only. Whether such a clause holds at an element depends on the labels of
 * its neighbours alone, which is what blocking needs. These are the HT-clauses of Motik, Shearer and Horrocks,
 * Hypertableau reasoning for description logics (JAIR 36, 2009), cut down to one component each.
 */
import { bottom, complementOf, type RoleTerm, type SetTerm, top } from '../../logic/terms.ts';
import {
  type Argument,
  type Clause,
  type ClauseVariable,
  complement,
  distinct,
  domainOfElement,
  inverseOf,
  isVariable,
  type Literal,
  NAMED,
  type Role,
  roleOf,
} from '../clause.ts';
import type { Automata } from './automata.ts';
import { type Component, equatesVariables, renamed, spelling, split, withoutAliases } from './components.ts';
import { at, type Definitions, NotTreeShaped, roleFrom, type Signed, X } from './definitions.ts';
import type { RoleBox } from './role-box.ts';

/** A clause of the third form, about one neighbour: `x` has at most `most` neighbours `y` that falsify `literals`. */
export interface Bound {
  readonly most: number;
  readonly roles: readonly Role[];
  readonly literals: readonly Literal[];
  readonly x: Argument;
  readonly y: Argument;
  readonly variables: readonly ClauseVariable[];
  readonly statement: number;
}

/** What the clauses of one normal form share. */
export interface Context {
  readonly definitions: Definitions;
  readonly roles: RoleBox;
  readonly automata: Automata;
  readonly bounds: Bound[];
  /** The lazy roles whose pairs of named individuals some rule reads. */
  readonly read: Set<number>;
}

/** One neighbour of the centre: the literals on the edge, and those on its own label. */
interface Neighbour {
  readonly y: Argument;
  readonly link: readonly Literal[];
  readonly label: readonly Literal[];
}

export class Flattening {
  private readonly definitions: Definitions;
  private readonly variables: ClauseVariable[];
  private readonly counted: readonly Argument[];
  private readonly isCounted: ReadonlySet<Argument>;
  /** Disjuncts `x ∉ ⟦∃r.⊤⟧`, which only keep a choice from arising where x has no edge. */
  private readonly guards = new Set<Literal>();

  constructor(
    private readonly context: Context,
    private readonly clause: Clause,
  ) {
    this.definitions = context.definitions;
    this.variables = [...clause.variables];
    this.counted = Array.from({ length: clause.counted ?? 0 }, (_, i) => ~(clause.variables.length - 1 - i)).reverse();
    this.isCounted = new Set(this.counted);
  }

  /** Throws `NotTreeShaped` if the clause cannot be brought into those forms. */
  run(): void {
    const literals = withoutAliases(this.clause).map((each) => this.pathToConstant(each));
    const named = literals.flatMap(({ predicate, args }) =>
      predicate === NAMED ? args.filter(this.isIndividual) : [],
    );
    if (named.length === 0) {
      this.centre(literals);
      return;
    }
    try {
      // A rule whose body is a tree can follow a path as ∀ does, and then needs no pairs.
      if (literals.some(this.isPath)) {
        this.centre(literals);
        return;
      }
    } catch (error) {
      if (!(error instanceof NotTreeShaped)) throw error;
    }
    const { own, components } = split(literals, named, this.counted);
    for (const each of own) if (this.isPath(each)) this.context.read.add(each.predicate);
    const others = components.flatMap((component) => {
      if (!component.variables.some(this.isIndividual)) return component.literals;
      const touched = named.filter((x) => component.literals.some(({ args }) => args.includes(x)));
      if (new Set(touched).size > 1) throw new NotTreeShaped();
      return this.name(component, touched[0]);
    });
    this.write([...own, ...others]);
  }

  private centre(given: readonly Literal[]): void {
    const [x, literals] = this.centreOf(given);
    if (x === undefined) {
      this.write(literals);
      return;
    }
    const { own, components } = split(literals, [x], this.counted);
    if (own.some(this.isPath)) throw new NotTreeShaped();
    const isTree = (component: Component): boolean => component.variables.some(this.isIndividual);
    const trees = components.filter(isTree);
    const local = [
      ...own,
      ...components.filter((component) => !isTree(component)).flatMap((component) => component.literals),
    ];
    if (trees.length === 1 && touches(trees[0], x) && !this.needsAutomaton(trees[0], x, local.length === 0)) {
      this.writeStar(this.label(local, x), x, this.neighbours(trees[0], x), trees[0]);
    } else this.write([...local, ...trees.flatMap((component) => this.name(component, x))]);
  }

  /** The first individual variable. If that one is counted, the constant that counts it becomes a variable. */
  private centreOf(literals: readonly Literal[]): [Argument | undefined, readonly Literal[]] {
    const individuals = literals.flatMap(({ args }) => args.filter(this.isIndividual));
    if (individuals.length === 0) return [undefined, literals];
    const first = individuals.reduce((a, b) => Math.max(a, b));
    const mates = this.isCounted.has(first)
      ? this.counted
      : literals.flatMap((each) => (equatesVariables(each) && each.args.includes(first) ? each.args : []));
    if (mates.length === 0) return [first, literals];
    const edge = literals.find(
      (each) => !each.positive && this.definitions.isEdge(each) && each.args.includes(first) && this.hasConstant(each),
    );
    if (!edge && this.isCounted.has(first)) throw new NotTreeShaped();
    if (!edge) return [first, literals];
    const constant = Math.max(...edge.args);
    const x = ~(this.variables.push({ name: 'z₀', domain: 'individual' }) - 1);
    const isMate = new Set(mates);
    const lift = (each: Literal): Literal =>
      this.definitions.isEdge(each) && each.args.some((arg) => isMate.has(arg)) ? renamed(each, constant, x) : each;
    return [x, [at(this.definitions.allBut(constant, this.clause), x), ...literals.map(lift)]];
  }

  /** A domain or a range needs no automaton if the listed pairs already give it. */
  private needsAutomaton({ literals }: Component, x: Argument, isRange: boolean): boolean {
    const link = literals.filter(({ args }) => args.includes(x));
    if (!link.some(this.isPath)) return false;
    if (link.length > 1) throw new NotTreeShaped();
    const role = roleFrom(link[0], x);
    const { roles } = this.context;
    return !((literals.length === 1 && roles.beginsListed(role)) || (isRange && roles.beginsListed(inverseOf(role))));
  }

  /** Literals on the sets that x is in, whose disjunction implies that of the given ones. */
  private label(literals: readonly Literal[], x: Argument): Literal[] {
    const { definitions } = this;
    const { own, components } = split(literals, [x], this.isCounted.has(x) ? [] : this.counted);
    const plain = own.map((literal) => {
      if (!definitions.isEdge(literal) || !literal.args.includes(x)) return literal;
      if (this.isPath(literal)) throw new NotTreeShaped();
      return at(this.union([literal], x), x);
    });
    return [...plain, ...components.flatMap((component) => this.name(component, x))];
  }

  /** The component as a set that x is in, perhaps with a guard; or as a proposition, if it does not touch x. */
  private name(component: Component, x: Argument | undefined): Literal[] {
    if (x === undefined || !touches(component, x)) return [this.proposition(component)];
    const { definitions, clause } = this;
    const neighbours = this.neighbours(component, x);
    const [{ y, link, label }] = neighbours;
    const role = this.guardOf(link, x);
    const only = (target: Signed): Literal => at(this.context.automata.only(role, target, clause), x);
    let named: Literal;
    if (neighbours.length === 1 && link.length === 1 && this.isIndividual(y)) named = only(this.union(label, y));
    else {
      const set = definitions.once(`${this.countedIn(component).length} ${spelling(component.literals, x)}`, () => {
        const positive = neighbours.length > 1 || [...link, ...label].some((each) => each.positive);
        const helper = definitions.standIn(positive, this.restriction(neighbours, x));
        this.writeStar([complement(at(helper, x))], x, neighbours, component);
        return helper;
      });
      named = at(set, x);
    }
    if (!named.positive || !this.isIndividual(y)) return [named];
    const guard = only(definitions.nothing(clause));
    this.guards.add(guard);
    return [guard, named];
  }

  private proposition(component: Component): Literal {
    const { definitions } = this;
    if (!component.variables.some(this.isIndividual)) throw new NotTreeShaped();
    const [x, literals] = this.centreOf(component.literals) as [Argument, readonly Literal[]];
    const label = this.label(literals, x);
    const literal = definitions.everywhere(label, x);
    this.write([complement(literal), ...label]);
    return literal;
  }

  /** One neighbour, or several of which two must be equal. */
  private neighbours(component: Component, x: Argument): Neighbour[] {
    const ends = new Set(component.literals.flatMap(({ args }) => (args.includes(x) ? args : [])));
    const ys = component.variables.filter((y) => ends.has(y));
    const joins = (literal: Literal): boolean => equatesVariables(literal) && literal.args.every((y) => ys.includes(y));
    const pairs = new Set(component.literals.filter(joins).map(({ args }) => `${args.toSorted()}`));
    const isCounted = this.countedIn(component).length === ys.length;
    const parts = split(
      component.literals.filter((each) => !joins(each)),
      [x],
    ).components;
    if (parts.length !== ys.length || (!isCounted && 2 * pairs.size !== ys.length * (ys.length - 1))) {
      throw new NotTreeShaped();
    }
    const partOf = new Map(parts.flatMap((part) => part.variables.map((y) => [y, part])));
    return ys.map((y) => {
      const { literals, variables } = partOf.get(y) as Component;
      const link = literals.filter(({ args }) => args.includes(x));
      const isGuarded = link.some((each) => !each.positive && this.definitions.isEdge(each));
      const isAlone = ys.length === 1 && link.length === 1;
      const leavesValue = !this.isIndividual(y) && variables.length > 1;
      if (!isGuarded || leavesValue || (link.some(this.isPath) && !isAlone)) throw new NotTreeShaped();
      const rest = literals.filter((each) => !link.includes(each));
      return { y, link, label: this.isIndividual(y) ? this.label(rest, y) : rest };
    });
  }

  private writeStar(
    own: readonly Literal[],
    x: Argument,
    neighbours: readonly Neighbour[],
    component: Component,
  ): void {
    const ys = neighbours.map(({ y }) => y);
    const about = neighbours.flatMap(({ link, label }) => [...link, ...label]);
    const equalities = component.literals.filter(
      (each) => equatesVariables(each) && each.args.every((y) => ys.includes(y)),
    );
    const literals = this.write([...own, ...about, ...equalities]).filter((each) => !equalities.includes(each));
    const [y] = ys;
    if (ys.length === 1 || !this.isIndividual(y)) return;
    const isNeighbour = new Set(ys);
    const onOne = literals.map((each) => ({ ...each, args: each.args.map((arg) => (isNeighbour.has(arg) ? y : arg)) }));
    this.context.bounds.push({
      most: ys.length - 1,
      roles: neighbours.map(({ link }) => this.guardOf(link, x)),
      literals: distinct(onOne),
      x,
      y,
      variables: this.variables,
      statement: this.clause.statement,
    });
  }

  /** The role of an edge without which the link is true. */
  private guardOf(link: readonly Literal[], x: Argument): Role {
    return roleFrom(link.find((each) => !each.positive && this.definitions.isEdge(each)) as Literal, x);
  }

  /** What a component says of x. */
  private restriction(neighbours: readonly Neighbour[], x: Argument): SetTerm {
    const { definitions } = this;
    const [{ y, link, label }] = neighbours;
    const spelt = new Set(neighbours.map((each) => spelling([...each.link, ...each.label], x)));
    if (spelt.size > 1) return this.twoKinds(neighbours, x);
    const edges = link.map((each): RoleTerm => {
      const term = definitions.termOf(roleFrom(each, x));
      return each.positive ? { kind: 'not', operand: term } : term;
    });
    const role: RoleTerm = edges.length === 1 ? edges[0] : { kind: 'and', operands: edges };
    const filler = label.length > 0 ? definitions.unionOf(label, y) : bottom(this.variables[~y].domain);
    if (neighbours.length === 1) return { kind: 'only', role, filler };
    return { kind: 'atMost', count: neighbours.length - 1, role, filler: complementOf(filler) };
  }

  /** θ multiplies `≤1 r.(A ⊔ B)` out. One of its clauses says that an A and a B among the neighbours are the same. */
  private twoKinds(neighbours: readonly Neighbour[], x: Argument): SetTerm {
    if (neighbours.length > 2) throw new NotTreeShaped();
    const [a, b] = neighbours.map((each) => this.restriction([each], x) as Extract<SetTerm, { kind: 'some' | 'only' }>);
    const operands = [a, b].map(
      ({ role, filler }): RoleTerm => ({ kind: 'restricted', operand: role, to: complementOf(filler) }),
    );
    const filler = top(this.variables[~neighbours[0].y].domain);
    return { kind: 'or', operands: [a, b, { kind: 'atMost', count: 1, role: { kind: 'or', operands }, filler }] };
  }

  /** One set that implies the disjunction of literals on y. */
  private union(literals: readonly Literal[], y: Argument): Signed {
    const { definitions, clause } = this;
    const [first] = literals;
    if (!first) return definitions.nothing(clause);
    if (literals.length === 1 && first.args.length === 1 && definitions.isStored(first.predicate)) return first;
    return definitions.once(spelling(literals, y), () => {
      const positive = literals.some((each) => each.positive);
      const helper = definitions.standIn(positive, definitions.unionOf(literals, y));
      definitions.write([complement(at(helper, X)), ...literals.map((each) => renamed(each, y, X))], clause);
      return helper;
    });
  }

  /** `⟨x, a⟩ ∉ r`, for a lazy r, is `x ∈ ∀r.¬{a}`. */
  private pathToConstant(literal: Literal): Literal {
    if (!this.isPath(literal) || !this.hasConstant(literal)) return literal;
    const { definitions, automata } = this.context;
    const end = isVariable(literal.args[1]) ? 0 : 1;
    const role = roleOf(literal.predicate, end === 0);
    const target = definitions.allBut(literal.args[end], this.clause);
    return at(automata.only(role, target, this.clause), literal.args[1 - end]);
  }

  /** Writes a clause, with its guards only if it leaves a choice. Returns the literals written. */
  private write(literals: readonly Literal[]): readonly Literal[] {
    const isChoice = literals.filter(({ positive }) => positive).length > 1;
    const kept = literals.filter((each) => isChoice || !this.guards.has(each));
    this.definitions.write(kept, this.clause, this.variables, this.countedIn({ literals: kept }));
    return kept;
  }

  private countedIn({ literals }: Pick<Component, 'literals'>): readonly Argument[] {
    return literals.some(({ args }) => args.includes(this.counted[0])) ? this.counted : [];
  }

  private hasConstant({ args }: Literal): boolean {
    return args.some(
      (arg) => !isVariable(arg) && domainOfElement(this.definitions.given.elements[arg]) === 'individual',
    );
  }

  private readonly isIndividual = (arg: Argument): boolean => this.variables[~arg]?.domain === 'individual';

  /** It denies a pair of a lazy role, and so speaks of whole paths. */
  private readonly isPath = ({ positive, predicate }: Literal): boolean =>
    !positive && this.context.roles.isLazy(predicate);
}

const touches = ({ literals }: Component, x: Argument): boolean => literals.some(({ args }) => args.includes(x));
