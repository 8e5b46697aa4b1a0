import { expect, test } from 'vitest';
import { bundle } from '../bundle.ts';
import { counterSizeLimit } from '../targets.ts';
import { benchSize } from './run.ts';

test.each(['vite', 'esbuild'] as const)(
  'a counter built by %s, RxJS included, is within its limit',
  async (bundler) => {
    expect((await benchSize(bundler)).DeComp).toBeLessThanOrEqual(counterSizeLimit);
  },
);

test('hot reload, freezing and the development checks are in development bundles only', async () => {
  const build = (mode: string) =>
    bundle({
      stdin: {
        contents: "export * from '@de-comp/runtime'; export * from '@de-comp/runtime/react';",
        resolveDir: import.meta.dirname,
      },
      external: ['react', 'rxjs'],
      define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    });
  const marks = [
    'hot reload',
    '_owner',
    'memoizedState',
    'Object.freeze',
    'Two copies',
    'Suspense>',
  ];
  const found = (code: string) => marks.filter((mark) => code.includes(mark));
  expect(found(await build('development'))).toEqual(marks);
  expect(found(await build('production'))).toEqual([]);
});
