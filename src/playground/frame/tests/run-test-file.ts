import type { RunnerTask, TestError } from 'vitest';
import { limits } from '../../protocol/limits.ts';
import type {
  Problem,
  Program,
  SourceLocation,
  TestFailure,
  TestResult,
} from '../../protocol/messages.ts';
import { clip } from '../bridges/format-value.ts';
import type { StorageBridge } from '../bridges/storage.ts';
import { metaEnv } from '../modules/import-meta.ts';
import { nativeClearTimeout, nativeSetTimeout, nextTask } from '../natives.ts';
import { toProblem } from '../problems.ts';
import { findSourceLocation } from '../source-locations.ts';
import type { Stage } from '../stage.ts';
import { setUpEnvironment } from './environment.ts';
import type * as Vitest from './vitest.ts';

const usesDom = /\b(document|window|localStorage|HTML\w*Element|testing-library)\b/;
const domAdvice =
  'This file runs without a DOM. If it needs one, make its first line: // @vitest-environment jsdom';

/** Vitest copies an error's fields into a plain object, a `PlaygroundError`'s problem included. */
function toFailure(error: TestError, declaration: SourceLocation): TestFailure {
  const { name = 'Error', message, stack, diff } = error;
  const problem =
    (error.problem as Problem | undefined) ??
    toProblem(Object.assign(new Error(message), { name, stack }));
  // An error from an asynchronous helper, such as blocTest, may have no line of the test in its stack.
  const location = problem.file ? {} : declaration;
  return { ...problem, ...location, diff: typeof diff === 'string' ? clip(diff) : undefined };
}

/** The tests below `task`, and any group that failed by itself, as in `beforeAll`. */
function resultsOf(task: RunnerTask, declarations: Map<RunnerTask, SourceLocation>): TestResult[] {
  const declaration = declarations.get(task) ?? { file: task.file.filepath };
  const errors = task.result?.errors?.slice(0, limits.failuresPerTest) ?? [];
  const failures = errors.map((error) => toFailure(error, declaration));
  const state = task.result?.state;
  const result: TestResult = {
    name: clip(task === task.file ? 'The file itself' : (task.fullTestName ?? task.name)),
    status: state === 'pass' ? 'passed' : state === 'fail' ? 'failed' : 'skipped',
    // A test that passed on a retry still has the errors of its earlier tries.
    failures: state === 'fail' ? failures : [],
    ...declaration,
  };
  if (task.type === 'test') return [result];
  const inner = task.tasks.flatMap((child) => resultsOf(child, declarations));
  return result.failures.length > 0 ? [result, ...inner] : inner;
}

/** Runs one test file, in a frame that is used for nothing else. Never rejects. */
export async function runTestFile(
  stage: Stage,
  storage: StorageBridge,
  program: Program,
  path: string,
): Promise<TestResult[]> {
  const failedOutsideTests = (name: string, failures: Problem[]): TestResult[] =>
    failures.length > 0 ? [{ name, status: 'failed', failures, file: path }] : [];

  try {
    const source = program.files[path] ?? '';
    storage.useScratch();
    const environment = setUpEnvironment(source);
    stage.isInspected = false;
    await Promise.all([stage.prepare(program, path), stage.prepare(program, 'vitest')]);
    const uncaught: Problem[] = [];
    const run = stage.begin(program, (problem, fatal) => {
      const isNew = !uncaught.some(({ message }) => message === problem.message);
      if (fatal && isNew && uncaught.length < limits.failuresPerTest) uncaught.push(problem);
    });

    const { runWithVitest } = (await run.importFile('vitest')) as unknown as typeof Vitest;
    const declarations = new Map<RunnerTask, SourceLocation>();
    const files = await runWithVitest(path, {
      timers: { setTimeout: nativeSetTimeout, clearTimeout: nativeClearTimeout },
      metaEnv,
      async importFile(file) {
        await run.importFile(file);
        // Vitest leaves CSS out, and queries by role depend on what is visible.
        for (const sheet of document.styleSheets) sheet.disabled = true;
      },
      onDeclared: (test) => declarations.set(test, findSourceLocation(new Error().stack)),
      nextTask,
    });
    // The browser reports an unhandled rejection in a later task.
    await nextTask();

    const results = files.flatMap((file) => resultsOf(file, declarations));
    const reported = new Set(results.flatMap(({ failures }) => failures.map((f) => f.message)));
    const others = uncaught.filter(({ message }) => !reported.has(message));
    for (const failure of results.flatMap(({ failures }) => failures)) {
      const lacksDom = environment === 'node' && /^(Type|Reference)Error/.test(failure.message);
      if (lacksDom && usesDom.test(source))
        failure.message = clip(`${failure.message}\n${domAdvice}`);
    }
    const all = [...results, ...failedOutsideTests('An error that no test caught', others)];
    if (all.length <= limits.testsPerFile) return all;
    throw new Error(`The playground shows at most ${limits.testsPerFile} tests for each file.`);
  } catch (error) {
    return failedOutsideTests('The file itself', [toProblem(error)]);
  }
}
