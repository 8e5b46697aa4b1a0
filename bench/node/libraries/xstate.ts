import { assign, createActor, createMachine, fromPromise } from 'xstate';
import { lookUp, type Library } from '../library.ts';

const counter = createMachine({
  context: { count: 0 },
  on: { incremented: { actions: assign({ count: ({ context }) => context.count + 1 }) } },
});

const search = createMachine({
  context: { found: -1 },
  initial: 'idle',
  on: { searched: { target: '.searching' } },
  states: {
    idle: {},
    searching: {
      invoke: {
        src: fromPromise(({ input }: { input: number }) => lookUp(input)),
        input: ({ event }) => event.id,
        onDone: { target: 'idle', actions: assign({ found: ({ event }) => event.output }) },
      },
    },
  },
});

export const library: Library = {
  counter() {
    const actor = createActor(counter).start();
    return {
      increment: () => actor.send({ type: 'incremented' }),
      count: () => actor.getSnapshot().context.count,
      subscribe: (listener) => actor.subscribe(listener).unsubscribe,
      close: () => void actor.stop(),
    };
  },
  store() {
    const actor = createActor(counter).start();
    actor.send({ type: 'incremented' });
    return actor;
  },
  searcher(onFound) {
    const actor = createActor(search).start();
    actor.subscribe(({ value, context }) => value === 'idle' && onFound(context.found));
    return (id) => actor.send({ type: 'searched', id });
  },
};
