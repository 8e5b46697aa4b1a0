import { viewContract } from '@de-comp/runtime/react';
import { AccountBloc } from './account-bloc';

export * from './account-bloc';
export { AccountWidget } from './account-widget';
export const accountContract = viewContract({ account: AccountBloc });
