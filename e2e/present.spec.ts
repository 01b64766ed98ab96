import { editor, expect, expectAccessible, open, test } from './fixtures.ts';
import { button, choose, heading, line, player, TEACHERS } from './tableau.ts';

test('a clicker drives the presentation, in large type and both themes', async ({ page }) => {
  await open(page, { text: TEACHERS });
  const small = await line(page, 1).boundingBox();
  await button(page, 'Present').click();
  const presentation = page.getByRole('main', { name: 'Presentation' });
  await expect(presentation).toBeFocused();
  await expect(presentation.locator('.headline')).toHaveText('Is the knowledge base consistent?');
  await page.keyboard.press('End');
  await expect(presentation.locator('.headline')).toContainText('Is the knowledge base consistent?Consistent');
  for (const key of ['Home', 'PageDown', 'PageDown', 'Space', 'PageUp']) await page.keyboard.press(key);
  await expect(heading(page)).toHaveText('Eγ on line 2, with z ↦ ann');
  expect((await line(page, 1).boundingBox()).height).toBeGreaterThan(small.height);
  await expectAccessible(page);
  await page.keyboard.press('t');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(presentation).toHaveCount(0);
  await expect(player(page)).toContainText('Step 2 of 9');
});

test('Compare is presented side by side, and keeps the step afterwards', async ({ page }) => {
  await open(page, { text: TEACHERS, mode: 'compare' });
  await button(page, 'Present').click();
  const presentation = page.getByRole('main', { name: 'Presentation' });
  await expect(presentation.getByRole('tree')).toHaveCount(3);
  await page.keyboard.press('PageUp');
  await expect(heading(page)).toContainText('Eγ on line 5');
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(player(page)).toContainText('Step 8 of 9');
  await expect(page.getByRole('tab', { name: 'Any two' })).toBeVisible();
});

test('Practise presents the student’s own tableau, and its keys make no move meanwhile', async ({ page }) => {
  await open(page, { text: 'p\np → q\nq → r', mode: 'practise' });
  await page.locator('.practice [data-line="2"]').click();
  await page.getByRole('button', { name: 'Eγ: q' }).click();
  await button(page, 'Present').click();
  const presentation = page.getByRole('main', { name: 'Presentation' });
  await expect(presentation.getByRole('treeitem', { name: 'unfinished' })).toBeVisible();
  for (const key of ['h', 'ControlOrMeta+z', 'Home', '?']) await page.keyboard.press(key);
  await expect(page.getByRole('dialog')).toContainText('Light or dark');
  await expect(page.getByRole('dialog')).not.toContainText('Hint');
  await page.getByRole('dialog').getByRole('button', { name: 'Close' }).click();
  await button(page, 'Leave the presentation').click();
  await expect(page.locator('.practice-summary')).toHaveText('1 legal move · 0 refused · 0 hints');
  await expect(page.locator('.practice [data-line="4"]')).toBeVisible();
});

test('a pasted sheet names the document, is lectured question by question, and becomes homework', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto('./');
  await editor(page).click();
  const sheet =
    'Exercise Sheet 2: Pets\nExercise 1 Let K = (T, A) with\nT = {Dog ⊑ Pet}\nA = {rex : Dog}\n(a) Is K consistent?\n(b) K |= rex : Pet\nExercise 2 Is the concept A ⊓ ¬A satisfiable?';
  await page.evaluate((text) => navigator.clipboard.writeText(text), sheet);
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.press('ControlOrMeta+v');
  await expect(page).toHaveTitle(/^Exercise Sheet 2: Pets/);
  await expect(page.locator('.headline')).toContainText('Does K ⊨ rex : Pet hold?Follows');
  await choose(page, '1 (b)', 'consistent');
  await expect(page.locator('.headline')).toContainText('Is K consistent?Consistent');
  await button(page, 'Present').click();
  const headline = page.locator('.present .headline');
  await expect(headline).toHaveText('1 (a)Is K consistent?');
  await page.keyboard.press('n');
  await expect(headline).toHaveText('1 (b)Does K ⊨ rex : Pet hold?');
  await expect(page.locator('.present .player-count')).toContainText('Step 0 of');
  await page.keyboard.press('End');
  await expect(headline).toContainText('Follows');
  await page.keyboard.press('Escape');
  await choose(page, 'Lessons', 'Write a sheet');
  await expect(page.getByLabel('Preview').getByRole('heading', { level: 3 })).toHaveCount(3);
});
