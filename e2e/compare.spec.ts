import type { Page } from '@playwright/test';
import { expect, expectAccessible, open, test } from './fixtures.ts';
import { button, choose, player } from './tableau.ts';

const TEXT = 'a : Red\nb : Red\nc : Red\n∀x ∀y (x ∉ Red ∨ y ∉ Red ∨ y ∈ Warm)\n';
const column = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
const counts = (page: Page, name: string) => column(page, name).locator('dd');

test('three calculi are stepped together, with live counts', async ({ page }) => {
  await open(page, { text: TEXT, mode: 'compare' });
  await expect(counts(page, 'KEγ')).toHaveText(['0', '3', '0', '1', '7', '7']);
  await expect(counts(page, 'FO-KE')).toHaveText(['3', '3', '0', '1', '10', '10']);
  await expect(counts(page, 'KE')).toHaveText(['9', '3', '0', '1', '16', '16']);
  await page.getByRole('button', { name: 'First step' }).click();
  await expect(counts(page, 'KE')).toHaveText(['0', '0', '0', '0', '4', '4']);
  await page.keyboard.press('ArrowRight');
  await expect(counts(page, 'FO-KE')).toHaveText(['1', '1', '0', '0', '6', '6']);
  for (const [name, line] of Object.entries({ KEγ: 5, 'FO-KE': 6, KE: 14 })) {
    await expect(column(page, name).locator('[aria-current=step]')).toHaveAccessibleName(
      new RegExp(`^Line ${line}: a ∈ Warm`),
    );
  }
  await expectAccessible(page);
});

test('Smullyan’s tableau shows the branches that PB prevents, also from a link of the first release', async ({
  page,
}) => {
  await open(page, { text: 'p ∨ q\np ∨ ¬q\n¬p ∨ q\n¬p ∨ ¬q\n', mode: 'compare', payloads: { compare: 'smullyan:4' } });
  await expect(player(page)).toContainText('Step 4 of 8');
  await button(page, 'Last step').click();
  await expect(counts(page, 'Smullyan’s tableau')).toHaveText(['14', '5', '6', '0', '2']);
  await expect(page.getByRole('treeitem', { name: /redundant: case 5/ })).toHaveCount(2);
  await expect(counts(page, 'KEγ').nth(1)).toHaveText('1');
  await expectAccessible(page);
});

test('input that needs δ opens on any two calculi, either of which can be stepped and changed', async ({ page }) => {
  await open(page, { text: 'a : ∃r.B ⊓ ∀r.¬B\nr ∘ r ⊑ s', mode: 'compare' });
  await expect(column(page, 'DL completion rules')).toContainText('r ∘ r ⊑ s on line 2 is beyond');
  await choose(page, 'DL completion rules', 'Classic KE');
  await button(page, 'Step this one').click();
  await page.keyboard.press('Home');
  await page.keyboard.press('ArrowRight');
  await expect(page.locator('.step-line')).toContainText('α on line 1');
  await button(page, 'Share').click();
  const link = await page.getByRole('textbox', { name: 'Link', exact: true }).inputValue();
  await page.goto('about:blank');
  await page.goto(link);
  await expect(page.locator('.step-line')).toContainText('α on line 1');
  await page.getByRole('tab', { name: 'Three calculi' }).click();
  await expect(page.getByText(/cannot be compared.*the δ rule/)).toBeVisible();
});

test('the benchmark runs, is plotted, and gives the same count on a pool', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await open(page, { text: TEXT, mode: 'compare' });
  await page.getByRole('tab', { name: 'Benchmark' }).click();
  await page.getByRole('button', { name: 'Run the benchmark' }).click();
  await expect(page.getByRole('cell', { name: '1,948,324' })).toHaveCount(3, { timeout: 60_000 });
  await expect(page.locator('.compare-point')).toHaveCount(24);
  await expect(page.locator('.compare-finding')).toContainText(
    /At k = 4, FO-KE took [\d.]+× .* the paper reports about 3×/,
  );
  await page.getByRole('button', { name: /^Visit k = 4/ }).click();
  await expect(page.getByLabel('Visits on a pool')).toContainText(
    /workers: 1,948,324 branches.*1 worker: 1,948,324 branches.*Speed-up/,
    { timeout: 60_000 },
  );
  await expectAccessible(page);
});

test('on many instances KE takes the memory that it says, and runs out of it while the others go on', async ({
  page,
}) => {
  await open(page, { text: TEXT, mode: 'compare' });
  await page.getByRole('tab', { name: 'Benchmark' }).click();
  await button(page, 'Many instances').click();
  await button(page, 'Run the benchmark').click();
  const row = (k: number, name: string) => page.getByRole('row', { name: new RegExp(`^${k} ${name} `) });
  await expect(row(400, 'KE')).toContainText('Out of memory: it needs 1,024 MB', { timeout: 120_000 });
  const megabytes = async (name: string) =>
    Number(/([\d.]+) MB/.exec(await row(200, name).getByRole('cell').nth(7).innerText())?.[1]);
  // Eight million instances of four literals, at four bytes each.
  expect((await megabytes('KE')) - (await megabytes('KEγ'))).toBeCloseTo(128, -0.5);
  await expect(row(400, 'KEγ')).toContainText('160,000');
  await expect(page.locator('.compare-finding')).toContainText('At k = 400, KE ran out of memory.');
  await expect(button(page, 'Run the benchmark')).toBeEnabled();
  await expectAccessible(page);
});

test('Stop ends a benchmark and a pool that would take minutes', async ({ page }) => {
  await open(page, { text: TEXT, mode: 'compare' });
  await page.getByRole('tab', { name: 'Benchmark' }).click();
  await page.getByRole('button', { name: 'k = 5', exact: true }).click();
  await page.getByRole('button', { name: 'Run the benchmark' }).click();
  await expect(page.getByRole('cell', { name: '8,063', exact: true })).toHaveCount(3, { timeout: 60_000 });
  await page.getByRole('button', { name: 'Stop the benchmark' }).click();
  await page.getByRole('button', { name: /^Visit k = 5/ }).click();
  await page.getByRole('button', { name: 'Stop the workers' }).click();
  await expect(page.getByRole('button', { name: 'Run the benchmark' })).toBeEnabled();
  await expect(page.getByRole('cell', { name: '8,063', exact: true })).toHaveCount(3);
});

test('in a narrow window the three trees get the whole width, and the text is one click away', async ({ page }) => {
  await open(page, { text: 'a : A ⊔ B', mode: 'compare' });
  const source = page.getByRole('tab', { name: 'Clauses (θ)' });
  await expect(source).not.toBeInViewport();
  await page.getByRole('button', { name: 'Show the text' }).click();
  await expect(source).toBeInViewport();
});
