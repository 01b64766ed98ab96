import { expect, expectAccessible, open, test } from './fixtures.ts';
import { button, choose, ITALY } from './tableau.ts';

test('the Procedure tab lights the line of each step, through the tableau and its decision tree', async ({ page }) => {
  const lit = page.locator('.procedure [aria-current=step]');
  const forward = () => button(page, 'Step forward').click();
  await open(page, { text: ITALY, query: '?r(Rome, Italy)', answerMode: 'branch' });
  await page.getByRole('tab', { name: 'Procedure' }).click();
  await expect(lit).toHaveText([/σσ′ is an answer/]);
  await expect(lit).toBeInViewport({ ratio: 1 });
  await expect(page.getByRole('tree', { name: 'Decision tree' })).toBeInViewport();
  await expectAccessible(page);

  await button(page, 'First step').click();
  await expect(lit).toHaveText([/begin with one branch/]);
  await expect(lit).toBeInViewport({ ratio: 1 });
  for (const words of [/Eγ adds.*10–11/, /Eγ adds/, /else PB.*13–14/]) {
    await forward();
    await expect(lit).toHaveText([words]);
  }
  await expect(page.locator('.procedure-now')).toContainText('z ↦ Rome, w ↦ Italy ⟨Rome, Italy⟩ ∈ locatedIn');
  await forward();
  await forward();
  await expect(lit).toHaveText([/keep \(ϑ, σ\)/, /put the root/]);

  await button(page, 'Present').click();
  await page.getByRole('main', { name: 'Presentation' }).getByRole('button', { name: 'Procedure' }).click();
  await page.keyboard.press('ArrowRight');
  await expect(page.locator('.present .procedure [aria-current=step]')).toHaveText([/σσ′ is an answer/]);
  await page.keyboard.press('l');
  await expect(page.locator('.present .procedure')).toHaveCount(0);
});

test('δ and the other calculi have procedures of their own', async ({ page }) => {
  const lit = page.locator('.procedure [aria-current=step]');
  await open(page, { text: 'a : ∃r.B' });
  await page.getByRole('tab', { name: 'Procedure' }).click();
  await expect(page.locator('.procedure')).toContainText('The paper’s procedure has no δ');
  await button(page, 'Step back').click();
  await expect(lit).toHaveText([/δ: a new witness/]);
  await choose(page, 'KEγ', 'DL completion rules');
  await expect(lit).toHaveText([/its graph gives a model/]);
  await button(page, 'Step back').click();
  await expect(lit).toHaveText([/make new successors/]);
  await expect(lit).toBeInViewport({ ratio: 1 });
});
