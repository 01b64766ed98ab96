import { type ReactElement, useMemo, useState } from 'react';
import type { English } from '../../explain/english.ts';
import { type Empty, emptiness, type Fault } from '../../explain/faults.ts';
import type { Weight } from '../../explain/groups.ts';
import { headline } from '../../explain/headline.ts';
import type { Axiom } from '../../logic/axioms.ts';
import { listed } from '../../logic/listing.ts';
import type { Why } from '../../worker/services/why.ts';
import { ModelPane } from '../model/ModelPane.tsx';
import { useSettings } from '../stores/settings.ts';
import { Button } from '../ui/Button.tsx';
import { services } from '../work/services.ts';
import { useLatest, useRun } from '../work/use-run.ts';
import { useTimeLimit } from '../work/use-time-limit.ts';
import { Heading } from './Heading.tsx';
import { Reasons } from './Reasons.tsx';
import { Shortfall } from './Shortfall.tsx';
import type { Topic } from './Stage.tsx';
import { follow, type Question, select } from './subject.ts';
import { WhyNotView } from './WhyNotView.tsx';
import { Working } from './Working.tsx';

interface WhyPaneProps {
  readonly text: string;
  /** The pane is keyed by it. */
  readonly subject: Question;
  readonly english: English;
  /** The subject, if it is known to be empty in this very text. */
  readonly fault?: Fault;
  /** The root cause to go on to, once this one is cured. */
  readonly next?: Empty;
  readonly roots: readonly Weight[];
  /** It is settled that no class or role of this text is empty. */
  readonly isSound: boolean;
}

const NO_ROOTS: readonly Weight[] = [];

/** "Why?" if the subject follows, and "Why not?" if it does not. It follows edits, and so shows a fix take effect. */
export function WhyPane({ text, subject, english, fault, next, roots, isSound }: WhyPaneProps): ReactElement {
  const labels = useSettings((settings) => settings.labels);
  const [question] = useState(() => axiomOf(subject));
  const [seconds, raise] = useTimeLimit();
  // biome-ignore lint/correctness/useExhaustiveDependencies: a justification that comes later must not start the work again.
  const known = useMemo(() => fault?.justification, [text]);
  const run = useRun(services.why, 'why', [text, question, labels, known], { label: 'Explaining', seconds });
  const latest = useLatest(run);
  const why = latest?.text === text ? latest : undefined;

  const isFault = subject.kind !== 'axiom';
  const verdict = why?.verdict ?? (run.running ? latest?.verdict : undefined);
  // Its model is one of the axioms that were read, and says nothing of a missing import.
  const isCuredAtHand = isFault && why?.verdict === 'unknown' && why.whyNot !== undefined && why.skipped > 0;
  const isCured = isCuredAtHand || (isFault && why?.verdict === 'not-entailed');
  const title = isCuredAtHand
    ? `${headline(question, 'not-entailed', english)}, by the axioms at hand`
    : headline(question, verdict, english);
  const faultTone = verdict === 'entailed' ? 'bad' : 'good';
  const tone = verdict === 'unknown' && !isCuredAtHand ? verdict : verdict && isFault ? faultTone : undefined;
  const onward = next ? (
    <Button small variant="primary" onClick={() => select({ kind: 'empty', empty: next })}>
      Next fault: {english.name(next.name)}
    </Button>
  ) : (
    isSound && (
      <Button small variant="primary" onClick={() => select(undefined)}>
        Nothing is empty now: review and save
      </Button>
    )
  );
  const lead =
    why?.verdict === 'entailed'
      ? 'There may be more'
      : why?.verdict === 'not-entailed'
        ? 'There is no model to show'
        : 'Unknown';
  const topic: Topic = {
    ...{ text, question, title, isFault },
    skipped: why?.skipped ?? 0,
    heading: (
      <Heading tone={tone} extra={isCured && onward}>
        {title}
      </Heading>
    ),
    notes: (
      <>
        <Working run={run} what="Explaining" />
        <Shortfall {...{ lead, run, seconds }} doubt={isCuredAtHand ? undefined : why} onLonger={raise} />
        {why && <Notes {...{ why, fault, english }} />}
      </>
    ),
  };
  const found = why?.whyNot;
  const caption = why ? captionOf(subject, why) : '';
  const model = found && <ModelPane key={text} onlyLinked {...found} naming={english.naming} caption={caption} />;
  if (why?.first) {
    const explained = { question: found?.opposite ?? question, first: why.first, firstProof: why.proof };
    return (
      <Reasons
        key={text}
        {...{ topic, english, model }}
        {...explained}
        roots={subject.kind === 'empty' ? roots : NO_ROOTS}
      />
    );
  }
  if (found) return <WhyNotView key={text} {...{ topic, found, caption, model }} />;
  return (
    <>
      {topic.heading}
      <div className="debug-notes">{topic.notes}</div>
    </>
  );
}

function axiomOf(subject: Question): Axiom | undefined {
  if (subject.kind === 'inconsistency') return undefined;
  return subject.kind === 'axiom' ? subject.axiom : emptiness(subject.empty);
}

function captionOf(subject: Question, { verdict }: Why): string {
  if (verdict === 'unknown') return 'A model of the axioms that were not set aside.';
  if (subject.kind === 'inconsistency') return 'Every axiom holds in this model.';
  if (subject.kind === 'empty') return 'Every axiom holds in this model, where it is not empty.';
  return 'Why not? Every axiom holds in this model, and that does not.';
}

function Notes({ why, fault, english }: { readonly why: Why } & Pick<WhyPaneProps, 'fault' | 'english'>): ReactElement {
  const root = fault?.roots[0];
  const opposite = why.whyNot?.opposite;
  return (
    <>
      {opposite && (
        <p className="callout" role="note">
          <strong>The opposite follows:</strong> {english.axiom(opposite) ?? english.notation(opposite)}. Here is why.
        </p>
      )}
      {fault && root && (
        <div className="debug-shortfall callout">
          <span>
            It inherits the fault of {listed(fault.roots.map(({ name }) => english.name(name)))}. Fix that first.
          </span>
          <Button small onClick={() => follow({ kind: 'empty', empty: root })}>
            Go to {english.name(root.name)}
          </Button>
        </div>
      )}
    </>
  );
}
