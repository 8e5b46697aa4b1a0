import type { Post } from '../../protocol/messages.ts';

/** Ctrl+K opens the site's search from the preview too, unless the reader's app takes that key. */
export function forwardSearchKey(post: Post): void {
  addEventListener('keydown', (event) => {
    if (!(event.ctrlKey || event.metaKey) || event.key !== 'k' || event.defaultPrevented) return;
    event.preventDefault();
    post({ type: 'search' });
  });
}
