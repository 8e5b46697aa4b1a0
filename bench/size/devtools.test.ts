import { build, type Rolldown } from 'vite';
import { expect, test } from 'vitest';
import { sourceAliases } from '../../src/build/source-aliases.ts';

/** The files of the devtools and the testing entry that leave code in a page's production bundle. */
async function toolsIn(app: string, page: string): Promise<string[]> {
  const root = `${import.meta.dirname}/../../examples/apps/${app}`;
  const { output } = (await build({
    root,
    configFile: false,
    logLevel: 'error',
    // Vitest sets NODE_ENV, from which Vite takes these.
    define: { 'process.env.NODE_ENV': '"production"', 'import.meta.env.DEV': 'false' },
    resolve: { alias: sourceAliases },
    build: {
      write: false,
      minify: false,
      rolldownOptions: { input: `${root}/${page}`, external: [/^react(-dom|-router)?($|\/)/] },
    },
  })) as Rolldown.RolldownOutput;
  return output
    .flatMap((chunk) => ('modules' in chunk ? Object.entries(chunk.modules) : []))
    .filter(([id, { renderedLength }]) => renderedLength > 0 && /src\/(devtools|testing)/.test(id))
    .map(([id]) => id);
}

test.each(['weather', 'todos'])(
  'the production bundle of %s has none of the devtools',
  async (app) => {
    expect(await toolsIn(app, 'index.html')).toEqual([]);
  },
);

test('the development entry of todos has them', async () => {
  expect(await toolsIn('todos', 'development.html')).toContainEqual(
    expect.stringContaining('request-log'),
  );
});
