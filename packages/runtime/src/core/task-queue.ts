/** A chain of events and emits that reaches this depth counts as an endless cycle. */
export const maxDepth = 100_000;

/**
 * How many events and emits caused one another, synchronously, to reach the code that runs now. All
 * blocs share it, because a cycle can pass through many of them.
 */
let depth = 0;
/** A cycle that branches is refused many times over, but reported once. */
let isCycleReported = false;

export function deepenChain(levels: number): void {
  depth += levels;
}

/** Returns to the depth from before some queued work. */
export function restoreDepth(earlier: number): void {
  depth = earlier;
  // So near the start of a chain, any cycle that was reported is over.
  if (depth < 100) isCycleReported = false;
}

/** Returns true once for each cycle. */
export function shouldReportCycle(): boolean {
  const isNew = !isCycleReported;
  isCycleReported = true;
  return isNew;
}

/** Runs one task at a time. The others wait in a list, in order, so the call stack stays flat. */
export class TaskQueue {
  isBusy = false;
  #waiting: { task: () => void; depth: number }[] | undefined;

  /** Whether one more task would be part of an endless cycle. */
  get isInCycle(): boolean {
    return depth + this.#load >= maxDepth;
  }

  /** A cycle that branches fills memory long before it is deep, so eight tasks count as one level. */
  get #load(): number {
    return (this.#waiting?.length ?? 0) >> 3;
  }

  /** Runs `task` now if the queue is free, and otherwise after the tasks that are waiting. */
  run(task: () => void): void {
    if (this.isBusy) (this.#waiting ??= []).push({ task, depth: depth + 1 });
    else this.batch(task);
  }

  /** Runs `task` now, even if the queue is busy. Tasks that it schedules run after it. */
  batch(task: () => void): void {
    if (this.isBusy) return task();
    this.isBusy = true;
    try {
      task();
    } finally {
      if (this.#waiting) this.#runWaiting();
      this.isBusy = false;
    }
  }

  #runWaiting(): void {
    const earlier = depth;
    try {
      while (this.#waiting) {
        const [tasks, load] = [this.#waiting, this.#load];
        this.#waiting = undefined;
        for (const waiting of tasks) {
          depth = waiting.depth + load;
          waiting.task();
        }
      }
    } finally {
      restoreDepth(earlier);
      this.isBusy = false;
    }
  }
}
