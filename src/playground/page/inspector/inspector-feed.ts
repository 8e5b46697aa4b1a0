import { History, type TestFile } from '@de-comp/runtime/devtools/host';
import type { RequestCommand } from '../../protocol/inspector-command.ts';
import { readBatch, readRequests } from './read-batch.ts';
import { RequestsFeed } from './requests-feed.ts';

interface InspectorHost extends Pick<InspectorFeed, 'addFile'> {
  /** Sends a command of the Requests tab to the frame. */
  post(command: RequestCommand): void;
}

/** What one playground's frame has recorded. It fills up whether or not the inspector is shown. */
export interface InspectorFeed {
  readonly history: History;
  readonly requests: RequestsFeed;
  /** Adds a file to the playground, in the folder of another. */
  addFile(file: TestFile): void;
  /** Takes a message from the frame, where the reader's code could have sent anything. */
  receive(batch: unknown): void;
  /** Starts afresh, for a new run. */
  reset(): void;
}

export function createInspectorFeed({ post, addFile }: InspectorHost): InspectorFeed {
  const history = new History();
  const requests = new RequestsFeed(post);
  let lastId = -1;
  return {
    history,
    requests,
    addFile,
    receive(batch) {
      const requestsState = readRequests(batch);
      if (requestsState) return requests.receive(requestsState);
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
      requests.receive(undefined);
    },
  };
}
