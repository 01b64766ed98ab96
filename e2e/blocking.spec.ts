import { expect, expectAccessible, open, test, verdict } from './fixtures.ts';

test('a text with only infinite models is checked, and the part that repeats is marked', async ({ page }) => {
  await open(page, { text: 'zero : ¬Pos ⊓ ∃succ.Pos\nPos ⊑ ∃succ.Pos\nFun(succ⁻)', position: '1:fast' });
  await expect(verdict(page)).toContainText('Consistent');
  await page.getByRole('tab', { name: 'Model' }).click();
  const model = page.getByRole('tabpanel', { name: 'Model' });
  await expect(model).toContainText('This model is infinite');
  await expect(model.locator('.model-node.repeated')).toHaveCount(2);
  await expect(model.locator('.model-label.blocks')).toHaveText('goes on like');
  await expectAccessible(page);
  await model.getByText('Text', { exact: true }).click();
  await expect(model).toContainText('It goes on like zero.succ.succ.');
  await verdict(page).click();
  await expect(page.getByRole('dialog')).toContainText('takes on trust');
});

test('the model of a drawn branch claims to leave nothing out, and lies clear of the zoom buttons', async ({
  page,
}) => {
  await open(page, { text: 'zero : ¬Pos ⊓ ∃succ.Pos\nPos ⊑ ∃succ.Pos\nFun(succ⁻)' });
  await page.getByRole('tab', { name: 'Model' }).click();
  const model = page.getByRole('tabpanel', { name: 'Model' });
  await expect(model.locator('.model-node')).toHaveCount(4);
  await expect(model).not.toContainText('left out');
  await expect(async () => {
    const [drawing, buttons] = await Promise.all(
      ['.model-graph svg > g', '.model-tools'].map((each) => model.locator(each).first().boundingBox()),
    );
    expect(drawing.y + drawing.height).toBeLessThanOrEqual(buttons.y);
  }).toPass();
});
