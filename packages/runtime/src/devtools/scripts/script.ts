import type { HeldCall, Reply } from '../../testing/control/call.js';
import type { ClassSource } from './class-source.js';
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
  /** With no repository, the localization was read. */
  | ({ readonly kind: 'read'; readonly repository?: Repository } & Read)
  | { readonly kind: 'state' | 'action' | 'error'; readonly value: unknown };

export type Step = Happening & {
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
  /** The class itself, then the app's classes that it extends. */
  readonly sources: readonly ClassSource[];
}

interface ScriptOwner {
  readonly id: number;
  isClosed(): boolean;
  onReply(): void;
  createLabel(): string;
}

/** All that went into one bloc and came out of it since it was built. It holds the values themselves. */
export class Script {
  readonly id: number;
  readonly type: ClassDetails;
  readonly steps: Step[] = [];
  readonly startDate = Date.now();
  readonly notes: string[] = [];
  /** The state when the constructor returned. */
  firstState: unknown;
  hasLocalization = false;
  wasHotReloaded = false;
  isCutShort = false;
  readonly #startTime = performance.now();
  readonly #owner: ScriptOwner;
  #label: string | undefined;
  #isSync = true;

  constructor(type: ClassDetails, owner: ScriptOwner) {
    this.id = owner.id;
    this.type = type;
    this.#owner = owner;
    this.#endSyncSoon();
  }

  /** The class's name, with a number from the second bloc of that class on. */
  get label(): string {
    return (this.#label ??= this.#owner.createLabel());
  }

  add(happening: Happening): void {
    if (this.isCutShort || this.#owner.isClosed()) return;
    const isCause = happening.kind === 'input' || happening.kind === 'reply';
    // It stops before an input or reply if it can, so that the last one keeps all of its effects.
    if (this.steps.length >= stepLimit * (isCause ? 1 : 2)) {
      this.isCutShort = true;
      return;
    }
    const time = performance.now() - this.#startTime;
    this.steps.push({ ...happening, time, isSync: this.#isSync });
    if (isCause) this.#endSyncSoon();
    if (happening.kind === 'reply') this.#owner.onReply();
  }

  #endSyncSoon(): void {
    this.#isSync = true;
    void Promise.resolve().then(() => (this.#isSync = false));
  }
}
