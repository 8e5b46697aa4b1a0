// @vitest-environment jsdom
// Checks the rules in docs/persistence.md against random orders of operations and storage delays.
import fc from 'fast-check';
import * as v from 'valibot';
import { afterEach, expect, test, vi } from 'vitest';
import { OpenCubit, watch } from '../test-support/blocs.js';
import { flushPromises } from '../testing/real-time.js';
import { persist, type PersistenceError, type StateStorage } from './index.js';

afterEach(() => void vi.useRealTimers());

const encode = (state: string[]) => JSON.stringify({ format: 1, version: 1, state });

/** A storage whose operations take effect, or fail, only when the test says so. */
class SlowStorage implements StateStorage {
  readonly waiting: { run(): void; fail(): void; applyOnly(): void }[] = [];

  constructor(
    readonly items: Map<string, string>,
    readonly isSynchronous: boolean,
  ) {}

  getItem = (key: string) => this.#enqueue(() => this.items.get(key));
  setItem = (key: string, text: string) => this.#enqueue(() => void this.items.set(key, text));
  removeItem = (key: string) => this.#enqueue(() => void this.items.delete(key));

  #enqueue<Value>(apply: () => Value): Value | Promise<Value> {
    if (this.isSynchronous) return apply();
    return new Promise((resolve, reject) =>
      this.waiting.push({
        run: () => resolve(apply()),
        fail: () => reject(new Error('busy')),
        applyOnly: apply,
      }),
    );
  }

  async finishAll() {
    await flushPromises();
    while (this.waiting.length > 0) {
      this.waiting.splice(0).forEach((operation) => operation.run());
      await flushPromises();
    }
  }
}

const operation = fc.oneof(
  { weight: 4, arbitrary: fc.constant({ type: 'change' } as const) },
  { weight: 6, arbitrary: fc.record({ type: fc.constant('answer' as const), index: fc.nat(3) }) },
  { weight: 1, arbitrary: fc.record({ type: fc.constant('fail' as const), index: fc.nat(3) }) },
  {
    weight: 8,
    arbitrary: fc.record({
      type: fc.constantFrom(
        'flush',
        'close',
        'remount',
        'hide',
        'clear',
        'timer',
        'idle',
        'otherChange',
      ),
    }),
  },
);

const scenario = fc.record({
  stored: fc.constantFrom(undefined, encode(['stored']), 'damaged, but stored'),
  isSynchronous: fc.boolean(),
  delay: fc.constantFrom(0, 500),
  merges: fc.boolean(),
  steps: fc.array(fc.tuple(operation, fc.boolean()), { maxLength: 25, size: 'max' }),
  endsInReload: fc.boolean(),
});

test('nothing stored is lost silently, the last change is saved, and clear leaves nothing', async () => {
  vi.useFakeTimers();
  const errors = watch().errors as PersistenceError[];

  await fc.assert(
    fc.asyncProperty(
      scenario,
      async ({ stored, isSynchronous, delay, merges, steps, endsInReload }) => {
        errors.length = 0;
        const items = new Map(stored ? [['notes', stored]] : []);
        const storage = new SlowStorage(items, isSynchronous);
        const open = () => {
          const cubit = new OpenCubit({ notes: [] as string[], other: 0 });
          const persistence = persist(cubit, {
            key: 'notes',
            version: 1,
            storage,
            delay,
            schema: v.array(v.string()),
            select: ({ notes }) => notes,
            merge: (notes, state) => ({ ...state, notes }),
            resolveConflict: merges
              ? (old, changed) => [...new Set([...old, ...changed])]
              : undefined,
          });
          return { cubit, persistence };
        };

        let screen = open();
        /** Each change adds a note, so every note since the last clear has to be found at the end. */
        let expected = stored ? ['stored'] : [];
        /** Notes that a clear removed, and that no bloc held in memory. */
        const forgotten: string[] = [];
        let lastNote: string | undefined;
        let hasFailed = false;

        for (const [index, [step, thenPromisesRun]] of steps.entries()) {
          const { cubit, persistence } = screen;
          if (step.type === 'change' && !cubit.isClosed) {
            expected.push((lastNote = `note ${index}.`));
            cubit.set({ ...cubit.state, notes: [...cubit.state.notes, lastNote] });
          } else if (step.type === 'otherChange') cubit.set({ ...cubit.state, other: index });
          else if (step.type === 'answer' || step.type === 'fail') {
            const [waiting] = storage.waiting.splice(step.index % storage.waiting.length, 1);
            hasFailed ||= step.type === 'fail' && waiting !== undefined;
            waiting?.[step.type === 'fail' ? 'fail' : 'run']();
          } else if (step.type === 'flush') void persistence.flush();
          else if (step.type === 'close') cubit.close();
          else if (step.type === 'hide') window.dispatchEvent(new Event('pagehide'));
          else if (step.type === 'timer') vi.advanceTimersByTime(500);
          else if (step.type === 'idle') await storage.finishAll();
          else if (step.type === 'remount') {
            // React builds the new bloc before it closes the old one.
            screen = open();
            cubit.close();
          } else if (step.type === 'clear') {
            forgotten.push(...expected.filter((note) => !cubit.state.notes.includes(note)));
            expected = [];
            lastNote = undefined;
            void persistence.clear();
          }
          if (thenPromisesRun) await flushPromises();
        }

        const findsNote = (note: string, key?: string) =>
          [...items].some(([name, text]) => (!key || name === key) && text.includes(note));

        if (endsInReload) {
          // The user pauses, makes one more change, and reloads before its delay is over.
          await storage.finishAll();
          if (!screen.cubit.isClosed && delay && !hasFailed) {
            screen.cubit.set({
              ...screen.cubit.state,
              notes: [...screen.cubit.state.notes, 'final'],
            });
            expected.push((lastNote = 'final'));
            window.dispatchEvent(new Event('pagehide'));
            await flushPromises();
            // What the page has sent is carried out, but no answer reaches it.
            storage.waiting.forEach((waiting) => waiting.applyOnly());
            expect(findsNote('final', 'notes')).toBe(true);
          }
        }
        screen.cubit.close();
        await storage.finishAll();

        const kinds = errors.map(({ kind, message }) =>
          message.includes('changed first') ? 'conflict' : kind,
        );
        if (!hasFailed) expect(kinds.filter((kind) => kind.endsWith('Failed'))).toEqual([]);
        if (kinds.includes('writeFailed')) {
          // A change that could not be saved was reported. What was stored before it is still there.
          if (expected.includes('stored')) expect(findsNote('stored')).toBe(true);
          return;
        }
        if (lastNote) expect(findsNote(lastNote, 'notes')).toBe(true);
        for (const note of expected)
          expect(findsNote(note, kinds.length > 0 ? undefined : 'notes'), note).toBe(true);
        if (merges) expect(kinds).not.toContain('conflict');
        for (const note of forgotten) expect(findsNote(note), note).toBe(false);
        if (expected.length === 0) expect([...items]).toEqual([]);
        expect(vi.getTimerCount()).toBe(0);
      },
    ),
    { seed: 51_877, numRuns: 1500 },
  );
});
