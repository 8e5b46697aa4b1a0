import { viewContract } from '@de-comp/runtime/react';
import { RecoveryBloc } from '../domain/recovery-bloc';

export const recoveryContract = viewContract({ recovery: RecoveryBloc });
