import type { Remote } from 'comlink';
import { diffFiles } from '../../../../shared/changes.ts';
import type { Files } from '../../../../shared/example.ts';
import type { Aliases, Queries, WorkerApi } from '../../../protocol/worker-api.ts';

/** One example's project in the worker. */
export interface RemoteProject {
  /** Resolves to undefined if TypeScript throws, which it can on half-typed code. */
  query<Name extends keyof Queries>(
    files: Files,
    name: Name,
    ...args: Parameters<Queries[Name]>
  ): Promise<ReturnType<Queries[Name]> | undefined>;
  close(): void;
}

let projectCount = 0;

export function openRemoteProject(worker: Remote<WorkerApi>, aliases: Aliases): RemoteProject {
  const id = ++projectCount;
  let sent: Files = {};
  void worker.open(id, aliases);
  return {
    query(files, name, ...args) {
      const changes = diffFiles(sent, files);
      sent = files;
      return worker.query(id, changes, name, args).catch(() => undefined) as Promise<never>;
    },
    close: () => void worker.close(id),
  };
}
