packages:
  - packages/*
  - apps/*
  - checks
  - examples
  - tooling
onlyBuiltDependencies:
  - esbuild
# Every workspace can use these tools of tooling/package.json, as it can the root's.
publicHoistPattern:
  - "@biomejs/biome"
  - "@changesets/cli"
  - fast-check
  - knip
  - tsx
  - turbo
  - vite
  - vitest
