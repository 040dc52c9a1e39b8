// From the nets that clock registers to one step: an edge of an input, and the condition under which it gets through.

import { memoized } from '../base/collections.js';
import { cofactor, isTautology } from './cofactor.js';
import { HIGH, LOW, type Net } from './gates.js';
import type { Hardware, LevelLatch, Trigger } from './hardware.js';

/** A register loads in the steps in which `enable` holds. A step ends as `clock`, an input or its inverse, rises. */
export interface Ticking {
  readonly clock?: Net;
  readonly enable: Net;
}

export class Clocks {
  private readonly plain: (net: Net) => Net;
  private ungated?: Set<Net>;
  private readonly known = new Map<Net, Ticking | null>();

  constructor(private readonly hardware: Hardware) {
    this.plain = cofactor(hardware.gates, () => undefined);
  }

  /** Nothing if the net's edges are not among those of one input. */
  ticking(edge: Net): Ticking | undefined {
    const net = this.plain(edge);
    return memoized(this.known, net, () => this.analysed(net) ?? null) ?? undefined;
  }

  /** The wire that a message should blame for an edge: the last on its way that is more than a copy. */
  sourceOf(edge: Net): Net {
    const { gates } = this.hardware;
    let wire = edge & ~1;
    while (gates.kindOf(wire) === 'wire' && !gates.isOpen(wire)) {
      const driver = gates.operand(wire >> 1, 0) & ~1;
      if (gates.kindOf(driver) !== 'wire' || this.hardware.nameOf(driver) === this.hardware.name) break;
      if (this.plain(driver) >> 1 === driver >> 1 && !gates.isOpen(driver)) break;
      wire = driver;
    }
    return wire;
  }

  private analysed(net: Net): Ticking | undefined {
    const { gates, leaves } = this.hardware;
    const isSource = (node: number): boolean => leaves.get(node)?.kind === 'free' || gates.isOpen(node * 2);
    if (net <= HIGH) return { enable: LOW };
    if (isSource(net >> 1)) return { clock: net, enable: HIGH };
    const readings = [...gates.cone([net])]
      .filter(isSource)
      .flatMap((node) => [node * 2, node * 2 + 1])
      .flatMap((clock) => this.gated(net, clock) ?? []);
    // In `a | b` either input may be the clock, or both. Only another register can tell.
    const likely = readings.length > 1 ? readings.filter(({ clock }) => this.plainClocks().has(clock!)) : readings;
    return likely.length === 1 ? likely[0] : undefined;
  }

  /** The edges that some register waits for, and does not test as a reset. */
  private plainClocks(): Set<Net> {
    const { gates, leaves } = this.hardware;
    const clocksOf = ({ edges, conditions }: Trigger): Net[] => {
      if (edges.length === 1) return [...edges];
      const tested = gates.cone(conditions.slice(0, edges.length - 1), (node) =>
        edges.some((edge) => edge >> 1 === node),
      );
      return edges.filter((edge) => !tested.has(edge >> 1));
    };
    const triggers = (): Set<Trigger> =>
      new Set([...leaves.values()].flatMap((leaf) => (leaf.kind === 'register' ? leaf.trigger : [])));
    return (this.ungated ??= new Set([...triggers()].flatMap(clocksOf).map(this.plain)));
  }

  /**
   * Signals change just after the clock rises, so a gate is free of glitches in two cases. An OR gate holds its output
   * high while the clock is. An AND gate holds it low before the edge, and after it reads only latches that have closed.
   */
  private gated(net: Net, clock: Net): Ticking | undefined {
    const { gates, leaves } = this.hardware;
    const latchAt = (node: number): LevelLatch | undefined => [leaves.get(node)].find((leaf) => leaf?.kind === 'latch');
    const level = (value: Net, node: number): Net | undefined =>
      node === clock >> 1 ? value ^ (clock & 1) : undefined;
    const after = cofactor(gates, (node) => level(HIGH, node));
    const opening = cofactor(gates, (node) => level(LOW, node));
    const before: (net: Net) => Net = cofactor(gates, (node) => {
      const latch = latchAt(node);
      return latch && opening(latch.enable) === HIGH ? opening(latch.data) : level(LOW, node);
    });
    if (after(net) === HIGH) return { clock, enable: before(net) ^ 1 };
    if (opening(net) !== LOW) return undefined;
    const isSteady = (node: number): boolean => {
      const latch = latchAt(node);
      if (!latch) return node === 0 || (gates.operandsOf(node).length > 0 && gates.kinds[node] !== 'wire');
      return isTautology(gates, gates.and(after(net), after(latch.enable)) ^ 1);
    };
    return [...gates.cone([after(net)])].every(isSteady) ? { clock, enable: before(after(net)) } : undefined;
  }
}
