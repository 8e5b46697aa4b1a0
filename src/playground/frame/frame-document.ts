import type { Theme } from '../protocol/messages.ts';

/** The frame's document, which each run finds as the first one did. */
export class FrameDocument {
  readonly #head = [...document.head.children];
  #theme = document.documentElement.dataset.theme;

  setTheme(theme: Theme): void {
    document.documentElement.dataset.theme = this.#theme = theme;
  }

  addStyles(css: string): void {
    const style = document.createElement('style');
    style.textContent = css;
    document.head.append(style);
  }

  reset(): void {
    const html = document.documentElement;
    for (const name of html.getAttributeNames()) html.removeAttribute(name);
    html.lang = 'en';
    html.dataset.theme = this.#theme;

    const head = document.createElement('head');
    head.append(...this.#head);
    const body = document.createElement('body');
    body.appendChild(document.createElement('div')).id = 'root';
    html.replaceChildren(head, body);

    // React's development build records every render here.
    performance.clearMeasures();
    performance.clearMarks();
  }
}
