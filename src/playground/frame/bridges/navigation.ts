import type { Post } from '../../protocol/messages.ts';
/** Stops links and forms from replacing the frame's document, which would end the preview. */
export function keepNavigationInFrame(): void {
  window.addEventListener('click', (event) => {
    const link = event.target instanceof Element && event.target.closest('a[href]');
    if (!link || event.defaultPrevented) return;
    event.preventDefault();
    const href = link.getAttribute('href') ?? '';
    // Replaced, so that the page's Back button has nothing extra to step through.
    if (href.startsWith('#')) location.replace(`about:srcdoc${href}`);
    else console.warn(`The preview does not follow links. This one leads to ${href}`);
  });

  window.addEventListener('submit', (event) => {
    if (event.defaultPrevented || (event.target as HTMLFormElement).method === 'dialog') return;
    event.preventDefault();
    console.warn('This form would load a new page. Call event.preventDefault() in its onSubmit.');
  });
}

/** Ctrl+K opens the site's search from the preview too, unless the reader's app takes that key. */
export function forwardSearchKey(post: Post): void {
  addEventListener('keydown', (event) => {
    if (!(event.ctrlKey || event.metaKey) || event.key !== 'k' || event.defaultPrevented) return;
    event.preventDefault();
    post({ type: 'search' });
  });
}
