'use client';

import { useBloc, useBlocState, useLocalization } from '@de-comp/runtime/react';
import { Button, Errors, Pending, type LinkTo } from '@shared/conduit/ui';
import type { ReactNode } from 'react';
import { CommentsBloc } from './comments-bloc';
import { CommentLayout, FormLayout } from './comments-layout';

export function CommentsWidget({ AuthorLink }: { AuthorLink: LinkTo }): ReactNode {
  const bloc = useBloc(CommentsBloc);
  const {
    slug,
    viewer,
    comments,
    draft,
    isSending = false,
    readFailure,
    writeFailure,
  } = useBlocState(CommentsBloc);
  const text = useLocalization(CommentsBloc);
  const user = viewer === 'guest' ? undefined : viewer;

  return (
    <section className="comments">
      <h2>{text.heading}</h2>
      {viewer === 'guest' && (
        <Button onClick={() => bloc.add({ type: 'signInPressed' })}>
          {text.signIn}
        </Button>
      )}
      {user && (
        <FormLayout
          user={user}
          draft={draft}
          isSending={isSending}
          text={text}
          onChange={(draft) => bloc.add({ type: 'draftChanged', draft })}
          onSubmit={() => bloc.add({ type: 'submitted' })}
        />
      )}
      <Errors failure={writeFailure} text={text} />
      {comments?.map((comment) => (
        <CommentLayout
          key={comment.id}
          comment={comment}
          isOwn={comment.author.username === user?.username}
          text={text}
          AuthorLink={AuthorLink}
          onDelete={() => bloc.add({ type: 'deletePressed', id: comment.id })}
        />
      ))}
      {!comments && (
        <Pending
          failure={readFailure}
          text={text}
          onRetry={() => bloc.add({ type: 'initialize', slug, viewer })}
        />
      )}
    </section>
  );
}
