// @vitest-environment jsdom
import { expect, test, vi } from 'vitest';
import { exploreView } from './index.js';

vi.mock('react', async (original) => ({
  ...(await original()),
  version: '18.2.0',
  act: undefined,
}));

test('under React 18.2, which exports no act, it names the version that it needs', async () => {
  await expect(exploreView({ render: () => null, steps: [] })).rejects.toThrow(
    'exploreView needs React 18.3 or later, and this is 18.2.0.',
  );
});
