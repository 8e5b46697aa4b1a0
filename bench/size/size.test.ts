import { expect, test } from 'vitest';
import { counterSizeLimit } from '../targets.ts';
import { benchSize } from './run.ts';

test('a counter, RxJS included, stays within its size limit', async () => {
  expect((await benchSize('vite')).DeComp).toBeLessThanOrEqual(counterSizeLimit);
});
