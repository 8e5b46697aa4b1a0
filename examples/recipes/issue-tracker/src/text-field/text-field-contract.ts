import { viewContract } from '@de-comp/runtime/react';
import { TextFieldBloc } from './text-field-bloc';

export const textFieldContract = viewContract({ field: TextFieldBloc });
