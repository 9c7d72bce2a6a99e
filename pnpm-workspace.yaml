packages:
  - packages/*
  - apps/*
  - checks
  - examples
onlyBuiltDependencies:
  - esbuild
