import { isPlain } from '../../core/shallow-equal.js';
import type { HeldCall, Origin, Reply } from '../control/call.js';
import type { Control } from '../control/create-control.js';
import type { AnyFunction, ContractListener } from '../control/hold-result.js';
import { wrapContract } from '../control/wrap-contract.js';
import { isObject } from '../matches.js';
import { ResultPatcher } from './result-patcher.js';
import type { CallRecord, Scenario } from './scenario.js';
import { hasChanged, snapshot } from './snapshot.js';
import type { Trace } from './trace.js';
import type { VirtualClock } from './virtual-clock.js';

const bodyReader = /^\.(json|text|blob|arrayBuffer|bytes|formData)$/;
const callbackOption = /^(on[A-Z].*|next|error|complete|success|callback|listener)$/;

/** The `control` of one order: it lists the calls, and notices replies that get past it. */
export class OrderControl {
  readonly calls: HeldCall[] = [];
  readonly failedCalls: HeldCall[] = [];
  isUsed = false;
  readonly #scenario: Scenario;
  readonly #trace: Trace;
  readonly #listener: ContractListener;
  readonly #snapshots = new Map<Reply, unknown[]>();
  /** One wrapper for each callback, so that `off(listener)` finds what `on(listener)` added. */
  readonly #callbacks = new Map<unknown, AnyFunction>();
  readonly #patcher: ResultPatcher;
  #running: 'subject' | 'repository' | 'assertion' = 'subject';
  #isOver = false;

  constructor(scenario: Scenario, trace: Trace, clock: VirtualClock) {
    this.#scenario = scenario;
    this.#trace = trace;
    this.#listener = {
      onCall: (call) => {
        if (this.#isOver || this.#running === 'assertion') return;
        this.calls.push(call);
        trace.hasDeepCalls ||= call.origin.isDeep === true;
        trace.add({ kind: 'call', call });
      },
      onReply: (call, reply) => {
        if (this.#isOver || !this.calls.includes(call)) call.deliver();
        else if (reply.kind === 'value' && isObject(reply.value))
          this.#snapshots.set(reply, snapshot(reply.value));
      },
      onChange: (call) => {
        const isNewlyCancelled =
          call.status === 'cancelled' && (call.kind === 'observable' || call.canDeliver);
        if (isNewlyCancelled && !this.#isOver) trace.add({ kind: 'cancel', call });
      },
      aroundRepository: (work, call) => {
        if (this.#running === 'assertion') return work();
        const outer = clock.owner;
        // A method's call is listed only after the method has returned a promise.
        clock.owner = call ? this.calls.lastIndexOf(call) : this.calls.length;
        try {
          return this.runAs('repository', work);
        } finally {
          clock.owner = outer;
        }
      },
      mapArguments: (args, origin) => args.map((arg) => this.#watchCallbacks(arg, origin)),
      onWrap: (contract, wrapped) => this.#patcher.addWrapper(contract, wrapped),
      follow: scenario.isDeep ? (value, origin) => this.#follow(value, origin) : undefined,
    };
    this.#patcher = new ResultPatcher(
      this.#listener,
      scenario.escapes,
      () => this.#running !== 'subject',
    );
  }

  readonly wrap: Control = (contract) => {
    this.isUsed = true;
    return wrapContract(contract, this.#listener);
  };

  /** The calls as `verify` gets them. Reading a response's body counts as part of its request. */
  get record(): CallRecord {
    return {
      calls: this.calls.filter((call) => !this.requestOf(call)),
      failedCalls: this.failedCalls.map((call) => this.requestOf(call) ?? call),
    };
  }

  /** For a call such as `response.json()`, the call that gave the response. */
  requestOf({ origin: { via } }: HeldCall): HeldCall | undefined {
    if (!via || !bodyReader.test(via.path)) return undefined;
    return this.calls.find(({ origin }) => origin === via.parent);
  }

  runAs<Value>(role: 'subject' | 'repository' | 'assertion', work: () => Value): Value {
    const outer = this.#running;
    this.#running = role;
    try {
      return work();
    } finally {
      this.#running = outer;
    }
  }

  /** Delivers the call's next reply, or `replacement`, and returns what was delivered. */
  deliver(call: HeldCall, replacement?: Reply): Reply | undefined {
    const reply = call.nextReply;
    const before = reply && this.#snapshots.get(reply);
    if (before && reply.kind === 'value' && hasChanged(reply.value, before)) {
      this.#scenario.escapes.add('changed', call.method);
    }
    const count = call.replies.length;
    call.deliver(replacement);
    return call.replies[count];
  }

  /** Stops holding replies, so that an assertion may read the repository. */
  end(): void {
    this.#isOver = true;
    this.#patcher.restore();
  }

  #follow(value: unknown, origin: Origin): unknown {
    if (this.#isOver || Object(value) !== value) return value;
    const followed = this.runAs('assertion', () => this.#patcher.follow(value, origin));
    // A client that returns itself goes on being held, which only following results brings about.
    this.#trace.hasDeepCalls ||= isObject(value) && followed !== value;
    return followed;
  }

  #watchCallbacks(arg: unknown, origin: Origin): unknown {
    if (typeof arg === 'function') return this.#watchCallback(arg as AnyFunction, origin);
    if (!isObject(arg) || Array.isArray(arg) || !isPlain(arg)) return arg;
    const callbacks = Object.keys(arg)
      .filter((key) => callbackOption.test(key) && typeof arg[key] === 'function')
      .map((key) => [key, this.#watchCallback(arg[key] as AnyFunction, origin)]);
    return callbacks.length > 0 ? { ...arg, ...Object.fromEntries(callbacks) } : arg;
  }

  #watchCallback(callback: AnyFunction, { method }: Origin): AnyFunction {
    const apply = (_: unknown, self: unknown, args: unknown[]): unknown => {
      const { changeCount } = this.#trace;
      const result = this.runAs('subject', () => Reflect.apply(callback, self, args));
      // A predicate or an updater gives something back, and only computes. A listener takes a reply.
      const isListener =
        this.#trace.changeCount > changeCount ||
        (result === undefined && !method.endsWith('forEach'));
      if (isListener && !this.#isOver) this.#scenario.escapes.add('callback', method);
      return result;
    };
    const watched = this.#callbacks.get(callback) ?? new Proxy<AnyFunction>(callback, { apply });
    this.#callbacks.set(callback, watched);
    return watched;
  }
}
