import test from 'ava';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../support/run.js';

const page = readFileSync(join(root, 'docs/architecture.md'), 'utf8');

test('every path that the architecture page names exists', (t) => {
  const paths = page.match(/(?<=`)[\w.-]+\/[\w./-]+(?=`)/g);
  const missing = paths.filter((path) => !existsSync(join(root, 'src', path)) && !existsSync(join(root, path)));
  t.deepEqual(missing, []);
});

test('every folder of the source has a row in the architecture page', (t) => {
  const folders = readdirSync(join(root, 'src'), { withFileTypes: true }).filter((entry) => entry.isDirectory());
  const missing = folders.map(({ name }) => name).filter((name) => !page.includes(`\n| \`${name}\``));
  t.deepEqual(missing, []);
});
