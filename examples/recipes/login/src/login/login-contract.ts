import { viewContract } from '@de-comp/runtime/react';
import { LoginBloc } from './login-bloc';

export const loginContract = viewContract({ login: LoginBloc });
