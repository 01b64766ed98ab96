import { type ReactElement, type ReactNode, useState } from 'react';
import type { WhyNot } from '../../explain/why-not.ts';
import { counted } from '../../logic/counting.ts';
import { textOf } from '../../logic/manchester.ts';
import { useDocument } from '../stores/document.ts';
import { useSettings } from '../stores/settings.ts';
import { Button } from '../ui/Button.tsx';
import { services } from '../work/services.ts';
import { useLatest, useRun } from '../work/use-run.ts';
import { useTimeLimit } from '../work/use-time-limit.ts';
import { Hints, Tokens } from './Axioms.tsx';
import { apply } from './apply.ts';
import { Picture } from './Picture.tsx';
import { Stage, type Topic } from './Stage.tsx';
import { Working } from './Working.tsx';

interface WhyNotViewProps {
  readonly topic: Topic;
  readonly found: WhyNot;
  readonly caption: string;
  /** The whole of it, as a graph. */
  readonly model: ReactNode;
}

const TABS = [
  { value: 'picture', label: 'Picture' },
  { value: 'model', label: 'Whole model' },
] as const;

/** A countermodel, with hints and with the axioms that would make the question follow. */
export function WhyNotView({ topic, found, caption, model }: WhyNotViewProps): ReactElement {
  const { diagram } = found;
  const [tab, setTab] = useState<(typeof TABS)[number]['value']>(diagram ? 'picture' : 'model');
  const side = !topic.isFault && <Suggestions topic={topic} found={found} />;
  return (
    <Stage {...{ topic, tab, diagram, side }} tabs={diagram ? TABS : TABS.slice(1)} onTab={setTab}>
      {tab === 'model' || !diagram ? (
        model
      ) : (
        <>
          <Picture diagram={diagram} label={`A picture of the model: ${topic.title}`} />
          <p className="debug-caption">
            {caption} {diagram.omitted > 0 && `Not drawn: ${counted(diagram.omitted, 'linked element')}.`}
          </p>
        </>
      )}
    </Stage>
  );
}

function Suggestions({ topic: { text, question }, found }: Pick<WhyNotViewProps, 'topic' | 'found'>): ReactElement {
  const labels = useSettings((settings) => settings.labels);
  const isCurrent = useDocument((document) => document.text === text);
  const [seconds] = useTimeLimit();
  const run = useRun(services.why, 'suggestions', question && [text, question, found, labels], {
    label: 'Testing suggestions',
    seconds,
  });
  const suggestions = useLatest(run) ?? [];
  return (
    <section className="debug-fixes" aria-label="Suggestions" aria-busy={run.running}>
      <div className="debug-section-head">
        <h3>To make it follow, add one of these</h3>
      </div>
      <div className="debug-scroll">
        <ol>
          {suggestions.map(({ axiom, tokens }) => (
            <li key={textOf(tokens)}>
              <Tokens tokens={tokens} />
              <Button
                small
                disabled={!isCurrent}
                aria-label={`Add ${textOf(tokens)}`}
                onClick={() => apply([{ kind: 'add', axiom }], `Added ${textOf(tokens)}.`)}
              >
                Add
              </Button>
            </li>
          ))}
        </ol>
        <Working run={run} what="Testing suggestions" />
        {!run.running && (
          <p className="muted">
            {suggestions.length > 0
              ? 'Each makes it follow, and empties no class.'
              : 'No small axiom was found that makes it follow and empties no class.'}
          </p>
        )}
        <Hints hints={found.hints} />
      </div>
    </section>
  );
}
