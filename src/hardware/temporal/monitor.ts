// A property as hardware: one register for each obligation that can be pending. As the monitor is part of the design,
// every engine can check it, and an assumption needs nothing more than an assertion does.

import { memoized } from '../../base/collections.js';
import { InputError } from '../../base/errors.js';
import type { Place } from '../../base/source.js';
import { HIGH, LOW, type Net } from '../gates.js';
import type { Hardware } from '../hardware.js';
import { Derivatives, keyOf, type Obligation } from './obligations.js';

/** The nets that a property watches. None is ever `x`. */
export interface Watched {
  readonly conditions: readonly Net[];
  /** The property's clock has an edge in this step. */
  readonly ticks: Net;
  /** A tick begins an attempt only where this holds. */
  readonly attempts: Net;
  readonly isDisabled: Net;
  readonly place: Place;
}

/** A register that starts at 0. Its `next` is a wire that is still to be connected. */
interface Bit {
  readonly now: Net;
  readonly next: Net;
}

interface Pending extends Bit {
  readonly obligation: Obligation;
  /** Those that lead to it, and when. An attempt's first step has no source. */
  readonly arrivals: { readonly source?: Pending; readonly guard: Net }[];
}

const MOST_OBLIGATIONS = 5000;

function newBit(hardware: Hardware, place: Place): Bit {
  const next = hardware.gates.wire();
  return { now: hardware.delayed(next, LOW, place), next };
}

/** The net has been 1 in an earlier step. */
function hasBeen(hardware: Hardware, net: Net, place: Place): Net {
  const { now, next } = newBit(hardware, place);
  hardware.gates.connect(next, hardware.gates.or(now, net));
  return now;
}

/** 1 in at most one step, which is left to chance. */
function someStep(hardware: Hardware, place: Place): Net {
  const choice = hardware.leaf({ kind: 'free' });
  return hardware.gates.and(choice, hasBeen(hardware, choice, place) ^ 1);
}

export class AssertionMonitor {
  /** Some attempt fails in this step. */
  fails: Net = LOW;
  /** Some attempt is past its antecedents. */
  isEngaged: Net = LOW;
  private readonly pending = new Map<string, Pending>();
  private readonly derivatives: Derivatives;

  constructor(
    private readonly hardware: Hardware,
    property: Obligation,
    private readonly watched: Watched,
  ) {
    const { gates } = hardware;
    const { conditions, ticks, attempts, isDisabled } = watched;
    this.derivatives = new Derivatives(gates, conditions);
    const advances = gates.and(ticks, isDisabled ^ 1);
    const waits = gates.and(ticks ^ 1, isDisabled ^ 1);
    this.follow(property, gates.and(attempts, advances));
    for (const source of this.pending.values()) {
      source.arrivals.push({ source, guard: waits });
      this.follow(source.obligation, advances, source);
    }
    for (const { next, arrivals } of this.pending.values())
      gates.connect(next, gates.any(arrivals.map(({ source, guard }) => gates.and(source?.now ?? HIGH, guard))));
  }

  /** Whether an obligation is left after this step. */
  isBusy(): Net {
    return this.hardware.gates.any(Array.from(this.pending.values(), ({ next }) => next));
  }

  /**
   * 1 again and again exactly if no strong obligation stays for ever; nothing if there is none. New attempts may keep
   * the registers busy though each attempt ends, so a copy follows one batch until it is done, and then takes the next:
   * the breakpoints of Miyano and Hayashi (Theoretical Computer Science 32, 1984).
   */
  breakpoints(): Net | undefined {
    const { hardware } = this;
    const { gates } = hardware;
    const strong = [...this.pending.values()].filter(
      ({ obligation }) => 'isStrong' in obligation && obligation.isStrong,
    );
    if (strong.length === 0) return undefined;
    const batch = new Map(strong.map((each) => [each, newBit(hardware, this.watched.place)]));
    const isDone = gates.any(Array.from(batch.values(), ({ now }) => now)) ^ 1;
    const isOwed = (source?: Pending): Net =>
      source && batch.has(source) ? gates.mux(isDone, source.now, batch.get(source)!.now) : LOW;
    for (const [{ arrivals }, { next }] of batch)
      gates.connect(next, gates.any(arrivals.map(({ source, guard }) => gates.and(isOwed(source), guard))));
    return isDone;
  }

  private follow(obligation: Obligation, advances: Net, source?: Pending): void {
    const { gates } = this.hardware;
    for (const consequence of this.derivatives.of(obligation)) {
      const { result } = consequence;
      const guard = gates.and(advances, consequence.guard);
      const occurs = gates.and(source?.now ?? HIGH, guard);
      if (result === 'fails') this.fails = gates.or(this.fails, occurs);
      else if (result === 'engaged') this.isEngaged = gates.or(this.isEngaged, occurs);
      else if (guard !== LOW) this.pendingFor(result).arrivals.push({ source, guard });
    }
  }

  private pendingFor(obligation: Obligation): Pending {
    const { place } = this.watched;
    if (this.pending.size > MOST_OBLIGATIONS)
      throw new InputError(
        `this property needs more than ${MOST_OBLIGATIONS} registers`,
        place,
        'shorten its ranges, or count the steps in the design',
      );
    return memoized(this.pending, keyOf(obligation), () => ({
      ...newBit(this.hardware, place),
      obligation,
      arrivals: [],
    }));
  }
}

/** Chance can make this 1 again and again exactly on the runs on which the net is 0 from some step on. */
export function staysLow(hardware: Hardware, net: Net, place: Place): Net {
  const { gates } = hardware;
  const { now, next } = newBit(hardware, place);
  gates.connect(next, gates.and(gates.or(now, someStep(hardware, place)), net ^ 1));
  return now;
}

/** Chance can make this 1 in the steps in which an attempt succeeds, and not for want of an antecedent. */
export function succeeds(hardware: Hardware, property: Obligation, watched: Watched): Net {
  const { gates } = hardware;
  const { place, isDisabled } = watched;
  if (property.kind === 'match')
    return gates.any(
      property.options.map((sequence) => new AssertionMonitor(hardware, { kind: 'never', sequence }, watched).fails),
    );
  // Obligations do not tell whose they are, so only one attempt is made.
  const starts = gates.and(watched.attempts, someStep(hardware, place));
  const monitor = new AssertionMonitor(hardware, property, { ...watched, attempts: starts });
  const isBusy = monitor.isBusy();
  const byNow = (net: Net): Net => gates.or(net, hasBeen(hardware, net, place));
  const ends = gates.and(gates.or(starts, hardware.delayed(isBusy, LOW, place)), isBusy ^ 1);
  return gates.all([ends, isDisabled ^ 1, byNow(monitor.isEngaged), byNow(monitor.fails) ^ 1]);
}
