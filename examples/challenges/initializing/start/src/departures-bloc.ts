import { Bloc, restartable } from '@de-comp/runtime';
import type { Observable } from 'rxjs';

export type Board = { station: string; trains: { to: string; minutes: number }[] };

export interface DeparturesRepository {
  board(stationId: string): Observable<Board>;
}

type DeparturesEvent =
  | { type: 'initialize'; stationId: string; compact: boolean }
  | { type: 'orderToggled' };

type DeparturesState = { board?: Board; compact: boolean; byName: boolean };

export class DeparturesBloc extends Bloc<DeparturesEvent, DeparturesState> {
  constructor(repository: DeparturesRepository) {
    super({ compact: false, byName: false });

    this.on(
      'initialize',
      async ({ stationId, compact }, { emit, forEach }) => {
        emit({ ...this.state, compact });
        await forEach(repository.board(stationId), (board) => ({
          ...this.state,
          board,
        }));
      },
      { transformer: restartable() },
    );

    this.on('orderToggled', (_, { emit }) => {
      emit({ ...this.state, byName: !this.state.byName });
    });
  }
}
