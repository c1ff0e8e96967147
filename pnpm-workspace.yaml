packages:
  - packages/*
  - apps/*
  - bench
  - examples
  - fuzz

engineStrict: true
updateNotifier: false
# Installing from git has npm fill node_modules first, and nobody is there to confirm.
confirmModulesPurge: false
# esbuild's binary comes as a package of its own, so its install script is not needed.
allowBuilds:
  esbuild: false
