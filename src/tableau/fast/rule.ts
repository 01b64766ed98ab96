/**
 * A quantified clause, compiled for joins: read as a rule of disjunctive Datalog, from its negative disjuncts to its
 * positive ones (Motik, Shearer and Horrocks, Hypertableau reasoning for description logics, 2009, section 3.1).
 *
 * Invariant: a rule has the instances of its clause, less those that a disjunct `x ≠ y` makes true.
 */
import { type Argument, type Clause, EQUALITY, isVariable, NAMED } from '../../clauses/clause.ts';
import type { Domain } from '../../logic/terms.ts';
import type { JoinStage } from '../join-order.ts';
import type { Universe } from './universe.ts';

/**
 * A disjunct, made ready for joins. An absent atom counts as false, so an instance matters only when the atoms of all
 * its negative disjuncts, its *body*, are on the branch. The positive ones are its *head*.
 */
export interface Pattern {
  readonly head: boolean;
  readonly predicate: number;
  readonly args: readonly Argument[];
  /** `stored` atoms can be enumerated, `tested` ones only looked up, and built-ins are evaluated. */
  readonly access: 'stored' | 'tested' | 'builtIn';
  /** It is on the branch without a line: `NAMED`, or the guard of a variable that nothing else binds. */
  readonly silent: boolean;
  /** The first edge of transitivity. Extending paths by one base edge at a time finds each pair in linear time. */
  readonly baseOnly: boolean;
}

export interface Rule {
  readonly index: number;
  readonly clause: number;
  readonly variableCount: number;
  readonly domains: readonly Domain[];
  readonly patterns: readonly Pattern[];
  /** Variables that a disjunct `x ≠ y` ties to another variable or to a constant. */
  readonly aliases: readonly (readonly [variable: number, argument: Argument])[];
  readonly constants: readonly number[];
  /** The constants of the disjuncts `x = a ∨ x = b ∨ …`. When x is one of them, there is no need to try each. */
  readonly listed?: { readonly variable: Argument; readonly members: ReadonlySet<Argument> };
  /** Of an at-most clause, n + 1. Only the first counted variable is in the patterns, and it is the last variable. */
  readonly counted: number;
  /** See `Clause.introduces`. */
  readonly introduces: boolean;
  /** `role` is an inclusion of one role in another, which maps paths to paths. */
  readonly shape: 'transitivity' | 'role' | 'other';
  /** By the variables that the trigger binds. */
  readonly plans: Map<string, Plan>;
}

export type Plan = readonly JoinStage[];

/** A pattern that a literal new on the branch may falsify. */
export interface Trigger {
  readonly rule: Rule;
  readonly pattern: number;
  /** A set of the rule's body, or `NONE`. While it has no member, the rule gives nothing. */
  needs: number;
  /** See `otherDisjunct`. */
  readonly other?: Pattern;
  plan?: Plan;
}

/**
 * Of a plain rule with two disjuncts, the other one, if this one binds all its variables. Inclusions, disjointness,
 * domains and ranges are such, and make most of the work on an ontology. They need no join.
 */
export function otherDisjunct(rule: Rule, pattern: number): Pattern | undefined {
  const { patterns } = rule;
  if (patterns.length !== 2 || rule.counted || rule.introduces || rule.aliases.length > 0) return undefined;
  const isPlain = ({ access, silent, args }: Pattern): boolean =>
    access === 'stored' &&
    !silent &&
    args.length > 0 &&
    args.every((arg) => isVariable(arg) && patterns[pattern].args.includes(arg));
  return patterns.every(isPlain) ? patterns[1 - pattern] : undefined;
}

export function compile(clause: Clause, clauseIndex: number, index: number, universe: Universe): Rule {
  const counted = clause.counted ?? 0;
  const variableCount = clause.variables.length - Math.max(counted - 1, 0);
  const alias = new Map<Argument, Argument>();
  const resolve = (arg: Argument): Argument => (alias.has(arg) ? resolve(alias.get(arg) as Argument) : arg);
  const kept = clause.literals.filter(({ positive, predicate, args }) => {
    if (args.some((arg) => ~arg >= variableCount)) return false;
    if (positive || predicate !== EQUALITY) return true;
    const [x, y] = args.map(resolve).sort((a, b) => a - b);
    if (x !== y && isVariable(x)) alias.set(x, y);
    return x !== y && !isVariable(x);
  });

  const patterns = kept.map(({ positive, predicate, args }): Pattern => {
    const { kind } = universe.predicates[predicate];
    const access = kind === 'builtIn' ? kind : kind === 'name' || kind === 'helper' ? 'stored' : 'tested';
    return { head: positive, predicate, args: args.map(resolve), access, silent: predicate === NAMED, baseOnly: false };
  });
  const bound = new Set(
    patterns.flatMap(({ head, access, args }) => (access === 'builtIn' || (!head && access === 'stored') ? args : [])),
  );
  for (let i = 0; i < variableCount; i++) {
    if (bound.has(~i) || alias.has(~i)) continue;
    const predicate = universe.topOf(clause.variables[i].domain);
    patterns.push({ head: false, predicate, args: [~i], access: 'stored', silent: true, baseOnly: false });
  }

  const shape = counted || clause.introduces ? 'other' : shapeOf(patterns);
  if (shape === 'transitivity') patterns[0] = { ...patterns[0], baseOnly: true };
  const aliases = [...alias.keys()].map((x): [number, Argument] => [~x, resolve(x)]);
  const constants = [...new Set(patterns.flatMap(({ args }) => args.filter((arg) => !isVariable(arg))))];
  const domains = clause.variables.map(({ domain }) => domain);
  return {
    index,
    clause: clauseIndex,
    variableCount,
    domains,
    patterns,
    aliases,
    constants,
    listed: listedIn(patterns),
    counted,
    introduces: clause.introduces === true,
    shape,
    plans: new Map(),
  };
}

function listedIn(patterns: readonly Pattern[]): Rule['listed'] {
  const nominals = patterns.filter(
    ({ head, predicate, args }) => head && predicate === EQUALITY && isVariable(args[0]) && !isVariable(args[1]),
  );
  if (nominals.length < 2) return undefined;
  const [variable] = nominals[0].args;
  return { variable, members: new Set(nominals.flatMap(({ args }) => (args[0] === variable ? args[1] : []))) };
}

function shapeOf(patterns: readonly Pattern[]): Rule['shape'] {
  const isEdge = ({ access, args, head }: Pattern, i: number): boolean =>
    access === 'stored' &&
    args.length === 2 &&
    args.every(isVariable) &&
    args[0] !== args[1] &&
    head === (i === patterns.length - 1);
  if (!patterns.every(isEdge)) return 'other';
  if (patterns.length === 2) return patterns[0].args.every((arg) => patterns[1].args.includes(arg)) ? 'role' : 'other';
  if (patterns.length !== 3 || patterns.some(({ predicate }) => predicate !== patterns[0].predicate)) return 'other';
  const [xy, yz, xz] = patterns.map(({ args }) => args);
  return xy[1] === yz[0] && xy[0] === xz[0] && yz[1] === xz[1] ? 'transitivity' : 'other';
}
