import type { Store } from '../core/store.js';
import { encode, messageOf } from './envelope.js';
import { KeyQueue, type KeyUser } from './key-queue.js';
import type { PersistPartOptions } from './options.js';
import type { Report } from './persistence-error.js';
import { differInStoredPart, emitRestored, isBeingRestored, mergeRestored } from './restore.js';
import { runSteps, wait, type Steps } from './steps.js';
import { StoredEntry } from './stored-entry.js';
import { WriteTimer } from './write-timer.js';

/** Orders one bloc's restore, writes and clears. docs/persistence.md states the rules. */
export class Persister<State, Stored> implements KeyUser {
  /** Pending for as long as the restore takes. */
  restoring: Promise<void> | undefined;
  readonly #store: Store<State>;
  readonly #options: PersistPartOptions<State, Stored>;
  readonly #report: Report;
  readonly #entry: StoredEntry<Stored>;
  readonly #queue: KeyQueue;
  readonly #timer: WriteTimer;
  /** The latest state, until it has been saved. Each change makes a new object. */
  #unsaved: { state: State; isWrittenDirectly?: boolean } | undefined;
  /** Identifies the queued write that will save `#unsaved`. Removing it cancels that write. */
  #nextWrite: object | undefined;
  #lastTask: Promise<void> | undefined;
  /** The writes at page hide, which do not wait in the queue. */
  #directWrites: Promise<unknown> | undefined;
  #isRestoreWanted = true;
  #isStorageSlow = false;
  #isStopped = false;

  constructor(store: Store<State>, options: PersistPartOptions<State, Stored>, report: Report) {
    this.#store = store;
    this.#options = options;
    this.#report = report;
    this.#entry = new StoredEntry(options, report);
    this.#queue = new KeyQueue(options.storage, options.key);
    this.#timer = new WriteTimer(options.delay ?? 0, {
      onDue: () => void this.flush(),
      onPageHide: () => this.flushAtPageHide(),
    });
  }

  start(): void {
    this.#queue.join(this);
    this.restoring = runSteps(this.restore());
    this.#isStorageSlow = this.restoring !== undefined;
  }

  /** Called for each change of state, before the bloc's listeners. */
  noteChange(state: State, previous: State): void {
    if (this.#isStopped || isBeingRestored(this.#store, state)) return;
    if (!differInStoredPart(state, previous, this.#options.select)) return;
    // If the page hides during the delay there will be no time to read, so read beforehand.
    if (!this.#unsaved && this.#isStorageSlow && this.#options.delay) {
      queueMicrotask(() => void this.#queue.run(this.checkStoredText()));
    }
    this.#unsaved = { state };
    this.#queue.join(this);
    this.#timer.start();
  }

  /** Returns a promise only if the write takes time. */
  flush(): Promise<void> | undefined {
    this.#timer.cancelDelay();
    if (this.#unsaved && !this.#nextWrite) {
      this.#lastTask = this.#queue.run(this.save((this.#nextWrite = {})));
    }
    return this.#lastTask;
  }

  clear(): Promise<void> | undefined {
    this.#queue.join(this);
    return (this.#lastTask = this.#queue.run(this.remove(this.#queue.discardAll())));
  }

  /** Saves what is unsaved, and ignores later changes. */
  stop(): Promise<void> | undefined {
    this.#isStopped = true;
    const flushed = this.flush();
    this.releaseIfIdle();
    return flushed;
  }

  discard(): Promise<void> | undefined {
    this.#unsaved = this.#nextWrite = undefined;
    this.#isRestoreWanted = false;
    this.releaseIfIdle();
    return this.restoring;
  }

  private *restore(): Steps<void> {
    yield* wait(this.#queue.flushAll());
    const stored = yield* this.#entry.read();
    const early = this.#unsaved;
    const isOver = this.#isStopped || this.#store.isClosed;
    // A bloc that has closed needs the stored value only to merge it with its last change.
    if (stored && this.#isRestoreWanted && (early || !isOver)) {
      const { state } = isOver && early ? early : this.#store;
      const bloc = { state, hasChanged: early !== undefined, equals: this.#store.equals };
      const outcome = mergeRestored(stored.value, bloc, this.#options);
      if (outcome.kind === 'conflict') {
        yield* this.#entry.keepCopy(stored.text, { ...outcome, kind: 'readFailed' });
      } else {
        this.#entry.markReplaceable(stored.text);
        if (early) this.#unsaved = { state: outcome.state };
        if (!isOver) emitRestored(this.#store, outcome.state);
      }
    }
    this.restoring = undefined;
    this.releaseIfIdle();
  }

  private *save(write: object): Steps<void> {
    try {
      yield* wait(this.restoring);
      if (this.#nextWrite !== write) return;
      let storedText = yield* this.#entry.prepareWrite();
      // An older state, written at page hide, must not land after this one.
      for (let writes; (writes = this.#directWrites); storedText = undefined) {
        this.#directWrites = undefined;
        yield* wait(writes);
      }
      if (this.#nextWrite !== write) return;
      this.#nextWrite = undefined;
      const unsaved = this.#unsaved;
      const text = unsaved && (yield* this.encodeState(unsaved.state));
      if (text && text !== storedText) yield* this.#entry.write(text);
      if (this.#unsaved === unsaved) this.#unsaved = undefined;
    } catch (cause) {
      // The state stays unsaved, and is tried again at the next change or flush.
      if (this.#nextWrite === write) this.#nextWrite = undefined;
      this.reportFailure('save', cause);
    }
    this.releaseIfIdle();
  }

  private flushAtPageHide(): void {
    // Synchronous storage needs no more. On slow storage, a read must not get ahead of the write.
    if (!this.#isStorageSlow) void this.flush();
    const unsaved = this.#isStorageSlow || this.#nextWrite ? this.#unsaved : undefined;
    // Leaving a page fires two events, and the second must not write the same state again.
    if (!unsaved || unsaved.isWrittenDirectly) return;
    if (!this.restoring && this.#entry.isReplaceable) {
      unsaved.isWrittenDirectly = true;
      const write = runSteps(this.saveWithoutReading(unsaved.state));
      this.#directWrites = Promise.all([this.#directWrites, write]);
      // Whatever is queued later, such as a clear, waits for it too.
      void this.#queue.run(wait(write));
    }
    // If the page lives on, the ordinary write follows and reports any failure.
    void this.flush();
  }

  /** A page that is closing gets no answer from its storage, so this relies on the last read. */
  private *saveWithoutReading(state: State): Steps<void> {
    try {
      yield* this.#entry.write(yield* this.encodeState(state));
    } catch {
      // The queued write meets the same failure, and reports it.
    }
  }

  private *checkStoredText(): Steps<void> {
    try {
      if (this.#unsaved && !this.restoring) yield* this.#entry.prepareWrite();
    } catch {
      // The write that follows meets the same failure, and reports it.
    }
  }

  private *remove(pendingRestores: Steps<unknown>): Steps<void> {
    try {
      // A restore that is still reading may yet make a copy.
      yield* pendingRestores;
      yield* this.#entry.remove();
      yield* this.#entry.removeCopies();
    } catch (cause) {
      this.reportFailure('clear', cause);
    }
  }

  private encodeState(state: State): Steps<string> {
    const { select, merge } = this.#options;
    return encode(select(state), this.#options, (readBack) => select(merge(readBack, state)));
  }

  /** Lets go of the page and the key, so that a bloc which React throws away leaves nothing behind. */
  private releaseIfIdle(): void {
    if (this.#nextWrite || (this.#unsaved && !this.#isStopped)) return;
    this.#timer.stop();
    if (!this.restoring) this.#queue.leave(this);
  }

  private reportFailure(verb: string, cause: unknown): void {
    const message = `could not ${verb} "${this.#options.key}": ${messageOf(cause)}`;
    this.#report('writeFailed', message, { cause });
  }
}
