/** The ways into a sheet. */

import { spellChoice } from '../../calculi/choice.ts';
import { blockOf, type Kind } from '../../course/exercise.ts';
import { type Homework, homeworkOf } from '../../course/from-paste.ts';
import { handInsIn } from '../../course/hand-in.ts';
import { decode } from '../../owl/decode.ts';
import { isProject } from '../../project/manifest.ts';
import { autosave } from '../documents/autosave.ts';
import { type Entry, listDocuments } from '../documents/saved.ts';
import { openDocument, setPayload, useDocument } from '../stores/document.ts';
import { useSelection } from '../stores/selection.ts';
import { notify } from '../stores/status.ts';
import { messageOf } from '../work/errors.ts';
import { LESSON, SHEET, SHOWN, TAB, TEACHING, UNMARKED, WORK } from './payloads.ts';

/** What the editor's Add menu puts in, for the teacher to change. */
export const TEMPLATES: Readonly<Record<Kind, string>> = {
  tableau: blockOf('tableau', 'A tableau', '', [
    'points: 5',
    'calculus: dl',
    'moves: written',
    'aids: feedback',
    'question: kim : ∃owns.Tame',
    '---',
    'kim : ∃owns.Dog ⊓ ∀owns.Tame',
  ]),
  model: blockOf('model', 'A countermodel', '', [
    'points: 3',
    'aids: feedback',
    'question: Dog ⊑ ∀likes.Cat',
    '---',
    'Dog ⊑ ∃likes.Cat',
  ]),
  nnf: blockOf('nnf', 'Normal form', '', ['points: 2', 'aids: feedback', '---', '¬(Dog ⊓ ∃likes.¬Cat)']),
  clauses: blockOf('clauses', 'Clauses', '', ['points: 2', 'aids: feedback', '---', 'Dog ⊑ Pet ⊓ ∀likes.Pet']),
  axiom: blockOf('axiom', 'From English', 'Cows eat nothing but plants.', ['points: 2', 'answer: Cow ⊑ ∀eats.Plant']),
  'wrong-step': blockOf('wrong-step', 'A slip', '', [
    'points: 2',
    'calculus: dl',
    'generate: v1 alc small closes',
    'variants: yes',
  ]),
};

const headOf = (title = 'New sheet'): string => `# ${title}\n\nAnswer every exercise, then hand in.\n`;
const titleOf = (sheet: string): string => /^#[ \t]+(.{1,100})/m.exec(sheet)?.[1].trim() ?? 'Sheet';

export function openSheet(sheet: string, payloads: Readonly<Record<string, string>> = {}): void {
  openDocument({ name: titleOf(sheet), text: '', payloads: { [SHEET]: sheet, ...payloads } });
}

export const newSeed = (): number => 1 + Math.floor(Math.random() * 99_999);

/** A generated exercise like the open one. */
export function openAnother(sheet: string): void {
  openSheet(sheet.replace(/^(# Practice|seed:) \d+$/gm, `$1 ${newSeed()}`), { [UNMARKED]: 'yes' });
}

export function editSheet(sheet: string): void {
  setPayload(SHEET, sheet);
  useDocument.setState({ name: titleOf(sheet) });
}

/** The questions of the open document as exercises, if it is a pasted sheet. */
function pastedHomework(): Homework | undefined {
  const { text } = useDocument.getState();
  const homework = isProject(text) ? undefined : homeworkOf(text, spellChoice(useSelection.getState().choice));
  if (homework?.leftOut.length)
    notify(`No tableau exercise could be made of: ${homework.leftOut.join('; ')}`, { tone: 'warning' });
  return homework;
}

export function writeSheet(): void {
  const { title, exercises = TEMPLATES.tableau } = pastedHomework() ?? {};
  openSheet(headOf(title) + exercises, { [TEACHING]: 'yes' });
}

/** The newest saved document whose payloads pass the test. */
export async function findSaved(
  test: (payloads: Readonly<Record<string, string>>) => boolean,
): Promise<Entry | undefined> {
  await autosave.saveNow();
  return (await listDocuments().catch(() => [])).find(({ saved }) => saved && test(saved.payloads ?? {}));
}

/** Adds exercises to the sheet that the teacher wrote last, or to a new one. */
async function addToSheet(block: string, title?: string): Promise<void> {
  const { key, saved } = (await findSaved((payloads) => TEACHING in payloads)) ?? {};
  if (!key || !saved) return openSheet(headOf(title) + block, { [TEACHING]: 'yes' });
  autosave.openSaved(key, saved);
  setPayload(TAB, undefined);
  editSheet(`${saved.payloads?.[SHEET].trimEnd()}\n${block}`);
}

export async function addDocument(): Promise<void> {
  const { name, text, query } = useDocument.getState();
  if (isProject(text) || `${text}${query}`.trim() === '')
    return void notify('Only a typed knowledge base can become an exercise.');
  const homework = pastedHomework();
  if (homework) return addToSheet(homework.exercises, homework.title);
  const question = query.trim() && !query.includes('?') ? [`question: ${query.trim().replace(/\s+/g, ' ')}`] : [];
  await addToSheet(
    blockOf('tableau', name, '', [
      'points: 5',
      `calculus: ${spellChoice(useSelection.getState().choice)}`,
      ...question,
      '---',
      text.trim(),
    ]),
  );
}

/** One of a lesson's exercises, with the work done on that lesson before. */
export async function openExercise(lesson: string, index: number, file: string): Promise<void> {
  const { key, saved } = (await findSaved((payloads) => payloads[SHEET] === lesson && WORK in payloads)) ?? {};
  if (key && saved) autosave.openSaved(key, saved);
  else openSheet(lesson, { [LESSON]: file });
  setPayload(SHOWN, `${index}`);
}

/** A sheet's Markdown, to work on or to edit, or a hand-in to go on with. */
export async function openFile(name: string, blob: Blob, isTeacher: boolean): Promise<void> {
  try {
    const { text } = decode(name, new Uint8Array(await blob.arrayBuffer()));
    if (!text.trimStart().startsWith('{')) return openSheet(text, isTeacher ? { [TEACHING]: 'yes' } : {});
    const [{ handIn, sheet }] = handInsIn(name, text);
    if (typeof handIn === 'string' || !sheet)
      throw new Error(typeof handIn === 'string' ? handIn : 'it holds no sheet');
    openSheet(sheet, { [WORK]: JSON.stringify(handIn) });
  } catch (error) {
    notify(`${name} cannot be opened: ${messageOf(error)}.`, { tone: 'error' });
  }
}
