import type { AnswerKey } from './exercise.ts';

/** Text by path. Paths are relative to `examples/`: `components/forecast/src/index.ts`. */
export type Files = Readonly<Record<string, string>>;

/** A workspace package that an example can import by name. */
export interface ExamplePackage {
  /** `@components/forecast` */
  readonly name: string;
  /** `components/forecast` */
  readonly directory: string;
  /** The file behind each specifier: `{ '@components/forecast': 'components/forecast/src/index.ts' }`. */
  readonly exports: Readonly<Record<string, string>>;
}

/** An app, lesson or recipe, with the source of every workspace package that it needs. */
export interface Example {
  readonly id: string;
  readonly title: string;
  readonly description: string;
  /** The example's own folder: `apps/weather`, `lessons/event-search`. */
  readonly directory: string;
  /** The file that the playground runs. */
  readonly entry: string;
  /** The editor's first tabs. The first is active. */
  readonly open: readonly string[];
  /** The height of the preview, in pixels. */
  readonly height: number;
  readonly packages: readonly ExamplePackage[];
  /** The files below `src/`, without region markers. Only a playground's copy has the tests. */
  readonly files: Files;
  /** Set if this is the example as an earlier release had it. An exercise has its `answers`. */
  readonly release?: { readonly name: string; readonly answers?: AnswerKey };
}

/** Whether the file is a test, by the starters' pattern. */
export function isTestFile(path: string): boolean {
  return /\.(test|spec)\.[cm]?[jt]sx?$/.test(path);
}

/** Whether the file is a test that has screens to show. */
export function isViewTest(files: Files, path: string): boolean {
  return isTestFile(path) && files[path]!.includes('exploreView');
}

/** Whether the file is a test, or exists only for tests. */
export function isTestOnly(path: string): boolean {
  return isTestFile(path) || /\.test-d\.tsx?$|\/(test-support|fixtures)\//.test(path);
}

export function withoutTests(files: Files): Files {
  return Object.fromEntries(Object.entries(files).filter(([path]) => !isTestOnly(path)));
}
