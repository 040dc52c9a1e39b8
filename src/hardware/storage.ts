// Registers, latches and assertions in terms of steps. An asynchronous set or reset is sampled once a step, and shows
// on the output in that same step.

import { memoized } from '../base/collections.js';
import { InputError } from '../base/errors.js';
import { mention, type Place } from '../base/source.js';
import { Clocks, type Ticking } from './clocks.js';
import { cofactor, isTautology } from './cofactor.js';
import { HIGH, LOW, Z, type Net } from './gates.js';
import type { Assertion, Fault, Hardware, LevelLatch, Register, Trigger } from './hardware.js';

/** One bit of state, which a leaf of the gates stands for. */
export interface FlipFlop {
  readonly stored: Net;
  readonly next: Net;
  readonly start?: 0 | 1;
  readonly clock?: Net;
  /** The wire by which the user knows it. */
  readonly wire: Net;
  readonly isAuxiliary: boolean;
  readonly place: Place;
}

interface Events extends Ticking {
  readonly controls: readonly Net[];
}

const ONE_CLOCK = 'one step is one edge of one clock';

export class Storage {
  readonly flipFlops: FlipFlop[] = [];
  /** What stands in for each register and latch, by its node. */
  readonly replacements = new Map<number, Net>();
  /** For each assertion, the steps at which it is checked and its condition is false; for a cover, true. */
  readonly outcomes = new Map<Assertion, { net: Net; clock?: Net }>();
  private readonly clocks: Clocks;
  private readonly plain: (net: Net) => Net;
  private readonly events = new Map<Trigger, Events | Fault>();
  /** The stored value behind each register's node, by its trigger. */
  private readonly behind = new Map<Trigger, Map<number, Net>>();

  constructor(private readonly hardware: Hardware) {
    const { gates, leaves, starts } = hardware;
    for (const [wire, { value }] of starts) if (gates.isOpen(wire)) gates.connect(wire, value);
    this.clocks = new Clocks(hardware);
    this.plain = cofactor(gates, () => undefined);
    const replace = (node: number, leaf: Register | LevelLatch): void =>
      void this.replacements.set(node, leaf.kind === 'latch' ? this.latch(leaf) : this.register(node * 2, leaf));
    const replaceAll = (): void => {
      for (const [node, leaf] of leaves)
        if ((leaf.kind === 'register' || leaf.kind === 'latch') && !this.replacements.has(node)) replace(node, leaf);
    };
    replaceAll();
    for (const assertion of hardware.assertions) this.outcomes.set(assertion, this.outcome(assertion));
    // Assertions may have added registers of their own.
    replaceAll();
  }

  private latch({ wire, enable, data, place }: LevelLatch): Net {
    if (isTautology(this.hardware.gates, enable)) return data;
    const message = (name: string): string => `\`${name}\` is a level-sensitive latch`;
    return this.hardware.fault({ message, place, hint: 'assign it on every path, or at a clock edge' }, wire);
  }

  private register(output: Net, register: Register): Net {
    const { hardware } = this;
    const { gates } = hardware;
    const { wire, next, trigger, isAuxiliary = false } = register;
    const events = this.eventsOf(trigger);
    if ('message' in events) return hardware.fault(events, wire);
    const stored = gates.leaf();
    memoized(this.behind, trigger, () => new Map()).set(output >> 1, stored);
    // `$past` samples at the clock alone.
    const controls = isAuxiliary ? [] : events.controls;
    const shown = (index: number, levels: readonly Net[]): Net => {
      if (index < controls.length)
        return gates.mux(controls[index], shown(index + 1, [...levels, HIGH]), shown(index + 1, [...levels, LOW]));
      return levels.includes(HIGH) ? (this.forced(register, controls, levels) ?? stored) : stored;
    };
    const value = shown(0, []);
    const loads = gates.and(events.enable, gates.any(controls) ^ 1);
    const { place } = trigger;
    const start = this.startOf(wire);
    this.flipFlops.push({
      stored,
      next: gates.mux(loads, next, value),
      start,
      clock: events.clock,
      wire,
      isAuxiliary,
      place,
    });
    return value;
  }

  private startOf(wire: Net): 0 | 1 | undefined {
    const { value, place } = this.hardware.starts.get(wire) ?? {};
    const start = value === undefined ? Z : this.plain(value);
    if (start > (Z | 1))
      throw new InputError(`the initial value of \`${this.hardware.nameOf(wire)}\` is not a constant`, place);
    return start <= HIGH ? (start as 0 | 1) : undefined;
  }

  /** What a register is forced to while its controls have these levels, unless it keeps its value. */
  private forced({ wire, next, trigger }: Register, controls: readonly Net[], levels: readonly Net[]): Net | undefined {
    const { hardware } = this;
    const { gates } = hardware;
    const fixed = new Map(controls.map((control, index) => [control >> 1, levels[index] ^ (control & 1)]));
    const decided = cofactor(gates, (node) => fixed.get(node));
    let [net, isUnderTest] = [next, false];
    for (const seen = new Set<Net>(); net !== wire && !seen.has(net);) {
      seen.add(net);
      const select = gates.kindOf(net) === 'mux' ? decided(gates.operand(net >> 1, 0)) : Z;
      if (select <= HIGH) net = gates.operand(net >> 1, select === HIGH ? 1 : 2) ^ (net & 1);
      else if (gates.kindOf(net) === 'wire' && !gates.isOpen(net)) net = gates.operand(net >> 1, 0) ^ (net & 1);
      isUnderTest ||= select === HIGH;
    }
    if (net === wire) return undefined;
    if (gates.kindOf(decided(net)) === 'constant') return decided(net);
    const { place } = trigger;
    if (isUnderTest && hardware.isSynthesized) return net;
    if (isUnderTest) {
      hardware.warnings.add(
        `the asynchronous load on ${mention(place)} follows its data, as hardware does and a simulator does not`,
      );
      return net;
    }
    const message = (name: string): string => `\`${name}\` loads data at the edges of several signals`;
    return hardware.fault({ message, place, hint: 'an asynchronous set or reset must be tested first' }, wire);
  }

  private eventsOf(trigger: Trigger): Events | Fault {
    return memoized(this.events, trigger, () => {
      const { hardware, clocks } = this;
      const { edges, conditions, place } = trigger;
      if (edges.length === 0) return { enable: HIGH, controls: [] };
      const untested = new Set(
        new Map(edges.map((edge) => [conditions.length > 0 ? edge : this.plain(edge), edge])).values(),
      );
      const isEdge = (node: number): boolean => edges.some((edge) => edge >> 1 === node);
      for (const condition of conditions) {
        if (untested.size === 1) break;
        const cone = hardware.gates.cone([condition], isEdge);
        for (const edge of untested) if (cone.has(edge >> 1)) untested.delete(edge);
      }
      const [edge] = untested;
      const names = (nets: readonly Net[]): string =>
        nets.map((net) => `\`${hardware.nameOf(clocks.sourceOf(net))}\``).join(' and ');
      if (untested.size !== 1)
        return { message: () => `several clocks: this block waits for ${names(edges)}`, place, hint: ONE_CLOCK };
      const ticking = clocks.ticking(edge);
      if (!ticking) return { message: () => `${names([edge])} is a derived clock`, place, hint: ONE_CLOCK };
      return { ...ticking, controls: conditions.length > 0 ? edges.filter((each) => each !== edge) : [] };
    });
  }

  private outcome({ kind, enable, condition, trigger, place }: Assertion): { net: Net; clock?: Net } {
    const { hardware } = this;
    const { gates } = hardware;
    const events = this.eventsOf(trigger ?? { edges: [], conditions: [], place });
    if ('message' in events) return { net: hardware.fault(events) };
    const isSought = kind === 'cover';
    // An `x` fails an assertion, may meet an assumption, and reaches no cover.
    const value = isSought ? hardware.words.identical([condition], [HIGH]) : condition ^ 1;
    const occurs = gates.and(enable, value);
    // These speak of whole runs, whether or not a gate lets the clock through.
    if (kind === 'justice' || kind === 'fairness') return { net: occurs, clock: events.clock };
    const atClock = gates.and(events.enable, occurs);
    if (kind !== 'assert') return { net: atClock, clock: events.clock };
    // The block also runs as a reset rises, and then sees its registers as they were.
    const behind = this.behind.get(trigger!);
    const atResets = events.controls.map((control) => {
      const isChecked = cofactor(gates, (node) => (node === control >> 1 ? HIGH ^ (control & 1) : undefined))(enable);
      if (isChecked === LOW) return LOW;
      const rises = gates.and(control, hardware.delayed(control, LOW, place) ^ 1);
      return gates.and(rises, cofactor(gates, (node) => behind?.get(node))(occurs));
    });
    return { net: gates.any([atClock, ...atResets]), clock: events.clock };
  }
}
