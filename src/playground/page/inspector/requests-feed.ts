import { Cubit } from '@de-comp/runtime';
import type { RequestCommand, RequestsSource, RequestsState } from '@de-comp/runtime/devtools/host';

/** The requests of the preview, as its frame last posted them. */
export class RequestsFeed extends Cubit<RequestsState | undefined> implements RequestsSource {
  readonly #post: (command: RequestCommand) => void;
  /** A test goes on the clipboard, so only the one that the reader asked for is taken. */
  #isTestAwaited = false;

  constructor(post: (command: RequestCommand) => void) {
    super(undefined);
    this.#post = post;
  }

  getState(): RequestsState | undefined {
    return this.state;
  }

  readonly send = (command: RequestCommand): void => {
    if (command.type === 'writeTest' || command.type === 'closeTest') {
      this.#isTestAwaited = command.type === 'writeTest';
      this.emit(this.state && { ...this.state, test: undefined });
    }
    this.#post(command);
  };

  /** Undefined starts afresh, for a new run. */
  receive(state: RequestsState | undefined): void {
    const test = this.#isTestAwaited ? state?.test : this.state?.test;
    if (test || !state) this.#isTestAwaited = false;
    this.emit(state && { ...state, test });
  }
}
