const focusable =
  'a[href], button, input:not([type=hidden]), select, textarea, summary, iframe, [tabindex], [contenteditable]';

/** Keeps track of the focus as jsdom does, so that a test never takes the caret from the editor. */
export function simulateFocus(): void {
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
  Element.prototype.scrollIntoView = () => {};
  Object.defineProperty(document, 'activeElement', { get: () => current() ?? document.body });
}
