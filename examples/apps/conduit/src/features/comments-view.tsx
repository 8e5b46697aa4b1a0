import {
  CommentsBloc,
  commentsContract,
  CommentsWidget,
  type CommentsRepository,
} from '@components/conduit-comments';
import { Session } from '@data/conduit-repository';
import { useActions, useBloc, useBlocState, View } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import * as v from 'valibot';
import { AuthorLink, useSignIn } from '../links';
import { commentsLocalization } from '../localization/comments';

function commentsRepository(session: Session): CommentsRepository {
  const { repository } = session;
  return {
    comments: (slug) => repository.comments(slug),
    delete: (slug, id) => repository.deleteComment(slug, id),
    draft: (slug) => session.drafts?.get(`comment/${slug}`, v.string()) ?? '',
    keepDraft: (slug, body) =>
      session.drafts?.set(`comment/${slug}`, body || undefined) ?? false,
    post: (slug, body) =>
      session.drafts!.send(`comment/${slug}`, body, repository.addComment(slug, body)),
    sending: (slug) => session.drafts?.sending(`comment/${slug}`),
  };
}

export function CommentsView({ slug }: { slug: string }): ReactNode {
  const session = useBloc(Session);
  const { status, user } = useBlocState(Session);
  const guest = status === 'unauthenticated' ? 'guest' : undefined;
  return (
    <View
      contract={commentsContract}
      blocs={{
        comments: () =>
          new CommentsBloc(commentsRepository(session), commentsLocalization),
      }}
      initialize={{
        comments: {
          slug,
          viewer: user ? { username: user.username, image: user.image } : guest,
        },
      }}
    >
      <CommentsCoordinator />
      <CommentsWidget AuthorLink={AuthorLink} />
    </View>
  );
}

function CommentsCoordinator(): null {
  useActions(CommentsBloc, { signInNeeded: useSignIn() });
  return null;
}
