import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { readerProject } from './reader-project.ts';
import { storedBy } from './test-support/stored-by-releases.ts';
import { vendorNames } from '../../protocol/vendor-names.ts';
import { exampleVersion } from '../../../shared/changes.ts';
import { importedSpecifiers } from '../../../shared/imports.ts';
import { importedPackages } from '../../../shared/starters/manifests.ts';
import { readKit } from '../../../build/catalog/starters/read-kit.ts';
import {
  readReleases,
  releasedExamples,
  removedExamples,
  writeRelease,
} from '../../../build/catalog/releases/index.ts';

const releases = readReleases();
const kit = await readKit(async () => new Uint8Array());
// Not `~/`, from which checks import only a type.
const isPackage = (name: string) => /^[@\w]/.test(name);
const isWorkspace = (name: string) => /^@(apps|components|data|shared)\//.test(name);

test.each(Object.entries(storedBy))('each base that %s wrote finds its files', (name, stored) => {
  const { examples = [] } = releases.find((release) => release.name === name) ?? {};
  const bases = examples.map(({ id, files }) => [id, exampleVersion(files)]);
  expect(Object.fromEntries(bases)).toEqual(stored.bases);
});

describe.each(releases)('the release $name', ({ examples, answers, packages }) => {
  test('imports only libraries that the playground still serves', () => {
    const programs = [
      ...examples.map(({ files }) => files),
      ...Object.values(answers).flatMap(({ changes, checks }) => [changes, checks.files]),
    ];
    const scripts = programs.flatMap(Object.entries).filter(([path]) => !path.endsWith('.json'));
    const libraries = [...new Set(scripts.map(([, text]) => text ?? ''))]
      .flatMap((text) => importedSpecifiers(text))
      .filter((name) => isPackage(name) && !isWorkspace(name));
    expect(libraries).toContain('@de-comp/runtime');
    expect([...new Set(libraries)].filter((name) => !vendorNames.includes(name))).toEqual([]);
  });

  test('downloads as projects that lock every package which they import', () => {
    expect(examples).not.toEqual([]);
    for (const example of examples) {
      const { files } = readerProject({ ...kit, packages }, example, example.files);
      const locked = JSON.parse(files['package-lock.json'] as string).packages;
      const missing = importedPackages(example.files).filter(
        (name) => isPackage(name) && !locked[`node_modules/${name}`],
      );
      expect(missing, example.id).toEqual([]);
    }
  });
});

test('a removed example is offered once, as its last release had it', () => {
  const released = releasedExamples(releases);
  const current = released.map(({ id }) => id).filter((id) => id !== 'weather');
  expect(removedExamples(released, current)).toMatchObject([
    { id: 'weather', release: { name: releases[0]!.name } },
  ]);
});

test('recorded releases are read newest first, and never replaced', () => {
  const folder = mkdtempSync(join(tmpdir(), 'releases-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const empty = { version: 1, examples: [], answers: {}, packages: [] } as const;
  const older = { ...empty, name: '0.9', date: '2027-01-01' };
  const newer = { ...empty, name: '0.10', date: '2027-02-01' };
  for (const release of [older, newer]) writeRelease(release, folder);
  expect(() => writeRelease({ ...older, date: '2028-01-01' }, folder)).toThrow('EEXIST');
  expect(readReleases(folder)).toEqual([newer, older]);
});
