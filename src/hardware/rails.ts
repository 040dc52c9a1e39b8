// Four values on two-valued gates: each net becomes a value and a flag that says that it is unknown. This is the
// dual-rail encoding of symbolic simulation (Bryant and Seger, CAV 1990), with a third rail to tell `z` from `x`. Where
// no `x` can arise the flag is the constant 0, and only the value is left.

import { BinaryGates, HIGH, LOW, NO_NET, X, Z, type Net } from './gates.js';
import type { Fault, Hardware } from './hardware.js';
import type { FlipFlop, Storage } from './storage.js';

/** What a leaf of the two-valued gates stands for. */
export type Origin =
  | { readonly kind: 'free' | 'undriven' }
  | { readonly kind: 'choice'; readonly name?: string }
  | { readonly kind: 'fault'; readonly fault: Fault; readonly wire?: Net }
  /** A flip-flop's value, or the flag that it holds an `x`. */
  | { readonly kind: 'value' | 'flag'; readonly flipFlop: FlipFlop };

const [OPEN, DONE] = [1, 2];
const MOST_NAMES_IN_A_CYCLE = 10;

export class Rails {
  readonly gates: BinaryGates;
  readonly origins = new Map<number, Origin>();
  private readonly values: Int32Array;
  private readonly flags: Int32Array;
  private readonly floats: Int32Array;
  private readonly marks: Uint8Array;
  private readonly flipFlopAt: Map<number, FlipFlop>;

  /** Only the nodes in `mayBeUnknown` can be `x` among the flip-flops and the undriven wires. */
  constructor(
    private readonly hardware: Hardware,
    private readonly storage: Storage,
    private readonly mayBeUnknown: ReadonlySet<number>,
  ) {
    const { size, budget } = hardware.gates;
    this.gates = new BinaryGates(budget);
    [this.values, this.flags, this.floats] = [size, size, size].map((length) => budget.integers(length));
    this.marks = new Uint8Array(size).fill(DONE, 0, (Z >> 1) + 1);
    this.flags[X >> 1] = this.flags[Z >> 1] = this.floats[Z >> 1] = HIGH;
    this.flipFlopAt = new Map(storage.flipFlops.map((flipFlop) => [flipFlop.stored >> 1, flipFlop]));
  }

  /** Some fixed value where the net is unknown. */
  valueOf(net: Net): Net {
    this.reach(net >> 1);
    return this.values[net >> 1] ^ (net & 1);
  }

  flagOf(net: Net): Net {
    this.reach(net >> 1);
    return this.flags[net >> 1];
  }

  /** The net's value, or where it is unknown a new free choice. */
  resolved(net: Net, name?: string): Net {
    const [value, flag] = [this.valueOf(net), this.flagOf(net)];
    return flag === LOW ? value : this.gates.mux(flag, this.leaf({ kind: 'choice', name }), value);
  }

  private leaf(origin: Origin): Net {
    const net = this.gates.leaf();
    this.origins.set(net >> 1, origin);
    return net;
  }

  /** The next operand that a node needs and that is still to be done. A constant select spares the other branch. */
  private awaited(node: number): Net {
    const { gates } = this.hardware;
    const isDone = (net: Net): boolean => net === NO_NET || this.marks[net >> 1] === DONE;
    const first = this.storage.replacements.get(node) ?? gates.operand(node, 0);
    if (!isDone(first) || first === NO_NET) return first;
    const level = this.flags[first >> 1] === LOW ? this.values[first >> 1] ^ (first & 1) : X;
    const [second, third] = [gates.operand(node, 1), gates.operand(node, 2)];
    if (level !== LOW && !isDone(second)) return second;
    if (gates.kinds[node] === 'xor') return isDone(second) ? NO_NET : second;
    return level === HIGH || isDone(third) ? NO_NET : third;
  }

  private reach(root: number): void {
    const { marks } = this;
    if (marks[root] === DONE) return;
    const path = [root];
    marks[root] = OPEN;
    while (path.length > 0) {
      const node = path[path.length - 1];
      const next = this.awaited(node);
      if (next !== NO_NET && marks[next >> 1] !== OPEN) {
        marks[next >> 1] = OPEN;
        path.push(next >> 1);
        continue;
      }
      if (next === NO_NET) this.translate(node);
      else this.values[node] = this.cycle(path.slice(path.lastIndexOf(next >> 1)));
      marks[path.pop()!] = DONE;
    }
  }

  private cycle(nodes: readonly number[]): Net {
    const { hardware } = this;
    const wires = nodes.filter((node) => hardware.gates.kinds[node] === 'wire').map((node) => node * 2);
    const names = (): string[] => wires.map((wire) => hardware.nameOf(wire)).filter((name) => name !== hardware.name);
    const message = (): string => {
      const loop = names().reverse();
      const shown = loop.length > MOST_NAMES_IN_A_CYCLE ? [...loop.slice(0, MOST_NAMES_IN_A_CYCLE), '...'] : loop;
      return `combinational cycle: ${[...shown, loop[0]].join(' -> ')}`;
    };
    const fault = {
      message,
      hint: 'every loop needs a register',
      get place() {
        const named = [...hardware.outputs, ...hardware.wires].find(({ bits }) =>
          bits.some((bit) => wires.includes(bit)),
        );
        return named?.place ?? hardware.place;
      },
    };
    return this.leaf({ kind: 'fault', fault });
  }

  private translate(node: number): void {
    const { gates, values, flags, floats } = this;
    const source = this.hardware.gates;
    const first = this.storage.replacements.get(node) ?? source.operand(node, 0);
    if (first === NO_NET) return this.translateLeaf(node);
    const [second, third] = [source.operand(node, 1), source.operand(node, 2)];
    const value = (net: Net): Net => values[net >> 1] ^ (net & 1);
    const flag = (net: Net): Net => flags[net >> 1];
    const floating = (net: Net): Net => (net & 1 ? LOW : floats[net >> 1]);
    const mayBeHigh = (net: Net): Net => gates.or(value(net), flag(net));
    switch (source.kinds[node]) {
      case 'and':
        values[node] = gates.and(value(first), value(second));
        if (flag(first) !== LOW || flag(second) !== LOW)
          flags[node] = gates.all([mayBeHigh(first), mayBeHigh(second), gates.or(flag(first), flag(second))]);
        return;
      case 'xor':
        values[node] = gates.xor(value(first), value(second));
        flags[node] = gates.or(flag(first), flag(second));
        return;
      case 'mux': {
        const select = value(first);
        values[node] = gates.mux(select, value(second), value(third));
        flags[node] = gates.mux(select, flag(second), flag(third));
        floats[node] = gates.mux(select, floating(second), floating(third));
        if (flag(first) === LOW) return;
        const differ = gates.any([flag(second), flag(third), gates.xor(value(second), value(third))]);
        flags[node] = gates.mux(flag(first), differ, flags[node]);
        floats[node] = gates.mux(flag(first), gates.and(floating(second), floating(third)), floats[node]);
        return;
      }
      case 'resolved':
        values[node] = this.resolved(first);
        return;
      case 'known':
        values[node] = value(first);
        return;
      case 'isUnknown':
        values[node] = flag(first);
        return;
      case 'isFloating':
        values[node] = floating(first);
        return;
      default:
        [values[node], flags[node], floats[node]] = [value(first), flag(first), floating(first)];
    }
  }

  private translateLeaf(node: number): void {
    const flipFlop = this.flipFlopAt.get(node);
    const leaf = this.hardware.leaves.get(node);
    const isUndriven = !flipFlop && !leaf;
    this.values[node] = this.leaf(
      flipFlop
        ? { kind: 'value', flipFlop }
        : leaf?.kind === 'fault'
          ? leaf
          : { kind: isUndriven ? 'undriven' : 'free' },
    );
    if (isUndriven) this.floats[node] = HIGH;
    if (!this.mayBeUnknown.has(node)) return;
    this.flags[node] = flipFlop ? this.leaf({ kind: 'flag', flipFlop }) : HIGH;
  }
}

/**
 * The flip-flops without a start value, and the undriven wires, that the design tests for `x`. Elsewhere they are 0 or 1,
 * but such a test would then pass where a simulator shows `x`.
 */
export function testedForUnknown({ gates, tested }: Hardware, { flipFlops, replacements }: Storage): Set<number> {
  const flipFlopAt = new Map(flipFlops.map((flipFlop) => [flipFlop.stored >> 1, flipFlop]));
  const nodes = new Set(tested.map((net) => net >> 1));
  for (const node of nodes) {
    const behind = replacements.get(node) ?? flipFlopAt.get(node)?.next;
    for (const net of behind === undefined ? gates.operandsOf(node) : [behind]) nodes.add(net >> 1);
  }
  const isUnset = (node: number): boolean =>
    flipFlopAt.has(node) ? flipFlopAt.get(node)!.start === undefined : gates.isOpen(node * 2);
  return new Set([...nodes].filter(isUnset));
}

/** Rails with a flag for just those flip-flops that can come to hold an `x`, and for those in `unknownAtStart`. */
export function settledRails(hardware: Hardware, storage: Storage, unknownAtStart: ReadonlySet<number>): Rails {
  const mayBeUnknown = new Set(unknownAtStart);
  for (;;) {
    const rails = new Rails(hardware, storage, mayBeUnknown);
    if (hardware.isSynthesized) return rails;
    const more = storage.flipFlops.filter(
      ({ stored, next }) => !mayBeUnknown.has(stored >> 1) && rails.flagOf(next) !== LOW,
    );
    if (more.length === 0) return rails;
    for (const { stored } of more) mayBeUnknown.add(stored >> 1);
  }
}
