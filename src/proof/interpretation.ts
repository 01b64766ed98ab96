/**
 * The extensions of concepts and roles, as the OWL 2 Direct Semantics defines them.
 *
 * Invariant: `has` alone decides membership. A `bound` only says where it is worth asking.
 */
import { contains } from '../logic/data/index.ts';
import { type Domain, domainOf, type Name, type RoleTerm, rangeOf, type SetTerm } from '../logic/terms.ts';
import { Closure } from './closure.ts';
import { Fault } from './fault.ts';
import {
  distinct,
  type Elements,
  filtered,
  imageOf,
  inverse,
  listedRelation,
  memoized,
  NONE,
  once,
  product,
  type Relation,
  union,
} from './relation.ts';
import { Universe } from './universe.ts';

/** The extension of a concept or a data type. Membership is worked out on demand, so a large domain costs nothing. */
export interface Extension {
  readonly has: (x: number) => boolean;
  /** At least the members, or (given false) the non-members. Undefined if nothing short of the domain is known. */
  readonly bound: (inside: boolean) => Elements | undefined;
}

type Restriction = Extract<SetTerm, { filler: SetTerm }>;

export const shortest = (lists: readonly (Elements | undefined)[]): Elements | undefined =>
  lists.reduce((best, list) => (list && (!best || list.length < best.length) ? list : best), undefined);

const EVERYTHING: Extension = { has: () => true, bound: (inside) => (inside ? undefined : NONE) };

const complementOf = ({ has, bound }: Extension): Extension => ({
  has: (x) => !has(x),
  bound: (inside) => bound(!inside),
});

function junction(isAnd: boolean, parts: readonly Extension[]): Extension {
  return {
    has: (x) => (isAnd ? parts.every((part) => part.has(x)) : parts.some((part) => part.has(x))),
    bound: (inside) => {
      const bounds = parts.map((part) => part.bound(inside));
      if (inside === isAnd) return shortest(bounds);
      return bounds.every((bound) => bound !== undefined) ? distinct(bounds) : undefined;
    },
  };
}

function listedSet(members: Elements): Extension {
  const set = once(() => new Set(members));
  return { has: (x) => set().has(x), bound: (inside) => (inside ? members : undefined) };
}

/** Gives each term its meaning in a model, by the textbook definitions. It takes the elements listed for all there are. */
export class Interpretation extends Universe {
  private readonly setNames = { individual: this.setsNamed('individual'), value: this.setsNamed('value') };
  private readonly roleNames = { individual: this.rolesNamed('individual'), value: this.rolesNamed('value') };
  /** Each reads its filler twice, which would take exponential time where they are nested. */
  private readonly exactly = memoized((term: Restriction) => this.restriction(term));
  protected readonly closure = new Closure(
    this.model.closure ?? [],
    (name) => this.listed(name, 'individual'),
    this.domains.individual,
  );

  /** Where to read a term that stands under a negation. It differs only in the two views of a model that repeats. */
  get dual(): Interpretation {
    return this;
  }

  /** Whether an unnamed element stands for several, which a variable cannot tell apart. */
  get conflates(): boolean {
    return false;
  }

  /** The members of a set, each once. */
  members(term: SetTerm, extension = this.set(term)): Elements {
    return [...new Set(extension.bound(true) ?? this.domains[domainOf(term)])].filter(extension.has);
  }

  set(term: SetTerm): Extension {
    switch (term.kind) {
      case 'name':
        return this.setNames[term.domain](term.name);
      case 'datatype':
        return { has: (x) => contains(term, this.value(x)), bound: () => undefined };
      case 'top':
      case 'bottom':
        return {
          has: () => term.kind === 'top',
          bound: (inside) => (inside === (term.kind === 'top') ? undefined : NONE),
        };
      case 'oneOf': {
        const members = term.members.map((member) => this.denotation(member));
        return { ...listedSet(members), bound: listedSet(members.filter((x) => this.isIn(x, term.domain))).bound };
      }
      case 'not':
        return complementOf(this.dual.set(term.operand));
      case 'and':
      case 'or':
        return junction(
          term.kind === 'and',
          term.operands.map((operand) => this.set(operand)),
        );
      case 'self':
        return this.self(term.role);
      case 'exactly':
        return this.exactly(term);
      default:
        return this.restriction(term);
    }
  }

  role(term: RoleTerm): Relation {
    switch (term.kind) {
      case 'name':
        return term.range === 'value' ? this.listed(term.name, 'value') : this.closure.of(term.name);
      case 'universal':
        return product(this.domains.individual, this.domains[term.range], () => true);
      case 'inverse':
        return inverse(this.role(term.operand));
      case 'not': {
        if (term.operand.kind === 'universal') return listedRelation(NONE);
        const { has } = this.dual.role(term.operand);
        return filtered(this.role({ kind: 'universal', range: rangeOf(term) }), (x, y) => !has(x, y));
      }
      case 'and': {
        const parts = term.operands.map((operand) => this.role(operand));
        const within = parts.find(({ sparse }) => sparse) ?? parts[0];
        return filtered(within, (x, y) => parts.every((part) => part === within || part.has(x, y)));
      }
      case 'or':
        return union(term.operands.map((operand) => this.role(operand)));
      case 'restricted': {
        const [from, to] = [term.from && this.set(term.from), term.to && this.set(term.to)];
        return filtered(this.role(term.operand), (x, y) => (from?.has(x) ?? true) && (to?.has(y) ?? true));
      }
      case 'identity':
        return listedRelation(this.members(term.concept).flatMap((x) => [x, x]));
      case 'product': {
        const [from, to] = [this.set(term.from), this.set(term.to)];
        return product(this.members(term.from, from), this.members(term.to, to), (x, y) => from.has(x) && to.has(y));
      }
    }
  }

  /** The pairs that the model lists. */
  protected listed(name: Name, range: Domain): Relation {
    return this.roleNames[range](name);
  }

  protected self(role: RoleTerm): Extension {
    const { has, forward } = this.role(role);
    return { has: (x) => has(x, x), bound: (inside) => (inside ? forward.starts() : undefined) };
  }

  /** `≥count role.filler`, for a count of one or more. */
  protected atLeast(count: number, role: RoleTerm, term: SetTerm): Extension {
    const { forward, backward, sparse } = this.role(role);
    const filler = this.set(term);
    if (count === 1 && backward.ofAny) return listedSet(backward.ofAny(this.members(term, filler)));
    const isEnough = memoized((successors: Elements) => {
      let found = 0;
      return successors.some((y) => filler.has(y) && ++found >= count);
    });
    const counting = (): Elements => {
      const targets = sparse ? filler.bound(true) : undefined;
      return targets && targets.length < forward.starts().length ? imageOf(backward, targets) : forward.starts();
    };
    return { has: (x) => isEnough(forward.of(x)), bound: (inside) => (inside ? counting() : undefined) };
  }

  /** Every restriction bounds a count of successors. For `∀r.C` they are those outside C, and there may be none. */
  private restriction(term: Restriction): Extension {
    const { kind, role, filler } = term;
    if (kind === 'only') return complementOf(this.dual.atLeast(1, role, { kind: 'not', operand: filler }));
    const count = 'count' in term ? term.count : 1;
    const least = kind === 'atMost' || count === 0 ? EVERYTHING : this.atLeast(count, role, filler);
    if (kind === 'some' || kind === 'atLeast') return least;
    return junction(true, [least, complementOf(this.dual.atLeast(count + 1, role, filler))]);
  }

  private setsNamed(domain: Domain): (name: Name) => Extension {
    const extensions = domain === 'value' ? this.model.datatype : this.model.concept;
    return memoized((name) => listedSet(this.wellSorted(name, extensions.get(name) ?? NONE, [domain])));
  }

  private rolesNamed(range: Domain): (name: Name) => Relation {
    const extensions = range === 'value' ? this.model.datarole : this.model.role;
    return memoized((name) =>
      listedRelation(this.wellSorted(name, extensions.get(name) ?? NONE, ['individual', range])),
    );
  }

  private wellSorted(name: Name, tuples: Elements, domains: readonly Domain[]): Elements {
    const fits =
      tuples.length % domains.length === 0 && tuples.every((x, i) => this.isIn(x, domains[i % domains.length]));
    if (!fits) throw new Fault(`the extension of ${name} leaves its domain`);
    return tuples;
  }
}
