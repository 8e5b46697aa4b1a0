import { reentry, restoreDepth } from './cycle-detector.js';

/** Runs one task at a time. The others wait in a list, in order, so the call stack stays flat. */
export class TaskQueue {
  isBusy = false;
  #waiting: ((extraDepth: number) => void)[] | undefined;

  /** A cycle that branches fills memory long before it is deep, so eight tasks count as one level. */
  get load(): number {
    return this.#waiting ? this.#waiting.length >> 3 : 0;
  }

  /** Runs `task` now if the queue is free, and otherwise after the tasks that are waiting. */
  run(task: () => void): void {
    if (!this.isBusy) return this.batch(task);
    const depth = reentry.depth + 1;
    (this.#waiting ??= []).push((extraDepth) => {
      reentry.depth = depth + extraDepth;
      task();
    });
  }

  /** Runs `task` now, even if the queue is busy. Tasks that it schedules run after it. */
  batch(task: () => void): void {
    if (this.isBusy) return task();
    this.isBusy = true;
    try {
      task();
    } finally {
      this.flush();
    }
  }

  /** Runs the waiting tasks, and frees the queue. */
  flush(): void {
    if (this.#waiting) this.#runWaiting();
    else this.isBusy = false;
  }

  #runWaiting(): void {
    const depth = reentry.depth;
    try {
      for (let tasks; (tasks = this.#waiting);) {
        const load = this.load;
        this.#waiting = undefined;
        for (const task of tasks) task(load);
      }
    } finally {
      restoreDepth(depth);
      this.isBusy = false;
    }
  }
}
