// Values as a concurrent assertion samples them (IEEE 1800, clauses 16.5.1 and 16.9.3).

import { InputError } from '../../base/errors.js';
import type { Place } from '../../base/source.js';
import { Clocks } from '../clocks.js';
import { cofactor } from '../cofactor.js';
import { HIGH, LOW, X, type Net } from '../gates.js';
import type { Hardware } from '../hardware.js';
import type { Word } from '../words.js';

/** To be used once all is connected. */
export class Sampling {
  /** The steps in which the clock has its edge. */
  readonly ticks: Net;

  /** For an assumption, an `x` is any value, so that it cannot rule out every run and leave a proof empty. */
  constructor(
    private readonly hardware: Hardware,
    edge: Net,
    private readonly isAssumed: boolean,
    private readonly place: Place,
  ) {
    const ticking = new Clocks(hardware).ticking(edge);
    if (!ticking)
      throw new InputError('this assertion has a derived clock', place, 'one step is one edge of one clock');
    this.ticks = hardware.gates.probe('resolved', ticking.enable);
  }

  isTrue(net: Net): Net {
    return this.isAssumed ? this.hardware.gates.probe('resolved', net) : this.isOne(net);
  }

  /** The value at the `count`th last tick at which `gate` was true. */
  past(word: Word, count: number, gate: Net = HIGH): Net[] {
    const { hardware, place } = this;
    const { gates } = hardware;
    const shifts = gates.and(this.ticks, this.isTrue(gate));
    const shifted = (input: Net): Net => {
      let net = input;
      for (let stage = 0; stage < count; stage++) {
        const next = gates.wire();
        const stored = hardware.delayed(next, LOW, place);
        gates.connect(next, gates.mux(shifts, net, stored));
        net = stored;
      }
      return net;
    };
    const isFilled = shifts === HIGH && count === 1 ? hardware.isFirstStep() ^ 1 : shifted(HIGH);
    const defaults = this.defaultsOf(word).map((net) => (this.isAssumed ? gates.probe('resolved', net) : net));
    return hardware.words.mux(isFilled, word.map(shifted), defaults);
  }

  rose(net: Net): Net {
    return this.hardware.gates.and(this.isOne(net), this.isOne(this.past([net], 1)[0]) ^ 1);
  }

  /** A register does not store a `z`, so that counts as `x` here. */
  isStable(word: Word): Net {
    const { gates, words } = this.hardware;
    const code = (net: Net): Net[] => [gates.probe('isUnknown', net), this.isOne(net)];
    return words.equal(word.flatMap(code), this.past(word, 1).flatMap(code));
  }

  private isOne(net: Net): Net {
    const { gates } = this.hardware;
    return gates.and(gates.probe('known', net), gates.probe('isUnknown', net) ^ 1);
  }

  /** An expression's value before the first step: each name in it has its initial value, or else is `x`. */
  private defaultsOf(word: Word): Net[] {
    const { gates, starts, inputs, outputs, wires } = this.hardware;
    const named = new Set([...inputs, ...outputs, ...wires].flatMap(({ bits }) => bits));
    const initialValue = (wire: Net): Net => {
      // A port is another name for what is connected to it.
      const copies = new Set([wire]);
      for (const net of copies) {
        if (starts.has(net)) return starts.get(net)!.value;
        if (gates.kindOf(net) === 'wire' && !(net & 1) && !gates.isOpen(net)) copies.add(gates.operand(net >> 1, 0));
      }
      return X;
    };
    const isName = (net: Net): boolean => named.has(net) || starts.has(net) || gates.kindOf(net) === 'leaf';
    return word.map(cofactor(gates, (node) => (isName(node * 2) ? initialValue(node * 2) : undefined)));
  }
}
