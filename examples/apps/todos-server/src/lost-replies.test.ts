import { EditBloc, type EditDraft, type EditLocalization } from '@components/todo-edit';
import type { Todo } from '@data/todos-api';
import { makeTodo } from '@data/todos-api/test-support';
import { HttpTodosApi } from '@data/todos-http';
import { TodosRepository } from '@data/todos-repository';
import {
  createTodosServer,
  MemoryTodoStore,
  type TodosServer,
} from '@data/todos-server';
import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

// The editor, the repository and the HTTP client against the real handlers, with
// faults in between and a fake clock.

type Fault = 'none' | 'requestLost' | 'replyLost' | 'paused';

const pass = (ms = 0) => vi.advanceTimersByTimeAsync(ms);
/** Longer than every retry of two requests. */
const settle = () => pass(12_000);
const titles = () => server.list().map(({ title }) => title);
let server: TodosServer;

beforeEach(() => {
  vi.useFakeTimers();
  server = createTodosServer(new MemoryTodoStore([makeTodo('a', { title: 'Tea' })]));
});

afterEach(() => {
  vi.clearAllTimers();
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

class Client {
  fault: Fault = 'none';
  todos: readonly Todo[] = [];
  unconfirmed: readonly string[] = [];
  readonly api = new HttpTodosApi({
    timeoutMs: 1_000,
    retryDelaysMs: [500, 2_000],
    fetch: (url, init) => this.fetch(url, init),
  });
  readonly repository = new TodosRepository(this.api);

  private stream: AbortController | undefined = new AbortController();
  private readonly paused: Request[] = [];

  constructor() {
    this.repository.todos.subscribe(({ data = [] }) => (this.todos = data));
    this.repository.unconfirmed.subscribe((titles) => (this.unconfirmed = titles));
  }

  /** While it is cut, the list goes out of date. */
  cutStream() {
    this.stream?.abort();
    this.stream = undefined;
  }

  async recover() {
    this.fault = 'none';
    this.stream ??= new AbortController();
    for (const request of this.paused.splice(0)) await server.fetch(request);
  }

  open(todo?: EditDraft, unsaved?: EditDraft) {
    const form = new EditBloc(this.repository, {} as EditLocalization);
    form.add({ type: 'initialize', todo, unsaved });
    return form;
  }

  private async fetch(url: string, { method, headers, body }: RequestInit) {
    const signal = method ? undefined : this.stream?.signal;
    const request = new Request(`http://localhost${url}`, {
      method,
      headers,
      body,
      signal,
    });
    if (method ? this.fault === 'none' : signal) return server.fetch(request);
    if (method && this.fault === 'replyLost') await server.fetch(request);
    if (method && this.fault === 'paused') {
      this.paused.push(request);
      return new Promise<Response>(() => {});
    }
    throw new TypeError('Failed to fetch');
  }
}

/** A client that has the list, and whose network then has a fault. */
async function connect(fault: Fault = 'none', stream?: 'cut') {
  const client = new Client();
  await pass();
  client.fault = fault;
  if (stream) client.cutStream();
  return client;
}

async function save(form: EditBloc, title?: string) {
  if (title) form.add({ type: 'titleChanged', title });
  form.add({ type: 'submitted' });
  await settle();
  return form.state.status === 'failed' ? form.state.failure.type : form.state.status;
}

test('a save whose replies are lost succeeds if the list shows it', async () => {
  const client = await connect('replyLost');
  expect(await save(client.open(), 'Milk')).toBe('saved');
  expect([titles(), client.unconfirmed]).toEqual([['Tea', 'Milk'], []]);
});

test('a later todo with the same title leaves the one whose reply was lost alone', async () => {
  const [one, two] = [await connect('replyLost', 'cut'), await connect()];
  const first = one.open();
  expect(await save(first, 'Buy milk')).toBe('outcomeUnknown');
  await save(two.open(two.todos[1]), 'Buy oat milk');
  await two.repository.setCompleted([first.state.draft.id], true);
  await one.recover();
  await settle();

  expect(one.unconfirmed).toEqual([]);
  const second = one.open(undefined, first.state.draft);
  await pass();
  expect(await save(second, 'Buy milk')).toBe('saved');
  expect(server.list().slice(1)).toMatchObject([
    { title: 'Buy oat milk', completed: true },
    { title: 'Buy milk', completed: false },
  ]);
});

test('two adds that lose their replies and are tried again are two todos', async () => {
  const client = await connect('replyLost', 'cut');
  const forms = [client.open(), client.open()];
  for (const [n, form] of forms.entries()) await save(form, `Todo ${n}`);
  expect(client.unconfirmed).toEqual(['Todo 0', 'Todo 1']);

  client.fault = 'none';
  for (const form of forms) expect(await save(form)).toBe('saved');
  expect([titles(), client.unconfirmed]).toEqual([['Tea', 'Todo 0', 'Todo 1'], []]);
});

test.each(['before', 'after'])(
  'a hung save that arrives %s its correction leaves one todo',
  async (order) => {
    const client = await connect('paused');
    const form = client.open();
    expect(await save(form, 'Hung')).toBe('outcomeUnknown');
    if (order === 'before') await client.recover();
    client.fault = 'none';
    expect(await save(form, 'Hung up')).toBe('saved');
    await client.recover();
    expect(titles()).toEqual(['Tea', 'Hung up']);
  },
);

test('typing the original back replaces an edit whose reply was lost', async () => {
  const client = await connect('replyLost', 'cut');
  const form = client.open(client.todos[0]);
  await save(form, 'Green tea');
  client.fault = 'requestLost';
  expect(await save(form, 'Tea')).toBe('outcomeUnknown');
  client.fault = 'none';
  expect([await save(form), titles()]).toEqual(['saved', ['Tea']]);
});

test('an undo leaves the text with which another editor brought the todo back', async () => {
  const [one, two] = [await connect(), await connect()];
  const form = two.open(two.todos[0]);
  await one.repository.delete(['a']);
  await save(form, 'Green tea');
  expect(await one.repository.restore(['a'])).toEqual({ ok: true });
  expect(titles()).toEqual(['Green tea']);
});

test('a form that was closed during its save opens empty afterwards', async () => {
  const client = await connect('paused');
  const closed = client.open();
  closed.add({ type: 'titleChanged', title: 'Milk' });
  closed.add({ type: 'submitted' });
  await pass();
  void closed.close();
  const early = client.open(undefined, closed.state.draft);
  await pass();
  expect(early.state.status).toBe('saving');

  await client.recover();
  await settle();
  const afterReload = new Client().open(undefined, closed.state.draft);
  await pass();
  for (const { state } of [early, afterReload]) {
    expect(state).toMatchObject({ status: 'editing', draft: { title: '' } });
  }
  expect(titles()).toEqual(['Tea', 'Milk']);
});

test('a lost tick stays named while other saves succeed, until it is made again', async () => {
  const client = await connect('requestLost', 'cut');
  void client.repository.setCompleted(['a'], true);
  await settle();
  await client.recover();
  await save(client.open(), 'Milk');
  expect(client.unconfirmed).toEqual(['Tea']);
  await client.repository.setCompleted(['a'], true);
  expect(client.unconfirmed).toEqual([]);
});

test('leaving the page warns while a write runs, and only then', async () => {
  const page = new EventTarget();
  vi.stubGlobal('addEventListener', page.addEventListener.bind(page));
  vi.stubGlobal('removeEventListener', page.removeEventListener.bind(page));
  const warns = () =>
    !page.dispatchEvent(new Event('beforeunload', { cancelable: true }));

  const client = await connect('requestLost');
  expect(warns()).toBe(false);
  void client.repository.delete(['a']);
  await pass(1_000);
  expect(warns()).toBe(true);
  await settle();
  expect(warns()).toBe(false);
});

const step = fc.record({
  who: fc.nat(1),
  fault: fc.constantFrom<Fault>('none', 'none', 'requestLost', 'replyLost', 'paused'),
  network: fc.constantFrom('same', 'same', 'cutStream', 'recover'),
  action: fc.constantFrom(
    'add',
    'edit',
    'correct',
    'retry',
    'reopen',
    'tick',
    'delete',
    'undo',
  ),
  row: fc.nat(1),
  wait: fc.constantFrom(0, 600, 3_000, 6_000),
});

test('whatever is lost, no acknowledged text is, and nothing is doubled', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(step, { minLength: 12, maxLength: 24 }),
      async (steps) => {
        server = createTodosServer(
          new MemoryTodoStore([makeTodo('a', { title: 'Tea' })]),
        );
        const people = [await connect(), await connect()].map((client) => ({
          client,
          form: client.open(),
          deleted: [] as string[],
        }));
        const acknowledged = new Set(['Tea']);
        /** Titles that a person had on screen, and chose to replace or delete. */
        const givenUp = new Set<string>();
        /** For each title, the first title of the todo that it was typed for. */
        const origins = new Map([['Tea', 'Tea']]);

        function submit(form: EditBloc, title?: string) {
          if (form.state.status === 'saving' || form.state.status === 'saved') return;
          const { draft } = form.state;
          if (title) {
            origins.set(title, origins.get(draft.title) ?? title);
            givenUp.add(draft.title);
            form.add({ type: 'titleChanged', title });
          }
          // After a conflict, the form shows this text and offers to replace it.
          if (draft.original && draft.original.title !== form.state.draft.title) {
            givenUp.add(draft.original.title);
          }
          form.subscribe(({ status, draft }) => {
            if (status === 'saved') acknowledged.add(draft.title);
          });
          form.add({ type: 'submitted' });
        }

        for (const [n, { who, fault, network, action, row, wait }] of steps.entries()) {
          const person = people[who]!;
          const { client } = person;
          if (network !== 'same') await client[network]();
          await pass();
          client.fault = fault;
          const todo = client.todos.at(-1 - row) ?? client.todos[0];
          const { status, draft } = person.form.state;

          if (action === 'add') person.form = client.open();
          if (action === 'edit') person.form = client.open(todo);
          if (['add', 'edit', 'correct'].includes(action))
            submit(person.form, `Text ${n}`);
          if (action === 'retry') submit(person.form);
          if (action === 'reopen' && status !== 'saved') {
            void person.form.close();
            const listed = client.todos.find(({ id }) => id === draft.id);
            person.form = client.open(draft.original && listed, draft);
          }
          if (action === 'tick' && todo) {
            void client.repository.setCompleted([todo.id], !todo.completed);
          }
          if (action === 'delete' && todo) {
            givenUp.add(todo.title);
            void client.repository.delete((person.deleted = [todo.id]));
          }
          if (action === 'undo') void client.repository.restore(person.deleted);
          await pass(wait);
        }
        for (const { client } of people) await client.recover();
        await settle();

        const lost = [...acknowledged].filter(
          (t) => !givenUp.has(t) && !titles().includes(t),
        );
        expect(lost).toEqual([]);
        const firstTitles = titles().map((title) => origins.get(title));
        expect(firstTitles).toEqual([...new Set(firstTitles)]);
        for (const { client } of people) expect(client.todos).toEqual(server.list());
        for (const { client } of people) client.api.close();
        server.close();
      },
    ),
    { seed: 1, numRuns: 30 },
  ));
