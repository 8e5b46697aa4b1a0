// @vitest-environment jsdom
import { act, render } from '@testing-library/react';
import {
  StrictMode,
  useEffect,
  useMemo,
  useState,
  type ComponentType,
  type ReactNode,
} from 'react';
import { BehaviorSubject, Subject } from 'rxjs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Bloc, restartable, type Handler } from '../index.js';
import { microtasks, OpenCubit } from '../test-support/blocs.js';
import { BlocProvider, useBloc, useBlocState } from './index.js';

// React looks for the hook when it loads.
const refresh = await vi.hoisted(async () => {
  const { default: runtime } = await import('react-refresh/runtime');
  runtime.injectIntoGlobalHook(window);
  return runtime;
});

let lastId = 0;

/** Mounts a component, and returns the function that stands for saving a new version of it. */
async function mount(First: ComponentType) {
  const id = `App ${++lastId}`;
  refresh.register(First, id);
  const { container, rerender } = render(<First />, { wrapper: StrictMode });
  await act(microtasks);
  return {
    text: () => container.textContent,
    rerender: () => rerender(<First />),
    async edit(Next: ComponentType) {
      refresh.register(Next, id);
      act(() => void refresh.performReactRefresh());
      await act(microtasks);
    },
  };
}

type Event = { type: 'initialize' } | { type: 'set'; patch: object } | { type: 'started' };
interface Code {
  initial?: () => object;
  initialize?: Handler<Event, object>;
  started?: Handler<Event, object>;
  sentBy?: 'the provider' | 'an effect';
}

let open: Bloc<Event, object>[] = [];
const set = (patch: object) => act(() => open.at(-1)!.add({ type: 'set', patch }));

/** Evaluates a module with a bloc and its View. */
function version({
  initial = () => ({ n: 0 }),
  initialize = () => {},
  started = () => {},
  sentBy = 'the provider',
}: Code = {}) {
  class FormBloc extends Bloc<Event, object> {
    constructor() {
      super(initial());
      this.on('initialize', initialize, { transformer: restartable() });
      this.on('started', started);
      this.on('set', ({ patch }, { emit }) => emit({ ...this.state, ...patch }));
    }
  }
  function Screen() {
    const bloc = useBloc(FormBloc);
    useEffect(() => {
      open = [...open.filter((other) => other !== bloc), bloc];
      if (sentBy === 'an effect') bloc.add({ type: 'initialize' });
    }, [bloc]);
    return JSON.stringify(useBlocState(bloc));
  }
  return () => (
    <BlocProvider
      of={FormBloc}
      create={() => new FormBloc()}
      initialize={sentBy === 'the provider' ? {} : undefined}
    >
      <Screen />
    </BlocProvider>
  );
}

test('an edit replaces and closes the bloc, and an ordinary render after it does not', async () => {
  const app = await mount(version());
  const [first] = open.slice(-1);
  set({ n: 1 });
  await app.edit(version());
  const [second] = open.slice(-1);
  app.rerender();
  await microtasks();
  expect([app.text(), first!.isClosed, second!.isClosed]).toEqual(['{"n":1}', true, false]);
});

test.each<[string, (title: string) => Handler<Event, object>]>([
  [
    'at once',
    (title) =>
      (_, { emit }) =>
        emit({ title }),
  ],
  [
    'after a reply',
    (title) =>
      async (_, { emit }) => {
        emit({ isLoading: true });
        await undefined;
        emit({ title });
      },
  ],
])('a start-up that sets the state %s undoes no typing, until it changes', async (_, load) => {
  for (const sentBy of ['the provider', 'an effect'] as const) {
    const code = (title: string) => version({ initialize: load(title), sentBy });
    const app = await mount(code('saved'));
    set({ title: 'typed' });
    for (let edits = 0; edits < 2; edits++) await app.edit(code('saved'));
    expect(app.text()).toBe('{"title":"typed"}');
    await app.edit(code('edited'));
    expect(app.text()).toBe('{"title":"edited"}');
  }
});

test('a stream goes on, even with a value that it has had before', async () => {
  const source = new BehaviorSubject('a');
  const code: Code = { initialize: (_, { forEach }) => forEach(source, (value) => ({ value })) };
  const app = await mount(version(code));
  act(() => source.next('b'));
  await app.edit(version(code));
  act(() => source.next('a'));
  expect(app.text()).toBe('{"value":"a"}');
});

test('a stream that the user started is restarted, but a write is not repeated', async () => {
  const ticks = new Subject<number>();
  const ticking: Code = { started: (_, { forEach }) => forEach(ticks, (n) => ({ n })) };
  const timer = await mount(version(ticking));
  act(() => open.at(-1)!.add({ type: 'started' }));
  await timer.edit(version(ticking));
  act(() => ticks.next(7));
  expect(timer.text()).toBe('{"n":7}');

  const told = vi.spyOn(console, 'info').mockImplementation(() => {});
  onTestFinished(() => told.mockRestore());
  const started = vi.fn(() => new Promise<void>(() => {}));
  const form = await mount(version({ started }));
  act(() => open.at(-1)!.add({ type: 'started' }));
  await form.edit(version({ started }));
  expect(started).toHaveBeenCalledOnce();
  expect(told.mock.calls).toEqual([['FormBloc: hot reload cancelled the "started" handler.']]);
});

test('an id in the initial state is no edit to it, but a new value beside the id is', async () => {
  let id = 0;
  const app = await mount(version({ initial: () => ({ n: 0, id: ++id }) }));
  set({ n: 1, id: 0 });
  await app.edit(version({ initial: () => ({ n: 0, id: ++id }) }));
  expect(app.text()).toBe('{"n":1,"id":0}');
  await app.edit(version({ initial: () => ({ n: 5, id: ++id }) }));
  expect(app.text()).toMatch(/"n":5/);
});

const Count = ({ of }: { of: Parameters<typeof useBlocState>[0] }) => String(useBlocState(of));
type Counter = new () => OpenCubit<number>;

test.each<[string, (Class: Counter) => () => ReactNode]>([
  [
    'useMemo',
    (Class) =>
      function App() {
        const bloc = useMemo(() => new Class(), []);
        return (
          <BlocProvider of={Class} value={bloc}>
            <Count of={Class} />
          </BlocProvider>
        );
      },
  ],
  [
    'a module, with a provider',
    (Class) => {
      const bloc = new Class();
      return () => (
        <BlocProvider of={Class} value={bloc}>
          <Count of={Class} />
        </BlocProvider>
      );
    },
  ],
  [
    'a module, with no provider',
    (Class) => {
      const bloc = new Class();
      return function App() {
        return useBlocState(bloc);
      };
    },
  ],
])('a bloc that is kept in %s is replaced, with its state', async (_, makeApp) => {
  const shown = new Set<OpenCubit<number>>();
  const evaluate = () =>
    makeApp(
      class CounterCubit extends OpenCubit<number> {
        constructor() {
          super(0);
        }
        override subscribe(listener: (state: number, previous: number) => void) {
          shown.add(this);
          return super.subscribe(listener);
        }
      },
    );
  const app = await mount(evaluate());
  act(() => [...shown][0]!.set(3));
  await app.edit(evaluate());
  expect(app.text()).toBe('3');
  expect([...shown].map((bloc) => bloc.isClosed)).toEqual([true, false]);
});

test('a bloc in useState outlives an edit to its class, and the console says so', async () => {
  const warned = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warned.mockRestore());
  const evaluate = () => {
    class CounterCubit extends OpenCubit<number> {}
    return function App() {
      const [bloc] = useState(() => new CounterCubit(0));
      return <BlocProvider of={CounterCubit} value={bloc} />;
    };
  };
  await (await mount(evaluate())).edit(evaluate());
  expect(warned.mock.calls.join()).toMatch(/^CounterCubit was edited.*Reload the page/);
});

test('a factory that always returns one bloc does not have it closed', async () => {
  const shared = new OpenCubit(0);
  const evaluate = () => () => (
    <BlocProvider of={OpenCubit<number>} create={() => shared}>
      <Count of={OpenCubit} />
    </BlocProvider>
  );
  await (await mount(evaluate())).edit(evaluate());
  expect(shared.isClosed).toBe(false);
});
