import { Bloc, restartable } from '@de-comp/runtime';
import type { Observable } from 'rxjs';

export interface DownloadRepository {
  /** Emits the percentage done, and stops when nothing is subscribed. */
  download(name: string, from: number): Observable<number>;
}

export interface DownloadState {
  name: string;
  percent: number;
  isRunning: boolean;
}

export type DownloadEvent =
  | { type: 'initialize'; name: string }
  | { type: 'started' }
  | { type: 'paused' }
  | { type: 'removePressed' };

export type DownloadAction = { type: 'removalRequested' };

export class DownloadBloc extends Bloc<DownloadEvent, DownloadState, DownloadAction> {
  constructor(repository: DownloadRepository) {
    super({ name: '', percent: 0, isRunning: false });

    this.on('initialize', ({ name }, { emit }) => emit({ ...this.state, name }));

    // #region download
    this.on(
      ['started', 'paused'],
      async ({ type }, { emit, forEach }) => {
        if (type === 'started') {
          emit({ ...this.state, isRunning: true });
          const progress = repository.download(this.state.name, this.state.percent);
          await forEach(progress, (percent) => ({ ...this.state, percent }));
        }
        emit({ ...this.state, isRunning: false });
      },
      { transformer: restartable() },
    );
    // #endregion

    this.on('removePressed', (_, { emitAction }) =>
      emitAction({ type: 'removalRequested' }),
    );
  }
}
