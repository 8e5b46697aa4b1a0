// Tells which handler or Action listener the running code belongs to, also after an `await`.
//
// JavaScript has no context that survives `await`, but V8's stack traces list the async functions
// that are waiting for the running one. So each handler's promise is awaited by a function with a
// unique name, and that name is looked for in a stack trace.
import { setWorkTracker, type Follow, type WorkTracker } from '../../core/async-work.js';
import type { AnyBloc, Message } from '../../core/bloc-types.js';
import { observeBlocs } from '../../core/observer.js';
import { captureStack } from './capture-stack.js';

/** A handler and its event, or the listeners of an Action. */
export interface Work {
  readonly kind: 'handler' | 'delivery';
  readonly bloc: AnyBloc;
  readonly message: Message;
}

/** The work that is running synchronously, innermost last. */
const running: Work[] = [];
/** The work that waits for a promise, by the name of the function that awaits it. */
const waiting = /* @__PURE__ */ new Map<string, Work>();
const waitingLimit = 1000;
let lastId = 0;
let users = 0;
let stopObserving: (() => void) | undefined;

const tracker: WorkTracker = {
  runHandler(bloc, message, run) {
    running.push({ kind: 'handler', bloc, message });
    try {
      return run();
    } finally {
      running.pop();
    }
  },
  captureFollow() {
    const work = running.at(-1);
    const name = `deCompWork${++lastId}`;
    const named: Record<string, Follow> = {
      async [name](promise, onDone, onError) {
        // The limit is for promises that never settle.
        if (waiting.size >= waitingLimit) waiting.delete(waiting.keys().next().value!);
        if (work) waiting.set(name, work);
        try {
          await promise;
        } catch (error) {
          waiting.delete(name);
          return onError(error);
        }
        waiting.delete(name);
        onDone();
      },
    };
    return named[name]!;
  },
};

/** Starts tracking. Returns the function that stops it, to be called once. */
export function trackWork(): () => void {
  if (users++ === 0) {
    setWorkTracker(tracker);
    stopObserving = observeBlocs({
      onDelivery(bloc, message) {
        if (message) running.push({ kind: 'delivery', bloc, message });
        else if (running.at(-1)?.kind === 'delivery') running.pop();
      },
    });
  }
  return () => {
    if (--users > 0) return;
    setWorkTracker(undefined);
    stopObserving?.();
    running.length = 0;
    waiting.clear();
  };
}

/** The innermost work that the running code belongs to, if it is of the given kind. */
export function getCurrentWork(kind: Work['kind']): Work | undefined {
  const work = running.at(-1) ?? findResumedWork(kind);
  return work?.kind === kind ? work : undefined;
}

function findResumedWork(kind: Work['kind']): Work | undefined {
  let isAnyWaiting = false;
  for (const work of waiting.values()) if ((isAnyWaiting = work.kind === kind)) break;
  // A stack trace is slow, so it is taken only when it can tell something.
  if (!isAnyWaiting) return undefined;
  const stack = captureStack();
  const name = /deCompWork\d+/.exec(stack)?.[0];
  if (name) return waiting.get(name);
  // Firefox and Safari list no waiting functions, but a `useActions` handler has its Action's name.
  const names = stack.split('\n').map((line) => /([\w$]*)[/<]*@/.exec(line)?.[1]);
  return [...waiting.values()].find(
    (work) => work.kind === 'delivery' && names.includes(work.message.type),
  );
}
