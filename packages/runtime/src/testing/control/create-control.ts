import { flushPromises, waitUntil } from '../real-time.js';
import type { HeldCall, RepositoryCall } from './call.js';
import { wrapContract } from './wrap-contract.js';

/**
 * Wraps a repository and keeps its type. The real method runs at once, but each promise, and each
 * value of an Observable, is held until it is let through. Other results pass straight through.
 */
export type Control = <Contract extends object>(contract: Contract) => Contract;

/** A call whose replies the test delivers. Each method resolves once the bloc has reacted. */
export interface ControlledCall extends RepositoryCall {
  /** Lets the repository's next reply through. It waits up to 5 s for one that is not ready. */
  release(): Promise<void>;
  /** Delivers `value` in place of the next reply. Use it for a failure `Result` too. */
  answer(value: unknown): Promise<void>;
  /** Rejects the promise, or ends the Observable with an error. */
  fail(error?: unknown): Promise<void>;
  /** Ends the Observable with no further value. */
  complete(): Promise<void>;
}

/** A {@link Control} that lists its calls, made by {@link createControl}. */
export interface ManualControl extends Control {
  /** Every call so far, oldest first. */
  readonly calls: readonly ControlledCall[];
  /** The calls that wait for a reply: unsettled promises, and streams with a held value or none yet. */
  readonly pending: readonly ControlledCall[];
}

const replyTimeout = 5000;

function isPending(call: HeldCall): boolean {
  return call.canDeliver && (call.hasReply || call.replies.length === 0);
}

function toControlledCall(call: HeldCall): ControlledCall {
  const { method, args, kind } = call;

  async function deliver(send: () => void): Promise<void> {
    // A test may well answer a stream that the bloc has left, to see that nothing happens.
    if (!call.canDeliver && !(kind === 'observable' && call.status === 'cancelled')) {
      throw new Error(`The call of ${method} has had its last reply already.`);
    }
    send();
    await flushPromises();
  }

  return {
    method,
    args,
    kind,
    get status() {
      return call.status;
    },
    async release() {
      const isReady = (): boolean => call.hasReply || !call.canDeliver;
      if (!isReady()) await flushPromises();
      if (!isReady()) await waitUntil(isReady, replyTimeout);
      if (!isReady()) {
        throw new Error(`The repository gave ${method} no reply to release. Use answer(value).`);
      }
      return deliver(() => call.deliver());
    },
    answer: (value) => deliver(() => call.deliverValue(value)),
    fail: (error = new Error(`${method} failed`)) => deliver(() => call.deliverError(error)),
    async complete() {
      if (kind === 'promise') {
        throw new Error(`${method} returned a promise, which needs a value. Use answer(value).`);
      }
      return deliver(() => call.deliver({ kind: 'complete' }));
    },
  };
}

/**
 * Makes a control to work by hand: it holds a repository's replies, and the test decides when each
 * one arrives, and whether it fails.
 *
 * @returns A {@link ManualControl}. Call it with a repository, give the result to the bloc, and
 *   deliver each reply through its `pending` calls.
 * @remarks
 * - It holds what the repository itself returns. For a handle or a response inside a result, have
 *   the fake pass that through the control too.
 * @example
 * ```ts
 * const control = createControl();
 * const cities = control({ search: async (query: string) => [query] });
 *
 * void cities.search('Os');
 * void cities.search('Oslo');
 * const [first, second] = control.pending;
 * await second?.release();
 * await first?.answer([]);
 * ```
 */
export function createControl(): ManualControl {
  const calls = new Map<HeldCall, ControlledCall>();
  const onCall = (call: HeldCall): void => void calls.set(call, toControlledCall(call));
  const control: Control = (contract) => wrapContract(contract, { onCall });
  return Object.defineProperties(control, {
    calls: { get: () => Array.from(calls.values()) },
    pending: {
      get: () => Array.from(calls).flatMap(([call, handle]) => (isPending(call) ? [handle] : [])),
    },
  }) as ManualControl;
}
