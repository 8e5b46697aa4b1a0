import { storeOf } from '../../core/bloc-base.js';
import type { AnyBloc } from '../../core/bloc-types.js';
import type { HeldCall, Reply } from '../../testing/control/call.js';
import type { Read } from './track-reads.js';

/** One object that was passed to `recordRequests`. */
export interface Repository {
  readonly id: number;
  readonly builders: string | undefined;
}

export type Happening =
  /** `add`, or a method of the class, was called from outside. */
  | { readonly kind: 'input'; readonly method: string; readonly args: readonly unknown[] }
  | { readonly kind: 'reply'; readonly call: HeldCall; readonly reply: Reply }
  | { readonly kind: 'call'; readonly call: HeldCall; readonly repository: Repository }
  | { readonly kind: 'cancel'; readonly call: HeldCall }
  | ({ readonly kind: 'read'; readonly repository: Repository } & Read)
  | { readonly kind: 'state' | 'action' | 'error'; readonly value: unknown };

export type Step = Happening & {
  /** The method, if the step is part of an untraced call that came while the bloc was waiting. */
  readonly untraced?: string;
  /** Milliseconds since the bloc was built. */
  readonly time: number;
  /** Whether it came synchronously with the input or reply before it. */
  readonly isSync: boolean;
};

export const stepLimit = 500;

export interface ClassDetails {
  readonly name: string;
  /** The constructor's parameters. */
  readonly parameters: readonly string[];
  /** What the class calls on itself anywhere in its text. */
  readonly ownCalls: ReadonlySet<string>;
}

interface ScriptOwner {
  readonly id: number;
  onReply(): void;
  createLabel(): string;
}

/** All that went into one bloc and came out of it since it was built. It holds the values themselves. */
export class Script {
  readonly id: number;
  readonly type: ClassDetails;
  readonly steps: Step[] = [];
  readonly startDate = Date.now();
  /** What the recording could not tell. */
  readonly notes = new Set<string>();
  /** The methods of the untraced calls whose replies made this bloc emit. */
  readonly repliedTo = new Set<string>();
  /** The state that the bloc passed to `super`. */
  readonly initialState: unknown;
  /** The state once it was built and restored. */
  firstState: unknown;
  wasHotReloaded = false;
  isCutShort = false;
  readonly #startTime = performance.now();
  readonly #owner: ScriptOwner;
  readonly #bloc: WeakRef<AnyBloc>;
  #waitingMethods = 0;
  #label: string | undefined;
  #isSync = true;

  constructor(type: ClassDetails, bloc: AnyBloc, owner: ScriptOwner) {
    this.initialState = this.firstState = bloc.state;
    this.#bloc = new WeakRef(bloc);
    this.id = owner.id;
    this.type = type;
    this.#owner = owner;
    this.#endSyncSoon();
  }

  /** The class's name, with a number from the second bloc of that class on. */
  get label(): string {
    return (this.#label ??= this.#owner.createLabel());
  }

  /** Whether a handler or a method has started and not ended. */
  get isWaiting(): boolean {
    const bloc = this.#bloc.deref();
    return this.#waitingMethods > 0 || Boolean(bloc && storeOf(bloc).running?.size);
  }

  get #isOver(): boolean {
    return this.isCutShort || (this.#bloc.deref()?.isClosed ?? true);
  }

  waitFor(result: Promise<unknown>): Promise<unknown> {
    const end = (): number => this.#waitingMethods--;
    this.#waitingMethods++;
    result.then(end, end);
    return result;
  }

  note(text: string): void {
    if (!this.#isOver) this.notes.add(text);
  }

  add(happening: Happening, untraced?: string): void {
    if (this.#isOver) return;
    const isCause = happening.kind === 'input' || happening.kind === 'reply';
    // It stops before an input or reply if it can, so that the last one keeps all of its effects.
    if (this.steps.length >= stepLimit * (isCause ? 1 : 2)) {
      this.isCutShort = true;
      return;
    }
    const time = performance.now() - this.#startTime;
    this.steps.push({ ...happening, untraced, time, isSync: this.#isSync });
    if (isCause) this.#endSyncSoon();
    if (happening.kind === 'reply' && !untraced) this.#owner.onReply();
  }

  /** Takes back the steps from `index` on, as if they had not happened. */
  removeFrom(index: number): void {
    const [first] = this.steps.splice(index);
    if (first) this.#isSync = first.isSync;
  }

  #endSyncSoon(): void {
    this.#isSync = true;
    void Promise.resolve().then(() => (this.#isSync = false));
  }
}
