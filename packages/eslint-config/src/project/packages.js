// Finds the package that a path or a name belongs to.
import { asObject, stringsIn } from './files.js';
import { ancestors, basename, dirname, isInside, join } from './paths.js';

/**
 * @typedef {object} Package
 * @property {'components' | 'apps' | 'data' | 'shared' | undefined} group
 * @property {string | undefined} folder Unknown for a package that only its scope identifies.
 * @property {string | undefined} name
 * @property {object | undefined} manifest Its package.json.
 */

const groups = ['components', 'apps', 'data', 'shared'];
const asGroup = (name) => groups.find((group) => group === name);

export const groupOfScope = (name = '') => asGroup(/^@([^/]+)\//.exec(name)?.[1]);

/** @returns {Package} */
export function packageAt(files, folder) {
  const manifest = files.json(join(folder, 'package.json'));
  const ownName = typeof manifest?.name === 'string' ? manifest.name : undefined;
  // A workspace's root is in no group, even if it was cloned into a folder such as ~/apps.
  const group = manifest?.workspaces
    ? undefined
    : (asGroup(basename(dirname(folder))) ?? groupOfScope(ownName));
  return { group, folder, manifest, name: ownName ?? (group && `@${group}/${basename(folder)}`) };
}

/** The nearest folder with a package.json, or that is laid out as `components/<name>/src`. */
export function packageOf(files, path) {
  const isPackage = (folder) => {
    const manifest = files.json(join(folder, 'package.json'));
    const isInGroup = asGroup(basename(dirname(folder))) !== undefined;
    // A package.json inside src/ only sets options, such as `type`, for that folder.
    if (manifest) return 'name' in manifest || 'workspaces' in manifest || isInGroup;
    return isInGroup && isInside(join(folder, 'src'), path);
  };
  return packageAt(files, ancestors(path).find(isPackage) ?? '/');
}

/** The packages of the four groups and of the root's other `workspaces`, by name. */
function listWorkspacePackages(files, root) {
  const { workspaces } = files.json(join(root, 'package.json')) ?? {};
  const globs = stringsIn(Array.isArray(workspaces) ? workspaces : asObject(workspaces).packages);
  const expand = (glob) => {
    const [parent, rest] = glob.split('*');
    const folder = join(root, parent);
    return rest === undefined ? [folder] : files.list(folder).map((child) => join(folder, child));
  };
  const packages = [...groups.map((group) => `${group}/*`), ...globs]
    .flatMap(expand)
    .map((folder) => packageAt(files, folder))
    .filter(({ manifest }) => manifest);
  // Of two with one name, the first counts.
  return new Map(packages.reverse().map((found) => [found.name, found]));
}

export function findWorkspacePackage(files, root, name) {
  return files.cached(`packages ${root}`, () => listWorkspacePackages(files, root)).get(name);
}

/** The version range under which a package lists another, in any of its lists. */
export function declaredRange({ manifest = {} }, name) {
  return ['dependencies', 'peerDependencies', 'optionalDependencies', 'devDependencies']
    .map((list) => asObject(manifest[list])[name])
    .find((range) => typeof range === 'string');
}

/** Splits `@scope/name/sub/path` into `@scope/name` and `/sub/path`. */
export function splitSpecifier(specifier) {
  const [name] = /^(@[^/]*\/)?[^/]*/.exec(specifier);
  return { name, subpath: specifier.slice(name.length) };
}
