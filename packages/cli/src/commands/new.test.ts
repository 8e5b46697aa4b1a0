import { join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { beforeAll, expect, test } from 'vitest';
import { readTree, useBuiltCommand, writeTree, type Tree } from '../test-support/sandbox.ts';

const { folder, installed, run } = useBuiltCommand();

beforeAll(() =>
  writeTree(installed, {
    'dist/index.html': '',
    'dist/downloads/tiny.zip': zipSync({
      'de-comp-tiny/package.json': strToU8('{ "name": "de-comp-tiny" }'),
      'de-comp-tiny/apps/tiny/index.html': strToU8('page'),
    }),
  }),
);

test('writes the starter, named after its folder', () => {
  const parent = folder();
  const { status, stdout } = run(parent, ['new', 'work/Café App', '--template', 'tiny']);

  expect(status).toBe(0);
  expect(stdout).toContain('cd "work/Café App"');
  expect(readTree(join(parent, 'work/Café App'))).toMatchObject({
    'package.json': '{\n  "name": "cafe-app"\n}\n',
    'apps/tiny/index.html': 'page',
  });
});

test.each(['C#/shop', 'my%20app'])('warns that Vite cannot serve from %s', (name) => {
  expect(run(folder(), ['new', name, '-t', 'tiny'])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('Vite cannot serve'),
  });
});

test.each(['SIGHUP', 'SIGINT', 'SIGTERM', 'SIGQUIT'])(
  '%s does not cut the writing short',
  (signal) => {
    const parent = folder({
      'signal.cjs': `const fs = require('fs'), write = fs.writeFileSync;
      fs.writeFileSync = (...args) => (process.kill(process.pid, '${signal}'), write(...args));`,
    });
    run(parent, ['new', 'app', '-t', 'tiny'], { NODE_OPTIONS: '--require ./signal.cjs' });
    expect(readTree(parent)['app/apps/tiny/index.html']).toBe('page');
  },
);

test('a new git repository counts as empty', () => {
  const project = folder({ '.git/HEAD': '' });
  expect(run(project, ['new', '.', '-t', 'tiny']).status).toBe(0);
  expect(readTree(project)['apps/tiny/index.html']).toBe('page');
});

test('a dry run lists the files and writes none', () => {
  const parent = folder();
  expect(run(parent, ['new', 'app', '-t', 'tiny', '--dry-run']).stdout).toContain(
    'create app/package.json',
  );
  expect(readTree(parent)).toEqual({});
});

test.each<[string, Tree, string[]]>([
  ['app is not empty', { 'app/notes.txt': 'mine' }, ['new', 'app', '-t', 'tiny']],
  ['app is a file', { app: 'mine' }, ['new', 'app', '-t', 'tiny']],
  ['no starter "../tiny". Choose with --template: tiny', {}, ['new', 'app', '-t', '../tiny']],
  ['No starter was named', {}, ['new', 'app']],
  ['Give a folder', {}, ['new']],
  ['no command "create"', {}, ['create', 'app']],
])('changes nothing and says %j', (reason, files, args) => {
  const parent = folder(files);
  const before = readTree(parent);
  expect(run(parent, args)).toMatchObject({ status: 1, stderr: expect.stringContaining(reason) });
  expect(readTree(parent)).toEqual(before);
});

test.each([
  [[], 'generate view <name>'],
  [['new', '--help'], '--template'],
  [['help', 'docs'], '--port'],
])('%j prints help', (args, text) => {
  expect(run(folder(), args)).toMatchObject({ status: 0, stdout: expect.stringContaining(text) });
});
