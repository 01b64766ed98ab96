import type { Derivation } from '../clauses/derivation.ts';
import { theta } from '../clauses/theta.ts';
import type { Axiom } from '../logic/axioms.ts';
import type { KnowledgeBase } from '../logic/knowledge-base.ts';
import type { Budget, Task } from '../logic/task.ts';
import { decide as decideClauses } from '../reasoner/decide.ts';
import type { Subset } from '../reasoner/modules.ts';
import { FINITE } from '../tableau/fast/portfolio.ts';
import { argumentOf } from './argument/argument.ts';
import type { Argument } from './diagram.ts';
import type { English } from './english.ts';
import type { Hint } from './hint.ts';
import { laconicOf } from './laconic.ts';
import { proofHints } from './proof-hints.ts';
import { type Quote, quote } from './quote.ts';
import { Share } from './share.ts';
import { axiomsAt, type Conclusion, mentionOfValues, narrowed, partOf, restrict } from './subsets.ts';
import { decide } from './subtests.ts';

/** An axiom of a justification, with the parts that play no role dimmed. */
export interface Premise extends Quote {
  /** How far it is indented by the argument. */
  readonly depth: number;
}

/** One justification, explained. It cites statements of the whole knowledge base. */
export interface Proof {
  /** In the order of the argument, which numbers them from 1. */
  readonly premises: readonly Premise[];
  /** Absent if it is too large to follow. */
  readonly argument?: Argument;
  readonly hints: readonly Hint[];
}

function* derivationIn(kb: KnowledgeBase, conclusion: Conclusion, budget: Budget): Task<Derivation | undefined> {
  const { verdict, derivation } = yield* decide(kb, conclusion, budget);
  return verdict === 'entailed' || verdict === 'inconsistent' ? derivation({ trimmed: true }) : undefined;
}

/** A proof with role automata speaks of states that no axiom has, so the clauses of θ itself are tried first. */
function* plainDerivationIn(
  kb: KnowledgeBase,
  question: Axiom | undefined,
  budget: Budget,
): Task<Derivation | undefined> {
  const verdicts = { open: 'open', closed: 'closed' } as const;
  const found = yield* decideClauses(theta(kb, { negated: question }), verdicts, new Share(budget), question, {
    policies: FINITE,
  });
  return found.verdict === 'closed'
    ? found.derivation({ trimmed: true })
    : yield* derivationIn(kb, question && [question], budget);
}

/** The checked tableau of just a justification, cut down to the steps that its clashes use. */
export function tableauOf(
  kb: KnowledgeBase,
  question: Axiom | undefined,
  justification: Subset,
  budget: Budget,
): Task<Derivation | undefined> {
  const conclusion = question && [question];
  return derivationIn(
    narrowed(restrict(kb, justification, mentionOfValues(kb, conclusion)), conclusion),
    conclusion,
    budget,
  );
}

/**
 * The proof of a question, or of an inconsistency, from one justification. The argument is drawn from the checked
 * tableau of the laconic axioms, so it uses nothing that is dimmed. Undefined if the budget runs out.
 */
export function* proofOf(
  kb: KnowledgeBase,
  question: Axiom | undefined,
  justification: Subset,
  english: English,
  budget: Budget,
): Task<Proof | undefined> {
  const conclusion = question && [question];
  const tableau = yield* tableauOf(kb, question, justification, budget);
  if (!tableau) return undefined;
  const laconic = yield* laconicOf(kb, axiomsAt(kb, justification), conclusion, budget);
  const short = yield* plainDerivationIn(
    partOf(
      kb,
      laconic.map(({ axiom }) => axiom),
      conclusion,
    ),
    question,
    budget,
  );
  const argument = argumentOf(short ?? tableau, english);
  const order = (argument?.order ?? justification.map((_, statement) => ({ statement, depth: 0 }))).filter(
    ({ statement }) => statement < justification.length,
  );
  const hints = yield* proofHints(tableau, conclusion, english, budget);
  return {
    premises: order.map(({ statement, depth }) => ({
      ...quote(kb, justification[statement], english, short && laconic[statement]),
      depth,
    })),
    argument,
    hints: hints.map((hint) => ({ ...hint, statements: hint.statements.map((index) => justification[index]) })),
  };
}
