// Keeps the code that V8 compiles for some typical commands. It runs after a build and after an installation, since that
// code suits only one Node.js. Without it Elgot starts more slowly, so a failure here is none of the installation.

const { spawnSync } = require('node:child_process');
const { existsSync, renameSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { load } = require('./load.js');

const TYPICAL = {
  formulas: [
    'solve examples/addition.mona --json',
    'mona -q -w examples/addition.mona',
    'solve examples/systems/mux_channels.mona',
  ],
  elgot: [
    'check examples/philosophers.mv examples/philosophers.inv',
    'equiv examples/multipliers/array.blif examples/multipliers/wrong_bit.blif',
    'equiv examples/multipliers/array.blif examples/multipliers/carry_save.blif',
    'reach examples/arbiter.mv',
  ],
  race: [],
};

/** V8 compiles a function when it first runs. */
async function warmUp(name) {
  const { main, script, cachePath } = load(name);
  for (const command of TYPICAL[name]) await main(command.split(' '), __dirname);
  writeFileSync(`${cachePath}.part`, script.createCachedData());
  renameSync(`${cachePath}.part`, cachePath);
}

const cwd = join(__dirname, '..');
if (process.argv[2]) warmUp(process.argv[2]);
else
  for (const name of Object.keys(TYPICAL))
    if (existsSync(join(cwd, 'dist', `${name}.cjs`)))
      spawnSync(process.execPath, [__filename, name], { cwd, stdio: 'ignore' });
