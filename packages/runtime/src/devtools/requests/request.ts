// What the Requests tab shows and asks for. It is plain data, so it can be posted between frames.
import type { Snapshot } from '../recording/snapshot.js';

export const replyModes = ['pass', 'slow', 'hold', 'fail'] as const;

/**
 * What happens to each new reply: it passes, arrives two seconds late, waits to be released, or fails.
 *
 * @example
 * ```ts
 * const mode: ReplyMode = 'hold';
 * ```
 */
export type ReplyMode = 'pass' | 'slow' | 'hold' | 'fail';

export const requestStatuses = ['waiting', 'streaming', 'done', 'failed', 'cancelled'] as const;

export const requestLimits = { requests: 200, valuesPerSnapshot: 100, blocs: 50 } as const;
export const testLimits = { characters: 1_000_000, notes: 20 } as const;
export const slowMilliseconds = 2000;

/** One call of a repository, or one subscription to a stream of it. */
export interface Request {
  readonly id: number;
  readonly method: string;
  /** A list. A property has none. */
  readonly args?: Snapshot;
  /** The label of the bloc that made the call, if it was traced to one. */
  readonly bloc?: string;
  /** The event that was being handled, or the Cubit's method. */
  readonly cause?: string;
  readonly status: (typeof requestStatuses)[number];
  /** Why a reply that is ready has not been delivered. */
  readonly delay?: 'hold' | 'slow';
  /** Whether a reply can still reach the caller. A cancelled promise can still settle. */
  readonly isOpen: boolean;
  /** The last value or error that was delivered. */
  readonly reply?: Snapshot;
  /** Milliseconds from the call to its end. */
  readonly duration?: number;
}

export interface TestFile {
  readonly fileName: string;
  /** The file in whose folder the test belongs. Empty if it is not known. */
  readonly beside: string;
  readonly code: string;
  /** The test's large values, in a file that it imports. */
  readonly fixture?: { readonly fileName: string; readonly code: string };
  /** What is left to fill in or to check. */
  readonly notes: readonly string[];
}

/** A test file, or the reason why there is none. */
export type WrittenTest = TestFile | { readonly refusal: string };

export interface RequestsState {
  readonly mode: ReplyMode;
  readonly requests: readonly Request[];
  /** The blocs that can be copied as a test, the most recently used first. */
  readonly blocs: readonly { readonly id: number; readonly label: string }[];
  readonly test?: WrittenTest;
}

/** The names that a project's files export. Only a host with an editor knows them. */
export type ProjectExports = readonly { readonly name: string; readonly file: string }[];

export type RequestCommand =
  | { readonly type: 'setMode'; readonly mode: ReplyMode }
  | { readonly type: 'release' | 'fail'; readonly id: number }
  | { readonly type: 'writeTest'; readonly id: number; readonly exports?: ProjectExports }
  | { readonly type: 'releaseAll' | 'clear' | 'closeTest' };

/** The panel's view of the requests, in this page or in another frame. */
export interface RequestsSource {
  /** Undefined until the app has called `recordRequests`. */
  getState(): RequestsState | undefined;
  subscribe(listener: () => void): () => void;
  send(command: RequestCommand): void;
}
