// A regular design is one bit slice, repeated. So a question about all its widths is one about a sequential circuit that
// works through the bits, one a step, from the least significant on: a carry is a latch, and the least width at which
// something goes wrong is a shortest counterexample (Basin and Klarlund, CAV 1995, turned round). What a slice reads of
// later ones it guesses, and the guess is checked when their step comes.

import { memoized } from '../base/collections.js';
import type { Place } from '../base/source.js';
import type { Model } from '../circuit/model.js';
import { BinaryGates, HIGH, LOW, X, type Net } from '../hardware/gates.js';
import { Hardware } from '../hardware/hardware.js';
import { modelOf } from '../hardware/meaning.js';
import type { Bus, Definition } from './buses.js';
import { skewsOf } from './skews.js';
import type { Span, WidthCase } from './cases.js';
import type { Cone, Read } from './cone.js';
import { fixed, keyOf, plus, WIDTH, type Linear } from './linear.js';

export interface Sliced {
  /** Its one bad state is reached exactly where the net can be 1 at some width. */
  readonly model: Model;
  /** The value of the symbol for a counterexample of so many steps. */
  symbolOf(length: number): number;
}

/** Makes each gate once: the bits of a carry are separate definitions, which have most of their logic in common. */
class SharedGates extends BinaryGates {
  private readonly known = new Map<number, Net>();

  override and(left: Net, right: Net): Net {
    return this.once(0, left, right, () => super.and(left, right));
  }

  override xor(left: Net, right: Net): Net {
    return this.once(1, left & ~1, right & ~1, () => super.xor(left & ~1, right & ~1)) ^ ((left ^ right) & 1);
  }

  override mux(select: Net, then: Net, otherwise: Net): Net {
    return this.or(this.and(select, then), this.and(select ^ 1, otherwise));
  }

  private once(kind: number, left: Net, right: Net, make: () => Net): Net {
    return memoized(this.known, (Math.max(left, right) * 2 ** 26 + Math.min(left, right)) * 2 + kind, make);
  }
}

/** From the step `due` up to `until`, the wire has the value that the net had at the first of these. */
interface Hold {
  readonly wire: Net;
  readonly net: Net;
  readonly due: number;
  until: number;
}

class Slicer {
  readonly hardware: Hardware;
  /** The index at the first step; and relative to the symbol, the earliest that matters and that of the last step. */
  readonly origin: number;
  private readonly earliest: number;
  readonly latest: number;
  readonly promises: Net[] = [];
  private readonly nets = new Map<number, Net>();
  private readonly dues = new Map<number, number>();
  private readonly holds = new Map<string, Hold>();
  private readonly signals = new Map<Definition | Bus, Net>();
  private readonly delays = new Map<Net, Net>();
  private readonly fixedBits = new Map<Bus, Map<string, Net>>();
  private readonly guesses = new Map<Net, Net>();
  private readonly ending: Net;
  private readonly homes: Map<Definition, Bus>;
  private readonly skewOf: (bus: Bus) => number;

  constructor(
    private readonly cone: Cone,
    private readonly widths: WidthCase,
    private readonly place: Place,
  ) {
    const { least, most } = widths;
    const hardware = (this.hardware = new Hardware(
      'slices',
      place,
      true,
      cone.gates.budget,
      new SharedGates(cone.gates.budget),
    ));
    const { gates } = hardware;
    this.homes = new Map(
      [...cone.reads.values()].flatMap(({ bus, sources }) => sources.map((source) => [source, bus])),
    );
    this.skewOf = skewsOf(cone, this.homes);
    const indices = [
      WIDTH,
      ...[...cone.values.keys()].map((each) => this.spanOf(each)).flatMap(({ from, to }) => [from, to, plus(to, 1)]),
      ...[...cone.reads.values()].flatMap(({ bus, index, distance }) =>
        distance === undefined ? [plus(index, this.skewOf(bus))] : [],
      ),
    ];
    const distances = [0, ...Array.from(cone.reads.values(), (read) => this.distanceOf(read) ?? 0)];
    const offsets = indices.map(({ constant, width }) => (width === 0 ? constant - least : constant));
    this.earliest = Math.min(...indices.filter(({ width }) => width === 1).map(({ constant }) => constant));
    this.latest = Math.max(...offsets) + Math.max(...distances);
    this.origin = Math.min(...indices.map(({ constant, width }) => constant + width * least)) + Math.min(...distances);
    // The width is chosen on the way: it is known from the step at which this rises.
    const rise = gates.and(this.input(), this.from(fixed(least + this.earliest)));
    const isOverdue = most === Infinity ? LOW : this.from(fixed(most + this.earliest));
    this.ending = gates.wire();
    gates.connect(this.ending, gates.any([rise, isOverdue, this.delayed(this.ending, 1)]));
  }

  /** 1 from the step of an index on. */
  from({ constant, width }: Linear): Net {
    return width === 0
      ? this.delayed(HIGH, constant - this.origin)
      : this.delayed(this.ending, constant - this.earliest);
  }

  /** Right up to the step `until`, and for a net that is due, from that step on. */
  netOf(net: Net, until = Infinity): Net {
    if (net <= HIGH) return net;
    const node = net >> 1;
    const [own, due] = [memoized(this.nets, node, () => this.built(node)), this.dueOf(node)];
    return (Number.isFinite(due) && due < until ? this.held(own, due, until) : own) ^ (net & 1);
  }

  /** Gives each definition's signal its gates, now that all of them can be named. */
  connect(): void {
    const { gates } = this.hardware;
    for (const [definition, value] of this.cone.values) {
      const { to } = this.spanOf(definition);
      const net = this.netOf(value, to.width === 0 ? to.constant : Infinity);
      gates.connect(this.signalOf(definition), gates.and(this.within(definition), net));
    }
    this.connectHolds();
  }

  /** Values that are held at different times share a latch. */
  private connectHolds(): void {
    const { gates } = this.hardware;
    const latches: Hold[][] = [];
    for (const hold of [...this.holds.values()].sort((one, other) => one.due - other.due)) {
      const free = latches.find((earlier) => earlier.at(-1)!.until <= hold.due);
      if (free) free.push(hold);
      else latches.push([hold]);
    }
    for (const holds of latches) {
      const kept = holds.map(({ wire, due, until }) =>
        gates.all([wire, this.from(fixed(due)), until === Infinity ? HIGH : this.from(fixed(until)) ^ 1]),
      );
      const latch = this.delayed(gates.any(kept), 1);
      for (const { wire, net, due } of holds) gates.connect(wire, gates.mux(this.at(fixed(due)), net, latch));
    }
  }

  /**
   * Logic over bits at constant indices is computed once, at the step of its last bit. So a sum of 32 such bits has a
   * carry to remember, and not its operands. Other logic is never due, and a free wire always was.
   */
  private dueOf(node: number): number {
    const { gates, reads } = this.cone;
    return memoized(this.dues, node, () => {
      const read = reads.get(node);
      if (!read) return Math.max(...gates.operandsOf(node).map((operand) => this.dueOf(operand >> 1)));
      const isDue = read.distance === undefined && read.index.width === 0 && this.isLate(read);
      return isDue ? read.index.constant + this.skewOf(read.bus) : Infinity;
    });
  }

  private built(node: number): Net {
    const { cone } = this;
    const { gates } = this.hardware;
    const [kind, read, due] = [cone.gates.kinds[node], cone.reads.get(node), this.dueOf(node)];
    if (read) return due < Infinity ? gates.any(this.partsOf(read)) : this.read(read);
    if (kind === 'leaf') return this.frozen();
    const [first, second, third] = cone.gates.operandsOf(node).map((operand) => this.netOf(operand, due));
    return kind === 'mux' ? gates.mux(first, second, third) : gates[kind as 'and' | 'xor'](first, second);
  }

  private held(net: Net, due: number, until: number): Net {
    if (net <= HIGH) return net;
    const hold = memoized(this.holds, `${net} ${due}`, () => ({ wire: this.hardware.gates.wire(), net, due, until }));
    hold.until = Math.max(hold.until, until);
    return hold.wire;
  }

  /** 1 at the step of an index. */
  private at(index: Linear): Net {
    return this.hardware.gates.and(this.from(index), this.delayed(this.from(index), 1) ^ 1);
  }

  /** Whether a bit at a fixed index has come by when its reader needs it. */
  private isLate({ bus, index, reader }: Read): boolean {
    return !reader || this.widths.isSurelyAtMost(plus(index, this.skewOf(bus)), this.spanOf(reader).from);
  }

  /** The steps at which it is in force. */
  private spanOf(definition: Definition): Span {
    const skew = this.skewOf(this.homes.get(definition)!);
    return { from: plus(definition.from, skew), to: plus(definition.to, skew) };
  }

  /** In steps. */
  private distanceOf({ bus, distance, reader }: Read): number | undefined {
    return distance === undefined ? undefined : distance + this.skewOf(bus) - this.skewOf(this.homes.get(reader!)!);
  }

  private within(definition: Definition): Net {
    const { from, to } = this.spanOf(definition);
    return this.hardware.gates.and(this.from(from), this.from(plus(to, 1)) ^ 1);
  }

  private signalOf(definition: Definition): Net {
    return memoized(this.signals, definition, () => this.hardware.gates.wire());
  }

  /** What may give the bus its bit at the present step. Each is 0 where it does not. */
  private partsOf({ bus, sources }: Read): Net[] {
    const { gates } = this.hardware;
    const outside = (): Net =>
      gates.and(
        memoized(this.signals, bus, () => this.input()),
        gates.any(bus.definitions.map((each) => this.withinKnown(each))) ^ 1,
      );
    return [...sources.map((source) => this.signalOf(source)), ...(bus.owner.isFree ? [outside()] : [])];
  }

  private read(read: Read): Net {
    const { bus } = read;
    const [index, distance] = [plus(read.index, this.skewOf(bus)), this.distanceOf(read)];
    const { gates } = this.hardware;
    const parts = this.partsOf(read);
    if (distance !== undefined)
      return gates.any(
        parts.map((part) => (distance > 0 ? this.ahead(part, distance) : this.delayed(part, -distance))),
      );
    const isLate = this.isLate(read);
    const known = memoized(this.fixedBits, bus, () => new Map<string, Net>());
    return memoized(known, `${keyOf(index)} ${isLate}`, () => {
      const isNow = this.at(index);
      if (isLate) {
        const kept = gates.wire();
        gates.connect(kept, gates.or(gates.and(isNow, gates.any(parts)), this.delayed(kept, 1)));
        return kept;
      }
      const guess = this.frozen();
      this.promises.push(gates.and(isNow, gates.xor(guess, gates.any(parts))) ^ 1);
      return guess;
    });
  }

  /** A definition outside the cone is at no index that is read. */
  private withinKnown(definition: Definition): Net {
    return this.cone.values.has(definition) ? this.within(definition) : LOW;
  }

  private input(): Net {
    const { hardware } = this;
    const wire = hardware.gates.wire();
    hardware.gates.connect(wire, hardware.leaf({ kind: 'free' }));
    hardware.inputs.push({ name: `choice_${hardware.inputs.length}`, bits: [wire], place: this.place });
    return wire;
  }

  /** Any value, but the same at every step. */
  private frozen(): Net {
    const { hardware } = this;
    const wire = hardware.gates.wire();
    hardware.gates.connect(wire, hardware.delayed(wire, X, this.place));
    return wire;
  }

  private delayed(net: Net, steps: number): Net {
    let late = net;
    for (let step = 0; step < steps; step++)
      late = memoized(this.delays, late, () => this.hardware.delayed(late, LOW, this.place));
    return late;
  }

  private ahead(net: Net, steps: number): Net {
    const { gates } = this.hardware;
    const guess = memoized(this.guesses, net, () => {
      const early = this.input();
      this.promises.push(gates.and(this.delayed(HIGH, 1), gates.xor(this.delayed(early, 1), net)) ^ 1);
      return early;
    });
    return steps === 1 ? guess : this.ahead(guess, steps - 1);
  }
}

/** `bad` is a net of the cone. */
export function sliced(cone: Cone, bad: Net, widths: WidthCase, place: Place): Sliced {
  const slicer = new Slicer(cone, widths, place);
  const { hardware, promises, origin, latest } = slicer;
  const condition = slicer.netOf(bad) ^ 1;
  slicer.connect();
  const statement = { enable: HIGH, place };
  hardware.assertions.push(
    {
      ...statement,
      kind: 'assert',
      name: 'fails',
      label: 'fails',
      enable: slicer.from(plus(WIDTH, latest)),
      condition,
    },
    {
      ...statement,
      kind: 'assume',
      name: 'guessed_right',
      label: 'guessed_right',
      condition: hardware.gates.all(promises),
    },
  );
  return { model: modelOf(hardware), symbolOf: (length) => origin + length - 1 - latest };
}
