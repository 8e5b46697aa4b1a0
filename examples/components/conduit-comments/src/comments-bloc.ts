import {
  Bloc,
  restartable,
  type LocalizationInput,
  type Result,
  type StreamResult,
} from '@de-comp/runtime';
import type { Author, CommonLocalization, RequestFailure } from '@shared/conduit';
import type { Observable } from 'rxjs';

export interface Comment {
  readonly id: number;
  readonly body: string;
  readonly createdAt: string;
  readonly author: Author;
}

export interface CommentsRepository {
  comments(slug: string): Observable<StreamResult<readonly Comment[], RequestFailure>>;
  /** Also removes the draft, since the bloc may be gone by then. */
  post(slug: string, body: string): Promise<Result<unknown, RequestFailure>>;
  delete(slug: string, id: number): Promise<Result<void, RequestFailure>>;
  draft(slug: string): string;
  /** Returns whether it was stored. */
  keepDraft(slug: string, body: string): boolean;
}

export interface CommentsLocalization extends CommonLocalization {
  readonly heading: string;
  readonly label: string;
  readonly placeholder: string;
  readonly post: string;
  readonly delete: string;
  readonly signIn: string;
}

export interface CommentsState {
  readonly slug: string;
  /** Missing while it is not known who is looking. */
  readonly viewer?: Author | 'guest';
  readonly comments?: readonly Comment[];
  readonly draft: string;
  readonly isSending?: boolean;
  readonly readFailure?: RequestFailure;
  readonly writeFailure?: RequestFailure;
}

export type CommentsEvent =
  | { type: 'initialize'; slug: string; viewer?: Author | 'guest' }
  | { type: 'draftChanged'; draft: string }
  | { type: 'submitted' }
  | { type: 'deletePressed'; id: number }
  | { type: 'signInPressed' };

export type CommentsAction = { type: 'signInNeeded' };

export class CommentsBloc extends Bloc<
  CommentsEvent,
  CommentsState,
  CommentsAction,
  CommentsLocalization
> {
  readonly #deleting = new Set<number>();

  constructor(
    repository: CommentsRepository,
    localization: LocalizationInput<CommentsLocalization>,
  ) {
    super({ slug: '', draft: '' }, { localization });

    this.on(
      'initialize',
      ({ slug, viewer }, { emit, forEach }) => {
        // A retry keeps the form as it is, with any post that is under way.
        const isRetry = slug === this.state.slug && viewer === this.state.viewer;
        if (!isRetry) emit({ slug, viewer, draft: repository.draft(slug) });
        return forEach(repository.comments(slug), ({ data, failure }) => ({
          ...this.state,
          comments: data,
          readFailure: failure,
        }));
      },
      { transformer: restartable() },
    );

    this.on('draftChanged', ({ draft }, { emit }) => {
      const isKept = repository.keepDraft(this.state.slug, draft);
      emit({
        ...this.state,
        draft,
        writeFailure: isKept ? undefined : { type: 'draftNotStored' },
      });
    });

    this.on('submitted', async (_, { emit }) => {
      const { slug, draft, isSending } = this.state;
      if (isSending || !draft.trim()) return;
      emit({ ...this.state, isSending: true, writeFailure: undefined });
      const result = await repository.post(slug, draft);
      if (slug !== this.state.slug) return;
      if (!result.ok)
        return emit({ ...this.state, isSending: false, writeFailure: result.failure });
      emit({
        ...this.state,
        isSending: false,
        draft: this.state.draft === draft ? '' : this.state.draft,
      });
    });

    this.on('deletePressed', async ({ id }, { emit }) => {
      const { slug } = this.state;
      if (this.#deleting.has(id)) return;
      this.#deleting.add(id);
      const result = await repository.delete(slug, id);
      this.#deleting.delete(id);
      if (slug === this.state.slug)
        emit({ ...this.state, writeFailure: result.ok ? undefined : result.failure });
    });

    this.on('signInPressed', (_, { emitAction }) =>
      emitAction({ type: 'signInNeeded' }),
    );
  }
}
