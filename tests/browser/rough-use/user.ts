import type { Browser, ElementHandle, Page } from '@playwright/test';
import { siteUrl } from '../../support/site.ts';
import { serveSite } from './programs.ts';
import { isAt, pointAt, readPage, seedRandom, type Control } from './in-page.ts';

const start = new Date('2026-03-02T09:00:00Z').getTime();
const betweenClicks = 120;

/** One user of a site, with storage of their own and a clock that moves only while they wait. */
export class User {
  readonly page: Page;

  private constructor(page: Page) {
    this.page = page;
  }

  static async open(
    browser: Browser,
    site: Record<string, string>,
    prepare?: (page: Page) => Promise<unknown>,
  ): Promise<User> {
    const page = await browser.newPage({
      viewport: { width: 720, height: 900 },
      reducedMotion: 'reduce',
    });
    await serveSite(page.context(), site);
    // A request to a live service is never answered. Its failure would take real time, and so
    // reach one user before the other.
    await page.route(
      ({ origin }) => origin !== new URL(siteUrl).origin,
      () => {},
    );
    await page.clock.install({ time: start - 3_600_000 });
    await page.clock.pauseAt(start);
    await page.addInitScript(seedRandom);
    await prepare?.(page);
    await page.goto(siteUrl);
    await page.locator('#root > *').first().waitFor({ state: 'attached' });
    const user = new User(page);
    await user.wait();
    return user;
  }

  read(): Promise<string> {
    return this.page.evaluate(readPage);
  }

  /** Lets time pass: by default, enough for an example's made-up server to answer. */
  async wait(milliseconds = 2500): Promise<string> {
    await this.read();
    await this.page.clock.runFor(milliseconds);
    return this.read();
  }

  async find({ index }: Control): Promise<ElementHandle<Element>> {
    return this.page.evaluateHandle(
      (at) => document.querySelectorAll('body :not(font)')[at]!,
      index,
    );
  }

  /**
   * Clicks an element, if it can be reached. A second click goes to the same place, whatever is
   * there by then: `always`, or only `ifMoved`, when the element no longer is.
   */
  async press(element: ElementHandle<Element>, second?: 'always' | 'ifMoved'): Promise<void> {
    const point = await element.evaluate(pointAt);
    if (point) await this.page.mouse.click(point.x, point.y);
    await this.wait(betweenClicks);
    const isDouble =
      point && second && (second === 'always' || !(await element.evaluate(isAt, point)));
    if (isDouble) {
      await this.page.mouse.down({ clickCount: 2 });
      await this.page.mouse.up({ clickCount: 2 });
    }
    await this.wait();
  }

  /** Takes as long as a press. */
  async rest(): Promise<void> {
    await this.wait(betweenClicks);
    await this.wait();
  }

  async type(field: ElementHandle<Element>, text: string): Promise<void> {
    await field.selectText({ force: true });
    await this.page.keyboard.insertText(text);
    await this.wait();
    await this.wait();
  }

  /** Types as `type` does, through an input method. Its keys must mean nothing to the page. */
  async compose(field: ElementHandle<Element>, text: string): Promise<void> {
    const keyDown = (key: string, isComposing: boolean): Promise<void> =>
      field.dispatchEvent('keydown', { key, isComposing, keyCode: 229 });
    const session = await this.page.context().newCDPSession(this.page);
    await field.selectText({ force: true });
    await session.send('Input.imeSetComposition', {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    });
    await this.wait();
    for (const key of ['ArrowDown', 'Escape', 'Enter']) await keyDown(key, true);
    await this.page.keyboard.insertText(text);
    // Safari sends the Enter that ends a composition after it has ended.
    await keyDown('Enter', false);
    await this.wait();
  }

  async chooseNext(select: ElementHandle<Element>): Promise<void> {
    const index = await select.evaluate(
      ({ selectedIndex, length }: HTMLSelectElement) => (selectedIndex + 1) % length,
    );
    await select.evaluate((element: HTMLSelectElement, next) => {
      element.selectedIndex = element.options[next]?.disabled ? next + 1 : next;
      element.dispatchEvent(new Event('change', { bubbles: true }));
    }, index);
    await this.wait();
  }
}
