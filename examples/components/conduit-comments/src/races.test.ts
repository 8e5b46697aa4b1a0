import { failure, success } from '@de-comp/runtime';
import { exploreBloc, type Control } from '@de-comp/runtime/testing';
import { of } from 'rxjs';
import { expect, test } from 'vitest';
import { CommentsBloc, type CommentsLocalization } from './comments-bloc';

const done = async () => success(undefined);

function build(control: Control) {
  const bloc = new CommentsBloc(
    {
      ...control({ post: done, delete: done }),
      comments: () => of({ data: [], loading: false, failure: undefined }),
      draft: () => 'Hello',
      keepDraft: () => true,
    },
    {} as CommentsLocalization,
  );
  bloc.add({ type: 'initialize', slug: 'a' });
  return bloc;
}
const submit = (bloc: CommentsBloc) => bloc.add({ type: 'submitted' });
const failWith = () => failure({ type: 'unreachable' });

test('a comment is posted once, or its text is kept', () =>
  exploreBloc({
    build,
    steps: [submit, submit],
    failWith,
    verify({ state }, { calls, failedCalls }) {
      expect(calls.length - failedCalls.length).toBe(state.draft === 'Hello' ? 0 : 1);
      expect(state.isSending).toBe(false);
    },
  }));

test("replies leave the next article's draft alone", () =>
  exploreBloc({
    build,
    steps: [
      submit,
      (bloc) => bloc.add({ type: 'deletePressed', id: 1 }),
      (bloc) => bloc.add({ type: 'initialize', slug: 'b' }),
    ],
    failWith,
    verify: ({ state }) =>
      expect(state).toEqual({ slug: 'b', draft: 'Hello', comments: [] }),
  }));
