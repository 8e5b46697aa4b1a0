// @vitest-environment jsdom
import 'fake-indexeddb/auto';
import fc from 'fast-check';
import * as v from 'valibot';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { job, JobBloc, microtasks, OpenCubit, watch } from '../test-support/blocs.js';
import journalFixture from './fixtures/journal-1.json?raw';
import fixture from './fixtures/envelope-1.json?raw';
import {
  indexedDbStorage,
  memoryStorage,
  persist,
  PersistenceError,
  webStorage,
  type PersistOptions,
  type StandardSchema,
  type StateStorage,
} from './index.js';

const envelope = (state: unknown, version = 1) => JSON.stringify({ format: 1, version, state });

function counter(storage: StateStorage, options?: Partial<PersistOptions<number>>) {
  const cubit = new OpenCubit(0);
  return {
    cubit,
    ...persist(cubit, { key: 'count', version: 1, storage, schema: v.number(), ...options }),
  };
}

function slow(items: Record<string, string>): StateStorage {
  const storage = memoryStorage(items);
  return { ...storage, getItem: async (key) => storage.getItem(key) };
}

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  localStorage.clear();
});

describe.each([
  ['memory', memoryStorage],
  ['localStorage', webStorage],
  ['IndexedDB', () => indexedDbStorage(crypto.randomUUID())],
])('in %s', (_, makeStorage) => {
  test('the last state survives a close', async () => {
    const storage = makeStorage();
    const first = counter(storage);
    [1, 2, 3].forEach((count) => first.cubit.set(count));
    first.cubit.close();
    await first.flush();
    const second = counter(storage);
    await second.restored;
    expect(second.cubit.state).toBe(3);
  });

  test('a bloc that replaces another starts from its last change, saved or not', async () => {
    const storage = makeStorage();
    const old = counter(storage, { delay: 60_000 });
    old.cubit.set(1);
    const { cubit, restored } = counter(storage);
    old.cubit.close();
    await restored;
    expect(cubit.state).toBe(1);
  });

  test.each([
    ['corrupt', '{"format":1,"vers', /JSON/],
    ['corrupt', '', /JSON/],
    ['corrupt', '7', /no format or version/],
    ['corrupt', envelope('seven'), /state: Invalid type/],
    ['newer', envelope(7, 2), /version 2/],
    ['newer', '{"format":2}', /format 2/],
  ])('%s data is kept aside and reported: %s', async (kind, text, reason) => {
    const { errors } = watch();
    const storage = makeStorage();
    await storage.setItem('count', text);
    await storage.setItem('count.kept-1', 'an earlier copy');
    const { cubit, restored, flush } = counter(storage);
    await restored;
    expect(cubit.state).toBe(0);
    cubit.set(1);
    await flush();
    expect(errors).toEqual([
      expect.objectContaining({
        kind,
        key: 'count',
        keptAs: 'count.kept-2',
        message: expect.stringMatching(reason),
      }),
    ]);
    const held = await Promise.all(
      ['count', 'count.kept-1', 'count.kept-2'].map((key) => storage.getItem(key)),
    );
    expect(held).toEqual([envelope(1), 'an earlier copy', text]);
  });
});

describe('restoring', () => {
  test('the released format opens at once from synchronous storage, and is not written back', async () => {
    const storage = memoryStorage({ settings: fixture });
    const cubit = new OpenCubit({ unit: 'celsius', city: '' });
    const { flush } = persist(cubit, {
      key: 'settings',
      version: 1,
      storage,
      schema: v.object({ unit: v.string(), city: v.string() }),
    });
    expect(cubit.state).toEqual({ unit: 'fahrenheit', city: 'Zürich 🌦' });
    await flush();
    expect(storage.getItem('settings')).toBe(fixture);
  });

  test('migrations run in order, and a missing or failing one loses nothing', () => {
    const { errors } = watch();
    const open = (migrations: PersistOptions<number>['migrations']) =>
      counter(memoryStorage({ count: envelope('20') }), { version: 3, migrations }).cubit.state;
    expect(open({ 1: (text) => `${text}1`, 2: Number })).toBe(201);
    expect(open({ 2: Number })).toBe(0);
    expect(
      open({
        1: () => {
          throw new Error('no such field');
        },
      }),
    ).toBe(0);
    expect(errors.map(String)).toEqual([
      expect.stringMatching(/no migration from version 1.*kept-1/),
      expect.stringMatching(/no such field.*kept-1/),
    ]);
  });

  test('an asynchronous schema serves', async () => {
    const schema = v.pipeAsync(
      v.number(),
      v.checkAsync(async (count) => count > 0),
    );
    const { cubit, restored } = counter(memoryStorage({ count: envelope(5) }), { schema });
    await restored;
    expect(cubit.state).toBe(5);
  });

  test('a change before a slow restore wins, and what was stored is kept aside', async () => {
    const { errors } = watch();
    const storage = slow({ count: envelope(9) });
    const { cubit, flush } = counter(storage);
    cubit.set(1);
    await flush();
    expect(errors).toEqual([
      expect.objectContaining({ kind: 'readFailed', keptAs: 'count.kept-1' }),
    ]);
    expect([
      cubit.state,
      await storage.getItem('count'),
      await storage.getItem('count.kept-1'),
    ]).toEqual([1, envelope(1), envelope(9)]);
  });

  test.each([false, true])('resolveConflict keeps both (closed first: %s)', async (isClosed) => {
    const storage = slow({ count: envelope(9) });
    const { cubit, flush } = counter(storage, {
      resolveConflict: (stored, changed) => stored + changed,
    });
    cubit.set(1);
    if (isClosed) cubit.close();
    await flush();
    expect([cubit.state, await storage.getItem('count')]).toEqual([
      isClosed ? 1 : 10,
      envelope(10),
    ]);
  });

  test('a change to another part is no conflict, even if select makes a new value each time', async () => {
    const cubit = new OpenCubit({ tags: new Set<string>(), isBusy: true });
    const { restored } = persist(cubit, {
      key: 'tags',
      version: 1,
      storage: slow({ tags: envelope({ tags: ['kept'] }) }),
      schema: v.object({ tags: v.array(v.string()) }),
      select: ({ tags }) => ({ tags: [...tags] }),
      merge: ({ tags }, state) => ({ ...state, tags: new Set(tags) }),
    });
    cubit.set({ ...cubit.state, isBusy: false });
    await restored;
    expect(cubit.state).toEqual({ tags: new Set(['kept']), isBusy: false });
  });

  test('in a handler, it restores before the handler goes on', () => {
    const storage = memoryStorage({ draft: envelope('hello') });
    const bloc: JobBloc = new JobBloc((_, { emit }) => {
      persist(bloc, { key: 'draft', version: 1, storage, schema: v.string() });
      emit(`${bloc.state}!`);
    });
    bloc.add(job());
    bloc.close();
    expect(storage.getItem('draft')).toBe(envelope('hello!'));
  });

  test('what a failed read missed is kept aside before the first write', async () => {
    const { errors } = watch();
    const storage = memoryStorage({ count: envelope(9) });
    vi.spyOn(storage, 'getItem').mockRejectedValueOnce(new Error('busy'));
    const { cubit, flush } = counter(storage);
    cubit.set(1);
    await flush();
    expect(errors).toEqual([expect.objectContaining({ kind: 'readFailed' })]);
    expect([storage.getItem('count'), storage.getItem('count.kept-1')]).toEqual([
      envelope(1),
      envelope(9),
    ]);
  });

  test('damaged data either opens as a valid state or is kept, whole', () => {
    const { errors } = watch();
    const original = envelope(12_345);
    const damaged = fc
      .tuple(fc.nat(original.length), fc.nat(8), fc.string({ unit: 'binary', maxLength: 3 }))
      .map(([at, cut, noise]) => original.slice(0, at) + noise + original.slice(at + cut));
    fc.assert(
      fc.property(fc.oneof(damaged, fc.json()), (text) => {
        errors.length = 0;
        const storage = memoryStorage({ count: text });
        const { cubit } = counter(storage);
        expect(cubit.state).toBe(errors.length > 0 ? 0 : JSON.parse(text).state);
        cubit.set(-1);
        cubit.close();
        expect(storage.getItem('count.kept-1')).toBe(errors.length > 0 ? text : undefined);
        expect(storage.getItem('count')).toBe(envelope(-1));
      }),
      { seed: 20_263, numRuns: 400 },
    );
  });
});

describe('writing', () => {
  test('one write at a time, in order, ending with the last state', async () => {
    const writes: { text: string; finish: () => void }[] = [];
    const setItem = (_: string, text: string) =>
      new Promise<void>((finish) => writes.push({ text, finish }));
    const { cubit } = counter({ getItem: () => null, setItem });
    for (const count of [1, 2, 3]) {
      cubit.set(count);
      await microtasks();
    }
    cubit.close();
    expect(writes).toHaveLength(1);
    writes[0]!.finish();
    await microtasks();
    expect(writes.map(({ text }) => text)).toEqual([envelope(1), envelope(3)]);
  });

  test.each<[string, (cubit: OpenCubit<number>) => void]>([
    ['the delay ends', () => vi.advanceTimersByTime(500)],
    ['the bloc closes', (cubit) => cubit.close()],
    ['the page is left', () => window.dispatchEvent(new Event('pagehide'))],
    [
      'the page hides',
      () => {
        vi.spyOn(document, 'visibilityState', 'get').mockReturnValue('hidden');
        document.dispatchEvent(new Event('visibilitychange'));
      },
    ],
  ])('a delayed write happens at once when %s', (_, trigger) => {
    vi.useFakeTimers();
    const storage = memoryStorage();
    const { cubit } = counter(storage, { delay: 500 });
    cubit.set(1);
    expect(storage.getItem('count')).toBeUndefined();
    trigger(cubit);
    expect([storage.getItem('count'), vi.getTimerCount()]).toEqual([envelope(1), 0]);
  });

  test('a failed write is reported, the bloc keeps working, and a flush tries again', async () => {
    const { errors } = watch();
    const onFailure = vi.fn();
    vi.spyOn(Storage.prototype, 'setItem').mockImplementationOnce(() => {
      throw new DOMException('full', 'QuotaExceededError');
    });
    const { cubit, flush } = counter(webStorage(), { onFailure });
    cubit.set(1);
    await microtasks();
    expect(errors).toEqual([
      expect.objectContaining({
        kind: 'writeFailed',
        message: expect.stringMatching(/OpenCubit.*"count".*full/),
      }),
    ]);
    expect(onFailure).toHaveBeenCalledExactlyOnceWith(expect.any(PersistenceError));
    await flush();
    expect([cubit.state, localStorage.getItem('count')]).toEqual([1, envelope(1)]);
  });

  test('unreadable data stays in place when no copy can be made', async () => {
    watch();
    const held = memoryStorage({ count: 'damaged' });
    const setItem = (key: string, text: string) =>
      key === 'count' ? held.setItem(key, text) : Promise.reject(new Error('full'));
    const { cubit, flush } = counter({ getItem: held.getItem, setItem });
    cubit.set(1);
    cubit.close();
    await flush();
    expect(held.getItem('count')).toBe('damaged');
  });

  test("a later release's write from another tab is kept aside", async () => {
    watch();
    const storage = memoryStorage();
    const { cubit, flush } = counter(storage);
    storage.setItem('count', envelope(9, 2));
    cubit.set(1);
    await flush();
    expect(storage.getItem('count.kept-1')).toBe(envelope(9, 2));
  });

  test('after stop, a change is not saved', async () => {
    const storage = memoryStorage();
    const { cubit, stop, flush } = counter(storage, { delay: 500 });
    cubit.set(1);
    await stop();
    cubit.set(2);
    await flush();
    expect(storage.getItem('count')).toBe(envelope(1));
  });
});

describe('any value', () => {
  /** Saves `value` over a good one, and returns what the next start finds. */
  function saveAndReopen(value: unknown, schema: StandardSchema<unknown> = v.unknown()) {
    const options = {
      key: 'value',
      version: 1,
      storage: memoryStorage({ value: envelope('good') }),
      schema,
    };
    const [first, second] = [new OpenCubit<unknown>(1), new OpenCubit<unknown>(2)];
    persist(first, options);
    first.set(value);
    first.close();
    persist(second, options);
    return second.state;
  }

  test.each([
    [{ ratio: NaN }, /NaN at state.ratio/],
    [[undefined], /undefined at state.0/],
    [{ due: new Date(5) }, /Date at state.due/],
    [new Set([1]), /Set at state/],
    [{ pattern: /a/ }, /RegExp/],
    [{ onDone() {} }, /a function/],
    [1n, /BigInt/],
  ])('%o is refused by name, and the good value stays', (value, message) => {
    const { errors } = watch();
    expect([saveAndReopen(value), String(errors)]).toEqual([
      'good',
      expect.stringMatching(message),
    ]);
  });

  test('a Date is saved if the schema rebuilds it, and not if the schema would refuse it', () => {
    const { errors } = watch();
    const schema = v.pipe(
      v.string(),
      v.transform((text) => (text === 'good' ? text : new Date(text))),
    );
    expect(saveAndReopen(new Date(5), schema)).toEqual(new Date(5));
    expect(saveAndReopen(new Date(NaN), schema)).toBe('good');
    expect(errors.map(String)).toEqual([expect.stringMatching(/schema would refuse/)]);
  });

  test('comes back equal, or is reported and replaces nothing', () => {
    const { errors } = watch();
    const values = fc.anything({
      maxDepth: 2,
      stringUnit: 'binary',
      withBigInt: true,
      withBoxedValues: true,
      withDate: true,
      withMap: true,
      withNullPrototype: true,
      withSet: true,
      withTypedArray: true,
    });
    fc.assert(
      fc.property(values, (value) => {
        errors.length = 0;
        const reopened = saveAndReopen(value);
        expect(reopened).toEqual(errors.length > 0 ? 'good' : value);
      }),
      { seed: 9_114, numRuns: 1000 },
    );
  });
});

describe('clear', () => {
  test('removes the value, its copies and an unsaved change, and a later change is saved', async () => {
    const storage = slow({ count: envelope(9), 'count.kept-3': 'old', other: 'stays' });
    const { cubit, restored, clear, flush } = counter(storage, { delay: 500 });
    await restored;
    cubit.set(1);
    await clear();
    await flush();
    const read = (key: string) => storage.getItem(key);
    expect(await Promise.all(['count', 'count.kept-3', 'other'].map(read))).toEqual([
      undefined,
      undefined,
      'stays',
    ]);
    cubit.set(2);
    await flush();
    expect(await read('count')).toBe(envelope(2));
  });

  test('works on a storage that has no removeItem', async () => {
    const { errors } = watch();
    const { getItem, setItem } = memoryStorage({ count: envelope(9) });
    await counter({ getItem, setItem }).clear();
    expect([counter({ getItem, setItem }).cubit.state, errors]).toEqual([0, []]);
    expect(getItem('count')).not.toContain('9');
  });
});

describe('an IndexedDB write that a closing page drops', () => {
  async function dropWrite() {
    const name = crypto.randomUUID();
    const storage = indexedDbStorage(name);
    await storage.setItem('count', envelope(1));
    // Another object, so that the dead page's queue of writes is not shared with the next page.
    const { cubit, restored } = counter({ ...storage }, { delay: 60_000 });
    await restored;
    cubit.set(2);
    await storage.getItem('count');
    const neverEnding = { objectStore: () => ({ put() {} }) };
    vi.spyOn(IDBDatabase.prototype, 'transaction').mockReturnValueOnce(neverEnding as never);
    window.dispatchEvent(new Event('pagehide'));
    await microtasks();
    return { name, storage };
  }

  test('is noted in a versioned format, and made at the next start', async () => {
    const { name, storage } = await dropWrite();
    expect(JSON.parse(localStorage.getItem(`de-comp:unsaved:1:["${name}","count"]`)!)).toEqual(
      JSON.parse(journalFixture),
    );
    const { cubit, restored } = counter(storage);
    await restored;
    expect([cubit.state, localStorage.length, await storage.getItem('count')]).toEqual([
      2,
      0,
      envelope(2),
    ]);
  });

  test('never replaces something newer, or survives a removal', async () => {
    const { storage } = await dropWrite();
    const note = Object.entries(localStorage)[0]!;
    await storage.removeItem!('count');
    expect(localStorage.length).toBe(0);
    await storage.setItem('count', envelope(3));
    localStorage.setItem(...note);
    expect([await storage.getItem('count'), localStorage.length]).toEqual([envelope(3), 0]);
  });
});

test('an IndexedDB connection that died without notice is opened again', async () => {
  const open = vi.spyOn(indexedDB, 'open');
  const storage = indexedDbStorage('died');
  await storage.setItem('a', '1');
  open.mock.results[0]!.value.result.close();
  await storage.setItem('a', '2');
  expect(await storage.getItem('a')).toBe('2');
});

test.each([
  [{ key: '' }, /a key/],
  [{ version: 0 }, /a version/],
  [{ storage: undefined }, /a storage/],
  [{ schema: {} }, /a schema/],
  [{ select: Number }, /select and merge/],
])('bad options are named: %o', (options, message) =>
  expect(() => counter(memoryStorage(), options as never)).toThrow(message),
);
