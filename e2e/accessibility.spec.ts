import { editor, expect, expectAccessible, open, openExample, setMode, test, verdict } from './fixtures.ts';

for (const colorScheme of ['light', 'dark']) {
  test.describe(`in the ${colorScheme} theme`, () => {
    test.use({ colorScheme, reducedMotion: 'reduce' });

    for (const mode of ['Explore', 'Practise', 'Debug', 'Compare']) {
      test(`axe finds nothing serious in ${mode}`, async ({ page }) => {
        await page.goto('./');
        await expect(editor(page)).toBeVisible();
        await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
        if (mode === 'Debug') await openExample(page, 'A broken zoo');
        await setMode(page, mode);
        await expect(page.locator('.mode')).toContainText(mode === 'Debug' ? 'Likeliest fixes' : 'ann ∈ Staff');
        await expectAccessible(page);
      });
    }

    test('axe finds nothing serious in the other tabs, a menu, the dialogs and the presentation', async ({ page }) => {
      await page.goto('./');
      await page.getByRole('tab', { name: 'Clauses' }).click();
      await page.getByRole('tab', { name: 'Model' }).click();
      await page.getByRole('button', { name: 'Settings' }).click();
      await expectAccessible(page);
      await page.getByRole('menuitem', { name: 'Keyboard shortcuts' }).click();
      await expectAccessible(page);
      for (const name of ['Share', 'Present']) {
        await page.keyboard.press('Escape');
        await page.getByRole('button', { name }).click();
        await expect(page.locator('.dialog, .present')).toBeVisible();
        await expectAccessible(page);
      }
    });
  });
}

test('menus, modes and the shortcut list work by keyboard alone', async ({ page }) => {
  await page.goto('./');
  await expect(verdict(page)).toContainText('Consistent');
  await page.getByRole('button', { name: 'Examples' }).focus();
  for (const key of ['Enter', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  await expect(page).toHaveTitle(/^Italy and Rome/);
  await expect(page.getByRole('button', { name: 'Examples' })).toBeFocused();
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog')).toContainText(/Debug mode\s*3/);
  await expect(page.getByRole('dialog')).toContainText('Space');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
  await page.keyboard.press('3');
  await expect(page.getByRole('button', { name: 'Debug' })).toHaveAttribute('aria-pressed', 'true');
});

/** Opens the page with React Aria held back. The function returned lets it come. */
async function openWithoutAria(page) {
  let release = () => {};
  const released = new Promise((resolve) => {
    release = resolve;
  });
  await page.route('**/aria-*.js', (route) => released.then(() => route.continue()));
  await page.goto('./');
  await expect(verdict(page)).toContainText('Consistent');
  return release;
}

test('what is clicked or typed before the menus and tabs have loaded still counts, and nothing moves', async ({
  page,
}) => {
  const tab = (name) => page.getByRole('tab', { name });
  const places = () =>
    page.getByRole('tab').evaluateAll((all) => all.map((each) => each.getBoundingClientRect().toJSON()));
  let release = await openWithoutAria(page);
  await tab('Clauses').click();
  await expect(tab('Clauses')).toHaveAttribute('aria-selected', 'true');
  const before = await places();
  await page.getByRole('button', { name: 'Examples' }).click();
  release();
  await expect(page.getByRole('menu')).toBeVisible();
  expect(await places()).toEqual(before);
  await page.getByRole('button', { name: 'Settings' }).click();
  await expect(page.getByRole('menu')).toHaveAccessibleName('Settings');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('button', { name: 'Settings' })).toBeFocused();

  release = await openWithoutAria(page);
  await page.keyboard.press('Tab');
  await tab('Step').focus();
  await page.keyboard.press('ArrowRight');
  release();
  await expect(tab('Model')).toHaveAttribute('aria-selected', 'true');
  await expect(tab('Model')).toBeFocused();

  release = await openWithoutAria(page);
  await page.getByRole('button', { name: 'Examples' }).focus();
  for (const key of ['Enter', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  release();
  await expect(page).toHaveTitle(/^Italy and Rome/);
});

test('if the menus cannot be loaded, the page says so, and the tabs still take clicks', async ({ page }) => {
  await page.route('**/aria-*.js', (route) => route.abort());
  await page.goto('./');
  await page.getByRole('button', { name: 'Examples' }).click();
  await expect(page.getByRole('alert')).toContainText('The menu could not be loaded');
  await page.getByRole('tab', { name: 'Model' }).click();
  await expect(page.getByTestId('model')).toBeVisible();
});

for (const [device, width, height] of [
  ['a phone', 375, 667],
  ['an upright tablet', 768, 1024],
  ['a tablet on its side', 1024, 768],
]) {
  test.describe(`on ${device}`, () => {
    test.use({ viewport: { width, height }, hasTouch: true });

    test('a link shows its tableau and player at once, and nothing sticks out in any mode', async ({ page }) => {
      await open(page, { text: 'a : A\nA ⊑ B ⊔ C', query: '?c(a)' });
      await expect(page.locator('.tableau-place').getByText('a ∈ C', { exact: true }).first()).toBeInViewport();
      await expect(page.getByRole('button', { name: 'Play', exact: true })).toBeInViewport();
      for (const mode of ['Practise', 'Debug', 'Compare', 'Explore']) {
        await setMode(page, mode);
        await expect(page.locator('.mode button').first()).toBeVisible();
        const outside = await page
          .locator('.app button:visible')
          .evaluateAll((all) =>
            all.filter((each) => each.getBoundingClientRect().right > innerWidth).map((each) => each.outerHTML),
          );
        expect(outside).toEqual([]);
      }
    });
  });
}
