import { viewContract } from '@de-comp/runtime/react';
import { EditBloc } from '../domain/edit-bloc';

export const editContract = viewContract({ edit: EditBloc });
