import { failure, success } from '@de-comp/runtime';
import { catchError, map, of } from 'rxjs';
import type { BuoyApi } from './buoy-api';
import type { ConditionsRepository } from './component/conditions-repository';

export function buoyRepository(api: BuoyApi): ConditionsRepository {
  return {
    watch: (city) =>
      api.signals(city).pipe(
        map(({ air, sky }) =>
          success({
            celsius: air.kelvin - 273.15,
            raining: sky === 'RAIN' || sky === 'STORM',
          }),
        ),
        catchError((cause) => of(failure({ type: 'offline', cause }))),
      ),
  };
}
