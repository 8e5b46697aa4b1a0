import { blocTest } from '@de-comp/runtime/testing';
import { afterEach, test, vi } from 'vitest';
import { BasketBloc, type BasketRepository } from './basket-bloc';

// #region first
const shop: BasketRepository = { order: async () => 'A-1' };

test('counts the items', () =>
  blocTest({
    build: () => new BasketBloc(shop),
    act: (bloc) => {
      bloc.add({ type: 'itemAdded' });
      bloc.add({ type: 'itemAdded' });
    },
    states: [
      { items: 1, ordering: false },
      { items: 2, ordering: false },
    ],
  }));
// #endregion

// #region seed
test('takes no sixth item', () =>
  blocTest({
    build: () => new BasketBloc(shop),
    seed: { items: 5, ordering: false },
    act: (bloc) => bloc.add({ type: 'itemAdded' }),
    states: [],
  }));
// #endregion

// #region actions
test('orders once on a double click', () =>
  blocTest({
    build: () => new BasketBloc(shop),
    seed: { items: 2, ordering: false },
    act: (bloc) => {
      bloc.add({ type: 'orderPressed' });
      bloc.add({ type: 'orderPressed' });
    },
    actions: [{ type: 'ordered', orderId: 'A-1' }],
  }));
// #endregion

// #region errors
const crash = new Error('The till is on fire');

test('keeps the items when ordering throws', () =>
  blocTest({
    build: () => new BasketBloc({ order: () => Promise.reject(crash) }),
    seed: { items: 2, ordering: false },
    act: (bloc) => bloc.add({ type: 'orderPressed' }),
    skip: 1,
    states: [{ items: 2, ordering: false }],
    errors: [crash],
  }));
// #endregion

// #region timers
afterEach(() => vi.useRealTimers());

test('waits for a slow shop', () => {
  vi.useFakeTimers();
  const order = () => new Promise<string>((done) => setTimeout(done, 30_000, 'A-2'));

  return blocTest({
    build: () => new BasketBloc({ order }),
    act: async (bloc) => {
      bloc.add({ type: 'orderPressed' });
      await vi.advanceTimersByTimeAsync(30_000);
    },
    actions: [{ type: 'ordered', orderId: 'A-2' }],
  });
});
// #endregion
