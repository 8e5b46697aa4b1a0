import { fireEvent, queryAllByRole } from '@testing-library/dom';
import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { eventually, settle } from './expect';

function shownText(node: Node): string {
  if (node instanceof Text) return node.data;
  if (!(node instanceof Element) || getComputedStyle(node).display === 'none')
    return '';
  return Array.from(node.childNodes, shownText).join('');
}

/** The preview, or a part of it, used as a person would use it. */
export class Page {
  readonly #part: HTMLElement | undefined;

  constructor(part?: HTMLElement) {
    this.#part = part;
  }

  get text(): string {
    return shownText(this.#element).replace(/\s+/g, ' ').trim();
  }

  all(role: string, name?: string | RegExp): HTMLInputElement[] {
    return queryAllByRole(this.#element, role, { name });
  }

  has(role: string, name?: string | RegExp): boolean {
    return this.all(role, name).length > 0;
  }

  find(role: string, name: string, complaint?: string): Promise<HTMLInputElement> {
    const missing = `There is no “${name}” on the screen.`;
    return eventually(() => this.all(role, name)[0], complaint ?? missing);
  }

  async region(name: string): Promise<Page> {
    return new Page(await this.find('region', name));
  }

  async shows(text: string, complaint: string): Promise<void> {
    await eventually(() => this.text.includes(text), complaint);
  }

  async ticked(role: string, name: string, complaint: string): Promise<void> {
    await eventually(() => this.all(role, name)[0]?.checked, complaint);
  }

  async press(name: string, role = 'button'): Promise<void> {
    (await this.find(role, name)).click();
    await settle();
  }

  /** Types into a field, or picks an option of a `<select>` by its value. */
  async fill(name: string, value: string, role = 'textbox'): Promise<void> {
    fireEvent.change(await this.find(role, name), { target: { value } });
    await settle();
  }

  get #element(): HTMLElement {
    return this.#part ?? document.body;
  }
}

export const page = new Page();

/** Draws a part of the reader's code without the rest of the app. */
export async function draw(part: ReactNode): Promise<void> {
  flushSync(() => createRoot(document.getElementById('root')!).render(part));
  await settle();
}
