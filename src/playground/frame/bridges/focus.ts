/**
 * Until the reader is in the preview, it may neither take the focus nor scroll the page.
 * Otherwise an `autoFocus` field would take the caret from the editor at every edit.
 */
export function keepFocusOnPage(): { allowed: boolean } {
  const control = { allowed: false };

  const { focus } = HTMLElement.prototype;
  HTMLElement.prototype.focus = function (options) {
    if (document.hasFocus()) focus.call(this, options);
    else if (control.allowed) focus.call(this, { ...options, preventScroll: true });
  };

  const { scrollIntoView } = Element.prototype;
  Element.prototype.scrollIntoView = function (options) {
    const given = typeof options === 'object' ? options : {};
    const contained = { ...given, container: 'nearest' };
    scrollIntoView.call(this, document.hasFocus() ? options : contained);
  };

  return control;
}
