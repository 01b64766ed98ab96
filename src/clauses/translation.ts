/**
 * Structure-preserving clausification (Plaisted and Greenbaum, 1986): a large subterm gets a helper name.
 *
 * Invariant: a helper is defined in each direction in which it is used, and in no other, so Horn axioms stay Horn.
 */
import type { Domain } from '../logic/terms.ts';
import { type Argument, type Demand, isVariable, type Meaning } from './clause.ts';
import { type Cnf, conjoin, type Draft, distribute, TRUE, Untranslatable, unit } from './cnf.ts';
import { TUNING } from './tuning.ts';
import type { Vocabulary } from './vocabulary.ts';

/** A subterm or subformula, with what it takes to give it a helper name. */
export interface Subterm {
  /** The term itself, as the key under which its name is remembered. */
  readonly source: object;
  readonly positive: boolean;
  /** What it means, or, when `negated`, what its complement means. */
  readonly meaning: (negated: boolean) => Meaning;
  /** The elements or variables that it speaks of. */
  readonly args: () => readonly Argument[];
  readonly domains: () => readonly Domain[];
  /** Its clauses about `args`, or about others in their place. */
  readonly clauses: (args?: readonly Argument[]) => Cnf;
}

interface Disjunct {
  readonly subterm?: Subterm;
  cnf: Cnf;
  /** The most variables of its own in any one of its clauses. */
  bound: number;
}

export interface DraftVariable {
  readonly domain: Domain;
  /** Present if the author named it. */
  readonly name?: string;
}

const MOST_SUBTERMS = 5_000_000;

/** The state of θ: the variables and pending definitions of the current statement, and all helper names so far. */
export class Translation {
  variables: DraftVariable[] = [];
  definitions: Draft[] = [];
  /** Whether the current statement needs an unnamed individual. */
  demands = false;
  /** In a negated question, an existential about given elements is met by fresh ones and needs no δ. */
  skolemise = false;
  private subterms = 0;
  private readonly defined = new Set<string>();
  private readonly named = [new WeakMap<object, boolean>(), new WeakMap<object, boolean>()];

  constructor(readonly vocabulary: Vocabulary) {}

  beginStatement(): void {
    this.variables = [];
    this.definitions = [];
    this.demands = false;
    this.subterms = 0;
  }

  /** After a statement is set aside with its definitions, later ones must define their helpers anew. */
  forgetDefinitions(): void {
    this.defined.clear();
    this.demands = false;
  }

  variable(domain: Domain, name?: string): Argument {
    return ~(this.variables.push({ domain, name }) - 1);
  }

  /** The conjunction or the disjunction of the parts. */
  combine(conjunctive: boolean, parts: readonly (Subterm | Cnf)[]): Cnf {
    this.subterms += parts.length;
    if (this.subterms > MOST_SUBTERMS) throw new Untranslatable('it is too large to turn into clauses');
    return conjunctive ? conjoin(parts.map((part) => ('source' in part ? part.clauses() : part))) : this.or(parts);
  }

  /** Distributes when that stays small, and otherwise names the largest subterms, so that θ stays linear. */
  private or(parts: readonly (Subterm | Cnf)[]): Cnf {
    const disjuncts = parts.map((part) => this.disjunct(part));
    if (disjuncts.some(({ cnf }) => cnf.length === 0)) return TRUE;
    const replace = (disjunct: Disjunct): void => {
      if (!disjunct.subterm || disjunct.subterm.args().length > 2) return;
      // Naming the complement of an all-negative subterm keeps a Horn clause Horn.
      const sign = disjunct.cnf.some((draft) => draft.counted || draft.literals.some((literal) => literal.positive));
      disjunct.cnf = this.name(disjunct.subterm, sign);
      disjunct.bound = 0;
    };

    disjuncts
      .filter(({ cnf }) => cnf.some((draft) => draft.counted))
      .slice(1)
      .forEach(replace);

    let variables = disjuncts.reduce((sum, { bound }) => sum + bound, 0);
    for (const disjunct of disjuncts.filter(({ bound }) => bound > 0).sort((a, b) => b.bound - a.bound)) {
      if (variables <= TUNING.small.variables) break;
      variables -= disjunct.bound;
      replace(disjunct);
    }

    const conjunctions = disjuncts.filter(({ cnf }) => cnf.length > 1).sort((a, b) => a.cnf.length - b.cnf.length);
    if (!(conjunctions.length === 1 && isNarrow(disjuncts, conjunctions[0]))) {
      let clauses = 1;
      for (const disjunct of conjunctions) {
        clauses *= disjunct.cnf.length;
        if (clauses > TUNING.small.clauses) replace(disjunct);
      }
    }
    return distribute(disjuncts.map(({ cnf }) => cnf));
  }

  private disjunct(part: Subterm | Cnf): Disjunct {
    if (!('source' in part)) return { cnf: part, bound: 0 };
    const sign = this.signOfName(part);
    if (sign !== undefined) return { cnf: this.name(part, sign), bound: 0 };
    const first = this.variables.length;
    const cnf = part.clauses();
    return { subterm: part, cnf, bound: this.variables.length === first ? 0 : this.ownVariables(cnf, first) };
  }

  /** The author's own variables are not counted, so that a clause written as a clause stays as written. */
  private ownVariables(cnf: Cnf, first: number): number {
    let most = 0;
    for (const { literals, counted } of cnf) {
      const own = new Set(literals.flatMap(({ args }) => args));
      for (const x of own) if (!isVariable(x) || ~x < first || this.variables[~x].name) own.delete(x);
      most = Math.max(most, own.size - (counted ? counted.length - 1 : 0));
    }
    return most;
  }

  /**
   * A literal of the given sign that implies the subterm. The definition goes one way only, as that is all that an
   * occurrence needs.
   */
  name(subterm: Subterm, sign: boolean): Cnf {
    const args = subterm.args();
    const meaning = subterm.meaning(sign !== subterm.positive);
    const helper = this.helper(meaning, args.length);
    this.named[Number(subterm.positive)].set(subterm.source, sign);
    if (!this.defined.has(`${helper} ${sign}`)) {
      this.defined.add(`${helper} ${sign}`);
      const variables = subterm.domains().map((domain) => this.variable(domain));
      const [body, head] = [subterm.clauses(variables), unit(!sign, helper, variables)];
      this.define(distribute(sign ? [head, body] : [body, head]));
    }
    return unit(sign, helper, args);
  }

  /** The sign of the literal that stands for the subterm, if it has been named. */
  signOfName({ positive, source }: Subterm): boolean | undefined {
    return this.named[Number(positive)].get(source);
  }

  define(cnf: Cnf): void {
    for (const draft of cnf) this.definitions.push(draft);
  }

  helper(meaning: Meaning, arity: number, demand?: Demand): number {
    const key = JSON.stringify([meaning, arity, demand]);
    return this.vocabulary.predicate(key, () => ({ kind: 'helper', arity: arity as 0 | 1 | 2, meaning, demand }));
  }
}

/** Whether one long conjunction has so little beside it that distributing only adds a few literals to each clause. */
function isNarrow(disjuncts: readonly Disjunct[], conjunction: Disjunct): boolean {
  const beside = disjuncts.reduce(
    (sum, other) => (other === conjunction ? sum : sum + other.cnf[0].literals.length),
    0,
  );
  return (
    beside <= TUNING.small.besideConjunction &&
    conjunction.cnf.every((draft) => draft.literals.length <= TUNING.small.width)
  );
}
