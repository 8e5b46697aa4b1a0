import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { Subject } from 'rxjs';
import { expect, test, vi } from 'vitest';
import { addAndWait, DisposableHolder, sequential } from '../index.js';
import { job, JobBloc, range } from '../test-support/blocs.js';
import { storeOf } from './bloc-base.js';
import { getObservers } from './observer.js';

test('2,000 callers of settled behind a backlog wait for each handler once in all', async () => {
  let handled = 0;
  const bloc = new JobBloc(async () => void handled++, sequential());
  bloc.add(job());
  const [run] = storeOf(bloc).running!;
  const onEnd = vi.spyOn(Object.getPrototypeOf(run), 'onEnd');
  const seen = await Promise.all(
    range(2000).map(async (id) => {
      bloc.add(job(id));
      await bloc.settled();
      return handled;
    }),
  );
  const waits = onEnd.mock.calls.length;
  onEnd.mockRestore();
  expect(new Set(seen)).toEqual(new Set([2001]));
  // One for the transformer, and one for all callers.
  expect(waits).toBeLessThanOrEqual(2 * 2001);
});

test('100,000 Subscriptions that have ended are let go, and an open one is still released', async () => {
  setFlagsFromString('--expose-gc');
  const collectGarbage: () => void = runInNewContext('gc');
  const holder = new DisposableHolder();
  const source = new Subject<void>();
  const open = holder.add(source.subscribe());
  const ended = range(100_000).map(() => {
    const subscription = holder.add(source.subscribe());
    subscription.unsubscribe();
    return new WeakRef(subscription);
  });
  // A WeakRef holds its target until the current task is over.
  await new Promise((resolve) => setTimeout(resolve));
  collectGarbage();
  expect(ended.filter((ref) => ref.deref()).length).toBeLessThan(10);
  holder.close();
  expect(open.closed).toBe(true);
});

test('addAndWait installs no observer, which would slow every other bloc', () => {
  void addAndWait(new JobBloc(() => new Promise(() => {})), job());
  expect(getObservers()).toEqual([]);
});
