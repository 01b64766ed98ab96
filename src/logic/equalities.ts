/** `x = y`, and what says so. */
export type Equation<Term, Reason> = readonly [x: Term, y: Term, reason: Reason];

/**
 * The equivalence closure of some equations: the paper's σ, with the equations that justify it.
 *
 * Invariant: each term in `least` is mapped to the least of its class, and that one is not in `least`. The classes come
 * from union-find with path halving (Tarjan and van Leeuwen, "Worst-case analysis of set union algorithms").
 */
export class Equalities<Term, Reason = unknown> {
  private readonly least = new Map<Term, Term>();
  private edges?: Map<Term, { readonly to: Term; readonly reason: Reason }[]>;

  /** The least of a class by `compare` stands for it. */
  constructor(
    private readonly equations: readonly Equation<Term, Reason>[],
    compare: (a: Term, b: Term) => number,
  ) {
    const find = (term: Term): Term => {
      let at = term;
      for (; this.least.has(at); at = this.representative(at)) {
        this.least.set(at, this.representative(this.representative(at)));
      }
      return at;
    };
    for (const [x, y] of equations) {
      const [a, b] = [find(x), find(y)];
      if (a === b) continue;
      if (compare(a, b) <= 0) this.least.set(b, a);
      else this.least.set(a, b);
    }
    for (const term of this.least.keys()) this.least.set(term, find(term));
  }

  get isEmpty(): boolean {
    return this.equations.length === 0;
  }

  /** σ, on the terms that it moves. */
  get images(): ReadonlyMap<Term, Term> {
    return this.least;
  }

  representative(term: Term): Term {
    return this.least.get(term) ?? term;
  }

  /** The term itself, and then the others, the nearest first. */
  classOf(term: Term): Term[] {
    return this.isEmpty ? [term] : [...this.chainsFrom(term).keys()];
  }

  /** A shortest chain of equations from one term to another, so that a step cites no more lines than it needs. */
  chain(from: Term, to: Term): readonly Reason[] | undefined {
    return this.chainsFrom(from).get(to);
  }

  private chainsFrom(start: Term): Map<Term, readonly Reason[]> {
    if (!this.edges) {
      this.edges = new Map();
      for (const [x, y, reason] of this.equations) {
        this.edges.set(x, [...(this.edges.get(x) ?? []), { to: y, reason }]);
        this.edges.set(y, [...(this.edges.get(y) ?? []), { to: x, reason }]);
      }
    }
    const chains = new Map<Term, readonly Reason[]>([[start, []]]);
    for (const [term, chain] of chains) {
      for (const { to, reason } of this.edges.get(term) ?? []) if (!chains.has(to)) chains.set(to, [...chain, reason]);
    }
    return chains;
  }
}
