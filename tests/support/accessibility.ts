import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import type { Result } from 'axe-core';

export const wcag22aa = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

export function describeViolations(violations: Result[]): string[] {
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`),
  );
}

/** One line for each element that breaks WCAG 2.2 AA, or only the given axe rules. */
export async function axeViolations(page: Page, rules?: string[]): Promise<string[]> {
  const runOnly = rules
    ? { type: 'rule' as const, values: rules }
    : { type: 'tag' as const, values: wcag22aa };
  // Describing the elements that pass would take most of the time.
  const { violations } = await new AxeBuilder({ page })
    .options({ runOnly, resultTypes: ['violations'] })
    // With no frames to gather results from, axe need not open a second page.
    .setLegacyMode(page.frames().length === 1)
    .analyze();
  return describeViolations(violations);
}

/** By how many pixels the page is wider than the window. */
export function sidewaysScroll(page: Page): Promise<number> {
  return page.evaluate(() => {
    const { scrollWidth, clientWidth } = document.documentElement;
    // A reserved scroll bar gutter makes the page narrower than the window.
    return Math.max(0, scrollWidth - clientWidth);
  });
}
