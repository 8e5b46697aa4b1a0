import { existsSync } from 'node:fs';
import { join } from 'node:path';
import * as v from 'valibot';
import { readFolder, readText } from '../examples/disk.ts';
import { examplePath, readExample, type Example, type Files } from '../examples/index.ts';
import type { ChecksModule, Exercise } from '../../../shared/exercise.ts';
import { reachable } from './reachable.ts';

const paths = v.optional(v.array(v.string()), []);

const settingsSchema = v.pipe(
  v.string(),
  v.parseJson(),
  v.strictObject({
    title: v.string(),
    description: v.string(),
    example: v.string(),
    open: v.pipe(v.array(v.string()), v.minLength(1)),
    finished: v.optional(v.strictObject({ start: paths, solution: paths }), {}),
  }),
);

type Settings = v.InferOutput<typeof settingsSchema>;

/** Where an exercise is, on the disk and on the site. */
export type ExerciseLocation = Pick<Exercise, 'id' | 'folder' | 'address'>;

/** The files that replace the example's own, or are added to them. */
export type Overlay = Files;

function fullPath({ directory }: Example, path: string): string {
  return path.startsWith('src/') ? `${directory}/${path}` : path;
}

/** The overlay after one `start` or `solution` folder. */
function applyFolder(
  before: Overlay,
  directory: string,
  finished: readonly string[],
  example: Example,
  root: string,
): Overlay {
  const overlay = { ...before };
  for (const path of finished) {
    const full = fullPath(example, path);
    if (!(full in overlay)) throw new Error(`"finished" lists ${path}, which no step has changed.`);
    delete overlay[full];
  }
  const written = existsSync(join(root, directory)) ? readFolder(directory, root) : {};
  for (const [file, text] of Object.entries(written)) {
    const full = fullPath(example, file.slice(directory.length + 1));
    if (text === example.files[full] || text === overlay[full]) {
      throw new Error(`${file} is a copy of the file that it stands in for.`);
    }
    overlay[full] = text;
  }
  return overlay;
}

/** An unfinished program has only what it uses, so the file tree grows with the tutorial. */
function filesOf(example: Example, overlay: Overlay, roots: readonly string[]): Files {
  return reachable(roots, { ...example.files, ...overlay }, example.packages);
}

/** The checks, and whatever they import that the reader does not have. */
function readChecks(folder: string, example: Example, shown: Files, root: string): ChecksModule {
  const entry = `${folder}/checks.tsx`;
  const all = {
    ...example.files,
    ...shown,
    ...readFolder('checks', root),
    [entry]: readText(entry, root),
  };
  const needed = Object.entries(reachable([entry], all, example.packages));
  return { entry, files: Object.fromEntries(needed.filter(([path]) => !(path in shown))) };
}

function readSettings(folder: string, root: string): Settings {
  const result = v.safeParse(settingsSchema, readText(`${folder}/exercise.json`, root));
  if (result.success) return result.output;
  throw new Error(`exercise.json is not valid: ${v.summarize(result.issues)}`);
}

/** Reads one folder as changes to `before`. Also gives the overlay that the next step starts from. */
export function readExerciseFolder(
  location: ExerciseLocation,
  before: Overlay,
  root: string,
): { exercise: Exercise; after: Overlay } {
  const { id, folder } = location;
  try {
    const { title, description, finished, ...settings } = readSettings(folder, root);
    const example = readExample(settings.example, root);
    const atStart = applyFolder(before, `${folder}/start`, finished.start, example, root);
    const after = applyFolder(atStart, `${folder}/solution`, finished.solution, example, root);

    const roots = [example.entry, ...settings.open.map((path) => fullPath(example, path))];
    const endsTutorial = Object.keys(before).length > 0 && Object.keys(after).length === 0;
    const solution = endsTutorial ? example.files : filesOf(example, after, roots);
    // The reader also needs the files that only the solution imports.
    const files = filesOf(example, atStart, [...roots, ...Object.keys(solution)]);
    const open = settings.open.map((path) => examplePath({ ...example, id, files }, path));

    const start = { ...example, id, title, description, files, open };
    const checks = readChecks(folder, example, { ...files, ...solution }, root);
    return { exercise: { ...location, title, description, start, solution, checks }, after };
  } catch (cause) {
    throw new Error(`examples/${folder}: ${(cause as Error).message}`, { cause });
  }
}
