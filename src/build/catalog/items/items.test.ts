import { globSync, readFileSync } from 'node:fs';
import { importedPackages, packageNameOf } from '@de-comp/cli/items';
import postcss from 'postcss';
import { expect, test } from 'vitest';
import { listFolders } from '../examples/disk.ts';
import { buildItems } from './items.ts';
import { withOwnStyles } from './styles.ts';

const items = buildItems();
const listed = items.filter(({ kind }) => kind !== 'support');
const names = listed.map(({ name }) => name);

function selectorsOf(files: Record<string, string>) {
  const selectors: string[] = [];
  for (const path of Object.keys(files).filter((path) => path.endsWith('.css'))) {
    postcss.parse(files[path]!).walkRules((rule) => {
      if (!/keyframes/.test(`${(rule.parent as postcss.AtRule).name}`)) {
        selectors.push(...rule.selectors);
      }
    });
  }
  return selectors;
}

test('every component and recipe is an item, with its own name, a description and a test', () => {
  expect(new Set(names).size).toBe(
    [...listFolders('components'), ...listFolders('recipes')].length,
  );
  for (const { name, description, files } of listed) {
    expect(description, name).toMatch(/^[A-Z].+\.$/);
    expect(Object.keys(files).join(), name).toContain('.test.');
  }
});

test('the pages show the command for every item, and for nothing else', () => {
  const shown = globSync('src/content/docs/**/*.mdx')
    .flatMap((page) => [...readFileSync(page, 'utf8').matchAll(/<AddCommand\s+names="([^"]+)"/g)])
    .flatMap(([, list]) => list!.split(' '));
  expect(new Set(shown)).toEqual(new Set(names));
});

test('each item names all that it imports, so that it works without the others', () => {
  const packages = items.map(packageNameOf);
  for (const item of items) {
    const { name, dependencies = {}, devDependencies } = JSON.parse(item.files['package.json']!);
    const known = { ...dependencies, ...devDependencies, ...item.libraries };
    const unknown = importedPackages(item.files).filter(
      (id) => !(id in known) && id !== name && id !== '@de-comp/runtime',
    );
    expect(unknown, name).toEqual([]);
    const local = Object.keys(dependencies).filter((id) => dependencies[id].startsWith('file:'));
    expect(packages).toEqual(expect.arrayContaining(local));
  }
});

test('every token that an item uses has a default', () => {
  const base = items.find(({ name }) => name === '@shared/base-styles')!.files['src/base.css'];
  const text = items.flatMap(({ files }) => Object.values(files)).join();
  const tokens = new Set([...text.matchAll(/var\((--ui-[\w-]+)\)/g)].map(([, token]) => token));
  expect(tokens.size).toBeGreaterThan(10);
  expect([...tokens].filter((token) => !base!.includes(`${token}:`))).toEqual([]);
});

test("no rule reaches the app's own elements, or those of another item", () => {
  const owners = new Map<string, string>();
  for (const { name, files } of items.filter(({ name }) => name !== '@shared/theme')) {
    for (const selector of selectorsOf(files)) {
      if (selector.includes('[data-ui') || selector === ':where(:root)') continue;
      const ownClass = /\.\w+-[\w-]+/.exec(selector)?.[0];
      expect(ownClass, `${name}: ${selector}`).toBeDefined();
      expect(owners.get(ownClass!) ?? name, selector).toBe(name);
      owners.set(ownClass!, name);
    }
  }
});

test('marks the outermost HTML elements, and limits the rules for common classes to them', () => {
  const files = withOwnStyles(
    {
      'src/feed-layout.tsx':
        '<Frame>{a ? <ul>{b.map(() => <li />)}</ul> : <p\n  id="a" />}</Frame>',
      'src/feed.css': '.feed a::after {}\n.feed-end {}',
    },
    { name: 'news', kind: 'recipe' },
  );
  expect(files).toEqual({
    'src/feed-layout.tsx':
      '<Frame>{a ? <ul data-ui="recipe news">{b.map(() => <li />)}</ul> : <p\n  data-ui="recipe news"\n  id="a" />}</Frame>',
    'src/feed.css': ".feed a:where([data-ui~='news'], [data-ui~='news'] *)::after {}\n.feed-end {}",
  });
});
