import type { Theme } from '../protocol/messages.ts';

/** The frame's document, which each run finds as the first one did. */
export class FrameDocument {
  readonly #head = [...document.head.children];
  readonly #styles = new Map<string, HTMLStyleElement>();
  #theme = document.documentElement.dataset.theme;

  setTheme(theme: Theme): void {
    document.documentElement.dataset.theme = this.#theme = theme;
  }

  /** Adds, changes or removes a module's style sheet. A changed one keeps its place in the cascade. */
  setStyles(id: string, css: string | undefined): void {
    let style = this.#styles.get(id);
    if (css === undefined) {
      style?.remove();
      this.#styles.delete(id);
      return;
    }
    style ??= document.head.appendChild(document.createElement('style'));
    style.textContent = css;
    this.#styles.set(id, style);
  }

  reset(): void {
    this.#styles.clear();
    const html = document.documentElement;
    for (const name of html.getAttributeNames()) html.removeAttribute(name);
    html.lang = 'en';
    html.dataset.theme = this.#theme;

    const head = document.createElement('head');
    head.append(...this.#head);
    const body = document.createElement('body');
    body.appendChild(document.createElement('div')).id = 'root';
    html.replaceChildren(head, body);
  }
}
