import type { Library } from './library.ts';
import { workloads } from './workloads.ts';

export interface Job {
  workload: keyof typeof workloads;
  size: number;
  /** Runs it this often and answers with the mean, for work too short to time once. */
  times?: number;
}

/** Answers the parent's jobs. A failed check ends the process, and with it the benchmark. */
export function serve(library: Library): void {
  process.on('message', async ({ workload, size, times = 1 }: Job) => {
    let total = 0;
    for (let time = 0; time < times; time++) {
      total += await workloads[workload](library as Required<Library>, size);
    }
    process.send!(total / times);
  });
}
