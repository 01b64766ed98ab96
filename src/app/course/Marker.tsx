// biome-ignore-all lint/suspicious/noArrayIndexKey: two hand-ins may agree in everything but their place.

import { ArrowLeft, Download, FileUp, FolderOpen } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { Received } from '../../course/hand-in.ts';
import type { Sheet } from '../../course/sheet.ts';
import { counted } from '../../logic/counting.ts';
import { BYTE_ORDER_MARK } from '../../worker/csv.ts';
import { fromDrop, type Picked, pickFiles, pickFolder } from '../files/picking.ts';
import { notify } from '../stores/status.ts';
import { Button } from '../ui/Button.tsx';
import { download } from '../ui/download.ts';
import { messageOf } from '../work/errors.ts';
import { services } from '../work/services.ts';
import { useRun } from '../work/use-run.ts';
import { ExerciseView } from './ExerciseView.tsx';

interface MarkerProps {
  readonly sheet: Sheet;
  readonly markdown: string;
  readonly received: readonly Received[];
  readonly setReceived: (change: (before: readonly Received[]) => readonly Received[]) => void;
}

const MOST_MISTAKES = 10;

export function Marker({ sheet, markdown, received, setReceived }: MarkerProps): ReactElement {
  const { result, error, running } = useRun(
    services.course,
    'mark',
    received.length > 0 ? [markdown, received] : undefined,
    {
      label: 'Marking',
    },
  );
  const marking = received.length > 0 ? result : undefined;
  const [cell, setCell] = useState<readonly [row: number, exercise: number]>();
  const { exercises } = sheet;

  async function take(files: readonly Picked[], links = ''): Promise<void> {
    try {
      const more = await services.course.run('unpack', [files.map(({ name, blob }) => ({ name, blob })), links], {
        label: 'Reading the hand-ins',
      }).result;
      // The same file dropped twice is one hand-in, and no repeated ID.
      setReceived((before) => [...new Map([...before, ...more].map((each) => [JSON.stringify(each), each])).values()]);
    } catch (fault) {
      notify(`The hand-ins could not be read: ${messageOf(fault)}`, { tone: 'error' });
    }
  }

  const opened = cell && marking?.rows[cell[0]];
  if (cell && opened?.handIn) {
    const { name, id, answers } = opened.handIn;
    return (
      <ExerciseView exercise={exercises[cell[1]]} id={id} answer={answers[cell[1]] ?? {}} mark={opened.marks[cell[1]]}>
        <div className="toolbar">
          <Button icon={ArrowLeft} small onClick={() => setCell(undefined)}>
            Back to the table
          </Button>
          <span>
            {name} ({id})
          </span>
        </div>
      </ExerciseView>
    );
  }
  return (
    <section
      className="marker"
      aria-label="Marking"
      onDragOver={(event) => event.preventDefault()}
      onDrop={(event) => {
        event.preventDefault();
        const links = event.dataTransfer.files.length > 0 ? '' : event.dataTransfer.getData('text');
        void fromDrop(event.dataTransfer).then((files) => take(files, links));
      }}
    >
      <div className="toolbar">
        <Button icon={FileUp} onClick={() => pickFiles(take)}>
          Add files or a zip
        </Button>
        <Button icon={FolderOpen} onClick={() => pickFolder(take)}>
          Add a folder
        </Button>
        <textarea
          className="field"
          rows={1}
          aria-label="Paste links here"
          placeholder="Paste links here"
          value=""
          onChange={({ target }) => target.value.length > 1 && take([], target.value)}
        />
        {marking && (
          <>
            <Button
              icon={Download}
              variant="primary"
              disabled={running}
              onClick={() => download('grades.csv', BYTE_ORDER_MARK + marking.csv, 'text/csv')}
            >
              Export CSV
            </Button>
            <Button variant="quiet" onClick={() => setReceived(() => [])}>
              Clear
            </Button>
          </>
        )}
      </div>
      {error && <p className="callout error">The sheet cannot be marked against: {error}.</p>}
      {received.length === 0 && (
        <p className="marker-empty muted">
          Drop the hand-ins here: files, a folder, or the zip from your course platform. Each is replayed against this
          sheet, and nothing leaves this computer.
        </p>
      )}
      {marking && (
        <div className="marker-results">
          <table aria-label="Points" aria-busy={running}>
            <thead>
              <tr>
                <th>Name</th>
                <th>ID</th>
                {exercises.map(({ line, title, points }, i) => (
                  <th key={line} title={title}>
                    {i + 1} <span className="muted">/{points}</span>
                  </th>
                ))}
                <th>Total</th>
                <th>Look at</th>
              </tr>
            </thead>
            <tbody>
              {marking.rows.map(({ source, handIn, marks, total, flags }, row) => (
                <tr key={row}>
                  <th scope="row" title={source}>
                    {handIn ? handIn.name : source}
                  </th>
                  <td>{handIn?.id}</td>
                  {exercises.map(({ line }, i) => (
                    <td key={line}>
                      {marks[i] && (
                        <button
                          type="button"
                          className={`points ${marks[i].share === 1 ? 'full' : marks[i].share > 0 || marks[i].undecided ? 'part' : 'none'}`}
                          title={marks[i].feedback}
                          onClick={() => setCell([row, i])}
                        >
                          {marks[i].undecided ? '?' : marks[i].points}
                        </button>
                      )}
                    </td>
                  ))}
                  <td>
                    <strong>{handIn && total}</strong>
                  </td>
                  <td className="flags">{flags.join(' ')}</td>
                </tr>
              ))}
            </tbody>
          </table>
          {marking.mistakes.length > 0 && (
            <section className="common-mistakes" aria-label="Commonest mistakes">
              <h2>Commonest mistakes</h2>
              <ol>
                {marking.mistakes.slice(0, MOST_MISTAKES).map(({ exercise, mistake, students }, i) => (
                  <li key={i}>
                    {mistake}{' '}
                    <span className="muted">
                      · exercise {exercise}, {counted(students, 'student')}
                    </span>
                  </li>
                ))}
              </ol>
            </section>
          )}
        </div>
      )}
    </section>
  );
}
