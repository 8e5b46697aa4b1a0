import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Bloc, concurrent, observeBlocs, restartable, sequential } from '../index.js';
import {
  gate,
  job,
  JobBloc,
  microtasks,
  note,
  OpenCubit,
  range,
  statesOf,
  watch,
} from '../test-support/blocs.js';

describe('add is synchronous', () => {
  test.each([undefined, concurrent, sequential, restartable])('under %o', (transformer) => {
    const bloc = new JobBloc(({ id }, { emit }) => emit(id), transformer?.());
    bloc.add(job(1));
    expect(bloc.state).toBe(1);
  });

  test('a handler that never asks for its signal gets no AbortController', () => {
    const made = vi.fn(class {});
    vi.stubGlobal('AbortController', made);
    onTestFinished(() => void vi.unstubAllGlobals());
    const bloc = new JobBloc((_, { emit }) => new Promise(() => emit('busy')), restartable());
    bloc.add(job());
    bloc.add(job());
    bloc.close();
    expect(made).not.toHaveBeenCalled();
  });
});

describe('events wait their turn', () => {
  test("during a handler's synchronous part, first in, first out", () => {
    const log: string[] = [];
    const bloc = new JobBloc(({ id }) => {
      log.push(`start ${id}`);
      if (id === 0) [1, 2].forEach((next) => bloc.add(job(next)));
      if (id === 1) bloc.add(job(3));
      log.push(`end ${id}`);
    });
    bloc.add(job(0));
    expect(log).toEqual([0, 1, 2, 3].flatMap((id) => [`start ${id}`, `end ${id}`]));
  });

  test('while an asynchronous handler notifies, but not while it awaits', async () => {
    const log: unknown[] = [];
    const reply = gate();
    const bloc = new JobBloc(async ({ id }, { emit }) => {
      log.push(id);
      if (id !== 0) return;
      await reply.promise;
      emit('replied');
    });
    bloc.subscribe(() => bloc.add(job(2)));
    bloc.subscribe((state) => log.push(state));
    bloc.add(job(0));
    bloc.add(job(1));
    reply.open();
    await bloc.settled();
    expect(log).toEqual([0, 1, 'replied', 2]);
  });

  test('those still waiting at close are ignored', () => {
    const { ignored } = watch();
    const bloc = new JobBloc(() => {
      bloc.add(job(1));
      bloc.close();
    });
    bloc.add(job(0));
    expect(ignored).toEqual([{ kind: 'event', value: job(1) }]);
  });
});

describe('registering', () => {
  type Event = { type: 'saved' } | { type: 'deleted' };

  test('types registered together share one queue', async () => {
    const log: string[] = [];
    class WriterBloc extends Bloc<Event, null> {
      constructor() {
        super(null);
        const write = async ({ type }: Event) => {
          log.push(`start ${type}`);
          await microtasks();
          log.push(`end ${type}`);
        };
        this.on(['saved', 'deleted'], write, { transformer: sequential() });
      }
    }
    const bloc = new WriterBloc();
    bloc.add({ type: 'saved' });
    bloc.add({ type: 'deleted' });
    await bloc.settled();
    expect(log).toEqual(['start saved', 'end saved', 'start deleted', 'end deleted']);
  });

  test('a second handler for a type throws, naming the bloc, the event and the fix', () => {
    class TwiceBloc extends Bloc<Event, null> {
      constructor() {
        super(null);
        this.on('saved', () => {});
        this.on(['deleted', 'saved'], () => {});
      }
    }
    expect(() => new TwiceBloc()).toThrow(/TwiceBloc.*"saved".*Merge/);
  });

  test.each(['unknown', 'toString'])('adding "%s", which has no handler, throws', (type) => {
    const bloc = new JobBloc(() => {});
    expect(() => bloc.add({ type } as never)).toThrow(new RegExp(`JobBloc.*"${type}".*this\\.on`));
  });
});

describe('settled', () => {
  test('waits for the given type only, and never rejects', async () => {
    watch();
    const gates = { slow: gate(), quick: gate() };
    class TwoBloc extends Bloc<{ type: 'slow' | 'quick' }, null> {
      constructor() {
        super(null);
        this.on(['slow', 'quick'], ({ type }) => gates[type].promise);
      }
    }
    const bloc = new TwoBloc();
    bloc.add({ type: 'slow' });
    bloc.add({ type: 'quick' });
    const done: string[] = [];
    void bloc.settled().then(() => done.push('all'));
    void bloc.settled('quick').then(() => done.push('quick'));
    gates.quick.fail(new Error('no'));
    await microtasks();
    expect(done).toEqual(['quick']);
    bloc.close();
    await microtasks();
    expect(done).toEqual(['quick', 'all']);
  });

  test("sees a handler when asked from that handler's synchronous part", async () => {
    const done = vi.fn();
    const bloc = new JobBloc((_, { emit }) => new Promise(() => emit('busy')));
    bloc.subscribe(() => void bloc.settled().then(done));
    bloc.add(job());
    await microtasks();
    expect(done).not.toHaveBeenCalled();
  });
});

describe('chains and backlogs', () => {
  test('two blocs that answer each other are stopped at 100,000 links, and work afterwards', () => {
    const { errors } = watch();
    let handled = 0;
    const answering = () =>
      new JobBloc(({ id }, { emitAction }) => {
        handled++;
        if (id === 0) emitAction(note());
      });
    const [a, b] = [answering(), answering()];
    a.actions.subscribe(() => b.add(job()));
    b.actions.subscribe(() => a.add(job()));
    a.add(job());
    expect(handled).toBe(100_000);
    expect(errors.map(String)).toEqual([expect.stringMatching(/JobBloc.*endless chain.*"noted"/)]);
    a.add(job(1));
    expect(handled).toBe(100_001);
  });

  test('a chain that starts in a sequential backlog is stopped too', async () => {
    const { errors } = watch();
    const bloc: JobBloc = new JobBloc(
      ({ id }) => (id === 0 ? microtasks() : bloc.add(job(1))),
      sequential(),
    );
    bloc.add(job(0));
    bloc.add(job(1));
    await bloc.settled();
    expect(errors).toHaveLength(1);
  });

  test("a Cubit's listener that always emits is stopped", () => {
    const { errors } = watch();
    const cubit = new OpenCubit(0);
    cubit.subscribe((count) => cubit.set(count + 1));
    cubit.set(1);
    expect(errors.map(String)).toEqual([expect.stringMatching(/OpenCubit.*endless chain/)]);
  });

  test('a chain with a pause in each link has no limit', async () => {
    const { errors } = watch();
    const bloc = new JobBloc(async ({ id }, { emit }) => {
      await undefined;
      if (id < 110_000) bloc.add(job(id + 1));
      else emit('done');
    }, sequential());
    bloc.add(job());
    await bloc.settled();
    expect([bloc.state, errors]).toEqual(['done', []]);
  });

  test('a backlog from one handler is no chain', () => {
    const { errors } = watch();
    const bloc = new JobBloc(({ id }, { emit }) => {
      if (id < 0) range(250_000).forEach((next) => bloc.add(job(next)));
      else emit(id);
    });
    bloc.add(job(-1));
    expect([bloc.state, errors]).toEqual([249_999, []]);
  });

  test('a sequential backlog of synchronous handlers drains in order, off the stack', async () => {
    const { errors } = watch();
    const bloc = new JobBloc(
      ({ id }, { emit }) => (id < 0 ? microtasks() : emit(id)),
      sequential(),
    );
    const states = statesOf(bloc);
    [-1, ...range(250_000)].forEach((id) => bloc.add(job(id)));
    await bloc.settled();
    expect(states).toHaveLength(250_000);
    expect(states.every((id, index) => id === index)).toBe(true);
    expect(errors).toEqual([]);
  });
});

describe('observers', () => {
  test('hear of one event in the order event, transition, change, done', () => {
    const log: unknown[] = [];
    const names = [
      'onCreate',
      'onEvent',
      'onTransition',
      'onChange',
      'onAction',
      'onDone',
      'onClose',
    ];
    const stop = observeBlocs(
      Object.fromEntries(
        names.map((name) => [name, (_: unknown, ...rest: unknown[]) => log.push([name, ...rest])]),
      ),
    );
    const bloc = new JobBloc((_, { emit, emitAction }) => {
      emit('next');
      emitAction(note());
    });
    bloc.add(job());
    bloc.close();
    stop();
    new OpenCubit(0).close();
    expect(log).toEqual([
      ['onCreate'],
      ['onEvent', job()],
      ['onTransition', { currentState: 'initial', event: job(), nextState: 'next' }],
      ['onChange', { currentState: 'initial', nextState: 'next' }],
      ['onAction', note()],
      ['onDone', job(), 'completed'],
      ['onClose'],
    ]);
  });

  test('one that throws is reported and stops no other', () => {
    const thrown = new Error('observer');
    onTestFinished(
      observeBlocs({
        onChange: () => {
          throw thrown;
        },
      }),
    );
    const onChange = vi.fn();
    onTestFinished(observeBlocs({ onChange }));
    const { errors } = watch();
    new OpenCubit(0).set(1);
    expect(onChange).toHaveBeenCalledOnce();
    expect(errors).toEqual([thrown]);
  });

  test('errors go to the console while no onError is installed, or when it throws', () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    onTestFinished(() => logged.mockRestore());
    const cubit = new OpenCubit(0);
    cubit.report('unheard');
    const { errors } = watch();
    cubit.report('heard');
    onTestFinished(
      observeBlocs({
        onError: () => {
          throw 'from onError';
        },
      }),
    );
    cubit.report('heard too');
    expect(logged.mock.calls).toEqual([['unheard'], ['from onError']]);
    expect(errors).toEqual(['heard', 'heard too']);
  });

  test('one added twice is removed one at a time', () => {
    const observer = { onCreate: vi.fn() };
    const stopFirst = observeBlocs(observer);
    onTestFinished(observeBlocs(observer));
    stopFirst();
    stopFirst();
    new OpenCubit(0);
    expect(observer.onCreate).toHaveBeenCalledOnce();
  });
});
