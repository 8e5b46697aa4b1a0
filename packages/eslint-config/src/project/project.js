import { expandCompilerAlias, expandPackageAlias, matchPattern } from './aliases.js';
import { asObject } from './files.js';
import {
  declaredRange,
  findWorkspacePackage,
  groupOfScope,
  packageAt,
  packageOf,
  splitSpecifier,
} from './packages.js';
import { absolute, ancestors, basename, dirname, isInside, join } from './paths.js';

/**
 * @typedef {object} Target Where an import leads. It has one of `library`, `file` and `package`.
 * @property {string} [library] A module from outside the project, by its real name: `rxjs/ajax`.
 * @property {string} [file] A file of the importing package, by its path inside that package.
 * @property {import('./packages.js').Package} [package] Another package of the project.
 * @property {string} [path] Where a path or an alias leads, if that is in another package.
 * @property {boolean} [isUiKit] It is in the app's UI kit, which counts as a library.
 * @property {boolean} [isPrivate] The import goes around that package's name or its `exports`.
 * @property {boolean} [isUndeclared] The importing package's package.json does not list it.
 */

function isExported({ manifest }, subpath) {
  if (subpath === '') return true;
  if (manifest?.exports === undefined) return !/^\/src(\/|$)/.test(subpath);
  return matchPattern(asObject(manifest.exports), `.${subpath}`)?.values.length > 0;
}

/** With `structure: 'folders'`, a folder of `src/` plays the part of a package. */
function folderOf(src, path) {
  const [first, ...rest] = path.slice(src.length + 1).split('/');
  const isAppFile = /(^|-)(main|app|view|coordinator)(\.\w+)?$/.test(basename(path));
  if (isAppFile || first === 'app') return { group: 'apps', folder: join(src, 'app') };
  return { group: 'components', folder: rest.length > 0 ? join(src, first) : src };
}

/** The project around one file. It resolves that file's imports. */
export class Project {
  #files;
  #folder;
  #root;
  #src;
  #hasManifest;

  /** @param {import('./files.js').Files} files */
  constructor(files, path, structure) {
    this.#files = files;
    this.#folder = dirname(path);
    this.#src =
      structure === 'folders'
        ? ancestors(path).find((folder) => basename(folder) === 'src')
        : undefined;

    const ownPackage = packageOf(this.#files, path);
    this.#root = ownPackage.group ? dirname(dirname(ownPackage.folder)) : ownPackage.folder;
    /** The package that the file belongs to. */
    this.owner = this.#src ? folderOf(this.#src, path) : ownPackage;

    /** The folder that holds the rest of the app's or the package's code. */
    this.sourceFolder = this.#src ?? ownPackage.folder;

    // Loose files deeper in a workspace, such as samples, are not the root package's code.
    const { group, folder, manifest } = this.owner;
    const isOwnCode = ['src', 'app', 'pages'].some((name) => isInside(join(folder, name), path));
    this.#hasManifest = manifest !== undefined && (group !== undefined || isOwnCode);
  }

  /** @returns {Target} */
  resolve(written) {
    // Bundlers allow a suffix such as `?raw`.
    const specifier = written.replace(/\?.*/, '');
    if (/^(\.\.?(\/|$)|\/)/.test(specifier)) return this.#byPath(absolute(this.#folder, specifier));

    const alias = specifier.startsWith('#')
      ? expandPackageAlias(this.#files, this.#folder, specifier)
      : {};
    if (alias.name) return this.#byName(alias.name);
    const path = alias.path ?? this.pathOfAlias(specifier);
    if (!path) return this.#byName(specifier);

    // An alias that only points a package's own name at its source is an import by name.
    const isOwnName = packageOf(this.#files, path).name === splitSpecifier(specifier).name;
    return isOwnName ? this.#byName(specifier) : this.#byPath(path);
  }

  /** The path that a tsconfig's alias stands for, if the text starts with one. */
  pathOfAlias(text) {
    return expandCompilerAlias(this.#files, this.#folder, text);
  }

  #byPath(path) {
    const [, library] = /.*\/node_modules\/(.+)/.exec(path) ?? [];
    if (library && !isInside(this.#folder, path)) return this.#byName(library);

    const target = this.#packageOfTarget(path);
    if (target.folder === this.owner.folder) {
      return { file: path.slice(target.folder.length).replace(/^\//, '') };
    }
    return { package: target, path, isPrivate: true };
  }

  #packageOfTarget(path) {
    if (this.#src && isInside(this.#src, path)) {
      const isFolder = this.#files.list(path).length > 0;
      const target = folderOf(this.#src, isFolder ? `${path}/index` : path);
      // The files beside `main` are the app's, unless the component is among them.
      const isBesideMain = target.folder === this.#src && this.owner.folder !== this.#src;
      return isBesideMain ? { ...target, group: 'apps' } : target;
    }
    const found = packageOf(this.#files, path);
    if (found.group || !this.owner.group) return found;
    // A path may name a package that has no package.json, as in the playground.
    const folder = ancestors(path).find((above) => dirname(dirname(above)) === this.#root);
    const sibling = folder && packageAt(this.#files, folder);
    return sibling?.group ? sibling : found;
  }

  #byName(specifier) {
    const { name, subpath } = splitSpecifier(specifier);
    if (name === this.owner.name) return { file: subpath.slice(1) };

    // A dependency can give a package another name: `"orders": "file:../../data/orders"`.
    const range = declaredRange(this.owner, name);
    const [, folder] =
      /^(?:file:|link:|portal:|workspace:(?=\.)|(?=\.))(.+)/.exec(range ?? '') ?? [];
    const [, realName = name] = /^(?:npm:|workspace:(?=.+@))(@?[^@]+)/.exec(range ?? '') ?? [];
    const linked = folder && packageAt(this.#files, absolute(this.owner.folder, folder));

    const target = linked?.manifest
      ? linked
      : (findWorkspacePackage(this.#files, this.#root, realName) ??
        (groupOfScope(realName) && { group: groupOfScope(realName), name: realName }));
    if (!target || realName.startsWith('@de-comp/')) return { library: realName + subpath };
    return {
      package: target,
      isPrivate: !isExported(target, subpath),
      isUndeclared: this.#hasManifest && range === undefined,
    };
  }
}
