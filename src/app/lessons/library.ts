import { COMPARISON } from '../compare/comparison.ts';
import { LESSON } from '../course/payloads.ts';
import { autosave } from '../documents/autosave.ts';
import { type Entry, listDocuments } from '../documents/saved.ts';
import { hasWork } from '../practice/payload.ts';
import { type Contents, openDocument } from '../stores/document.ts';
import { useResources } from '../stores/resources.ts';
import { CALCULUS } from '../tree/choice.ts';
import { messageOf } from '../work/errors.ts';
import type { Case, Lesson } from './lesson.ts';

export type ListedLesson = { readonly file: string; readonly track?: string } & (
  | { readonly lesson: Lesson; readonly error?: undefined }
  | { readonly lesson?: undefined; readonly error: string }
);

async function fetchText(file: string): Promise<string> {
  const response = await fetch(`lessons/${encodeURIComponent(file)}`);
  // Many servers answer for a missing file with the site's front page.
  if (!response.ok || response.headers.get('Content-Type')?.includes('html')) throw new Error('it was not found');
  const { decode } = await import('../../owl/decode.ts');
  return decode(file, new Uint8Array(await response.arrayBuffer())).text;
}

/** Fetches the lessons, unless they are all here. One that cannot be read keeps its place, with the reason. */
export async function loadLibrary(): Promise<void> {
  if (useResources.getState().lessons?.every(({ lesson }) => lesson)) return;
  try {
    const [{ isLessonFile, readTracks, readLesson }, index] = await Promise.all([
      import('./lesson.ts'),
      fetchText('index.txt'),
    ]);
    const read = async (file: string): Promise<ListedLesson> => {
      try {
        if (!isLessonFile(file)) return { file, error: 'it should be the name of a .md file beside index.txt' };
        return { file, lesson: readLesson(await fetchText(file)) };
      } catch (error) {
        return { file, error: messageOf(error) };
      }
    };
    useResources.setState({
      lessons: await Promise.all(
        [...readTracks(index)].map(async ([file, track]) => ({ ...(await read(file)), track })),
      ),
      lessonsError: undefined,
    });
  } catch (error) {
    useResources.setState({ lessonsError: `The list of lessons cannot be read: ${messageOf(error)}.` });
  }
}

/** An exercise on which moves were made before opens with those moves. */
export async function openCase(
  file: string,
  { title }: Lesson,
  { section, tab, calculus, ...rest }: Case,
): Promise<void> {
  const name = `${title}: ${section.toLowerCase()}`;
  const payloads = { [LESSON]: file, ...(tab && { [COMPARISON]: tab }), ...(calculus && { [CALCULUS]: calculus }) };
  const contents = { ...rest, name, payloads };
  const begun = contents.mode === 'practise' ? await workOn(contents) : undefined;
  if (begun?.saved) autosave.openSaved(begun.key, { ...begun.saved, mode: contents.mode });
  else openDocument(contents);
}

async function workOn({ name, text, query = '' }: Contents): Promise<Entry | undefined> {
  await autosave.saveNow();
  const entries = await listDocuments().catch(() => []);
  return entries.find(
    ({ saved }) =>
      saved?.name === name &&
      saved.text === text &&
      saved.query === query &&
      hasWork(saved) &&
      saved.payloads?.[LESSON],
  );
}
