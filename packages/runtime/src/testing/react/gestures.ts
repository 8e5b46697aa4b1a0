const eventTypes = ['click', 'input', 'change', 'keydown', 'submit'];
const modifierKey = /^(Shift|Control|Alt|Meta)$/;
const maxNameLength = 40;

function quote(text: string): string {
  const line = text.replace(/\s+/g, ' ').trim();
  return `"${line.length > maxNameLength ? `${line.slice(0, maxNameLength)}…` : line}"`;
}

function nameOf(element: Element): string {
  const name =
    element.getAttribute('aria-label') ||
    (element as HTMLInputElement).labels?.[0]?.textContent ||
    element.getAttribute('placeholder') ||
    element.textContent ||
    element.getAttribute('title') ||
    element.getAttribute('name');
  return name ? quote(name) : `the <${element.localName}>`;
}

/** Puts into words what a step does, from the events that it fires. */
export class Gestures {
  #sentences: string[] = [];
  /** The last element that was clicked or typed into. */
  #target: Element | undefined;
  #targetName = '';

  constructor() {
    for (const type of eventTypes) window.addEventListener(type, this.#onEvent, true);
  }

  /** Returns the list that the next events are written to. */
  start(): readonly string[] {
    this.#target = undefined;
    return (this.#sentences = []);
  }

  stop(): void {
    for (const type of eventTypes) window.removeEventListener(type, this.#onEvent, true);
  }

  readonly #onEvent = (event: Event): void => {
    const sentences = this.#sentences;
    const target = event.target as HTMLInputElement;
    if (event.type === 'keydown') {
      const { key } = event as KeyboardEvent;
      // A character shows as the field's new value.
      const isTyped = key?.length === 1 && target.value !== undefined;
      if (key && !isTyped && !modifierKey.test(key)) sentences.push(`presses ${key}`);
      this.#target = isTyped ? this.#target : undefined;
    } else if (event.type === 'submit') {
      if (sentences.length === 0) sentences.push('submits the form');
    } else if (target.nodeType === 1) {
      this.#onUse(target, event.type === 'click');
    }
  };

  #onUse(target: HTMLInputElement, isClick: boolean): void {
    const sentences = this.#sentences;
    const isSame = target === this.#target;
    if (!isClick && /^(checkbox|radio)$/.test(target.type)) return;
    const name = isSame ? this.#targetName : nameOf(target);
    const value = target.type === 'password' ? 'a password' : quote(String(target.value ?? ''));
    const sentence = isClick ? `clicks ${name}` : `sets ${name} to ${value}`;
    // A `change` comes when a field loses the focus, and repeats its last `input`.
    if (!isClick && sentences.includes(sentence)) return;
    if (!isClick && isSame) sentences.pop();
    sentences.push(sentence);
    this.#target = target;
    this.#targetName = name;
  }
}
