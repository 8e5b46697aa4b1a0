import { Bloc, Cubit, restartable } from '../../index.js';

type PickerEvent = { type: 'picked'; city: string } | { type: 'confirmed' };

export class PickerBloc extends Bloc<PickerEvent, string, { type: 'citySelected'; city: string }> {
  constructor() {
    super('');
    this.on('picked', ({ city }, { emit, emitAction }) => {
      emit(city);
      emitAction({ type: 'citySelected', city });
    });
    this.on('confirmed', () => {});
  }
}

type ForecastEvent =
  { type: 'initialize'; city: string } | { type: 'reloaded' } | { type: 'broke' };

export class ForecastBloc extends Bloc<ForecastEvent, { city?: string; status: string }> {
  constructor() {
    super({ status: 'idle' });
    this.on('initialize', ({ city }, { emit }) => {
      emit({ city, status: 'loading' });
      this.add({ type: 'reloaded' });
    });
    this.on(
      'reloaded',
      async (_, { emit }) => {
        await Promise.resolve();
        emit({ ...this.state, status: 'ready' });
      },
      { transformer: restartable() },
    );
    this.on('broke', () => {
      throw new RangeError('out of clouds');
    });
  }
}

export class ValueCubit<Value = unknown> extends Cubit<Value> {
  set(value: Value) {
    this.emit(value);
  }
}
