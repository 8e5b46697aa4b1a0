// Generates every kind in both forms into one project, and checks it as its user would.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { boundaries } from '@de-comp/eslint-config';
import js from '@eslint/js';
import { Linter } from 'eslint';
import typescript from 'typescript-eslint';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { readTemplates } from '../read-templates.ts';
import { writeTree } from '../test-support/sandbox.ts';
import { kinds, planBloc, planComponent, planView, type FileChange, type Kind } from './index.ts';

const templates = readTemplates('templates/generator');
const app = 'apps/shop';
const files: Record<string, string> = {
  'package.json': '{ "type": "module" }',
  [`${app}/package.json`]: '{ "type": "module" }',
};
const project = { files, templates };

function apply(changes: FileChange[]) {
  for (const { path, content } of changes) files[path] = content;
}

const components = (Object.keys(kinds) as Kind[]).flatMap((kind) =>
  [false, true].map((compact) => ({
    kind,
    compact,
    name: `${compact ? 'compact' : 'split'}-${kind}`,
  })),
);
for (const { name, kind, compact } of components) {
  apply(planComponent(project, { name, kind, compact }));
  apply(planView(project, { component: name, app }));
  apply(planView(project, { component: name, app, name: `other ${name}`, compact: !compact }));
}
apply(planBloc(project, { type: 'bloc', name: 'session', folder: `${app}/src/session` }));
apply(planBloc(project, { type: 'cubit', name: 'tab', folder: 'components/compact-list/src' }));

const viewsTest = `// @vitest-environment jsdom
import { cleanup, fireEvent, render, screen } from '@testing-library/react';
import { createElement, type FC } from 'react';
import { afterEach, expect, test, vi } from 'vitest';

afterEach(cleanup);
const views = import.meta.glob<Record<string, FC>>('./features/*/*-view.tsx', { eager: true });

test.each(Object.entries(views))('%s', async (path, exported) => {
  const info = vi.spyOn(console, 'info').mockReset().mockImplementation(() => {});
  const [View, ...others] = Object.values(exported);
  expect(others).toEqual([]);
  render(createElement(View!));
  const title = (await screen.findByRole('heading')).textContent;
  expect(path).toContain('/' + title.toLowerCase().replaceAll(' ', '-') + '/');

  if (path.includes('list')) {
    fireEvent.click(screen.getByText('Second item'));
    expect(info).toHaveBeenCalledWith('Chosen:', 'second');
  } else if (path.includes('form')) {
    fireEvent.change(screen.getByLabelText('Name'), { target: { value: ' Sam ' } });
    fireEvent.click(screen.getByText('Save'));
    await screen.findByText('Fill this in.');
    fireEvent.change(screen.getByLabelText('Email'), { target: { value: 'sam@example.com' } });
    fireEvent.click(screen.getByText('Save'));
    await screen.findByText('Saved.', {}, { timeout: 30_000 });
    expect(info).toHaveBeenCalledWith('Saved:', { name: 'Sam', email: 'sam@example.com' });
  }
}, 60_000);
`;

const vitestConfig = `import { sourceAliases } from '../../src/build/source-aliases.ts';
export default {
  resolve: { alias: sourceAliases },
  test: { pool: 'threads', isolate: false, maxWorkers: 1 },
};`;

// Inside the repository, so that the project finds React and the tools in its node_modules.
fs.mkdirSync('.cache', { recursive: true });
const root = fs.mkdtempSync(resolve('.cache/generated-'));

beforeAll(() => {
  writeTree(root, {
    ...files,
    [`${app}/src/views.test.ts`]: viewsTest,
    'tsconfig.json': JSON.stringify({
      extends: '../../tsconfig.json',
      include: ['apps', 'components'],
      exclude: [],
    }),
    'vitest.config.js': vitestConfig,
  });
  for (const { name } of components) {
    const link = join(root, 'node_modules/@components', name);
    fs.mkdirSync(dirname(link), { recursive: true });
    fs.symlinkSync(join(root, 'components', name), link, 'junction');
  }
});
afterAll(() => fs.rmSync(root, { recursive: true }));

function runTool(script: string, ...args: string[]) {
  const { stdout, stderr, status } = spawnSync(
    process.execPath,
    [resolve('node_modules', script), ...args],
    {
      cwd: root,
      env: { NO_COLOR: '1' },
      encoding: 'utf8',
    },
  );
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

function lint(path: string, text: string) {
  const config = [js.configs.recommended, ...typescript.configs.recommended, ...boundaries()];
  return new Linter({ cwd: root })
    .verify(text, config as Linter.Config[], join(root, path))
    .map(({ ruleId }) => `${path}: ${ruleId}`);
}

const sources = Object.entries(files).filter(([path]) => /\.tsx?$/.test(path));

test('all of it type-checks', () => {
  runTool('typescript/bin/tsc');
}, 180_000);

test('its own tests pass, and every View works', () => {
  // Seven for the three kinds in each form, two for the lone classes, and twelve Views.
  expect(runTool('vitest/vitest.mjs', 'run')).toMatch(/Tests +28 passed \(28\)/);
}, 180_000);

test('all of it passes lint, with no placeholder left', () => {
  expect(sources.flatMap(([path, text]) => lint(path, text))).toEqual([]);
  expect(JSON.stringify(files)).not.toMatch(/(placeholder|screen).?name/i);
});

test.each(Object.keys(kinds))(
  'a compact %s has five source files and the same boundaries',
  (kind) => {
    const changes = planComponent(
      { files: {}, templates },
      { name: 'cart', kind: kind as Kind, compact: true },
    );
    const source = changes.filter(({ path }) => path.includes('/src/') && !path.includes('.test.'));
    const withLine = (ending: string, line: string) => {
      const { path, content } = source.find((change) => change.path.endsWith(ending))!;
      return lint(path, `${content}${line}`).join();
    };

    expect(source).toHaveLength(5);
    expect(withLine('-bloc.ts', `import 'react';`)).toContain('no-react-in-domain');
    expect(withLine('-bloc.ts', `document.close();`)).toContain('no-dom-in-domain');
    expect(withLine('-layout.tsx', `import './cart-bloc';`)).toContain('no-bloc-in-layout');
    expect(withLine('-widget.tsx', `fetch('/');`)).toContain('no-fetch');
  },
);

test("a server can import any of it: each file that calls a hook says 'use client'", () => {
  // A Layout is reached only through its Widget.
  const callers = sources.filter(
    ([path, text]) => /\buse[A-Z]|<View/.test(text) && !path.includes('layout'),
  );
  expect(callers.length).toBeGreaterThan(components.length);
  for (const [path, text] of callers) expect(text, path).toMatch(/^'use client';/);
});

test('a file that exists is never replaced', () => {
  expect(() => planComponent(project, { name: 'Split List' })).toThrow('already exists');
  expect(() => planView(project, { component: 'split-list', app })).toThrow('already exist');
});

test('files that a system or an editor leaves behind are not templates', () => {
  const folder = fs.mkdtempSync(join(tmpdir(), 'de-comp-'));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  writeTree(folder, {
    'bloc/a.ts': 'a\r\n',
    'bloc/.DS_Store': '',
    'bloc/a.ts~': '',
    '.idea/b.xml': '',
  });
  expect(readTemplates(folder)).toEqual({ 'bloc/a.ts': 'a\n' });
});
