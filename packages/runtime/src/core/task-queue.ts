import { trackFlush, trackQueuedTask } from './cycle-detector.js';

/** Runs one task at a time. The others wait in a list, in order, so the call stack stays flat. */
export class TaskQueue {
  isBusy = false;
  #waiting: (() => void)[] | undefined;

  /** Runs `task` now if the queue is free, and otherwise after the tasks that are waiting. */
  run(task: () => void): void {
    if (this.isBusy) (this.#waiting ??= []).push(trackQueuedTask(task));
    else this.batch(task);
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
    const endFlush = trackFlush();
    try {
      for (let tasks; (tasks = this.#waiting);) {
        this.#waiting = undefined;
        for (const task of tasks) task();
      }
    } finally {
      endFlush();
      this.isBusy = false;
    }
  }
}
