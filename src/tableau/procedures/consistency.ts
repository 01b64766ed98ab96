/**
 * The procedure Consistency-DL⁴ˣ_D of Cantone, Nicolosi-Asmundo and Santamaria, "An optimized KE-tableau-based system
 * for reasoning in the description logic DL⁴ˣ_D". The numbers in the comments are those of its lines.
 *
 *   ψ = ∀z̄ (β₁ ∨ … ∨ βₙ)    the complement of every βⱼτ, j ≠ i
 *   ────────────────────────────────────────────────────────── Eγ        ─────── PB
 *                             βᵢτ                                        A │ ¬A
 *
 * Invariant: every model of φ satisfies exactly one of the branches that are open or unfinished.
 *
 * It is written to be read, and builds the tableau of classroom input. `paper/` gives the same steps for any size.
 */
import { type Clause, type ClauseSet, complement, type Literal } from '../../clauses/clause.ts';
import type { Line, Step } from '../../clauses/derivation.ts';
import { type Fact, PlainBranch } from './branch.ts';
import {
  choices,
  domainsOf,
  instanceOf,
  isEquality,
  isGroundLiteral,
  literalKey,
  oriented,
  type Sigma,
  substitute,
} from './ground.ts';

/** A member (ϑ, σ_ϑ) of ℰ: a fulfilled open branch, before σ_ϑ is applied to it. */
export interface OpenBranch<Place = unknown> {
  readonly facts: readonly Fact<Place>[];
  readonly sigma: Sigma;
}

/** (𝒯, ℰ). The tableau 𝒯 is its steps below the trunk, depth first and left first. */
export interface Outcome {
  readonly steps: readonly Step[];
  readonly open: readonly OpenBranch[];
}

type Conclusion = Extract<Step, { conclusion: Literal }>;

/** φ is consistent exactly if ℰ is not empty. Undefined if the tableau has more than `mostBranches` branches. */
export function consistency(phi: ClauseSet, mostBranches = Number.POSITIVE_INFINITY): Outcome | undefined {
  // 2–3. 𝒯 begins as one branch, which holds the conjuncts Φ of φ.
  const trunk = new PlainBranch(phi);
  const conjuncts = phi.clauses.map((psi, i) => ({ psi, line: i + 1 }));
  for (const { psi, line } of conjuncts) if (isGroundLiteral(psi)) trunk.add(psi.literals[0], line);
  const unfinished: { readonly branch: PlainBranch; readonly first?: Conclusion }[] = [{ branch: trunk }];
  const steps: Step[] = [];
  let lines = conjuncts.length;
  // 4. ℰ := ∅.
  const open: OpenBranch[] = [];

  function write(branch: PlainBranch, step: Conclusion): void {
    steps.push({ ...step, conclusion: oriented(step.conclusion) });
    branch.add(step.conclusion, ++lines);
  }

  /** Lines 9–16. The paper asks "if" and comes back later. We ask "while", so that an instance is finished at once. */
  function fulfil(branch: PlainBranch, psi: Clause, clause: Line, tau: readonly number[]): void {
    const betas = instanceOf(psi, tau);
    // θ can give a clause with no disjunct, which the paper does not have. It closes the branch by itself.
    if (betas.length === 0) branch.clash ??= [clause];
    // 9. No βᵢτ is on ϑ.
    while (!branch.clash && !betas.some((beta) => branch.has(beta))) {
      const undenied = betas.filter((beta) => !branch.denies(beta));
      if (undenied.length <= 1) {
        // 10–11. ϑ has the complement of every disjunct but βⱼτ, so Eγ adds βⱼτ. If that is denied too, ϑ closes.
        const conclusion = undenied[0] ?? betas[0];
        const premises = branch.denialsOf(betas.filter((beta) => beta !== conclusion));
        write(branch, { rule: 'Eγ', clause, tau, premises, equalities: [], conclusion });
      } else {
        // 13–14. PB on βₕτ, the first disjunct that is not denied. ϑ goes on with its complement.
        const [beta] = undenied;
        const instance = { clause, tau };
        unfinished.push({ branch: branch.copy(), first: { rule: 'PB', side: 'right', conclusion: beta, instance } });
        write(branch, { rule: 'PB', side: 'left', conclusion: complement(beta), instance });
      }
    }
  }

  // 5–6. The paper selects any branch and any formula. We take the leftmost branch, and the formulae as written.
  const domains = domainsOf(phi);
  for (let next = unfinished.pop(), taken = 1; next; next = unfinished.pop(), taken++) {
    const { branch, first } = next;
    if (first) write(branch, first);
    for (const { psi, line } of conjuncts.filter(({ psi }) => !isGroundLiteral(psi))) {
      // 7–8. Σ_ψ is every substitution τ of elements of φ for the variables of ψ.
      for (const tau of choices(psi.variables.map(({ domain }) => domains[domain]))) {
        fulfil(branch, psi, line, tau);
        if (taken + unfinished.length > mostBranches) return undefined;
      }
    }

    // 19–30. The paper waits until all of 𝒯 is fulfilled. No branch bears on another, so we finish each in its turn.
    const { facts } = branch;
    const sigma = substitutionFor(facts);
    if (!branch.clash) for (const step of rewriting(branch, sigma)) write(branch, step);
    // The paper does not look for a clash again, but σ can bring one: a = b, a ∈ A, b ∉ A.
    if (branch.clash) {
      steps.push({ rule: 'close', why: branch.clash.length > 1 ? 'complement' : 'evident', premises: branch.clash });
    } else {
      steps.push({ rule: 'complete' });
      // 29. ℰ := ℰ ∪ {(ϑ, σ_ϑ)}.
      open.push({ facts, sigma });
    }
  }
  // 33.
  return { steps, open };
}

/** Lines 21–28: σ_ϑ sends each element to the least one that the equalities of ϑ join it to. */
function substitutionFor(facts: readonly Fact[]): Sigma {
  // 21–22. σ_ϑ := ε, and Eq_ϑ is the literals x = y of ϑ.
  const sigma = new Map<number, number>();
  for (const { literal } of facts.filter(({ literal }) => isEquality(literal))) {
    // 23–24, 27. Take an x = y of Eq_ϑ σ_ϑ whose sides still differ. 25. z is the lesser, by first appearance in φ.
    const [z, other] = oriented(substitute(literal, sigma)).args;
    if (z === other) continue;
    // 26. σ_ϑ := σ_ϑ · {x/z, y/z}.
    for (const [element, image] of sigma) if (image === other) sigma.set(element, z);
    sigma.set(other, z);
  }
  return sigma;
}

/**
 * Line 30, ϑ := ϑσ_ϑ. The paper rewrites the branch in place. To show it, we write each literal that is new as a line
 * of its own; or, if there is a clash, just the literals of the first.
 */
function rewriting(branch: PlainBranch, sigma: Sigma): Conclusion[] {
  const equalities = branch.facts.filter(({ literal }) => isEquality(literal));
  const rewritten = branch.copy();
  const steps: Conclusion[] = [];
  for (const { literal, line } of branch.facts) {
    const conclusion = substitute(literal, sigma);
    if (rewritten.has(conclusion)) continue;
    const images = literal.args.flatMap((element) => sigma.get(element) ?? []);
    const used = equalities.filter((each) => images.includes(substitute(each.literal, sigma).args[0]));
    const step: Conclusion = { rule: 'σ', premise: line, equalities: used.map((each) => each.line), conclusion };
    if (rewritten.denies(conclusion)) {
      const denial = literalKey(complement(conclusion));
      return [...steps.filter((each) => literalKey(each.conclusion) === denial), step];
    }
    rewritten.add(conclusion, line);
    steps.push(step);
  }
  return steps;
}
