packages:
  - packages/*
  - apps/*
  - tooling/*

engineStrict: true

# esbuild's binary ships in an optional dependency, so its install script has nothing to do.
ignoredBuiltDependencies:
  - esbuild

catalog:
  "@arethetypeswrong/cli": 0.18.5
  "@ruby/4.0-wasm-wasi": 2.10.1
  "@ruby/wasm-wasi": 2.10.1
  "@types/lazy.js": 0.5.9
  "@types/lodash": 4.17.28
  "@types/node": ^20.19.0
  acorn: 8.19.2
  es-toolkit: 1.54.0
  esbuild: 0.28.2
  fast-check: 4.11.1
  iconv-lite: ^0.7.3
  js-tokens: ^10.0.3
  jschardet: ^4.1.0
  lazy.js: 0.5.1
  leven: ^4.1.0
  lodash: 4.18.1
  magic-string: ^1.5.2
  oxc-parser: ^0.163.0
  oxc-walker: ^1.1.1
  playwright-core: 1.66.1
  publint: 0.3.25
  remeda: 2.62.4
  string-width: ^7.2.0
  tsup: 8.5.1
  typescript: 5.9.3
  unplugin: ^3.8.0
  vite: 8.4.4
  vitest: 4.1.12

overrides:
  # 5.1 needs Node 22.
  knip>strip-json-comments: 5.0.3
