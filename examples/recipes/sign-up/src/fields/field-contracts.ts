import { viewContract } from '@de-comp/runtime/react';
import { EmailFieldBloc, PhoneFieldBloc } from './field-bloc';

export const emailFieldContract = viewContract({ email: EmailFieldBloc });
export const phoneFieldContract = viewContract({ phone: PhoneFieldBloc });
