import { Bloc, type LocalizationInput } from '@de-comp/runtime';
import { filter, switchMap } from 'rxjs';
import type { FeedLocalization, FeedRepository, FeedState, Post } from './contracts';

type LoadEvent =
  | { type: 'initialize' }
  | { type: 'refreshed' }
  | { type: 'endNeared' }
  | { type: 'moreRequested' };

export type FeedEvent = LoadEvent | { type: 'selected'; post: Post };

export type FeedAction = { type: 'postOpened'; post: Post };

const empty: FeedState = { status: 'loading', posts: [] };

export class FeedBloc extends Bloc<FeedEvent, FeedState, FeedAction, FeedLocalization> {
  constructor(
    repository: FeedRepository,
    localization: LocalizationInput<FeedLocalization>,
  ) {
    super(empty, { localization });

    // #region load
    this.on(
      ['initialize', 'refreshed', 'endNeared', 'moreRequested'],
      async ({ type }, { emit, signal }) => {
        const known =
          type === 'initialize' || type === 'refreshed' ? empty : this.state;
        emit({ ...known, status: 'loading' });
        try {
          const { posts, next } = await repository.page(known.next, signal);
          const seen = new Set(known.posts.map((post) => post.id));
          emit({
            status: next === undefined ? 'complete' : 'more',
            posts: [...known.posts, ...posts.filter((post) => !seen.has(post.id))],
            next,
          });
        } catch {
          emit({ ...known, status: 'failed' });
        }
      },
      {
        transformer: (events, run) =>
          events.pipe(
            filter((event) => this.shouldLoad(event)),
            switchMap(run),
          ),
      },
    );
    // #endregion

    this.on('selected', ({ post }, { emitAction }) =>
      emitAction({ type: 'postOpened', post }),
    );
  }

  // #region should-load
  private shouldLoad({ type }: LoadEvent): boolean {
    const { status } = this.state;
    if (type === 'endNeared') return status === 'more';
    if (type === 'moreRequested') return status === 'more' || status === 'failed';
    return true;
  }
  // #endregion
}
