// The packages of a project: the example's app and all that it needs, as the reader left them.
import type { Example, Files } from '../example.ts';
import { fill } from './fill.ts';
import type { Kit } from './kit.ts';
import { neededPackages, packageManifest } from './manifests.ts';

type TextKit = Omit<Kit, 'vendor'>;

function within(directory: string, files: Files): Files {
  return Object.fromEntries(
    Object.entries(files).filter(([path]) => path.startsWith(`${directory}/`)),
  );
}

const areEqual = (a: Files, b: Files): boolean =>
  Object.keys({ ...a, ...b }).every((path) => a[path] === b[path]);

/** The example's id, as far as a folder and a package can be named after it. */
export function slugOf({ id }: Example): string {
  return id.replace(/[^\w-]+/g, '-');
}

/** Where the example's own files go. A lesson, a recipe or an exercise becomes an app. */
export function appDirectory(example: Example): string {
  return /^apps\/[^/]+$/.test(example.directory) ? example.directory : `apps/${slugOf(example)}`;
}

/** A package's files. An exercise's unfinished package goes without the finished one's tests. */
function packageFiles(kit: TextKit, directory: string, example: Example, files: Files): Files {
  const known = kit.packages.find((candidate) => candidate.directory === directory);
  const original = within(directory, example.files);
  const current = within(directory, files);
  if (known && Object.keys(original).length === 0) {
    return { ...known.extras, ...known.sources, ...current };
  }
  if (known && areEqual(original, known.sources)) return { ...known.extras, ...current };
  if (directory === example.directory) return current;

  const path = `${directory}/package.json`;
  const exports = './src/index.ts';
  const manifest = {
    name: `@${directory}`,
    version: '0.1.0',
    private: true,
    type: 'module',
    exports,
  };
  return { [path]: known?.extras[path] ?? JSON.stringify(manifest), ...current };
}

function appFiles(kit: TextKit, example: Example, files: Files): Files {
  const app = appDirectory(example);
  const own = Object.entries(packageFiles(kit, example.directory, example, files));
  const moved = Object.fromEntries(
    own.map(([path, text]) => [app + path.slice(example.directory.length), text]),
  );
  if (`${app}/index.html` in moved) return moved;

  const title = example.title.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  const entry = example.entry.slice(example.directory.length + 1);
  const added = Object.entries(kit.templates.lesson).map(([path, text]) => [
    `${app}/${path}`,
    fill(text, { title, entry }),
  ]);
  return { ...(Object.fromEntries(added) as Files), ...moved };
}

/** The files of each workspace package, by its directory. The app is first. */
export function collectWorkspace(kit: TextKit, example: Example, files: Files): Map<string, Files> {
  const workspace = new Map([[appDirectory(example), appFiles(kit, example, files)]]);
  const include = (directory: string): void => {
    if (workspace.has(directory)) return;
    workspace.set(directory, packageFiles(kit, directory, example, files));
  };

  for (const path of Object.keys(files)) {
    const directory = /^(apps|components|data|shared)\/[^/]+(?=\/)/.exec(path)?.[0];
    if (directory && !path.startsWith(`${example.directory}/`)) include(directory);
  }
  // A Map's iterator also visits what is added on the way, so this reaches what the tests need too.
  for (const [directory, contents] of workspace) {
    const needed = neededPackages(directory, contents);
    for (const known of kit.packages) if (needed.includes(known.name)) include(known.directory);
  }

  const siblings = [...workspace.keys()].map((directory) => ({
    directory,
    name: kit.packages.find((known) => known.directory === directory)?.name ?? `@${directory}`,
  }));
  return new Map(
    [...workspace].map(([directory, contents]) => [
      directory,
      {
        ...contents,
        [`${directory}/package.json`]: packageManifest(directory, contents, siblings),
      },
    ]),
  );
}
