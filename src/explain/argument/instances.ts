/**
 * The ground clause instances that a closed tableau uses. Together they are unsatisfiable as propositions, so they can
 * be put in any other order with no search for elements, and each is still an instance of an axiom or of a rule.
 */
import { complement, disjunctsOf, EQUALITY, instantiate, type Literal, NAMED } from '../../clauses/clause.ts';
import type { Derivation, Line, Step } from '../../clauses/derivation.ts';
import { equalitiesOf } from '../../clauses/equalities.ts';

/** `body₁ ∧ … ∧ bodyₘ → head₁ ∨ … ∨ headₙ`, over positive ground literals. */
export interface Instance {
  readonly body: readonly Literal[];
  readonly head: readonly Literal[];
  /** `assertion`: a clause with no variables. `evident`, `data` and `count` are as in the steps that close a branch. */
  readonly origin: 'axiom' | 'assertion' | 'δ' | 'σ' | 'values' | 'evident' | 'data' | 'count';
  /** Of an axiom or an assertion. */
  readonly statement?: number;
}

export function keyOfAtom({ predicate, args }: Literal): string {
  return `${predicate} ${predicate === EQUALITY ? args.toSorted((a, b) => a - b) : args}`;
}

const keyOfLiteral = (literal: Literal): string => `${literal.positive} ${keyOfAtom(literal)}`;

export function instancesOf(proof: Derivation): Instance[] {
  const found = new Map<string, Instance>();
  function add(origin: Instance['origin'], literals: readonly Literal[], statement?: number): void {
    const distinct = new Map(literals.map((literal) => [keyOfLiteral(literal), literal]));
    // Who is named, and that nothing differs from itself, go without saying.
    const shown = [...distinct.values()].filter(
      ({ positive, predicate, args }) =>
        predicate !== NAMED && (positive || predicate !== EQUALITY || args[0] !== args[1]),
    );
    const key = shown.map(keyOfLiteral).sort().join(';');
    if (found.has(key)) return;
    const body = shown.filter(({ positive }) => !positive).map(complement);
    found.set(key, { body, head: shown.filter(({ positive }) => positive), origin, statement });
  }

  const lines: (readonly Literal[])[] = [[], ...proof.trunk.map(disjunctsOf)];
  const denials = (premises: readonly Line[]): Literal[] => premises.map((line) => complement(lines[line][0]));
  for (const clause of proof.trunk)
    if (clause.variables.length === 0) add('assertion', clause.literals, clause.statement);

  function gamma({ clause, tau, premises, equalities, conclusion }: Extract<Step, { rule: 'Eγ' }>): void {
    const instance = lines[clause].map((literal) => instantiate(literal, tau));
    if (clause <= proof.trunk.length) add('axiom', instance, proof.trunk[clause - 1].statement);
    const written = [conclusion, ...denials(premises)];
    const keys = new Set(written.map(keyOfLiteral));
    const unequal = denials(equalities);
    const sigma = equalitiesOf(unequal.map(complement));
    const find = (element: number): number => sigma.representative(element);
    const moduloEquality = (literal: Literal): string => keyOfLiteral({ ...literal, args: literal.args.map(find) });
    for (const literal of instance) {
      if (keys.has(keyOfLiteral(literal)) || literal.predicate === NAMED) continue;
      const twin = written.find((other) => moduloEquality(other) === moduloEquality(literal));
      if (twin) add('σ', [complement(literal), twin, ...unequal]);
      else
        add('evident', [
          complement(literal),
          ...unequal.filter(({ args }) => literal.args.some((x) => find(x) === find(args[0]))),
        ]);
    }
  }

  function close({ why, premises }: Extract<Step, { rule: 'close' }>): void {
    if (why === 'data' || why === 'count') add(why, denials(premises));
    if (why !== 'evident') return;
    const clause = proof.trunk[premises[0] - 1];
    if (clause?.variables.length) add('axiom', [], clause.statement);
    else for (const literal of lines[premises[0]]) add('evident', [complement(literal)]);
  }

  for (const step of proof.steps) {
    if (step.rule === 'Eγ') gamma(step);
    else if (step.rule === 'δ') add('δ', [...denials([step.premise]), step.conclusion]);
    else if (step.rule === 'σ') add('σ', [...denials([step.premise, ...step.equalities]), step.conclusion]);
    else if (step.rule === 'values') add('values', [...denials(step.premises), ...step.literals]);
    else if (step.rule === 'close') close(step);
    if ('conclusion' in step) lines.push([step.conclusion]);
    else if ('literals' in step) lines.push(step.literals);
  }
  return [...found.values()];
}
