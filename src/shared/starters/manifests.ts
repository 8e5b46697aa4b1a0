import type { Files } from '../example.ts';
import { importedSpecifiers } from '../imports.ts';
import type { Kit, KitPackage } from './kit.ts';

type Dependencies = Record<string, string>;

export interface Manifest {
  name: string;
  description?: string;
  dependencies?: Dependencies;
  devDependencies?: Dependencies;
  peerDependencies?: Dependencies;
  [field: string]: unknown;
}

const runtime = '@de-comp/runtime';

const print = (manifest: Manifest): string => `${JSON.stringify(manifest, null, 2)}\n`;

const sorted = (entries: [string, string][]): Dependencies =>
  Object.fromEntries(entries.sort(([a], [b]) => a.localeCompare(b, 'en')));

/** The names of the packages that these files import. */
function importedPackages(files: Files): string[] {
  return Object.entries(files)
    .filter(([path]) => /\.(tsx?|css)$/.test(path))
    .flatMap(([, text]) => importedSpecifiers(text))
    .flatMap((specifier) => /^(@[^/]+\/)?[^./][^/]*/.exec(specifier)?.[0] ?? []);
}

/**
 * The package.json of the workspace package in `directory`: the one among its `files`, or a new
 * one, with a path to each of `siblings` that it imports.
 */
export function packageManifest(
  directory: string,
  files: Files,
  siblings: readonly Pick<KitPackage, 'name' | 'directory'>[],
): string {
  const written = files[`${directory}/package.json`];
  const manifest: Manifest = written
    ? (JSON.parse(written) as Manifest)
    : { name: `@${directory}`, version: '0.1.0', private: true, type: 'module' };

  const imported = importedPackages(files);
  for (const { name, directory: target } of siblings) {
    if (imported.includes(name) && target !== directory && !manifest.devDependencies?.[name]) {
      manifest.dependencies = { ...manifest.dependencies, [name]: `file:../../${target}` };
    }
  }
  // npm fetches a missing peer from the registry, unless it is optional. The runtime is in none.
  if (manifest.peerDependencies?.[runtime]) {
    manifest.peerDependenciesMeta = {
      ...(manifest.peerDependenciesMeta as object | undefined),
      [runtime]: { optional: true },
    };
  }
  return print(manifest);
}

/** The names of the packages that a workspace package imports or lists. */
export function neededPackages(directory: string, files: Files): string[] {
  const manifest = JSON.parse(files[`${directory}/package.json`] ?? '{}') as Manifest;
  return [
    ...importedPackages(files),
    ...Object.keys({ ...manifest.dependencies, ...manifest.devDependencies }),
  ];
}

/** The template's package.json, with its empty ranges filled in and what else `files` import. */
export function rootManifest(
  { templates, ranges }: Pick<Kit, 'templates' | 'ranges'>,
  about: Pick<Manifest, 'name' | 'description'>,
  files: Files,
): string {
  const template = JSON.parse(templates.starter['package.json']!) as Required<Manifest>;
  const filled = (dependencies: Dependencies): [string, string][] =>
    Object.entries(dependencies).map(([name, range]) => {
      const known = range || ranges[name];
      if (!known) throw new Error(`The starter needs ${name}, which the repository does not list.`);
      return [name, known];
    });

  const listed = { ...template.dependencies, ...template.devDependencies };
  const unlisted = (from: Files): [string, string][] =>
    importedPackages(from)
      .filter((name) => Object.hasOwn(ranges, name) && !(name in listed))
      .map((name) => [name, ranges[name]!]);
  const isTest = /\.test(-d)?\.tsx?$|\/test-support\//;
  const forApp = unlisted(
    Object.fromEntries(Object.entries(files).filter(([path]) => !isTest.test(path))),
  );
  const forTests = unlisted(files).filter(([name]) => !forApp.some(([other]) => other === name));

  return print({
    ...template,
    ...about,
    dependencies: sorted([...filled(template.dependencies), ...forApp]),
    devDependencies: sorted([...filled(template.devDependencies), ...forTests]),
  });
}
