import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Locator, Page } from '@playwright/test';
import { diffLines } from 'diff';
import { zipSync } from 'fflate';
import { decodeLink } from '../src/app/share/link.ts';
import { editor, expect, expectAccessible, notices, open, test, verdict } from './fixtures.ts';
import { SITE } from './site.ts';

const WRONG = 'SubClassOf(orchard:ORC_1 ObjectSomeValuesFrom(orchard:ORC_9 obo:TAXA_3))';

const MAIN = `Prefix(orchard:=<http://example.org/orchard/>)
Prefix(obo:=<http://purl.obolibrary.org/obo/>)
Prefix(rdfs:=<http://www.w3.org/2000/01/rdf-schema#>)
Ontology(<http://example.org/orchard>
Import(<http://example.org/releases/taxa>)
Import(<http://example.org/weather>)

# Bats
AnnotationAssertion(rdfs:label orchard:ORC_1 "bat")
SubClassOf(orchard:ORC_1 obo:TAXA_1)
${WRONG}

AnnotationAssertion(rdfs:label orchard:ORC_2 "fruit bat")
SubClassOf(orchard:ORC_2 orchard:ORC_1)
SubClassOf(orchard:ORC_2 ObjectAllValuesFrom(orchard:ORC_9 obo:TAXA_2))

AnnotationAssertion(obo:IAO_0000115 orchard:ORC_1 "A mammal that flies.")
AnnotationAssertion(rdfs:label orchard:ORC_9 "eats")
AnnotationAssertion(rdfs:label orchard:ORC_8 "meets")
SubObjectPropertyOf(orchard:ORC_9 orchard:ORC_8)
${Array.from({ length: 250 }, (_, i) => `SubClassOf(orchard:ORC_${100 + i} obo:TAXA_2)`).join('\n')}
)
`.replaceAll('\n', '\r\n');

const FIXED = MAIN.replace(`${WRONG}\r\n`, '');

const PROJECT = {
  'orchard-edit.ofn': MAIN,
  'catalog-v001.xml': `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">
  <group xml:base="imports/"><uri name="http://example.org/releases/taxa" uri="extract.obo"/></group>
</catalog>`,
  'imports/extract.obo': `format-version: 1.2
ontology: taxa

[Term]
id: TAXA:1
name: animal
disjoint_from: TAXA:2

[Term]
id: TAXA:2
name: plant

[Term]
id: TAXA:3
name: moth
is_a: TAXA:1
`,
  'drafts/idea.ofn': 'Ontology(<http://example.org/idea> SubClassOf(owl:Thing owl:Nothing))',
  'README.md': '# Orchard',
};

function writeProject(): string {
  const folder = test.info().outputPath('orchard');
  for (const [name, text] of Object.entries(PROJECT)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

/** A drop from the desktop, which unlike one made in the page can hold a folder. */
async function dropPath(page: Page, path: string): Promise<void> {
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: [path], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
    await session.send('Input.dispatchDragEvent', { type, x: 300, y: 300, data });
}

async function pick(page: Page, button: Locator, name: string, content: string | Uint8Array): Promise<void> {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button.click()]);
  await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });
}

async function downloaded(page: Page, button: Locator): Promise<string> {
  const [download] = await Promise.all([page.waitForEvent('download'), button.click()]);
  return readFileSync(await download.path(), 'utf8');
}

const button = (within: Page | Locator, name: string | RegExp): Locator =>
  within.getByRole('button', { name, exact: true });
const region = (page: Page, name: string): Locator => page.getByRole('region', { name, exact: true });
const tab = (page: Page, name: string): Promise<void> => page.getByRole('tab', { name }).click();
const debuggerOf = (page: Page): Locator => page.locator('.mode-debug');

async function chooseMain(page: Page): Promise<void> {
  const dialog = page.getByRole('dialog', { name: 'Which is the main file?' });
  await expect(dialog.getByRole('listitem')).toHaveText([/^orchard-edit.ofn/, /^drafts\/idea.ofn/]);
  await button(dialog, /^orchard-edit/).click();
}

async function selectClass(page: Page, label: string): Promise<void> {
  await tab(page, 'Hierarchy');
  await debuggerOf(page).getByRole('searchbox').first().fill(label);
  await debuggerOf(page).getByRole('treegrid').getByText(label, { exact: true }).first().click();
}

async function removeWrongAxiom(page: Page): Promise<void> {
  await selectClass(page, 'bat');
  await button(region(page, 'Stated'), 'Remove bat SubClassOf eats some moth').click();
}

async function review(page: Page): Promise<Locator> {
  await button(page, 'Save').click();
  await page.getByRole('menuitem', { name: 'Save the edits' }).click();
  return page.getByRole('dialog', { name: 'Save the edits' });
}

test('a dropped project is opened by its catalog, repaired, and saved with a diff of one line', async ({ page }) => {
  const folder = writeProject();
  await open(page, { text: 'mine : Kept' });
  await expect(editor(page)).toBeVisible();
  await dropPath(page, folder);
  await chooseMain(page);
  await expect(debuggerOf(page)).toContainText('fruit bat');
  await expect(editor(page)).toBeHidden();

  await tab(page, 'Files');
  await expect(region(page, 'Files')).toContainText(/orchard-edit.ofn.*weather missing.*extract.obo/);
  await expect(verdict(page)).toContainText('Unknown');
  await expectAccessible(page);
  await button(page, 'Do without weather').click();
  await expect(verdict(page)).toContainText('Consistent');

  await selectClass(page, 'bat');
  await expect(debuggerOf(page)).toContainText('A mammal that flies.');
  await expect(region(page, 'Used in')).toContainText('fruit bat SubClassOf bat');
  await button(region(page, 'Stated'), 'orchard-edit.ofn:11').click();
  await expect(editor(page).locator('.active-line-number')).toHaveText('11');
  await expect(editor(page)).toContainText(/ORC_9\W*eats\W*obo:TAXA_3\W*moth/);

  await tab(page, 'Faults');
  await button(region(page, 'Faults'), /^fruit bat/).click();
  await button(region(page, 'Fixes'), /more fix/).click();
  await button(region(page, 'Fixes'), 'Apply: remove orchard-edit.ofn:11').click();
  await expect(region(page, 'Faults')).toContainText('No class or role is empty');
  await expect(editor(page).locator('.project-struck').first()).toBeVisible();
  await page.reload();
  await tab(page, 'Changes');
  await expect(region(page, 'No longer empty')).toContainText(/fruit bat.*bat SubClassOf eats some moth/);
  await expectAccessible(page);

  const dialog = await review(page);
  await expect(dialog.getByRole('figure')).toContainText(`11−${WRONG}`);
  await expectAccessible(page);
  const saved = await downloaded(page, button(dialog, 'Changed file'));
  const changed = diffLines(MAIN, saved).filter(({ added, removed }) => added || removed);
  expect(changed.map(({ count }) => count)).toEqual([1]);
  expect(saved).toBe(FIXED);
  expect(await downloaded(page, button(dialog, 'Patch'))).toContain(`\n-${WRONG}\r\n`);
  expect(readFileSync(join(folder, 'orchard-edit.ofn'), 'utf8')).toBe(MAIN);
});

test('a picked folder is saved in place, but never over a file that has changed', async ({ page }) => {
  await open(page, { text: 'mine : Kept' });
  const onDisk = (text?: string): Promise<string> =>
    page.evaluate(async (content) => {
      const handle = await (await window.showDirectoryPicker()).getFileHandle('orchard-edit.ofn');
      if (content) await new Blob([content]).stream().pipeTo(await handle.createWritable());
      return (await handle.getFile()).text();
    }, text);
  // The browser's private file system gives real handles, with no dialog of the desktop's in the way.
  await page.evaluate(async (files) => {
    const root = await (await navigator.storage.getDirectory()).getDirectoryHandle('orchard', { create: true });
    for (const [path, text] of Object.entries(files)) {
      const [name, inner] = path.split('/').reverse();
      const folder = inner ? await root.getDirectoryHandle(inner, { create: true }) : root;
      const handle = await folder.getFileHandle(name, { create: true });
      await new Blob([text]).stream().pipeTo(await handle.createWritable());
    }
    window.showDirectoryPicker = async () => root;
  }, PROJECT);
  await button(page, 'Open a folder').click();
  await chooseMain(page);
  await removeWrongAxiom(page);
  await tab(page, 'Properties');
  await debuggerOf(page).getByRole('searchbox').first().fill('');
  await expect(page.getByRole('treegrid', { name: 'Properties' }).getByRole('row')).toHaveText(['meets', 'eats']);
  await page.getByRole('row', { name: 'eats' }).click();
  await expect(region(page, 'Stated')).toContainText('eats SubPropertyOf meets');
  await expectAccessible(page);
  await button(page, 'Source').click();
  await editor(page).click();
  await page.keyboard.press('ControlOrMeta+Home');
  await page.keyboard.insertText('# Checked\n');

  const dialog = await review(page);
  await expect(dialog.getByRole('figure')).toContainText('+# Checked');
  await onDisk(`${MAIN}# Theirs`);
  await button(dialog, 'Save in place').click();
  await expect(dialog.getByRole('alert')).toContainText('nothing was written');
  expect(await onDisk()).toContain('Theirs');
  await onDisk(MAIN);
  await button(dialog, 'Save in place').click();
  await expect(notices(page)).toContainText('Saved orchard-edit.ofn');
  expect(await onDisk()).toBe(`# Checked\r\n${FIXED}`);
  await expect(await review(page)).toContainText('Nothing is pending');
});

test('a zip opens, is compared with an old file, and a link holds just a module', async ({ page }) => {
  await open(page, { text: 'mine : Kept' });
  const entries = Object.entries(PROJECT).map(([name, text]) => [`orchard-main/${name}`, Buffer.from(text)]);
  await pick(page, button(page, 'Open'), 'orchard.zip', zipSync(Object.fromEntries(entries)));
  await chooseMain(page);
  await tab(page, 'Files');
  await pick(
    page,
    button(page, 'Supply weather'),
    'any.ttl',
    '<urn:Rain> <http://www.w3.org/2000/01/rdf-schema#subClassOf> <urn:Wet> .',
  );
  await expect(region(page, 'Files')).toContainText('3 files');
  await tab(page, 'Changes');
  await button(page, 'Compare with').click();
  await pick(page, page.getByRole('menuitem', { name: 'A file' }), 'old.ofn', FIXED);
  await expect(region(page, 'Newly empty')).toContainText(/fruit bat.*bat SubClassOf eats some moth/);
  await expect(region(page, 'Axioms added').getByRole('listitem')).toHaveText([/orchard-edit.ofn:11/]);

  await button(region(page, 'Newly empty'), 'fruit bat').click();
  await button(page, 'Share').click();
  const link = await page.getByRole('textbox', { name: 'Link', exact: true }).inputValue();
  const { text, payloads } = decodeLink(new URL(link).hash.slice(1));
  expect([/ORC_2\b/.test(text), /ORC_100|Rain/.test(text), 'older' in payloads]).toEqual([true, false, false]);
  await page.goto(link);
  await expect(page).toHaveTitle(/^Module of orchard-edit.ofn/);
  await expect(debuggerOf(page)).toContainText('fruit bat');
});

test('a file too large for the editor shows the stretch around an axiom', async ({ page }) => {
  await open(page, { text: 'mine : Kept' });
  const padding = `# ${'-'.repeat(70)}\r\n`.repeat(25_000);
  await pick(page, button(page, 'Open'), 'large.ofn', MAIN.replace('# Bats', `${padding}# Bats`));
  await selectClass(page, 'bat');
  await button(region(page, 'Stated'), 'large.ofn:25011').click();
  await expect(editor(page).locator('.active-line-number')).toHaveText('25011');
  await expect(editor(page)).toContainText('ObjectSomeValuesFrom');
  await expect(page.getByTestId('stretch')).toContainText('Lines 24,011–');
});

test('a served project follows its files, and is saved through the server', async ({ page }) => {
  const folder = writeProject();
  const [main, built] = [join(folder, 'orchard-edit.ofn'), test.info().outputPath('built')];
  execFileSync(process.execPath, [join(import.meta.dirname, '../scripts/build-cli.mjs'), join(built, 'node')]);
  cpSync(SITE, join(built, 'site'), { recursive: true });
  const flags = ['--port', '0', '--json', '--write', '--ignore-missing-imports'];
  const server = spawn(process.execPath, [join(built, 'node/cli.js'), main, ...flags]);
  try {
    writeFileSync(main, FIXED);
    await page.goto(JSON.parse((await once(server.stdout, 'data'))[0]).address);
    await expect(verdict(page)).toContainText('Consistent');
    writeFileSync(main, MAIN);
    await tab(page, 'Changes');
    await expect(region(page, 'Newly empty')).toContainText('fruit bat');

    await removeWrongAxiom(page);
    writeFileSync(main, `# Theirs\r\n${MAIN}`);
    await page.reload();
    const dialog = await review(page);
    await expect(dialog.getByRole('figure')).toContainText(`12−${WRONG}`);
    await button(dialog, 'Save in place').click();
    await expect(notices(page)).toContainText('Saved orchard-edit.ofn');
    expect(readFileSync(main, 'utf8')).toBe(`# Theirs\r\n${FIXED}`);
  } finally {
    server.kill();
    rmSync(built, { recursive: true });
  }
});
