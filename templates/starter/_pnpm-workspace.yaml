# Only pnpm reads this file.
packages:
  - apps/*
  - components/*
  - data/*
  - shared/*
pnpmfile: link-workspaces.cjs
# The packages get their peers from the root. No registry has DeComp's runtime.
autoInstallPeers: false
