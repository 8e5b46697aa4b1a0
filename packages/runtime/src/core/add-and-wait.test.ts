import { concatMap, debounceTime, filter, map, switchMap, tap } from 'rxjs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import {
  addAndWait,
  concurrent,
  debounced,
  droppable,
  restartable,
  sequential,
  throttled,
  type EventTransformer,
} from '../index.js';
import { job, JobBloc, range, watch, type Job } from '../test-support/blocs.js';
import { fakeBloc } from '../testing/index.js';

type Transformer = EventTransformer<Job>;

afterEach(() => void vi.useRealTimers());

function slowBloc(transformer?: Transformer) {
  vi.useFakeTimers();
  return new JobBloc(() => new Promise((resolve) => setTimeout(resolve, 100)), transformer);
}

const ownQueue: Transformer = (events, run) => events.pipe(concatMap(run));
const ownDebounce: Transformer = (events, run) => events.pipe(debounceTime(30), switchMap(run));
const copyingQueue: Transformer = (events, run) =>
  events.pipe(
    map((event) => ({ ...event })),
    concatMap(run),
  );
const oddOnly: Transformer = (events, run) =>
  events.pipe(
    filter(({ id }) => id % 2 === 1),
    concatMap(run),
  );

describe('addAndWait', () => {
  test.each<[string, Transformer | undefined, string[]]>([
    ['no transformer', undefined, ['completed at 100', 'completed at 100']],
    ['concurrent', concurrent(), ['completed at 100', 'completed at 100']],
    ['sequential', sequential(), ['completed at 100', 'completed at 200']],
    ['restartable', restartable(), ['cancelled at 0', 'completed at 100']],
    ['droppable', droppable(), ['completed at 100', 'dropped at 0']],
    ['throttled', throttled(50), ['completed at 100', 'dropped at 0']],
    ['debounced', debounced(30), ['dropped at 0', 'completed at 130']],
    ['a custom queue', ownQueue, ['completed at 100', 'completed at 200']],
    ['a custom debounce', ownDebounce, ['dropped at 130', 'completed at 130']],
    ['a queue that copies events', copyingQueue, ['completed at 100', 'completed at 200']],
    ['a custom filter', oddOnly, ['dropped at 100', 'completed at 100']],
  ])('tells what became of each of two events under %s', async (_, transformer, expected) => {
    const bloc = slowBloc(transformer);
    const start = Date.now();
    const outcomes = [0, 1].map((id) =>
      addAndWait(bloc, job(id)).then((outcome) => `${outcome} at ${Date.now() - start}`),
    );
    await vi.runAllTimersAsync();
    expect(await Promise.all(outcomes)).toEqual(expected);
  });

  test.each([ownQueue, copyingQueue])(
    'waits behind events that were sent with add',
    async (queue) => {
      const bloc = slowBloc(queue);
      const start = Date.now();
      range(2).forEach((id) => bloc.add(job(id)));
      const elapsed = addAndWait(bloc, job(2)).then(() => Date.now() - start);
      await vi.runAllTimersAsync();
      expect(await elapsed).toBe(300);
    },
  );

  test('one object sent twice is two events', async () => {
    const bloc = slowBloc(droppable());
    const event = job();
    const outcomes = Promise.all([addAndWait(bloc, event), addAndWait(bloc, event)]);
    await vi.runAllTimersAsync();
    expect(await outcomes).toEqual(['completed', 'dropped']);
  });

  test('a close cancels the running event, and drops waiting and later ones', async () => {
    const bloc = slowBloc(sequential());
    const outcomes = [addAndWait(bloc, job(1)), addAndWait(bloc, job(2))];
    bloc.close();
    outcomes.push(addAndWait(bloc, job(3)));
    expect(await Promise.all(outcomes)).toEqual(['cancelled', 'dropped', 'dropped']);
  });

  test('a failure resolves, and still reaches the console', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    expect(await addAndWait(new JobBloc(() => Promise.reject('no')), job())).toBe('failed');
    expect(logged.mock.calls).toEqual([['no']]);
    logged.mockRestore();
  });

  test('works from a listener, where the event is queued', async () => {
    const bloc = new JobBloc(({ id }, { emit }) => emit(id));
    const outcome = new Promise((resolve) =>
      bloc.subscribe((id) => id === 1 && resolve(addAndWait(bloc, job(2)))),
    );
    bloc.add(job(1));
    expect([await outcome, bloc.state]).toEqual(['completed', 2]);
  });

  test('throws for an unknown type, and does not hang on a fake', async () => {
    expect(() => addAndWait(slowBloc(), { type: 'other' } as never)).toThrow(/"other" has no/);
    const fake = fakeBloc(JobBloc, { state: 0 });
    expect([await addAndWait(fake.bloc, job()), fake.events]).toEqual(['dropped', [job()]]);
  });
});

describe('events that a transformer holds at close go to onIgnored', () => {
  test.each<[string, Transformer, number[]]>([
    ['sequential', sequential(), [1, 2]],
    ['debounced', debounced(30), [2]],
    ['droppable', droppable(), []],
    ['restartable', restartable(), []],
    ['a custom queue', ownQueue, [1, 2]],
    ['a queue that copies events', copyingQueue, [1, 2]],
  ])('%s', (_, transformer, ids) => {
    const { ignored } = watch();
    const bloc = slowBloc(transformer);
    range(3).forEach((id) => bloc.add(job(id)));
    bloc.close();
    expect(ignored).toEqual(ids.map((id) => ({ kind: 'event', value: job(id) })));
  });

  test('and those that it loses by failing', () => {
    const { errors, ignored } = watch();
    const bloc = slowBloc((events, run) =>
      events.pipe(
        tap(({ id }) => {
          if (id === 2) throw new Error('broken');
        }),
        concatMap(run),
      ),
    );
    range(3).forEach((id) => bloc.add(job(id)));
    expect([errors.length, ignored]).toEqual([
      1,
      [1, 2].map((id) => ({ kind: 'event', value: job(id) })),
    ]);
  });

  test('what a custom transformer filters out is not kept without limit', () => {
    const { ignored } = watch();
    const bloc = slowBloc(oddOnly);
    range(5000).forEach(() => bloc.add(job(0)));
    bloc.close();
    expect(ignored).toHaveLength(1000);
  });
});
