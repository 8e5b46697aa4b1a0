import { Bloc, restartable } from '@de-comp/runtime';
import type { Observable } from 'rxjs';

export interface PulseRepository {
  readings(): Observable<number>;
}

type PulseEvent = { type: 'initialize' } | { type: 'leakRequested' };

export class PulseBloc extends Bloc<PulseEvent, number | undefined> {
  constructor(repository: PulseRepository) {
    super(undefined);

    // #region owned
    // Ends when the handler is restarted, or the bloc is closed.
    this.on(
      'initialize',
      (_, { forEach }) => forEach(repository.readings(), (bpm) => bpm),
      {
        transformer: restartable(),
      },
    );
    // #endregion

    // #region leak
    // Nothing owns this subscription, so nothing ends it.
    this.on('leakRequested', () => {
      repository.readings().subscribe();
    });
    // #endregion
  }
}
