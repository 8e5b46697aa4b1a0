// The messages between a page and its preview frame. The frame runs anyone's code, so what it
// sends has a schema. The frame imports only the types.
import * as v from 'valibot';
import type { ChecksModule } from '../../shared/exercise.ts';
import type { Example } from '../../shared/example.ts';
import type { Emitted } from './worker-api.ts';
import type { RequestCommand } from './inspector-command.ts';
import { limits } from './limits.ts';

export type Program = Pick<Example, 'files' | 'entry' | 'packages'>;
export type Theme = 'light' | 'dark';

/** A key of `localStorage` and its new value, or null once it is removed. */
export type StorageChange = [key: string, value: string | null];

export type { ChecksModule };

export type PageMessage =
  /** With `addsToLast`, the program lists only the files that differ from the last run's. */
  | { type: 'run'; id: number; program: Program; addsToLast?: boolean }
  | { type: 'check'; id: number; program: Program; checks: ChecksModule }
  | { type: 'test'; program: Program; path: string; withScreens: boolean }
  | { type: 'time-limit'; ms: number }
  /** The text of the file that `fetch` named, or the result of an `emit`. */
  | { type: 'answer'; id: string | number; result: string | Emitted | null }
  | { type: 'storage'; changes: StorageChange[] }
  | { type: 'inspector'; command: RequestCommand }
  | { type: 'parts'; isShown: boolean; chosen: number | undefined }
  | { type: 'theme'; theme: Theme };

const text = v.pipe(v.string(), v.maxLength(limits.textLength));
const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const location = { file: v.optional(text), line: v.optional(count) };

const problem = v.object({
  kind: v.picklist(['syntax', 'import', 'thrown', 'runaway', 'stopped']),
  message: text,
  ...location,
});

const consoleLine = v.object({ level: v.picklist(['log', 'warn', 'error']), text, ...location });

const checkResult = v.object({
  name: text,
  passed: v.boolean(),
  message: v.optional(text),
  ...location,
});

/** An array whose length is refused before its items are read. */
export function list<Item extends v.GenericSchema>(
  item: Item,
  max: number,
): v.GenericSchema<unknown, v.InferOutput<Item>[]> {
  const isShort = (value: unknown): boolean => Array.isArray(value) && value.length <= max;
  return v.pipe(v.unknown(), v.check(isShort), v.array(item));
}

const testFailure = v.object({ ...problem.entries, diff: v.optional(text) });

const testResult = v.object({
  name: text,
  status: v.picklist(['passed', 'failed', 'skipped']),
  failures: list(testFailure, limits.failuresPerTest),
  ...location,
});

const markup = v.pipe(v.string(), v.maxLength(limits.screensLength));

/** One call of `exploreView`. The explorer keeps at most 500 screens, and 1,000 moves in an order. */
const exploration = v.object({
  test: text,
  orders: count,
  isExhaustive: v.boolean(),
  screens: list(v.object({ html: markup, order: text, moves: list(text, 1001) }), 500),
  failure: v.optional(
    v.object({ message: text, moves: list(v.object({ sentence: text, html: markup }), 1002) }),
  ),
});

/** What a test file explored. `isCut` says that some of it was left out. */
const gallery = v.object({
  explorations: list(exploration, limits.explorationsPerFile),
  isCut: v.boolean(),
  css: markup,
});

const pixels = v.pipe(v.number(), v.finite());

/** A component on the preview's screen. `bloc` names the class of the bloc that its Widget reads. */
const screenPart = v.object({
  id: count,
  widget: text,
  bloc: v.optional(text),
  isNested: v.boolean(),
  box: v.object({ left: pixels, top: pixels, width: pixels, height: pixels }),
});

const frameMessage = v.variant('type', [
  v.object({ type: v.literal('started'), keepConsole: v.boolean() }),
  v.object({ type: v.literal('finished'), id: count, problem: v.optional(problem) }),
  v.object({ type: v.literal('problem'), problem }),
  v.object({
    type: v.literal('checked'),
    id: count,
    results: list(checkResult, 100),
    problem: v.optional(problem),
  }),
  v.object({ type: v.literal('explored'), gallery }),
  v.object({ type: v.literal('tested'), results: list(testResult, limits.testsPerFile) }),
  v.object({
    type: v.literal('console'),
    lines: list(consoleLine, limits.consoleLinesPerSecond * 2),
    dropped: count,
    /** The code called `console.clear()` before these lines. */
    clear: v.optional(v.boolean()),
  }),
  v.object({
    type: v.literal('storage'),
    changes: list(v.strictTuple([v.string(), v.nullable(v.string())]), 50_000),
  }),
  v.object({ type: v.literal('fetch'), file: v.pipe(v.string(), v.regex(/^[\w-]{1,80}\.js$/)) }),
  v.object({
    type: v.literal('emit'),
    id: count,
    path: text,
    source: v.pipe(v.string(), v.maxLength(limits.linkBytes)),
  }),
  v.object({ type: v.literal('search') }),
  v.object({
    type: v.literal('parts'),
    parts: list(screenPart, limits.partsShown),
    state: list(text, limits.partsShown),
  }),
  v.object({ type: v.literal('inspector'), batch: v.unknown() }),
]);

export type Problem = v.InferOutput<typeof problem>;
export type SourceLocation = Pick<Problem, 'file' | 'line'>;
export type ConsoleLine = v.InferOutput<typeof consoleLine>;
export type CheckResult = v.InferOutput<typeof checkResult>;
export type TestFailure = v.InferOutput<typeof testFailure>;
export type TestResult = v.InferOutput<typeof testResult>;
export type Exploration = v.InferOutput<typeof exploration>;
export type Gallery = v.InferOutput<typeof gallery>;
export type ScreenPart = v.InferOutput<typeof screenPart>;
export type FrameMessage = v.InferOutput<typeof frameMessage>;
export type Post = (message: FrameMessage) => void;

/** `problem` says why no check could run. */
export interface CheckReport {
  results: CheckResult[];
  problem?: Problem;
}

/** The message, or undefined for anything that is not one. */
export function readFrameMessage(data: unknown): FrameMessage | undefined {
  const result = v.safeParse(frameMessage, data, { abortEarly: true });
  return result.success ? result.output : undefined;
}
