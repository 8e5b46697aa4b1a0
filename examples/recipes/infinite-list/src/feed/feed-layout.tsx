import { useEffect, useRef, type ReactNode } from 'react';
import type { FeedLocalization, FeedState, Post } from './contracts';
import './feed.css';

interface Props extends FeedState {
  text: FeedLocalization;
  onRefresh: () => void;
  onNearEnd: () => void;
  onMore: () => void;
  onSelect: (post: Post) => void;
}

export function FeedLayout({
  status,
  posts,
  text,
  onRefresh,
  onNearEnd,
  onMore,
  onSelect,
}: Props): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const end = useRef<HTMLDivElement>(null);

  // #region observer
  // A new observer fires at once, so a list too short to scroll still loads more.
  useEffect(() => {
    if (status !== 'more' || !end.current) return;
    const observer = new IntersectionObserver(
      (entries) => {
        if (entries.some((entry) => entry.isIntersecting)) onNearEnd();
      },
      { root: scroller.current, rootMargin: '120px' },
    );
    observer.observe(end.current);
    return () => observer.disconnect();
  }, [status, posts, onNearEnd]);
  // #endregion

  function loadMore(): void {
    // The button may disappear. Focus the last post, so Tab reaches the new ones.
    const last = scroller.current?.querySelector<HTMLElement>('li:last-child button');
    (last ?? scroller.current)?.focus({ preventScroll: true });
    onMore();
  }

  return (
    <section className="card">
      <div className="row spread">
        <h2>{text.title}</h2>
        <button onClick={onRefresh}>{text.refresh}</button>
      </div>
      <div className="feed" ref={scroller} tabIndex={-1}>
        <ul className="list">
          {posts.map((post) => (
            <li key={post.id}>
              <button onClick={() => onSelect(post)}>
                <span>{post.title}</span> <span className="muted">{post.summary}</span>
              </button>
            </li>
          ))}
        </ul>
        <div
          ref={end}
          className={status === 'failed' ? 'feed-end error' : 'feed-end muted'}
        >
          <p role="status">{text.status(status, posts.length)}</p>
          {status !== 'complete' && (
            <button aria-disabled={status === 'loading'} onClick={loadMore}>
              {status === 'failed' ? text.retry : text.loadMore}
            </button>
          )}
        </div>
      </div>
    </section>
  );
}
