// The type checker runs these: each @ts-expect-error fails the check if its line compiles.
import * as v from 'valibot';
import { expectTypeOf } from 'vitest';
import {
  Bloc,
  Cubit,
  failure,
  localized,
  restartable,
  success,
  type Failure,
  type LocalizationInput,
  type Result,
} from './index.js';
import { memoryStorage, persist } from './persistence/index.js';
import {
  BlocBuilder,
  BlocProvider,
  repositoryKey,
  RepositoryProvider,
  useActions,
  useBloc,
  useBlocState,
  useLocalization,
  useRepository,
  View,
  viewContract,
} from './react/index.js';
import { blocTest, fakeBloc } from './testing/index.js';

type Event =
  | { type: 'initialize'; cityId: string }
  | { type: 'daySelected'; date: string }
  | { type: 'refreshed' | 'retried' };
type Action = { type: 'dayOpened'; date: string } | { type: 'dismissed' };
type Text = { title: string };

class ForecastBloc extends Bloc<Event, { days: string[] }, Action, Text> {
  constructor(localization: LocalizationInput<Text>) {
    super({ days: [] }, { localization });
    this.on(
      'initialize',
      (event) => void expectTypeOf(event).toEqualTypeOf<{ type: 'initialize'; cityId: string }>(),
      { transformer: restartable() },
    );
    this.on(['daySelected', 'retried'], (event, { emit, emitAction }) => {
      // @ts-expect-error only initialize has a city
      void event.cityId;
      // @ts-expect-error not a state
      emit({ days: 1 });
      // @ts-expect-error not an Action of this bloc
      emitAction({ type: 'dayClosed' });
    });
    // @ts-expect-error not an event of this bloc
    this.on('unknown', () => {});
  }
}

class ListBloc extends Bloc<{ type: 'initialize' }, number> {}
class PlainBloc extends Bloc<{ type: 'pressed' }, number> {}

class UnitCubit extends Cubit<'celsius' | 'fahrenheit'> {
  constructor() {
    super('celsius');
    // @ts-expect-error it declares no Actions
    this.emitAction({ type: 'any' });
    const options = { key: 'unit', version: 1, storage: memoryStorage() };
    persist(this, { ...options, schema: v.picklist(['celsius', 'fahrenheit']) });
    persist(this, {
      ...options,
      schema: v.boolean(),
      select: (unit) => unit === 'celsius',
      merge: (isMetric) => (isMetric ? 'celsius' : 'fahrenheit'),
    });
    // @ts-expect-error the schema lets through what is no state
    persist(this, { ...options, schema: v.string() });
  }
}

export class UnlocalizedCubit extends Cubit<number, never, Text> {
  constructor(variant: number) {
    // @ts-expect-error a bloc with a contract needs a localization
    if (variant === 0) super(0);
    // @ts-expect-error also when it has other options
    else if (variant === 1) super(0, { equals: Object.is });
    // @ts-expect-error and the whole of it
    else super(0, { localization: {} });
  }
}

const unit = new UnitCubit();
const forecast = new ForecastBloc(localized(unit, (code) => ({ title: code })));
// @ts-expect-error the live localization lacks a string
new ForecastBloc(localized(unit, () => ({})));
// @ts-expect-error the event lacks its data
forecast.add({ type: 'initialize' });
// @ts-expect-error emit is protected
unit.emit('celsius');

const contract = viewContract(
  { unit: UnitCubit },
  viewContract({}, viewContract({ forecast: ForecastBloc })),
);
const apiKey = repositoryKey<{ load(): string }>('Api');

export function Coordinator() {
  expectTypeOf(useBloc(ForecastBloc)).toEqualTypeOf<ForecastBloc>();
  expectTypeOf(useBlocState(unit)).toEqualTypeOf<'celsius' | 'fahrenheit'>();
  expectTypeOf(useBlocState(ForecastBloc, (state) => state.days.length)).toEqualTypeOf<number>();
  expectTypeOf(useLocalization(ForecastBloc)).toEqualTypeOf<Text>();
  expectTypeOf(useRepository(apiKey)).toEqualTypeOf<{ load(): string }>();
  useActions(ForecastBloc, {
    dayOpened: ({ date }) => expectTypeOf(date).toBeString(),
    dismissed() {},
  });
  // @ts-expect-error an Action has no handler
  useActions(ForecastBloc, { dayOpened() {} });
  // @ts-expect-error a handler has no Action
  useActions(forecast, { dayOpened() {}, dismissed() {}, dayClosed() {} });

  return (
    <>
      <View contract={contract} blocs={{ unit, forecast: () => forecast }} />
      {/* @ts-expect-error a nested component's bloc is missing */}
      <View contract={contract} blocs={{ unit }} />
      {/* @ts-expect-error an entry builds the wrong bloc */}
      <View contract={contract} blocs={{ unit, forecast: () => unit }} />
      {/* @ts-expect-error an entry is not in the contract */}
      <View contract={contract} blocs={{ unit, forecast, other: unit }} />
      <View
        contract={contract}
        blocs={{ unit, forecast }}
        initialize={{ forecast: { cityId: 'a' } }}
      />
      {/* @ts-expect-error the event lacks its data */}
      <View contract={contract} blocs={{ unit, forecast }} initialize={{ forecast: {} }} />
      {/* @ts-expect-error a Cubit has no events */}
      <View contract={contract} blocs={{ unit, forecast }} initialize={{ unit: {} }} />
      {/* @ts-expect-error not in the contract */}
      <View contract={contract} blocs={{ unit, forecast }} initialize={{ other: {} }} />
      <BlocProvider of={ForecastBloc} value={forecast} initialize={{ cityId: 'a' }} />
      {/* @ts-expect-error the wrong data */}
      <BlocProvider of={ForecastBloc} value={forecast} initialize={{ cityId: 1 }} />
      <BlocProvider of={ListBloc} create={() => new ListBloc(0)} initialize={{}} />
      {/* @ts-expect-error the event has no data */}
      <BlocProvider of={ListBloc} create={() => new ListBloc(0)} initialize={{ id: 1 }} />
      {/* @ts-expect-error the bloc has no initialize event */}
      <BlocProvider of={PlainBloc} create={() => new PlainBloc(0)} initialize={{}} />
      {/* @ts-expect-error the wrong bloc */}
      <BlocProvider of={ForecastBloc} value={unit} />
      {/* @ts-expect-error neither create nor value */}
      <BlocProvider of={ForecastBloc} />
      {/* @ts-expect-error the wrong repository */}
      <RepositoryProvider of={apiKey} value={{}} />
      <BlocBuilder of={ForecastBloc}>{(state) => state.days.join()}</BlocBuilder>
    </>
  );
}

export const load = (isOnline: boolean): Result<number, Failure<'offline'>> =>
  isOnline ? success(1) : failure({ type: 'offline' });

// @ts-expect-error not a state of this bloc
void blocTest({ build: () => unit, states: ['kelvin'] });
expectTypeOf(fakeBloc(ForecastBloc, { state: { days: [] } }).events).toEqualTypeOf<
  readonly Event[]
>();
