import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import '../../dist/node/library.js';
import { Context } from '../../dist/workflow/context.js';
import { readNetlist } from '../../dist/workflow/input/design.js';
import { findRun } from '../../dist/simulator/run.js';
import { seeds } from '../support/random.js';
import { folderWith, run, testWith } from '../support/run.js';
import { randomModule, STEPS } from '../support/verilog.js';

/** For each step, the output just before the clock rises, and the assertions that fail as it does. */
function simulatedByIcarus(folder, { name, text, width, stimulus }) {
  const inputs = Object.entries(stimulus[0]);
  const assignment = ([input, bits]) => `${input} = ${bits.length}'b${bits};`;
  const steps = stimulus.map((values) => {
    const [set, reset, ...data] = Object.entries(values).map(assignment);
    return `${data.join(' ')} #1 ${set} ${reset} #1 $display("y %b", y); clk = 1; #1 clk = 0; set = 0; reset_n = 1; #1;`;
  });
  const bench = `\`define CHECK(label, number, condition) if (|(condition) !== 1) $display("fails %0d", number);
    ${text}
    module bench; reg clk = 0; wire [${width - 1}:0] y;
      ${inputs.map(([input, bits]) => `reg [${bits.length - 1}:0] ${input}${input === 'set' ? '= 0' : input === 'reset_n' ? '= 1' : ''};`).join(' ')}
      ${name} dut(clk, ${inputs.map(([input]) => input)}, y);
      initial begin #1; ${steps.join('\n')} end
    endmodule`;
  writeFileSync(join(folder, 'bench.sv'), bench);
  const compiled = run('iverilog', ['-g2012', '-gstrict-expr-width', '-o', 'bench', 'bench.sv'], { cwd: folder });
  const { stdout, status } =
    compiled.status === 0 ? run('vvp', ['-n', 'bench'], { cwd: folder, timeout: 1000 }) : compiled;
  if (status !== 0 || stdout.split(/^y /m).length <= STEPS) return undefined;
  return stdout
    .split(/^y /m)
    .slice(1)
    .map((step) => ({
      y: /^\w+/.exec(step)[0].replaceAll('z', 'x'),
      fails: Array.from(step.matchAll(/^fails (\d+)/gm), ([, number]) => `a${number}`).sort(),
    }));
}

/** The same from Elgot's model. An output is `x` if it can be 0 and can be 1. A branch on `x` goes as a simulator's does. */
async function simulatedByElgot({ text, stimulus }, isHardware) {
  const context = new Context({ yosys: process.env.ELGOT_YOSYS });
  const macro = '`define CHECK(label, number, condition) label: assert (condition);\n';
  const { flat: model } = await readNetlist({ name: 'random.sv', text: macro + text }, context, { isHardware });
  const bitsOf = (name) => model.vectors.get(name) ?? [model.signals.get(name)];
  const required = new Map(
    Object.keys(stimulus[0]).flatMap((name) =>
      bitsOf(name).map((signal, bit) => [signal, stimulus.map((values) => Number(values[name][bit]))]),
    ),
  );
  const [low, high] = [0, 1].map((value) => {
    const preferred = (signal) => (model.names[signal].endsWith('$x') ? value : 0);
    return findRun(model, { length: STEPS, required, preferred }, context.budget).steps;
  });
  const { bad, labels } = model.specification;
  return low.map((values, step) => ({
    y: bitsOf('y')
      .map((signal) => (values[signal] === high[step][signal] ? values[signal] : 'x'))
      .join(''),
    fails: bad
      .filter((signal) => high[step][signal] === 1)
      .map((signal) => labels.get(signal))
      .sort(),
  }));
}

testWith('iverilog')('random modules agree with Icarus Verilog at every step, in every `x`', async (t) => {
  const folder = folderWith(t);
  const all = seeds(40).slice(Number(process.env.ELGOT_FIRST_SEED ?? 0));
  let compared = 0;
  for (const seed of all) {
    const design = randomModule(seed);
    const expected = simulatedByIcarus(folder, design);
    // Icarus itself stops on a few.
    if (!expected) continue;
    const found = await simulatedByElgot(design, false).catch((error) => error.message);
    if (/^Yosys misreads/.test(found)) continue;
    compared++;
    t.deepEqual(found, expected, `seed ${seed}:\n${design.text}`);
    if (design.branchesOnX || /===|!==/.test(design.text)) continue;
    const known = (y, step) => Array.from(y, (bit, index) => (expected[step].y[index] === 'x' ? 'x' : bit)).join('');
    t.deepEqual(
      (await simulatedByElgot(design, true)).map(({ y }, step) => known(y, step)),
      expected.map(({ y }) => y),
      `as hardware, seed ${seed}:\n${design.text}`,
    );
  }
  t.true(compared > all.length * 0.8);
});
