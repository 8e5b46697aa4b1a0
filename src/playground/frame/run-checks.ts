import type { Check } from '../../shared/check.ts';
import { limits } from '../protocol/limits.ts';
import type {
  CheckReport,
  CheckResult,
  ChecksModule,
  Problem,
  Program,
} from '../protocol/messages.ts';
import { clip } from './bridges/format-value.ts';
import type { StorageBridge } from './bridges/storage.ts';
import { nativeClearTimeout, nativeSetTimeout } from './natives.ts';
import { toProblem } from './problems.ts';
import type { Stage } from './stage.ts';

const timedOut: Problem = {
  kind: 'stopped',
  message: `A check was still waiting after ${limits.checkMs / 1000} seconds. Look for a promise that never settles.`,
};

/** Runs each check of a module against a fresh run of the program. Leaves the stage empty. */
export async function runChecks(
  stage: Stage,
  storage: StorageBridge,
  readersProgram: Program,
  { files, entry }: ChecksModule,
): Promise<CheckReport> {
  const program = { ...readersProgram, files: { ...readersProgram.files, ...files } };
  const results: CheckResult[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;

  const isInReadersCode = ({ file = '' }: Problem): boolean =>
    Object.hasOwn(readersProgram.files, file);

  /** An error from the reader's code gets its type and its line. A check's own is a sentence. */
  function explain(error: unknown): Problem {
    const problem = toProblem(error);
    if (isInReadersCode(problem) || problem.kind !== 'thrown' || !(error instanceof Error))
      return problem;
    const { file, line } = error.cause instanceof Error ? explain(error.cause) : ({} as Problem);
    return { kind: 'thrown', message: clip(error.message), file, line };
  }

  try {
    await stage.prepare(program);
    await stage.prepare(program, entry);
    for (let index = 0, total = 1; index < total; index++) {
      await stage.clear();
      storage.useScratch();
      let fail: (problem: Problem) => void;
      const failed = new Promise<Problem>((resolve) => (fail = resolve));
      const run = stage.begin(program, (problem, fatal) => fatal && fail(problem));
      timer = nativeSetTimeout(() => fail(timedOut), limits.checkMs);

      const loaded = await Promise.race([
        run.importFile(entry).then((exports) => ({ checks: exports.default as Check[] })),
        failed,
      ]);
      if (!('checks' in loaded)) return { results: [], problem: loaded };
      const check = Array.isArray(loaded.checks) ? loaded.checks[index] : undefined;
      if (!check) throw new Error(`${entry} must default-export an array of checks.`);
      total = loaded.checks.length;

      const attempt = async (): Promise<undefined> => {
        await check.run({
          start: () => run.start(),
          load: async <Exports>(path: string) => (await run.importFile(path)) as Exports,
        });
      };
      const problem = await Promise.race([failed, attempt().catch(explain)]);
      nativeClearTimeout(timer);
      // Each later check would probably take as long to say the same.
      if (problem?.kind === 'runaway' || problem === timedOut) return { results: [], problem };
      // The reader cannot open a check's own file.
      const place = problem &&
        isInReadersCode(problem) && { file: problem.file, line: problem.line };
      results.push({
        name: clip(check.name),
        passed: !problem,
        message: problem?.message,
        ...place,
      });
    }
    return { results };
  } catch (error) {
    return { results: [], problem: toProblem(error) };
  } finally {
    nativeClearTimeout(timer);
    await stage.clear();
    storage.useSaved();
  }
}
