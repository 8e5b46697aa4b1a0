import { expect, test } from 'vitest';
import { withoutTests } from '../../../shared/example.ts';
import { typeErrors } from '../exercises/test-support/type-errors.ts';
import { releasedExamples } from './index.ts';

test('every released example has no type error against today’s runtime and libraries', () => {
  // An exercise's start may have errors for the reader to mend.
  const snapshots = releasedExamples()
    .filter(({ release }) => !release?.answers)
    .map(({ id, release, files, packages }) => ({
      name: `${id} of ${release?.name}`,
      files: withoutTests(files),
      packages,
    }));
  expect(snapshots).not.toEqual([]);
  expect(typeErrors(snapshots)).toEqual([]);
});
