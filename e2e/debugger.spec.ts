import { readFile } from 'node:fs/promises';
import {
  editor,
  expect,
  expectAccessible,
  open,
  openExample,
  pigeonhole,
  test,
  typeQuery,
  verdict,
} from './fixtures.ts';

test.use({ viewport: { width: 1280, height: 720 } });

const row = (page, name) => page.getByRole('row', { name: new RegExp(`^${name}\\b`) }).first();
const title = (page) => page.getByRole('region', { name: 'Explanation' }).getByRole('heading', { level: 2 });
const justification = (page) => page.getByRole('list', { name: 'Justification' }).getByRole('listitem');
const repairs = (page) => page.getByRole('region', { name: 'Fixes' });
const applyButtons = (page) => repairs(page).getByRole('button', { name: /^Apply/ });
const nodes = (page) => page.getByTestId('model').locator('.model-node');
const picture = (page) => page.getByRole('img', { name: /^A picture of/ });
const faults = (page) => page.getByRole('region', { name: 'Faults' });
const tab = (page, name) => page.getByRole('tab', { name, exact: true }).click();

async function saved(page, item) {
  await page.getByRole('button', { name: 'Export' }).click();
  const download = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: item }).click();
  return readFile(await (await download).path());
}

async function ask(page, axiom) {
  await page.getByRole('combobox', { name: 'to ask about' }).fill(axiom);
  await page.keyboard.press('Enter');
}

test('from the first fault to its picture, a fix, green, and back', async ({ page }) => {
  await page.goto('./');
  await openExample(page, 'A broken zoo');
  await expect(faults(page)).toContainText('5 empty classes and 1 empty role, 3 faults');
  await faults(page)
    .getByRole('button', { name: /^Penguin/ })
    .click();
  await expect(title(page)).toHaveText('Nothing can be a Penguin');
  await expect(picture(page)).toContainText(/Suppose there is one.*Penguin.*Bird.*Flier.*disjoint/);
  await expect(justification(page)).toContainText(['Penguin ⊑ Bird', 'Bird ⊑ Flier', 'Penguin ⊑ ¬Flier']);
  await expect(justification(page).first().locator('.dimmed')).toHaveText('⊓ ∃eats.Fish');
  await expect(editor(page).locator('.view-overlays .editor-lit')).toHaveCount(3);

  await page.getByRole('button', { name: 'Previous step' }).click();
  await page.getByRole('button', { name: 'Previous step' }).click();
  await expect(justification(page).nth(1)).toHaveClass('lit');
  await expect(picture(page).locator('.node.lit')).toHaveText(['2', 'Flier']);
  await expect(picture(page).locator('.node.later')).toHaveCount(1);
  await tab(page, 'In words');
  await expect(page.getByRole('list', { name: 'The proof in words' }).locator('.lit')).toContainText(
    'Every Bird is a Flier',
  );
  await tab(page, 'Tableau');
  const proof = page.getByRole('tree', { name: 'The proof' });
  await expect(proof).toContainText('closed');
  await expect(proof).not.toContainText('Zebra');
  await tab(page, 'Picture');
  await page.getByRole('button', { name: 'Play', exact: true }).click();
  await expect(page.getByText('All 4 steps')).toBeVisible();

  await repairs(page).getByRole('button', { name: 'Remove axiom 2', exact: true }).click();
  await repairs(page)
    .getByText(/See what no longer follows/)
    .click();
  await expect(repairs(page).getByText('Parrot ⊑ Flier')).toBeVisible();
  await expectAccessible(page);
  expect(String(await saved(page, 'Picture as SVG'))).toContain('>Penguin</text>');
  expect(String(await saved(page, 'Picture as PNG'))).toMatch(/^.PNG/);
  expect(String(await saved(page, /^Report as HTML/)).match(/<svg/g)).toHaveLength(3);

  const removeFlier = page.getByRole('button', { name: 'Apply: remove line 15' });
  await removeFlier.click();
  await expect(title(page)).toHaveText('Penguin can have members');
  await expect(faults(page)).toContainText('Cured: Penguin');
  await expect(picture(page)).toContainText('Penguin');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(title(page)).toHaveText('Nothing can be a Penguin');

  await removeFlier.click();
  for (const hint of ['Two domains mean their intersection', 'A value of the wrong data type']) {
    await page.getByRole('button', { name: /^Next fault/ }).click();
    await expect(page.getByRole('note')).toContainText(hint);
    await applyButtons(page).first().click();
  }
  await page.getByRole('button', { name: /review and save$/ }).click();
  await expect(title(page)).toHaveText('No class or role is empty');
  await tab(page, 'Hierarchy');
  await expect(page.locator('[data-kind="fixed"]')).toHaveCount(6);
  const off = page.getByRole('region', { name: 'Switched off' });
  await expect(off.getByRole('listitem')).toHaveCount(3);
  await off.getByRole('button', { name: 'Switch on line 15' }).click();
  await expect(row(page, 'Penguin')).toHaveAttribute('data-kind', 'root');
  await expect(row(page, 'EmperorPenguin')).toContainText('from Penguin');
});

test('answers single out a repair, stay as tests, and are checked after each edit', async ({ page }) => {
  const text = 'Bat ⊑ Mammal\nBat ⊑ Flier\nFlier ⊑ Winged\nWinged ⊑ Bird\nBird ⊑ Layer\nDis(Mammal, Layer)';
  await open(page, { text, mode: 'debug' });
  await expect(picture(page)).toContainText('3 subclass steps');
  await page.getByRole('button', { name: 'Unfold' }).click();
  await expect(picture(page)).toContainText('Winged');
  await page.getByRole('button', { name: 'Help me choose' }).click();
  const choice = page.getByRole('group', { name: 'Help me choose' });
  const tests = page.getByRole('list', { name: 'Tests' }).getByRole('listitem');
  for (let asked = 0; ; asked++) {
    await expect(tests).toHaveCount(asked);
    await expect(choice).toContainText(/Should|leave one/);
    const question = await choice.locator('p').innerText();
    if (!question.startsWith('Should')) break;
    // What is meant is all that follows without line 4.
    const isWrong =
      /every (Bat|Flier|Winged) be a (Bird|Layer)/.test(question) ||
      (question.includes('in common') && !/Bird|Layer/.test(question));
    await choice.getByRole('button', { name: isWrong ? 'No' : 'Yes' }).click();
    expect(asked).toBeLessThan(3);
  }
  await expect(applyButtons(page)).toHaveCount(1);
  await expect(faults(page)).toContainText('failing');
  await page.reload();
  await expect(applyButtons(page)).toHaveCount(1);
  await page.getByRole('button', { name: 'Apply: remove line 4' }).click();
  await expect(title(page)).toHaveText('Bat can have members');
  await expect(tests.first()).toContainText('passes');
  await expect(faults(page)).not.toContainText('failing');
});

test('why not: a tested suggestion makes it follow, and an opposite is explained', async ({ page }) => {
  await open(page, {
    text: 'Vegan ≡ ∀eats.Plant\nCow ⊑ ∃eats.Grass\nGrass ⊑ Plant\nLion ⊑ ∃eats.¬Plant',
    mode: 'debug',
  });
  await ask(page, 'Lion ⊑ Vegan');
  await expect(page.getByRole('note')).toContainText('The opposite follows');
  await expect(justification(page)).toHaveCount(2);
  await ask(page, 'Cow ⊑ Vegan');
  await expect(picture(page).locator('.frame.offends')).toHaveCount(1);
  await page.getByRole('button', { name: 'Add Cow ⊑ ∀eats.Grass' }).click();
  await expect(title(page)).toHaveText('Cow ⊑ Vegan follows');
});

test('an axiom that is pointed at is not selected, so typing does not replace it', async ({ page }) => {
  await open(page, { text: 'ann : A\nann : ¬A', mode: 'debug' });
  await expect(editor(page)).toContainText('¬A');
  await justification(page).getByRole('button', { name: 'line 2', exact: true }).click();
  await expect(editor(page).locator('.view-overlays > div:has(.editor-pointed)')).toHaveCount(1);
  await page.getByRole('button', { name: 'negation' }).click();
  await expect(editor(page)).toContainText(/ann\s:\sA.*ann\s:\s¬A/);
});

test('Stop keeps the justifications found so far', async ({ page }) => {
  const ways = Array.from(
    { length: 30 },
    (_, i) => `C${i} ⊑ L${i}\nC${i} ⊑ R${i}\nL${i} ⊑ C${i + 1}\nR${i} ⊑ C${i + 1}`,
  );
  await open(page, { text: ways.join('\n'), mode: 'debug' });
  await ask(page, 'C0 ⊑ C30');
  await page.getByRole('button', { name: 'Find all' }).click();
  await page.getByRole('button', { name: 'Stop: Explaining' }).click();
  await expect(page.getByText('There may be more, because the search was stopped')).toBeVisible();
  await expect(page.getByText(/^1 of \d+ reasons so far/)).toBeVisible();
  await expect(justification(page).first()).toContainText('C0 ⊑');
});

test('labels replace opaque names in the hierarchy, the axioms and the repairs', async ({ page }) => {
  const text = 'X1 ⊑ X2\nX1 ⊑ ¬X2\nlabel X1 "valve"\nlabel X2 "<u id=injected>organ</u>"';
  await open(page, { text, mode: 'debug' });
  await tab(page, 'Hierarchy');
  await row(page, 'X1').click();
  await page.getByRole('button', { name: /^Trust line 1/ }).click();
  await page.getByRole('button', { name: 'Show labels in place of names' }).click();
  await expect(row(page, 'valve')).toContainText('root cause');
  await expect(justification(page).first()).toContainText("valve ⊑ '<u id=injected>organ</u>'");
  await expect(repairs(page)).toContainText("valve ⊑ ¬'<u id=injected>organ</u>'");
  await expect(applyButtons(page)).toHaveCount(1);
  await expect(page.locator('#injected')).toHaveCount(0);
});

test('the query box is answered in Debug too, and a countermodel opens on what the question is about', async ({
  page,
}) => {
  await open(page, { text: '(ann, bob) : knows\nrome : City', mode: 'debug' });
  await typeQuery(page, 'ann : City');
  await expect(title(page)).toContainText('does not follow');
  await tab(page, 'Whole model');
  await expect(nodes(page)).toHaveCount(2);
  await page.getByRole('button', { name: 'Draw more' }).click();
  await expect(nodes(page)).toHaveCount(3);
  await typeQuery(page, 'City(?x)');
  await page.getByRole('button', { name: 'Show the answers' }).click();
  await expect(page.locator('.answer-table')).toContainText('rome');
});

test('individuals are in order, and each shows its stated and inferred links', async ({ page }) => {
  await open(page, { text: '(zoe, ann) : knows\nSym(knows)\n(ann, 31) : age', mode: 'debug' });
  await page.getByRole('tab', { name: 'Individuals' }).click();
  await expect(page.getByRole('row')).toHaveText(['ann', 'zoe']);
  await row(page, 'ann').click();
  const links = page.getByRole('region', { name: 'Linked by' }).getByRole('listitem');
  await expect(links).toContainText([/knows zoe\s*inferred/, /age 31\s*stated/]);
  await page.getByRole('button', { name: 'Why? Linked by knows zoe' }).click();
  await expect(justification(page)).toContainText(['(zoe, ann) : knows', 'Sym(knows)']);
});

test('a locked axiom is spared, also after a reload', async ({ page }) => {
  await open(page, { text: 'ann : A\nA ⊑ B\nann : ¬B', mode: 'debug' });
  await expect(title(page)).toHaveText('The knowledge base is inconsistent');
  await expect(applyButtons(page)).toHaveCount(3);
  await page.getByRole('button', { name: /^Trust line 1/ }).click();
  await page.getByRole('button', { name: /^Trust line 2/ }).click();
  await expect(applyButtons(page)).toHaveCount(1);
  await expect(repairs(page)).toHaveAttribute('aria-busy', 'false');
  await page.reload();
  await expect(page.getByRole('button', { name: 'Unlock 2 axioms' })).toBeVisible();
  await page.getByRole('button', { name: /^Trust line 3/ }).click();
  await expect(repairs(page)).toContainText('No fix is left');
  await page.getByRole('button', { name: /^Trust line 3/ }).click();
  await page.getByRole('button', { name: 'Apply: remove line 3' }).click();
  await expect(title(page)).toHaveText('The knowledge base is consistent');
  await expect(verdict(page)).toContainText('Consistent');
});

test('an inferred link is marked, and has more justifications on request', async ({ page }) => {
  await open(page, { text: 'A ⊑ ∃r.⊤\nDomain(r, B)\nA ⊑ ∃s.⊤\nDomain(s, B)\nC ⊑ B', mode: 'debug' });
  await expect(row(page, 'A')).toContainText('inferred');
  await expect(row(page, 'C')).not.toContainText('inferred');
  await row(page, 'A').click();
  await page.getByRole('button', { name: 'Why? Subclass of B' }).click();
  await expect(page.getByText('1 of 2 reasons', { exact: true })).toBeVisible();
  await expect(justification(page).first()).toContainText('in 1 of 2 reasons');
  const first = await justification(page).first().innerText();
  await page.getByRole('button', { name: 'Next reason' }).click();
  await expect(justification(page).first()).not.toHaveText(first, { useInnerText: true });
  await page.getByRole('button', { name: 'Back', exact: true }).click();
  await expect(title(page)).toHaveText('A');
});

test('an individual shows its types, and why it equals another', async ({ page }) => {
  await open(page, { text: 'Fun(mother)\n(kim, ada) : mother\n(kim, bea) : mother\nada : Vet', mode: 'debug' });
  await page.getByRole('tab', { name: 'Individuals' }).click();
  await expect(row(page, 'bea')).toContainText('Vet (inferred)');
  await row(page, 'bea').click();
  await page.getByRole('button', { name: 'Why? The same as ada' }).click();
  await expect(page.getByRole('note')).toContainText('A functional role merged two names');
});

test('why not: a countermodel with merged names, a witness and a value, as a graph and as text', async ({ page }) => {
  const text = 'Vegan ≡ ∀eats.Plant\n(ann, kale) : eats\nkale : Plant\nkale = cole\n(ann, 31) : age';
  await open(page, { text, mode: 'debug' });
  await ask(page, 'ann : (');
  await expect(page.getByRole('region', { name: 'Explanation' }).getByRole('alert')).toBeVisible();
  await ask(page, 'ann : Vegan');
  await expect(title(page)).toContainText('does not follow');
  await expect(page.getByRole('note')).toContainText('Not stated is not false');
  await tab(page, 'Whole model');
  for (const shown of ['kale = cole', 'a witness', '31'])
    await expect(nodes(page).filter({ hasText: shown })).toHaveCount(1);

  const boxes = await page
    .locator('.model-graph text')
    .evaluateAll((texts) => texts.map((each) => each.getBoundingClientRect().toJSON()));
  const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom - 1 && b.top < a.bottom - 1;
  expect(boxes.filter((a, i) => boxes.slice(0, i).some((b) => overlap(a, b)))).toEqual([]);
  await page.getByRole('button', { name: 'Text', exact: true }).click();
  await expect(page.getByRole('region', { name: 'The model as text' })).toContainText(
    'kale = cole is in Vegan and Plant.',
  );
});

test('a large hierarchy is searched and drawn in part, and a large model opens on a neighbourhood', async ({
  page,
}) => {
  const lines = Array.from({ length: 500 }, (_, i) => `Class${i} ⊑ Leaf\n(n${i}, n${i + 1}) : next`);
  await open(page, { text: lines.join('\n'), mode: 'debug' });
  await expect(title(page)).toHaveText('No class or role is empty');
  expect(await page.getByRole('row').count()).toBeLessThan(60);
  await row(page, 'Class0').click();
  await page.keyboard.press('End');
  await expect(row(page, 'Class499')).toBeFocused();
  await expect(row(page, 'Class499')).toBeInViewport();
  await expect(row(page, 'Class499')).toHaveAttribute('aria-posinset', '500');
  await page.keyboard.press('Enter');
  await expect(title(page)).toHaveText('Class499');
  await page.keyboard.press('ArrowLeft');
  await expect(row(page, 'Leaf')).toBeFocused();
  await page.keyboard.press('ArrowLeft');
  await expect(page.getByRole('row')).toHaveCount(2);
  await row(page, 'Leaf').getByRole('button', { name: 'Expand' }).click();
  await expect(row(page, 'Class1')).toBeVisible();
  await expect(title(page)).toHaveText('Class499');
  await page.getByRole('searchbox', { name: 'Search the classes' }).fill('s499');
  await expect(row(page, 'Class499')).toContainText('in Leaf');
  await ask(page, 'n250 : Leaf');
  await tab(page, 'Whole model');
  await expect(nodes(page)).toHaveCount(10);
  await expect(nodes(page).first()).toContainText('n250');
  await page
    .getByRole('button', { name: /^Show more of/ })
    .first()
    .press('Enter');
  await expect(nodes(page)).toHaveCount(11);
});

test('a stopped classification shows what is settled and what is not', async ({ page }) => {
  const hard = pigeonhole(14)
    .split('\n')
    .map((line) => `¬Hard(?x) ∨ ${line}`);
  await open(page, { text: ['Cat ⊑ Pet', ...hard].join('\n'), mode: 'debug' });
  await page.getByRole('searchbox', { name: 'Search the classes' }).fill('a');
  await expect(row(page, 'Cat')).toHaveAttribute('data-kind', 'class');
  const hierarchy = page.getByRole('region', { name: 'Hierarchy' });
  await hierarchy.getByRole('button', { name: /^Stop/ }).click();
  await expect(hierarchy).toContainText('Not everything is settled, because the search was stopped');
  await expect(row(page, 'Hard')).toHaveAttribute('data-kind', 'unsettled');
  await expect(hierarchy.getByRole('button', { name: /^Try longer/ })).toBeVisible();
});

test('the model of a branch grows as one steps, and its nodes stay in place', async ({ page }) => {
  await open(page, { text: 'ann : Parent\nParent ⊑ ∃hasChild.Child' });
  await page.getByRole('tab', { name: 'Model' }).click();
  await expect(nodes(page)).toHaveCount(2);
  const place = await nodes(page).first().getAttribute('transform');
  await page.getByRole('tree').first().press('Home');
  await expect(nodes(page)).toHaveCount(1);
  await expect(nodes(page).first()).toHaveAttribute('transform', place);
});
