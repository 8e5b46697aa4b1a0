import {
  Bloc,
  restartable,
  success,
  type HandlerContext,
  type LocalizationInput,
  type Result,
} from '@de-comp/runtime';
import type { CommonLocalization, RequestFailure, Sending } from '@shared/conduit';

export interface Draft {
  readonly title: string;
  readonly description: string;
  readonly body: string;
  readonly tagList: readonly string[];
  /** The tag that is being typed. */
  readonly newTag: string;
}

type Published = Result<{ slug: string }, RequestFailure>;

/** In each method, no slug means a new article. */
export interface EditorRepository {
  load(slug: string): Promise<Result<Omit<Draft, 'newTag'>, RequestFailure>>;
  /** Also removes the draft, since the bloc may be gone by then. */
  publish(slug: string | undefined, draft: Draft): Promise<Published>;
  /** The publishing that is under way, which another bloc may have begun. */
  sending?(slug: string | undefined): Sending<Draft, Published> | undefined;
  draft(slug: string | undefined): Draft | undefined;
  /** No draft removes the stored one. Returns whether it was stored. */
  keepDraft(slug: string | undefined, draft: Draft | undefined): boolean;
}

export interface EditorLocalization extends CommonLocalization {
  readonly labels: Readonly<
    Record<'title' | 'description' | 'body' | 'newTag', string>
  >;
  readonly tagPlaceholder: string;
  readonly publish: string;
  readonly restored: string;
  readonly discard: string;
  removeTag(tag: string): string;
}

export interface EditorState {
  readonly slug?: string;
  /** Missing until the article has loaded. */
  readonly draft?: Draft;
  readonly isRestored?: boolean;
  readonly isSending?: boolean;
  readonly failure?: RequestFailure;
}

export type EditorEvent =
  | { type: 'initialize'; slug?: string }
  | { type: 'changed'; change: Partial<Draft> }
  | { type: 'tagEntered' }
  | { type: 'discardPressed' }
  | { type: 'submitted' };

export type EditorAction = { type: 'published'; slug: string };

const blank: Draft = { title: '', description: '', body: '', tagList: [], newTag: '' };

function withNewTag(draft: Draft): Draft {
  const tagList = [...new Set([...draft.tagList, draft.newTag.trim()])].filter(Boolean);
  return { ...draft, tagList, newTag: '' };
}

export class EditorBloc extends Bloc<
  EditorEvent,
  EditorState,
  EditorAction,
  EditorLocalization
> {
  constructor(
    repository: EditorRepository,
    localization: LocalizationInput<EditorLocalization>,
  ) {
    super({}, { localization });

    this.on(
      ['initialize', 'discardPressed'],
      async (event, context) => {
        const { emit } = context;
        const { slug } = event.type === 'initialize' ? event : this.state;
        const sending = repository.sending?.(slug);
        if (sending) return this.#awaitReply(slug, sending, context);
        if (event.type === 'discardPressed') repository.keepDraft(slug, undefined);
        const draft = repository.draft(slug);
        emit({ slug, draft, isRestored: Boolean(draft) });
        if (draft) return;
        const result = slug ? await repository.load(slug) : success(blank);
        if (!result.ok) return emit({ slug, failure: result.failure });
        const { title, description, body, tagList } = result.value;
        emit({ slug, draft: { title, description, body, tagList, newTag: '' } });
      },
      { transformer: restartable() },
    );

    this.on(['changed', 'tagEntered'], (event, { emit }) => {
      const { slug, draft: old, isSending, failure } = this.state;
      if (!old || isSending) return;
      const draft =
        event.type === 'changed' ? { ...old, ...event.change } : withNewTag(old);
      const isKept = repository.keepDraft(slug, draft);
      const refusal = failure?.type === 'refused' ? failure : undefined;
      emit({
        ...this.state,
        draft,
        failure: isKept ? refusal : { type: 'draftNotStored' },
      });
    });

    // #region submit
    this.on('submitted', async (_, context) => {
      const { slug, draft: typed, isSending } = this.state;
      if (!typed || isSending) return;
      const draft = withNewTag(typed);
      repository.keepDraft(slug, draft);
      const reply = repository.publish(slug, draft);
      await this.#awaitReply(slug, { draft, reply }, context);
    });
    // #endregion
  }

  async #awaitReply(
    slug: string | undefined,
    { draft, reply }: Sending<Draft, Published>,
    { emit, emitAction }: HandlerContext<EditorState, EditorAction>,
  ): Promise<void> {
    const waiting = { slug, draft, isSending: true };
    emit(waiting);
    const result = await reply;
    // The user has opened another article since, or this one again, which waits by itself.
    if (this.state !== waiting) return;
    // After a success it stays "sending", so a press before the next page shows does nothing.
    if (result.ok) emitAction({ type: 'published', slug: result.value.slug });
    else emit({ slug, draft, failure: result.failure });
  }
}
