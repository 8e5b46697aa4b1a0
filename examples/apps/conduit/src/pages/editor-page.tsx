import {
  EditorBloc,
  editorContract,
  EditorWidget,
  type EditorRepository,
} from '@components/conduit-editor';
import { Session, type ConduitRepository, type Drafts } from '@data/conduit-repository';
import { useActions, useBloc, useBlocState, View } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import * as v from 'valibot';
import { pathTo, useFinish } from '../links';
import { editorLocalization } from '../localization/editor';
import { pages as text } from '../localization/pages';
import { Sheet } from '../shell/sheet';

export { EditorPage as Component };

const storedDraft = v.object({
  title: v.string(),
  description: v.string(),
  body: v.string(),
  tagList: v.array(v.string()),
  newTag: v.string(),
});

// #region repository
function editorRepository(
  repository: ConduitRepository,
  drafts: Drafts,
): EditorRepository {
  const idOf = (slug = ''): string => `article/${slug}`;
  return {
    load: (slug) => repository.latestArticle(slug),
    draft: (slug) => drafts.get(idOf(slug), storedDraft),
    keepDraft: (slug, draft) => drafts.set(idOf(slug), draft),
    publish(slug, draft) {
      const { title, description, body, tagList } = draft;
      const input = { title, description, body, tagList };
      return drafts.send(idOf(slug), draft, repository.saveArticle(slug, input));
    },
    sending: (slug) => drafts.sending(idOf(slug)),
  };
}
// #endregion

function EditorPage(): ReactNode {
  const session = useBloc(Session);
  const { user } = useBlocState(Session);
  const { slug } = useParams();
  return (
    <Sheet title={slug ? text.editArticle : text.newArticle}>
      {user && (
        <View
          contract={editorContract}
          blocs={{
            editor: () =>
              new EditorBloc(
                editorRepository(session.repository, session.drafts!),
                editorLocalization,
              ),
          }}
          initialize={{ editor: { slug } }}
        >
          <EditorCoordinator />
          <EditorWidget />
        </View>
      )}
    </Sheet>
  );
}

function EditorCoordinator(): null {
  const finish = useFinish();
  useActions(EditorBloc, {
    published: ({ slug }) => finish(pathTo('article', slug)),
  });
  return null;
}
