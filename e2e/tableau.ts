import type { Locator, Page } from '@playwright/test';

export const ITALY =
  '⟨Italy, Rome⟩ ∉ locatedIn\n∀z (⟨z, z⟩ ∈ isPartOf)\n∀z ∀w (⟨z, w⟩ ∉ locatedIn ∨ ⟨z, w⟩ ∈ isPartOf)';
export const TEACHERS = 'ann : Staff\nStaff ⊑ Tutor ⊔ Dean\nTutor ⊑ Teacher\nDean ⊑ Teacher\nann : ¬Dean ⊔ ¬Teacher';
/** The position that asks for the paper's order, however large. */
export const PAPER = '1:paper';

export const tree = (page: Page): Locator => page.getByRole('tree', { name: 'Tableau' }).last();
export const line = (page: Page, n: number): Locator => tree(page).locator(`[data-line="${n}"]`);
export const player = (page: Page): Locator => page.getByRole('region', { name: 'Player' });
export const heading = (page: Page): Locator => page.locator('.step-card h3').last();
export const button = (page: Page, name: string): Locator => page.getByRole('button', { name, exact: true }).first();

export async function choose(page: Page, menu: string, item: string | RegExp): Promise<void> {
  await button(page, menu).click();
  await page.getByRole('menu').locator('[role^=menuitem]').filter({ hasText: item }).first().click();
}
