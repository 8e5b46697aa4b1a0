# Only Yarn 2 and later read this file.
nodeLinker: node-modules
plugins:
  - ./link-workspaces.cjs
