import { viewContract } from '@de-comp/runtime/react';
import { FormBloc } from './form-bloc';

export const formContract = viewContract({ form: FormBloc });
