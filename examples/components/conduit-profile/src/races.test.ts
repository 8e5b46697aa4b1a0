import { failure, success } from '@de-comp/runtime';
import { exploreBloc } from '@de-comp/runtime/testing';
import { of } from 'rxjs';
import { expect, test } from 'vitest';
import {
  ProfileBloc,
  type Profile,
  type ProfileLocalization,
  type ProfileRepository,
} from './profile-bloc';

const repository: ProfileRepository = {
  profile: (username) =>
    of({ data: { username } as Profile, loading: false, failure: undefined }),
  setFollowing: async () => success(undefined),
};
const open = (username: string) => (bloc: ProfileBloc) =>
  bloc.add({ type: 'initialize', username });

test("one author's replies never show on the next one's profile", () =>
  exploreBloc({
    build: (control) => new ProfileBloc(control(repository), {} as ProfileLocalization),
    steps: [
      open('a'),
      (bloc) => bloc.add({ type: 'followPressed', on: true }),
      open('b'),
    ],
    failWith: () => failure({ type: 'unreachable' }),
    always: ({ username, profile }) =>
      profile && expect(profile.username).toBe(username),
    verify: ({ state }) =>
      expect([state.username, state.writeFailure]).toEqual(['b', undefined]),
  }));
