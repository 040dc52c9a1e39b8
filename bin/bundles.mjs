// The command line as bundles. Loading one costs in proportion to its size, so formulas and threads have small ones.

import { build } from 'esbuild';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';

const require = createRequire(import.meta.url);

const lazily = (names, path) =>
  names
    .map(
      (name) => `Object.defineProperty(exports, '${name}', { get: () => require(${JSON.stringify(path)}).${name} });`,
    )
    .join('\n');

/** Modules that most runs never use are loaded when one of their names is first read. */
const lazyModules = {
  name: 'lazy-modules',
  setup({ onResolve, onLoad }) {
    const isLazy = ({ namespace }) => namespace === 'lazy';
    onResolve({ filter: /^node:(child_process|module|worker_threads)$/ }, (wanted) =>
      isLazy(wanted)
        ? { external: true }
        : { path: wanted.path, namespace: 'lazy', pluginData: Object.keys(require(wanted.path)) },
    );
    onResolve({ filter: /^antlr4ts\/|^\.\.?\// }, (wanted) => {
      const isInner = /[\\/]antlr4ts[\\/]/.test(wanted.importer);
      if (isLazy(wanted) || !(isInner || wanted.path.startsWith('antlr4ts/'))) return undefined;
      const path = require.resolve(isInner ? resolve(dirname(wanted.importer), wanted.path) : wanted.path);
      const text = readFileSync(path, 'utf8');
      if (text.includes('__exportStar')) return undefined;
      const names = new Set(Array.from(text.matchAll(/\bexports\.(\w+) =/g), ([, name]) => name));
      return { path, namespace: 'lazy', pluginData: [...names] };
    });
    onLoad({ filter: /./, namespace: 'lazy' }, ({ path, pluginData }) => ({
      contents: lazily(pluginData, path),
      resolveDir: '.',
    }));
  },
};

const withoutOtherCommands = {
  name: 'without-other-commands',
  setup({ onResolve }) {
    onResolve({ filter: /\/api\/|\/playground\.js$/ }, ({ kind, path }) =>
      kind === 'dynamic-import' && !/\/(solve|rival)\.js$/.test(path) ? { external: true } : undefined,
    );
  },
};

const BUNDLES = {
  elgot: ['src/cli/main.ts'],
  formulas: ['src/cli/main.ts', withoutOtherCommands],
  race: ['src/search/race.ts'],
};

export async function buildBundles() {
  for (const name of readdirSync('dist')) if (name.endsWith('.cache')) rmSync(`dist/${name}`);
  for (const [name, [entry, ...plugins]] of Object.entries(BUNDLES))
    await build({
      entryPoints: [entry],
      outfile: `dist/${name}.cjs`,
      bundle: true,
      platform: 'node',
      target: 'node20',
      supported: { 'dynamic-import': false },
      external: ['@viz-js/viz'],
      alias: { assert: './src/playground/node-shim.cjs', util: './src/playground/node-shim.cjs' },
      plugins: [...plugins, lazyModules],
      // bin/load.js runs the file as it is, which saves a copy of its text.
      banner: { js: '(function (module, require, __filename) {' },
      footer: { js: '})' },
      minifyWhitespace: true,
      lineLimit: 160,
      legalComments: 'eof',
      logLevel: 'warning',
    });
}
