import { History } from '../../../../packages/runtime/src/devtools/recording/history.ts';
import { readBatch } from './read-batch.ts';

/** What one playground's frame has recorded. It fills up whether or not the inspector is shown. */
export interface InspectorFeed {
  readonly history: History;
  /** Takes a message from the frame, where the reader's code could have sent anything. */
  receive(batch: unknown): void;
  /** Starts afresh, for a new run. */
  reset(): void;
}

export function createInspectorFeed(): InspectorFeed {
  const history = new History();
  let lastId = -1;
  return {
    history,
    receive(batch) {
      const entries = readBatch(batch);
      // The panel relies on ids that only rise.
      const inOrder = entries.every(({ id }, index) => id > (entries[index - 1]?.id ?? lastId));
      const last = entries.at(-1);
      if (!last || !inOrder) return;
      lastId = last.id;
      history.append(entries);
    },
    reset() {
      lastId = -1;
      history.reset();
    },
  };
}
