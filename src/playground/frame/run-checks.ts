import { clip, formatValue } from './bridges/format-value.ts';
import type { StorageBridge } from './bridges/storage.ts';
import type { Check } from '../../shared/check.ts';
import { limits } from '../protocol/limits.ts';
import { nativeSetTimeout } from './natives.ts';
import { toProblem } from './problems.ts';
import type {
  CheckReport,
  CheckResult,
  ChecksModule,
  Problem,
  Program,
} from '../protocol/messages.ts';
import type { Stage } from './stage.ts';

function describe({ message, file, line }: Problem): string {
  return file ? `${message} (${file.split('/').at(-1)}, line ${line})` : message;
}

/** Runs each check of a module against a fresh run of the program. Leaves the stage empty. */
export async function runChecks(
  stage: Stage,
  storage: StorageBridge,
  readersProgram: Program,
  { files, entry }: ChecksModule,
): Promise<CheckReport> {
  const program = { ...readersProgram, files: { ...readersProgram.files, ...files } };

  const results: CheckResult[] = [];
  try {
    await stage.prepare(program);
    await stage.prepare(program, entry);
    for (let index = 0, total = 1; index < total; index++) {
      await stage.clear();
      storage.useScratch();
      let fail: (message: string) => void;
      const failed = new Promise<string>((resolve) => (fail = resolve));
      const run = stage.begin(program, (problem, fatal) => {
        if (fatal) fail(describe(problem));
      });

      const { default: checks } = (await run.importFile(entry)) as { default?: Check[] };
      const check = Array.isArray(checks) ? checks[index] : undefined;
      if (!checks || !check) throw new Error(`${entry} must default-export an array of checks.`);
      total = checks.length;

      const attempt = async (): Promise<undefined> => {
        await check.run({
          start: () => run.start(),
          load: async <Exports>(path: string) => (await run.importFile(path)) as Exports,
        });
      };
      const timer = nativeSetTimeout(
        () => fail(`This check did not finish within ${limits.checkMs / 1000} seconds.`),
        limits.checkMs,
      );
      const message = await Promise.race([
        failed,
        attempt().catch((error) => (error instanceof Error ? error.message : formatValue(error))),
      ]);
      clearTimeout(timer);
      const name = clip(check.name);
      results.push(
        message === undefined
          ? { name, passed: true }
          : { name, passed: false, message: clip(message) },
      );
    }
    return { results };
  } catch (error) {
    return { results: [], problem: toProblem(error) };
  } finally {
    await stage.clear();
    storage.useSaved();
  }
}
