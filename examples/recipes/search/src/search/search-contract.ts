import { viewContract } from '@de-comp/runtime/react';
import { SearchBloc } from './search-bloc';

export const searchContract = viewContract({ search: SearchBloc });
