import { overviewContract } from '@components/todos-overview';
import { statsContract } from '@components/todos-stats';
import { viewContract } from '@de-comp/runtime/react';
import { HomeCubit } from '../domain/home-cubit';

export const homeContract = viewContract(
  { home: HomeCubit },
  overviewContract,
  statsContract,
);
