import test from 'ava';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transcriptOf, typed } from '../support/console.js';
import { folderWith, root } from '../support/run.js';

/** Each page starts in a folder with a copy of `examples`, and may write there. Output is as a pipe gets it. */
const PAGES = [
  'README.md',
  'docs/tutorial.md',
  'docs/netlists.md',
  'docs/widths.md',
  'docs/systems.md',
  'docs/cubicle.md',
  'docs/protocols.md',
];

for (const page of PAGES) {
  test(`the commands in ${page} print what it shows`, (t) => {
    const folder = folderWith(t);
    cpSync(join(root, 'examples'), join(folder, 'examples'), { recursive: true });
    const shown = transcriptOf(readFileSync(join(root, page), 'utf8'));
    const commands = shown.map(({ command }) => command);
    t.not(commands.length, 0);
    t.deepEqual(typed(commands, folder), shown);
  });
}
