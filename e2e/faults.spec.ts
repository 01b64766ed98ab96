import { readFile } from 'node:fs/promises';
import { editor, expect, notices, open, pigeonhole, setMode, test, typeText, verdict } from './fixtures.ts';

/** Runs code in the worker of a service. */
async function inWorker(page, name, code) {
  for (const worker of page.workers())
    if ((await worker.evaluate(() => self.name)) === name) await worker.evaluate(code);
}

test('a crashed worker gives a message, loses no text and is replaced', async ({ page }) => {
  await open(page, { text: pigeonhole(14) });
  await expect(page.locator('.status-bar .activity')).toHaveAttribute('title', /Checking consistency/);
  await inWorker(page, 'analysis', () => reportError(new RangeError('out of memory')));
  await expect(notices(page)).toContainText('the reasoner crashed');
  await expect(verdict(page)).toHaveText('Internal error');
  await expect(editor(page)).toContainText('H0(p0)');
  await typeText(page, 'a : A');
  await expect(verdict(page)).toHaveText('Consistent checked');
});

test('a crash while classifying gives a message and another try', async ({ page }) => {
  const hard = pigeonhole(14).replaceAll(/^/gm, '¬Hard(?x) ∨ ');
  await open(page, { text: `Cat ⊑ Pet\n${hard}`, mode: 'debug' });
  const hierarchy = page.getByRole('region', { name: 'Hierarchy' });
  await expect(hierarchy.getByRole('row').first()).toBeVisible();
  await inWorker(page, 'survey', () => reportError(new RangeError('out of memory')));
  await expect(hierarchy).toContainText('the reasoner crashed');
  await expect(editor(page)).toContainText('Cat');
  await hierarchy.getByRole('button', { name: 'Try again' }).click();
  await expect(hierarchy.getByRole('button', { name: /^Stop/ })).toBeVisible();
});

test('if the reasoner cannot be loaded, the page says so and keeps the text', async ({ page, context }) => {
  await context.route('**/engine-*.js', (route) => route.abort());
  await open(page, { text: 'bob : Kept' });
  await expect(notices(page)).toContainText('the reasoner could not be loaded');
  await expect(editor(page)).toContainText('Kept');
  await context.unrouteAll();
  await typeText(page, 'a : A');
  await expect(verdict(page)).toHaveText('Consistent checked');
});

test('a failed check shows as an internal error, never as the verdict', async ({ page }) => {
  await open(page, { text: 'a : A' });
  await expect(verdict(page)).toHaveText('Consistent checked');
  await inWorker(page, 'analysis', () => {
    const post = self.postMessage.bind(self);
    self.postMessage = (reply) =>
      post(
        reply.value?.verdict
          ? {
              ...reply,
              value: { ...reply.value, verdict: 'unknown', checked: false, internalError: 'the model breaks line 1' },
            }
          : reply,
      );
  });
  await typeText(page, 'b : B');
  await expect(verdict(page)).toHaveText('Internal error');
  await expect(page.locator('.verdict-note')).toContainText('the model breaks line 1');
});

test('Stop replaces a worker that hangs, and the tableau is not disturbed', async ({ page }) => {
  await open(page, { text: 'a : A\nA ⊑ B' });
  await expect(verdict(page)).toHaveText('Consistent checked');
  await inWorker(page, 'analysis', () => {
    self.onmessage = () => {
      for (;;);
    };
  });
  await page.locator('.kb-pane .monaco-editor').click();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.insertText('\nB ⊑ C');
  await page.getByRole('button', { name: 'Stop', exact: true }).click();
  await expect(page.locator('.status-bar')).toContainText('Reading was stopped');
  await expect(page.locator('.tableau-place')).toContainText('a ∈ B');
  await page.getByRole('button', { name: 'Resume' }).click();
  await expect(page.locator('.tableau-place')).toContainText('a ∈ C');
});

test('a document that took the tab down does not run at the next load', async ({ page, context }) => {
  await open(page, { text: pigeonhole(14) });
  await expect(page.locator('.status-bar .activity')).toHaveAttribute('title', /Checking consistency/);
  await expect.poll(() => page.evaluate(() => localStorage['kegamma.last.1'])).toContain('key');
  // A tab that dies runs no handler, so the next load finds storage just as it is now.
  const left = await page.evaluate(() => ({ ...localStorage }));
  await page.goto('./examples/index.json');
  await page.evaluate((items) => Object.assign(localStorage, items) && undefined, left);
  const next = await context.newPage();
  await next.goto('./');
  await expect(next.locator('.status-bar')).toContainText('reasoning is paused');
  await expect(editor(next)).toContainText('H0(p0)');
  await typeText(next, 'a : A');
  await expect(verdict(next)).toHaveText('Consistent checked');
});

test('full storage gives a message, and the text outlives a reload all the same', async ({ page }) => {
  await page.addInitScript(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('full', 'QuotaExceededError');
    };
  });
  await page.goto('./');
  await typeText(page, 'bob : Kept');
  await expect(notices(page)).toContainText('storage is full');
  await page.reload();
  await expect(editor(page)).toContainText('bob : Kept');
});

test('with all storage blocked the page works, says so, and hands over the text', async ({ page }) => {
  await page.addInitScript(() => {
    for (const name of ['indexedDB', 'localStorage', 'sessionStorage']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('denied', 'SecurityError');
        },
      });
    }
  });
  await page.goto('./');
  await typeText(page, 'bob : Kept');
  await expect(notices(page)).toContainText('storage is blocked');
  await expect(page.locator('.tableau-place')).toContainText('bob ∈ Kept');
  const downloaded = page.waitForEvent('download');
  await notices(page).getByRole('button', { name: 'Download' }).click();
  expect(await readFile(await (await downloaded).path(), 'utf8')).toBe('bob : Kept');
});

test('if the editor cannot be loaded, the rest of the page works', async ({ page }) => {
  await page.route('**/Editors-*.js', (route) => route.abort());
  await page.goto('./');
  await expect(page.getByText('The editor could not be loaded')).toBeVisible();
  await expect(verdict(page)).toHaveText('Consistent checked');
});

test('markup in names and in a link shows as text in every mode', async ({ page }) => {
  const markup = '<u id=injected>x</u>';
  const text = `'${markup}' : '${markup}C'\n'${markup}C' ⊑ A ⊔ B\n('${markup}', "${markup}") : note`;
  await open(page, { name: markup, text, query: '?c(?x)', answerMode: 'branch' });
  await expect(page.getByTitle('Documents')).toHaveText(markup);
  await expect(page.locator('.answer-table')).toContainText(markup);
  await page.getByRole('tab', { name: 'Clauses' }).click();
  await page.getByRole('tab', { name: 'Model' }).click();
  await expect(page.getByRole('region', { name: 'Clauses' })).toContainText(markup);
  await expect(page.getByRole('tabpanel', { name: 'Model' })).toContainText('<u id');
  for (const mode of ['Explore', 'Practise', 'Debug', 'Compare']) {
    await setMode(page, mode);
    await expect(page.locator('.mode')).toContainText(markup);
    await expect(page.locator('#injected')).toHaveCount(0);
  }
});
