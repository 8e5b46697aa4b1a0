// Which package may import which, and how.
import { isInside } from '../project/paths.js';

/** The imports of a library whose name, without any sub-path after it, matches. */
export function importsOfLibrary({ imports }, names) {
  const pattern = new RegExp(`^(${names.source})($|/|\\.js$)`);
  return imports.filter(({ target }) => pattern.test(target.library ?? ''));
}

const importsOfGroup = (group) => (file) =>
  file.imports.filter(({ target }) => target.package?.group === group);

const forbiddenGroups = {
  components: ['apps', 'data'],
  data: ['apps', 'components'],
  shared: ['apps', 'components', 'data'],
};

/** Imports of packages that the file may use. For the others, a better spelling is no fix. */
const allowedImports = ({ imports, owner }) =>
  imports.filter(
    ({ target }) => target.package && !forbiddenGroups[owner.group]?.includes(target.package.group),
  );

export const routers =
  /react-router(-dom|-native)?|@react-router|@remix-run\/(react|router)|@tanstack\/(react-router|router-core)|@reach\/router|@react-navigation|expo-router|wouter|history|next\/(router|navigation|link)/;

export const noAppImports = {
  message:
    "Only an app may import an app's code. Let the app pass in what you need, through a contract or an argument, or move that code into a package.",
  guide: ['Component', 'component'],
  find: importsOfGroup('apps'),
};

export const noDataImports = {
  message:
    'Only an app or a data package may import a data package. Describe the data in a repository contract, with models of your own, and map to them in the app.',
  guide: ['Repository', 'repository'],
  find: importsOfGroup('data'),
};

export const noComponentImports = {
  message:
    "Only an app or a component may import a component. Give this package models of its own, and implement the component's repository contract in the app.",
  guide: ['Repository', 'repository'],
  find: importsOfGroup('components'),
};

export const noRouterImports = {
  message:
    "A component must not import a router. Emit an Action that says what happened, and navigate in the app's Coordinator.",
  guide: ['Coordinator', 'coordinator'],
  find: (file) => importsOfLibrary(file, routers),
};

const stores =
  /redux|react-redux|@reduxjs|redux-(saga|observable|thunk)|zustand|jotai|recoil|valtio|mobx(-react(-lite)?|-state-tree)?|effector(-react)?|nanostores|@nanostores|@xstate\/(store|react)|@legendapp\/state|@tanstack\/(react-)?store/;
const queryLibraries =
  /@tanstack\/(react-query|query-core)|react-query|@de-comp\/runtime\/query|swr|urql|@urql|react-relay|relay-runtime|@trpc/;

export const noStoreImports = {
  message:
    "A component must not use a store or a query library, since the next app may have another. Describe the data in its repository contract, and read the store in the app's implementation.",
  guide: ['Repository', 'repository'],
  find: (file) => [stores, queryLibraries].flatMap((names) => importsOfLibrary(file, names)),
};

export const noPrivateImports = {
  message: '"{{specifier}}" {{problem}}',
  guide: ['Organising a repo', 'organising-a-repo'],
  checksUse: true,
  find: (file) =>
    allowedImports(file)
      .filter(({ target }) => target.isPrivate)
      .map(({ node, specifier, target: { package: target } }) => {
        const holdsFile = target.folder !== undefined && isInside(target.folder, file.path);
        const problem =
          target.name && !target.manifest?.workspaces && !holdsFile
            ? `reaches into the files of another package. Import "${target.name}" by its name, and export what you need from there.`
            : `leaves this package. Move that code into a package, and import it by its name. If it is the app's UI kit, name it in boundaries({ ui }).`;
        return { node, data: { specifier, problem } };
      }),
};

export const noUndeclaredImports = {
  message:
    'This package uses "{{name}}" but does not list it, so it breaks when it is installed alone. Add it to "dependencies" in its package.json.',
  guide: ['Organising a repo', 'organising-a-repo'],
  checksUse: true,
  find: (file) =>
    allowedImports(file)
      .filter(({ target }) => target.isUndeclared && !target.isPrivate)
      .map(({ node, target }) => ({ node, data: { name: target.package.name } })),
};
