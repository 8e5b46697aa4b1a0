import {
  foldName,
  type Coordinates,
  type Place,
  type Report,
  type WeatherApi,
  type WeatherFailure,
  type WeatherResult,
} from '@data/weather-api';
import type { StreamResult } from '@de-comp/runtime';
import { defer, map, startWith, type Observable } from 'rxjs';
import { ReplyCache } from './reply-cache';

/** All of the app's weather data comes through this cache over the current source. */
export class WeatherRepository {
  readonly #currentApi: () => WeatherApi;
  readonly #places = new ReplyCache<Place[]>();
  readonly #reports = new ReplyCache<Report>();

  constructor(currentApi: () => WeatherApi) {
    this.#currentApi = currentApi;
  }

  searchPlaces(query: string, language: string): Observable<WeatherResult<Place[]>> {
    return defer(() => {
      const api = this.#currentApi();
      const key = `${api.id} ${language} ${foldName(query)}`;
      return this.#places.read(key, () => api.searchPlaces(query, language));
    });
  }

  // #region watch
  /** Starts as loading, and keeps the place's last report until a newer one arrives. */
  watchReport(
    at: Coordinates,
    { forceReload = false } = {},
  ): Observable<StreamResult<Report, WeatherFailure>> {
    return defer(() => {
      const api = this.#currentApi();
      const key = `${api.id} ${at.latitude} ${at.longitude}`;
      const last = this.#reports.last(key);
      const reply = forceReload
        ? this.#reports.reload(key, () => api.report(at))
        : this.#reports.read(key, () => api.report(at));

      return reply.pipe(
        map((result) =>
          result.ok
            ? { data: result.value, loading: false, failure: undefined }
            : { data: last, loading: false, failure: result.failure },
        ),
        startWith({ data: last, loading: true, failure: undefined }),
      );
    });
  }
  // #endregion
}
