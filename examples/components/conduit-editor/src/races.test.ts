import { failure, success } from '@de-comp/runtime';
import { exploreBloc, type Control } from '@de-comp/runtime/testing';
import { expect, test } from 'vitest';
import { EditorBloc, type EditorLocalization } from './editor-bloc';

const build = (control: Control) =>
  new EditorBloc(
    {
      ...control({
        load: async (slug: string) =>
          success({ title: slug, description: '', body: '', tagList: [] }),
        publish: async () => success({ slug: 'new' }),
      }),
      draft: () => undefined,
      keepDraft: () => true,
    },
    {} as EditorLocalization,
  );
const open = (slug?: string) => (bloc: EditorBloc) =>
  bloc.add({ type: 'initialize', slug });
const submit = (bloc: EditorBloc) => bloc.add({ type: 'submitted' });
const failWith = () => failure({ type: 'unreachable' });

test('an article is published once, with the tag that was being typed', () =>
  exploreBloc({
    build,
    steps: [
      open(),
      (bloc) => bloc.add({ type: 'changed', change: { newTag: 'tea' } }),
      submit,
      submit,
    ],
    failWith,
    verify({ state }, { actions }) {
      expect(actions).toHaveLength(state.failure ? 0 : 1);
      expect(state.draft?.tagList).toEqual(['tea']);
    },
  }));

test("one article's replies never reach the next one's form", () =>
  exploreBloc({
    build,
    steps: [open('a'), submit, open('b')],
    failWith,
    always: ({ slug, draft }) => draft && expect(draft.title).toBe(slug),
    verify: ({ state }) => expect(state.slug).toBe('b'),
  }));
