import { failure, success } from '@de-comp/runtime';
import { catchError, map, of, throwError } from 'rxjs';
import type { ConditionsRepository } from './component/conditions-repository';
import { stationReadings } from './station-api';

// #region fixed
export const fixed: ConditionsRepository = {
  watch: () => of(success({ celsius: 21, raining: false })),
};
// #endregion

// #region station
function fromStation(readings: typeof stationReadings): ConditionsRepository {
  return {
    watch: (city) =>
      readings(city.toUpperCase()).pipe(
        map(({ temp_f, precip_in }) =>
          success({ celsius: (temp_f - 32) / 1.8, raining: precip_in > 0 }),
        ),
        catchError((cause) => of(failure({ type: 'offline', cause }))),
      ),
  };
}
// #endregion

export const station = fromStation(stationReadings);
export const unplugged = fromStation(() => throwError(() => new Error('ECONNRESET')));
