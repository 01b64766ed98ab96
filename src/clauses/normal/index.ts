/**
 * The normal form of a clause set: automata in place of role chains and, where the clauses describe trees, clauses
 * that allow blocking. θ itself stays as the paper has it.
 *
 * Invariant: the normal form is satisfiable exactly if the clause set is, with any goal that `Asked` announces.
 */
import type { Task } from '../../logic/task.ts';
import {
  type Clause,
  type ClauseSet,
  complement,
  domainOfElement,
  EQUALITY,
  isVariable,
  type Literal,
  NAMED,
  type Predicate,
  roleOf,
} from '../clause.ts';
import { isNamed } from '../evident.ts';
import { TUNING } from '../tuning.ts';
import { subscript } from '../vocabulary.ts';
import { Automata } from './automata.ts';
import { at, Definitions, NotTreeShaped, noEdge, X, Y, Z } from './definitions.ts';
import { type Bound, type Context, Flattening } from './flatten.ts';
import { isOneEdge, RoleBox } from './role-box.ts';

/** What will be asked of the branches, beyond the sets that elements are in. */
export interface Asked {
  /** The pairs that will be read or denied. A variable stands for any named individual. */
  readonly pairs: readonly Pick<Literal, 'predicate' | 'args'>[];
  /** Whether a goal may assume an edge. */
  readonly edges: boolean;
}

export const needsIndividuals = ({ predicates }: ClauseSet): boolean =>
  predicates.some((each) => each.kind === 'helper' && each.demand?.domain === 'individual');

/** Whether so many asserted pairs lie on paths of transitive roles or chains that automata pay. */
export function hasLongPaths(clauseSet: ClauseSet): boolean {
  if (clauseSet.clauses.length <= TUNING.fewLinks) return false;
  const roles = new RoleBox(clauseSet, false);
  if (!roles.hasLazyRoles) return false;
  const links = roles.below(roles.lazyRoles);
  const asserts = ({ variables, literals }: Clause): boolean =>
    variables.length === 0 && literals.some(({ positive, predicate }) => positive && links.has(predicate));
  return clauseSet.clauses.filter(asserts).length > TUNING.fewLinks;
}

/** Throws `OutOfMemory` if the automata are too large. */
export function* normalForm(clauseSet: ClauseSet, asked: Asked): Task<ClauseSet> {
  const roles = new RoleBox(clauseSet, asked.edges);
  const isBlockable = needsIndividuals(clauseSet) && clauseSet.predicates.every(isBoundedDemand);
  let attempt = new Attempt(clauseSet, roles, isBlockable);
  if (isBlockable && attempt.isWhole) return yield* attempt.finish(asked);
  // Without blocking, it is cheaper to write out a role that is read pair by pair than to follow it from each name.
  const unanchored = asked.pairs.filter(({ args }) => args.every(isVariable)).map(({ predicate }) => predicate);
  for (;;) {
    const read = [...attempt.unflattened, ...attempt.context.read, ...unanchored].filter((each) => roles.isLazy(each));
    if (read.length === 0 && !attempt.forBlocking) return yield* attempt.finish(asked);
    roles.list(read);
    attempt = new Attempt(clauseSet, roles, false);
  }
}

/** The witness of a demand with no edge, as of `∃U.C`, is a root. One of those can serve every element. */
function isBoundedDemand(predicate: Predicate): boolean {
  const demand = predicate.kind === 'helper' ? predicate.demand : undefined;
  return demand?.domain !== 'individual' || demand.count === 1 || demand.body[0]?.args.length === 2;
}

class Attempt {
  readonly context: Context;
  /** The predicates denied in the clauses that could not be flattened. */
  readonly unflattened = new Set<number>();
  isWhole = true;

  /** Unless it is `forBlocking`, only the clauses that deny a pair of a lazy role are rewritten. */
  constructor(
    private readonly given: ClauseSet,
    roles: RoleBox,
    readonly forBlocking: boolean,
  ) {
    const definitions = new Definitions(given);
    this.context = { definitions, roles, automata: new Automata(definitions, roles), bounds: [], read: new Set() };
    for (const clause of given.clauses) {
      if (roles.replaces(clause)) continue;
      const inclusion = roles.inclusions.get(clause);
      if (inclusion) this.isWhole &&= isOneEdge(inclusion);
      if (inclusion || !this.needsRewriting(clause)) definitions.clauses.push(clause);
      else this.flatten(clause);
    }
  }

  *finish(asked: Asked): Task<ClauseSet> {
    const { definitions, roles, automata, bounds, read } = this.context;
    if (this.forBlocking && definitions.clauses.some((clause) => this.leadsToConstant(clause))) {
      for (const bound of bounds) this.introduceNominals(bound);
    }
    const pairs = [...asked.pairs, ...[...read].map((predicate) => ({ predicate, args: [X, Y] }))];
    for (const pair of pairs) if (roles.isLazy(pair.predicate)) this.listPairs(pair);
    yield* automata.finish();
    const closure = roles.closure();
    const forest = this.forBlocking ? { counted: [...new Set(bounds.flatMap((each) => each.roles))] } : undefined;
    const { predicates, clauses } = definitions;
    return { ...this.given, predicates, clauses, closure: closure.length > 0 ? closure : undefined, forest };
  }

  private needsRewriting({ variables, literals }: Clause): boolean {
    const { roles } = this.context;
    if (literals.some(({ positive, predicate }) => !positive && roles.isLazy(predicate))) return true;
    return this.forBlocking && variables.length > 1 && variables.filter(isIndividual).length > 1;
  }

  private flatten(clause: Clause): void {
    try {
      new Flattening(this.context, clause).run();
    } catch (error) {
      if (!(error instanceof NotTreeShaped)) throw error;
      this.isWhole = false;
      this.context.definitions.clauses.push(clause);
      for (const { positive, predicate } of clause.literals) if (!positive) this.unflattened.add(predicate);
    }
  }

  /** Whether the clause can make a witness equal to a named individual, or its neighbour. */
  private leadsToConstant({ variables, literals }: Clause): boolean {
    const isConstant = (arg: number): boolean =>
      !isVariable(arg) && domainOfElement(this.given.elements[arg]) === 'individual';
    const leads = ({ positive, args }: Literal): boolean => positive && args.some(isVariable) && args.some(isConstant);
    return variables.length > 0 && literals.some(leads);
  }

  /**
   * What `≤n r.C` counts can be dealt out among n functional roles. The search does so only for a root, and makes the
   * one neighbour that each leads to a root too. That is the NI rule, with the i-th role for the i-th new nominal.
   */
  private introduceNominals({ most, literals, x, y, variables, statement }: Bound): void {
    const { definitions } = this.context;
    const slots = Array.from({ length: most }, (_, i) => {
      const role = { kind: 'name', range: 'individual', name: `counted${subscript(i + 1)}` } as const;
      return roleOf(definitions.helper(2, { kind: 'role', role }), false);
    });
    const choices = slots.map((slot) => complement(noEdge(slot, x, y)));
    definitions.write([...choices, ...literals], { statement, introduces: true }, variables);
    for (const slot of slots) {
      const same: Literal = { positive: true, predicate: EQUALITY, args: [Y, Z] };
      definitions.write([noEdge(slot, X, Y), noEdge(slot, X, Z), same], { statement });
    }
  }

  /** Follows the role from one end, and writes the pair down wherever the other is reached. */
  private listPairs({ predicate, args }: Asked['pairs'][number]): void {
    const { definitions, roles, automata } = this.context;
    const { elements } = this.given;
    const end = isVariable(args[0]) && !isVariable(args[1]) ? 1 : 0;
    const back = roleOf(predicate, end === 0);
    const [origin] = roles.productions(back);
    const starts = isVariable(args[end])
      ? [...elements.keys()].filter((each) => elements[each].kind === 'individual' && isNamed(elements[each]))
      : [args[end]];
    const other = isVariable(args[1 - end]) ? X : args[1 - end];
    const named: Literal[] = other === X ? [{ positive: false, predicate: NAMED, args: [X] }] : [];
    for (const start of starts) {
      const unreached = automata.only(back, definitions.allBut(start, origin), origin);
      definitions.write([at(unreached, other), ...named, complement(noEdge(back, other, start))], origin);
    }
  }
}

const isIndividual = ({ domain }: Clause['variables'][number]): boolean => domain === 'individual';
