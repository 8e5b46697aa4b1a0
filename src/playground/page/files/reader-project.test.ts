import { expect, test } from 'vitest';
import { readTemplates } from '@de-comp/cli/templates';
import { readExample, readFolder } from '../../../build/catalog/examples/index.ts';
import { readKit } from '../../../build/catalog/starters/read-kit.ts';
import { generateComponent } from '../editor/tools/generate-component.ts';
import { readerProject } from './reader-project.ts';

const kit = await readKit(async () => new Uint8Array());
const minimal = readExample('minimal');

test("a download has the reader's tests, and not those that they deleted", () => {
  const [deleted, added] = ['apps/minimal/src/app.test.tsx', 'apps/minimal/src/mine.test.ts'];
  const shown = { ...minimal.files, [deleted]: readFolder('apps/minimal')[deleted]! };
  const { files } = readerProject(
    kit,
    { ...minimal, files: shown },
    { ...minimal.files, [added]: '//' },
  );
  expect(files[added]).toBe('//');
  expect(files).not.toHaveProperty([deleted]);
  expect(files).toHaveProperty(['components/counter/src/domain/counter-bloc.test.ts']);
});

test('only a real import adds a library', () => {
  const manifestWith = (code: string) =>
    readerProject(kit, minimal, { ...minimal.files, 'apps/minimal/src/a.ts': code }).files[
      'package.json'
    ];
  expect(manifestWith(`const text = 'from "hono"'; // import 'hono'`)).toBe(manifestWith(''));
  expect(manifestWith(`import { Hono } from "hono";`)).toContain('"hono"');
});

test("a new component is a workspace of its own, even with the name of one of the site's", () => {
  const generated = generateComponent(
    { files: minimal.files, templates: readTemplates('templates/generator') },
    { name: 'Forecast', kind: 'list', app: minimal.directory },
  );
  const { files } = readerProject(kit, minimal, generated.files);
  const inPackage = (all: object) =>
    Object.keys(all)
      .filter((path) => path.startsWith('components/forecast/src/'))
      .sort();
  expect(inPackage(files)).toEqual(inPackage(generated.files));
  expect(files[generated.viewPath]).toContain('ForecastView');
  expect(files['apps/minimal/package.json']).toContain('"file:../../components/forecast"');
  expect(files['package-lock.json']).toContain('node_modules/@components/forecast');
});
