import AxeBuilder from '@axe-core/playwright';
import type { Locator } from '@playwright/test';
import { openPlayground } from '../../support/playground.ts';
import { expect, test } from '../../support/test.ts';

/** Whether the moving label, held at a part of its way, lies on `target`. */
async function labelAt(panel: Locator, progress: number, target: Locator) {
  const label = await panel.locator('.dcd-moving-label').evaluate((element, part) => {
    for (const animation of element.getAnimations({ subtree: true })) {
      animation.currentTime = Number(animation.effect!.getTiming().duration) * part;
    }
    const { x, y, width, height } = element.getBoundingClientRect();
    const shown = [...element.children].find((each) => getComputedStyle(each).opacity === '1');
    return { x: x + width / 2, y: y + height / 2, text: shown?.textContent };
  }, progress);
  const { x, y, width, height } = (await target.boundingBox())!;
  const isOnTarget = label.x > x && label.x < x + width && label.y > y && label.y < y + height;
  return { text: label.text, isOnTarget };
}

test('an Action travels through the Coordinator to the event that it caused', async ({ page }) => {
  // Animations stand still, so that the test can choose their moments.
  await page.addInitScript(() => {
    const { animate } = Element.prototype;
    Element.prototype.animate = function (...args) {
      const animation = animate.apply(this, args);
      if (this.closest('.dcd-moving-label')) animation.pause();
      return animation;
    };
  });
  await page.setViewportSize({ width: 1440, height: 1000 });
  const { root, preview } = await openPlayground(page, 'playground/?example=weather');
  await root.getByRole('button', { name: 'Inspector' }).click();
  const panel = root.locator('.dcd-panel');
  const node = (name: string) => panel.getByRole('button', { name: new RegExp(`^${name}`) });

  await preview.getByRole('combobox', { name: 'Search for a city' }).fill('lond');
  await preview.getByRole('option', { name: /London/ }).click();
  await expect(panel.locator('.dcd-route')).toContainText(
    'cityOpened → initialize for ForecastBloc',
  );

  await panel.getByRole('option', { name: /^Action citySelected/ }).click();
  const stops = [
    [0.08, 'citySelected', node('CityPickerBloc')],
    [0.3, 'citySelected', panel.locator('.dcd-coordinator')],
    [0.62, 'cityChosen', panel.locator('.dcd-coordinator')],
    [0.88, 'cityChosen', node('WeatherBloc')],
  ] as const;
  for (const [progress, text, target] of stops) {
    expect(await labelAt(panel, progress, target)).toEqual({ text, isOnTarget: true });
  }

  const others = panel.getByRole('group', { name: 'Other blocs at this moment' });
  await others.getByText('WeatherBloc').click();
  await expect(others).toContainText('Zürich');
  await panel.getByRole('listbox').press('ArrowDown');
  await panel.getByRole('listbox').press('ArrowDown');
  await expect(panel.getByRole('group', { name: 'What changed' })).toContainText('"London"');

  for (const theme of ['light', 'dark']) {
    await page.evaluate((chosen) => (document.documentElement.dataset.theme = chosen), theme);
    const { violations } = await new AxeBuilder({ page })
      .include('.dcd-panel')
      .withTags(['wcag2a', 'wcag2aa', 'wcag21aa', 'wcag22aa'])
      .analyze();
    expect(violations, theme).toEqual([]);
  }
});

const flood = `
import { Bloc } from '@de-comp/runtime';

const huge: { rows: object[]; self?: object } = {
  rows: Array.from({ length: 20_000 }, (_, id) => ({ id, title: '<b>row</b>' })),
};
huge.self = huge;

class FloodBloc extends Bloc<{ type: 'ticked' }, { count: number; huge: object }> {
  constructor() {
    super({ count: 0, huge });
    this.on('ticked', (_, { emit }) => emit({ count: this.state.count + 1, huge }));
  }
}

const bloc = new FloodBloc();
const start = performance.now();
const timer = setInterval(() => {
  const due = Math.min(3000, performance.now() - start);
  while (bloc.state.count < due) bloc.add({ type: 'ticked' });
  if (due === 3000) clearInterval(timer);
}, 4);
`;

test('keeps up with 1,000 events a second on a huge, cyclic state, at 375 px', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 800 });
  const playground = await openPlayground(page, 'guides/observing/');
  await playground.button('Inspector').click();
  const files = await playground.files();
  await playground.replaceFiles({ ...files, 'lessons/observing/src/main.tsx': flood });
  const panel = playground.root.locator('.dcd-panel');
  const rows = panel.getByRole('listbox').getByRole('option');

  await expect(rows.last()).toContainText('count 2999 → 3000', { timeout: 60_000 });
  await expect(rows.last()).toHaveAttribute('aria-setsize', '500');
  await panel.scrollIntoViewIfNeeded();
  await expect(rows.last()).toBeInViewport();

  await panel.getByRole('listbox').press('Home');
  await expect(panel.getByRole('option', { selected: true, name: /ticked/ })).toBeInViewport();
  const state = panel.getByRole('group', { name: 'State at this moment' });
  await expect(state).toContainText('count: 2750');
  await expect(state).toContainText('rows: [20,000 items], self: (circular)');
  expect(await panel.evaluate((element) => element.scrollWidth - element.clientWidth)).toBe(0);
});

test("the panel works inside an app, whatever the app's own CSS", async ({ page }) => {
  const { preview } = await openPlayground(page, 'guides/devtools/');
  await preview.getByRole('button', { name: 'Tea' }).click();
  await expect(preview.locator('.dcd-route')).toContainText('served → new state for BillCubit');
  await expect(preview.getByRole('option', { name: /total 0 → 2/ })).toBeVisible();
  // The lesson's style sheet makes every button and field at least 36 px high.
  await expect(preview.getByRole('searchbox')).toHaveCSS('height', '28px');
});
