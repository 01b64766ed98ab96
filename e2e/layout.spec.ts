import type { Locator } from '@playwright/test';
import { editor, expect, notices, open, setMode, test, typeText } from './fixtures.ts';
import { button, heading, line, player, TEACHERS, tree } from './tableau.ts';

/** Its tree is wider than the pane, and ends in the bottom right corner. */
const WIDE = `socrates : Man
Man ⊑ Mortal
Mortal ⊑ Animal ⊔ Plant
plato : ¬Plant
(socrates, plato) : teaches
Man ⊑ ∀teaches.Man`;

async function overlap(one: Locator, others: Locator): Promise<boolean> {
  const a = await one.boundingBox();
  const all = await Promise.all((await others.all()).map((each) => each.boundingBox()));
  return all.some(
    (b) => b && a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height,
  );
}

test.use({ reducedMotion: 'reduce' });

test('a tree opens on its root and its deciding branch, the view follows the steps, and nothing covers it', async ({
  page,
}) => {
  await open(page, { text: WIDE });
  await expect(line(page, 1)).toBeInViewport({ ratio: 0.99 });
  await expect(tree(page).locator('.current')).toBeInViewport({ ratio: 0.99 });
  for (let i = 0; i < 2; i++) await button(page, 'Zoom in').click();
  await expect(page.locator('.tree-minimap')).toBeVisible();
  await page.keyboard.press('End');
  for (let step = 28; step > 20; step--) {
    await expect(player(page)).toContainText(`Step ${step} of`);
    await expect(tree(page).locator('.current')).toBeInViewport({ ratio: 0.99 });
    await page.keyboard.press('ArrowLeft');
  }
  for (const mode of ['Explore', 'Compare']) {
    await setMode(page, mode);
    await expect(line(page, 1)).toBeAttached();
    await page.keyboard.press('End');
    await expect(player(page)).toContainText('Step 28 of');
    await page.keyboard.press('c');
    await expect(notices(page)).toContainText('There is no later clash');
    expect(await overlap(tree(page), page.locator('.tree-minimap, .tree-tools, .notice'))).toBe(false);
  }
});

test('the answers and their decision tree are in sight together, and the tree can be enlarged', async ({ page }) => {
  await open(page, { text: TEACHERS, query: '?c(ann)', answerMode: 'branch' });
  const decision = page.getByRole('tree', { name: 'Decision tree' });
  const answers = page.getByRole('region', { name: 'Answers', exact: true });
  await expect(answers.locator('.collected')).toHaveCount(3);
  await expect(answers.getByRole('table')).toHaveCount(1);
  for (const part of [...(await answers.locator('.collected').all()), decision]) {
    await expect(part).toBeInViewport({ ratio: 0.95 });
  }
  const { width } = await decision.boundingBox();
  await button(page, 'Enlarge the decision tree').click();
  await expect.poll(async () => (await decision.boundingBox())?.width).toBeGreaterThan(1.5 * width);
  await answers.getByRole('cell', { name: 'Staff' }).click();
  await expect(heading(page)).toHaveText('Answer from line 1');
  await expect(answers).toContainText('1 of 3 collected');
  await page.setViewportSize({ width: 1440, height: 900 });
  const meaning = answers.getByText('lies on some open branch');
  await expect.poll(async () => (await meaning.boundingBox())?.width).toBeGreaterThan(100);
});

test('the editor keeps its undo history when the window narrows to a phone’s and back', async ({ page }) => {
  await open(page, { text: 'a : Before' });
  await typeText(page, 'a : After');
  await page.setViewportSize({ width: 400, height: 720 });
  await expect(page.locator('.stacked')).toBeVisible();
  await page.setViewportSize({ width: 1280, height: 720 });
  await expect(page.locator('.stacked')).toHaveCount(0);
  await editor(page).click();
  for (let i = 0; i < 4; i++) await page.keyboard.press('ControlOrMeta+z');
  await expect(line(page, 1)).toContainText('a ∈ Before');
});

for (const [way, width, height] of [
  ['upright', 390, 750],
  ['on its side', 750, 360],
]) {
  test.describe(`on a phone that is ${way}`, () => {
    test.use({ viewport: { width, height }, hasTouch: true });

    test('a link shows the step, its caption and the player at once, and the menus are a tap away', async ({
      page,
    }) => {
      await open(page, { text: TEACHERS });
      await button(page, 'Step back').tap();
      await expect(heading(page)).toContainText('Eγ on line 5');
      for (const part of [line(page, 12), page.locator('.step-why'), player(page)]) {
        await expect(part).toBeInViewport({ ratio: 0.9 });
      }
      expect(await overlap(tree(page), page.locator('.tree-tools, .headline'))).toBe(false);
      await button(page, 'Menus').tap();
      await button(page, 'Lessons').tap();
      await page.getByRole('menuitem', { name: 'The two rules of KE' }).tap();
      await expect(page.getByRole('region', { name: 'Lesson' })).toBeInViewport();
    });
  });
}

test('with reduced motion the view is where it is going at once', async ({ page }) => {
  await open(page, { text: TEACHERS });
  await expect(line(page, 12)).toBeVisible();
  const growth = await button(page, 'Zoom in').evaluate((zoom: HTMLElement) => {
    const width = () => document.querySelector('.tree-frame').getBoundingClientRect().width;
    const before = width();
    zoom.click();
    return width() / before;
  });
  expect(growth).toBeCloseTo(1.35, 1);
});

test('at 1280×720 the headline has all of a long question and of its reason', async ({ page }) => {
  const query = 'Mother ⊓ ∀hasChild.Female ⊑ ∃hasChild.Person';
  await open(page, { text: 'Mother ⊑ ∃hasChild.Person', query, payloads: { calculus: 'dl' } });
  await expect(page.locator('.headline-reason')).toHaveText('because with its negation every branch closes');
  const cut = await page
    .locator('.headline, .headline > :is(.question, .headline-reason)')
    .evaluateAll((all) =>
      all
        .filter((each) => each.scrollWidth > each.clientWidth || each.scrollHeight > each.clientHeight + 6)
        .map((each) => each.className),
    );
  expect(cut).toEqual([]);
});

test('on a phone all of the page can be scrolled clear of a notice', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await page.goto('./#kb1.9.x');
  const notice = page.locator('.notice');
  await expect(page.locator('.tableau-place')).toContainText('ann ∈ Staff');
  await expect(notice).toBeInViewport({ ratio: 1 });
  await page.evaluate(() => scrollTo(0, document.documentElement.scrollHeight));
  const { y, height } = await page.locator('.app').boundingBox();
  expect((await notice.boundingBox()).y).toBeGreaterThanOrEqual(y + height - 1);
});
