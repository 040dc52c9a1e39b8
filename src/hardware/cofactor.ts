// Small questions about small cones: what a net is when some nodes are fixed, and whether it is always 1.

import { memoized, range } from '../base/collections.js';
import { HIGH, type Gates, type Net } from './gates.js';

const MOST_VARIABLES = 14;
const MOST_LAYERS_OF_WIRES = 6;

/** Rebuilds nets without their wires, with the nodes that `fixed` knows replaced. A loop is left as it is. */
export function cofactor(gates: Gates, fixed: (node: number) => Net | undefined): (net: Net) => Net {
  const rebuilt = new Map<number, Net>();
  const rebuild = (node: number): Net => {
    const operand = (index: number): Net => visit(gates.operand(node, index));
    const kind = gates.kinds[node];
    rebuilt.set(node, node * 2);
    if (kind === 'constant' || kind === 'leaf' || gates.isOpen(node * 2)) return node * 2;
    if (kind === 'wire' || kind === 'resolved') return operand(0);
    if (kind === 'and' || kind === 'xor') return gates[kind](operand(0), operand(1));
    if (kind !== 'mux') return gates.probe(kind, operand(0));
    const select = operand(0);
    if (select <= HIGH) return operand(select === HIGH ? 1 : 2);
    const [then, otherwise] = [operand(1), operand(2)];
    return then <= HIGH && otherwise === (then ^ 1) ? select ^ otherwise : gates.mux(select, then, otherwise);
  };
  const visit = (net: Net): Net => memoized(rebuilt, net >> 1, () => fixed(net >> 1) ?? rebuild(net >> 1)) ^ (net & 1);
  return visit;
}

/** The truth table of a net over the given nodes, one bit a row. */
function truthTable(gates: Gates, root: Net, variables: readonly number[]): { table: bigint; full: bigint } {
  const full = (1n << BigInt(2 ** variables.length)) - 1n;
  const tables = new Map(variables.map((node, index) => [node, full / ((1n << BigInt(2 ** index)) + 1n)]));
  const compute = (node: number): bigint => {
    const kind = gates.kinds[node];
    if (node === 0 || kind === 'isUnknown' || kind === 'isFloating') return 0n;
    tables.set(node, 0n);
    const [first, second, third] = gates.operandsOf(node).map(tableOf);
    if (kind === 'mux') return (first & second) | ((full ^ first) & third);
    return kind === 'and' ? first & second : kind === 'xor' ? first ^ second : first;
  };
  const tableOf = (net: Net): bigint => memoized(tables, net >> 1, () => compute(net >> 1)) ^ (net & 1 ? full : 0n);
  return { table: tableOf(root), full };
}

/** Whether a net is 1 whenever all that it reads is 0 or 1. It looks behind a few wires only, and doubt counts as no. */
export function isTautology(gates: Gates, net: Net): boolean {
  if (net <= HIGH) return net === HIGH;
  const opened = new Set<number>();
  const isVariable = (node: number): boolean =>
    node > 0 && ['constant', 'leaf', 'wire'].includes(gates.kinds[node]) && !opened.has(node);
  const stops = (node: number): boolean => isVariable(node) || gates.kinds[node].startsWith('is');
  return range(MOST_LAYERS_OF_WIRES).some(() => {
    const variables = [...gates.cone([net], stops)].filter(isVariable);
    if (variables.length > MOST_VARIABLES) return false;
    const { table, full } = truthTable(gates, net, variables);
    for (const node of variables) if (gates.kinds[node] === 'wire' && !gates.isOpen(node * 2)) opened.add(node);
    return table === full;
  });
}
