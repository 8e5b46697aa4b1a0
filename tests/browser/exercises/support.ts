import { expect, test, type Locator, type Page } from '@playwright/test';
import type { Exercise } from '../../../src/shared/exercise.ts';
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

/** Each start runs, and each solution passes its checks and has no type error. */
export async function solveEach(page: Page, consoleErrors: string[], exercises: Exercise[]) {
  for (const { id, address, solution } of exercises) {
    await test.step(id, async () => {
      const { exercise, playground } = await openExercise(page, address.slice(1));
      await expect(exercise.root).toHaveAttribute('data-exercise', id);

      await exercise.toggleSolution();
      await exercise.button('Use the solution').click();
      expect(await playground.files()).toEqual(solution);
      await exercise.check();
      expect.soft(await exercise.failures.allTextContents()).toEqual([]);
      expect.soft(await exercise.verdict.textContent()).toMatch(/^All \d checks pass\.$/);
      await playground.expectStatus('ready');
      expect.soft(consoleErrors.splice(0)).toEqual([]);
    });
  }
}
