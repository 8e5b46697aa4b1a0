import {
  Bloc,
  restartable,
  type LocalizationInput,
  type Result,
  type StreamResult,
} from '@de-comp/runtime';
import type { Author, CommonLocalization, RequestFailure } from '@shared/conduit';
import type { Observable } from 'rxjs';

export interface Profile extends Author {
  readonly bio: string | null;
  readonly following: boolean;
}

export interface ProfileRepository {
  profile(username: string): Observable<StreamResult<Profile, RequestFailure>>;
  setFollowing(username: string, on: boolean): Promise<Result<void, RequestFailure>>;
}

export interface ProfileLocalization extends CommonLocalization {
  follow(isOn: boolean, username: string): string;
}

export interface ProfileState {
  readonly username: string;
  readonly profile?: Profile;
  readonly readFailure?: RequestFailure;
  readonly writeFailure?: RequestFailure;
}

export type ProfileEvent =
  { type: 'initialize'; username: string } | { type: 'followPressed'; on: boolean };
export type ProfileAction = { type: 'signInNeeded' };

export class ProfileBloc extends Bloc<
  ProfileEvent,
  ProfileState,
  ProfileAction,
  ProfileLocalization
> {
  constructor(
    repository: ProfileRepository,
    localization: LocalizationInput<ProfileLocalization>,
  ) {
    super({ username: '' }, { localization });

    this.on(
      'initialize',
      ({ username }, { emit, forEach }) => {
        emit({ username });
        return forEach(repository.profile(username), ({ data, failure }) => ({
          ...this.state,
          profile: data,
          readFailure: failure,
        }));
      },
      { transformer: restartable() },
    );

    this.on('followPressed', async ({ on }, { emit, emitAction }) => {
      const { username } = this.state;
      emit({ ...this.state, writeFailure: undefined });
      const result = await repository.setFollowing(username, on);
      if (result.ok || username !== this.state.username) return;
      if (result.failure.type === 'signedOut') emitAction({ type: 'signInNeeded' });
      else emit({ ...this.state, writeFailure: result.failure });
    });
  }
}
