// What each release's playgrounds served, kept because drafts and links hold only their changes.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliCompressSync, brotliDecompressSync, constants } from 'node:zlib';
import type { Example } from '../../../shared/example.ts';
import { answerKeyOf, type AnswerKey } from '../../../shared/exercise.ts';
import type { KitPackage } from '../../../shared/starters/kit.ts';
import { examplesDirectory, listExampleIds, readExample, withTests } from '../examples/index.ts';
import { readExercises } from '../exercises/index.ts';

export interface Release {
  readonly version: 1;
  readonly name: string;
  /** When it was made, in ISO 8601. */
  readonly date: string;
  /** The examples, and each exercise's start. */
  readonly examples: readonly Example[];
  /** By the exercise's id. */
  readonly answers: Readonly<Record<string, AnswerKey>>;
  /** The manifests, tests and other files that Download adds to an example. */
  readonly packages: readonly KitPackage[];
}

const releasesDirectory = join(examplesDirectory, 'releases');
const extension = '.json.br';

/** Today's examples and exercises, as their playgrounds get them. */
export function readCurrent(): Pick<Release, 'examples' | 'answers'> {
  const exercises = readExercises();
  return {
    examples: [
      ...listExampleIds().map((id) => withTests(readExample(id))),
      ...exercises.map(({ start }) => start),
    ],
    answers: Object.fromEntries(exercises.map((each) => [each.id, answerKeyOf(each)])),
  };
}

/** Returns the file's path. Throws if the release is recorded already. */
export function writeRelease(release: Release, directory = releasesDirectory): string {
  const path = join(directory, release.name + extension);
  // The largest window, so that a file which many examples share is stored once.
  const params = { [constants.BROTLI_PARAM_LGWIN]: constants.BROTLI_MAX_WINDOW_BITS };
  writeFileSync(path, brotliCompressSync(JSON.stringify(release), { params }), { flag: 'wx' });
  return path;
}

/** The newest is first. */
export function readReleases(directory = releasesDirectory): Release[] {
  return readdirSync(directory)
    .filter((file) => file.endsWith(extension))
    .map((file) => brotliDecompressSync(readFileSync(join(directory, file))))
    .map((json) => JSON.parse(json.toString()) as Release)
    .sort((a, b) => b.date.localeCompare(a.date));
}

/** Every released version of every example and exercise, the newest first. */
export function releasedExamples(releases = readReleases()): Example[] {
  return releases.flatMap(({ name, examples, answers }) =>
    examples.map((example) => ({ ...example, release: { name, answers: answers[example.id] } })),
  );
}

/** The ids of today's examples and exercises. */
export function currentIds(): string[] {
  return [...listExampleIds(), ...readExercises().map(({ id }) => id)];
}

/** The last released version of each example or exercise that has been removed or renamed. */
export function removedExamples(released = releasedExamples(), current = currentIds()): Example[] {
  return released.filter(
    (example) =>
      !current.includes(example.id) && released.find(({ id }) => id === example.id) === example,
  );
}
