import { createStore } from '@xstate/store';
import type { CountState, Library } from '../library.ts';

const on = { incremented: ({ count }: CountState): CountState => ({ count: count + 1 }) };

export const library: Library = {
  counter() {
    const store = createStore({ context: { count: 0 }, on });
    return {
      increment: () => store.send({ type: 'incremented' }),
      count: () => store.getSnapshot().context.count,
      subscribe: (listener) => store.subscribe(listener).unsubscribe,
      close() {},
    };
  },
  store() {
    const store = createStore({ context: { count: 0 }, on });
    store.send({ type: 'incremented' });
    return store;
  },
};
