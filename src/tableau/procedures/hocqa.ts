/**
 * The procedure HOCQAᵞ-DL⁴ˣ_D of Cantone, Nicolosi-Asmundo and Santamaria, which answers a higher-order conjunctive
 * query ψ_Q from the open branches ℰ that `consistency` returns. The numbers in the comments are those of its lines.
 *
 * Invariant: at a node (σ′, ψ) of a decision tree, the conjuncts of ψ_Q before ψ lie on ϑσ_ϑ under σ_ϑσ′.
 *
 * Every decision tree and every `branch` answer comes from here. For large input, `paper/open-branches.ts` supplies ℰ.
 */
import type { Literal } from '../../clauses/clause.ts';
import type { TranslatedQuery } from '../../clauses/query.ts';
import type { Budget, Task } from '../../logic/task.ts';
import type { OpenBranch } from './consistency.ts';
import { substitute } from './ground.ts';
import { type Binding, bind, type Match, Matcher, UNBOUND } from './matching.ts';

/** Σ′. Each substitution is kept under its text, so that it is there once. */
export type AnswerSet = Map<string, Binding>;

/** A node (σ′, ψ_Q σ_ϑ σ′), with the literal t whose match led to it. */
export interface DecisionNode<Place> extends Partial<Match<Place>> {
  /** How many conjuncts have been matched. The root has 0. */
  readonly depth: number;
  readonly binding: Binding;
  readonly remaining: readonly Literal[];
  readonly outcome: 'inner' | 'match' | 'failure';
  /** Of a match: σ_ϑσ′, once for each way of choosing among the names that σ_ϑ merged. */
  readonly answers: readonly Binding[];
}

const MATCHING = { phase: 'Matching branches' } as const;

/** Adds the answers to Σ′, which the caller makes (line 2) and can watch grow. False if the budget ran out first. */
export function* hocqa(
  query: TranslatedQuery,
  open: readonly OpenBranch[],
  answers: AnswerSet,
  budget: Budget,
): Task<boolean> {
  // 3–4, 23. Each (ϑ, σ_ϑ) of ℰ in turn.
  for (const branch of open) {
    for (const node of decisionTree(query, branch)) {
      if (budget.spent) return false;
      // 20. Σ′ := Σ′ ∪ {σ_ϑσ′}.
      for (const answer of node.answers) answers.set(answer.join(), answer);
      yield MATCHING;
    }
  }
  return true;
}

/** Lines 5–22: the nodes of the decision tree of one branch, in the order in which they leave the stack. */
export function* decisionTree<Place>(
  query: TranslatedQuery,
  branch: OpenBranch<Place>,
): Generator<DecisionNode<Place>> {
  // 5. ϑ := ϑσ_ϑ.
  const matcher = new Matcher(query, branch);
  // 6–7. The stack 𝒮 begins with the root (ε, ψ_Q σ_ϑ).
  const conjuncts = query.conjuncts.map((conjunct) => substitute(conjunct, branch.sigma));
  const stack: Omit<DecisionNode<Place>, 'outcome' | 'answers'>[] = [
    { depth: 0, binding: query.ranges.map(() => UNBOUND), remaining: conjuncts },
  ];
  // 8–9. Pop (σ′, ψ_Q σ_ϑ σ′).
  for (let node = stack.pop(); node; node = stack.pop()) {
    // 10, 19–20. If the query left is the empty one, λ, this is a match.
    if (node.remaining.length === 0) {
      yield { ...node, outcome: 'match', answers: matcher.answersOf(node.binding) };
      continue;
    }
    // 11–12. q is the leftmost conjunct, and is taken off.
    const [q, ...rest] = node.remaining;
    // 13. Lit_q is the literals t of ϑ with t = qρ for some ρ. If there is none, the node fails.
    const matches = matcher.matchesOf(q, node.binding);
    yield { ...node, outcome: matches.length > 0 ? 'inner' : 'failure', answers: [] };
    // 14–17. Push (σ′ρ, ψ_Q σ_ϑ σ′ρ) for each. The paper takes any order; ours has the first t come off first.
    for (const match of matches.toReversed()) {
      stack.push({ ...match, depth: node.depth + 1, remaining: rest.map((each) => bind(each, match.binding)) });
    }
  }
}
