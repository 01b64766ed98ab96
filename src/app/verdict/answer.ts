import { useEffect, useRef } from 'react';
import { useStore } from 'zustand';
import type { Axiom } from '../../logic/axioms.ts';
import type { Summary } from '../../worker/services/analysis.ts';
import type { Opened } from '../../worker/services/tableau.ts';
import { wordsOf } from '../answers/sheet-questions.ts';
import { type Analysis, useAnalysis, useGoodText } from '../stores/analysis.ts';
import { explorer } from '../tree/explorer.ts';
import { useRefuted } from '../tree/refuted.ts';
import { useLasting } from '../ui/use-lasting.ts';
import { analyser } from '../work/analyser.ts';

/** For each kind of question, the answer if a branch is open and complete, and the answer if all close. */
export const ANSWERS = {
  consistency: { open: 'consistent', closed: 'inconsistent' },
  entailment: { open: 'not-entailed', closed: 'entailed' },
  validity: { open: 'not-valid', closed: 'valid' },
  satisfiability: { open: 'satisfiable', closed: 'unsatisfiable' },
} as const;

/** What the tableau of the open document is built to decide. */
export interface Asked {
  readonly kind: keyof typeof ANSWERS;
  /** As it was typed. */
  readonly text?: string;
  /** Its negation joins the trunk. */
  readonly axiom?: Axiom;
}

export function useAsked(): Asked {
  const { good, question } = useAnalysis();
  const typed = useRefuted()?.trim();
  if (typed === undefined) return { kind: good?.sheet?.concept ? 'satisfiability' : 'consistency' };
  const own = good?.sheet?.questions.find((each) => each.text === typed);
  const text = good?.sheet && own ? wordsOf(good.sheet, own).asks : typed;
  if (own?.isConsistency) return { kind: 'consistency', text, axiom: question.axiom };
  if (question.concept) return { kind: 'satisfiability', text, axiom: question.axiom };
  return { kind: good?.statements === 0 ? 'validity' : 'entailment', text, axiom: question.axiom };
}

/** The question in words, around its formula. */
export function inWords({ kind, text }: Asked): readonly [before: string, after: string] {
  if (kind === 'consistency') return [text ? '' : 'Is the knowledge base consistent?', ''];
  if (text && /⊨|\|=/.test(text)) return ['Does ', ' hold?'];
  if (kind === 'entailment') return ['Does ', ' follow?'];
  if (kind === 'validity') return ['Is ', ' valid?'];
  return text ? ['Is ', ' satisfiable?'] : ['Is the concept satisfiable?', ''];
}

export interface Answer {
  readonly asked: Asked;
  /** Its verdict is one of `ANSWERS[asked.kind]`, or unknown. Absent while it is being decided. */
  readonly decision?: Summary<string>;
  readonly seconds: number;
  readonly tryLonger: (seconds: number) => void;
}

/** While the next answer is only a moment away the last one stays, so that typing does not make the badge flicker. */
export function useSteady(answer: Answer): Answer {
  const good = useAnalysis((analysis) => analysis.good !== undefined);
  const last = useRef(answer);
  const waiting = useLasting(answer.decision === undefined, 150);
  if (answer.decision || waiting || !good) last.current = answer;
  return last.current;
}

export function useConsistency(): Answer {
  const decision = useAnalysis((analysis) => analysis.verdict);
  return {
    asked: { kind: 'consistency' },
    decision,
    seconds: decision?.seconds ?? 0,
    tryLonger: analyser.decideConsistency,
  };
}

/** Whether the axiom that is asked follows. However many parts of the page show that, there is one search. */
export function useEntailment(): Omit<Answer, 'asked' | 'decision'> & Partial<Analysis['entailment']> {
  useEffect(analyser.wantEntailment, []);
  const { decision, seconds = 0 } = useAnalysis((analysis) => analysis.entailment) ?? {};
  return { decision, seconds, tryLonger: analyser.decideEntailment };
}

/** What Explore's tableau proves, if the checker has accepted it and it is of the present text and question. */
function useProof(): Opened['proves'] {
  const [text, question] = [useGoodText(), useRefuted()];
  return useStore(explorer.store, ({ source, opened }) => {
    const isCurrent = source?.kind === 'text' && source.text === text && source.question === question;
    return isCurrent ? opened?.proves : undefined;
  });
}

/** The answer to what is asked: the reasoner's, or where that has none, that of a checked tableau. */
export function useAnswer(): Answer {
  const asked = useAsked();
  const [entailment, consistency, proof] = [useEntailment(), useConsistency(), useProof()];
  const { decision: found, seconds, tryLonger } = asked.axiom ? entailment : consistency;
  const words = ANSWERS[asked.kind];
  const closes = found?.verdict === 'inconsistent' || found?.verdict === 'entailed';
  let decision: Answer['decision'] = found;
  if (found && found.verdict !== 'unknown') decision = { ...found, verdict: words[closes ? 'closed' : 'open'] };
  else if (proof) decision = { verdict: words[proof], checked: true, skipped: [] };
  return useSteady({ asked, decision, seconds, tryLonger });
}

export function whyUnknown({ reason, internalError }: Summary<string>): string {
  if (!internalError) return `Unknown, because ${reason}.`;
  return `Internal error, so there is no verdict: ${internalError}. The fault is the explorer’s, not your text’s.`;
}
