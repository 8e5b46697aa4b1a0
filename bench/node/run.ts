import { interleavedMedians, mediansOfLaunches } from '../statistics.ts';
import { startLibrary, type LibraryProcess } from './library-process.ts';
import type { Job } from './worker.ts';

const files = {
  'Function call': 'function-call',
  DeComp: 'de-comp',
  'DeComp, reading signal': 'de-comp-with-signal',
  redux: 'redux',
  zustand: 'zustand',
  'Redux Toolkit': 'redux-toolkit',
  '@xstate/store': 'xstate-store',
  xstate: 'xstate',
  '@jacobtipp/bloc': 'jacobtipp-bloc',
};

/** How much work each library gets in a round: slower ones get less, so rounds are of like length. */
type Sizes = Partial<Record<keyof typeof files, number>>;

async function compare(
  workload: Job['workload'],
  sizes: Sizes,
  rounds: number,
): Promise<Record<string, number>> {
  const started: LibraryProcess[] = [];
  try {
    const contenders: Record<string, () => Promise<number>> = {};
    for (const [name, size] of Object.entries(sizes)) {
      const library = await startLibrary(files[name as keyof Sizes]);
      started.push(library);
      contenders[name] = () => library.run({ workload, size });
    }
    return await interleavedMedians(contenders, rounds);
  } finally {
    for (const library of started) library.stop();
  }
}

function compareTimes(workload: Job['workload'], sizes: Sizes): Promise<Record<string, number>> {
  return mediansOfLaunches(() => compare(workload, sizes, 7));
}

/** Nanoseconds for one synchronous event. */
export function benchEvents(): Promise<Record<string, number>> {
  return compareTimes('events', {
    'Function call': 1_000_000,
    DeComp: 1_000_000,
    redux: 1_000_000,
    zustand: 1_000_000,
    'Redux Toolkit': 50_000,
    '@xstate/store': 200_000,
    xstate: 25_000,
    '@jacobtipp/bloc': 25_000,
  });
}

/** Nanoseconds for one asynchronous event that cancels the one before. */
export function benchRestarts(): Promise<Record<string, number>> {
  return compareTimes('restarts', {
    DeComp: 100_000,
    'DeComp, reading signal': 10_000,
    'Redux Toolkit': 5_000,
    xstate: 5_000,
    '@jacobtipp/bloc': 50_000,
  });
}

/** Bytes of heap for one live store. */
export function benchLiveBytes(): Promise<Record<string, number>> {
  const names = [
    'DeComp',
    'redux',
    'zustand',
    'Redux Toolkit',
    '@xstate/store',
    'xstate',
    '@jacobtipp/bloc',
  ];
  return compare('liveBytes', Object.fromEntries(names.map((name) => [name, 10_000])), 3);
}

/** Bytes of heap left by one round of create, subscribe and close. */
export function benchKeptBytes(): Promise<Record<string, number>> {
  return compare('keptBytes', { DeComp: 100_000, redux: 100_000 }, 5);
}

/** How many times the cost grows when the work grows from 10,000 to 100,000 units. */
export async function benchScaling(): Promise<Record<string, number>> {
  const growth: Record<string, number> = {};
  for (const workload of ['events', 'listeners', 'blocs', 'backlog'] as const) {
    const library = await startLibrary(files.DeComp);
    const { small, large } = await interleavedMedians(
      {
        small: () => library.run({ workload, size: 10_000, times: 50 }),
        large: () => library.run({ workload, size: 100_000, times: 5 }),
      },
      9,
    ).finally(library.stop);
    growth[workload] = Number(((10 * large!) / small!).toFixed(1));
  }
  return growth;
}
