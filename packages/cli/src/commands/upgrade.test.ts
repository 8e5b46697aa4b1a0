import fs from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { packFiles } from '../library-file.ts';
import { recordFiles } from '../record.ts';
import { readTree, useBuiltCommand, writeTree } from '../test-support/sandbox.ts';

vi.setConfig({ testTimeout: 60_000 });
const command = useBuiltCommand();
const json = (value) => `${JSON.stringify(value, null, 2)}\n`;
const lines = (...texts) => texts.map((text) => `${text}\n`).join('');

/** Stands in for npm: it unpacks the tarballs that package.json names. */
const npm = `#!/bin/sh
[ "$INSTALL" = fails ] && exit 1
[ "$INSTALL" = skips ] && exit 0
for name in runtime cli eslint-config; do
  tarball=$(grep -o "vendor/de-comp-$name[^\\"]*" package.json) || continue
  mkdir -p node_modules/@de-comp/$name
  tar xzf $tarball -C node_modules/@de-comp/$name --strip-components 1
done
`;

function project(root) {
  const bin = command.folder({ npm });
  fs.chmodSync(join(bin, 'npm'), 0o755);
  const run = (args, env) => {
    const result = command.run(root, args, { PATH: `${bin}:${process.env.PATH}`, ...env });
    return { ...result, output: result.stdout + result.stderr };
  };
  return {
    root,
    run,
    upgrade: (env) => run(['upgrade'], env),
    read: (path) => fs.readFileSync(join(root, path), 'utf8'),
    has: (path) => fs.existsSync(join(root, path)),
    write: (files) => writeTree(root, files),
    remove: (path) => fs.rmSync(join(root, path), { recursive: true }),
    move(from, to) {
      fs.mkdirSync(dirname(join(root, to)), { recursive: true });
      fs.renameSync(join(root, from), join(root, to));
    },
    tree: () => Object.entries(readTree(root)).filter(([path]) => !path.startsWith('node_modules')),
  };
}

/** A project from before there were records. */
function oldProject(version = '0.1.0') {
  return project(
    command.folder({
      'package.json': json({
        workspaces: ['apps/*', 'components/*'],
        dependencies: { '@de-comp/runtime': 'file:vendor/de-comp-runtime.tgz' },
        devDependencies: { '@de-comp/cli': 'file:vendor/de-comp-cli.tgz' },
      }),
      'vendor/de-comp-runtime.tgz': packFiles({ 'package.json': json({ version }) }),
      'vendor/de-comp-cli.tgz': packFiles({ 'package.json': json({ version }) }),
    }),
  );
}

describe('our packages', () => {
  test('are replaced in every package.json, installed and checked', () => {
    const app = oldProject();
    const range = (file) =>
      json({ dependencies: { '@de-comp/runtime': `file:../../vendor/${file}` } });
    app.write({ 'apps/web/package.json': range('de-comp-runtime.tgz'), 'vendor/mine.tgz': 'mine' });
    const { version } = command.library();

    expect(app.upgrade()).toMatchObject({ status: 0, stdout: expect.stringContaining('checked') });
    expect(app.read('apps/web/package.json')).toBe(range(`de-comp-runtime-${version}.tgz`));
    expect(fs.readdirSync(join(app.root, 'vendor'))).toEqual([
      `de-comp-cli-${version}.tgz`,
      `de-comp-runtime-${version}.tgz`,
      'mine.tgz',
    ]);

    const upgraded = app.tree();
    expect(app.upgrade().status).toBe(0);
    expect(app.tree()).toEqual(upgraded);

    app.write({ 'node_modules/@de-comp/cli/dist/main.js': 'another build of this version' });
    expect(app.upgrade({ INSTALL: 'skips' })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('node_modules/@de-comp/cli/dist/main.js is not as in'),
    });
  });

  test('stay in vendor/ until an install succeeds', () => {
    const app = oldProject();
    expect(app.upgrade({ INSTALL: 'fails' }).status).toBe(1);
    expect(app.has('vendor/de-comp-runtime.tgz')).toBe(true);
    expect(app.upgrade().status).toBe(0);
    expect(app.has('vendor/de-comp-runtime.tgz')).toBe(false);
  });

  test.each([
    ['does not downgrade', {}, '0.100.0'],
    ['run "de-comp init"', { 'package.json': '{}' }],
    ['.de-comp/_root.json is damaged', { '.de-comp/_root.json': '{' }],
  ])('are left when it says: %s', (message, files, version) => {
    const app = oldProject(version);
    app.write(files);
    const before = app.tree();
    expect(app.upgrade()).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
    expect(app.tree()).toEqual(before);
  });
});

const cart = 'components/cart';
const total = lines(
  'export function total(prices: number[]) {',
  "  const label = 'Total';",
  '  let sum = 0;',
  '  for (const price of prices) sum += price;',
  '  return { label, sum };',
  '}',
);
const rounded = (text) => text.replace('label, sum }', 'label, sum: Math.round(sum) }');
const relabelled = (text) => text.replace('Total', 'To pay');
const manifest = (fields) =>
  json({ name: '@components/cart', exports: './src/index.ts', ...fields });

/** A project that has added the cart of another. */
function withCart(files = {}) {
  const source = project(
    command.folder({
      'package.json': json({
        workspaces: ['components/*', 'shared/*'],
        dependencies: { zod: '4.0.0' },
      }),
      [`${cart}/package.json`]: manifest(),
      [`${cart}/src/index.ts`]: 'export const contract = viewContract({});\n',
      [`${cart}/src/total.ts`]: total,
      ...files,
    }),
  );
  const app = oldProject();
  expect(app.run(['add', join(source.root, cart)])).toMatchObject({ status: 0 });
  return { source, app };
}

describe('a component from a path', () => {
  const file = `${cart}/src/total.ts`;

  test("gets its source's edits, files, packages and libraries, and keeps the user's", () => {
    const { source, app } = withCart({ [`${cart}/src/old.ts`]: 'export {};\n' });
    const windows = (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`;
    app.write({
      [file]: windows(relabelled(total)),
      [`${cart}/package.json`]: manifest({ dependencies: { mine: '1' } }),
    });
    source.remove(`${cart}/src/old.ts`);
    source.write({
      [file]: rounded(total),
      [`${cart}/src/schema.ts`]: "import 'zod';\n",
      [`${cart}/package.json`]: manifest({
        dependencies: { '@shared/money': 'file:../../shared/money' },
      }),
      'shared/money/package.json': json({ name: '@shared/money' }),
    });

    const before = app.tree();
    const { stdout } = app.run(['upgrade', '--dry-run']);
    expect(stdout).toContain(
      '-  return { label, sum };\n+  return { label, sum: Math.round(sum) };',
    );
    expect(stdout).toContain('remove vendor/de-comp-runtime.tgz');
    expect(app.tree()).toEqual(before);

    expect(app.upgrade()).toMatchObject({ status: 0 });
    expect(app.read(file)).toBe(windows(rounded(relabelled(total))));
    expect(fs.readdirSync(join(app.root, cart, 'src'))).toEqual([
      'index.ts',
      'schema.ts',
      'total.ts',
    ]);
    expect(JSON.parse(app.read(`${cart}/package.json`)).dependencies).toEqual({
      mine: '1',
      '@shared/money': 'file:../../shared/money',
    });
    expect(JSON.parse(app.read('package.json'))).toMatchObject({
      workspaces: ['apps/*', 'components/*', 'shared/*'],
      dependencies: { zod: '4.0.0' },
    });

    source.write({ 'shared/money/index.ts': 'later' });
    expect(app.upgrade().status).toBe(0);
    expect(app.read('shared/money/index.ts')).toBe('later');
  });

  test('a conflict fails each run until it is resolved, and then later changes follow', () => {
    const { source, app } = withCart();
    app.write({ [file]: relabelled(total) });
    source.write({ [file]: total.replace('Total', 'Sum') });
    const conflict = { status: 1, stderr: expect.stringContaining(`Conflicts:\n  ${file}`) };

    expect(app.upgrade()).toMatchObject(conflict);
    expect(app.read(file)).toContain(
      lines(
        '<<<<<<< yours',
        "  const label = 'To pay';",
        '=======',
        "  const label = 'Sum';",
        '>>>>>>> source',
      ),
    );
    const marked = app.tree();
    source.write({ [file]: rounded(total.replace('Total', 'Sum')) });
    expect(app.upgrade()).toMatchObject(conflict);
    expect(app.tree()).toEqual(marked);

    app.write({ [file]: relabelled(total) });
    expect(app.upgrade().status).toBe(0);
    expect(app.read(file)).toBe(rounded(relabelled(total)));
  });

  test('a conflict in package.json puts the install off', () => {
    const { source, app } = withCart();
    app.write({ [`${cart}/package.json`]: manifest({ exports: './mine.ts' }) });
    source.write({ [`${cart}/package.json`]: manifest({ exports: './new.ts' }) });
    for (const { status, output } of [app.upgrade(), app.upgrade()]) {
      expect(status).toBe(1);
      expect(output).toContain(`${cart}/package.json`);
    }
    expect(app.has('node_modules/@de-comp')).toBe(false);
  });

  test("merges with files that the project's Prettier has reformatted", () => {
    const { source, app } = withCart();
    const reformatted = (text) =>
      text.replaceAll("'", '"').replaceAll(';', '').replace(/^ {2}/gm, '\t');
    app.write({
      [file]: reformatted(relabelled(total)),
      '.prettierrc': json({ semi: false, useTabs: true }),
    });
    fs.mkdirSync(join(app.root, 'node_modules'), { recursive: true });
    fs.symlinkSync(resolve('node_modules/prettier'), join(app.root, 'node_modules/prettier'));
    source.write({ [file]: rounded(total) });

    expect(app.upgrade()).toMatchObject({ status: 0 });
    expect(app.read(file)).toBe(reformatted(rounded(relabelled(total))));
  });

  test('follows a file and a package that the user renamed', () => {
    const { source, app } = withCart();
    app.write({
      [file]: relabelled(total),
      [`${cart}/package.json`]: manifest({ name: '@components/basket' }),
    });
    app.move(file, `${cart}/src/money/sum.ts`);
    app.move(cart, 'components/basket');
    source.write({ [file]: rounded(total) });

    expect(app.upgrade()).toMatchObject({ status: 0 });
    expect(app.read('components/basket/src/money/sum.ts')).toBe(rounded(relabelled(total)));
    expect(app.has(cart)).toBe(false);
  });

  test("carries the user's edit to a file that the source renamed", () => {
    const { source, app } = withCart();
    app.write({ [file]: relabelled(total) });
    source.remove(file);
    source.write({ [`${cart}/src/sum.ts`]: rounded(total) });

    expect(app.upgrade()).toMatchObject({ status: 0 });
    expect(app.read(`${cart}/src/sum.ts`)).toBe(rounded(relabelled(total)));
    expect(app.has(file)).toBe(false);
  });

  test('keeps both sides of files that were deleted, added twice, or are not text', () => {
    const inCart = (files) =>
      Object.fromEntries(
        Object.entries(files).map(([name, content]) => [`${cart}/${name}`, content]),
      );
    const image = (byte) => Buffer.from([0, byte]);
    const latin1 = Buffer.from('// café\n', 'latin1');
    const { source, app } = withCart(
      inCart({
        'a.png': image(1),
        'b.png': image(1),
        'latin.ts': '// tea\n',
        'removed.ts': 'one\n',
      }),
    );
    app.remove(file);
    app.write(
      inCart({
        'a.png': image(2),
        'latin.ts': latin1,
        'removed.ts': 'two\n',
        'twice.ts': 'mine\n',
      }),
    );
    source.remove(`${cart}/removed.ts`);
    source.write({ [file]: rounded(total) });
    source.write(
      inCart({
        'a.png': image(3),
        'b.png': image(3),
        'latin.ts': '// milk\n',
        'twice.ts': 'new\n',
      }),
    );

    const { status, stdout, stderr } = app.upgrade();
    expect(status).toBe(1);
    expect(stdout).toContain('+  return { label, sum: Math.round(sum) };');
    expect(stderr.match(/^ {2}components/gm)).toHaveLength(5);
    expect(readTree(join(app.root, cart))).toMatchObject({
      'a.png': '\0\x02',
      'a.png.incoming': '\0\x03',
      'b.png': '\0\x03',
      'latin.ts.incoming': '// milk\n',
      'removed.ts': lines('<<<<<<< yours', 'two', '=======', '>>>>>>> source'),
      'twice.ts': lines('<<<<<<< yours', 'mine', '=======', 'new', '>>>>>>> source'),
      'src/total.ts.incoming': rounded(total),
    });
    expect(fs.readFileSync(join(app.root, cart, 'latin.ts'))).toEqual(latin1);
    expect(app.has(file)).toBe(false);
    expect(app.upgrade().stderr.match(/^ {2}components/gm)).toHaveLength(5);
  });

  test('stays as it is while its source is missing, and the rest is upgraded', () => {
    const { source, app } = withCart();
    const copied = () => app.tree().filter(([path]) => path.includes(cart));
    const before = copied();
    source.remove(cart);

    expect(app.upgrade()).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/cart does not exist/),
    });
    expect(copied()).toEqual(before);
    expect(app.has('node_modules/@de-comp/runtime')).toBe(true);
  });

  test('is not brought back once the user has deleted it', () => {
    const { source, app } = withCart();
    app.remove(cart);
    source.write({ [file]: rounded(total) });
    expect(app.upgrade()).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('no longer in this project'),
    });
    expect(app.has(cart)).toBe(false);
  });

  test('is not written through a link that leaves the project', () => {
    const { source, app } = withCart();
    const outside = command.folder({ 'total.ts': total });
    app.remove(file);
    fs.symlinkSync(join(outside, 'total.ts'), join(app.root, file));
    source.write({ [file]: rounded(total) });
    expect(app.upgrade().stderr).toContain('leaves the project');
    expect(readTree(outside)).toEqual({ 'total.ts': total });
  });

  test("does not overwrite the user's file that a new file's path leads to", () => {
    const { source, app } = withCart();
    app.write({ 'assets/note.txt': 'mine\n' });
    fs.symlinkSync(join(app.root, 'assets'), join(app.root, cart, 'assets'));
    source.write({ [`${cart}/assets/note.txt`]: 'new\n' });
    expect([app.upgrade().status, app.upgrade().status]).toEqual([1, 1]);
    expect(app.read('assets/note.txt')).toContain('mine\n=======\nnew');
  });

  test('is finished by the run after a kill -9', () => {
    const { source, app } = withCart();
    app.write({ [file]: relabelled(total) });
    source.write({ [file]: rounded(total) });
    const preload = command.folder({
      'kill.cjs': `const fs = require('node:fs');
        const rename = fs.renameSync;
        fs.renameSync = (from, to) => {
          rename(from, to);
          if (to.endsWith('total.ts')) process.kill(process.pid, 'SIGKILL');
        };`,
    });

    expect(app.upgrade({ NODE_OPTIONS: `--require ${preload}/kill.cjs` }).signal).toBe('SIGKILL');
    expect(app.upgrade()).toMatchObject({ status: 0 });
    expect(app.read(file)).toBe(rounded(relabelled(total)));
    expect(app.tree().filter(([path]) => /\.lock$|journal/.test(path))).toEqual([]);
  });
});

describe('a starter', () => {
  function newStarter() {
    const app = project(command.folder());
    expect(app.run(['new', '.', '--template', 'component']).status).toBe(0);
    return app;
  }

  test('with components from the library has nothing to merge at the same version', () => {
    const app = newStarter();
    for (const args of [['weather'], ['counter', '--as', 'clicks']]) {
      expect(app.run(['add', ...args])).toMatchObject({ status: 0 });
    }
    const before = app.tree();
    const { status, stdout } = app.upgrade();
    expect({ status, stdout }).toEqual({ status: 0, stdout: expect.not.stringContaining('Notes') });
    expect(app.tree()).toEqual(before);
  });

  test("of an earlier version gets today's files, and keeps the user's edits", () => {
    const app = newStarter();
    const today = command.library().starters.component;
    const earlier = {
      'package.json': today['package.json']
        .replace(/"react": ".*"/, '"react": "19.0.0"')
        .replaceAll(/-\d[\d.]*\.tgz/g, '.tgz'),
      'vite.config.ts': `${today['vite.config.ts']}// Dropped since.\n`,
      'apps/poll/package.json': today['apps/poll/package.json'].replace(
        /,\s*"@shared\/theme".*"/,
        '',
      ),
    };
    const files = Object.entries({ ...today, ...earlier }).filter(
      ([path]) => !path.startsWith('shared/theme'),
    );
    for (const path of ['shared/theme', '.de-comp']) app.remove(path);
    app.write({
      ...recordFiles({ kind: 'starter', name: 'component' }, Object.fromEntries(files)),
      ...earlier,
      'package.json': earlier['package.json'].replace('de-comp-component', 'mine'),
      'vite.config.ts': `// Mine.\n${earlier['vite.config.ts']}`,
    });

    expect(app.upgrade()).toMatchObject({ status: 0 });
    const { 'package-lock.json': _, ...expected } = today;
    expect(Object.fromEntries(app.tree())).toMatchObject({
      ...expected,
      'package.json': today['package.json'].replace('de-comp-component', 'mine'),
      'vite.config.ts': `// Mine.\n${today['vite.config.ts']}`,
    });
  });
});
