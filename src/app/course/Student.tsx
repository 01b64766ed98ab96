import { CircleDot, RefreshCw, Send } from 'lucide-react';
import { type ReactElement, useEffect, useMemo, useState } from 'react';
import { isEmpty } from '../../course/check.ts';
import type { Sheet } from '../../course/sheet.ts';
import { autosave } from '../documents/autosave.ts';
import type { Entry } from '../documents/saved.ts';
import { setPayload, useDocument } from '../stores/document.ts';
import { Button } from '../ui/Button.tsx';
import { ExerciseView } from './ExerciseView.tsx';
import { Begin, HandInDialog } from './HandInDialog.tsx';
import { changeAnswer, handInOf } from './hand-in.ts';
import { findSaved, openAnother } from './opening.ts';
import { SHEET, SHOWN, UNMARKED, WORK } from './payloads.ts';
import { Markdown } from './Task.tsx';

const NO_ANSWER = {};

/** A link to a sheet opens a fresh copy each time, so earlier work on it is offered. */
function Resume({ markdown }: { readonly markdown: string }): ReactElement | null {
  const [earlier, setEarlier] = useState<Entry>();
  useEffect(
    () => void findSaved((payloads) => payloads[SHEET] === markdown && WORK in payloads).then(setEarlier),
    [markdown],
  );
  const saved = earlier?.saved;
  return saved ? (
    <Button variant="primary" small onClick={() => autosave.openSaved(earlier.key, saved)}>
      Resume your earlier work
    </Button>
  ) : null;
}

export function Student({ sheet, markdown }: { readonly sheet: Sheet; readonly markdown: string }): ReactElement {
  const { [WORK]: work, [SHOWN]: shown, [UNMARKED]: unmarked } = useDocument((document) => document.payloads);
  const handIn = useMemo(() => handInOf(work), [work]);
  const [handing, setHanding] = useState(false);
  const { exercises } = sheet;
  const index = exercises[Number(shown)] ? Number(shown) : 0;
  if (typeof handIn === 'string')
    return (
      <p className="callout error course-form">
        The work on this sheet cannot be read: {handIn}. It has been left as it is.
      </p>
    );
  if (exercises.length === 0) return <p className="callout course-form">This sheet has no exercise.</p>;
  const resume = work === undefined && <Resume markdown={markdown} />;
  if (handIn.id === '' && exercises.some(({ variants }) => variants)) {
    return (
      <div className="sheet-opening lesson-text">
        <h2>{sheet.title}</h2>
        <Markdown text={sheet.opening} />
        {resume}
        <Begin {...{ sheet, handIn }} onDone={() => {}} />
      </div>
    );
  }
  return (
    <>
      <ExerciseView
        key={`${index} ${handIn.id}`}
        exercise={exercises[index]}
        id={handIn.id}
        hasPoints={!unmarked}
        answer={handIn.answers[index] ?? NO_ANSWER}
        onChange={(change) => changeAnswer(index, change)}
      >
        <nav className="toolbar" aria-label="Exercises">
          {exercises.length > 1 &&
            exercises.map(({ line, title }, i) => (
              <Button
                key={line}
                small
                title={isEmpty(handIn.answers[i] ?? undefined) ? title : `${title}: begun`}
                aria-label={`Exercise ${i + 1}`}
                aria-current={i === index}
                variant={i === index ? 'primary' : undefined}
                icon={isEmpty(handIn.answers[i] ?? undefined) ? undefined : CircleDot}
                onClick={() => setPayload(SHOWN, `${i}`)}
              >
                {i + 1}
              </Button>
            ))}
          {unmarked ? (
            <Button icon={RefreshCw} small onClick={() => openAnother(markdown)}>
              Another
            </Button>
          ) : (
            <Button icon={Send} small onClick={() => setHanding(true)}>
              Hand in
            </Button>
          )}
          {resume}
        </nav>
        {sheet.opening && (
          <details>
            <summary>About this sheet</summary>
            <Markdown text={sheet.opening} />
          </details>
        )}
      </ExerciseView>
      {handing && <HandInDialog {...{ sheet, markdown, handIn }} onClose={() => setHanding(false)} />}
    </>
  );
}
