import { ArrowLeft, Download, Share2 } from 'lucide-react';
import { type ReactElement, useMemo, useState } from 'react';
import { studentsCopy } from '../../course/check.ts';
import { SheetError } from '../../course/exercise.ts';
import { readSheet } from '../../course/sheet.ts';
import { DocumentsMenu } from '../documents/DocumentsMenu.tsx';
import { ExamplesMenu } from '../documents/ExamplesMenu.tsx';
import { SettingsMenu } from '../frame/SettingsMenu.tsx';
import { LessonsMenu } from '../lessons/Lessons.tsx';
import { loadLibrary, openCase } from '../lessons/library.ts';
import { setPayload, useDocument } from '../stores/document.ts';
import { useResources } from '../stores/resources.ts';
import { notify } from '../stores/status.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { download } from '../ui/download.ts';
import { Guard } from '../ui/Guard.tsx';
import { Menu } from '../ui/Menu.tsx';
import { Segmented } from '../ui/Segmented.tsx';
import { messageOf } from '../work/errors.ts';
import { services } from '../work/services.ts';
import { attempted } from './attempted.ts';
import { LinkField } from './LinkField.tsx';
import { Marker } from './Marker.tsx';
import { LESSON, SHEET, TAB, TEACHING } from './payloads.ts';
import { Student } from './Student.tsx';
import { Writer } from './Writer.tsx';
import '../practice/practice.css';
import './course.css';

const TABS = [
  { value: 'write', label: 'Write', title: 'Edit the sheet' },
  { value: 'try', label: 'Try', title: 'Work on it as a student' },
  { value: 'mark', label: 'Mark', title: 'Mark the hand-ins' },
] as const;

async function backTo(file: string): Promise<void> {
  await loadLibrary();
  const lesson = useResources.getState().lessons?.find((each) => each.file === file)?.lesson;
  if (lesson) await openCase(file, lesson, lesson.cases[0]);
  else notify(`This site has no lesson called ${file}.`);
}

function Actions({ markdown, name }: { readonly markdown: string; readonly name: string }): ReactElement {
  const [sharing, setSharing] = useState(false);
  const stem = name.replace(/[^\p{L}\p{N}]+/gu, '-').toLowerCase();
  const copy = useMemo(() => (sharing ? attempted(() => studentsCopy(markdown)) : ''), [sharing, markdown]);
  async function exam(solutions: boolean): Promise<void> {
    try {
      const tex = await services.course.run('exam', [markdown, { solutions }], { label: 'Writing LaTeX' }).result;
      download(`${stem}${solutions ? '-solutions' : ''}.tex`, tex, 'application/x-tex');
    } catch (error) {
      notify(`The sheet cannot be exported: ${messageOf(error)}.`, { tone: 'error' });
    }
  }
  const exports = [
    {
      label: 'Your own copy (.md)',
      hint: 'With the answers, for marking',
      onSelect: () => download(`${stem}.md`, markdown, 'text/markdown'),
    },
    { label: 'Exam (LaTeX)', onSelect: () => exam(false) },
    { label: 'Worked solutions (LaTeX)', onSelect: () => exam(true) },
  ];
  return (
    <>
      <Menu icon={Download} align="end" label="Export" title="Export" items={exports} />
      <Button icon={Share2} title="Share" onClick={() => setSharing(true)}>
        <span className="button-label">Share</span>
      </Button>
      {sharing && (
        <Dialog title="Share with the students" onClose={() => setSharing(false)}>
          {copy instanceof SheetError ? (
            <p className="callout error">Mend the sheet first: {copy.message}.</p>
          ) : (
            <div className="course-form">
              <LinkField contents={{ name, text: '', payloads: { [SHEET]: copy } }} />
              <p className="muted">
                Their copy has no solutions, and only the aids that you allow. A page with no server cannot keep them
                from using other tools.
              </p>
              <Button icon={Download} onClick={() => download(`${stem}-students.md`, copy, 'text/markdown')}>
                Save it as a file
              </Button>
            </div>
          )}
        </Dialog>
      )}
    </>
  );
}

/** A sheet takes the whole page, so that none of the explorer's other aids is on the screen. */
export function SheetView(): ReactElement {
  const { name, payloads } = useDocument();
  const { [SHEET]: markdown = '' } = payloads;
  const isTeacher = TEACHING in payloads;
  const tab = isTeacher ? (TABS.find(({ value }) => value === payloads[TAB])?.value ?? 'write') : 'try';
  const sheet = useMemo(() => (tab === 'write' ? undefined : attempted(() => readSheet(markdown))), [tab, markdown]);

  function body(): ReactElement {
    if (!sheet) return <Writer markdown={markdown} />;
    if (sheet instanceof SheetError)
      return <p className="callout error course-form">This sheet cannot be read: {sheet.message}.</p>;
    return tab === 'mark' ? <Marker {...{ sheet, markdown }} /> : <Student {...{ sheet, markdown }} />;
  }
  return (
    <div className="app sheet">
      <header className="sheet-header">
        <h1>
          KEγ<span> explorer</span>
        </h1>
        <ExamplesMenu />
        <LessonsMenu />
        {isTeacher && <Segmented label="Sheet" value={tab} onChange={(next) => setPayload(TAB, next)} options={TABS} />}
        <DocumentsMenu />
        <span className="spacer" />
        {LESSON in payloads && (
          <Button icon={ArrowLeft} onClick={() => backTo(payloads[LESSON])}>
            Back to the lesson
          </Button>
        )}
        {isTeacher && <Actions {...{ markdown, name }} />}
        <SettingsMenu />
      </header>
      <main>
        <Guard key={tab} name="The sheet">
          {body()}
        </Guard>
      </main>
    </div>
  );
}
