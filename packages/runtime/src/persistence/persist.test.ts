// @vitest-environment jsdom
import 'fake-indexeddb/auto';
import fc from 'fast-check';
import * as v from 'valibot';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { gate, microtasks, OpenCubit, watch } from '../test-support/blocs.js';
import fixture from './fixtures/envelope-1.json?raw';
import {
  indexedDbStorage,
  memoryStorage,
  persist,
  PersistenceError,
  webStorage,
  type PersistOptions,
  type StateStorage,
} from './index.js';

const sealed = (state: unknown, version = 1) => JSON.stringify({ format: 1, version, state });

function counter(storage: StateStorage, options?: Partial<PersistOptions<number>>) {
  const cubit = new OpenCubit(0);
  return {
    cubit,
    ...persist(cubit, { key: 'count', version: 1, storage, schema: v.number(), ...options }),
  };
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
    ['corrupt', sealed('seven'), /state: Invalid type/],
    ['newer', sealed(7, 2), /version 2/],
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
    expect(held).toEqual([sealed(1), 'an earlier copy', text]);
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
      counter(memoryStorage({ count: sealed('20') }), { version: 3, migrations }).cubit.state;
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
    const { cubit, restored } = counter(memoryStorage({ count: sealed(5) }), { schema });
    await restored;
    expect(cubit.state).toBe(5);
  });

  test('a slow restore never replaces a newer state, though a change to another part is none', async () => {
    const read = gate<string>();
    const storage = { getItem: () => read.promise, setItem: vi.fn() };
    const whole = counter(storage);
    const part = new OpenCubit({ count: 0, isLoading: true });
    const { restored } = persist(part, {
      key: 'part',
      version: 1,
      storage,
      schema: v.number(),
      select: ({ count }) => count,
      merge: (count, state) => ({ ...state, count }),
    });
    whole.cubit.set(1);
    part.set({ count: 0, isLoading: false });
    read.open(sealed(9));
    await Promise.all([restored, whole.flush()]);
    expect([whole.cubit.state, part.state]).toEqual([1, { count: 9, isLoading: false }]);
    expect(storage.setItem.mock.calls).toEqual([['count', sealed(1)]]);
  });

  test('what a failed read missed is kept aside before the first write', async () => {
    const { errors } = watch();
    const storage = memoryStorage({ count: sealed(9) });
    vi.spyOn(storage, 'getItem').mockRejectedValueOnce(new Error('busy'));
    const { cubit, flush } = counter(storage);
    cubit.set(1);
    await flush();
    expect(errors).toEqual([expect.objectContaining({ kind: 'readFailed' })]);
    expect([storage.getItem('count'), storage.getItem('count.kept-1')]).toEqual([
      sealed(1),
      sealed(9),
    ]);
  });

  test('damaged data either opens as a valid state or is kept, whole', () => {
    const { errors } = watch();
    const original = sealed(12_345);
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
        expect(storage.getItem('count')).toBe(sealed(-1));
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
    expect(writes.map(({ text }) => text)).toEqual([sealed(1), sealed(3)]);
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
    expect([storage.getItem('count'), vi.getTimerCount()]).toEqual([sealed(1), 0]);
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
    expect([cubit.state, localStorage.getItem('count')]).toEqual([1, sealed(1)]);
  });

  test('unreadable data stays in place when no copy can be made', async () => {
    watch();
    const held = memoryStorage({ count: 'damaged' });
    const setItem = (key: string, text: string) =>
      key === 'count' ? held.setItem(key, text) : Promise.reject(new Error('full'));
    const { cubit, flush } = counter({ getItem: held.getItem, setItem });
    cubit.set(1);
    await flush();
    expect(held.getItem('count')).toBe('damaged');
  });

  test("a later release's write from another tab is kept aside", async () => {
    watch();
    const storage = memoryStorage();
    const { cubit, flush } = counter(storage);
    storage.setItem('count', sealed(9, 2));
    cubit.set(1);
    await flush();
    expect(storage.getItem('count.kept-1')).toBe(sealed(9, 2));
  });

  test('a value that JSON would lose is refused', async () => {
    const { errors } = watch();
    const storage = memoryStorage({ count: sealed(4) });
    const { cubit } = counter(storage);
    cubit.set(NaN);
    await microtasks();
    expect([storage.getItem('count'), String(errors)]).toEqual([
      sealed(4),
      expect.stringMatching(/JSON cannot hold/),
    ]);
  });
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
