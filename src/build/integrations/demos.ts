import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import sirv from 'sirv';
import { build } from 'vite';
import { sourceAliases } from '../source-aliases.ts';

const appsDirectory = fileURLToPath(new URL('../../../examples/apps', import.meta.url));

/** Writes the production build of one example app. Its addresses are relative, so any base serves. */
export async function buildDemo(app: string, outDir: string): Promise<void> {
  await build({
    root: join(appsDirectory, app),
    configFile: false,
    base: './',
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    oxc: { jsx: { runtime: 'automatic', development: false } },
    resolve: { alias: sourceAliases },
    build: { outDir, emptyOutDir: true },
  });
}

async function buildDemos(siteDirectory: string): Promise<void> {
  for (const app of readdirSync(appsDirectory)) {
    if (existsSync(join(appsDirectory, app, 'index.html'))) {
      await buildDemo(app, join(siteDirectory, 'demos', app));
    }
  }
}

/** Serves each example app alone at `/demos/<app>/`. */
export function demos(): AstroIntegration {
  return {
    name: 'demos',
    hooks: {
      'astro:build:generated': ({ dir }) => buildDemos(fileURLToPath(dir)),
      'astro:server:setup': ({ server }) => {
        const directory = join(server.config.root, '.cache/dev-demos');
        const serve = sirv(join(directory, 'demos'), { dev: true });
        let built: Promise<void> | undefined;
        server.watcher.on('change', () => (built = undefined));
        server.middlewares.use('/demos', (request, response, next) => {
          built ??= buildDemos(directory);
          built.then(() => serve(request, response, next), next);
        });
      },
    },
  };
}
