import { build } from 'esbuild';
import { expect, test } from 'vitest';

test('the code that starts the preview does not wait for React or the editor', async () => {
  const entry = 'src/playground/page/start.ts';
  const { metafile } = await build({
    entryPoints: [entry],
    bundle: true,
    write: false,
    metafile: true,
    format: 'esm',
    packages: 'external',
  });
  const loaded = new Set([entry]);
  for (const path of loaded) {
    for (const each of metafile.inputs[path]?.imports ?? []) {
      if (each.kind === 'import-statement') loaded.add(each.path);
    }
  }
  expect(loaded).toContain('src/playground/page/preview/frame.ts');
  expect(
    [...loaded].filter((path) => /^(react|@codemirror|@codesandbox|@lezer)/.test(path)),
  ).toEqual([]);
});
