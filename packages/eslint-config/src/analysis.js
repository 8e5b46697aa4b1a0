import { findActions } from './project/actions.js';
import { absolute } from './project/paths.js';
import { Project } from './project/project.js';
import { findGlobalUses } from './syntax/globals.js';
import { findImports } from './syntax/imports.js';
import { indexNodes } from './syntax/nodes.js';

/** @typedef {ReturnType<typeof analyse>} Analysis */

/** Everything that the rules ask about one file: where it is, what it imports and what it uses. */
export function analyse({ sourceCode, filename, cwd, settings, languageOptions }, files) {
  const path = absolute(cwd ?? '/', filename);
  const project = new Project(files, path, settings['de-comp']?.structure);
  const nodes = indexNodes(sourceCode);

  return {
    path,
    sourceCode,
    nodes,
    owner: project.owner,
    /** The file's path inside its package. */
    localPath: path.slice(project.owner.folder.length).replace(/^\//, ''),
    imports: findImports(sourceCode, nodes).map((found) => ({
      ...found,
      target: project.resolve(found.specifier),
    })),
    globals: findGlobalUses(sourceCode),
    sourceFolder: project.sourceFolder,
    /** What the source files in a folder say about Actions. */
    actionsIn: (folder) => findActions(files, folder, languageOptions.parser),
  };
}
