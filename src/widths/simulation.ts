// Runs buses at one width, on 32 random input sequences at once, to see which registers behave alike.

import { memoized, range } from '../base/collections.js';
import { seededRandom } from '../base/hash.js';
import { HIGH, Z, type Net } from '../hardware/gates.js';
import type { Bus, Buses } from './buses.js';
import { fixed, type Linear } from './linear.js';
import type { RegisterBank } from './registers.js';
import type { Vector, Vectors } from './vectors.js';

/** Hashes of one bit's values, and of their inverses. */
export interface Signature {
  plain: number;
  inverted: number;
  hasMoved: boolean;
}

const STEPS = 40;
const FURTHER_THAN_LEAST = 4;

/** One step. What nothing defines or sets takes random values. */
class Moment {
  private readonly nodes = new Map<string, number>();
  private readonly bits = new Map<Bus, Map<number, number>>();

  constructor(
    private readonly buses: Buses,
    private readonly symbol: number,
    private readonly random: () => number,
  ) {}

  numberOf({ constant, width, turn, position }: Linear, runner = 0): number {
    return constant + width * this.symbol + (turn + position) * runner;
  }

  netsOf(vector: Vector): Net[] {
    return vector.flatMap(({ length, at }) => range(this.numberOf(length)).map((offset) => at(fixed(offset))));
  }

  /** For a wire or a bit of a bus. */
  set(net: Net, value: number): void {
    const bit = this.buses.bits.get(net >> 1);
    if (bit) memoized(this.bits, bit.bus, () => new Map()).set(this.numberOf(bit.index), value);
    else this.nodes.set(`${net >> 1} 0`, value);
  }

  valueOf(net: Net, runner = 0): number {
    if (net <= (Z | 1)) return net === HIGH ? -1 : 0;
    const node = net >> 1;
    const key = `${node} ${this.buses.gates.kinds[node] === 'wire' ? 0 : runner}`;
    if (!this.nodes.has(key)) this.nodes.set(key, 0).set(key, this.computed(node, runner));
    return this.nodes.get(key)! ^ -(net & 1);
  }

  private computed(node: number, runner: number): number {
    const { gates, bits, owners } = this.buses;
    gates.budget.spend(10);
    const bit = bits.get(node);
    if (bit) return this.bitOf(bit.bus, this.numberOf(bit.index, runner));
    if (gates.isOpen(node * 2)) return owners.get(node)?.isFree ? this.random() : 0;
    const [first = 0, second, third] = gates.operandsOf(node).map((operand) => this.valueOf(operand, runner));
    const kind = gates.kinds[node];
    if (kind === 'mux') return (first & second) | (~first & third);
    return kind === 'and' ? first & second : kind === 'xor' ? first ^ second : kind.startsWith('is') ? 0 : first;
  }

  private bitOf(bus: Bus, index: number): number {
    const known = memoized(this.bits, bus, () => new Map<number, number>());
    if (known.has(index)) return known.get(index)!;
    known.set(index, 0);
    const own = bus.definitions.find(({ from, to }) => this.numberOf(from) <= index && index <= this.numberOf(to));
    const value = own
      ? this.valueOf(own.value, own.runner ? index - own.shift : 0)
      : bus.owner.isFree
        ? this.random()
        : 0;
    known.set(index, value);
    return value;
  }
}

/** For each bit of each bank. A register without a start value starts at 0. With `reset`, only what follows that counts. */
export function signaturesOf(
  banks: readonly RegisterBank[],
  { buses, widths }: Vectors,
  reset?: Net,
): Map<RegisterBank, Signature[]> {
  const symbol = Math.min(widths.most, widths.least + FURTHER_THAN_LEAST);
  const next = seededRandom(1);
  // In some runs an input is nearly always 0, and in others nearly always 1: one of the two lets a design out of reset.
  const random = (): number => (next() | ((next() | next() | next()) & 0xff)) & ~((next() | next() | next()) & 0xff00);
  let moment = new Moment(buses, symbol, random);
  const netsOf = (vectorOf: (bank: RegisterBank) => Vector): Net[] =>
    banks.flatMap((bank) => moment.netsOf(vectorOf(bank)));
  const [stored, following] = [netsOf((bank) => bank.stored), netsOf((bank) => bank.next)];
  const signatures = stored.map((): Signature => ({ plain: 0, inverted: 0, hasMoved: false }));
  const mixed = (hash: number, value: number): number => Math.imul(hash ^ value ^ (hash >>> 15), 0x2c1b3c6d) + 1;
  let values = netsOf((bank) => bank.start()).map((net) => moment.valueOf(net));
  let counting = reset === undefined ? -1 : 0;
  for (let step = 0; step < STEPS; step++) {
    moment = new Moment(buses, symbol, random);
    stored.forEach((net, bit) => moment.set(net, values[bit]));
    const before = values;
    values = following.map((net) => moment.valueOf(net));
    signatures.forEach((signature, bit) => {
      signature.plain = mixed(signature.plain, before[bit] & counting);
      signature.inverted = mixed(signature.inverted, ~before[bit] & counting);
      signature.hasMoved ||= ((before[bit] ^ values[bit]) & counting) !== 0;
    });
    counting |= moment.valueOf(reset ?? HIGH);
  }
  return new Map(banks.map((bank) => [bank, signatures.splice(0, moment.netsOf(bank.stored).length)]));
}
