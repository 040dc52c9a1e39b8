// One small sample of each format, with a question whose answer depends on its content.

import { readFileSync } from 'node:fs';
import { check, reach, simulate, solve, automaton } from '../../dist/node/library.js';
import { example, load } from './run.js';

export const BENCH = '# parity\nINPUT(a)\nINPUT(b)\nOUTPUT(z)\nq = DFF(z)\nn = NAND(a, b)\nz = XOR(n, q, a)\n';
export const KISS =
  '.model k\n.inputs go\n.outputs done\n.start_kiss\n.i 1\n.o 1\n.r A\n0 A A 0\n1 A B 0\n- B C 0\n- C A 1\n.end_kiss\n.end\n';

const arbiter = example('arbiter.mv');
const limits = { load, timeout: 2 };
const runOf = async (file, timeout = limits.timeout) =>
  (await simulate(file, { ...limits, timeout, steps: 4 })).trace?.signals;
const verdicts = ({ properties }) => properties.map(({ verdict }) => verdict);
const replay = async (inputs) => (await simulate(arbiter, { ...limits, inputs })).trace?.signals;
const text = (path) => readFileSync(example(path).name, 'utf8');
const imported = (file) => solve('var2 P; import("x.dfa", P -> P);', { ...limits, load: () => file });

/** `comment` starts a comment line, where the format has them at its end. */
export const SAMPLES = [
  { extension: 'mv', text: arbiter.text, comment: '#', ask: async (file) => (await reach(file, limits)).states },
  {
    extension: 'blif',
    text: '.model m\n.inputs a b\n.outputs z\n.names a b q z\n11- 1\n0-0 1\n.latch z q 0\n.end\n',
    comment: '#',
    ask: runOf,
  },
  { extension: 'blif', text: KISS, comment: '#', ask: runOf },
  {
    extension: 'blif',
    text: text('families/adders/ripple.blif').replace(/^\.search.*/m, '') + text('families/adders/full_adder.blif'),
    comment: '#',
    ask: async (file) => (await simulate(file, { ...limits, width: 3 })).trace?.signals,
  },
  { extension: 'bench', text: BENCH, comment: '#', ask: runOf },
  { extension: 'aag', text: 'aag 3 1 1 1 1\n2\n4 7\n6\n6 2 4\ni0 go\nc\n', comment: '', ask: runOf },
  {
    extension: 'mona',
    text: text('addition.mona'),
    comment: '#',
    ask: async (file) => (await solve(file, limits)).example,
  },
  {
    extension: 'mona',
    text: 'all1 t: t in grant0 => t notin grant1;\n',
    comment: '#',
    ask: async (file) => verdicts(await check(arbiter, [{ file }], limits)),
  },
  {
    extension: 'inv',
    text: text('arbiter.inv'),
    comment: '#',
    ask: async (file) => verdicts(await check(arbiter, [{ file }], limits)),
  },
  {
    extension: 'ctl',
    text: '\\define ASKS client0.state=WAITING\nAG(\\ASKS -> EF[0,9] grant0);\nA(!grant1 U[2,5] request1);\n',
    comment: '#',
    ask: async (file) => verdicts(await check(arbiter, [{ file }], limits)),
  },
  {
    extension: 'ltl',
    text: 'G F grant0;\nG(grant0 -> X:2(!grant1 R request0));\n',
    comment: '#',
    ask: async (file) => verdicts(await check(arbiter, [{ file }], limits)),
  },
  {
    extension: 'fair',
    text: 'request0;\n!request0 * token=1;\n',
    comment: '#',
    ask: async (file) => verdicts(await check(arbiter, [{ ltl: 'G F grant0' }], { ...limits, fair: [file] })),
  },
  {
    extension: 'ibf',
    text: text('families/inductive/parity.ibf'),
    comment: '#',
    ask: async (file) => verdicts(await check(file, [], limits)),
  },
  { extension: 'csv', text: 'request0,request1,request2\n1,0,0\n1,1,0\n0,1,1\n', comment: '#', ask: replay },
  {
    extension: 'json',
    text: JSON.stringify({ signals: { request0: ['1', '0'], request1: ['0', '1'] } }, null, 1),
    ask: replay,
  },
  {
    extension: 'dfa',
    text: (await automaton('var2 P; 1 in P;', { format: 'dfa' })).text,
    ask: async (file) => (await imported(file)).example,
  },
  { extension: 'sv', text: text('verilog/fifo.sv'), comment: '//', needs: 'yosys', ask: (file) => runOf(file, 30) },
];
