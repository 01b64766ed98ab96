import { type ReactElement, useEffect, useMemo } from 'react';
import type { English } from '../../explain/english.ts';
import { keyOfEmpty } from '../../explain/faults.ts';
import { type FaultGroup, type Weight, weightsOf } from '../../explain/groups.ts';
import type { Signature } from '../../logic/knowledge-base.ts';
import type { TextSurvey } from '../../worker/packed-survey.ts';
import { ExpressionPane } from '../answers/ExpressionPane.tsx';
import { Details } from './Details.tsx';
import { keyOfSubject, type Subject, select } from './subject.ts';
import { WhyPane } from './WhyPane.tsx';

interface SubjectPaneProps {
  readonly text: string;
  readonly signature: Signature;
  readonly subject: Subject;
  readonly survey?: TextSurvey;
  readonly groups: readonly FaultGroup[];
  readonly english: English;
  readonly isTracing: boolean;
}

/** The main pane of Debug: what is known of a name, or why something follows. */
export function SubjectPane({
  subject,
  survey,
  groups,
  text,
  english,
  signature,
  isTracing,
}: SubjectPaneProps): ReactElement | null {
  const current = survey?.text === text ? survey : undefined;
  const key = keyOfSubject(subject);
  const fault = current?.faults.find((each) => keyOfEmpty(each) === key);
  const roots = useWeights(groups, isTracing && current?.faults.some(({ cause }) => cause === 'unknown') !== false);
  useEffect(() => {
    if ('name' in subject && survey?.inconsistent) select({ kind: 'inconsistency' });
    else if (subject.kind === 'class' && fault)
      select({ kind: 'empty', empty: { sort: 'concept', name: subject.name } });
  });
  if (subject.kind === 'expression')
    return <ExpressionPane text={text} question={subject.question} concept={subject.concept} />;
  if ('name' in subject) return survey ? <Details {...{ subject, survey, text, english, signature }} /> : null;
  const isSound =
    current?.inconsistent === false && current.settled.classes && current.settled.roles && current.faults.length === 0;
  const root = current && groups.flatMap((group) => group.roots).find((each) => keyOfEmpty(each) !== key);
  const next = root && { sort: root.sort, name: root.name };
  return <WhyPane {...{ subject, text, english, fault, next, roots, isSound }} />;
}

const NO_WEIGHTS: readonly Weight[] = [];

/** The fixes are ranked again whenever these change, so they come only once all are in, and stay the same object. */
function useWeights(groups: readonly FaultGroup[], isEarly: boolean): readonly Weight[] {
  const key = isEarly ? '' : groups.map(({ shared, size }) => `${shared} ${size}`).join();
  // biome-ignore lint/correctness/useExhaustiveDependencies: the key stands for the groups.
  return useMemo(() => (key ? weightsOf(groups) : NO_WEIGHTS), [key]);
}
