/** The playground's limits. The reference page states them from here. */
export const limits = {
  /** How long a loop in edited code may run without yielding. Most browsers freeze the page meanwhile. */
  busyMs: 1100,
  /** The same for the site's own code, for tests and checks, and when the reader asks for more time. */
  longBusyMs: 8000,
  /** Fewer turns of the reader's loops and calls of their functions than this are no sign of a loop. */
  loopSteps: 1_000_000,
  /** Such code may only be on a slow machine, so it gets this many times as long. */
  slowFactor: 8,
  /** How long one check of an exercise may wait. */
  checkMs: 30_000,
  /** How many unanswered pings, a second apart, mean that the frame has hung. */
  missedPings: 12,
  testsPerFile: 1000,
  failuresPerTest: 10,
  /** The calls of `exploreView` in one file whose screens are shown. */
  explorationsPerFile: 50,
  /** The characters of markup that the Screens panel takes from one file. */
  screensLength: 20_000_000,
  messagesPerSecond: 2000,
  consoleLinesPerSecond: 200,
  consoleLinesKept: 500,
  /** The length of a console line or an error message. */
  textLength: 4000,
  /** Characters of `localStorage` for each example. */
  storageSize: 1_000_000,
  /** How many keys it may have. The page stores each with a prefix, which takes room too. */
  storageKeys: 10_000,
  /** The characters in tests and checks, where nothing is saved. It is jsdom's limit. */
  scratchStorageSize: 5_000_000,
  /** The characters that typing or pasting may bring a file to. */
  fileLength: 2_000_000,
  /** How many copies of replaced code are kept for each example. */
  earlierCopies: 20,
  /** A share link's size once unpacked. */
  linkBytes: 1_000_000,
  /** How many files a share link may add or change. */
  linkFiles: 500,
  /** The wait between a key and a run, if the last run was slow. After a quick one there is none. */
  debounceMs: 120,
  /** The pause in typing after which errors are shown and tests run. */
  typingPauseMs: 700,
  /** How many dialogs one click or key press in the preview may open. */
  dialogsPerInput: 5,
  /** How many outlines Show parts draws, and how many fields of a state it lists. */
  partsShown: 200,
} as const;
