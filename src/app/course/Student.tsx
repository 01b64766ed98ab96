import { Check, Download, Link, Send } from 'lucide-react';
import { type FormEvent, type ReactElement, useEffect, useMemo, useState } from 'react';
import { isEmpty } from '../../course/check.ts';
import { type HandIn, LIMITS, NEW_HAND_IN, readHandIn } from '../../course/hand-in.ts';
import { type Answer, plainId } from '../../course/posed.ts';
import type { Sheet } from '../../course/sheet.ts';
import { autosave } from '../documents/autosave.ts';
import type { Entry } from '../documents/saved.ts';
import { setPayload, useDocument } from '../stores/document.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { download } from '../ui/download.ts';
import { ExerciseView, Markdown } from './ExerciseView.tsx';
import { LinkField } from './LinkField.tsx';
import { findSaved } from './opening.ts';
import { SHEET, SHOWN, WORK } from './payloads.ts';

const NO_ANSWER = {};
const handInOf = (work?: string): HandIn | string => (work === undefined ? NEW_HAND_IN : readHandIn(work));

/** It reads the document again, as two changes may come before the next render. */
function update(change: (handIn: HandIn) => Partial<HandIn>): void {
  const handIn = handInOf(useDocument.getState().payloads[WORK]);
  if (typeof handIn !== 'string') setPayload(WORK, JSON.stringify({ ...handIn, ...change(handIn) }));
}

function changeAnswer(index: number, change: Answer): void {
  update(({ answers }) => ({
    answers: Array.from({ length: Math.max(answers.length, index + 1) }, (_, i) =>
      i === index ? { ...answers[i], ...change } : (answers[i] ?? null),
    ),
  }));
}

function Begin({
  sheet,
  handIn,
  onDone,
}: {
  readonly sheet: Sheet;
  readonly handIn: HandIn;
  readonly onDone: () => void;
}): ReactElement {
  function submit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    const [name, id] = ['name', 'id'].map((field) => `${new FormData(event.currentTarget).get(field)}`.trim());
    update(() => ({ name, id }));
    onDone();
  }
  const hasVariants = sheet.exercises.some(({ variants }) => variants);
  return (
    <form className="course-form begin" onSubmit={submit}>
      <label>
        Your name
        <input
          className="field"
          name="name"
          required
          pattern=".*\S.*"
          maxLength={LIMITS.name}
          defaultValue={handIn.name}
        />
      </label>
      <label>
        Your student ID
        <input className="field" name="id" required pattern=".*\S.*" maxLength={LIMITS.name} defaultValue={handIn.id} />
      </label>
      {hasVariants && (
        <p className="muted">
          Your ID decides which exercises you get, so take care over it. Under another ID your answers to those no
          longer fit.
        </p>
      )}
      <Button type="submit" variant="primary">
        Go on
      </Button>
    </form>
  );
}

function HandInDialog({
  sheet,
  markdown,
  handIn,
  onClose,
}: {
  readonly sheet: Sheet;
  readonly markdown: string;
  readonly handIn: HandIn;
  readonly onClose: () => void;
}): ReactElement {
  const [naming, setNaming] = useState(handIn.id === '');
  const [asLink, setAsLink] = useState(false);
  const contents = {
    name: `${sheet.title}: ${handIn.name}`,
    text: '',
    payloads: { [SHEET]: markdown, [WORK]: JSON.stringify(handIn) },
  };
  const open = sheet.exercises.flatMap((_, i) => (isEmpty(handIn.answers[i] ?? undefined) ? i + 1 : []));
  const file = `${plainId(handIn.id).replace(/[^\p{L}\p{N}]+/gu, '-')}.hand-in.json`;
  return (
    <Dialog title="Hand in" onClose={onClose}>
      {naming ? (
        <Begin {...{ sheet, handIn }} onDone={() => setNaming(false)} />
      ) : (
        <div className="course-form">
          <p>
            {handIn.name} ({handIn.id}){' '}
            <button type="button" className="link" onClick={() => setNaming(true)}>
              Change
            </button>
          </p>
          {open.length > 0 && <p className="callout warning">Not answered: {open.join(', ')}.</p>}
          <p>
            Nothing is sent from here. Give your teacher the file or the link. Either also lets you go on with the work
            elsewhere.
          </p>
          <div className="toolbar">
            <Button
              icon={Download}
              variant="primary"
              onClick={() => download(file, JSON.stringify(contents), 'application/json')}
            >
              Save the file
            </Button>
            <Button icon={Link} onClick={() => setAsLink(true)}>
              Make a link
            </Button>
          </div>
          {asLink && <LinkField contents={contents} />}
        </div>
      )}
    </Dialog>
  );
}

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
  const { [WORK]: work, [SHOWN]: shown } = useDocument((document) => document.payloads);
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
        answer={handIn.answers[index] ?? NO_ANSWER}
        onChange={(change) => changeAnswer(index, change)}
      >
        <nav className="toolbar" aria-label="Exercises">
          {exercises.length > 1 &&
            exercises.map(({ line, title }, i) => (
              <Button
                key={line}
                small
                title={title}
                aria-label={`Exercise ${i + 1}`}
                aria-current={i === index}
                variant={i === index ? 'primary' : undefined}
                icon={isEmpty(handIn.answers[i] ?? undefined) ? undefined : Check}
                onClick={() => setPayload(SHOWN, `${i}`)}
              >
                {i + 1}
              </Button>
            ))}
          <Button icon={Send} small onClick={() => setHanding(true)}>
            Hand in
          </Button>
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
