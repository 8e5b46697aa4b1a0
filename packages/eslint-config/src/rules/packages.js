import { restriction, seeGuide } from '../restriction.js';

/**
 * Matches the packages of one top-level folder, by scope (`@data/todos`) or by a path that climbs
 * out of the component. `../data/todos-repository`, the component's own layer, does not climb so far.
 */
function packagesIn(folder, filename) {
  const segments = filename.split(/[\\/]/);
  const depth = segments.length - 1 - segments.lastIndexOf('src');
  return new RegExp(`^(@${folder}/|(\\./)?(\\.\\./){${depth + 1},}(.+/)?${folder}/)`);
}

export const noAppImports = restriction({
  message: `A component imports no app. Ask for what it needs in its repository or localization contract, and let the app's View pass it in. ${seeGuide('Component', 'component')}`,
  forbid: (filename) => ({ modules: packagesIn('apps', filename) }),
});

export const noDataImports = restriction({
  message: `A component imports no data package. Describe the data in its repository contract, with models of its own, and map to them in the app. ${seeGuide('Repository', 'repository')}`,
  forbid: (filename) => ({ modules: packagesIn('data', filename) }),
});

export const noRouterImports = restriction({
  message: `A component imports no router. Emit an Action that says what happened, and navigate in the app's Coordinator. ${seeGuide('Coordinator', 'coordinator')}`,
  forbid: () => ({
    modules:
      /^(react-router(-dom|-native)?|@react-router|@remix-run\/(react|router)|@tanstack\/(react-router|router-core)|@reach\/router|@react-navigation|expo-router|wouter|history|next\/(router|navigation|link))($|\/)/,
  }),
});
