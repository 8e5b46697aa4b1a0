import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { listExampleIds, readExample, type Example } from '../examples/index.ts';
import { decodeKit, encodeKit } from '../../../shared/starters/kit.ts';
import type { Manifest } from '../../../shared/starters/manifests.ts';
import { assembleProject, zipProject, type Project } from '../../../shared/starters/project.ts';
import { readKit } from './read-kit.ts';

const kit = await readKit(async () => Uint8Array.of(0, 255));
const minimal = readExample('minimal');
const manifest = ({ files }: Project, folder = '') =>
  JSON.parse(files[`${folder}package.json`] as string) as Manifest;

test.each(listExampleIds())('%s needs none of our names from a registry', (id) => {
  const project = assembleProject(kit, readExample(id));
  const folders = Object.keys(project.files)
    .filter((path) => /^([^/]+\/[^/]+\/)?package\.json$/.test(path))
    .map((path) => path.slice(0, -'package.json'.length));
  const isOurs = (name: string) =>
    /^(de-comp$|@(de-comp|components|data|shared|apps)\/)/.test(name);

  expect(folders).toContain(`apps/${id}/`);
  expect(project.files[`apps/${id}/index.html`]).toContain('id="root"');
  for (const folder of folders) {
    const { dependencies, devDependencies, peerDependencies, peerDependenciesMeta } = manifest(
      project,
      folder,
    );
    for (const [name, range] of Object.entries({ ...dependencies, ...devDependencies })) {
      if (!isOurs(name)) continue;
      if (folder) expect(folders).toContain(`${range.replace('file:../../', '')}/`);
      else expect(range).toMatch(/^file:vendor\//);
    }
    for (const name of Object.keys(peerDependencies ?? {}).filter(isOurs)) {
      expect(peerDependenciesMeta).toMatchObject({ [name]: { optional: true } });
    }
  }
});

test("holds the reader's edits, additions and deletions, beside the tests", () => {
  const { 'apps/minimal/src/app.css': _deleted, ...kept } = minimal.files;
  const edits = {
    'components/counter/src/domain/counter-bloc.ts': '// {{title}} 🎈 $&\r\n',
    'apps/minimal/src/schema.ts': `import 'valibot'; import '@shared/i18n';`,
  };
  const project = assembleProject(kit, minimal, { files: { ...kept, ...edits } });
  const archive = unzipSync(zipProject(project));

  for (const [path, text] of Object.entries(edits)) {
    expect(strFromU8(archive[`de-comp-minimal/${path}`]!)).toBe(text);
  }
  expect(project.files).not.toHaveProperty(['apps/minimal/src/app.css']);
  expect(project.files).toHaveProperty(['apps/minimal/src/app.test.tsx']);
  expect(project.files).toHaveProperty(['shared/i18n/src/index.ts']);
  expect(manifest(project).dependencies).toHaveProperty(
    'valibot',
    kit.pins['node_modules/valibot']!.version,
  );
  expect(manifest(project, 'apps/minimal/').dependencies).toHaveProperty(
    ['@shared/i18n'],
    'file:../../shared/i18n',
  );
});

test("an exercise becomes an app, without the finished packages' tests", () => {
  const exercise: Example = {
    ...minimal,
    id: 'counting/step-1',
    title: '<Step 1>',
    directory: 'tutorials/counting',
    entry: 'tutorials/counting/src/main.tsx',
    files: {
      'tutorials/counting/src/main.tsx': `import '@components/counter'; import '@components/own';`,
      'components/counter/src/index.ts': 'export {};',
      'components/own/src/index.ts': 'export {};',
    },
  };
  const project = assembleProject(kit, exercise);

  expect(
    Object.keys(project.files)
      .filter((path) => /^(apps|components|tutorials)\//.test(path))
      .sort(),
  ).toEqual([
    'apps/counting-step-1/index.html',
    'apps/counting-step-1/package.json',
    'apps/counting-step-1/src/main.tsx',
    'apps/counting-step-1/start.test.ts',
    'components/counter/package.json',
    'components/counter/src/index.ts',
    'components/own/package.json',
    'components/own/src/index.ts',
  ]);
  expect(project.files['apps/counting-step-1/index.html']).toContain('<title>&lt;Step 1></title>');
  expect(manifest(project, 'components/own/')).toMatchObject({ name: '@components/own' });
});

test('no path leaves the archive', () => {
  const files = { ...minimal.files, 'apps/minimal/../../../outside.ts': '' };
  expect(() => zipProject(assembleProject(kit, minimal, { files }))).toThrow('leaves the project');
});

test('the kit survives its trip to the browser', () => {
  expect(decodeKit(encodeKit(kit))).toEqual(kit);
});
