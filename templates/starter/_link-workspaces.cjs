// For pnpm and Yarn 4; npm does not read this file. The packages here list each other as
// "file:../…", which npm links. Those two would copy such a package, and miss your later edits.
const isSibling = (range) => range.startsWith('file:../') && !range.endsWith('.tgz');

// pnpm reads `hooks`. See pnpm-workspace.yaml.
exports.hooks = {
  readPackage(manifest) {
    for (const list of [manifest.dependencies ?? {}, manifest.devDependencies ?? {}]) {
      for (const name of Object.keys(list)) if (isSibling(list[name])) list[name] = 'workspace:*';
    }
    return manifest;
  },
};

// Yarn reads `name` and `factory`. See .yarnrc.yml.
exports.name = 'link-workspaces';
exports.factory = (load) => ({
  hooks: {
    reduceDependency: (dependency) =>
      isSibling(dependency.range)
        ? load('@yarnpkg/core').structUtils.makeDescriptor(dependency, 'workspace:*')
        : dependency,
  },
});
