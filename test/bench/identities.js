// Identities of mixed Boolean and arithmetic expressions, for every width, in one process. The file
// `ELGOT_BENCH_IDENTITIES` has `left,right` on each line.

import { readFileSync } from 'node:fs';
import { equiv } from '../../dist/node/library.js';

function moduleOf(expression, variables) {
  // Spaces keep `--` and `^~` from being one token.
  const body = `assign out = ${expression.replace(/[-+*^&|]/g, ' $& ')};`;
  return {
    name: 'side.v',
    text: `module side #(parameter N = 8) (input [N-1:0] ${variables}, output [N-1:0] out); ${body} endmodule`,
  };
}

export default async function bench() {
  const path = process.env.ELGOT_BENCH_IDENTITIES;
  if (!path) return console.log('Name a file of identities in ELGOT_BENCH_IDENTITIES.');
  const times = [];
  let proved = 0;
  for (const line of readFileSync(path, 'utf8').match(/^[^#\n].*/gm)) {
    const sides = line.split(',').slice(0, 2);
    const variables = [...new Set(sides.join().match(/[a-z]\w*/g))].join(', ');
    const start = performance.now();
    const { verdict } = await equiv(...sides.map((side) => moduleOf(side, variables)), {
      forAll: 'N',
      oneReader: true,
      timeout: 20,
    });
    times.push(performance.now() - start);
    proved += Number(verdict === 'holds');
  }
  const mean = times.reduce((sum, time) => sum + time) / times.length;
  const slow = times.filter((time) => time >= 50).length;
  console.log(
    `${proved} of ${times.length} proved; mean ${mean.toFixed(1)} ms, most ${Math.max(...times).toFixed(0)} ms, ${slow} at 50 ms or more.`,
  );
}
