/** The playground's limits. The reference page states them from here. */
export const limits = {
  /** How long code may run without letting the event loop turn. */
  busyMs: 4000,
  /** How long one check of an exercise may take. */
  checkMs: 15_000,
  /** How many unanswered pings, a second apart, mean that the frame has hung. */
  missedPings: 12,
  messagesPerSecond: 2000,
  consoleLinesPerSecond: 200,
  consoleLinesKept: 500,
  /** The length of a console line or an error message. */
  textLength: 4000,
  /** Characters of `localStorage` for each example. */
  storageSize: 1_000_000,
  /** A share link's size once unpacked. */
  linkBytes: 1_000_000,
  /** How many files a share link may add or change. */
  linkFiles: 500,
  /** The pause in typing after which the code runs. */
  debounceMs: 120,
} as const;

/** What an item counts towards `storageSize`. The constant covers the prefix of the page's key. */
export function storedSize(key: string, value: string | undefined): number {
  return value === undefined ? 0 : key.length + value.length + 64;
}
