import { shadowedGlobals } from '../modules/define.ts';
import { imitateNodeTiming } from './node-timing.ts';

declare const TEST_CONFIG: { environment: string };

/** What a browser has and jsdom lacks. With `chrome`, Vitest would put colour codes in its diffs. */
const notInJsdom = ['chrome', 'matchMedia', 'indexedDB', 'ResizeObserver', 'IntersectionObserver'];
const notInNode =
  /^((HTML|SVG)\w*Element|Element|Node|DOMParser|MutationObserver|(local|session)Storage|history|self|alert|confirm|prompt|getComputedStyle|requestAnimationFrame)$/;

const focusable =
  'a[href], button, input:not([type=hidden]), select, textarea, summary, iframe, [tabindex], [contenteditable]';

/** Keeps track of the focus as jsdom does, so that a test never takes the caret from the editor. */
function simulateFocus(): void {
  let focused: Element | null = null;
  const current = (): Element | null => (focused?.isConnected ? focused : null);

  function moveTo(next: Element | null): void {
    const previous = current();
    if (next === previous) return;
    focused = null;
    previous?.dispatchEvent(new FocusEvent('blur', { relatedTarget: next }));
    previous?.dispatchEvent(new FocusEvent('focusout', { relatedTarget: next, bubbles: true }));
    focused = next;
    next?.dispatchEvent(new FocusEvent('focus', { relatedTarget: previous }));
    next?.dispatchEvent(new FocusEvent('focusin', { relatedTarget: previous, bubbles: true }));
  }

  HTMLElement.prototype.focus = function () {
    if (this.isConnected && this.matches(focusable) && !this.matches(':disabled')) moveTo(this);
  };
  HTMLElement.prototype.blur = function () {
    if (this === current()) moveTo(null);
  };
  Reflect.deleteProperty(Element.prototype, 'scrollIntoView');
  Object.defineProperty(document, 'activeElement', { get: () => current() ?? document.body });
}

/** Makes the frame look like the environment that a test file's comment asks for. Returns its name. */
export function setUpEnvironment(source: string): string {
  const name =
    /@(?:vitest|jest)-environment\s+([\w-]+)/.exec(source)?.[1] ?? TEST_CONFIG.environment;
  const hidden = [...notInJsdom];
  imitateNodeTiming();
  if (name === 'jsdom') simulateFocus();
  else if (name === 'node') {
    shadowedGlobals.push('window', 'document', 'location');
    hidden.push(...Object.getOwnPropertyNames(window).filter((key) => notInNode.test(key)));
  } else throw new Error(`There is no test environment "${name}". Use jsdom or node.`);
  for (const key of hidden)
    if (!Reflect.deleteProperty(window, key)) Reflect.set(window, key, undefined);
  return name;
}
