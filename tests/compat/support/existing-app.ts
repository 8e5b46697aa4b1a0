// Takes the app in fixtures/existing-app through `de-comp init` and its first component.
import { execFileSync } from 'node:child_process';
import {
  appendFileSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { beforeAll, expect } from 'vitest';
import { readTarball } from '../../../src/build/catalog/starters/tarballs.ts';
import { useBrowser } from '../../install/support/browser.ts';
import { run, serve, useScratchFolder } from '../../install/support/host.ts';

export interface ExistingApp {
  readonly root: string;
  /** The app's folder, if the root is a workspace. */
  readonly app?: string;
  readonly manager: 'npm' | 'pnpm' | 'yarn';
  readonly variables: Record<string, string>;
}

const main = `import { createRoot } from 'react-dom/client';
import { CartView } from './features/cart/cart-view';

createRoot(document.getElementById('root')!).render(<CartView />);
`;

/** The command line that runs the site's download. */
export function useDownloadedCommand() {
  const download = join(useScratchFolder(), 'download');
  beforeAll(async () => {
    mkdirSync(download);
    const input = await readTarball('cli');
    execFileSync('tar', ['-xzf', '-', '--strip-components=1'], { cwd: download, input });
    symlinkSync(resolve('node_modules'), join(download, 'node_modules'), 'junction');
  });
  return `node "${download}/bin/de-comp.js"`;
}

export function useInitCheck() {
  const downloaded = useDownloadedCommand();
  const visit = useBrowser();

  return async function checkInit({ root, app = root, manager, variables }: ExistingApp) {
    const inApp = (command: string) => run(app, command, variables);
    const inRoot = (command: string) => run(root, command, variables);
    const deComp = `${manager === 'npm' ? 'npx --offline' : manager} de-comp`;

    await inApp(`${downloaded} init --ui "@/components/*"`);
    await inRoot(`${deComp} generate component cart --compact`);
    await inRoot(`${deComp} generate view cart`);
    await inRoot(`${manager} install`);
    expect(realpathSync(createRequire(`${app}/`).resolve('@components/cart'))).toBe(
      join(root, 'components/cart/src/index.ts'),
    );

    // A copy of the package would miss this edit, and with a second React nothing would render.
    const layout = join(root, 'components/cart/src/cart-layout.tsx');
    const edited = readFileSync(layout, 'utf8').replace(
      /import .*\n/,
      `$&${app === root ? "import { Spinner } from '@/components/spinner';" : 'const Spinner = () => null;'}\n`,
    );
    writeFileSync(layout, edited.replaceAll('</h2>', '</h2><Spinner /><hr />'));
    writeFileSync(join(app, 'src/main.tsx'), main);
    await inApp(`${manager} run build`);
    await inApp(`${manager} run lint`);
    await visit(await serve(app, `${manager} run preview`, variables), async (page) => {
      await page.getByText('First item').waitFor();
      expect(await page.locator('hr').count()).toBe(1);
    });

    appendFileSync(join(app, 'src/main.tsx'), "import '@components/cart/src/cart-bloc';\n");
    await expect(inApp(`${manager} run lint`)).rejects.toThrow('de-comp/no-private-imports');
  };
}
