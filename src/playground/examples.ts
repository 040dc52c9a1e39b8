import type { File, Work } from './work.js';

/** The text of each file in `examples`, by its path there. The build fills it in. */
declare const EXAMPLE_FILES: Readonly<Record<string, string>>;

function example(question: Work['question'], ...paths: string[]): Work {
  const files: File[] = [];
  const wanted = new Set(paths);
  for (const path of wanted) {
    const text = EXAMPLE_FILES[path];
    files.push({ name: path.replace(/.*\//, ''), text });
    for (const [, included] of text.matchAll(/^(?:\.search|\.include|include) "?([\w./]+)/gm))
      wanted.add(new URL(included, `file:///${path}`).pathname.slice(1));
  }
  if (paths.length === 1) files.splice(1, 0, { name: 'constraint', text: '' });
  return { question, files };
}

function forAllWidths(work: Work, multipleOf = 1): Work {
  return { ...work, forAll: 'N', multipleOf };
}

export const EXAMPLES: Readonly<Record<string, Work>> = {
  'Two traffic lights that differ': example('equiv', 'crossing/lights.mv', 'crossing/impatient.mv'),
  'Two multipliers that agree': example('equiv', 'multipliers/array.blif', 'multipliers/carry_save.blif'),
  'A multiplier with a fault': example('equiv', 'multipliers/array.blif', 'multipliers/lost_carry.blif'),
  'A ripple adder against +': forAllWidths(example('equiv', 'widths/ripple.v', 'widths/sum.v')),
  'A carry-skip adder against +': forAllWidths(example('equiv', 'widths/carry_skip.v', 'widths/sum.v'), 4),
  'A carry-select adder against +': forAllWidths(example('equiv', 'widths/carry_select.v', 'widths/sum.v'), 4),
  'Gray code, there and back': forAllWidths(example('check', 'widths/gray.v')),
  'The lowest bit, in two ways': forAllWidths(example('equiv', 'widths/lowest_bit.v', 'widths/priority_chain.v')),
  'A bug at 33 bits': forAllWidths(example('equiv', 'widths/saturate.v', 'widths/saturate_33.v')),
  'Adders of every width': example('equiv', 'families/adders/ripple.blif', 'families/adders/carry_skip.blif'),
  'A miswired counter': example('equiv', 'families/counters/miswired.blif', 'families/counters/specification.blif'),
  'Assertions in Verilog': example('check', 'verilog/fifo.sv'),
  'Invariants of an arbiter': example('check', 'arbiter.mv', 'arbiter.inv'),
  'Dining philosophers': example('check', 'philosophers.mv', 'philosophers.inv'),
  'Properties in WS1S': example('check', 'crossing/phase_light.mv', 'crossing/properties.mona'),
  "Peterson's algorithm without fairness": example('check', 'temporal/peterson.mv', 'temporal/peterson.ctl'),
  'A protocol with a timeout': example('check', 'temporal/retransmission.mv', 'temporal/retransmission.ctl'),
  'A token ring of any size': example('check', 'systems/mux_ring.mona'),
  'A token ring with requests': example('check', 'systems/mux_requests.mona'),
  'Bakery with unbounded tickets': example('check', 'systems/bakery.mona'),
  'Illinois for any number of caches': example('check', 'systems/illinois.cub'),
  'The bug in Futurebus+': example('check', 'systems/futurebus_bug.cub'),
  'Futurebus+, repaired': example('check', 'systems/futurebus.cub'),
  'A token in a tree of any shape': example('check', 'trees/token.mona'),
  'A disjunction that climbs a tree': example('check', 'trees/percolate.mona'),
  'A network invariant': example('refines', 'systems/network/cache_and_invariant.mv', 'systems/network/invariant.mv'),
  'A wrong network invariant': example('refines', 'systems/network/cache_and_earlier.mv', 'systems/network/earlier.mv'),
  "Starvation in Lamport's fast exclusion": example('check', 'systems/lamport.mv', 'systems/lamport.ctl'),
  'A write race': example('deadlock', 'systems/race.mv'),
  'A run of the arbiter': example('simulate', 'arbiter.mv'),
  'Addition as a formula': example('solve', 'addition.mona'),
  'A carry tree of any shape': example('solve', 'trees/carry.mona'),
  'A carry tree with a fault': example('solve', 'trees/carry_faulty.mona'),
};
