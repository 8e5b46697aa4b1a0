import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { run } from '../install/support/host.ts';
import { useFixture } from './support/fixture.ts';

const project = useFixture('typescript');

// The fixture's package is CommonJS, so node16 resolves app.tsx's imports as `require`.
const setups = {
  node10: { module: 'commonjs', files: ['app.tsx'] },
  node16: { module: 'node16', files: ['app.tsx', 'mixed.mts'] },
  bundler: { module: 'esnext', files: ['app.tsx'] },
};

test.each([
  ['5.0', 'node10'],
  ['5.0', 'node16'],
  ['5.0', 'bundler'],
  ['5.3', 'bundler'],
  ['5.9', 'node10'],
  ['5.9', 'node16'],
  ['6.0', 'node16'],
  ['6.0', 'bundler'],
] as const)('TypeScript %s keeps every type under %s resolution', async (version, resolution) => {
  const { module, files } = setups[resolution];
  const compilerOptions = {
    module,
    moduleResolution: resolution,
    target: 'ES2022',
    jsx: 'react-jsx',
    strict: true,
    types: [],
    // The runtime's declarations are checked too, and an app can name its types in its own.
    skipDefaultLibCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    outDir: 'out',
  };
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));
  const folder =
    version === '6.0' ? resolve('node_modules/typescript') : `node_modules/typescript-${version}`;

  expect(await run(project, `node "${folder}/bin/tsc" --version`)).toContain(`Version ${version}.`);
  expect(await run(project, `node "${folder}/bin/tsc"`)).toBe('');
});
