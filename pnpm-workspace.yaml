packages:
  - packages/*
  - tools/*

# Packages name each other by plain ranges, because npm rejects `workspace:` in an install from git.
overrides:
  '@x/buffer': 'workspace:*'
  '@x/format': 'workspace:*'
  '@x/io-reader-writer': 'workspace:*'
  '@x/xml-dom': 'workspace:*'
  '@x/xml2js': 'workspace:*'
  '@x/concurrent': 'workspace:*'
  '@x/filebucket': 'workspace:*'
  '@x/stringprep': 'workspace:*'
  '@x/argparser': 'workspace:*'
  '@x/internal': 'workspace:*'
  '@x/xmlq': 'workspace:*'
  # xml2js admits any sax. Its dependents were written for sax 1, which @x/xml2js is compared with.
  'xml2js>sax': '^1.8.1'

# Without this, Turbo takes a plain range for a registry package and sees no dependencies at all.
linkWorkspacePackages: true

# No install script runs, so set-up needs no compiler.
allowBuilds:
  better-sqlite3: false
  koffi: false
  lmdb: false
  msgpackr-extract: false
  protobufjs: false
  sqlite3: false

verifyDepsBeforeRun: false
updateNotifier: false
