/** What a repository produced, or what a test put in its place. */
export type Reply =
  | { readonly kind: 'value'; readonly value: unknown }
  | { readonly kind: 'error'; readonly error: unknown }
  | { readonly kind: 'complete' };

/** Whether a call is still open, and if not, how it ended. */
export type CallStatus = 'open' | 'completed' | 'failed' | 'cancelled';

/** A call of a method that returned a promise, or one subscription to an Observable. */
export interface RepositoryCall {
  /** The name of the method or property, such as `search`, `users.find` or `doc().get`. */
  readonly method: string;
  /** The arguments. A property has none. */
  readonly args: readonly unknown[];
  /** What the method returned. */
  readonly kind: 'promise' | 'observable';
  /** It is `cancelled` once the caller has unsubscribed, or aborted a signal among the arguments. */
  readonly status: CallStatus;
}

/** The method or property that a value came from. A property has no `args`. */
export interface Origin {
  readonly method: string;
  readonly args: readonly unknown[] | undefined;
  /** For a member of an earlier result: where that came from, and the path from it, such as `.get`. */
  readonly via?: { readonly parent: Origin; readonly path: string };
  /** Whether only a control that follows results reaches it. */
  readonly isDeep?: boolean;
}

export function memberOrigin(parent: Origin, path: string, args?: readonly unknown[]): Origin {
  const method = `${parent.method}${parent.args ? '()' : ''}${path}`;
  return { method, args, via: { parent, path }, isDeep: parent.isDeep };
}

/** Is notified about the calls of a wrapped contract. Each method runs synchronously. */
export interface CallListener {
  /** A call was made. It has no reply yet. */
  onCall(call: HeldCall): void;
  /** The repository replied, and the reply is being held. */
  onReply?(call: HeldCall, reply: Reply): void;
  /** The call's status changed, or a reply was delivered. */
  onChange?(call: HeldCall): void;
}

/** Holds the replies to one call until someone delivers them. */
export class HeldCall implements RepositoryCall {
  readonly method: string;
  readonly args: readonly unknown[];
  readonly kind: 'promise' | 'observable';
  /** Whether `method` names a property, which is read and not called. */
  readonly isProperty: boolean;
  readonly origin: Origin;
  status: CallStatus = 'open';
  /** What has reached the caller so far. */
  readonly replies: Reply[] = [];
  /** Whether a reply can still reach the caller. An aborted promise can still settle. */
  canDeliver = true;
  readonly #held: Reply[] = [];
  readonly #send: (reply: Reply) => void;
  readonly #listener: CallListener;

  constructor(
    origin: Origin,
    kind: RepositoryCall['kind'],
    send: (reply: Reply) => void,
    listener: CallListener,
  ) {
    this.method = origin.method;
    this.args = origin.args ?? [];
    this.isProperty = !origin.args;
    this.origin = origin;
    this.kind = kind;
    this.#send = send;
    this.#listener = listener;
  }

  get hasReply(): boolean {
    return this.#held.length > 0;
  }

  /** The reply that `deliver` would send. */
  get nextReply(): Reply | undefined {
    return this.#held[0];
  }

  /** Takes a reply from the repository. */
  hold(reply: Reply): void {
    if (!this.canDeliver) return;
    this.#held.push(reply);
    // A stream's end follows its last value by itself. With no value, the end is the reply.
    if (reply.kind === 'complete' && this.replies.length > 0 && this.#held.length === 1) {
      return this.deliver();
    }
    if (reply.kind !== 'complete' || this.#held.length === 1) this.#listener.onReply?.(this, reply);
  }

  /** Delivers the oldest held reply, or `replacement` in its place. */
  deliver(replacement?: Reply): void {
    const held = this.#held[0]?.kind === 'complete' && replacement ? undefined : this.#held.shift();
    const reply = replacement ?? held;
    if (!reply || !this.canDeliver) return;
    // A stream whose error was replaced has nothing more to come.
    if (held?.kind === 'error') this.#held.push({ kind: 'complete' });
    this.replies.push(reply);
    if (this.kind === 'promise' || reply.kind !== 'value') {
      this.#close(reply.kind === 'error' ? 'failed' : 'completed');
    }
    this.#listener.onChange?.(this);
    this.#send(reply);
    if (this.#held[0]?.kind === 'complete') this.deliver();
  }

  deliverValue(value: unknown): void {
    this.deliver({ kind: 'value', value });
  }

  deliverError(error: unknown): void {
    this.deliver({ kind: 'error', error });
  }

  cancel(): void {
    if (this.status !== 'open') return;
    if (this.kind === 'observable') this.#close('cancelled');
    else this.status = 'cancelled';
    this.#listener.onChange?.(this);
  }

  #close(status: CallStatus): void {
    if (this.status === 'open') this.status = status;
    this.canDeliver = false;
    this.#held.length = 0;
  }
}
