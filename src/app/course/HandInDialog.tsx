import { Download, Link } from 'lucide-react';
import { type FormEvent, type ReactElement, useCallback, useState } from 'react';
import { type HandIn, LIMITS } from '../../course/hand-in.ts';
import { plainId } from '../../course/posed.ts';
import type { Sheet } from '../../course/sheet.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { download } from '../ui/download.ts';
import { useTask } from '../work/use-task.ts';
import { changeHandIn } from './hand-in.ts';
import { LinkField } from './LinkField.tsx';
import { looseEnds } from './loose-ends.ts';
import { SHEET, WORK } from './payloads.ts';

export function Begin({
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
    changeHandIn(() => ({ name, id }));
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

export function HandInDialog({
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
  const { result: open = [] } = useTask(useCallback(() => looseEnds(sheet, handIn), [sheet, handIn]));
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
          {open.length > 0 && (
            <ul className="callout warning loose-ends" aria-label="Still open">
              {open.map((words) => (
                <li key={words}>{words}</li>
              ))}
            </ul>
          )}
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
