import { expect, type Locator, type Page } from '@playwright/test';
import { readyPlayground } from '../../support/playground.ts';

/** An exercise on a page, driven as a reader would. */
export class ExerciseOnPage {
  readonly root: Locator;
  readonly verdict: Locator;
  readonly failures: Locator;
  readonly diff: Locator;

  constructor(page: Page) {
    this.root = page.locator('[data-exercise]');
    this.verdict = this.root.locator('[data-ex="verdict"]');
    this.failures = this.root.locator('.ex-failed');
    this.diff = this.root.getByRole('group', { name: 'Changes' });
  }

  button(name: string) {
    return this.root.getByRole('button', { name, exact: true });
  }

  playground() {
    return readyPlayground(this.root.locator('[data-playground]'));
  }

  async check() {
    await this.button('Check').click();
    await this.checked();
  }

  async checked() {
    await expect(this.verdict).not.toHaveText(/^(Checking.*…)?$/, { timeout: 90_000 });
  }

  toggleSolution() {
    return this.root.locator('summary', { hasText: 'Solution' }).click();
  }
}

export async function openExercise(page: Page, address: string) {
  await page.goto(address);
  const exercise = new ExerciseOnPage(page);
  return { exercise, playground: await exercise.playground() };
}
