import { failure, success } from '@de-comp/runtime';
import { catchError, map, NEVER, of } from 'rxjs';
import type { BuoyApi } from './buoy-api';
import type { ConditionsRepository } from './component/conditions-repository';

export function buoyRepository(api: BuoyApi): ConditionsRepository {
  return {
    // TODO: NEVER is a stream that says nothing, so the card loads for ever.
    watch: (city) => NEVER,
  };
}
