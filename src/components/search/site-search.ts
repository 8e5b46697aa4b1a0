import type { Hit } from './find-pages.ts';

const dialog = document.querySelector<HTMLDialogElement>('site-search dialog')!;
const input = dialog.querySelector('input')!;
const status = dialog.querySelector('[role=status]')!;
const list = dialog.querySelector('ul')!;
const invitation = status.textContent;
const typingPauseMs = 120;
let pause: ReturnType<typeof setTimeout> | undefined;

function open(query = input.value): void {
  dialog.showModal();
  input.value = query;
  input.select();
  void search();
}

function element(tag: string, ...children: (Node | string)[]): HTMLElement {
  const created = document.createElement(tag);
  created.append(...children);
  return created;
}

function row({ title, kind, url, excerpt }: Hit): HTMLElement {
  const words = excerpt.map(({ text, isMatch }) => (isMatch ? element('mark', text) : text));
  const link = element(
    'a',
    element('strong', title),
    element('small', kind),
    element('span', ...words),
  );
  link.setAttribute('href', url);
  return element('li', link);
}

async function answer(query: string): Promise<{ message: string | null; hits: Hit[] }> {
  try {
    const { findPages, loadIndex } = await import('./find-pages.ts');
    if (!query) {
      // Download while the reader types. If that fails, their search tries again and reports it.
      loadIndex().catch(() => {});
      return { message: invitation, hits: [] };
    }
    const { searched, hits } = await findPages(query);
    return { message: `${hits.length ? 'Best matches' : 'Nothing found'} for “${searched}”`, hits };
  } catch {
    const message = import.meta.env.DEV
      ? 'Search needs the built site. Run npm start.'
      : 'The search index could not be loaded. Reload the page to try again.';
    return { message, hits: [] };
  }
}

async function search(): Promise<void> {
  const typed = input.value;
  if (typed && !list.hasChildNodes()) status.textContent = 'Searching…';
  const { message, hits } = await answer(typed.trim());
  if (typed !== input.value) return;
  status.textContent = message;
  const hadFocus = list.contains(document.activeElement);
  list.replaceChildren(...hits.map(row));
  // Otherwise the focus would go with the old links, and the dialog would get no more keys.
  if (hadFocus) (list.querySelector('a') ?? input).focus();
}

function isTyping({ key, ctrlKey, metaKey }: KeyboardEvent): boolean {
  return /^(.|Backspace)$/u.test(key) && !ctrlKey && !metaKey;
}

function onDialogKey(event: KeyboardEvent): void {
  if (event.isComposing) return;
  const stops = [input, ...list.querySelectorAll('a')];
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (step) {
    event.preventDefault();
    stops[stops.findIndex((stop) => stop === event.target) + step]?.focus();
  } else if (event.key === 'Enter' && event.target === input) {
    // The list may still be that of an earlier query.
    clearTimeout(pause);
    void search().then(() => list.querySelector('a')?.click());
  } else if (event.key === 'Escape') {
    // A search field would otherwise spend the first Escape on clearing itself.
    dialog.close();
  } else if (isTyping(event) && event.target instanceof HTMLAnchorElement) {
    // Typing goes on in the query, wherever the arrow keys have taken the focus.
    input.focus();
    input.setSelectionRange(input.value.length, input.value.length);
  }
}

input.addEventListener('input', () => {
  clearTimeout(pause);
  pause = setTimeout(search, typingPauseMs);
});
dialog.addEventListener('keydown', onDialogKey);
dialog.addEventListener('click', ({ target }) => {
  if (target === dialog || (target as Element).closest('a')) dialog.close();
});

for (const button of document.querySelectorAll<HTMLElement>('[data-open-search]')) {
  button.addEventListener('click', () => open(button.dataset.openSearch || undefined));
}

addEventListener('keydown', (event) => {
  if ((event.ctrlKey || event.metaKey) && event.key === 'k' && !event.defaultPrevented) {
    event.preventDefault();
    open();
  }
});

if (/Mac|iP/.test(navigator.platform))
  document.querySelector('site-search kbd')!.textContent = '⌘ K';
