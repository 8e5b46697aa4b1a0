import type {
  Coordinates,
  Place,
  Report,
  WeatherApi,
  WeatherResult,
} from '@data/weather-api';
import { failure, success } from '@de-comp/runtime';
import { defer, delay, identity, of, type Observable } from 'rxjs';
import { madeUpReport } from './made-up-report';
import { findSamplePlaces } from './sample-cities';

/** Simulated faults, so that loading and failure can be seen without a network. */
export interface Simulation {
  slow: boolean;
  failing: boolean;
}

const slowReplyMs = 2000;

/** Made-up weather for real cities. It works offline and answers at once. */
export class SampleWeatherApi implements WeatherApi {
  readonly id = 'sample';
  readonly #simulation: () => Simulation;

  constructor(simulation = (): Simulation => ({ slow: false, failing: false })) {
    this.#simulation = simulation;
  }

  searchPlaces(query: string, language: string): Observable<WeatherResult<Place[]>> {
    return this.#reply(() => findSamplePlaces(query, language));
  }

  report(at: Coordinates): Observable<WeatherResult<Report>> {
    return this.#reply(() => madeUpReport(at, Date.now()));
  }

  #reply<T>(make: () => T): Observable<WeatherResult<T>> {
    return defer(() => {
      const { slow, failing } = this.#simulation();
      const result = failing ? failure({ type: 'unavailable' }) : success(make());
      return of(result).pipe(slow ? delay(slowReplyMs) : identity);
    });
  }
}
