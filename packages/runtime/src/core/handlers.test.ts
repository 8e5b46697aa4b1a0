import { concatMap, debounceTime, map, of, Subject, switchMap, throwError } from 'rxjs';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import {
  concurrent,
  debounced,
  droppable,
  restartable,
  sequential,
  throttled,
  type EventTransformer,
  type HandlerContext,
} from '../index.js';
import {
  gate,
  job,
  JobBloc,
  microtasks,
  note,
  statesOf,
  watch,
  type Job,
  type Note,
} from '../test-support/blocs.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const sleep = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds));

// With each, the outcomes of jobs 0 to 3, added at 0, 10, 60 and 200 ms and taking 100 ms each.
const transformers: [string, () => EventTransformer<Job> | undefined, string[]][] = [
  ['no transformer', () => undefined, ['0 at 100', '1 at 110', '2 at 160', '3 at 300']],
  ['concurrent', concurrent, ['0 at 100', '1 at 110', '2 at 160', '3 at 300']],
  ['sequential', sequential, ['0 at 100', '1 at 200', '2 at 300', '3 at 400']],
  ['restartable', restartable, ['2 at 160', '3 at 300']],
  ['droppable', droppable, ['0 at 100', '3 at 300']],
  ['debounced', () => debounced(20), ['2 at 180', '3 at 320']],
  ['throttled', () => throttled(250), ['0 at 100']],
  [
    'an RxJS pipeline',
    () => (events, run) => events.pipe(debounceTime(20), concatMap(run)),
    ['1 at 130', '2 at 230', '3 at 330'],
  ],
];

describe.each(transformers)('under %s', (_, transformer, timeline) => {
  test('handlers run on the expected timeline', async () => {
    const start = Date.now();
    const bloc = new JobBloc(async ({ id }, { emit }) => {
      await sleep(100);
      emit(`${id} at ${Date.now() - start}`);
    }, transformer());
    const states = statesOf(bloc);
    [0, 10, 60, 200].forEach((time, id) => setTimeout(() => bloc.add(job(id)), time));
    await vi.runAllTimersAsync();
    expect(states).toEqual(timeline);
  });

  test('a handler that throws or rejects is reported and keeps working', async () => {
    const { errors, outcomes } = watch();
    const bloc = new JobBloc(({ id }, { emit }) => {
      if (id === 0) throw new Error('thrown');
      return id === 1 ? Promise.reject(new Error('rejected')) : emit('works');
    }, transformer());
    for (const id of [0, 1, 2]) {
      bloc.add(job(id));
      await vi.runAllTimersAsync();
    }
    expect(errors).toEqual([new Error('thrown'), new Error('rejected')]);
    expect([outcomes, bloc.state]).toEqual([['0 failed', '1 failed', '2 completed'], 'works']);
  });

  test('close aborts the signal, ends subscriptions and ignores what comes later', async () => {
    const { errors, ignored, outcomes } = watch();
    const source = new Subject<string>();
    let aborted: AbortSignal | undefined;
    const bloc = new JobBloc(async (_, { emit, emitAction, forEach, signal }) => {
      aborted = signal;
      await forEach(source, (value) => value);
      emit('late');
      emitAction(note());
      signal.throwIfAborted();
    }, transformer());
    bloc.add(job());
    await vi.runAllTimersAsync();
    bloc.close();
    expect([aborted?.aborted, source.observed, outcomes]).toEqual([true, false, ['0 cancelled']]);
    await microtasks();
    expect(ignored).toEqual([
      { kind: 'state', value: 'late' },
      { kind: 'action', value: note() },
    ]);
    expect([errors, vi.getTimerCount()]).toEqual([[], 0]);
  });

  test('a handler that closes its own bloc is cancelled', async () => {
    const { outcomes } = watch();
    const aborted: boolean[] = [];
    const bloc = new JobBloc((_, { signal }) => {
      bloc.close();
      aborted.push(signal.aborted);
    }, transformer());
    bloc.add(job());
    await vi.runAllTimersAsync();
    expect([aborted, outcomes]).toEqual([[true], ['0 cancelled']]);
  });
});

test('a signal first asked for after cancellation is aborted, and a real failure is still reported', async () => {
  const { errors } = watch();
  const reply = gate();
  const bloc = new JobBloc(async ({ id }, context) => {
    await reply.promise;
    if (id === 0) throw new Error(`aborted: ${context.signal.aborted}`);
  }, restartable());
  bloc.add(job(0));
  bloc.add(job(1));
  reply.open();
  await microtasks();
  expect(errors).toEqual([new Error('aborted: true')]);
});

test('a transformer that fails is reported, and the next event is handled', () => {
  const { errors } = watch();
  const refuseZero = (event: Job) => {
    if (event.id === 0) throw new Error('transformer');
    return event;
  };
  const bloc = new JobBloc(
    ({ id }, { emit }) => emit(id),
    (events, run) => events.pipe(map(refuseZero), switchMap(run)),
  );
  bloc.add(job(0));
  bloc.add(job(1));
  expect([errors, bloc.state]).toEqual([[new Error('transformer')], 1]);
});

describe('forEach and onEach', () => {
  test('resolve when the source completes', async () => {
    const { errors } = watch();
    const bloc = new JobBloc(async (_, { emit, forEach, onEach }) => {
      await forEach(of(1, 2), (value) => value * 10);
      await onEach(of(3), emit);
      emit('after');
    });
    const states = statesOf(bloc);
    bloc.add(job());
    await bloc.settled();
    expect([states, errors]).toEqual([[10, 20, 3, 'after'], []]);
  });

  test('reject when the source or the callback fails, and let go of the source', async () => {
    const source = new Subject<number>();
    const bloc = new JobBloc(async (_, { emit, onEach }) => {
      await onEach(
        throwError(() => 'source'),
        emit,
      ).catch(emit);
      await onEach(source, () => {
        throw 'callback';
      }).catch(emit);
    });
    const states = statesOf(bloc);
    bloc.add(job());
    await microtasks();
    source.next(1);
    await bloc.settled();
    expect([states, source.observed]).toEqual([['source', 'callback'], false]);
  });

  test('a restart moves the subscription to the new handler', () => {
    const sources = [new Subject<number>(), new Subject<number>()];
    const bloc = new JobBloc(
      ({ id }, { forEach }) => forEach(sources[id]!, (value) => value),
      restartable(),
    );
    bloc.add(job(0));
    bloc.add(job(1));
    expect(sources.map((source) => source.observed)).toEqual([false, true]);
  });
});

describe('mistakes go to onError and change nothing', () => {
  test('emitting after the handler finished', async () => {
    const { errors } = watch();
    const source = new Subject<string>();
    let kept!: HandlerContext<unknown, Note>;
    const bloc = new JobBloc((_, context) => void (kept = context));
    bloc.add(job());
    kept.emit('late');
    kept.emitAction(note());
    await kept.forEach(source, (value) => value);
    expect([bloc.state, source.observed]).toEqual(['initial', false]);
    expect(errors.map(String)).toEqual(
      Array(3).fill(expect.stringMatching(/JobBloc.*"job".*finished.*Await/)),
    );
  });

  test('finishing with an un-awaited forEach', async () => {
    const { errors } = watch();
    const source = new Subject<string>();
    const bloc = new JobBloc(async (_, { forEach }) => void forEach(source, (value) => value));
    bloc.add(job());
    await bloc.settled();
    source.next('late');
    expect([bloc.state, source.observed]).toEqual(['initial', false]);
    expect(errors.map(String)).toEqual([expect.stringMatching(/JobBloc.*"job".*forEach.*Await/)]);
  });
});
