// @vitest-environment jsdom
import { act, render, screen } from '@testing-library/react';
import { Activity, StrictMode, Suspense, use, type ReactNode } from 'react';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { CounterBloc, gate, microtasks, OpenCubit } from '../test-support/blocs.js';
import {
  BlocProvider,
  MultiBlocProvider,
  MultiRepositoryProvider,
  repositoryKey,
  RepositoryProvider,
  useBloc,
  useBlocState,
  useRepository,
  View,
  viewContract,
} from './index.js';

const Count = () => <output>{useBlocState(CounterBloc)}</output>;
const shown = () => screen.getAllByRole('status').map((element) => element.textContent);

function factory() {
  const built: CounterBloc[] = [];
  const create = () => {
    const bloc = new CounterBloc(built.length);
    vi.spyOn(bloc, 'close');
    built.push(bloc);
    return bloc;
  };
  return { built, create };
}

function expectToThrow(element: ReactNode, message: RegExp) {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => logged.mockRestore());
  expect(() => render(element)).toThrow(message);
}

describe('BlocProvider', () => {
  test('builds one bloc under StrictMode, keeps it for a new inline create, and closes it once', async () => {
    const { built, create } = factory();
    const app = () => (
      <BlocProvider of={CounterBloc} create={() => create()}>
        <Count />
      </BlocProvider>
    );
    const { rerender, unmount } = render(app(), { wrapper: StrictMode });
    rerender(app());
    await microtasks();
    expect(built.map((bloc) => bloc.isClosed)).toEqual([false]);
    unmount();
    await microtasks();
    expect(built[0]!.close).toHaveBeenCalledOnce();
  });

  test('builds on first use, or on mount when not lazy', async () => {
    const { built, create } = factory();
    render(<BlocProvider of={CounterBloc} create={create} />).unmount();
    await microtasks();
    expect(built).toEqual([]);
    render(<BlocProvider of={CounterBloc} create={create} lazy={false} />, { wrapper: StrictMode });
    expect(built).toHaveLength(1);
  });

  test('a new class builds a new bloc and closes the old', async () => {
    class OtherBloc extends CounterBloc {}
    const built: CounterBloc[] = [];
    const app = (Class: typeof CounterBloc) => (
      <BlocProvider of={Class} lazy={false} create={() => built[built.push(new Class()) - 1]!} />
    );
    render(app(CounterBloc)).rerender(app(OtherBloc));
    await microtasks();
    expect(built.map((bloc) => [bloc.constructor, bloc.isClosed])).toEqual([
      [CounterBloc, true],
      [OtherBloc, false],
    ]);
  });

  test('a shared bloc can be swapped, and is never closed', async () => {
    const blocs = [new CounterBloc(1), new CounterBloc(2)];
    const app = (index: number) => (
      <BlocProvider of={CounterBloc} value={blocs[index]!}>
        <Count />
      </BlocProvider>
    );
    const { rerender, unmount } = render(app(0));
    rerender(app(1));
    expect(shown()).toEqual(['2']);
    unmount();
    await microtasks();
    expect(blocs.map((bloc) => bloc.isClosed)).toEqual([false, false]);
  });

  test.each(['Activity', 'Suspense'])(
    'keeps its bloc while %s hides it, and closes it if unmounted then',
    async (by) => {
      const { built, create } = factory();
      const never = gate<null>().promise;
      const Pending = () => use(never);
      const app = (isHidden: boolean) => (
        <Suspense>
          <Activity mode={isHidden && by === 'Activity' ? 'hidden' : 'visible'}>
            <BlocProvider of={CounterBloc} create={create}>
              <Count />
            </BlocProvider>
          </Activity>
          {isHidden && by === 'Suspense' && <Pending />}
        </Suspense>
      );
      const { rerender, unmount } = render(app(false), { wrapper: StrictMode });
      await act(async () => rerender(app(true)));
      await act(async () => built[0]!.add({ type: 'incremented' }));
      await act(async () => rerender(app(false)));
      expect([built.length, shown()]).toEqual([1, ['1']]);
      await act(async () => rerender(app(true)));
      unmount();
      await microtasks();
      expect(built[0]!.close).toHaveBeenCalledOnce();
    },
  );

  test('the nearest provider wins, and a list nests outermost first', () => {
    render(
      <MultiBlocProvider
        providers={[1, 2].map((count) => (
          <BlocProvider of={CounterBloc} value={new CounterBloc(count)} />
        ))}
      >
        <Count />
      </MultiBlocProvider>,
    );
    expect(shown()).toEqual(['2']);
  });

  test('mistakes name the class and the fix', () => {
    expectToThrow(<Count />, /No CounterBloc.*View or BlocProvider above/);
    expectToThrow(
      <BlocProvider of={CounterBloc} value={undefined as never} />,
      /CounterBloc.*"create" or "value"/,
    );
    expectToThrow(
      <BlocProvider of={CounterBloc} value={new OpenCubit(0) as never} />,
      /CounterBloc.*OpenCubit/,
    );
  });
});

describe('View', () => {
  const contract = viewContract(
    { open: OpenCubit<number> },
    viewContract({ counter: CounterBloc }),
  );

  test('owns what factories build and shares instances', async () => {
    const { built, create } = factory();
    const open = new OpenCubit(0);
    const { unmount } = render(
      <View contract={contract} blocs={{ open, counter: create }}>
        <Count />
      </View>,
      { wrapper: StrictMode },
    );
    expect(shown()).toEqual(['0']);
    unmount();
    await microtasks();
    expect([open.isClosed, ...built.map((bloc) => bloc.isClosed)]).toEqual([false, true]);
  });

  test.each([
    [undefined, /blocs\.counter is missing.*new CounterBloc/],
    [new OpenCubit(0), /blocs\.counter gives OpenCubit/],
    [() => new OpenCubit(0), /blocs\.counter gives OpenCubit/],
    [CounterBloc, /blocs\.counter gives Function/],
  ])('names a missing or mistyped entry in plain JavaScript (%#)', (counter, message) => {
    expectToThrow(
      <View contract={contract} blocs={{ open: new OpenCubit(0), counter: counter as never }} />,
      message,
    );
  });

  test('a contract refuses clashes, and accepts one child reached twice', () => {
    const child = viewContract({ counter: CounterBloc });
    expect(() => viewContract({ counter: OpenCubit }, child)).toThrow(
      /"counter" names both OpenCubit and CounterBloc/,
    );
    expect(() => viewContract({ other: CounterBloc }, child)).toThrow(
      /"other" and "counter".*two Views/,
    );
    expect(() => viewContract({ counter: undefined as never })).toThrow(
      /"counter" must be a bloc class/,
    );
    expect(viewContract({}, child, child).blocs).toEqual({ counter: CounterBloc });
  });
});

describe('RepositoryProvider', () => {
  class Database {
    close = vi.fn();
  }
  const limitKey = repositoryKey<number>('Limit');

  test('provides by key or class, and closes only what it built', async () => {
    const database = new Database();
    const Reader = () => (
      <output>{`${useRepository(limitKey)} ${useRepository(Database) === database}`}</output>
    );
    const { unmount } = render(
      <MultiRepositoryProvider
        providers={[
          <RepositoryProvider of={limitKey} value={0} />,
          <RepositoryProvider of={Database} create={() => database} />,
        ]}
      >
        <RepositoryProvider of={Database} value={database} />
        <Reader />
      </MultiRepositoryProvider>,
      { wrapper: StrictMode },
    );
    expect(shown()).toEqual(['0 true']);
    unmount();
    await microtasks();
    expect(database.close).toHaveBeenCalledOnce();
  });

  test('a missing one is named', () => {
    const Reader = () => useRepository(limitKey);
    expectToThrow(<Reader />, /No Limit.*RepositoryProvider/);
  });
});

test('a factory that returns the bloc of a provider above is told to pass the bloc itself', () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  const contract = viewContract({ counter: CounterBloc });
  function Inner({ isFactory }: { isFactory: boolean }) {
    const shared = useBloc(CounterBloc);
    return <View contract={contract} blocs={{ counter: isFactory ? () => shared : shared }} />;
  }
  const mount = (isFactory: boolean) =>
    render(
      <BlocProvider of={CounterBloc} create={() => new CounterBloc()}>
        <Inner isFactory={isFactory} />
      </BlocProvider>,
    );
  mount(false);
  expect(logged).not.toHaveBeenCalled();
  mount(true);
  expect(logged.mock.calls.join()).toMatch(/returned the CounterBloc of a provider.*Pass the bloc/);
  logged.mockRestore();
});
