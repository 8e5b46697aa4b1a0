/**
 * A `ref` for the element around a list. When the control that has the keyboard's
 * focus is removed, the row now in its place gets the focus, or else that element.
 */
export function keepFocusInList(element: HTMLElement | null): (() => void) | undefined {
  if (!element) return undefined;
  const list = element;
  const rows = (): HTMLElement[] => [
    ...list.querySelectorAll<HTMLElement>('li:has(input)'),
  ];
  let focused: { control: Element; index: number } | undefined;

  function remember(): void {
    const control = document.activeElement;
    if (!control?.matches(':focus-visible')) return;
    focused = { control, index: rows().findIndex((row) => row.contains(control)) };
  }

  function check(): void {
    if (!focused || focused.control === document.activeElement) return;
    const { control, index } = focused;
    focused = undefined;
    if (control.isConnected || document.activeElement !== document.body) return;
    // Not one of the row's buttons, which a second press of the key would activate.
    const remaining = rows();
    const next = remaining[Math.min(index, remaining.length - 1)] ?? list;
    next.tabIndex = -1;
    next.focus({ preventScroll: next === list });
  }

  // Some browsers send `focusout` just before a removal, and others send none.
  const checkSoon = (): void => queueMicrotask(check);
  const observer = new MutationObserver(check);
  observer.observe(list, { childList: true, subtree: true });
  list.addEventListener('keydown', remember);
  list.addEventListener('focusin', remember);
  list.addEventListener('focusout', checkSoon);

  return () => {
    observer.disconnect();
    list.removeEventListener('keydown', remember);
    list.removeEventListener('focusin', remember);
    list.removeEventListener('focusout', checkSoon);
  };
}
