// biome-ignore-all lint/suspicious/noArrayIndexKey: two hand-ins may agree in everything but their place.

import { Download, FileUp, FolderOpen } from 'lucide-react';
import { type ReactElement, useMemo, useState } from 'react';
import type { Sheet } from '../../course/sheet.ts';
import { counted } from '../../logic/counting.ts';
import { BYTE_ORDER_MARK } from '../../worker/csv.ts';
import { gradesCsv } from '../../worker/grades.ts';
import { fromDrop, type Picked, pickFiles, pickFolder } from '../files/picking.ts';
import { setPayload, useDocument } from '../stores/document.ts';
import { notify } from '../stores/status.ts';
import { Button } from '../ui/Button.tsx';
import { download } from '../ui/download.ts';
import { messageOf } from '../work/errors.ts';
import { services } from '../work/services.ts';
import { useRun } from '../work/use-run.ts';
import { type Cell, MarkedAnswer } from './MarkedAnswer.tsx';
import { addHandIns, amended, handInsOf, ownMarksOf } from './marks.ts';
import { HAND_INS, OWN_MARKS } from './payloads.ts';

interface MarkerProps {
  readonly sheet: Sheet;
  readonly markdown: string;
}

const MOST_MISTAKES = 10;

export function Marker({ sheet, markdown }: MarkerProps): ReactElement {
  const {
    id,
    payloads: { [HAND_INS]: handIns, [OWN_MARKS]: ownMarks },
  } = useDocument();
  const received = useMemo(() => handInsOf(handIns), [handIns]);
  const own = useMemo(() => ownMarksOf(ownMarks), [ownMarks]);
  const { result, error, running } = useRun(
    services.course,
    'mark',
    received.length > 0 ? [markdown, received] : undefined,
    {
      label: 'Marking',
    },
  );
  const marking = useMemo(() => result && amended(result, own), [result, own]);
  const [cell, setCell] = useState<Cell>();
  const { exercises } = sheet;

  async function take(files: readonly Picked[], links = ''): Promise<void> {
    try {
      const more = await services.course.run('unpack', [files.map(({ name, blob }) => ({ name, blob })), links], {
        label: 'Reading the hand-ins',
      }).result;
      if (useDocument.getState().id === id) addHandIns(more);
    } catch (fault) {
      notify(`The hand-ins could not be read: ${messageOf(fault)}`, { tone: 'error' });
    }
  }

  if (cell && result?.rows[cell[0]]) return <MarkedAnswer {...{ sheet, own, cell }} marking={result} onGo={setCell} />;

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
              onClick={() => download('grades.csv', BYTE_ORDER_MARK + gradesCsv(sheet, marking), 'text/csv')}
            >
              Export CSV
            </Button>
            <Button variant="quiet" onClick={() => setPayload(HAND_INS, undefined)}>
              Clear
            </Button>
          </>
        )}
      </div>
      {error && <p className="callout error">The sheet cannot be marked against: {error}.</p>}
      {received.length === 0 && (
        <p className="marker-empty muted">
          Drop the hand-ins here: files, a folder, or the zip from your course platform. Each is replayed against this
          sheet and kept with it in this browser. Nothing leaves this computer.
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
                  {exercises.map(({ line, points }, i) => (
                    <td key={line}>
                      {marks[i] && (
                        <button
                          type="button"
                          className={`points ${marks[i].points >= points && !marks[i].undecided ? 'full' : marks[i].points > 0 || marks[i].undecided ? 'part' : 'none'}`}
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
