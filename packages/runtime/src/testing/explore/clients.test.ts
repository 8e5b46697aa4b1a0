import { firstValueFrom, of } from 'rxjs';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { Cubit } from '../../index.js';
import { createControl, exploreBloc, RaceError, type Control } from '../index.js';
import { Loader, loadTwo, type Read } from './test-support/loader.js';

const warnings = () => vi.mocked(console.warn).mock.calls.join('\n');
beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}));
afterEach(() => void vi.restoreAllMocks());

const realTick = () => new Promise((resolve) => setImmediate(resolve));
const offline = () => Promise.reject(new Error('offline'));

/** Does nothing until it is awaited, as the builders of Supabase and Knex do. */
class Query {
  static runs = 0;
  #id = '';
  eq(id: string) {
    this.#id = id;
    return this;
  }
  then(resolve: (id: string) => void, reject: () => void) {
    Query.runs++;
    return new Promise((done) => setTimeout(done, 300)).then(() => this.#id).then(resolve, reject);
  }
}

class Doc {
  readonly #id: string;
  constructor(id: string) {
    this.#id = id;
    Object.freeze(this);
  }
  async get() {
    return this.read();
  }
  async read() {
    return this.#id;
  }
}

class Snapshot {
  constructor(private readonly id: string) {}
  get docs() {
    return [{ ref: new Doc(this.id) }];
  }
}

/** Answers to any name, as a tRPC client does. */
const anyPath = (): { users: { byId: { query: Read } } } =>
  new Proxy(async (id: string) => id, {
    get: (_, key) => (key === 'then' ? undefined : anyPath()),
  }) as never;

const client =
  <Client extends object>(create: () => Client, read: (client: Client, id: string) => unknown) =>
  (control: Control): Read => {
    const controlled = control(create());
    return (id) => read(controlled, id) as Promise<unknown>;
  };
const fetching = client(
  () => async (id: string) => Response.json(id),
  async (fetch, id) => (await fetch(id)).json(),
);

describe.each<[string, (control: Control) => Read, number]>([
  [
    'a chain',
    client(
      () => ({ collection: () => ({ doc: (id: string) => new Doc(id) }) }),
      (db, id) => db.collection().doc(id).get(),
    ),
    3,
  ],
  [
    'a frozen handle',
    client(
      () => ({ doc: (id: string) => Object.freeze({ get: async () => id }) }),
      (db, id) => db.doc(id).get(),
    ),
    3,
  ],
  [
    'a promise in a handle',
    client(
      () => ({ upload: (id: string) => ({ done: Promise.resolve(id) }) }),
      (api, id) => api.upload(id).done,
    ),
    3,
  ],
  [
    'a stream in a handle',
    client(
      () => ({ doc: (id: string) => ({ changes: of(id) }) }),
      (db, id) => firstValueFrom(db.doc(id).changes),
    ),
    3,
  ],
  [
    'a returned function',
    client(
      () => ({ prepare: (id: string) => async () => id }),
      (db, id) => db.prepare(id)(),
    ),
    3,
  ],
  ['the body of a Response', fetching, 10],
  [
    'a getter and a list in a reply',
    client(
      () => ({ query: async (id: string) => new Snapshot(id) }),
      async (db, id) => (await db.query(id)).docs[0]!.ref.get(),
    ),
    10,
  ],
  [
    'a lazy builder',
    client(
      () => ({ from: () => ({ select: () => new Query() }) }),
      (db, id) => db.from().select().eq(id),
    ),
    3,
  ],
  [
    'a function with methods',
    client(
      () => Object.assign(() => {}, { get: async (id: string) => id }),
      (http, id) => http.get(id),
    ),
    3,
  ],
  [
    'a promise with shortcuts',
    client(
      () => ({ get: (id: string) => Object.assign(Promise.resolve(), { json: async () => id }) }),
      (http, id) => http.get(id).json(),
    ),
    3,
  ],
  [
    'a client that returns itself',
    client(
      () => ({
        auth() {
          return this;
        },
        get: async (id: string) => id,
      }),
      (api, id) => api.auth().get(id),
    ),
    3,
  ],
  ['a client made of Proxies', client(anyPath, (api, id) => api.users.byId.query(id)), 3],
])('%s', (_, connect, orders) => {
  test('is held, so its race is found and can be run again', async () => {
    const error: RaceError = await exploreBloc(loadTwo(connect)).then(
      () => expect.unreachable(),
      (error) => error,
    );
    expect(error).toBeInstanceOf(RaceError);
    await expect(exploreBloc({ ...loadTwo(connect), only: error.only })).rejects.toMatchObject({
      only: error.only,
    });
  });

  test('passes in every order once the bloc is corrected', async () => {
    const result = await exploreBloc(loadTwo(connect, true));
    expect([result, warnings()]).toEqual([{ orders, isExhaustive: true }, '']);
  });
});

test('a failure names each call of a chain', () =>
  expect(exploreBloc(loadTwo(fetching))).rejects.toThrow(
    /repository\("a"\)\.json\(\) replies with "a".*only: 'deep, step 1/s,
  ));

test('an only with no "deep" numbers the calls as if bodies were not held', async () => {
  await exploreBloc({ ...loadTwo(fetching), only: 'step 1, reply 1, step 2, reply 2' });
  const only = 'step 1, step 2, reply 2, reply 1';
  await expect(exploreBloc({ ...loadTwo(fetching), only })).rejects.toMatchObject({ only });
});

test.each([
  [offline, ['1 0 a', '1 1 failed']],
  [() => Response.json('refused'), ['1 0 a', '1 1 refused']],
])('reading a body counts as part of its request', async (failWith, outcomes) => {
  const seen = new Set<string>();
  await exploreBloc({
    build(control) {
      const read = fetching(control);
      return new Loader((id) => read(id).then(String, () => 'failed'));
    },
    steps: [(loader) => loader.load('a')],
    failWith,
    verify: ({ state }, { calls, failedCalls }) =>
      seen.add(`${calls.length} ${failedCalls.length} ${state}`),
  });
  expect([...seen].sort()).toEqual(outcomes);
});

test('a reply stays the same object, and is left as it was', async () => {
  const reply = { doc: new Doc('a'), done: Promise.resolve(), save: async () => {} };
  const members = () => [reply, Doc.prototype].map(Object.getOwnPropertyDescriptors);
  const before = members();
  const connect = client(
    () => async () => reply,
    async (get, id) => (await get()) === reply && id,
  );
  expect(await exploreBloc(loadTwo(connect, true))).toEqual({ orders: 3, isExhaustive: true });
  expect(members()).toEqual(before);
});

test('a handle that an earlier order froze in its state is still held', async () => {
  const draft = { save: vi.fn(async () => {}) };
  const result = await exploreBloc({
    build: (control) => new Loader(control(async () => draft)),
    steps: [(loader) => loader.load('a').then(() => draft.save())],
    failWith: offline,
    errors: [new Error('offline')],
    always: async (state) => state === draft && (await draft.save()) === undefined,
  });
  expect([Object.isFrozen(draft), result]).toEqual([true, { orders: 3, isExhaustive: true }]);
});

test('createControl keeps a builder lazy, and holds nothing deeper', async () => {
  const control = createControl();
  const db = control({ select: () => new Query(), doc: (id: string) => new Doc(id) });
  Query.runs = 0;
  const query = db.select().eq('a');
  expect([await db.doc('b').get(), Query.runs, control.calls]).toEqual(['b', 0, []]);
  const reply = (async () => await query)();
  expect(control.pending).toMatchObject([{ method: 'select().eq', args: ['a'] }]);
  await control.pending[0]!.answer('other');
  expect([await reply, Query.runs]).toEqual(['other', 1]);
});

describe('a warning, and no claim to be exhaustive, follows', () => {
  type Done = (id: string) => void;
  test.each<[string, (control: Control) => Read, RegExp]>([
    ['a forgotten control()', () => async (id) => id, /Loader, in step 1, .*control\(repository\)/],
    ['real I/O with no control()', () => () => new Promise(() => {}), /in step 2, awaited/],
    [
      'a slow fake with no control()',
      () => (id) => new Promise((done) => setTimeout(done, 9, id)),
      /after a timer/,
    ],
    [
      'one of two repositories with no control()',
      client(
        () => async (id: string) => id,
        async (get, id) => get(await Promise.resolve(id)),
      ),
      /in step 1, awaited/,
    ],
    [
      'a callback',
      client(
        () => ({ get: (id: string, done: Done) => done(id) }),
        (api, id) => new Promise((done) => api.get(id, done)),
      ),
      /get answered through a callback/,
    ],
    [
      'a callback among options',
      client(
        () => ({ get: ({ onLoad }: { onLoad: Done }) => setTimeout(onLoad, 5) }),
        (api) => new Promise((onLoad) => api.get({ onLoad })),
      ),
      /get answered through a callback/,
    ],
    [
      'an async iterator',
      client(
        () => ({
          async *pages() {
            yield 1;
          },
        }),
        (api) => api.pages().next(),
      ),
      /pages\(\) is an async iterable/,
    ],
    [
      'a frozen object inside a result',
      client(
        () => () => ({ doc: Object.freeze({ get: async () => 1 }) }),
        (open) => open().doc.get(),
      ),
      /\.doc\.get is read-only/,
    ],
    [
      'a fake that changes a held reply',
      client(
        (ids: string[] = []) => ({ add: async (id: string) => (ids.push(id), { ids }) }),
        (api, id) => api.add(id).then(({ ids }) => ids.length),
      ),
      /reply to add was changed.*copy/,
    ],
    [
      'a fake that is never ready before a timeout',
      client(
        () => ({
          get: (signal: AbortSignal) =>
            new Promise((done) => signal.addEventListener('abort', done)),
        }),
        (api) => api.get(AbortSignal.timeout(50)),
      ),
      /get had no reply ready/,
    ],
  ])('%s', async (_, connect, warning) => {
    const { isExhaustive } = await exploreBloc({ ...loadTwo(connect), verify: undefined });
    expect([isExhaustive, warnings()]).toEqual([false, expect.stringMatching(warning)]);
    expect(console.warn).toHaveBeenCalledOnce();
  });
});

test('a predicate is no callback', async () => {
  const connect = client(
    () => ({ find: async (accepts: (id: string) => boolean) => ['a', 'b'].find(accepts) }),
    (api, id) => api.find((other) => other === id),
  );
  expect(await exploreBloc(loadTwo(connect, true))).toEqual({ orders: 3, isExhaustive: true });
});

test('a reply that needs a real tick can come before a timeout', async () => {
  const seen = new Set();
  await exploreBloc({
    build(control) {
      const get = control((id: string) => realTick().then(() => id));
      return new Loader((id) =>
        Promise.race([get(id), new Promise((done) => setTimeout(done, 5000, 'late'))]),
      );
    },
    steps: [(loader) => loader.load('a')],
    verify: ({ state }) => seen.add(state),
  });
  expect([...seen].sort()).toEqual(['a', 'late']);
});

test('an always that fails late fails its order', () =>
  expect(
    exploreBloc({ ...loadTwo(fetching, true), always: () => realTick().then(offline) }),
  ).rejects.toThrow(/always failed: offline/));

describe('a rejection', () => {
  class Eager extends Cubit<number> {
    constructor(load: () => Promise<unknown>) {
      super(0);
      void load();
    }
  }
  const options = {
    build: (control: Control) => new Eager(control(async () => {})),
    steps: [],
    failWith: offline,
  };

  test("that nobody handles fails its order, and the runner's listeners come back", async () => {
    const before = process.listeners('unhandledRejection');
    await expect(exploreBloc(options)).rejects.toThrow(
      /nothing handled it: Error: offline.*only: 'fail 1'/s,
    );
    expect(process.listeners('unhandledRejection')).toEqual(before);
  });

  test('may be expected', async () =>
    expect(await exploreBloc({ ...options, errors: [new Error('offline')] })).toEqual({
      orders: 2,
      isExhaustive: true,
    }));

  test('may be handled later in the order', async () => {
    function build(control: Control) {
      const get = control(realTick);
      return new Eager(async () => {
        const early = get();
        await get()
          .then(get)
          .catch(() => {});
        await early.catch(() => {});
      });
    }
    expect(await exploreBloc({ ...options, build })).toMatchObject({ isExhaustive: true });
  });
});
