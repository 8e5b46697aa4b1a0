// Joins a page's text to its playgrounds. Without a script these could do nothing, so one adds them.
import { playgroundHandle } from '../handle.ts';
import type { Lines } from './files/follow-lines.ts';

const tryItTitle = /^(Try it|Things to try)/;

/** The playgrounds that the text may link to, the one last before `place` first. */
function playgroundsNear(place: Element): HTMLElement[] {
  const roots = [...document.querySelectorAll<HTMLElement>('[data-playground][data-files]')];
  const isBefore = (root: Element): boolean =>
    Boolean(place.compareDocumentPosition(root) & Node.DOCUMENT_POSITION_PRECEDING);
  return [...roots.filter(isBefore).reverse(), ...roots.filter((root) => !isBefore(root))];
}

/** The nearest playground's file with this path, or this end of one. Nothing if several have it. */
function findFile(place: Element, name: string): { root: HTMLElement; path: string } | undefined {
  for (const root of playgroundsNear(place)) {
    const paths = root.dataset.files?.split(' ') ?? [];
    const [path, other] = paths.filter((each) => `/${each}`.endsWith(`/${name}`));
    if (path) return other ? undefined : { root, path };
  }
  return undefined;
}

function openOnClick(control: HTMLElement, root: HTMLElement, path: string, lines?: Lines): void {
  control.addEventListener('click', (event) => {
    event.preventDefault();
    const { top } = control.getBoundingClientRect();
    const goBack = (): void => {
      scrollBy(0, control.getBoundingClientRect().top - top);
      control.focus({ preventScroll: true });
    };
    // At once, because the root shows that it is loading, or that it could not.
    root.scrollIntoView();
    playgroundHandle(root)
      .then((playground) => playground.openFromText({ path, lines, goBack }))
      .catch((error) => console.warn(`${path} could not be opened.`, error));
  });
}

function addEditButton(excerpt: HTMLElement): void {
  const file = findFile(excerpt, excerpt.dataset.excerpt ?? '');
  if (!file) return;
  const button = document.createElement('button');
  button.type = 'button';
  button.className = 'pg-edit';
  button.textContent = 'Edit';
  button.title = `Open ${file.path.split('/').at(-1)} in the playground`;
  const { lines } = excerpt.dataset;
  openOnClick(button, file.root, file.path, lines ? (JSON.parse(lines) as Lines) : undefined);
  excerpt.querySelector('figcaption')?.after(button);
}

function linkFileName(code: Element): void {
  const file = findFile(code, code.textContent);
  if (!file || code.closest('a, pre, [data-playground]')) return;
  const link = document.createElement('a');
  file.root.id ||= `playground-${file.root.dataset.playground}`;
  link.href = `#${file.root.id}`;
  link.title = 'Open in the playground';
  openOnClick(link, file.root, file.path);
  code.replaceWith(link);
  link.append(code);
}

/** The blocks of the page that are a "Try it" aside, or lie under such a heading. */
function tryItBlocks(): Element[] {
  let isUnderHeading = false;
  return [...document.querySelectorAll('.sl-markdown-content > *')].filter((block) => {
    if (block.matches('.sl-heading-wrapper')) isUnderHeading = tryItTitle.test(block.textContent);
    return isUnderHeading || tryItTitle.test(block.getAttribute('aria-label') ?? '');
  });
}

/** Gives excerpts an Edit button, and makes a link of each file that a "Try it" names. */
export function linkTextToPlaygrounds(): void {
  document.querySelectorAll<HTMLElement>('[data-excerpt]').forEach(addEditButton);
  for (const block of tryItBlocks()) block.querySelectorAll('code').forEach(linkFileName);
}
