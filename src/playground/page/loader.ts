import { readConfig } from './config.ts';
import { forwardStrayLink, linkFor } from './files/link-address.ts';
import { PageStorage } from './files/page-storage.ts';
import { playgroundHandle } from '../handle.ts';

/** The root shows a failure through its `data-status`. */
function load(root: HTMLElement): void {
  playgroundHandle(root).catch((error) => console.warn('The playground did not load.', error));
}

async function retry(root: HTMLElement): Promise<void> {
  try {
    await playgroundHandle(root);
  } catch {
    // Some browsers remember a failed import until the page is loaded again.
    const online = await fetch(readConfig(root).src, { cache: 'no-store' }).catch(() => undefined);
    const othersAreLive = document.querySelector('[data-playground] .cm-editor');
    if (online?.ok && !othersAreLive) location.reload();
  }
}

/** On the full-window page, `?example=` picks another example than the one in the HTML. */
function pickFromAddress(root: HTMLElement): void {
  const id = new URLSearchParams(location.search).get('example');
  const choices = [...root.querySelectorAll<HTMLElement>('[data-choice]')];
  const choice = choices.find(({ dataset }) => dataset.choice === id);
  if (!id || !choice || id === root.dataset.playground) return;
  root.dataset.playground = id;
  const { src, preload } = choice.dataset;
  root.dataset.config = JSON.stringify({
    ...readConfig(root),
    id,
    src,
    preload: preload?.split(' '),
  });
  root.querySelector('.pg-static-files')?.replaceChildren();
}

/** The picker lists a removed example only for a reader who has a draft of it. */
function listRemovedWithDrafts(root: HTMLElement): void {
  for (const item of root.querySelectorAll<HTMLElement>('[data-removed]')) {
    item.hidden = new PageStorage(`draft:${item.dataset.removed}`).keys().length === 0;
  }
}

/** Loads each playground when it nears the screen, or at once if the address holds code for it. */
export function watchPlaygrounds(): void {
  const observer = new IntersectionObserver(
    (entries) => {
      for (const { target, isIntersecting } of entries) {
        if (!isIntersecting) continue;
        observer.unobserve(target);
        load(target as HTMLElement);
      }
    },
    { rootMargin: '300px' },
  );

  for (const root of document.querySelectorAll<HTMLElement>('[data-playground]')) {
    pickFromAddress(root);
    listRemovedWithDrafts(root);
    root.querySelector('[data-retry]')?.addEventListener('click', () => void retry(root));
    const { id, fill } = readConfig(root);
    if (!fill && linkFor(id) !== undefined) root.scrollIntoView({ block: 'center' });
    // A page that opens with its playground does not wait for the first layout to say so.
    if (root.querySelector('link[rel=preload]')) load(root);
    else observer.observe(root);
  }
  forwardStrayLink();
}
