import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The entries in a package's `exports` that are for apps: what a program imports, its page's slug and its source. */
export function entriesOf(
  directory: string,
): { specifier: string; slug: string; source: string }[] {
  const manifest = JSON.parse(readFileSync(join(directory, 'package.json'), 'utf8'));
  return Object.keys(manifest.exports)
    .filter((subpath) => !subpath.endsWith('.json') && !subpath.endsWith('/host'))
    .map((subpath) => ({
      specifier: manifest.name + subpath.slice(1),
      slug: subpath.slice(2) || 'core',
      source: join(directory, 'src', subpath, 'index.ts'),
    }));
}
