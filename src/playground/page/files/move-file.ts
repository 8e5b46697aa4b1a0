import type { ExamplePackage, Files } from '../../../shared/example.ts';
import { packagesOf } from '../../../shared/packages.ts';
import { applyEdits, type FileEdit } from '../../protocol/edits.ts';
import { findImports, resolveFile } from './find-imports.ts';

function relativePath(importer: string, target: string): string {
  const [from, to] = [importer.split('/').slice(0, -1), target.split('/')];
  while (from.length > 0 && from[0] === to[0]) {
    from.shift();
    to.shift();
  }
  return (from.length > 0 ? '../'.repeat(from.length) : './') + to.join('/');
}

/** Ways to import `path`, with the style of the specifier `old` first. The last always resolves. */
function spellings(path: string, old: string): string[] {
  const [bare = '', query] = old.split(/(?=\?)/);
  const stem = path.replace(/\.tsx?$/, '');
  const folder = stem.replace(/\/index$/, '');
  let preferred = [folder, stem];
  if (/\.(tsx?|css|json)$/.test(bare)) preferred = [];
  else if (/\.jsx?$/.test(bare)) preferred = [`${stem}.js`];
  else if (bare.endsWith('/index')) preferred = [stem];
  return [...preferred, path].map((spelling) => spelling + (query ?? ''));
}

/**
 * Moves a file, and rewrites each relative import that would no longer resolve to the same file.
 * `updated` counts the files whose text changed.
 */
export function moveFile(
  before: Files,
  known: readonly ExamplePackage[],
  from: string,
  to: string,
): { files: Files; updated: number } {
  const moved = (path: string): string => (path === from ? to : path);
  const after = Object.fromEntries(
    Object.entries(before).map(([path, text]) => [moved(path), text]),
  );
  const packages = packagesOf(known, before);
  const edits: FileEdit[] = [];

  for (const [oldPath, text] of Object.entries(before)) {
    const path = moved(oldPath);
    for (const { specifier, ...span } of findImports(oldPath, text)) {
      const oldTarget = resolveFile(specifier, oldPath, before, packages);
      if (!oldTarget) continue;
      const target = moved(oldTarget);
      const resolves = (each: string): boolean =>
        resolveFile(each, path, after, packages) === target;
      if (resolves(specifier)) continue;
      const insert = spellings(relativePath(path, target), specifier).find(resolves);
      if (insert) edits.push({ path, ...span, insert });
    }
  }
  return { files: applyEdits(after, edits), updated: new Set(edits.map(({ path }) => path)).size };
}
