import type { Page } from '@playwright/test';
import { asFunctional, GENE_ONTOLOGY } from '../classification-rows.ts';
import { type Bench, type Contender, messageOf, type Row, sideBySide } from '../measure.ts';
import { kegamma } from '../programs.ts';
import { AT_REST, longestTask, reaction, type Sight, shownAt } from './probes.ts';
import { inBrowser, type Visitor } from './visitor.ts';

/** A link with few classes below it, and one at the top of the ontology. */
const LINKS = [
  ['mitochondrion', 'intracellular membrane-bounded organelle'],
  ['cellular process', 'biological_process'],
] as const;
const A_ROW: Sight = ['.debug-hierarchy .debug-row', ''];
const SETTLED: Sight = ['.debug-hierarchy[aria-busy=false] .debug-row', ''];

/** `edits` has two for each link: its removal, and adding it again. */
type Times = Record<'stated' | 'settled' | 'longest', number> & { readonly edits: number[] };

export const pageHierarchyRows = inBrowser(hierarchyRows);

/** One visit gives a sample of each figure. */
async function* hierarchyRows(bench: Bench, visitor: Visitor): AsyncGenerator<Row> {
  let file: string;
  try {
    file = asFunctional(bench, GENE_ONTOLOGY);
  } catch (error) {
    yield { work: 'The Gene Ontology in the page', figure: { name: 'not measured', failure: messageOf(error) } };
    return;
  }
  let times: Times | undefined;
  const visit = visitor.visit('page', { text: 'a : A' }, async (page) => {
    times = undefined;
    times = await openAndEdit(page, file);
    return times.stated;
  });
  const part = (read: (times: Times) => number): Contender => ({
    name: 'page',
    run() {
      if (!times) throw new Error('the visit did not end');
      return { value: read(times) };
    },
  });
  const command = { ...kegamma(bench, ['classify', file]), name: 'command' };
  const works = LINKS.flatMap(([sub]) => [`after removing a parent of “${sub}”`, 'after adding it again']);
  const [stated, beside, settled, longest, ...edits] = await sideBySide(
    bench.runs,
    visit,
    command,
    part((each) => each.settled),
    part((each) => each.longest),
    ...works.map((_, i) => part((each) => each.edits[i])),
  );
  yield { work: 'The Gene Ontology’s hierarchy, from choosing the file', figure: stated };
  yield { work: 'The same, settled', figure: settled, beside, target: { mostRatio: 2 } };
  for (const [i, work] of works.entries())
    yield { work: `Its hierarchy ${work}`, figure: edits[i], target: { most: 1000 } };
  yield { work: 'Longest task during all that (0 if under 50 ms)', figure: longest, target: { most: 100 } };
}

/** Playwright's searches by role run on the main thread and would count as tasks of the page, so these are by selector. */
async function openAndEdit(page: Page, file: string): Promise<Times> {
  await page.locator('.monaco-editor').first().waitFor();
  await page.waitForTimeout(1000);
  const open = page.getByRole('button', { name: 'Open', exact: true }).first();
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), open.click()]);
  const times = { stated: 0, settled: 0, edits: [] as number[] };
  const longest = await longestTask(page, async () => {
    const start = await page.evaluate(() => performance.now());
    await chooser.setFiles(file);
    times.stated = (await shownAt(page, A_ROW)) - start;
    times.settled = (await shownAt(page, SETTLED)) - start;
    for (const [sub, sup] of LINKS) times.edits.push(...(await removeAndAdd(page, sub, sup)));
  });
  return { ...times, longest };
}

async function removeAndAdd(page: Page, sub: string, sup: string): Promise<number[]> {
  const linked: Sight = ['.debug-hierarchy .debug-row', `^${sub} in .*${sup}`];
  const unlinked: Sight = ['.debug-hierarchy .debug-row', `^${sub}( in (?!.*${sup})|$)`];
  const search = page.locator('.debug-hierarchy input');
  await search.clear();
  await search.pressSequentially(sub, { delay: 100 });
  await shownAt(page, linked);
  await page.locator(linked[0], { hasText: new RegExp(linked[1]) }).click();
  const remove = page.locator(`[aria-label^="Remove ${sub} SubClassOf"][aria-label*="${sup}"]`);
  await remove.waitFor();
  await shownAt(page, AT_REST);
  const removed = await reaction(page, 'click', () => remove.click(), unlinked);
  await shownAt(page, AT_REST);
  const undo = page.locator('button', { hasText: 'Undo' }).first();
  const added = await reaction(page, 'click', () => undo.click(), linked);
  await shownAt(page, AT_REST);
  return [removed, added];
}
