import { readFileSync, writeFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { solutionOf } from '../src/course/check.ts';
import { pose } from '../src/course/posed.ts';
import { readSheet } from '../src/course/sheet.ts';
import { Budget, finish } from '../src/logic/task.ts';
import { expect, expectAccessible, open, test } from './fixtures.ts';

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

async function choose(page: Page, menu: string, item: string) {
  await button(page, menu).click();
  await page.getByRole('menuitem', { name: item }).click();
}

async function saved(page: Page, act: () => Promise<void>) {
  const [file] = await Promise.all([page.waitForEvent('download'), act()]);
  const path = test.info().outputPath(file.suggestedFilename());
  await file.saveAs(path);
  return path;
}

async function writeLines(page: Page, rows) {
  for (const [i, { text, rule, premises }] of rows.entries()) {
    await page.getByLabel(`Rule of row ${i + 1}`, { exact: true }).selectOption(rule);
    await page.getByLabel(`Formula of row ${i + 1}`, { exact: true }).fill(text);
    await page.getByLabel(`Premises of row ${i + 1}`, { exact: true }).fill(premises);
  }
}

const VARIANT =
  '\n## Yours\n\n```exercise tableau\npoints: 5\ncalculus: ke-classic\nmoves: written\ngenerate: v1 propositional small closes\nvariants: yes\n```\n';

test('a teacher sets a sheet, three students do it, and the table gives each the right points', async ({ page }) => {
  test.slow();
  await page.goto('./');
  await choose(page, 'Lessons', 'Write a sheet');
  const source = page.getByLabel('The sheet in Markdown');
  await source.fill(`# Sheet 4\n${VARIANT.replace('points', 'pints')}`);
  await expect(page.getByLabel('State of the sheet')).toContainText('Line 6: the fields of this kind');
  await source.fill(`# Sheet 4\n${VARIANT}`);
  for (const kind of ['Give a model', 'Negation normal form', 'Clause form', 'Write an axiom', 'Find the wrong step'])
    await choose(page, 'Add', kind);
  await expect(page.getByLabel('State of the sheet')).toHaveText('Every exercise has a solution.');
  await expect(page.getByLabel('Preview').getByRole('heading', { level: 3 })).toHaveCount(6);
  await expectAccessible(page);
  const { exercises } = readSheet(await source.inputValue());
  const solution = (i: number, id: string) => finish(solutionOf(pose(exercises[i], id), new Budget()));
  await button(page, 'Share').click();
  const link = await page.getByLabel('Link', { exact: true }).inputValue();
  await page.keyboard.press('Escape');

  const student = await page.context().newPage();
  const next = (number: number) => button(student, `Exercise ${number}`).click();
  async function begin(name: string, id: string) {
    await student.goto('about:blank');
    await student.goto(link);
    await student.getByLabel('Your name').fill(name);
    await student.getByLabel('Your student ID').fill(id);
    await button(student, 'Go on').click();
  }
  async function handIn() {
    await button(student, 'Hand in').click();
    return saved(student, () => button(student, 'Save the file').click());
  }

  await begin('Student One', 's1');
  for (const aid of ['Check', 'Hint', 'Explore', 'Finish it for me']) await expect(button(student, aid)).toHaveCount(0);
  await writeLines(student, solution(0, 's1').rows);
  await student.getByLabel('The tableau shows').selectOption('It follows');
  await next(2);
  for (const concept of ['Dog', 'Cat']) {
    await button(student, 'Add an element').click();
    await button(student, concept).click();
  }
  for (const target of ['b', 'a']) {
    await button(student, 'Element a').click();
    await button(student, 'likes →').click();
    await button(student, `Element ${target}`).click();
  }
  await button(student, 'Check').click();
  await expect(student.getByLabel('Feedback')).toContainText(
    '3 of 3 points. Every axiom holds, and the question fails at a',
  );
  await expectAccessible(student);
  const typed = [
    'not Dog or likes only Cat',
    '∀x (¬Dog(x) ∨ Pet(x))\n∀x ∀y (¬Dog(x) ∨ ¬likes(x, y) ∨ Pet(y))',
    'Cow ⊓ ∃eats.¬Plant ⊑ ⊥',
  ];
  for (const [i, text] of typed.entries()) {
    await next(3 + i);
    await student.getByRole('textbox').fill(text);
  }
  await next(6);
  await student.getByLabel('The wrong line is').fill(solution(5, 's1').text);
  await student.reload();
  const good = await handIn();
  expect(readFileSync(good, 'utf8')).not.toContain('answer: Cow');

  await begin('=<b>Two</b>', 's2');
  await writeLines(student, [{ ...solution(0, 's2').rows[0], premises: '99' }]);
  await student.getByLabel('The tableau shows').selectOption('It follows');
  await next(3);
  await student.getByRole('textbox').fill('¬Dog ⊔ ¬∃likes.¬Cat');
  await next(5);
  await student.getByRole('textbox').fill('Cow ⊑ ∃eats.Plant');
  const mistaken = await handIn();

  // The third hands in the first one's work under another ID, with a sheet that gives more points.
  const [altered, damaged] = ['altered.json', 'damaged.json'].map((name) => test.info().outputPath(name));
  writeFileSync(
    altered,
    readFileSync(good, 'utf8')
      .replaceAll('\\"s1\\"', '\\"s3\\"')
      .replaceAll('One', 'Three')
      .replaceAll('points: 2', 'points: 20'),
  );
  writeFileSync(damaged, readFileSync(good, 'utf8').slice(0, 200));

  await page.bringToFront();
  await button(page, 'Mark').click();
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, 'Add files or a zip').click()]);
  await chooser.setFiles([good, mistaken, altered, damaged]);
  const row = (name: string) => page.getByRole('row').filter({ hasText: name });
  await expect(row('Student One').getByRole('cell')).toHaveText(['s1', '5', '3', '2', '2', '2', '2', '16', '']);
  await expect(row('=<b>Two</b>').getByRole('cell')).toHaveText(['s2', '1', '0', '1', '0', '0', '0', '2', '']);
  const copied = solution(5, 's1').text === solution(5, 's3').text ? 2 : 0;
  await expect(row('Student Three').getByRole('cell')).toHaveText([
    's3',
    '1',
    '3',
    '2',
    '2',
    '2',
    `${copied}`,
    `${10 + copied}`,
    /Exercise 1 was changed/,
  ]);
  await expect(row('damaged.json')).toContainText('It cannot be read');
  await expect(page.getByLabel('Commonest mistakes')).toContainText('a negation is not pushed in');
  await expectAccessible(page);
  expect(readFileSync(await saved(page, () => button(page, 'Export CSV').click()), 'utf8')).toContain(
    `"'=<b>Two</b>","s2",1,0,1,0,0,0,2`,
  );
  await row('=<b>Two</b>').getByRole('button').first().click();
  await expect(page.locator('.written .wrong')).toContainText('Line 99 is not above this one');

  await page.getByLabel('Your points').fill('2.5');
  await page.getByLabel('Your comment').fill('A slip of the pen');
  await button(page, 'Previous student').click();
  await expect(page.getByLabel('Task')).toContainText('Student One');
  await expect(page.getByLabel('Your points')).toHaveValue('');
  await page.reload();
  await expect(row('=<b>Two</b>').getByRole('cell')).toHaveText([
    's2',
    '2.5',
    '0',
    '1',
    '0',
    '0',
    '0',
    '3.5',
    /by hand/,
  ]);
  expect(readFileSync(await saved(page, () => button(page, 'Export CSV').click()), 'utf8')).toMatch(
    /"s2",2.5,0,1,0,0,0,3.5,.*A slip of the pen/,
  );
});

test('a new exercise is practised with every aid, and its moves outlast a reload', async ({ page }) => {
  await page.goto('./');
  await choose(page, 'Lessons', 'New exercise');
  await page.getByRole('dialog').getByLabel('Calculus').selectOption('dl');
  await page.getByLabel('Its tableau').selectOption('needs blocking');
  await button(page, 'Practise it').click();
  await button(page, 'Finish it for me').click();
  await page.getByLabel('The tableau shows').selectOption('It is consistent');
  await page.reload();
  await expect(page.getByRole('tree')).toContainText('is blocked by');
  await button(page, 'Check').click();
  await expect(page.getByLabel('Feedback')).toContainText('made for you do not count');
  await expect(page.getByLabel('Task')).not.toContainText(/Hand in|5 points/);
  const title = await page.title();
  await button(page, 'Another').click();
  await expect(page).not.toHaveTitle(title);
  await expect(page.locator('.practice-summary')).toContainText('0 legal moves');
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 } });

  test('the tableau, the moves and a refusal are in sight together, and Hand in says what is open', async ({
    page,
  }) => {
    const sheet = '# One\n\n## Pets\n\n```exercise tableau\ncalculus: dl\n---\nrex : Dog ⊓ Pet\nrex : ¬Pet\n```\n';
    await open(page, { text: '', payloads: { sheet } });
    const line = (n) => page.locator(`.practice [data-line="${n}"]`);
    await line(1).click();
    await expect(page.locator('.practice-offer').first()).toBeInViewport();
    await page.locator('.practice-offer').first().click();
    await line(2).click();
    await line(3).click();
    await button(page, 'Close the branch on these lines').click();
    await expect(page.getByLabel('Answer to your move')).toContainText('No.');
    await expect(page.getByLabel('Answer to your move')).toBeInViewport();
    await expect(line(1)).toBeInViewport();
    await expect(page.getByLabel('Lines')).toHaveValue('');
    await button(page, 'Hand in').click();
    await page.getByLabel('Your name').fill('Student One');
    await page.getByLabel('Your student ID').fill('s1');
    await button(page, 'Go on').click();
    await expect(page.getByLabel('Still open')).toHaveText(
      'Exercise 1: a branch is unfinished, and you have not said what the tableau shows.',
    );
  });
});

test('a document becomes an exercise with its question, even one that reads like a query', async ({ page }) => {
  await open(page, { text: 'Dog ⊑ Pet\nrex : Dog', query: 'Pet(rex)' });
  await choose(page, 'Lessons', 'Add this document to my sheet');
  await expect(page.getByLabel('Preview')).toContainText('Decide whether Pet(rex) follows');
  await expect(page.getByLabel('State of the sheet')).toHaveText('Every exercise has a solution.');
});

test('a lesson has room, and leads to its exercises and back', async ({ page }) => {
  await page.goto('./');
  await choose(page, 'Lessons', 'Negation normal form');
  await expect(button(page, 'Do exercise 1')).toBeVisible();
  expect((await page.getByRole('region', { name: 'Lesson' }).boundingBox()).height).toBeGreaterThan(580);
  await button(page, 'Do exercise 1').click();
  await page.getByRole('textbox').fill('¬Cat ⊓ ∀chases.(¬Mouse ⊓ Bird)');
  await button(page, 'Check').click();
  await expect(page.getByLabel('Feedback').getByRole('img')).toBeVisible();
  await button(page, 'Back to the lesson').click();
  await button(page, 'Do exercise 1').click();
  await expect(page.getByRole('textbox')).toHaveValue(/Mouse/);
});
