import fc from 'fast-check';
import { Subject } from 'rxjs';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import {
  concurrent,
  debounced,
  droppable,
  restartable,
  sequential,
  throttled,
  type EventTransformer,
} from '../index.js';
import { job, JobBloc, microtasks, note, watch, type Job } from '../test-support/blocs.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const pause = 10;
const transformers = {
  none: () => undefined,
  concurrent,
  sequential,
  restartable,
  // Wrapped, it goes through RxJS and not through its shortcut.
  'restartable in a pipeline': (): EventTransformer<Job> => (events, run) =>
    restartable<Job>()(events, run),
  droppable,
  debounced: () => debounced(pause),
  throttled: () => throttled(pause),
};
type Policy = keyof typeof transformers;
type Kind = 'returns' | 'throws' | 'waits';

const step = fc.oneof(
  {
    weight: 8,
    arbitrary: fc.record({
      do: fc.constant('add'),
      kind: fc.constantFrom<Kind>('returns', 'throws', 'waits', 'waits'),
    }),
  },
  {
    weight: 5,
    arbitrary: fc.record({ do: fc.constant('finish'), pick: fc.nat(), fails: fc.boolean() }),
  },
  { weight: 4, arbitrary: fc.record({ do: fc.constant('tick') }) },
  { weight: 1, arbitrary: fc.record({ do: fc.constant('close') }) },
);

/** What should happen, with no RxJS and no re-entrancy. */
class Model {
  output: string[] = [];
  outcomes: string[] = [];
  errors: string[] = [];
  running: number[] = [];
  held: number[] = [];
  isThrottled = false;
  isClosed = false;

  constructor(
    readonly policy: Policy,
    readonly kinds: Kind[],
  ) {}

  add(id: number) {
    if (this.isClosed) return;
    const isBusy = this.running.length > 0;
    if (this.policy === 'debounced') return void (this.held = [id]);
    if (this.policy === 'sequential' && isBusy) return void this.held.push(id);
    if (this.policy === 'droppable' && isBusy) return;
    if (this.policy === 'throttled') {
      const isDropped = this.isThrottled || isBusy;
      this.isThrottled = true;
      if (isDropped) return;
    }
    if (this.policy.startsWith('restartable')) this.cancel();
    this.start(id);
  }

  start(id: number) {
    this.output.push(`state start ${id}`);
    this.running.push(id);
    if (this.kinds[id] !== 'waits') this.finish(id, this.kinds[id] === 'throws');
  }

  finish(id: number, fails: boolean) {
    this.running = this.running.filter((other) => other !== id);
    if (fails) this.errors.push(`job ${id}`);
    else this.output.push(`state end ${id}`, `action ${id}`);
    this.outcomes.push(`${id} ${fails ? 'failed' : 'completed'}`);
    if (this.policy === 'sequential' && this.held.length > 0) this.start(this.held.shift()!);
  }

  tick() {
    this.isThrottled = false;
    if (this.policy !== 'debounced' || this.held.length === 0) return;
    this.cancel();
    this.start(this.held.pop()!);
  }

  cancel() {
    for (const id of this.running.splice(0)) this.outcomes.push(`${id} cancelled`);
  }

  close() {
    this.isClosed = true;
    this.held = [];
    this.cancel();
  }
}

test.each(Object.keys(transformers) as Policy[])(
  '%s follows the model through adds, cancellations and closes',
  (policy) =>
    fc.assert(
      fc.asyncProperty(fc.array(step, { maxLength: 40, size: 'max' }), async (steps) => {
        const { errors, outcomes, stop } = watch();
        const kinds: Kind[] = [];
        const sources: Subject<never>[] = [];
        const model = new Model(policy, kinds);
        const bloc = new JobBloc(({ id }, { emit, emitAction, onEach }) => {
          const end = () => {
            emit(`end ${id}`);
            emitAction(note(id));
          };
          emit(`start ${id}`);
          if (kinds[id] === 'throws') throw `job ${id}`;
          return kinds[id] === 'returns' ? end() : onEach(sources[id]!, () => {}).then(end);
        }, transformers[policy]() as never);
        const output: string[] = [];
        bloc.subscribe(() => {
          throw 'listener';
        });
        bloc.subscribe((state) => output.push(`state ${state}`));
        bloc.actions.subscribe(({ id }) => output.push(`action ${id}`));

        for (const next of [...steps, { do: 'close' } as const]) {
          if (next.do === 'add') {
            const id = kinds.push(next.kind) - 1;
            sources.push(new Subject());
            model.add(id);
            bloc.add(job(id));
          } else if (next.do === 'finish' && model.running.length > 0) {
            const id = model.running[next.pick % model.running.length]!;
            model.finish(id, next.fails);
            if (next.fails) sources[id]!.error(`job ${id}`);
            else sources[id]!.complete();
          } else if (next.do === 'tick') {
            model.tick();
            vi.advanceTimersByTime(pause);
          } else if (next.do === 'close') {
            model.close();
            bloc.close();
          }
          await microtasks();
          expect(sources.flatMap((source, id) => (source.observed ? [id] : []))).toEqual(
            model.running,
          );
        }
        stop();

        const states = model.output.filter((line) => line.startsWith('state'));
        expect(output).toEqual(model.output);
        expect(outcomes).toEqual(model.outcomes);
        expect(errors.filter((error) => String(error) !== 'listener')).toEqual(model.errors);
        expect(errors).toHaveLength(model.errors.length + states.length);
        expect(vi.getTimerCount()).toBe(0);
      }),
      { seed: 20_261, numRuns: 120 },
    ),
);
