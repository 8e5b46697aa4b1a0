import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ourName, run, useScratchFolder } from '../../install/support/host.ts';
import { unzipProject } from '../../install/support/projects.ts';
import { siteDirectory } from '../../support/site.ts';
import { usePackageManagers, type managerNames } from './package-managers.ts';

export function testStarterUnder(names: readonly (typeof managerNames)[number][]) {
  const prepare = usePackageManagers();
  const scratch = useScratchFolder();

  test.each(names)(
    'under %s a starter installs, tests and builds its current code',
    async (name) => {
      const home = join(scratch, name);
      const project = unzipProject(
        readFileSync(join(siteDirectory, 'downloads/weather.zip')),
        home,
      );
      const { manager, variables, asked } = await prepare(name, home);
      // Yarn 1's cache would supply an earlier build of a vendored tarball.
      const cache: Record<string, string> =
        name === 'Yarn 1' ? { YARN_CACHE_FOLDER: join(home, 'yarn-cache') } : {};
      const manage = (command: string) =>
        run(project, `${manager} ${command}`, { ...variables, ...cache });

      await manage('install');
      await manage('run generate component cart');
      await manage('run generate view cart');
      await manage('install');
      expect(asked).toContain('rxjs');
      expect([...asked].filter((name) => ourName.test(`/${name}`))).toEqual([]);

      // The app reaches this component through another. A copy of either would miss the edit.
      const index = join(project, 'components/forecast/src/index.ts');
      writeFileSync(
        index,
        `${readFileSync(index, 'utf8')}\nconsole.debug('edited after install');\n`,
      );
      await manage('run build');
      const assets = join(project, 'dist/assets');
      const built = readdirSync(assets).map((file) => readFileSync(join(assets, file), 'utf8'));
      expect(built.join().match(/edited after install/g)).toHaveLength(1);

      expect(await manage('run test components/cart components/weather')).toMatch(
        /Tests +\d+ passed/,
      );
      await manage('run typecheck');
      await manage('exec eslint components/cart');
    },
  );
}
