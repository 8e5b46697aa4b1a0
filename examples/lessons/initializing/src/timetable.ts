import { map, shareReplay, timer, type Observable } from 'rxjs';
import type { Board, DeparturesRepository } from './departures-bloc';

export const stations = ['Harbour', 'Market', 'Airport'];

/** A made-up timetable. Airport takes two seconds to answer. */
function load(station: string): Observable<Board> {
  const others = ['University', ...stations].filter((name) => name !== station);
  const trains = others.map((to, row) => ({ to, minutes: 2 + row * station.length }));
  return timer(station === 'Airport' ? 2000 : 300).pipe(
    map(() => ({ station, trains })),
  );
}

// #region cache
export function createTimetable(): DeparturesRepository {
  const boards = new Map<string, Observable<Board>>();
  return {
    board(station) {
      // Loads each board once. A later subscriber gets it at once.
      const board = boards.get(station) ?? load(station).pipe(shareReplay(1));
      boards.set(station, board);
      return board;
    },
  };
}
// #endregion
