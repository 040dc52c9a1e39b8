// Builds dist/: the library with its types, the command line as bundles that start fast, and the playground.

import { execFileSync, execSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
if (!existsSync('node_modules/typescript')) execSync('npm ci --include=dev --ignore-scripts', { stdio: 'inherit' });
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc'], { stdio: 'inherit' });

const { build } = await import('esbuild');
await (await import('./bundles.mjs')).buildBundles();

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

execFileSync(process.execPath, ['bin/warm-up.js'], { stdio: 'inherit' });
