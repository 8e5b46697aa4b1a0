import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

test("a starter's build finds its script from a nested route", () => {
  // Inside the repository, so that the config finds its imports.
  mkdirSync('.cache', { recursive: true });
  const project = mkdtempSync(resolve('.cache/starter-'));
  onTestFinished(() => rmSync(project, { recursive: true }));
  const app = join(project, 'apps/blog');
  mkdirSync(app, { recursive: true });
  writeFileSync(join(app, 'index.html'), '<script type="module">console.log(1)</script>');
  const configFile = join(project, 'vite.config.ts');
  const template = readFileSync('templates/starter/_vite.config.ts', 'utf8');
  writeFileSync(configFile, template.replace("'{{app}}'", JSON.stringify(app)));

  execFileSync(process.execPath, ['node_modules/vite/bin/vite.js', 'build', '-c', configFile]);
  const [, script] = /src="(.+?)"/.exec(readFileSync(join(project, 'dist/index.html'), 'utf8'))!;
  const { pathname } = new URL(script!, 'http://localhost/article/a-3');
  expect(existsSync(join(project, 'dist', pathname)), pathname).toBe(true);
});
