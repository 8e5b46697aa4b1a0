import type { Files } from '../example.ts';
import { importedSpecifiers } from '../imports.ts';
import type { Kit, KitPackage } from './kit.ts';

type Dependencies = Record<string, string>;

export interface Manifest {
  name: string;
  version?: string;
  description?: string;
  scripts?: Record<string, string>;
  engines?: { node?: string };
  dependencies?: Dependencies;
  devDependencies?: Dependencies;
  optionalDependencies?: Dependencies;
  peerDependencies?: Dependencies;
  peerDependenciesMeta?: Record<string, { optional?: boolean }>;
  [field: string]: unknown;
}

const runtime = '@de-comp/runtime';

const print = (manifest: Manifest): string => `${JSON.stringify(manifest, null, 2)}\n`;

const sorted = (entries: [string, string][]): Dependencies =>
  Object.fromEntries(entries.sort(([a], [b]) => a.localeCompare(b, 'en')));

/** `@scope/name` for `@scope/name/file`, and '' for a relative path. */
export function packageNameOf(specifier: string): string {
  return /^(@[^/]+\/)?[^./][^/]*/.exec(specifier)?.[0] ?? '';
}

/** The names of the packages that these files import. */
export function importedPackages(files: Files): string[] {
  return Object.entries(files)
    .filter(([path]) => /\.(tsx?|css)$/.test(path))
    .flatMap(([, text]) => importedSpecifiers(text))
    .flatMap((specifier) => packageNameOf(specifier) || []);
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
  // npm fetches a missing peer from the registry, unless it is optional, and no registry has ours.
  if (manifest.peerDependencies?.[runtime]) {
    manifest.peerDependenciesMeta = {
      ...manifest.peerDependenciesMeta,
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

/**
 * The template's package.json, plus the other libraries that `files` import. Each library has its
 * pinned version, so that package managers that do not read npm's lock file install it too. The
 * scripts of the package in `app` can be run from the root.
 */
export function rootManifest(
  { templates, pins }: Pick<Kit, 'templates' | 'pins'>,
  about: Pick<Manifest, 'name' | 'description'>,
  files: Files,
  app?: string,
): string {
  const template = JSON.parse(templates.starter['package.json']!) as Required<Manifest>;
  const listed = { ...template.dependencies, ...template.devDependencies };
  const libraries = pins['']?.dependencies ?? {};
  const unlisted = (from: Files): string[] =>
    importedPackages(from).filter((name) => Object.hasOwn(libraries, name) && !(name in listed));
  const pinned = (names: string[]): Dependencies =>
    sorted(
      names.map((name) => {
        const { resolved, version } = pins[`node_modules/${name}`]!;
        return [name, listed[name] === 'file:' ? (resolved as string) : version!];
      }),
    );

  const isTest = /\.test(-d)?\.tsx?$|\/test-support\//;
  const forApp = unlisted(
    Object.fromEntries(Object.entries(files).filter(([path]) => !isTest.test(path))),
  );
  const forTests = unlisted(files).filter((name) => !forApp.includes(name));

  const scripts = { ...template.scripts };
  const appManifest = JSON.parse(files[`${app}/package.json`] ?? '{}') as Manifest;
  for (const name of Object.keys(appManifest.scripts ?? {})) {
    scripts[name] ??= `npm run ${name} --workspace ${app}`;
  }

  return print({
    ...template,
    ...about,
    scripts,
    dependencies: pinned([...Object.keys(template.dependencies), ...forApp]),
    devDependencies: pinned([...Object.keys(template.devDependencies), ...forTests]),
  });
}
