import type { ProfileLocalization } from '@components/conduit-profile';
import { common, follow } from './common';

export const profileLocalization: ProfileLocalization = {
  ...common,
  follow,
};
