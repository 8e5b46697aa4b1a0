import fc from 'fast-check';
import * as rxjs from 'rxjs';
import ts from 'typescript';
import { expect, test, vi } from 'vitest';
import { addAndWait, Bloc, Cubit, debounced, restartable } from '../../index.js';
import * as testing from '../../testing/index.js';
import { recordRequests } from '../index.js';
import { localRequests } from '../requests/local-requests.js';
import type { TestFile } from '../requests/request.js';
import { ChainBloc } from '../test-support/chain-bloc.js';
import {
  requests,
  SearchBloc,
  send,
  useFreshLog,
  wait,
  type Cities,
} from '../test-support/requests.js';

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

/** The test for the bloc that was used last, in a project whose one file exports `names`. */
function copy(...names: string[]) {
  const exports = [...names, 'SearchBloc', 'ChainBloc', 'ValueCubit'].map((name) => ({
    name,
    file: 'src/app.ts',
  }));
  send({ type: 'writeTest', id: localRequests.getState()!.blocs[0]!.id, exports });
  return localRequests.getState()!.test as TestFile & { refusal?: string };
}

const buildSearchBloc = (repository: Cities) => new SearchBloc(repository);
const addedIn = ({ code }: TestFile) => code.match(/(?<=add\(\{ type: ')\w+/g);
const builders = 'src/app.ts';

/** Runs a written test, in which the bloc's own module has `exports`. */
async function run({ code, fixture }: TestFile, exports: object) {
  const tests: (() => Promise<void>)[] = [];
  const modules: Record<string, unknown> = {
    rxjs,
    '@de-comp/runtime/testing': testing,
    vitest: { expect, vi, afterEach() {}, test: (_: string, body: never) => tests.push(body) },
  };
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
  function load(text: string): object {
    const { outputText, diagnostics } = ts.transpileModule(text, {
      compilerOptions,
      reportDiagnostics: true,
    });
    expect(diagnostics).toEqual([]);
    const require = (name: string) =>
      modules[name] ?? (name.endsWith('.fixture') ? load(fixture!.code) : exports);
    const loaded = {};
    new Function('require', 'exports', outputText)(require, loaded);
    return loaded;
  }
  load(code);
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

  const gapped = copy();
  await expect(gapped.code).toMatchFileSnapshot('./fixtures/race.txt');
  await expect(run(gapped, { SearchBloc })).rejects.toThrow('Fill in the constructor argument');
  const file = { ...gapped, code: gapped.code.replace("fillIn('repository')", 'repository') };
  await run(file, { SearchBloc });
  SearchBloc.transformer = restartable();
  await expect(run(file, { SearchBloc })).rejects.toThrow('did not behave as expected');
});

test('a debounce and a failure are replayed, and a longer debounce fails the test', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  SearchBloc.transformer = debounced(300);
  const bloc = new SearchBloc(
    recordRequests({ search: () => Promise.reject(new TypeError('offline')) }, { builders }),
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
  const file = copy('buildSearchBloc');
  expect(file.notes).toEqual([]);
  await run(file, { buildSearchBloc });
  SearchBloc.transformer = debounced(500);
  await expect(run(file, { buildSearchBloc })).rejects.toThrow();
});

test("a bloc's own events are not replayed, but those of its listeners and its caller are", async () => {
  const bloc = new ChainBloc();
  bloc.subscribe(
    (state) =>
      state.length === 3 && void Promise.resolve().then(() => bloc.add({ type: 'fromState' })),
  );
  bloc.actions.subscribe(() => setTimeout(() => bloc.add({ type: 'fromAction' }), 1));
  await addAndWait(bloc, { type: 'start' });
  bloc.add({ type: 'fromCaller' });
  await wait(100);
  const file = copy();
  expect(addedIn(file)).toEqual(['start', 'fromState', 'fromCaller', 'fromAction']);
  expect(file.notes).toEqual([]);
  await run(file, { ChainBloc });
});

test('an event that the bloc may have added from a timer is marked', async () => {
  new ChainBloc().add({ type: 'startTimer' });
  await wait(100);
  expect(copy().notes).toEqual([
    expect.stringMatching(/^The test does add timer, which the class also/),
  ]);
});

test('a method that only reads the state is left out, even when it returns nothing', async () => {
  class DraftCubit extends Cubit<{ id?: string; problem?: string }> {
    constructor() {
      super({});
    }
    openSoon() {
      setTimeout(() => this.emit({ id: crypto.randomUUID() }), 10);
    }
    problemOf(state: this['state']) {
      return state.problem;
    }
  }
  const cubit = new DraftCubit();
  const first = cubit.state;
  cubit.openSoon();
  await wait(20);
  cubit.problemOf(first);
  cubit.problemOf(cubit.state);
  const file = copy('DraftCubit');
  expect(file.code.match(/(?<=bloc\.)\w+/g)).toEqual(['openSoon']);
  await run(file, { DraftCubit });
});

test('a method that is left out does not take the pause before it along', async () => {
  const cubit = new ValueCubit();
  await wait(100);
  cubit.describe();
  cubit.set(1);
  expect(copy().code).toMatch(/advanceTimersByTimeAsync\(100\);\s+bloc\.set/);
});

test('a reply that comes in the middle of a handler is marked', async () => {
  const likes = new rxjs.BehaviorSubject(0);
  const real = { watch: () => likes.asObservable(), like: async () => likes.next(1) };
  class LikesBloc extends Bloc<{ type: 'opened' } | { type: 'liked' }, number> {
    constructor(repository: typeof real) {
      super(-1);
      this.on('opened', (_, { forEach }) => forEach(repository.watch(), Number));
      this.on('liked', () => repository.like());
    }
  }
  const bloc = new LikesBloc(recordRequests(real, { builders }));
  bloc.add({ type: 'opened' });
  await wait(10);
  expect(copy('buildLikesBloc').notes).toEqual([]);
  bloc.add({ type: 'liked' });
  await wait(10);
  expect(copy('buildLikesBloc').notes).toEqual([expect.stringMatching(/^watch replied while/)]);
  await bloc.close();
});

test('constructor arguments are marked gaps, whatever their names', async () => {
  class OrdersBloc extends Bloc<{ type: 'opened' }, unknown> {
    constructor(clientId: string, repository: { load(id: string): Promise<string> }) {
      super(undefined);
      this.on('opened', async (_, { emit }) => emit(await repository.load(clientId)));
    }
  }
  new OrdersBloc('7', recordRequests({ load: async (id: string) => id })).add({ type: 'opened' });
  await wait();
  const { code, notes } = copy();
  expect(code).toContain("new OrdersBloc(fillIn('clientId'), fillIn('repository'))");
  expect(notes).toEqual([
    'Save the test beside the file that exports OrdersBloc, and check the import.',
    'Constructor arguments are not recorded. In build, fill in clientId, repository.',
    'Give the bloc repository in place of what the app recorded.',
  ]);
});

test('a builder that the project lacks is named, and never imported', async () => {
  buildSearchBloc(recordRequests({ search: async () => [] }, { builders })).add({
    type: 'typed',
    query: '',
  });
  await wait();
  expect(copy().notes[0]).toMatch(/^No file exports buildSearchBloc/);
  expect(copy().code).toContain("import { SearchBloc } from './app';");
  // With no editor, the files are not known.
  send({ type: 'writeTest', id: localRequests.getState()!.blocs[0]!.id });
  expect(localRequests.getState()!.test).toMatchObject({
    notes: ['The test needs src/app.ts to export buildSearchBloc.'],
  });
});

test('a builder that has moved is imported from its new file', async () => {
  const recorded = recordRequests({ search: async () => [] }, { builders: 'src/before.ts' });
  buildSearchBloc(recorded).add({ type: 'typed', query: '' });
  await wait();
  const file = copy('buildSearchBloc');
  expect(file.notes).toEqual([]);
  expect(file.code).toContain("import { buildSearchBloc } from './app';");
  await run(file, { buildSearchBloc });
});

test('streams, plain members, ids and times are all replayed', async () => {
  const notes = new rxjs.BehaviorSubject('first');
  const real = { limit: 3, isOnline: () => true, inbox: { notes: notes.asObservable() } };
  class InboxCubit extends Cubit<object> {
    constructor(repository: typeof real) {
      super({});
      const { limit } = repository;
      repository.inbox.notes.subscribe({
        next: (text) =>
          this.emit({
            text,
            room: limit + text.length,
            isOnline: repository.isOnline(),
            stamp: [
              crypto.randomUUID(),
              `a${crypto.randomUUID().replaceAll('-', '')}`,
              Date.now(),
              new Date(),
            ],
          }),
        complete: () => this.emit({ text: 'over' }),
      });
    }
  }
  const buildInboxCubit = (repository: typeof real) => new InboxCubit(repository);
  buildInboxCubit(recordRequests(real, { builders }));
  await wait(10);
  notes.next('second');
  notes.complete();
  const file = copy('buildInboxCubit');
  expect(file.notes).toEqual([
    expect.stringMatching(/^inbox.notes was called as the bloc was built/),
  ]);
  await run(file, { buildInboxCubit });
});

test('a call after a timer is untraced, and only the bloc that its reply moves repeats it', async () => {
  const real = { search: (query: string) => rxjs.of(query).pipe(rxjs.delay(100)) };
  class LateBloc extends Bloc<{ type: 'typed'; query: string }, string> {
    constructor(cities: typeof real) {
      super('');
      this.on(
        'typed',
        ({ query }, { forEach }) =>
          forEach(
            rxjs.timer(query ? 300 : 9000).pipe(rxjs.switchMap(() => cities.search(query))),
            String,
          ),
        { transformer: restartable() },
      );
    }
  }
  const buildLateBloc = (cities: typeof real) => new LateBloc(cities);
  const cities = recordRequests(real, { builders });
  const [other, bloc] = [buildLateBloc(cities), buildLateBloc(cities)];
  other.add({ type: 'typed', query: '' });
  for (const query of ['Os', 'Oslo']) {
    bloc.add({ type: 'typed', query });
    await wait(350);
  }
  await wait(100);
  expect(requests().at(-1)).toMatchObject({ method: 'search', bloc: undefined });
  const file = copy('buildLateBloc');
  expect(file.notes).toEqual([expect.stringMatching(/^Calls of search .* includes them/)]);
  expect(file.code.match(/(?<=status: ')\w+/g)).toEqual(['cancelled', 'completed']);
  other.add({ type: 'typed', query: '' });
  expect(copy().notes.at(-1)).toMatch(/^Calls of search .* are left out/);
  await Promise.all([other.close(), bloc.close()]);
  await run(file, { buildLateBloc });
});

test('a long reply is written once in a fixture, and a state lists what changed', async () => {
  const rows = Array.from({ length: 50 }, (_, id) => ({ id, tags: ['unique'] }));
  const real = { load: async () => ({ page: { rows }, selected: rows[3] }) };
  class TableBloc extends Bloc<{ type: 'opened' }, object> {
    constructor(repository: typeof real, title: string) {
      super({});
      this.on('opened', async (_, { emit }) => {
        emit({ title, isLoading: true });
        const { page, selected } = await repository.load();
        emit({ title, rows: page.rows.slice(10), position: page.rows.indexOf(selected!) });
      });
    }
  }
  const buildTableBloc = (repository: typeof real) => new TableBloc(repository, 'Rows');
  buildTableBloc(recordRequests(real, { builders })).add({ type: 'opened' });
  await wait();
  const file = copy('buildTableBloc');
  expect(file.code).toContain('...reply1.page.rows.slice(10, 50)');
  expect(file.code.match(/'Rows'|unique/g)).toEqual(["'Rows'"]);
  expect(file.fixture?.code.match(/unique/g)).toHaveLength(50);
  await run(file, { buildTableBloc });
  const edited = (repository: typeof real) => new TableBloc(repository, 'Edited');
  await expect(run(file, { buildTableBloc: edited })).rejects.toThrow('did not behave as expected');
});

test('an adapted repository is replayed through the builder', async () => {
  const real = { find: async (query: string, language: string) => [query, language] };
  const buildSearchBloc = (repository: typeof real, language = 'en') =>
    new SearchBloc({ search: (query) => repository.find(query, language) });
  buildSearchBloc(recordRequests(real, { builders }), 'de').add({
    type: 'typed',
    query: 'Bern',
  });
  await wait();
  const file = copy('buildSearchBloc');
  expect(file.code).toContain("import { buildSearchBloc } from './app';");
  await run(file, { buildSearchBloc });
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
  const file = copy();
  expect(file.code + file.fixture?.code).not.toContain(pragma);

  const received: unknown[] = [];
  class SpyCubit extends ValueCubit {
    override set(value: unknown) {
      received.push(value);
      super.set(value);
    }
  }
  await run(file, { ValueCubit: SpyCubit });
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
  const file = copy();
  expect(file.notes.map((note) => note.split(',')[0])).toEqual([
    'on\nDone */ is a function',
    'price is a Money',
    'file is a Blob',
    'self is a circular reference',
    'tag is a symbol',
  ]);
  expect(file.code).not.toContain('describe');
  await run(file, { ValueCubit });
});

test('a long history is cut short, and huge values are refused', async () => {
  const cubit = new ValueCubit();
  for (let count = 0; count < 1000; count++) cubit.set(count);
  const file = copy();
  expect(file.notes).toEqual(['It covers only the first 500 steps.']);
  await run(file, { ValueCubit });

  new ValueCubit().set(Array(30_000).fill(0));
  expect(copy().refusal).toMatch(/too large/);
});
