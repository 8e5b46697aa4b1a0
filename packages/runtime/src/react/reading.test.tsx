// @vitest-environment jsdom
import { act, fireEvent, render, renderHook, screen } from '@testing-library/react';
import {
  memo,
  StrictMode,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
  type PropsWithChildren,
} from 'react';
import { describe, expect, test, vi } from 'vitest';
import { Cubit, localized } from '../index.js';
import { CounterBloc, job, JobBloc, microtasks, OpenCubit, watch } from '../test-support/blocs.js';
import {
  BlocBuilder,
  BlocConsumer,
  BlocListener,
  BlocProvider,
  BlocSelector,
  MultiBlocListener,
  useActions,
  useBloc,
  useBlocListener,
  useBlocState,
  useLocalization,
} from './index.js';

describe('reading state', () => {
  test('useBloc never re-renders, and a selector that builds an object re-renders on real changes only', () => {
    const cubit = new OpenCubit({ a: 1, b: 1 });
    const plain = vi.fn(() => useBloc(cubit));
    const selecting = vi.fn(() => useBlocState(cubit, ({ a }) => ({ a })));
    renderHook(plain);
    const { result } = renderHook(selecting);
    act(() => cubit.set({ a: 1, b: 2 }));
    act(() => cubit.set({ a: 2, b: 2 }));
    expect([plain.mock.calls.length, selecting.mock.calls.length, result.current]).toEqual([
      1,
      2,
      { a: 2 },
    ]);
  });

  test('a selection follows props, keeps its identity across renders, and obeys equals', () => {
    const cubit = new OpenCubit([10, 20]);
    const { result, rerender } = renderHook(
      (index) => useBlocState(cubit, (items) => [items[index]]),
      { initialProps: 0 },
    );
    const first = result.current;
    rerender(0);
    expect(result.current).toBe(first);
    rerender(1);
    expect(result.current).toEqual([20]);
    const frozen = renderHook(() =>
      useBlocState(
        cubit,
        (items) => items.length,
        () => true,
      ),
    );
    act(() => cubit.set([]));
    expect(frozen.result.current).toBe(2);
  });

  test('a row whose item is removed neither crashes nor selects again', () => {
    const { errors } = watch();
    const cubit = new OpenCubit<Record<string, { title: string }>>({
      a: { title: 'A' },
      b: { title: 'B' },
    });
    const selected: string[] = [];
    const Row = memo(({ id }: { id: string }) =>
      useBlocState(cubit, (items) => (selected.push(id), items[id]!.title)),
    );
    const List = () => useBlocState(cubit, Object.keys).map((id) => <Row key={id} id={id} />);
    const { container } = render(<List />);
    act(() => cubit.set({ b: { title: 'B' } }));
    selected.length = 0;
    act(() => cubit.set({ b: { title: 'C' } }));
    expect([container.textContent, selected.includes('a'), errors]).toEqual(['C', false, []]);
  });

  test('a controlled input is up to date before its change event ends', () => {
    const bloc = new JobBloc(({ id }, { emit }) => emit(String(id)));
    const Field = () => (
      <input
        value={useBlocState(bloc) as string}
        onChange={(event) => bloc.add(job(Number(event.target.value)))}
      />
    );
    render(<Field />);
    fireEvent.change(screen.getByRole('textbox'), { target: { value: '12' } });
    expect(screen.getByRole<HTMLInputElement>('textbox').value).toBe('12');
  });

  test('useLocalization re-renders for a new language', () => {
    const language = new OpenCubit('en');
    class TitleCubit extends Cubit<null, never, { title: string }> {}
    const cubit = new TitleCubit(null, {
      localization: localized(language, (code) => ({ title: code })),
    });
    const { result } = renderHook(() => useLocalization(cubit));
    act(() => language.set('ar'));
    expect(result.current).toEqual({ title: 'ar' });
  });

  test('buildWhen judges every change, batched or not, and a selector draws its part', () => {
    const cubit = new OpenCubit(0);
    const listener = vi.fn();
    const isEven = (_: number, current: number) => current % 2 === 0;
    const { container } = render(
      <StrictMode>
        <BlocBuilder of={cubit}>{(count) => `all ${count}, `}</BlocBuilder>
        <BlocBuilder of={cubit} buildWhen={isEven}>
          {(count) => `even ${count}, `}
        </BlocBuilder>
        <BlocSelector of={cubit} selector={(count) => count > 2}>
          {(isBig) => `big ${isBig}, `}
        </BlocSelector>
        <BlocConsumer
          of={cubit}
          listener={listener}
          listenWhen={isEven}
          buildWhen={(previous) => previous === 0}
        >
          {(count) => `first ${count}`}
        </BlocConsumer>
      </StrictMode>,
    );
    act(() => [1, 2, 3].forEach((count) => cubit.set(count)));
    expect(container.textContent).toBe('all 3, even 2, big true, first 1');
    expect(listener.mock.calls).toEqual([[2, 1]]);
  });
});

describe('listening', () => {
  test('listeners and handlers see the latest props, and stop on unmount', () => {
    const bloc = new CounterBloc();
    const subscribe = vi.spyOn(bloc, 'subscribe');
    const log: string[] = [];
    const { rerender, unmount } = renderHook(
      (name) => {
        useBlocListener(bloc, (count) => log.push(`${name} state ${count}`));
        useActions(bloc, { noted: ({ id }) => log.push(`${name} action ${id}`) });
      },
      { initialProps: 'old' },
    );
    rerender('new');
    bloc.add({ type: 'incremented' });
    bloc.add(job(7));
    unmount();
    bloc.add({ type: 'incremented' });
    bloc.add(job(8));
    expect(log).toEqual(['new state 1', 'new action 7']);
    expect(subscribe).toHaveBeenCalledOnce();
  });

  test.each([
    ['passive', useEffect],
    ['layout', useLayoutEffect],
  ])(
    "what a child's %s mount effect causes reaches listeners above it once",
    async (_, useMountEffect) => {
      const log: string[] = [];
      function Child() {
        const bloc = useBloc(CounterBloc);
        const hasStarted = useRef(false);
        useMountEffect(() => {
          if (hasStarted.current) return;
          hasStarted.current = true;
          bloc.add({ type: 'incremented' });
          bloc.add(job());
        });
        return null;
      }
      function Coordinator({ name, children }: PropsWithChildren<{ name: string }>) {
        useActions(CounterBloc, { noted: () => log.push(name) });
        return children;
      }
      render(
        <BlocProvider of={CounterBloc} create={() => new CounterBloc()}>
          <Coordinator name="sibling" />
          <MultiBlocListener
            listeners={[
              <BlocListener of={CounterBloc} listener={(count) => log.push(`state ${count}`)} />,
            ]}
          >
            <Coordinator name="parent">
              <Child />
            </Coordinator>
          </MultiBlocListener>
        </BlocProvider>,
        { wrapper: StrictMode },
      );
      await microtasks();
      expect(log).toEqual(['state 1', 'sibling', 'parent']);
    },
  );

  test('a handler that is missing, throws or rejects is reported', async () => {
    const { errors } = watch();
    const bloc = new CounterBloc();
    renderHook(() => {
      useActions(bloc, {} as never);
      useActions(bloc, {
        noted: () => {
          throw new Error('thrown');
        },
      });
      useActions(bloc, { noted: () => Promise.reject(new Error('rejected')) });
    });
    bloc.add(job());
    await microtasks();
    expect(errors.map(({ message }) => message)).toEqual([
      expect.stringMatching(/CounterBloc.*"noted".*useActions/),
      'thrown',
      'rejected',
    ]);
  });
});

test('a selection keeps its identity when a render is repeated before it commits', () => {
  class Names extends Cubit<Record<string, number>> {
    put = (name: string) => this.emit({ ...this.state, [name]: 1 });
  }
  const names = new Names({ a: 1 });
  function Changes() {
    const keys = useBlocState(names, (state) => Object.keys(state));
    const [seen, setSeen] = useState({ keys, changes: 0 });
    if (seen.keys !== keys) setSeen({ keys, changes: seen.changes + 1 });
    return `${keys} after ${seen.changes}`;
  }
  const { container } = render(<Changes />, { wrapper: StrictMode });
  act(() => names.put('b'));
  expect(container.textContent).toBe('a,b after 1');
});
