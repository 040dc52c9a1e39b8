import type { Blackboard, Coroutine } from '../gates/blackboard.js';
import type { Machine } from '../gates/machine.js';
import { inputsOf, Patterns } from './patterns.js';

const ROUNDS = 12;

/** Random runs of growing length, which find shallow and likely faults for almost nothing. */
export function* simulateRandomly(machine: Machine, blackboard: Blackboard): Coroutine {
  const patterns = new Patterns(machine);
  for (let round = 0; round < ROUNDS && !blackboard.run; round++) {
    const history: Int32Array[] = [];
    patterns.restart();
    for (let step = 0; step < (machine.latches.length === 0 ? 1 : 4 << (round >> 1)); step++) {
      patterns.randomInputs();
      patterns.settle();
      history.push(patterns.words.slice(0, machine.inputs + 1));
      const hits = patterns.hits();
      if (hits !== 0)
        return blackboard.note({ run: history.map((words) => inputsOf(words, machine.inputs, hits)) }, 'sat');
      patterns.tick();
      yield;
    }
  }
}
