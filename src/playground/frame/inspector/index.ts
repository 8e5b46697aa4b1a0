import {
  defaultLimit,
  thinOut,
  type Entry,
} from '../../../../packages/runtime/src/devtools/recording/entry.ts';
import { watchBlocs } from '../../../../packages/runtime/src/devtools/recording/watch-blocs.ts';

const postInterval = 60;

/** Records the frame's blocs and posts the entries in batches. Returns the function that stops it. */
export function startInspector(post: (batch: readonly Entry[]) => void): () => void {
  let batch: Entry[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;

  function send(): void {
    post(batch);
    batch = [];
    timer = undefined;
  }

  const watch = watchBlocs(defaultLimit, (entries) => {
    batch = thinOut(batch.concat(entries), defaultLimit);
    timer ??= setTimeout(send, postInterval);
  });

  return () => {
    watch.stop();
    watch.flush();
    // What is still unsent belongs to a run that is over.
    clearTimeout(timer);
  };
}
