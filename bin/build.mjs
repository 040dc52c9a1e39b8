// Builds dist/: the library with its types, the command line as one bundle that starts fast, and the playground.

import { execFileSync, execSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
if (!existsSync('node_modules/typescript')) execSync('npm ci --include=dev --ignore-scripts', { stdio: 'inherit' });
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc'], { stdio: 'inherit' });

for (const name of readdirSync('dist')) if (name.endsWith('.cache')) rmSync(`dist/${name}`);
const { build } = await import('esbuild');
await build({
  entryPoints: ['src/cli/main.ts'],
  outfile: 'dist/elgot.cjs',
  bundle: true,
  platform: 'node',
  target: 'node20',
  supported: { 'dynamic-import': false },
  external: ['@viz-js/viz'],
  minifyWhitespace: true,
  lineLimit: 160,
  legalComments: 'eof',
  logLevel: 'warning',
});

const examples = readdirSync('examples', { recursive: true }).filter((path) => /\.(?!js$)\w+$/.test(path));
rmSync('dist/page', { recursive: true, force: true });
await build({
  entryPoints: ['index.html', 'style.css', 'page.ts', 'worker.ts'].map((name) => `src/playground/${name}`),
  outdir: 'dist/page',
  bundle: true,
  format: 'esm',
  minify: true,
  loader: { '.html': 'copy' },
  alias: { assert: './src/playground/node-shim.cjs', util: './src/playground/node-shim.cjs' },
  define: {
    EXAMPLE_FILES: JSON.stringify(
      Object.fromEntries(
        examples.map((path) => [path.replaceAll('\\', '/'), readFileSync(`examples/${path}`, 'utf8')]),
      ),
    ),
  },
  logLevel: 'warning',
});

// V8 compiles a function when it first runs, so the cache is taken after some typical commands.
const typical = [
  'solve examples/addition.mona --json',
  'solve examples/trees/carry.mona',
  'mona -q -w examples/addition.mona',
  'check examples/philosophers.mv examples/philosophers.inv',
  'equiv examples/multipliers/array.blif examples/multipliers/wrong_bit.blif',
  'reach examples/arbiter.mv',
  'equiv examples/widths/ripple.v examples/widths/sum.v --for-all N --one-reader',
];
const warmUp = `
  const { main, script, cachePath } = require('./bin/load.js');
  (async () => {
    for (const command of ${JSON.stringify(typical)}) await main(command.split(' '));
    require('node:fs').writeFileSync(cachePath(), script.createCachedData());
    process.exitCode = 0;
  })();`;
execFileSync(process.execPath, ['--input-type=commonjs', '-e', warmUp], { stdio: 'ignore' });
