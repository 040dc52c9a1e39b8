import test from 'ava';
import { equiv, reach, simulate } from '../../dist/index.js';

async function portsOf(design, options) {
  const { inputs, outputs } = (await simulate(design, { steps: 1, ...options })).trace;
  return `${inputs} -> ${outputs}`;
}

const AND = '.model gate\n.names a b c\n11 1\n.end\n';
const FLIP_FLOP = '.model ff\n.inputs d\n.outputs q\n.clock k\n.latch d q re k 0\n.end\n';

test('BLIF without port lists has as ports what nothing drives and what nothing reads', async (t) => {
  t.is(await portsOf(AND), 'a,b -> c');
  t.is(await portsOf('.latch d q re k 0\n.names q y\n0 1\n'), 'd,k -> y');
  t.is(await portsOf(`.model top\n.subckt gate a=p b=q c=r\n.subckt gate a=r b=s c=t\n${AND}`), 'p,q,s -> t');
  t.like(await equiv(AND, AND.replace('11 1', '1- 1\n-1 1')), { verdict: 'fails', counterexample: { length: 1 } });
});

test('nothing is inferred beside either list, or in BLIF-MV', async (t) => {
  t.is(await portsOf('.inputs a b\n.names a b c\n11 1\n'), 'a,b -> ');
  t.is(await portsOf('.outputs c\n.names a b c\n11 1\n'), ' -> c');
  t.is(await portsOf('.table -> c\n1\n'), ' -> ');
});

test('a clock is a port', async (t) => {
  const top = `.model top\n.inputs d\n.outputs q\n.clock c\n.subckt ff d=d q=q k=c\n.end\n${FLIP_FLOP}`;
  t.like(await reach(top), { states: '2', warnings: [] });
  t.is(await portsOf(top), 'd,c -> q');
  t.is(await portsOf(FLIP_FLOP.replace('.inputs d', '.inputs k d')), 'k,d -> q');
  t.is(await portsOf(top.replace(' re k', '')), 'd,c -> q');
  const family = '.parameter n\n.inputs d\n.outputs q\n.clock k\n.latch d q re k 0\n';
  t.is(await portsOf(family, { width: 1 }), 'd,k -> q');
});

test('a design with a `.clock` equals the same design without', async (t) => {
  const plain = '.inputs d\n.outputs q\n.latch d q 0\n';
  for (const design of [FLIP_FLOP, `.clock k\n${plain}`]) t.is((await equiv(design, plain)).verdict, 'holds');
});
