// axe, arranged to get through a whole site in two themes quickly. Its slow rules (contrast, target
// size and links in text) judge one element for each distinct look. So a fault that many pages share
// is reported once, and a small control is judged against its neighbours only where it first appears.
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

/** Highlighted code is most of a page's elements. Tokens that repeat a style become plain text. */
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

/** The sidebar's closed groups are a quarter of a page's elements, and axe checks nothing in them. */
function emptyClosedGroups() {
  for (const list of document.querySelectorAll('.sidebar details:not([open]) > ul')) list.remove();
}

/** One element for each "look": a distinct style of text or control, with its size and backgrounds. */
function elementsByLook() {
  const controls = 'a[href], button, input, select, textarea, summary, [role], [tabindex]';
  const backdrops = new Map<Element | null, string>();
  const looks = new Map<string, Element>();
  for (const element of document.querySelectorAll('html, body, body *')) {
    if (!element.checkVisibility({ visibilityProperty: true })) continue;
    const style = getComputedStyle(element);
    const layer = `${element.tagName}.${element.classList} ${style.backgroundColor} ${style.backgroundImage} ${style.opacity}`;
    const backdrop = `${backdrops.get(element.parentElement)} > ${layer}`;
    backdrops.set(element, backdrop);

    // axe skips text of one character or only punctuation, so that cannot be the sample.
    const hasWords = [...element.childNodes].some(
      (node) => node instanceof Text && /[\p{L}\p{N}].*\S/u.test(node.data),
    );
    const isControl = element.matches(controls);
    if (!hasWords && !isControl) continue;

    let look = `${backdrop} ${style.color} ${style.fontSize} ${style.fontWeight} ${hasWords}`;
    if (isControl) {
      const { width, height } = element.getBoundingClientRect();
      const size = [width, height].map((side) => Math.min(24, Math.floor(side)));
      const isAmongText = element.parentElement!.textContent.trim() !== element.textContent.trim();
      look += ` ${size} ${innerWidth} ${style.textDecorationLine} ${isAmongText}`;
    }
    if (!looks.has(look)) looks.set(look, element);
  }
  return looks;
}

const auditedLooks = new Set<string>();

/** Marks one element for each look that no earlier audit has checked. */
async function markSamples(page: Page) {
  const elements = await page.evaluateHandle(elementsByLook);
  const looks = await elements.evaluate((byLook) => [...byLook.keys()]);
  const unseen = looks.filter((look) => !auditedLooks.has(look));
  for (const look of unseen) auditedLooks.add(look);
  await elements.evaluate((byLook, chosen) => {
    for (const old of document.querySelectorAll('[data-sample]'))
      old.removeAttribute('data-sample');
    for (const look of chosen) byLook.get(look)!.toggleAttribute('data-sample', true);
  }, unseen);
}

/** One line for each violation of `rules`, on a page without frames. */
export async function audit(page: Page, rules: Axe.RunOnly): Promise<string[]> {
  if (await page.evaluate(() => !('axe' in window))) {
    await page.evaluate(`${axeSource};0`);
    await page.evaluate(flattenRepeatedTokens);
    await page.evaluate(emptyClosedGroups);
  }
  await markSamples(page);
  const violations = await page.evaluate(async (runOnly) => {
    // These rules measure the whole page as soon as they have one element to check.
    axe.configure({
      rules: [
        { id: 'color-contrast', selector: '[data-sample]' },
        { id: 'target-size', selector: '[data-sample]' },
        { id: 'link-in-text-block', selector: 'a[href][data-sample], [role=link][data-sample]' },
      ],
    });
    return (await axe.run({ runOnly, resultTypes: ['violations'] })).violations;
  }, rules);
  return describeViolations(violations);
}
