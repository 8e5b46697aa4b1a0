import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readManifest } from './manifest.ts';
import { UserError } from './user-error.ts';

/** Finds the built site. It is dist/ in a clone and in the package. */
export function findSite(): string {
  const root = fileURLToPath(new URL('../../..', import.meta.url));
  const manifest = join(root, 'package.json');
  if (!existsSync(manifest) || readManifest(manifest).fields.name !== 'de-comp') {
    throw new UserError(
      'This copy of the command came without the documentation site. For "docs", ' +
        'install the whole package from its repository (see /reference/command/).',
    );
  }
  const site = join(root, 'dist');
  if (!existsSync(join(site, 'index.html'))) {
    throw new UserError(`The site has not been built. Run "npm run build" in ${root}`);
  }
  return site;
}

/** The sub-path that the site was built for, read from the address of one of its assets. */
export function readBase(site: string): string {
  const page = readFileSync(join(site, 'index.html'), 'utf8');
  return /(?:href|src)="(\/[^"]*?)_astro\//.exec(page)?.[1] ?? '/';
}
