// Loads the bundle together with the code that V8 compiled from it at build time, which saves a third of start-up.

const { readFileSync, statSync } = require('node:fs');
const { join } = require('node:path');
const { Script } = require('node:vm');

const filename = join(__dirname, '..', 'dist', 'elgot.cjs');

// V8 accepts code from any Node with the same V8, and may then crash. The size tells builds of one version apart.
function cachePath() {
  const { version, platform, arch, execPath } = process;
  return `${filename}.${version}-${platform}-${arch}-${statSync(execPath).size}.cache`;
}

function compiledCode() {
  try {
    return readFileSync(cachePath());
  } catch {
    return undefined;
  }
}

const source = `(function (module, require, __filename) {${readFileSync(filename, 'latin1')}\n})`;
const script = new Script(source, { filename, cachedData: compiledCode() });
const bundle = { exports: {} };
script.runInThisContext()(bundle, require, __filename);

const { main, runJob } = bundle.exports;
module.exports = { main: (argumentList, restart) => main(argumentList, __dirname, restart), runJob, script, cachePath };
