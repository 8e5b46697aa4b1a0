// Follows "Publish a component" in the guide to organising a repo, as far as `npm pack`.
import { cpSync, globSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { install, run, useScratchFolder } from '../install/support/host.ts';
import { unzipProject } from '../install/support/projects.ts';
import { siteDirectory } from '../support/site.ts';

const scratch = useScratchFolder();
const components = ['forecast', 'city-picker', 'settings', 'weather'];

const unzipStarter = (name: string) =>
  unzipProject(readFileSync(join(siteDirectory, `downloads/${name}.zip`)), scratch);

const entry = `import '@your-scope/settings/style.css';
import { SettingsBloc, settingsContract, SettingsWidget } from '@your-scope/settings';
import { weatherContract } from '@your-scope/weather';
import { View } from '@de-comp/runtime/react';
import { renderToString } from 'react-dom/server';

const text = { unitLabel: 'Packed unit', unitSymbol: String, unitName: String };
// @ts-expect-error The contract's type came with the package.
new SettingsBloc({ unitLabel: 'Only one of three' });

const view = (
  <View contract={settingsContract} blocs={{ settings: () => new SettingsBloc(text) }}>
    <SettingsWidget />
  </View>
);
console.log(renderToString(view), typeof weatherContract);
`;

test('packed components, one with others inside it, work in another project', async () => {
  const source = unzipStarter('weather');
  for (const file of globSync('**/*.{json,ts,tsx}', { cwd: source })) {
    const text = readFileSync(join(source, file), 'utf8');
    writeFileSync(join(source, file), text.replaceAll('@components/', '@your-scope/'));
  }
  cpSync('examples/lessons/organising-a-repo/scripts', join(source, 'scripts'), {
    recursive: true,
  });
  await install(source, 'ci');
  await run(source, 'npx eslint scripts');

  const app = unzipStarter('minimal');
  for (const name of components) {
    expect(await run(source, `node scripts/build-component.js components/${name}`)).toBe('');
    await run(source, `npm pack ./components/${name}/dist --pack-destination "${app}/vendor"`);
  }
  await install(app, 'ci');
  const tarballs = components.map((name) => `./vendor/your-scope-${name}-0.1.0.tgz`);
  await run(app, `npm install --offline --no-audit ${tarballs.join(' ')}`);
  writeFileSync(join(app, 'apps/minimal/src/main.tsx'), entry);

  await run(app, 'npm run typecheck');
  await run(app, 'npm run build');
  const read = (pattern: string) =>
    readFileSync(join(app, globSync(pattern, { cwd: app })[0]!), 'utf8');
  expect(read('dist/assets/*.css')).toContain('.settings');
  expect(read('node_modules/@your-scope/weather/ui/weather-widget.js')).toMatch(/^"use client"/);

  // A server build leaves the packages to Node, which is stricter than a bundler.
  await run(app, 'npx vite build --ssr src/main.tsx');
  expect(await run(app, 'node dist/main.js')).toMatch(/Packed unit.* object$/m);
});
