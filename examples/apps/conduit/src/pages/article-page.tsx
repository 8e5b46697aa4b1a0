import {
  ArticleBloc,
  articleContract,
  ArticleWidget,
} from '@components/conduit-article';
import { ConduitRepository, Session } from '@data/conduit-repository';
import { useActions, useBlocState, useRepository, View } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { CommentsView } from '../features/comments-view';
import { AuthorLink, EditorLink, useFinish, useSignIn } from '../links';
import { articleLocalization } from '../localization/article';
import { pages as text } from '../localization/pages';

export { ArticlePage as Component };

function ArticlePage(): ReactNode {
  const repository = useRepository(ConduitRepository);
  const { slug = '' } = useParams();
  const viewer = useBlocState(Session, ({ user }) => user?.username);
  return (
    <div className="article-page">
      <View
        contract={articleContract}
        blocs={{ article: () => new ArticleBloc(repository, articleLocalization) }}
        initialize={{ article: { slug, viewer } }}
      >
        <ArticleCoordinator />
        <ArticleWidget AuthorLink={AuthorLink} EditorLink={EditorLink} />
        <WithArticle>
          <CommentsView slug={slug} />
        </WithArticle>
      </View>
    </div>
  );
}

function ArticleCoordinator(): null {
  const finish = useFinish();
  useActions(ArticleBloc, {
    deleted: () => finish('/'),
    signInNeeded: useSignIn(),
  });
  return null;
}

/** The children are mounted from the start, so that they load alongside the article. */
function WithArticle({ children }: { children: ReactNode }): ReactNode {
  const title = useBlocState(ArticleBloc, ({ article }) => article?.title);
  return (
    <div hidden={title === undefined}>
      {title !== undefined && <title>{text.title(title)}</title>}
      {children}
    </div>
  );
}
