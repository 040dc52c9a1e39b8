// The `console` blocks of a page: lines that start with `$ ` are commands, and the others are what they print.

import { join } from 'node:path';
import { root, run } from './run.js';

export function transcriptOf(page) {
  return [...page.matchAll(/^```console\n([^]*?)^```$/gm)].flatMap(([, block]) =>
    block
      .split(/^\$ /m)
      .slice(1)
      .map((entry) => {
        const [command, ...lines] = entry.split('\n');
        return { command, output: lines.join('\n').trimEnd() };
      }),
  );
}

/** Runs the commands in one shell, as a reader would, so that `cd` and `$?` carry over. */
export function typed(commands, cwd) {
  const script = [
    'exec 2>&1',
    'elgot() { "$ELGOT_NODE" "$ELGOT_LAUNCHER" "$@"; }',
    // Ends one command's output, and leaves its status for the next.
    'mark() { set -- $?; printf "\\0"; return $1; }',
    ...commands.flatMap((command) => [command, 'mark']),
  ].join('\n');
  const env = { ...process.env, ELGOT_NODE: process.execPath, ELGOT_LAUNCHER: join(root, 'bin/elgot.js') };
  const outputs = run('sh', ['-c', script], { cwd, env }).stdout.split('\0');
  return commands.map((command, index) => ({ command, output: outputs[index]?.trimEnd() }));
}
