import { type ReactElement, useEffect, useState } from 'react';
import { useStore } from 'zustand';
import { Player } from '../player/Player.tsx';
import { StepPane } from '../player/StepPane.tsx';
import { Tour } from '../player/Tour.tsx';
import { useAnalysis } from '../stores/analysis.ts';
import { useDocument } from '../stores/document.ts';
import { useHasPainted } from '../stores/resources.ts';
import { useView } from '../stores/view.ts';
import { CalculusMenu } from '../tree/CalculusMenu.tsx';
import { choose, useChoice } from '../tree/choice.ts';
import { explorer, TOUR } from '../tree/explorer.ts';
import { TableauPane } from '../tree/TableauPane.tsx';
import { Guard } from '../ui/Guard.tsx';
import { Tabs } from '../ui/Tabs.tsx';
import { STACKED, TABLET, useMedia } from '../ui/use-media.ts';
import { Headline } from './Headline.tsx';
import { AnswersPane, BranchModelPane, DecisionPane, GraphPane, ProcedurePane } from './parts.ts';
import { Split } from './Split.tsx';

type Tab = 'step' | 'model' | 'answers' | 'procedure';

const LABELS: Readonly<Record<Tab, string>> = {
  step: 'Step',
  model: 'Model',
  answers: 'Answers',
  procedure: 'Procedure',
};

interface InspectorProps {
  readonly panes: Partial<Record<Tab, ReactElement>>;
  readonly tab: Tab;
  readonly setTab: (tab: Tab) => void;
}

function Inspector({ panes, tab: wanted, setTab }: InspectorProps): ReactElement {
  const tab = panes[wanted] ? wanted : 'step';
  const tabs = (Object.keys(panes) as Tab[]).map((value) => ({ value, label: LABELS[value] }));
  return (
    <section className="inspector" aria-label="This step">
      <Tabs label="This step" value={tab} onChange={setTab} tabs={tabs}>
        <Guard key={tab} name={`The ${tab}`}>
          {panes[tab]}
        </Guard>
      </Tabs>
    </section>
  );
}

export function ExploreMode(): ReactElement {
  const stacked = useMedia(STACKED);
  const tablet = useMedia(TABLET);
  const upright = useMedia('(orientation: portrait)');
  const hasPainted = useHasPainted();
  const [tab, setTab] = useState<Tab>('step');
  const isMatching = useView((view) => view.answerMode === 'branch');
  const hasQuery = useAnalysis(({ question }) => question.kind === 'query');
  const enlarged = useView((view) => view.decisionEnlarged) && isMatching && hasQuery && !stacked;
  const embedded = useView((view) => view.embedded);
  const isAsked = useAnalysis(({ question }) => question.text.trim() !== '');
  const isTour = useDocument(({ payloads }) => TOUR in payloads);
  const choice = useChoice();
  useEffect(() => {
    if (hasQuery) setTab((now) => (now === 'step' && choice.calculus === 'dl' ? 'answers' : now));
  }, [hasQuery, choice.calculus]);
  const opened = useStore(explorer.store, (state) => state.opened);
  const headline = (
    <Guard name="The headline">
      <Headline opened={opened}>
        <span className="calculus-label muted" aria-hidden>
          Calculus
        </span>
        <CalculusMenu choice={choice} onChoose={choose} shown={opened} />
      </Headline>
    </Guard>
  );
  const tableau = (
    <div className="tableau-place">
      <Guard name="The tableau">
        <TableauPane />
      </Guard>
      <Guard name="The decision tree">{enlarged && <DecisionPane />}</Guard>
    </div>
  );
  const player = (
    <div className="player-place">
      <Guard name="The player">
        <Player session={explorer} />
      </Guard>
    </div>
  );
  const answers = (
    <Guard name="The answers">
      {isTour && !isAsked && choice.calculus === 'ke-gamma' ? (
        <Tour />
      ) : (
        hasPainted && (isAsked || !embedded) && <AnswersPane />
      )}
    </Guard>
  );
  // The graph takes the place of the answers, which become a tab, and has the model for a tab of its own.
  const graph = opened?.hasGraph && (
    <Guard name="The completion graph">
      <GraphPane session={explorer} />
    </Guard>
  );
  // An embedded view has no box to type a question in.
  const hasAnswers = isAsked || !embedded;
  const other = graph ? hasAnswers && { answers } : { model: <BranchModelPane session={explorer} /> };
  const procedure = <ProcedurePane session={explorer} />;
  const inspector = <Inspector panes={{ step: <StepPane />, ...other, procedure }} tab={tab} setTab={setTab} />;
  if (stacked) {
    return (
      <>
        {headline}
        {tableau}
        {player}
        {inspector}
        {graph || answers}
      </>
    );
  }
  const under = tablet && upright;
  const isTall = tab === 'model' || tab === 'procedure';
  const halves = graph
    ? { name: 'graph', share: 66, first: graph, second: inspector, narrowTo: tab === 'procedure' ? 36 : undefined }
    : { name: 'answers', share: 40, first: inspector, second: answers, widenTo: isTall ? 70 : undefined };
  const across = under && { name: 'step', share: 50 };
  const side = <Split key={`${under} ${halves.name}`} vertical={!under} least={90} {...halves} {...across} />;
  return (
    <>
      {headline}
      <Split
        key={`${under}`}
        name={under ? 'tableau' : 'sidebar'}
        vertical={under}
        share={under ? 60 : 63}
        least={220}
        first={tableau}
        second={graph || hasAnswers ? side : inspector}
      />
      {player}
    </>
  );
}
