import {
  defaultLimit,
  localRequests,
  thinOut,
  watchBlocs,
  type Entry,
  type RequestsState,
} from '@de-comp/runtime/devtools/host';
import {
  inspectorCommandEvent,
  type ReplyMode,
  type RequestCommand,
} from '../../protocol/inspector-command.ts';

const postInterval = 60;

/** New entries of the timeline, or the whole of what the Requests tab shows. */
type Batch = readonly Entry[] | RequestsState;

/** Records the frame's blocs and requests, and posts them in batches. Returns the function that stops it. */
export function startInspector(post: (batch: Batch) => void, mode?: ReplyMode): () => void {
  // Taken before a test or a check can fake them, or exploreBloc would count this timer as the bloc's.
  const { setTimeout, clearTimeout } = globalThis;
  let entries: Entry[] = [];
  let postedRequests: RequestsState | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function send(): void {
    if (entries.length > 0) post(entries);
    entries = [];
    const requests = localRequests.getState();
    if (requests && requests !== postedRequests) post((postedRequests = requests));
    timer = undefined;
  }

  function sendSoon(): void {
    timer ??= setTimeout(send, postInterval);
  }

  const watch = watchBlocs(defaultLimit, (added) => {
    entries = thinOut(entries.concat(added), defaultLimit);
    sendSoon();
  });
  if (mode) localRequests.send({ type: 'setMode', mode });
  const unsubscribe = localRequests.subscribe(sendSoon);
  const onCommand = (event: Event): void =>
    localRequests.send((event as CustomEvent<RequestCommand>).detail);
  globalThis.addEventListener?.(inspectorCommandEvent, onCommand);

  return () => {
    globalThis.removeEventListener?.(inspectorCommandEvent, onCommand);
    unsubscribe();
    watch.stop();
    watch.flush();
    // What is still unsent belongs to a run that is over.
    clearTimeout(timer);
  };
}
