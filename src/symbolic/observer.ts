import { conjoinAndHide } from '../bdd/conjoin.js';
import type { Bdd, BddManager } from '../bdd/manager.js';
import type { Literal } from '../gates/graph.js';
import { inputTest, type System } from '../gates/system.js';
import { Encoding } from './encoding.js';

/** A literal of a system, and the variable that shows its value. */
export interface Observable {
  readonly variable: number;
  readonly literal: Literal;
}

/** A system as seen through some of its signals, whose variables are the first `tracks` of the manager. */
export class Observer {
  readonly encoding: Encoding;
  readonly start: Bdd;
  private readonly outputs: Bdd[];

  constructor(
    system: System,
    shown: readonly Observable[],
    private readonly manager: BddManager,
    private readonly tracks: number,
  ) {
    const isInput = inputTest(system);
    const placed = new Map(
      shown.filter(({ literal }) => isInput(literal)).map(({ literal, variable }) => [literal >> 1, variable]),
    );
    this.encoding = new Encoding(
      system,
      shown.map(({ literal }) => literal),
      manager,
      placed,
    );
    this.outputs = manager.hold(shown.map(({ variable }) => manager.variable(variable)));
    [this.start] = manager.hold([this.encoding.states((latch) => latch.start)]);
  }

  isTrack(variable: number): boolean {
    return variable >= 1 && variable <= this.tracks;
  }

  /** One step from the states, as a relation between letters and next states. Below the last track hang the successor sets. */
  moves(states: Bdd): Bdd {
    const { encoding } = this;
    return conjoinAndHide(
      this.manager,
      encoding.step(states, this.outputs),
      (variable) => !this.isTrack(variable) && !encoding.isNext(variable),
    );
  }

  /** The states, inputs and letters by which the latches get the `target` values. */
  stepsInto(states: Bdd, target: readonly Bdd[], letters: Bdd): Bdd {
    return this.encoding
      .step(states, this.outputs, [...target])
      .reduce((all, part) => this.manager.and(all, part), letters);
  }
}
