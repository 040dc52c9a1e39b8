// Regenerates the parsers in src/read. Needs Java, which is why the output is committed.

import { PredictionMode } from 'antlr4ts/atn/PredictionMode.js';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const { SLL } = PredictionMode;
const grammars = fileURLToPath(new URL('.', import.meta.url));
const generator = fileURLToPath(import.meta.resolve('antlr4ts-cli/antlr4ts'));
const languages = {
  blif: ['BlifLexer.g4', 'BlifParser.g4', 'Entry.g4'],
  cells: ['CellFunction.g4', 'Liberty.g4'],
  cubicle: ['Cubicle.g4'],
  inductive: ['Inductive.g4'],
  mona: ['Mona.g4'],
  property: ['Property.g4'],
  verilog: ['Verilog.g4'],
};
// Verilog and MONA have scanners of their own.
const isNeeded = (name) => name.endsWith('.ts') && !/^(Verilog|Mona)Lexer/.test(name);

/** Most texts need no lookahead beyond one token, so the parser's automaton is read only when it is asked for. */
const withLazyInterpreter = (code) =>
  code.replace(
    /this\._interp = (new ParserATNSimulator\(.*\));/,
    (_, made) => `let made;
\t\tObject.defineProperty(this, "_interp", { get: () => (made ??= Object.assign(${made}, { predictionMode: ${SLL} })) });`,
  );

for (const [language, files] of Object.entries(languages)) {
  const scratch = mkdtempSync(join(tmpdir(), 'elgot-grammar-'));
  const target = join(grammars, '..', 'src', 'read', language, 'generated');
  execFileSync(process.execPath, [generator, '-no-listener', '-Werror', '-o', scratch, ...files], {
    cwd: grammars,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  rmSync(target, { recursive: true, force: true });
  mkdirSync(target);
  for (const file of readdirSync(scratch).filter(isNeeded)) {
    // The generator predates ES modules and today's type checker.
    const code = readFileSync(join(scratch, file), 'utf8').replace(/(from "(?:antlr4ts|\.)\/[^"]+)"/g, '$1.js"');
    writeFileSync(join(target, file), `// @ts-nocheck\n${withLazyInterpreter(code)}`);
  }
  rmSync(scratch, { recursive: true });
}
