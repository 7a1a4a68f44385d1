packages:
  - .
  - packages/*
  - tools/*
  - docs
allowBuilds:
  esbuild: false
lockfileIncludeTarballUrl: false
linkWorkspacePackages: true
