import { expect, test } from 'vitest';
import { bundle } from '../bundle.ts';
import { counterSizeLimit } from '../targets.ts';
import { benchSize } from './run.ts';

test('a counter built by Vite, RxJS included, is within its limit', async () => {
  expect((await benchSize('vite')).DeComp).toBeLessThanOrEqual(counterSizeLimit);
});

test('built by esbuild, which removes less, it is still smaller than with Redux Toolkit', async () => {
  const sizes = await benchSize('esbuild');
  expect(sizes.DeComp).toBeLessThan(sizes['Redux Toolkit with react-redux']!);
});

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
    'waited a second',
    'Suspense>',
  ];
  const found = (code: string) => marks.filter((mark) => code.includes(mark));
  expect(found(await build('development'))).toEqual(marks);
  expect(found(await build('production'))).toEqual([]);
});
