// axe, arranged to get through a whole site in two themes quickly.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Page } from '@playwright/test';
import type Axe from 'axe-core';
import { describeViolations, wcag22aa } from '../../support/accessibility.ts';

declare const axe: typeof Axe;

const axeSource = readFileSync(
  createRequire(import.meta.url).resolve('axe-core/axe.min.js'),
  'utf8',
);

/** Only these rules can change their verdict with the theme or the width. */
export const visualRules: Axe.RunOnly = {
  type: 'rule',
  values: ['color-contrast', 'link-in-text-block', 'scrollable-region-focusable', 'target-size'],
};
export const allRules: Axe.RunOnly = { type: 'tag', values: wcag22aa };

/** Highlighted code is most of a page's elements. Tokens that repeat a look become plain text. */
function flattenRepeatedTokens() {
  const looks = new Set<string>();
  const repeats: Element[] = [];
  for (const token of document.querySelectorAll<HTMLElement>('pre code span:not(:has(*))')) {
    // The inline style holds the colours of both themes.
    let look = `${token.style.cssText} ${/[\p{L}\p{N}].*\S/u.test(token.textContent)}`;
    look += token.checkVisibility();
    for (let box: Element | null = token; box; box = box.parentElement)
      look += ` ${box.tagName}.${box.classList}`;
    if (looks.has(look)) repeats.push(token);
    looks.add(look);
  }
  for (const token of repeats) token.replaceWith(token.textContent);
}

/** Marks one element for each look: a text's colour and size, with all the backgrounds behind it. */
function markContrastSamples() {
  const backdrops = new Map<Element | null, string>();
  const looks = new Set<string>();
  for (const element of document.querySelectorAll('html, body, body *')) {
    if (!element.checkVisibility({ visibilityProperty: true })) continue;
    const { backgroundColor, backgroundImage, opacity, color, fontSize, fontWeight } =
      getComputedStyle(element);
    const layer = `${element.tagName}.${element.classList} ${backgroundColor} ${backgroundImage} ${opacity}`;
    const backdrop = `${backdrops.get(element.parentElement)} > ${layer}`;
    backdrops.set(element, backdrop);

    // axe passes over text of one character or only punctuation, so that would be no sample.
    const hasWords = [...element.childNodes].some(
      (node) => node instanceof Text && /[\p{L}\p{N}].*\S/u.test(node.data),
    );
    const look = `${backdrop} ${color} ${fontSize} ${fontWeight} ${hasWords}`;
    if (!hasWords && !element.matches('input, select, textarea')) continue;
    element.toggleAttribute('data-contrast-sample', !looks.has(look));
    looks.add(look);
  }
}

/** One line for each violation of `rules`, on a page without frames. */
export async function audit(page: Page, rules: Axe.RunOnly): Promise<string[]> {
  if (await page.evaluate(() => !('axe' in window))) {
    await page.evaluate(`${axeSource};0`);
    await page.evaluate(flattenRepeatedTokens);
  }
  await page.evaluate(markContrastSamples);
  const violations = await page.evaluate(async (runOnly) => {
    // Contrast is the slow rule.
    axe.configure({ rules: [{ id: 'color-contrast', selector: '[data-contrast-sample]' }] });
    return (await axe.run({ runOnly, resultTypes: ['violations'] })).violations;
  }, rules);
  return describeViolations(violations);
}
