import { appendFileSync, cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ourName, run, useScratchFolder } from '../install/support/host.ts';
import { useInitCheck } from './support/existing-app.ts';
import { startPinnedRegistry } from './support/pinned-registry.ts';

const root = useScratchFolder();
const checkInit = useInitCheck();

test('an app on npm, React 18.2 and ESLint 9 gets a component, and stays green', async () => {
  cpSync('tests/compat/fixtures/existing-app', root, { recursive: true });
  await run(root, 'npm ci --prefer-offline --no-audit --no-fund');
  const { address, asked } = await startPinnedRegistry(root);
  const variables = {
    npm_config_registry: address,
    npm_config_audit: 'false',
    npm_config_prefer_offline: 'true',
  };

  await checkInit({ root, manager: 'npm', variables });
  expect(asked).toContain('rxjs');
  expect([...asked].filter((name) => ourName.test(`/${name}`))).toEqual([]);

  appendFileSync(join(root, 'components/cart/src/cart-widget.tsx'), "import 'react-redux';\n");
  await expect(run(root, 'npx --offline eslint components')).rejects.toThrow('no-store-imports');
});
