import {
  BehaviorSubject,
  EMPTY,
  lastValueFrom,
  NEVER,
  of,
  Subject,
  throwError,
  type Observable,
} from 'rxjs';
import { expect, test } from 'vitest';
import { createControl } from '../index.js';

function collect(source: Observable<unknown>) {
  const seen: unknown[] = [];
  const subscription = source.subscribe({
    next: (value) => seen.push(value),
    error: (error) => seen.push(`error: ${error.message}`),
    complete: () => seen.push('complete'),
  });
  return { seen, subscription };
}

test('promises settle in the order of release, with the real reply or another', async () => {
  const control = createControl();
  const repository = control({ double: async (count: number) => count * 2 });
  const seen: unknown[] = [];
  for (const count of [1, 2, 3]) {
    repository.double(count).then(
      (value) => seen.push(value),
      (error) => seen.push(error.message),
    );
  }
  const [first, second, third] = control.pending;
  await third!.release();
  expect([seen, control.pending.map(({ args }) => args)]).toEqual([[6], [[1], [2]]]);
  await first!.fail();
  await second!.answer('other');
  expect(seen).toEqual([6, 'double failed', 'other']);
  expect(control.calls.map(({ status }) => status)).toEqual(['failed', 'completed', 'completed']);
  await expect(first!.release()).rejects.toThrow(/last reply already/);
});

test('release waits for a slow repository, and passes on its rejection', async () => {
  const control = createControl();
  const load = control(() => new Promise((_, reject) => setTimeout(reject, 10, 'offline')));
  const outcome = load().catch((error) => error);
  await control.pending[0]!.release();
  expect(await outcome).toBe('offline');
});

test("an Observable's values come one at a time, and its end follows the last", async () => {
  const control = createControl();
  const { seen } = collect(control({ watch: () => of(1, 2) }).watch());
  expect(seen).toEqual([]);
  await control.pending[0]!.release();
  expect(seen).toEqual([1]);
  await control.pending[0]!.release();
  expect([seen, control.pending]).toEqual([[1, 2, 'complete'], []]);
});

test.each([
  [EMPTY, 'complete'],
  [throwError(() => new Error('no')), 'error: no'],
])('an end with no value is held too', async (source, end) => {
  const control = createControl();
  const { seen } = collect(control(source));
  expect(seen).toEqual([]);
  await control.pending[0]!.release();
  expect(seen).toEqual([end]);
});

test('a silent stream can be answered many times', async () => {
  const control = createControl();
  const { seen } = collect(control({ updates: NEVER }).updates);
  const [call] = control.calls;
  await call!.answer('a');
  await call!.answer('b');
  await call!.fail(new Error('lost'));
  expect(seen).toEqual(['a', 'b', 'error: lost']);
});

test('unsubscribing and aborting show as cancelled', async () => {
  const control = createControl();
  const updates = new Subject();
  const repository = control({ updates, load: async (_: { signal: AbortSignal }) => 'late' });
  const { seen, subscription } = collect(repository.updates);
  const controller = new AbortController();
  const loading = repository.load({ signal: controller.signal });
  subscription.unsubscribe();
  controller.abort();
  expect(control.calls.map(({ status }) => status)).toEqual(['cancelled', 'cancelled']);
  await control.calls[0]!.answer('unheard');
  await control.pending[0]!.release();
  expect([seen, updates.observed, await loading]).toEqual([[], false, 'late']);
});

test('wraps classes, frozen objects, nested groups and Subjects, and leaves data alone', async () => {
  class Repository {
    #name = 'private';
    readonly limits = { page: 20 };
    readonly unit = new BehaviorSubject('celsius');
    readonly users = Object.freeze({ find: async () => 'Ada' });
    get name() {
      return this.#name;
    }
    async load() {
      return this.#name + (await this.suffix());
    }
    async suffix() {
      return '!';
    }
  }
  const control = createControl();
  const real = new Repository();
  const repository = control(real);
  expect(repository).toBeInstanceOf(Repository);
  expect([repository.name, repository.unit.value]).toEqual(['private', 'celsius']);
  expect([repository.limits === real.limits, repository.load === repository.load]).toEqual([
    true,
    true,
  ]);

  const { find } = { ...repository.users };
  const replies = Promise.all([repository.load(), find(), lastValueFrom(repository.unit.pipe())]);
  expect(control.pending.map(({ method }) => method)).toEqual(['load', 'users.find', 'unit']);
  repository.unit.complete();
  for (const call of control.pending) await call.release();
  expect(await replies).toEqual(['private!', 'Ada', 'celsius']);
});

test.each([undefined, 7, Promise.resolve()])('refuses %s', (contract) =>
  expect(() => createControl()(contract as never)).toThrow(/^control /),
);

test('complete ends a stream, and refuses a promise', async () => {
  const control = createControl();
  const repository = control({ watch: () => of(1, 2), load: async () => 1 });
  const seen: unknown[] = [];
  repository.watch().subscribe({ next: (n) => seen.push(n), complete: () => seen.push('end') });
  void repository.load();
  const [stream, promise] = control.calls;
  await stream!.release();
  await stream!.complete();
  expect([seen, stream!.status]).toEqual([[1, 'end'], 'completed']);
  await expect(promise!.complete()).rejects.toThrow('Use answer(value)');
});
