import { limits } from '../../protocol/limits.ts';
import type { ConsoleLine, FrameMessage, Program, TestResult } from '../../protocol/messages.ts';
import type { PlaygroundConfig } from '../config.ts';
import { PreviewFrame, type CloseReason } from '../preview/frame.ts';

interface Outcome {
  results: TestResult[];
  logs: ConsoleLine[];
}

const closeMessages: Record<CloseReason, string> = {
  hung: 'The tests stopped answering, so they were ended. Look for code that never ends.',
  flooded: 'The tests sent the page too many messages, so they were ended.',
  navigated: 'A test tried to leave or reload its page, so the tests were ended.',
  offline: 'The test runner could not be downloaded. Check your connection, then run again.',
};

/** The unseen frame in which tests run, so that the preview keeps its state. Made on first use. */
export class TestFrame {
  readonly #config: PlaygroundConfig;
  readonly #onClosed: (message: string) => void;
  readonly #container = document.createElement('div');
  #frame: PreviewFrame | undefined;
  #lastId = 0;
  #logs: ConsoleLine[] = [];
  #resolve: ((outcome: Outcome | undefined) => void) | undefined;

  constructor(config: PlaygroundConfig, onClosed: (message: string) => void) {
    this.#config = config;
    this.#onClosed = onClosed;
    this.#container.className = 'pg-test-frame';
    this.#container.inert = true;
  }

  /** Resolves to undefined if another run takes this one's place, or the frame closes. */
  run(program: Program, path: string, timeLimitMs: number): Promise<Outcome | undefined> {
    this.#resolve?.(undefined);
    const frame = (this.#frame ??= this.#open());
    frame.post({ type: 'time-limit', ms: timeLimitMs });
    frame.post({ type: 'test', id: ++this.#lastId, program, path });
    return new Promise((resolve) => (this.#resolve = resolve));
  }

  close(): void {
    this.#resolve?.(undefined);
    this.#frame?.remove();
    this.#frame = undefined;
    this.#logs = [];
    this.#container.remove();
  }

  #open(): PreviewFrame {
    document.body.append(this.#container);
    return new PreviewFrame(this.#container, 'Tests', this.#config, {
      onMessage: (message) => this.#receive(message),
      onClosed: (reason) => {
        this.close();
        this.#onClosed(closeMessages[reason]);
      },
    });
  }

  #receive(message: FrameMessage): void {
    if (message.type === 'console') {
      this.#logs = [...this.#logs, ...message.lines].slice(-limits.consoleLinesKept);
    } else if (message.type === 'tested') {
      if (message.id === this.#lastId)
        this.#resolve?.({ results: message.results, logs: this.#logs });
      this.#logs = [];
    }
  }
}
