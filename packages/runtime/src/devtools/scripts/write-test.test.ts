import fc from 'fast-check';
import * as rxjs from 'rxjs';
import ts from 'typescript';
import { expect, test, vi } from 'vitest';
import { Bloc, Cubit, debounced, restartable } from '../../index.js';
import * as testing from '../../testing/index.js';
import { recordRequests } from '../index.js';
import { localRequests } from '../requests/local-requests.js';
import { ChainBloc } from '../test-support/chain-bloc.js';
import { requests, SearchBloc, send, useFreshLog, wait } from '../test-support/requests.js';

useFreshLog();
recordRequests({});

class ValueCubit extends Cubit<unknown> {
  constructor() {
    super(undefined);
  }
  set(value: unknown) {
    this.emit([value]);
  }
  describe() {
    return String(this.state);
  }
}

/** The test for the bloc that was used last. */
function copy() {
  send({ type: 'writeTest', id: localRequests.getState()!.blocs[0]!.id });
  return {
    code: '',
    notes: [] as readonly string[],
    refusal: '',
    ...localRequests.getState()!.test,
  };
}

/** Runs a written test, in which the bloc's own module has `exports`. */
async function run(code: string, exports: object) {
  const tests: (() => Promise<void>)[] = [];
  const modules: Record<string, unknown> = {
    rxjs,
    '@de-comp/runtime/testing': testing,
    vitest: { expect, vi, afterEach() {}, test: (_: string, body: never) => tests.push(body) },
  };
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
  const { outputText, diagnostics } = ts.transpileModule(code, {
    compilerOptions,
    reportDiagnostics: true,
  });
  expect(diagnostics).toEqual([]);
  new Function('require', 'exports', outputText)((name: string) => modules[name] ?? exports, {});
  expect(tests).toHaveLength(1);
  await tests[0]!();
}

test('a race is written step by step, passes, and fails once the bloc is fixed', async () => {
  vi.setSystemTime(Date.UTC(2030, 0));
  const cities = recordRequests({ search: async (query: string) => [query] }, { mode: 'hold' });
  const bloc = new SearchBloc(cities);
  for (const query of ['Os', 'Oslo']) {
    await wait(100);
    bloc.add({ type: 'typed', query });
  }
  for (const index of [1, 0]) {
    await wait(500);
    send({ type: 'release', id: requests()[index]!.id });
  }
  await wait();

  const { code } = copy();
  await expect(code).toMatchFileSnapshot('./fixtures/race.txt');
  await run(code, { SearchBloc });
  SearchBloc.transformer = restartable();
  await expect(run(code, { SearchBloc })).rejects.toThrow('did not behave as expected');
});

test('a debounce and a failure are replayed, and a longer debounce fails the test', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  SearchBloc.transformer = debounced(300);
  const bloc = new SearchBloc(
    recordRequests({ search: () => Promise.reject(new TypeError('offline')) }),
  );
  for (const [query, pause] of [
    ['O', 100],
    ['Os', 400],
    ['Oslo', 400],
  ] as const) {
    bloc.add({ type: 'typed', query });
    await wait(pause);
  }
  log.mockRestore();
  const { code } = copy();
  await run(code, { SearchBloc });
  SearchBloc.transformer = debounced(500);
  await expect(run(code, { SearchBloc })).rejects.toThrow();
});

test("a bloc's own events are not replayed, but those of its listeners are", async () => {
  const bloc = new ChainBloc();
  bloc.subscribe(
    (state) => state.includes('timer') && state.length === 5 && bloc.add({ type: 'fromState' }),
  );
  bloc.actions.subscribe(() => setTimeout(() => bloc.add({ type: 'fromAction' }), 1));
  bloc.add({ type: 'start' });
  await wait(100);
  const { code } = copy();
  expect(code.match(/(?<=add\(\{ type: ')\w+/g)).toEqual(['start', 'fromAction', 'fromState']);
  await run(code, { ChainBloc });
});

test('streams, plain members, the localization, ids and times are all replayed', async () => {
  const notes = new rxjs.BehaviorSubject('first');
  const real = { limit: 3, isOnline: () => true, inbox: { notes: notes.asObservable() } };
  const strings = { prefix: 'Note', plural: (count: number) => `${count} notes`, unused: 'no' };
  class InboxCubit extends Cubit<object, never, typeof strings> {
    constructor(repository: typeof real, localization: typeof strings) {
      super({}, { localization });
      const { limit } = repository;
      repository.inbox.notes.subscribe({
        next: (text) =>
          this.emit({
            text: `${this.localization.prefix}: ${text}`,
            room: this.localization.plural(limit + text.length),
            isOnline: repository.isOnline(),
            stamp: [crypto.randomUUID(), Date.now(), new Date()],
          }),
        complete: () => this.emit({ text: 'over' }),
      });
    }
  }
  new InboxCubit(recordRequests(real), strings);
  await wait(10);
  notes.next('second');
  notes.complete();
  const { code, notes: written } = copy();
  expect(written).toEqual([]);
  expect(code).not.toContain('unused');
  await run(code, { InboxCubit });
});

test('a call that a helper makes after a pause is replayed, and a long reply is written once', async () => {
  const rows = Array.from({ length: 50 }, (_, id) => ({ id, tags: ['unique'] }));
  const real = { load: async () => ({ page: { rows }, selected: rows[3] }) };
  const loadLater = (repository: typeof real) =>
    rxjs.timer(300).pipe(rxjs.switchMap(repository.load));
  class TableBloc extends Bloc<{ type: 'opened' }, unknown> {
    constructor(repository: typeof real) {
      super(undefined);
      this.on('opened', (_, { forEach }) =>
        forEach(loadLater(repository), ({ page, selected }) => ({
          rows: page.rows.slice(10),
          position: page.rows.indexOf(selected!),
        })),
      );
    }
  }
  const { setInterval } = globalThis;
  new TableBloc(recordRequests(real)).add({ type: 'opened' });
  await wait(300);
  expect(globalThis.setInterval).toBe(setInterval);
  expect(requests().at(-1)).toMatchObject({ bloc: 'TableBloc', cause: 'opened' });
  const { code } = copy();
  expect(code).toContain('...reply1.page.rows.slice(10, 50)');
  expect(code.match(/unique/g)).toHaveLength(50);
  await run(code, { TableBloc });
});

test('an adapted repository is replayed through the builder', async () => {
  const real = { find: async (query: string, language: string) => [query, language] };
  const buildSearchBloc = (repository: typeof real, language = 'en') =>
    new SearchBloc({ search: (query) => repository.find(query, language) });
  buildSearchBloc(recordRequests(real, { builders: 'src/builders.ts' }), 'de').add({
    type: 'typed',
    query: 'Bern',
  });
  await wait();
  const { code } = copy();
  expect(code).toContain("import { buildSearchBloc } from './builders';");
  await run(code, { buildSearchBloc });
});

test('any data is written so that it comes back equal, and text stays text', async () => {
  const texts = ["'); throw 1; ('", '${1}`', '*/ throw 1 /*', '\\', '\n\u2028"', '\ud800', '$&'];
  const pragma = ['@vitest', 'environment node'].join('-');
  const anything = fc.anything({
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    stringUnit: 'binary',
  });
  const values = [
    ...[...texts, pragma].map((text) => ({ [text]: text, [`${text}!`]: Symbol.for(text) })),
    JSON.parse('{"__proto__":{"a":1}}'),
    ...fc.sample(anything, { seed: 7, numRuns: 100 }),
  ];
  const cubit = new ValueCubit();
  for (const value of values) cubit.set(value);
  const { code } = copy();
  expect(code).not.toContain(pragma);

  const received: unknown[] = [];
  class SpyCubit extends ValueCubit {
    override set(value: unknown) {
      received.push(value);
      super.set(value);
    }
  }
  await run(code, { ValueCubit: SpyCubit });
  expect(received).toEqual(values);
});

test('what cannot be written is named, and the test still passes', async () => {
  class Money {
    amount = 5;
  }
  const loop: Record<string, unknown> = {};
  loop.self = loop;
  const cubit = new ValueCubit();
  cubit.set({ 'on\nDone */': () => {}, price: new Money(), file: new Blob(), loop, tag: Symbol() });
  cubit.describe();
  const { code, notes } = copy();
  expect(notes.map((note) => note.split(',')[0])).toEqual([
    'on\nDone */ is a function',
    'price is a Money',
    'file is a Blob',
    'self is a circular reference',
    'tag is a symbol',
  ]);
  expect(code).not.toContain('describe');
  await run(code, { ValueCubit });
});

test('a long history is cut short, and huge values are refused', async () => {
  const cubit = new ValueCubit();
  for (let count = 0; count < 1000; count++) cubit.set(count);
  const { code, notes } = copy();
  expect(notes).toEqual(['It covers only the first 500 steps.']);
  await run(code, { ValueCubit });

  new ValueCubit().set(Array(30_000).fill(0));
  expect(copy().refusal).toMatch(/too large/);
});
