import { Bloc, restartable } from '@de-comp/runtime';
import type { Observable } from 'rxjs';

export interface PulseRepository {
  readings(): Observable<number>;
}

type PulseEvent =
  | { type: 'initialize' }
  | { type: 'measured'; bpm: number }
  | { type: 'leakRequested' };

export class PulseBloc extends Bloc<PulseEvent, number | undefined> {
  constructor(repository: PulseRepository) {
    super(undefined);

    this.on(
      'initialize',
      () => {
        repository.readings().subscribe((bpm) => this.add({ type: 'measured', bpm }));
      },
      { transformer: restartable() },
    );

    this.on('measured', ({ bpm }, { emit }) => emit(bpm));

    // Nothing owns this subscription, so nothing ends it.
    this.on('leakRequested', () => {
      repository.readings().subscribe();
    });
  }
}
