packages:
  - packages/*
  - examples
  - examples/playground
  - bench
  - site
  - testing
  - tools
  - tools/consumers

# A fresh clone installs by itself before its first script runs.
verifyDepsBeforeRun: install

# Their binaries come as optional dependencies, so their install scripts are not needed.
ignoredBuiltDependencies:
  - "@parcel/watcher"
  - esbuild
  - msgpackr-extract
  - unrs-resolver

# cvxjs names two of its own folders as dependencies, by paths that only npm resolves. The
# benchmarks load Clarabel from the folder itself.
overrides:
  cvxjs>clarabel-wasm: "-"
  cvxjs>clarabel-wasm-nodejs: "-"
