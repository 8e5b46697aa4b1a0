// @vitest-environment jsdom
import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { readChallenge, readExercises } from './index.ts';
import { applyEdits, readAnswers, withTasks } from './test-support/answers.ts';
import { passingMutants } from './test-support/passing-mutants.ts';
import { firstFailure } from './test-support/run-in-jsdom.ts';

/** What a check says when it has broken, or has let the reader's code break it. */
const notPlainWords = /undefined|is not (a function|defined)/;

// Wrong answers make React and the runtime log errors.
beforeAll(() => {
  for (const level of ['error', 'warn'] as const) vi.spyOn(console, level).mockReturnValue();
});

// mutants.sweep.test.ts does this for every exercise.
test('no mutant of two solutions passes, unless the checks are weakened', async () => {
  const [errors, http] = [readChallenge('errors'), readChallenge('http')];
  const { entry, files } = errors.checks;
  const firstOnly = files[entry]!.replace('] satisfies Check[]', '].slice(0, 1)');
  const weak = {
    ...errors,
    id: 'weak',
    checks: { entry, files: { ...files, [entry]: firstOnly } },
  };
  expect(await passingMutants([errors, http, weak])).toEqual({
    [errors.id]: [],
    [http.id]: [],
    weak: ['voucher-bloc.ts: delete throw bug;'],
  });
});

for (const exercise of readExercises()) {
  const answers = await readAnswers(exercise);
  const right = () => withTasks(exercise, answers);

  describe(exercise.id, () => {
    test('answers.ts does each task of the text, and has a hard-coded answer', () => {
      const text = readFileSync(`examples/${exercise.folder}/text.mdx`, 'utf8');
      const numbered = /<Task>.*<\/Task>/s.exec(text)![0].match(/^\d+\. /gm);
      expect(answers.tasks).toHaveLength(numbered?.length ?? 1);
      expect(Object.keys(answers.wrong).join('\n')).toMatch(/^hard-coded/m);
    });

    test('the solution passes', async () => {
      expect(await firstFailure(exercise, exercise.solution)).toBeUndefined();
    });

    test('a differently written right answer passes', async () => {
      expect(right()).not.toEqual(exercise.solution);
      expect(await firstFailure(exercise, right())).toBeUndefined();
    });

    test.each(Object.entries(answers.alsoRight ?? {}))('passes: %s', async (_, edits) => {
      expect(await firstFailure(exercise, applyEdits(right(), edits))).toBeUndefined();
    });

    // exercises.test.ts shows that leaving out one of the others is a type error.
    const tasks = answers.tasks.map((_, index) => index + 1);
    test.each(tasks.filter((task) => !answers.typeOnlyTasks?.includes(task)))(
      'leaving out task %i fails',
      async (task) => {
        const message = await firstFailure(exercise, withTasks(exercise, answers, task));
        expect(message).toBeDefined();
        expect(message).not.toMatch(notPlainWords);
      },
    );

    test.each(Object.entries(answers.wrong))('fails: %s', async (_, { edits, message }) => {
      const failure = await firstFailure(exercise, applyEdits(right(), edits));
      expect(failure ?? 'It passed.').toContain(message);
    });
  });
}
