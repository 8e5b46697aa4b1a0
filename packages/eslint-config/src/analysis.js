import { findActions } from './project/actions.js';
import { matchPattern } from './project/aliases.js';
import { declaredRange } from './project/packages.js';
import { absolute } from './project/paths.js';
import { Project } from './project/project.js';
import { findGlobalUses } from './syntax/globals.js';
import { findImports } from './syntax/imports.js';
import { indexNodes } from './syntax/nodes.js';

/** @typedef {ReturnType<typeof analyse>} Analysis */

const runtime = '@de-comp/runtime';

// Under pnpm, a package names its peers only in peerDependenciesMeta.
const isComponent = (found) =>
  found?.group === 'components' &&
  (declaredRange(found, runtime) ?? found.manifest?.peerDependenciesMeta?.[runtime]) !== undefined;

/** Resolves an import. What `ui` names counts as a library, however the import spells it. */
function resolveWithUiKit(project, ui, cwd, specifier) {
  const target = project.resolve(specifier);
  if (!target.package || project.owner.group !== 'components') return target;
  const matches = (pattern, text) => text && matchPattern({ [pattern]: '' }, text);
  const isUiKit = ui.some(
    (pattern) =>
      (!specifier.startsWith('.') && matches(pattern, specifier)) ||
      matches(project.pathOfAlias(pattern) ?? absolute(cwd, pattern), target.path),
  );
  return isUiKit ? { library: specifier, isUiKit } : target;
}

/** Everything that the rules ask about one file: where it is, what it imports and what it uses. */
export function analyse({ sourceCode, filename, cwd = '/', settings, languageOptions }, files) {
  const { structure, ui = [], gradual = false } = settings['de-comp'] ?? {};
  const path = absolute(cwd, filename);
  const project = new Project(files, path, structure);
  const nodes = indexNodes(sourceCode);
  const isMoved = !gradual || isComponent(project.owner);
  const imports = findImports(sourceCode, nodes).map((found) => ({
    ...found,
    target: resolveWithUiKit(project, ui, cwd, found.specifier),
  }));

  return {
    path,
    sourceCode,
    nodes,
    owner: project.owner,
    /** The file's path inside its package. */
    localPath: path.slice(project.owner.folder.length).replace(/^\//, ''),
    /** False for code that `gradual` leaves alone. Only its imports of components are listed. */
    isMoved,
    imports: imports.filter(({ target }) => isMoved || isComponent(target.package)),
    globals: findGlobalUses(sourceCode),
    sourceFolder: project.sourceFolder,
    /** What the source files in a folder say about Actions. */
    actionsIn: (folder) => findActions(files, folder, languageOptions.parser),
  };
}
