// The import rules of docs/layout.md. It cannot read .astro files, so eslint.config.js has theirs.
const tests = '\\.test(-d)?\\.tsx?$|/test-support/';
const buildFolders = ['build/', 'playground/build/'];
const playgroundEntries = ['playground/Playground.astro', 'playground/handle.ts'];

/** What each folder of `src/` may import, beside itself and `shared/`. */
const allowedImports = {
  'pages/': ['components/', 'styles/', ...playgroundEntries, ...buildFolders],
  'components/': ['styles/', ...playgroundEntries],
  'playground/protocol/': [],
  'playground/frame/': ['playground/protocol/'],
  'playground/worker/': ['playground/protocol/'],
  'playground/page/': ['playground/protocol/', 'playground/handle.ts'],
  // It compiles the examples ahead of time, with the frame's own compiler.
  'playground/build/': ['playground/protocol/', 'playground/frame/', 'build/catalog/'],
  'playground/handle.ts': ['playground/page/', 'playground/protocol/'],
  'build/': ['playground/protocol/'],
  'shared/': [],
};

const inSource = (folders) => folders.map((folder) => `^src/${folder}`);

const rules = [
  {
    name: 'no-cycles',
    comment: 'Move what both files need into a third. A cycle of types alone is allowed.',
    from: {},
    to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } },
  },
  {
    name: 'packages-stand-alone',
    comment: 'A package imports nothing of the site, the examples or the tools.',
    from: { path: '^packages/' },
    to: { path: '^(src|examples|scripts|bench|tests|templates)/' },
  },
  {
    name: 'entry-points-only',
    comment: "Import a package by its name, through an entry point in its package.json's exports.",
    from: {
      path: '^(packages/[^/]+|src|examples|scripts|bench)/',
      // It checks the site against the runtime's own table of messages.
      pathNot: 'find-message\\.test\\.ts$',
    },
    to: {
      path: '^packages/',
      pathNot: ['^$1/', '/test-support/'],
      dependencyTypesNot: ['aliased', 'undetermined'],
    },
  },
  {
    name: 'scripts-are-commands',
    from: { path: '^src/' },
    to: { path: '^scripts/' },
  },
  {
    name: 'no-node-in-browser',
    comment: 'This file runs in a browser. Move code that needs Node to a build folder.',
    from: { path: '^src/', pathNot: [tests, ...inSource([...buildFolders, 'pages/', 'content'])] },
    to: { dependencyTypes: ['core'] },
  },
  ...Object.entries(allowedImports).map(([folder, allowed]) => ({
    name: `imports-of-${folder}`,
    comment: `src/${folder} may import only from ${['shared/', ...allowed].join(', ')}.`,
    from: { path: `^src/${folder}`, pathNot: tests },
    to: { path: '^src/', pathNot: inSource([folder, 'shared/', ...allowed]) },
  })),
];

export default {
  forbidden: rules.map((rule) => ({ ...rule, severity: 'error' })),
  options: {
    doNotFollow: { path: 'node_modules' },
    exclude: { path: '^packages/[^/]+/dist/|^examples/(tutorials|challenges)/' },
    tsConfig: { fileName: 'tsconfig.json' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'default'] },
    skipAnalysisNotInRules: true,
  },
};
