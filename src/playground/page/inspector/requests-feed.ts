import type { RequestCommand, RequestsSource, RequestsState } from '@de-comp/runtime/devtools/host';

/** The requests of the preview, as its frame last posted them. */
export class RequestsFeed implements RequestsSource {
  readonly #post: (command: RequestCommand) => void;
  readonly #listeners = new Set<() => void>();
  #state: RequestsState | undefined;
  /** A test goes on the clipboard, so only the one that the reader asked for is taken. */
  #isTestAwaited = false;

  constructor(post: (command: RequestCommand) => void) {
    this.#post = post;
  }

  getState(): RequestsState | undefined {
    return this.#state;
  }

  subscribe(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  readonly send = (command: RequestCommand): void => {
    if (command.type === 'writeTest' || command.type === 'closeTest') {
      this.#isTestAwaited = command.type === 'writeTest';
      this.#set(this.#state && { ...this.#state, test: undefined });
    }
    this.#post(command);
  };

  /** Undefined starts afresh, for a new run. */
  receive(state: RequestsState | undefined): void {
    const test = this.#isTestAwaited ? state?.test : this.#state?.test;
    if (test || !state) this.#isTestAwaited = false;
    this.#set(state && { ...state, test });
  }

  #set(state: RequestsState | undefined): void {
    this.#state = state;
    for (const listener of this.#listeners) listener();
  }
}
