'use client';

import type { Todo } from '@data/todos-api';
import { HttpTodosApi } from '@data/todos-http';
import { TodosRepository } from '@data/todos-repository';
import { RepositoryProvider } from '@de-comp/runtime/react';
import type { PropsWithChildren, ReactNode } from 'react';

type Props = PropsWithChildren<{ initial: readonly Todo[] }>;

// #region provider
/** Builds a repository for each request and each window. It connects only in the browser. */
export function TodosProvider({ initial, children }: Props): ReactNode {
  return (
    <RepositoryProvider
      of={TodosRepository}
      create={() => new TodosRepository(new HttpTodosApi({ initial, shareStream: true }))}
    >
      {children}
    </RepositoryProvider>
  );
}
// #endregion
