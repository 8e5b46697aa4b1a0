/** A document that a test can read and click in: the page, or the preview frame inside it. */
export interface Scope {
  /** Runs a function in the document. It is sent as text, so it sees only its arguments. */
  evaluate<Args extends unknown[], Result>(
    script: (...args: Args) => Result,
    ...args: Args
  ): Promise<Awaited<Result>>;
  /** Clicks the first match with the mouse, so the page sees a trusted event. */
  click(selector: string): Promise<void>;
}

/** One browser window, with the few commands that Firefox's and WebKit's drivers share. */
export interface Driver {
  page: Scope;
  preview: Scope;
  /** Sends key presses to the focused element. `\n` is Enter. */
  type(text: string): Promise<void>;
  /** Presses a key with Control held. */
  pressControl(key: string): Promise<void>;
  close(): Promise<void>;
}

export const previewSelector = 'iframe[title="Preview"]';
export const windowSize = { width: 1400, height: 900 };
