// @vitest-environment jsdom
import { Component, startTransition, Suspense, use, useEffect, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { expect, onTestFinished, test, vi } from 'vitest';
import { CounterBloc, OpenCubit, watch } from '../test-support/blocs.js';
import { BlocProvider, useBloc, useBlocListener } from './index.js';

// No `act` here: it would run React's work in one go, and these faults lie between its steps.
function mount(app: ReactNode) {
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false);
  const container = document.createElement('div');
  const root = createRoot(container, { onCaughtError() {} });
  onTestFinished(() => {
    root.unmount();
    vi.unstubAllGlobals();
  });
  root.render(app);
  const expectText = (text: RegExp) =>
    vi.waitFor(() => expect(container.textContent).toMatch(text), 30_000);
  return { root, expectText };
}

test.each([
  ['an ordinary render', (update: () => void) => update()],
  ['a transition', startTransition],
])("an event from a child's clean-up is handled when %s unmounts the provider", async (_, run) => {
  const bloc = new CounterBloc();
  function Child() {
    const counter = useBloc(CounterBloc);
    useEffect(() => () => counter.add({ type: 'incremented' }), [counter]);
    return 'shown';
  }
  const { root, expectText } = mount(
    <BlocProvider of={CounterBloc} create={() => bloc}>
      <Child />
    </BlocProvider>,
  );
  await expectText(/shown/);
  run(() => root.render(null));
  await vi.waitFor(() => expect(bloc.isClosed).toBe(true), 30_000);
  expect(bloc.state).toBe(1);
});

test('what an async useBlocListener rejects with goes to onError', async () => {
  const { errors } = watch();
  const cubit = new OpenCubit(0);
  const Listening = () => (useBlocListener(cubit, () => Promise.reject('no')), 'shown');
  await mount(<Listening />).expectText(/shown/);
  cubit.set(1);
  await vi.waitFor(() => expect(errors).toEqual(['no']));
});

class Boundary extends Component<{ children: ReactNode }, { error?: Error }> {
  override state: { error?: Error } = {};
  static getDerivedStateFromError = (error: Error) => ({ error });
  override render = () => this.state.error?.message ?? this.props.children;
}

class SlowCubit extends OpenCubit<number> {
  // Several timers in a row: React keeps the tree if the promise settles before its next task.
  readonly restored = (async () => {
    for (let turn = 0; turn < 5; turn++) await new Promise((resolve) => setTimeout(resolve));
  })();
}
const Waiting = () => (use(useBloc(SlowCubit).restored), 'ready');
const Provider = ({ children }: { children: ReactNode }) => (
  <BlocProvider of={SlowCubit} create={() => new SlowCubit(0)}>
    {children}
  </BlocProvider>
);

test("suspending on a bloc's promise works under a boundary inside the provider", () =>
  mount(
    <Provider>
      <Suspense>
        <Waiting />
      </Suspense>
    </Provider>,
  ).expectText(/ready/));

test('under a boundary above the provider, it ends in an error that gives the fix', () =>
  mount(
    <Boundary>
      <Suspense>
        <Provider>
          <Waiting />
        </Provider>
      </Suspense>
    </Boundary>,
  ).expectText(/SlowCubit was built \d+ times.*Put a <Suspense> inside/));
