packages:
  - packages/*
  - fixtures
  - test
  - examples/*
  # It installs di-gen as a user does.
  - "!examples/next"
  - bench

# The packages name each other by version, not `workspace:`, so that `npm pack` works on them too.
linkWorkspacePackages: true

onlyBuiltDependencies:
  - esbuild
  - better-sqlite3

# The same, as pnpm 11 and later read it.
allowBuilds:
  esbuild: true
  better-sqlite3: true
  "@swc/core": false
