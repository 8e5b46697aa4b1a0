// @vitest-environment jsdom
// A draft or a share link holds whole files as they were released, and runs with today's others.
import { execFileSync } from 'node:child_process';
import { globSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import {
  examplesDirectory,
  forPlayground,
  listExampleIds,
  listFolders,
  readExample,
} from '../../src/build/catalog/examples/index.ts';
import {
  readChallenge,
  readTutorial,
} from '../../src/build/catalog/exercises/index.ts';
import { instantiate } from '../../src/playground/frame/modules/instantiate.ts';
import { Linker } from '../../src/playground/frame/modules/link.ts';
import { nodeHost } from '../../src/playground/frame/test-support/run-program.ts';
import { applyStoredChanges } from '../../src/playground/page/files/stored-changes.ts';
import { vendorNames } from '../../src/playground/protocol/vendor-names.ts';
import { diffFiles, type Changes } from '../../src/shared/changes.ts';
import type { Example, Files } from '../../src/shared/example.ts';

const vendors = new Map<string, Record<string, unknown>>();
const linker = new Linker({ ...nodeHost, vendorNames });

/** Compiles a draft and checks every imported name, as the preview does before it runs any code. */
async function link(example: Example, changes: Changes) {
  const program = { ...example, files: applyStoredChanges(example, changes) };
  const linked = await linker.link(program, example.entry);
  for (const id of linked.modules.keys()) {
    if (!vendorNames.includes(id) || vendors.has(id)) continue;
    vendors.set(id, id.endsWith('.css') ? {} : await import(/* @vite-ignore */ id));
  }
  const { warning } = await instantiate(new Map(), linked, [example.entry], {
    guards: { loop() {}, call() {} },
    requireVendor: (name) => vendors.get(name)!,
    importDynamically: async () => ({}),
    onEvaluated() {},
  });
  if (warning) throw warning;
}

/** Each released file that has since changed, alone, and then all of them. */
function draftsOf(released: Files, today: Files): [name: string, changes: Changes][] {
  const changed = Object.entries(released).filter(
    ([path, text]) => today[path] !== text,
  );
  return [
    ...changed.map(([path, text]): [string, Changes] => [path, { [path]: text }]),
    ['every file', Object.fromEntries(changed)],
  ];
}

async function findFaults(
  example: Example,
  drafts: [name: string, changes: Changes][],
) {
  const faults: string[] = [];
  for (const [name, changes] of drafts) {
    await link(example, changes).catch((error) =>
      faults.push(`${name}: ${error.message}`),
    );
  }
  return faults;
}

const readExercises = (root: string) => [
  ...listFolders('tutorials', root).flatMap((name) => readTutorial(name, root).steps),
  ...listFolders('challenges', root).map((name) => readChallenge(name, root)),
];

const folder = join(examplesDirectory, 'releases');
const exercises = readExercises(examplesDirectory);

describe.each(globSync('*.tgz', { cwd: folder }))('a draft made in %s', (archive) => {
  const root = mkdtempSync(join(tmpdir(), 'release-'));
  afterAll(() => rmSync(root, { recursive: true }));
  execFileSync('tar', ['-xzf', '-'], {
    cwd: root,
    input: readFileSync(join(folder, archive)),
  });

  test.each(listExampleIds(root))('still links in the example %s', async (id) => {
    const today = forPlayground(readExample(id));
    const drafts = draftsOf(readExample(id, root).files, today.files);
    expect(await findFaults(today, drafts)).toEqual([]);
  });

  test.each(readExercises(root))(
    'still links in $id',
    async ({ id, start, solution }) => {
      const today = exercises.find((exercise) => exercise.id === id)!.start;
      const drafts = draftsOf(start.files, today.files);
      drafts.push(['the solution', diffFiles(start.files, solution)]);
      expect(await findFaults(today, drafts)).toEqual([]);
    },
  );
});

test('a draft that imports a name which is gone is reported', async () => {
  const example = readExample('minimal');
  const text = "import { Gone } from '@components/counter';\nnew Gone();";
  expect(await findFaults(example, [['draft', { [example.entry]: text }]])).toEqual([
    'draft: "@components/counter" has no export named "Gone".',
  ]);
});
