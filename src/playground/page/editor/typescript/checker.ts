import type { Remote } from 'comlink';
import type { Files } from '../../../../shared/example.ts';
import type { Aliases, FileChanges, Questions, WorkerApi } from '../../../protocol/worker-api.ts';

/** One example's project in the worker. */
export interface Checker {
  /** Resolves to nothing if TypeScript fails on the code, which half-typed code can make it do. */
  ask<Name extends keyof Questions>(
    files: Files,
    question: Name,
    ...args: Parameters<Questions[Name]>
  ): Promise<ReturnType<Questions[Name]> | undefined>;
  close(): void;
}

let checkerCount = 0;

export function changesBetween(before: Files, after: Files): FileChanges {
  const paths = Object.keys({ ...before, ...after }).filter((path) => before[path] !== after[path]);
  return Object.fromEntries(paths.map((path) => [path, after[path] ?? null]));
}

export function openChecker(worker: Remote<WorkerApi>, aliases: Aliases): Checker {
  const id = ++checkerCount;
  let sent: Files = {};
  void worker.open(id, aliases);
  return {
    ask(files, question, ...args) {
      const changes = changesBetween(sent, files);
      sent = files;
      return worker.ask(id, changes, question, args).catch(() => undefined) as Promise<never>;
    },
    close: () => void worker.close(id),
  };
}
