import { equal } from 'node:assert/strict';
import type { Library } from './library.ts';

/** Does `size` units of work, checks the result, and returns the cost of one unit. */
type Workload = (library: Required<Library>, size: number) => Promise<number>;

/** Synchronous events between two microtasks. */
const run = 100;
/** Restarts of which only the last may finish. */
const burst = 10;

// Processor time counts the collector's threads too, and not the time that other programs take.
async function nanosecondsEach(size: number, work: () => unknown): Promise<number> {
  const start = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(start);
  return ((user + system) * 1000) / size;
}

async function heapInUse(): Promise<number> {
  for (let pass = 0; pass < 2; pass++) {
    await new Promise(setImmediate);
    gc!();
  }
  return process.memoryUsage().heapUsed;
}

function liveAndClose(library: Required<Library>, rounds: number): void {
  let heard = 0;
  for (let round = 0; round < rounds; round++) {
    const counter = library.counter();
    counter.subscribe(() => heard++);
    counter.increment();
    counter.close();
  }
  equal(heard, rounds);
}

export const workloads = {
  async events(library, size) {
    const counter = library.counter();
    let heard = 0;
    counter.subscribe(() => heard++);
    const cost = await nanosecondsEach(size, async () => {
      for (let done = 0; done < size; done += run) {
        for (let index = 0; index < run; index++) counter.increment();
        // Some libraries tidy up in a microtask, and slow down badly if they never get one.
        await undefined;
      }
    });
    equal(counter.count(), size);
    equal(heard, size);
    return cost;
  },

  async restarts(library, size) {
    let results = 0;
    let deliver: (id: number) => void;
    const search = library.searcher((id) => {
      results++;
      deliver(id);
    });
    const cost = await nanosecondsEach(size, async () => {
      for (let id = 0; id < size;) {
        const found = new Promise<number>((resolve) => (deliver = resolve));
        for (const end = id + burst; id < end; id++) search(id);
        equal(await found, id - 1);
      }
      await new Promise(setImmediate);
    });
    equal(results, size / burst);
    return cost;
  },

  async liveBytes(library, size) {
    const stores = new Array<unknown>(size).fill(null);
    const before = await heapInUse();
    for (let index = 0; index < size; index++) stores[index] = library.store();
    const after = await heapInUse();
    equal(new Set(stores).size, size);
    return (after - before) / size;
  },

  async keptBytes(library, size) {
    const before = await heapInUse();
    liveAndClose(library, size);
    return ((await heapInUse()) - before) / size;
  },

  blocs: (library, size) => nanosecondsEach(size, () => liveAndClose(library, size)),

  listeners: (library, size) =>
    nanosecondsEach(size, () => {
      const counter = library.counter();
      let heard = 0;
      const stops = Array.from({ length: size }, () => counter.subscribe(() => heard++));
      counter.increment();
      for (const stop of stops) stop();
      counter.increment();
      equal(heard, size);
    }),

  backlog: (library, size) =>
    nanosecondsEach(size, async () => equal(await library.drainBacklog(size), size)),
} satisfies Record<string, Workload>;
