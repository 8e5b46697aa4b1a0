import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { BrowserContext } from '@playwright/test';
import { build, type BuildOptions } from 'esbuild';
import {
  kinds,
  planComponent,
  planView,
  type Kind,
} from '../../../packages/cli/src/generator/index.ts';
import { listFolders, readFolder } from '../../../src/build/catalog/examples/index.ts';
import { siteUrl } from '../../support/site.ts';

export interface Program {
  /** Such as `recipes/search` or `generated/form`. */
  name: string;
  /** What esbuild needs to find its entry point. Writes the files of a generated one into `folder`. */
  source(folder: string): BuildOptions;
}

function example(group: string, id: string): Program {
  const folder = resolve('examples', group, id);
  return {
    name: `${group}/${id}`,
    source() {
      const { entry = 'src/main.tsx' } = JSON.parse(
        readFileSync(join(folder, 'example.json'), 'utf8'),
      );
      return { entryPoints: [join(folder, entry)] };
    },
  };
}

/** A program from the text of a module that exports `App`. */
export function inlineProgram(name: string, app: string): Program {
  const contents = `${app}
    import { createRoot } from 'react-dom/client';
    createRoot(document.getElementById('root')).render(<App />);`;
  return { name, source: () => ({ stdin: { contents, loader: 'tsx', resolveDir: resolve() } }) };
}

function generated(kind: Kind): Program {
  return {
    name: `generated/${kind}`,
    source(folder) {
      const files: Record<string, string> = {};
      const templates = Object.fromEntries(
        Object.entries(readFolder('.', resolve('templates/generator'))).map(([path, text]) => [
          path.slice('./'.length),
          text,
        ]),
      );
      const project = { files, templates };
      for (const { path, content } of planComponent(project, { name: 'sample', kind }))
        files[path] = content;
      for (const { path, content } of planView(project, { component: 'sample', app: 'app' }))
        files[path] = content;

      rmSync(folder, { recursive: true, force: true });
      for (const [path, content] of Object.entries(files)) {
        mkdirSync(dirname(join(folder, path)), { recursive: true });
        writeFileSync(join(folder, path), content);
      }
      const view = join(folder, 'app/src/features/sample/sample-view');
      return {
        ...inlineProgram(kind, `import { SampleView as App } from ${JSON.stringify(view)};`).source(
          folder,
        ),
        alias: { '@components/sample': join(folder, 'components/sample/src/index.ts') },
      };
    },
  };
}

/** Every app, lesson and recipe, and what the generator writes for each kind of component. */
export function findPrograms(): Program[] {
  const examples = ['apps', 'lessons', 'recipes'].flatMap((group) => {
    const ids = listFolders(group);
    if (ids.length === 0) throw new Error(`There is no example in examples/${group}.`);
    return ids.map((id) => example(group, id));
  });
  return [...examples, ...(Object.keys(kinds) as Kind[]).map(generated)];
}

/** The program's production build, as the files of a site by their names. */
export async function buildSite(program: Program, folder: string): Promise<Record<string, string>> {
  const { outputFiles = [] } = await build({
    ...program.source(folder),
    outfile: 'app.js',
    bundle: true,
    write: false,
    format: 'esm',
    jsx: 'automatic',
    tsconfig: 'tsconfig.json',
    define: { 'process.env.NODE_ENV': '"production"', 'import.meta.env': '{}' },
    logLevel: 'error',
  });
  const output = (ending: string): string =>
    outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? '';
  return {
    'index.html': `<!doctype html><html lang="en"><meta charset="utf-8"><title>App</title>
      <link rel="stylesheet" href="/app.css"><div id="root"></div><script type="module" src="/app.js"></script>`,
    'app.js': output('.js'),
    // Animations run on the real clock, and would move a control between two looks at it.
    'app.css': `${output('.css')} *, ::before, ::after { animation: none !important; transition: none !important }`,
  };
}

/** Serves a built program at every address, as the host of a single-page app does. */
export async function serveSite(
  context: BrowserContext,
  site: Record<string, string>,
): Promise<void> {
  await context.route(`${new URL(siteUrl).origin}/**`, (route) => {
    const { pathname } = new URL(route.request().url());
    if (pathname === '/app.js')
      return route.fulfill({ body: site['app.js'], contentType: 'text/javascript' });
    if (pathname === '/app.css')
      return route.fulfill({ body: site['app.css'], contentType: 'text/css' });
    return route.fulfill({ body: site['index.html'], contentType: 'text/html' });
  });
}
