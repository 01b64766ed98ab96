import { ArrowRight, ChevronDown, ChevronUp, GraduationCap, X } from 'lucide-react';
import { type ReactElement, Suspense, useEffect, useState } from 'react';
import { LESSON, SHEET } from '../course/payloads.ts';
import { pickFiles } from '../files/picking.ts';
import { setPayload, useDocument } from '../stores/document.ts';
import { useResources } from '../stores/resources.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { later } from '../ui/later.ts';
import { Menu, type MenuItem } from '../ui/Menu.tsx';
import { type ListedLesson, loadLibrary, openCase } from './library.ts';
import './lessons.css';

const LessonText = later(async () => (await import('./LessonText.tsx')).LessonText);

function begin({ file, lesson }: ListedLesson): void {
  if (lesson) void openCase(file, lesson, lesson.cases[0]);
}

const NewExercise = later(async () => (await import('../course/NewExercise.tsx')).NewExercise);
const sheets = (): Promise<typeof import('../course/opening.ts')> => import('../course/opening.ts');

function pickSheet(isTeacher: boolean): void {
  pickFiles(async ([file]) => file && (await sheets()).openFile(file.name, file.blob, isTeacher));
}

export function LessonsMenu(): ReactElement {
  const { lessons, lessonsError: error } = useResources();
  const [generating, setGenerating] = useState(false);
  const onSheet = useDocument(({ payloads }) => SHEET in payloads);
  const listed: MenuItem[] = lessons?.flatMap((entry, i) => [
    ...(entry.track && entry.track !== lessons[i - 1]?.track ? [{ heading: entry.track }] : []),
    {
      label: `${i + 1}. ${entry.lesson?.title ?? entry.file}`,
      hint: entry.error && `Cannot be read: ${entry.error}`,
      disabled: !entry.lesson,
      onSelect: () => begin(entry),
    },
  ]) ?? [{ heading: error ?? 'Loading…' }];
  const items: MenuItem[] = [
    { label: 'New exercise…', onSelect: () => setGenerating(true) },
    { label: 'Open a sheet or a hand-in…', onSelect: () => pickSheet(false) },
    { heading: 'For teachers' },
    { label: 'Write a sheet', onSelect: async () => (await sheets()).writeSheet() },
    { label: 'Add this document to my sheet', disabled: onSheet, onSelect: async () => (await sheets()).addDocument() },
    { label: 'Edit or mark a sheet…', onSelect: () => pickSheet(true) },
    'separator',
    ...listed,
  ];
  return (
    <>
      <Menu label="Lessons" icon={GraduationCap} items={items} onOpen={loadLibrary} />
      <Suspense>{generating && <NewExercise onClose={() => setGenerating(false)} />}</Suspense>
    </>
  );
}

/** The lesson that the open document belongs to, if it belongs to one. */
export function LessonPane(): ReactElement | null {
  const file = useDocument((document) => document.payloads[LESSON]);
  return file === undefined ? null : <OpenLesson key={file} file={file} />;
}

function OpenLesson({ file }: { readonly file: string }): ReactElement {
  const { lessons, lessonsError: error } = useResources();
  const [folded, setFolded] = useState(false);
  useEffect(() => void loadLibrary(), []);
  const index = lessons?.findIndex((each) => each.file === file) ?? -1;
  const entry = lessons?.[index];
  const next = lessons?.slice(index + 1).find(({ lesson }) => lesson);
  const trouble = entry ? `${file} cannot be read: ${entry.error}.` : `This site has no lesson called ${file}.`;
  return (
    <section className="lesson" aria-label="Lesson">
      <div className="pane-head">
        <h2>{entry?.lesson ? `${index + 1}. ${entry.lesson.title}` : 'Lesson'}</h2>
        <IconButton
          icon={folded ? ChevronDown : ChevronUp}
          label={folded ? 'Show the lesson' : 'Show the editor'}
          variant="quiet"
          small
          onClick={() => setFolded(!folded)}
        />
        <IconButton
          icon={X}
          label="Leave the lesson"
          variant="quiet"
          small
          onClick={() => setPayload(LESSON, undefined)}
        />
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard. */}
      <div className="pane-body lesson-text overflowing" tabIndex={0} hidden={folded}>
        {entry?.lesson ? (
          <>
            <LessonText file={file} lesson={entry.lesson} />
            {next && (
              <Button icon={ArrowRight} small onClick={() => begin(next)}>
                <span className="button-label">Next: {next.lesson?.title}</span>
              </Button>
            )}
          </>
        ) : (
          <p className="muted">{lessons ? trouble : (error ?? 'Loading…')}</p>
        )}
      </div>
    </section>
  );
}
