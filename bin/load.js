// Loads a bundle together with the code that V8 has compiled from it (bin/warm-up.js), which saves a third of start-up.

const { readFileSync, statSync } = require('node:fs');
const { join } = require('node:path');
const { Script } = require('node:vm');

function compiledCode(path) {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}

function load(name) {
  const filename = join(__dirname, '..', 'dist', `${name}.cjs`);
  // V8 accepts code from any Node with the same V8, and may then crash. The size tells builds of one version apart.
  const { version, platform, arch, execPath } = process;
  const cachePath = `${filename}.${version}-${platform}-${arch}-${statSync(execPath).size}.cache`;
  const script = new Script(readFileSync(filename, 'latin1'), { filename, cachedData: compiledCode(cachePath) });
  const bundle = { exports: {} };
  script.runInThisContext()(bundle, require, __filename);
  return { ...bundle.exports, script, cachePath };
}

async function main(argumentList, restart) {
  const [command] = argumentList;
  await load(command === 'solve' || command === 'mona' ? 'formulas' : 'elgot').main(argumentList, __dirname, restart);
  // All is written by now, and Node would still wait for its compiler and take its heap apart.
  if (command !== 'playground' && !restart) process.exit();
}

module.exports = { load, main };
