import { Bloc, restartable } from '@de-comp/runtime';
import type { Observable } from 'rxjs';

// #region contract
export type Progress = { done: number; total: number };

export interface ProgressRepository {
  progress(): Observable<Progress>;
}
// #endregion

export class ProgressBloc extends Bloc<{ type: 'initialize' }, Progress> {
  constructor(repository: ProgressRepository) {
    super({ done: 0, total: 0 });

    this.on(
      'initialize',
      (_, { forEach }) => forEach(repository.progress(), (now) => now),
      {
        transformer: restartable(),
      },
    );
  }
}
