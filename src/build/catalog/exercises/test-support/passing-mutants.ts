import type { Exercise } from '../../../../shared/exercise.ts';
import { mutantsOf, type Mutant } from './mutants.ts';
import { firstFailure } from './run-in-jsdom.ts';
import { typeErrors } from './type-errors.ts';

/** The names of the mutants that a reader would be told are right, by exercise id. */
export async function passingMutants(exercises: Exercise[]): Promise<Record<string, string[]>> {
  const passing: (Mutant & { exercise: Exercise })[] = [];
  for (const exercise of exercises) {
    // Otherwise every mutant would fail, and for the wrong reason.
    const failure = await firstFailure(exercise, exercise.solution);
    if (failure) throw new Error(`The solution of ${exercise.id} fails: ${failure}`);
    for (const mutant of mutantsOf(exercise)) {
      const fails = await firstFailure(exercise, mutant.files).catch(() => 'It does not load.');
      if (fails === undefined) passing.push({ ...mutant, exercise });
    }
  }

  // The compiler is the slow part, so it runs once, and only on what the checks let through.
  const errors = typeErrors(
    passing.map(({ files, exercise }, index) => {
      return { name: String(index), files, packages: exercise.start.packages };
    }),
  );
  const names = Object.fromEntries(exercises.map(({ id }) => [id, [] as string[]]));
  for (const [index, { name, exercise }] of passing.entries()) {
    if (!errors.some((error) => error.startsWith(`${index}:`))) names[exercise.id]!.push(name);
  }
  return names;
}
