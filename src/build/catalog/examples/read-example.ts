import { existsSync } from 'node:fs';
import { join } from 'node:path';
import * as v from 'valibot';
import { examplesDirectory, listFolders, readSources, readText } from './disk.ts';
import type { Example } from '../../../shared/example.ts';
import { withImportedPackages } from './packages.ts';

const exampleGroups = ['apps', 'lessons', 'recipes'];

const settingsSchema = v.strictObject({
  title: v.string(),
  description: v.string(),
  entry: v.optional(v.string(), 'src/main.tsx'),
  open: v.optional(v.array(v.string()), []),
  height: v.optional(v.number(), 420),
});

function readSettings(directory: string, root: string): v.InferOutput<typeof settingsSchema> {
  try {
    const result = v.safeParse(
      settingsSchema,
      JSON.parse(readText(`${directory}/example.json`, root)),
    );
    if (result.success) return result.output;
    throw new Error(v.summarize(result.issues));
  } catch (cause) {
    const reason = (cause as Error).message;
    throw new Error(`examples/${directory}/example.json is not valid: ${reason}`, { cause });
  }
}

function exampleDirectories(root: string): Map<string, string> {
  const directories = new Map<string, string>();
  for (const group of exampleGroups) {
    for (const id of listFolders(group, root)) {
      if (!existsSync(join(root, group, id, 'example.json'))) continue;
      const other = directories.get(id);
      if (other) throw new Error(`examples/${other} and examples/${group}/${id} share one id.`);
      directories.set(id, `${group}/${id}`);
    }
  }
  return directories;
}

/** The id of every app, lesson and recipe, in that order. */
export function listExampleIds(root = examplesDirectory): string[] {
  const ids = [...exampleDirectories(root).keys()];
  // Otherwise a suite that has a test for each example would pass with no tests.
  if (ids.length === 0) throw new Error(`There are no examples in ${root}.`);
  return ids;
}

/** The full path of a file of the example. `src/…` is its own; others start below `examples/`. */
export function examplePath(
  { id, directory, files }: Pick<Example, 'id' | 'directory' | 'files'>,
  path: string,
): string {
  const full = path.startsWith('src/') ? `${directory}/${path}` : path;
  if (Object.hasOwn(files, full)) return full;
  throw new Error(
    `The example "${id}" has no file ${path}. It has:\n  ${Object.keys(files).join('\n  ')}`,
  );
}

/** Reads an example, with the sources of the workspace packages that it imports. */
export function readExample(id: string, root = examplesDirectory): Example {
  const directory = exampleDirectories(root).get(id);
  if (!directory) {
    throw new Error(
      `There is no example "${id}": no folder of that name with an example.json in ` +
        `examples/{${exampleGroups.join(',')}}. There are: ${listExampleIds(root).join(', ')}.`,
    );
  }
  const { entry, open, ...settings } = readSettings(directory, root);
  const example = { id, directory, ...withImportedPackages(readSources(directory, root), root) };
  return {
    ...settings,
    ...example,
    entry: examplePath(example, entry),
    open: (open.length > 0 ? open : [entry]).map((path) => examplePath(example, path)),
  };
}
