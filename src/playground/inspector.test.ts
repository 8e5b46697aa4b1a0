import { Cubit } from '@de-comp/runtime';
import { createRecorder } from '@de-comp/runtime/devtools/host';
import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { startInspector } from './frame/inspector/index.ts';
import { createInspectorFeed } from './page/inspector/inspector-feed.ts';

class ValueCubit extends Cubit<unknown> {
  set(value: unknown) {
    this.emit(value);
  }
}

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** The messages that a frame posts while it runs `program`. */
async function posted(program: () => unknown) {
  const batches: Record<string, unknown>[][] = [];
  const stop = startInspector((batch) => batches.push(structuredClone(batch) as never));
  await program();
  await vi.runAllTimersAsync();
  stop();
  return batches;
}

function received(...batches: unknown[]) {
  const feed = createInspectorFeed({ post() {}, addFile() {} });
  batches.forEach(feed.receive);
  return feed.history.recording.entries;
}

test('whatever the states are, the page accepts what the frame sends', async () => {
  const anything = fc.anything({
    ...{ withBigInt: true, withDate: true, withMap: true, withSet: true, withTypedArray: true },
    ...{ withNullPrototype: true, withSparseArray: true, withBoxedValues: true, maxDepth: 12 },
  });
  const long = 'x'.repeat(1000);
  let deep: unknown = long;
  for (let depth = 0; depth < 20; depth++) deep = { [long]: deep, list: Array(60).fill([1]) };
  const states = [deep, new Map([[long, deep]]), ...fc.sample(anything, { seed: 4, numRuns: 150 })];

  const batches = await posted(() => {
    const cubit = new ValueCubit(0);
    for (const state of states) cubit.set([state]);
  });
  expect(received(...batches)).toHaveLength(states.length + 1);
});

test('a thousand changes in a second take a few messages, and leave the last 500', async () => {
  const batches = await posted(async () => {
    const cubit = new ValueCubit(0);
    for (let count = 1; count <= 1000; count++) {
      cubit.set(count);
      await vi.advanceTimersByTimeAsync(1);
    }
  });
  expect(batches.length).toBeLessThan(20);
  const states = received(...batches).map(({ state }) => Number(state.text));
  expect(states).toEqual(Array.from({ length: 500 }, (_, index) => 501 + index));
});

test('a run that has stopped posts nothing more', async () => {
  const post = vi.fn();
  const stop = startInspector(post);
  new ValueCubit(0);
  stop();
  await vi.runAllTimersAsync();
  expect(post).not.toHaveBeenCalled();
});

test('refuses a batch that is too long, cyclic, repeated or not text', async () => {
  const [[entry]] = (await posted(() => new ValueCubit(0))) as [[object]];
  const cyclic = { kind: 'object', text: '', members: [] as unknown[] };
  cyclic.members.push(...Array(50).fill({ key: 'self', value: cyclic }));

  expect(received([entry], [entry])).toHaveLength(1);
  expect(received(Array(1e9))).toEqual([]);
  expect(received([{ ...entry, state: cyclic }])).toEqual([]);
  expect(received([{ ...entry, state: { ...cyclic, members: Array(3) } }])).toEqual([]);
  expect(received([{ ...entry, title: 'x'.repeat(401) }])).toEqual([]);
  expect(received([{ ...entry, bloc: { id: 0, name: {} } }])).toEqual([]);
});

test('a new run starts afresh, with the same ids', async () => {
  const [batch] = await posted(() => new ValueCubit(0));
  const feed = createInspectorFeed({ post() {}, addFile() {} });
  feed.receive(batch);
  feed.reset();
  expect(feed.history.recording.blocs.size).toBe(0);
  feed.receive(batch);
  expect(feed.history.recording.entries).toHaveLength(1);
});

test('a damaged entry is refused, or can still be shown', async () => {
  const [batch] = await posted(() => new ValueCubit({ a: [1] }).set({ a: [2], b: 'x' }));
  const slots = (value: unknown): [Record<string, unknown>, string][] =>
    Object.entries(typeof value === 'object' ? (value ?? {}) : {}).flatMap(([key, member]) => [
      [value as Record<string, unknown>, key],
      ...slots(member),
    ]);
  fc.assert(
    fc.property(fc.nat(), fc.anything({ withBigInt: true }), (index, junk) => {
      const damaged = structuredClone(batch);
      const [owner, key] = slots(damaged)[index % slots(damaged).length]!;
      owner[key] = junk;
      const feed = createInspectorFeed({ post() {}, addFile() {} });
      feed.receive(damaged);
      const lines =
        createRecorder(feed)
          .toText()
          .match(/^\S+ s /gm) ?? [];
      expect(lines).toHaveLength(feed.history.recording.entries.length);
    }),
    { seed: 4, numRuns: 500 },
  );
});
