// The pins are the tested version of every library that a starter or a download may install.
import { readFileSync } from 'node:fs';
import { ownPackages } from '@de-comp/cli/library-file';
import semver from 'semver';
import { listPackages, readFolder } from '../examples/index.ts';
import { vendorNames } from '../../../playground/protocol/vendor-names.ts';
import type { LockEntries } from '../../../shared/starters/lock.ts';
import {
  importedPackages,
  packageNameOf,
  type Manifest,
} from '../../../shared/starters/manifests.ts';
import { readManifest, readTemplate } from './templates.ts';

export const pinsFolder = 'templates/pins';

const toolingTemplates = ['starter', 'next'];

export interface Requirement {
  readonly name: string;
  readonly range: string;
  /** Who needs it, for an error message. */
  readonly by: string;
}

const listedIn = ({ dependencies, devDependencies }: Manifest): Record<string, string> => ({
  ...dependencies,
  ...devDependencies,
});

/** Every third-party library that a project may list or import. */
export function listRequirements(): Requirement[] {
  const manifests = new Map<string, Manifest>();
  for (const name of toolingTemplates) {
    const manifest = JSON.parse(readTemplate(name)['package.json']!) as Manifest;
    manifests.set(`templates/${name}`, manifest);
  }
  const templateRanges = Object.assign({}, ...[...manifests.values()].map(listedIn)) as Record<
    string,
    string
  >;
  for (const { directory } of listPackages()) {
    manifests.set(`examples/${directory}`, readManifest(`examples/${directory}`));
  }
  for (const name of ownPackages) {
    const { dependencies } = readManifest(`packages/${name}`);
    manifests.set(`packages/${name}`, { name, dependencies });
  }

  const rootRanges = listedIn(readManifest('.'));
  const listed = [...manifests].flatMap(([by, manifest]) =>
    Object.entries(listedIn(manifest))
      .filter(([, range]) => !range.startsWith('file:'))
      .map(([name, range]) => ({ name, range: range || (rootRanges[name] ?? '*'), by })),
  );

  // Lessons have no package.json, and tests use the root's libraries without listing them.
  const importers = ['apps', 'components', 'data', 'shared', 'lessons', 'recipes'].map(
    (group) => [`examples/${group}`, importedPackages(readFolder(group))] as const,
  );
  const imported = [...importers, ['the playground', vendorNames.map(packageNameOf)] as const]
    .flatMap(([by, names]) => [...new Set(names)].map((name) => ({ name, by })))
    .filter(({ name }) => Object.hasOwn(rootRanges, name) && !Object.hasOwn(templateRanges, name))
    .map(({ name, by }) => ({ name, range: rootRanges[name]!, by }));

  return [...listed, ...imported];
}

export function readLockEntries(folder: string): LockEntries {
  const lock = readFileSync(`${folder}/package-lock.json`, 'utf8');
  return (JSON.parse(lock) as { packages: LockEntries }).packages;
}

/** @throws If a requirement has no pin, or a pin outside its range. */
export function assertPinned(requirements: readonly Requirement[], pins: LockEntries): void {
  const faults = requirements.flatMap(({ name, range, by }) => {
    const isPinned = Object.hasOwn(pins['']?.dependencies ?? {}, name);
    const version = isPinned ? pins[`node_modules/${name}`]?.version : undefined;
    if (version && semver.satisfies(version, range)) return [];
    return `${by} needs ${name} ${range}, but ${version ?? 'no version'} is pinned.`;
  });
  if (faults.length === 0) return;
  throw new Error(
    `The starters' pinned versions are out of date:\n  ${faults.join('\n  ')}\n` +
      `Run "npm run pins -- --keep" and commit ${pinsFolder}.`,
  );
}
