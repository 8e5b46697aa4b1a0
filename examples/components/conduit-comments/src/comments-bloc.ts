import {
  Bloc,
  restartable,
  type HandlerContext,
  type LocalizationInput,
  type Result,
  type StreamResult,
} from '@de-comp/runtime';
import type {
  Author,
  CommonLocalization,
  RequestFailure,
  Sending,
} from '@shared/conduit';
import type { Observable } from 'rxjs';

export interface Comment {
  readonly id: number;
  readonly body: string;
  readonly createdAt: string;
  readonly author: Author;
}

type Posted = Result<unknown, RequestFailure>;

export interface CommentsRepository {
  comments(slug: string): Observable<StreamResult<readonly Comment[], RequestFailure>>;
  /** Also removes the draft, since the bloc may be gone by then. */
  post(slug: string, body: string): Promise<Posted>;
  /** The post that is under way, which another bloc may have begun. */
  sending?(slug: string): Sending<string, Posted> | undefined;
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
      async ({ slug, viewer }, context) => {
        // A retry keeps the form as it is.
        const isRetry = slug === this.state.slug && viewer === this.state.viewer;
        const sending = repository.sending?.(slug);
        if (!isRetry) context.emit({ slug, viewer, draft: repository.draft(slug) });
        await Promise.all([
          sending && this.#awaitReply(sending, context),
          context.forEach(repository.comments(slug), ({ data, failure }) => ({
            ...this.state,
            comments: data,
            readFailure: failure,
          })),
        ]);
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

    this.on('submitted', async (_, context) => {
      const { slug, draft, isSending } = this.state;
      if (isSending || !draft.trim()) return;
      await this.#awaitReply({ draft, reply: repository.post(slug, draft) }, context);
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

  async #awaitReply(
    sent: Sending<string, Posted>,
    { emit }: HandlerContext<CommentsState, CommentsAction>,
  ): Promise<void> {
    const { slug } = this.state;
    emit({ ...this.state, isSending: true, writeFailure: undefined });
    const result = await sent.reply;
    if (slug !== this.state.slug) return;
    const state = { ...this.state, isSending: false };
    if (!result.ok) emit({ ...state, writeFailure: result.failure });
    else emit({ ...state, draft: state.draft === sent.draft ? '' : state.draft });
  }
}
