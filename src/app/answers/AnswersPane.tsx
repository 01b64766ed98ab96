import './answers.css';
import type { ReactElement } from 'react';
import { askWhy } from '../debugger/ask.ts';
import { useAnalysis } from '../stores/analysis.ts';
import { setQuery } from '../stores/document.ts';
import { useView } from '../stores/view.ts';
import { analyser } from '../work/analyser.ts';
import { AskedNames, AskMenu } from './Ask.tsx';
import { AxiomAnswer } from './AxiomAnswer.tsx';
import { Description } from './Description.tsx';
import { QueryAnswers } from './QueryAnswers.tsx';
import { Remark } from './Remark.tsx';
import { SheetQuestions } from './SheetQuestions.tsx';

export function AnswersPane(): ReactElement {
  const embedded = useView((view) => view.embedded);
  const question = useAnalysis((analysis) => analysis.question);
  return (
    <section className="answers-pane" aria-label="Answers">
      <div className="pane-head">
        <h2>Answers</h2>
        {embedded ? <code className="answers-query">{question.text}</code> : <AskMenu />}
      </div>
      <div className="answers-body">
        <SheetQuestions />
        <AskedNames />
        <Remark question={question} onRewrite={setQuery} onAccept={analyser.acceptNames} />
        <Contents />
      </div>
    </section>
  );
}

function Contents(): ReactElement | null {
  const { good, question, outOfDate } = useAnalysis();
  const { kind, text, axiom, concept, hasPremises } = question;
  if (!good)
    return outOfDate ? <p className="muted">There will be answers once the knowledge base has no error.</p> : null;
  if (kind === 'query') return <QueryAnswers text={good.text} query={text} />;
  // The debugger reasons about the whole text, so it cannot explain a question with premises of its own.
  if (concept)
    return (
      <Description
        text={good.text}
        question={text}
        concept={concept}
        onWhy={hasPremises ? undefined : (asked) => askWhy([asked])}
      />
    );
  if (axiom) return <AxiomAnswer axiom={axiom} hasPremises={hasPremises === true} />;
  if (kind === 'broken') return null;
  return (
    <p className="muted answers-examples">
      Under the editor, type an axiom such as <code>C ⊑ D</code>, a concept such as <code>C ⊓ ∃r.D</code> or a query
      such as <code>C(?x)</code>. Or pick a question from <b>Ask</b>.
    </p>
  );
}
