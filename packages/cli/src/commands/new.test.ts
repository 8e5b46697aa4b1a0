import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readTree, useBuiltCommand, type Tree } from '../test-support/sandbox.ts';

const { folder, run } = useBuiltCommand();

test('writes the starter, named after its folder', () => {
  const parent = folder();
  const { status, stdout } = run(parent, ['new', 'work/Café App', '--template', 'minimal']);

  expect(status).toBe(0);
  expect(stdout).toContain('cd "work/Café App"');
  expect(readTree(join(parent, 'work/Café App'))).toMatchObject({
    'package.json': expect.stringContaining('"name": "cafe-app"'),
    'apps/minimal/index.html': expect.stringContaining('id="root"'),
  });
});

test.each(['C#/shop', 'my%20app'])('warns that Vite cannot serve from %s', (name) => {
  expect(run(folder(), ['new', name, '-t', 'minimal'])).toMatchObject({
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
    run(parent, ['new', 'app', '-t', 'minimal'], { NODE_OPTIONS: '--require ./signal.cjs' });
    const undisturbed = folder();
    expect(run(undisturbed, ['new', 'app', '-t', 'minimal']).status).toBe(0);
    expect(readTree(join(parent, 'app'))).toEqual(readTree(join(undisturbed, 'app')));
  },
);

test.each(['minimal', 'component', 'weather', 'todos', 'conduit', 'next'])(
  "the %s starter's README adds a feature that it does not have",
  (starter) => {
    const project = folder();
    run(project, ['new', '.', '-t', starter]);
    const readme = readFileSync(join(project, 'README.md'), 'utf8');
    const commands = [...readme.matchAll(/^npm run generate (\w+) "(.+)"$/gm)];
    expect(commands).toHaveLength(2);
    for (const [, kind, name] of commands)
      expect(run(project, ['generate', kind!, name!])).toMatchObject({ status: 0 });
  },
);

test('a new git repository counts as empty', () => {
  const project = folder({ '.git/HEAD': '' });
  expect(run(project, ['new', '.', '-t', 'minimal']).status).toBe(0);
  expect(readTree(project)['apps/minimal/index.html']).toContain('id="root"');
});

test('a dry run lists the files and writes none', () => {
  const parent = folder();
  expect(run(parent, ['new', 'app', '-t', 'minimal', '--dry-run']).stdout).toContain(
    'create app/package.json',
  );
  expect(readTree(parent)).toEqual({});
});

test.each<[string, Tree, string[]]>([
  ['app is not empty', { 'app/notes.txt': 'mine' }, ['new', 'app', '-t', 'minimal']],
  ['app is a file', { app: 'mine' }, ['new', 'app', '-t', 'minimal']],
  [
    'no starter "../minimal". Choose with --template: minimal',
    {},
    ['new', 'app', '-t', '../minimal'],
  ],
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
