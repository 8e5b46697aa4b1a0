// @vitest-environment jsdom
import { act, fireEvent, render, screen, within } from '@testing-library/react';
import { Subject } from 'rxjs';
import { expect, test, vi } from 'vitest';
import { Cubit, failure, restartable } from '../../index.js';
import { DevtoolsPanel, recordRequests, startRecorder, type RequestOptions } from '../index.js';
import { requests, SearchBloc, send, useFreshLog, wait } from '../test-support/requests.js';

useFreshLog();

async function search(options: RequestOptions, ...queries: string[]) {
  const bloc = new SearchBloc(recordRequests({ search: async (query: string) => query }, options));
  for (const query of queries) {
    bloc.add({ type: 'typed', query });
    await wait();
  }
  return bloc;
}

const statuses = () => requests().map(({ status }) => status);

test('a call made after an await is listed with its arguments, event and reply', async () => {
  const bloc = await search({}, 'Oslo');
  expect(bloc.state).toBe('Oslo');
  expect(requests()).toMatchObject([
    {
      method: 'search',
      bloc: 'SearchBloc',
      cause: 'typed',
      status: 'done',
      reply: { text: 'Oslo' },
    },
  ]);
  expect(requests()[0]?.args?.members?.[0]?.value.text).toBe('Oslo');
});

test('releasing in the wrong order from the panel makes a stale reply win', async () => {
  const recorder = startRecorder();
  const bloc = await search({ mode: 'hold' }, 'Os', '<b>Oslo');
  render(<DevtoolsPanel recorder={recorder} />);
  expect(screen.getByRole('tab', { selected: true }).textContent).toBe('Requests 2 held');
  const rows = screen.getAllByRole('listitem');
  expect(rows[1]?.textContent).toContain('search("<b>Oslo", signal)');

  const seen = [];
  for (const row of rows.reverse()) {
    fireEvent.click(within(row).getByRole('button', { name: 'Release' }));
    await act(() => wait(100));
    seen.push(bloc.state);
  }
  expect(seen).toEqual(['<b>Oslo', 'Os']);
  expect(screen.queryByRole('button', { name: 'Release' })).toBeNull();
  recorder.stop();
});

test('a call whose handler was restarted is cancelled, and its reply changes nothing', async () => {
  SearchBloc.transformer = restartable();
  const bloc = await search({ mode: 'hold' }, 'Os', 'Oslo');
  expect(statuses()).toEqual(['cancelled', 'waiting']);
  send({ type: 'release', id: requests()[0]!.id });
  await wait();
  expect(bloc.state).toBe('idle');
});

test('a slowed reply comes two seconds late', async () => {
  const bloc = await search({ mode: 'slow' }, 'Oslo');
  await wait(1999);
  expect([bloc.state, requests()[0]?.delay]).toEqual(['idle', 'slow']);
  await wait(1);
  expect([bloc.state, requests()[0]?.duration]).toEqual(['Oslo', 2000]);
});

test('failing rejects, and the error still reaches the console', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  await search({ mode: 'hold' }, 'Oslo');
  send({ type: 'fail', id: requests()[0]!.id });
  await wait();
  expect(statuses()).toEqual(['failed']);
  expect(log.mock.calls.map(String)).toEqual([expect.stringContaining('search was made to fail')]);
  log.mockRestore();
});

test('failWith supplies a failure as a value', async () => {
  const bloc = await search({ mode: 'fail', failWith: () => failure('offline') }, 'Oslo');
  expect([bloc.state, statuses()]).toEqual([failure('offline'), ['failed']]);
});

test('a stream keeps its order across modes, and unsubscribing cancels it', async () => {
  const source = new Subject<number>();
  const { values } = recordRequests({ values: source.asObservable() });
  const seen: number[] = [];
  const subscription = values.subscribe((value) => seen.push(value));
  for (const [value, mode] of (['pass', 'slow', 'hold', 'pass'] as const).entries()) {
    send({ type: 'setMode', mode });
    source.next(value);
  }
  await wait(5000);
  expect(seen).toEqual([0]);
  send({ type: 'releaseAll' });
  expect([seen, statuses()]).toEqual([[0, 1, 2, 3], ['streaming']]);
  subscription.unsubscribe();
  expect(requests()).toMatchObject([{ status: 'cancelled', bloc: undefined, args: undefined }]);
});

test("a Cubit's calls are traced to its method, and a listener's to no bloc", async () => {
  const repository = recordRequests({ load: async (step: number) => step });
  class LoadCubit extends Cubit<number> {
    async refresh() {
      await repository.load(1);
      this.emit(await repository.load(2));
    }
  }
  const cubit = new LoadCubit(0);
  cubit.subscribe(() => repository.load(3));
  await cubit.refresh();
  expect(requests().map(({ bloc, cause }) => [bloc, cause])).toEqual([
    ['LoadCubit', 'refresh'],
    ['LoadCubit', 'refresh'],
    [undefined, undefined],
  ]);
});

test('blocs of one class that wait together each get their own calls', async () => {
  const { load } = recordRequests({ load: async (id: number) => id }, { mode: 'hold' });
  class TwinCubit extends Cubit<number> {
    async refresh() {
      for (let turn = 0; turn < 2; turn++) await load(this.state);
    }
  }
  for (const id of [1, 2]) void new TwinCubit(id).refresh().then(() => load(0));
  for (let turn = 0; turn < 3; turn++) {
    await wait();
    send({ type: 'releaseAll' });
  }
  expect(requests().map(({ args, bloc }) => `${args?.members?.[0]?.value.text} ${bloc}`)).toEqual([
    ...['1 TwinCubit', '2 TwinCubit 2', '1 TwinCubit', '2 TwinCubit 2'],
    ...['0 undefined', '0 undefined'],
  ]);
});

test('past 200 requests the oldest is released, so that none is held out of sight', async () => {
  const { load } = recordRequests({ load: async (id: number) => id }, { mode: 'hold' });
  const arrived: number[] = [];
  for (let id = 0; id < 203; id++) void load(id).then((value) => arrived.push(value));
  await wait();
  expect([requests().length, arrived]).toEqual([200, [0, 1, 2]]);
});

test.each([
  [undefined, {}, /a repository, not undefined/],
  [Promise.resolve({}), {}, /not a promise/],
  [{}, { mode: 'fast' }, /mode to be one of pass, slow, hold, fail/],
  [{}, { failWith: 1 }, /failWith to be a function/],
])('bad arguments are named: %o, %o', (repository, options, message) => {
  expect(() => recordRequests(repository as never, options as never)).toThrow(message);
});
