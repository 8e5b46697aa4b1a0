import { viewContract } from '@de-comp/runtime/react';
import { ProfileBloc } from './profile-bloc';

export * from './profile-bloc';
export { ProfileWidget } from './profile-widget';
export const profileContract = viewContract({ profile: ProfileBloc });
