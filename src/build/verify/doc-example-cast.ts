// The made-up app that the examples in the runtime's doc comments speak of. An example may use any
// name exported here, or by the runtime, without importing it.
import type {
  AnyBloc,
  Bloc,
  Cubit,
  Failure,
  Handler,
  HandlerContext,
  LocalizationInput,
  Result,
} from '@de-comp/runtime';
import type { Recorder } from '@de-comp/runtime/devtools';
import type { StateStorage } from '@de-comp/runtime/persistence';
import type { RepositoryKey, ViewContract } from '@de-comp/runtime/react';
import type { Replay } from '@de-comp/runtime/replay';
import type { FC, PropsWithChildren } from 'react';
import type { Root } from 'react-dom/client';
import type { Observable } from 'rxjs';
import type { GenericSchema } from 'valibot';

export { QueryClient } from '@tanstack/query-core';
export { render, screen } from '@testing-library/react';
export { default as user } from '@testing-library/user-event';
export { useState } from 'react';
export { debounceTime, filter, firstValueFrom, switchMap } from 'rxjs';
export * as v from 'valibot';
export { expect, test } from 'vitest';

type Todo = { title: string };
type Forecast = { celsius: number };
type Text = { title: string };

export type QueryChanged = { type: 'queryChanged'; query: string };
export type ForecastEvent =
  | { type: 'initialize'; cityId: string }
  | { type: 'refreshed' }
  | { type: 'daySelected'; date: string };

type AnyEvent =
  | ForecastEvent
  | QueryChanged
  | { type: 'thumbnailRequested' | 'todoSaved' | 'todoDeleted' | 'submitted' | 'endReached' };
type AnyAction = { type: 'alertRaised'; alert: string };
type AnyState = {
  status?: 'ready';
  filter?: string;
  todos?: Todo[];
  cities?: string[];
  forecast?: Forecast;
  failure?: Failure;
};

// What `this` is in an example.
export declare class PersistedBloc extends Bloc<
  AnyEvent,
  AnyState & { filter: string },
  AnyAction
> {}
export declare class ThisBloc extends Bloc<AnyEvent, AnyState, AnyAction> {}
export declare class ThisCubit extends Cubit<Todo[]> {}

export declare class CounterBloc extends Bloc<{ type: 'incremented' }, number> {
  constructor();
}
export declare class ForecastBloc extends Bloc<ForecastEvent, AnyState, AnyAction, Text> {
  constructor(source: typeof repository, localization: LocalizationInput<Text>);
}
export declare class CityPickerBloc extends Bloc<
  QueryChanged,
  AnyState,
  { type: 'citySelected'; cityId: string }
> {}
export declare class WeatherBloc extends Bloc<ForecastEvent, AnyState> {}
export declare class TodosBloc extends Bloc<AnyEvent, { byId: Record<string, Todo> }> {}
export declare class CartBloc extends Bloc<AnyEvent, { items: string[] }> {}
export declare class TimerBloc extends Bloc<AnyEvent, { seconds: number }> {}
export declare class LanguageCubit extends Cubit<'en' | 'de'> {}
export declare class ThemeCubit extends Cubit<'light' | 'dark'> {
  constructor();
}
export declare class SettingsCubit extends Cubit<string> {
  constructor(storage: StateStorage);
  selectUnit(unit: string): void;
}
export declare class TodosRepository {
  readonly todos: Observable<Todo[]>;
}
export interface WeatherApi {
  forecast(cityId: string): Promise<Result<Forecast>>;
}

export declare const repository: WeatherApi &
  TodosRepository & {
    alerts: Observable<string>;
    search(query: string, signal: AbortSignal): Promise<string[]>;
  };
export declare const weatherApi: WeatherApi, api: WeatherApi, todos: TodosRepository;
export declare const weatherApiKey: RepositoryKey<WeatherApi>;
export declare const forecastContract: ViewContract<{ forecast: typeof ForecastBloc }>;
export declare const cityPickerContract: ViewContract<{ cityPicker: typeof CityPickerBloc }>;
export declare const bloc: ForecastBloc, forecast: ForecastBloc, counter: CounterBloc;
export declare const language: LanguageCubit, languageCubit: LanguageCubit;
export declare const note: AnyBloc<string> & { history: Replay<string> };
export declare const localization: Text, catalogues: Record<'en' | 'de', Text>;
export declare const { emit, emitAction, forEach, onEach }: HandlerContext<AnyState, AnyAction>;
export declare const loadThumbnail: Handler<AnyEvent, AnyState, AnyAction>;
export {
  loadThumbnail as loadForecast,
  loadThumbnail as loadNextPage,
  loadThumbnail as search,
  loadThumbnail as submit,
  loadThumbnail as write,
};
export declare const result: Result<Forecast>, messages: Observable<string>;
export declare const id: string, cityId: string, address: string;
export declare const storage: StateStorage, schema: GenericSchema<PersistedBloc['state']>;
export declare const recorder: Recorder, root: Root;

export declare const App: FC, CounterWidget: FC, ForecastWidget: FC, WeatherView: FC;
export declare const ForecastCoordinator: FC<PropsWithChildren>, Badge: FC<{ count: number }>;

export declare const analytics: { track(name: string): void };
export declare const bell: { play(): void };
export declare const crashReporter: { send(source: string, error: unknown): void };
export declare const session: { onSignOut(listener: () => void): void };
export declare function announce(count: number): void;
export declare function applyLanguage(language: 'en' | 'de'): void;
export declare function applyTheme(theme: 'light' | 'dark'): void;
export declare function warnUnsaved(): void;
