// Drafts and links outlive the version of the example that they were made from.
import { applyChanges, type Changes } from '../../../shared/changes.ts';
import { isTestOnly, type Example, type Files } from '../../../shared/example.ts';
import { importedSpecifiers } from '../../../shared/imports.ts';
import { packagesOf } from '../../../shared/packages.ts';
import { fileName } from '../../../shared/paths.ts';
import { resolveFile } from './resolve-file.ts';

type Original = Pick<Example, 'files' | 'entry' | 'packages' | 'retired'>;

/** The entry and all that it imports. An import that `files` lacks is looked up in `fallback`. */
function usedFiles({ entry, packages }: Original, files: Files, fallback: Files = {}): Set<string> {
  const all = { ...fallback, ...files };
  const allPackages = packagesOf(packages, all);
  const used = new Set([entry]);
  // A Set's iterator also visits what is added on the way.
  for (const path of used) {
    for (const specifier of importedSpecifiers(all[path] ?? '')) {
      const target =
        resolveFile(specifier, path, files, allPackages) ??
        resolveFile(specifier, path, all, allPackages);
      if (target) used.add(target);
    }
  }
  return used;
}

/**
 * Applies changes that may have been made to another version of the example. A file that they
 * delete is kept if the program still imports it, because this version may have a new use for it.
 * `retired` holds files that the example once had. If the changes touch one, all are restored,
 * because they import each other.
 */
export function applyStoredChanges(original: Original, changes: Changes): Files {
  const { retired = {} } = original;
  const needsRetired = Object.keys(changes).some((path) => Object.hasOwn(retired, path));
  const files = applyChanges({ ...original.files, ...(needsRetired && retired) }, changes);
  if (!Object.values(changes).includes(null)) return files;
  const used = usedFiles(original, files, original.files);
  const needed = Object.entries(original.files).filter(([path]) => used.has(path));
  return { ...Object.fromEntries(needed), ...files };
}

/** What to tell a reader whose changes were made to an earlier version of the example. */
export function describeOlderChanges(original: Original, changes: Changes): string {
  const files = applyStoredChanges(original, changes);
  const used = usedFiles(original, files);
  const unused = Object.keys(changes)
    .filter((path) => path in files && !(path in original.files))
    .filter((path) => !used.has(path) && !isTestOnly(path))
    .map(fileName);
  const applied =
    'The example has changed since these edits were made. They apply to its new version.';
  if (unused.length === 0) return applied;
  const names = unused.length > 3 ? [...unused.slice(0, 3), 'others'] : unused;
  return `${applied} Kept, but not imported by it: ${names.join(', ')}.`;
}
