import { examplesDirectory, listFolders } from '../examples/index.ts';
import type { Exercise, Tutorial } from '../../../shared/exercise.ts';
import { readExerciseFolder, type ExerciseLocation, type Overlay } from './read-folder.ts';

export type { Exercise, Tutorial } from '../../../shared/exercise.ts';

function assertExists(kind: 'tutorial' | 'challenge', name: string, root: string): void {
  const names = listFolders(`${kind}s`, root);
  if (names.includes(name)) return;
  throw new Error(`There is no ${kind} "${name}". There are: ${names.join(', ')}.`);
}

function stepLocations(name: string, root?: string): ExerciseLocation[] {
  return listFolders(`tutorials/${name}`, root).map((step, index) => {
    // Without its number, so that a new step changes no other's address, draft or progress.
    const slug = step.replace(/^\d+-/, '');
    return {
      id: `tutorial-${name}-${slug}`,
      folder: `tutorials/${name}/${step}`,
      address: `/tutorials/${name}/${index === 0 ? '' : `${slug}/`}`,
    };
  });
}

function challengeLocation(name: string): ExerciseLocation {
  return { id: `challenge-${name}`, folder: `challenges/${name}`, address: `/guides/${name}/` };
}

/** The ids of a guide's challenge or a tutorial's steps, by the page's slug. It reads no files. */
export function exerciseIdsAt(slug: string): string[] {
  return [
    ...listFolders('tutorials').flatMap((name) => stepLocations(name)),
    ...listFolders('challenges').map(challengeLocation),
  ].flatMap(({ id, address }) => (address.startsWith(`/${slug}/`) ? id : []));
}

/** The steps of `examples/tutorials/<name>`, each applied on top of the one before. */
export function readTutorial(name: string, root = examplesDirectory): Tutorial {
  assertExists('tutorial', name, root);
  let overlay: Overlay = {};
  const steps = stepLocations(name, root).map((location) => {
    const { exercise, after } = readExerciseFolder(location, overlay, root);
    overlay = after;
    return exercise;
  });
  return { name, title: `${name.charAt(0).toUpperCase()}${name.slice(1)} tutorial`, steps };
}

/** The challenge at the end of the guide `name`. */
export function readChallenge(name: string, root = examplesDirectory): Exercise {
  assertExists('challenge', name, root);
  return readExerciseFolder(challengeLocation(name), {}, root).exercise;
}

export function readTutorials(): Tutorial[] {
  return listFolders('tutorials').map((name) => readTutorial(name));
}

/** Every step and every challenge. */
export function readExercises(): Exercise[] {
  const challenges = listFolders('challenges').map((name) => readChallenge(name));
  const steps = readTutorials().flatMap((tutorial) => tutorial.steps);
  // Otherwise a suite that has a test for each exercise would pass with no tests.
  if (challenges.length === 0 || steps.length === 0) {
    throw new Error('examples/challenges or examples/tutorials has no exercises.');
  }
  return [...steps, ...challenges];
}
