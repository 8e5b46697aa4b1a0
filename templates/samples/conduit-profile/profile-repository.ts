import type { ProfileRepository } from '@components/conduit-profile';
import { setFollowing, watch } from '../sample-data/conduit';

export const profileRepository: ProfileRepository = {
  profile: (username) =>
    watch((all) => all.find(({ author }) => author.username === username)?.author),
  setFollowing: (username, on) => setFollowing(username, on),
};
