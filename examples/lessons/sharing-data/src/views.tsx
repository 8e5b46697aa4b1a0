import { BlocProvider } from '@de-comp/runtime/react';
import type { ReactNode } from 'react';
import { map } from 'rxjs';
import type { Library } from './library';
import { ProgressBloc, type ProgressRepository } from './progress-bloc';
import { ShelfBloc } from './shelf-bloc';
import { ProgressWidget, ShelfWidget } from './widgets';

// #region mapping
function progressRepository(library: Library): ProgressRepository {
  return {
    progress: () =>
      library.books().pipe(
        map((books) => ({
          done: books.filter((book) => book.read).length,
          total: books.length,
        })),
      ),
  };
}
// #endregion

export function ShelfView({ library }: { library: Library }): ReactNode {
  return (
    <BlocProvider of={ShelfBloc} create={() => new ShelfBloc(library)} initialize={{}}>
      <ShelfWidget />
    </BlocProvider>
  );
}

export function ProgressView({ library }: { library: Library }): ReactNode {
  return (
    <BlocProvider
      of={ProgressBloc}
      create={() => new ProgressBloc(progressRepository(library))}
      initialize={{}}
    >
      <ProgressWidget />
    </BlocProvider>
  );
}
