// How the reading of a netlist grows with its cells.

import { LIBERTY, MODELS, ringNetlist } from '../support/cells.js';
import { ELGOT, file, timed } from './measure.js';

const INPUT_ERROR = 2;
const CELLS_IN_A_STAGE = 4;

export default function bench() {
  console.log('| Cells | Library | Time | Peak memory |\n|--:|---|--:|--:|');
  for (const cells of [2_000, 20_000, 60_000])
    for (const [kind, { name, text }] of Object.entries({ Liberty: LIBERTY, Verilog: MODELS })) {
      const netlist = file('ring.v', ringNetlist(cells / CELLS_IN_A_STAGE));
      // The ports do not match, so the command ends as soon as both designs are read.
      const other = file('other.blif', '.inputs other\n.outputs other\n');
      const command = [...ELGOT, 'equiv', netlist, other, '--cells', file(name, text)];
      const { seconds, megabytes, status } = timed(command, 1, true);
      console.log(
        `| ${cells} | ${kind} | ${status === INPUT_ERROR ? '' : 'no end in '}${seconds.toFixed(1)} s | ${megabytes} MB |`,
      );
    }
}
