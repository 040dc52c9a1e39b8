// Random two-valued machines with inputs `r` and `a` and output `o`, as BLIF, and their comparison by listing states.

import { range } from './random.js';

/** A function is a truth table. Bit 0 of its index is `r`, bit 1 is `a`, and the latches follow. */
export function randomMachine(random, width = random.between(2, 3)) {
  const table = () => range(4 << width).map(() => random.below(2));
  const latches = range(width).map((index) => {
    const resetValue = random.chance(0.8) ? random.below(2) : undefined;
    const next = table().map((value, row) => (row & 1 ? (resetValue ?? value) : value));
    return { name: `s${index}`, next, start: random.chance(0.25) ? random.below(2) : undefined };
  });
  return { latches, output: table() };
}

/** The machine with other names, some latches stored inverted, and perhaps a wrong entry or a changed start. */
export function resynthesized(random, { latches, output }) {
  const inverted = random.below(1 << latches.length);
  const moved = (table, flip) => table.map((_, row) => table[row ^ (inverted << 2)] ^ flip);
  const copy = {
    latches: latches.map(({ name, next, start }, index) => {
      const flip = (inverted >> index) & 1;
      return {
        name: random.pick([name, `q${index}`, `${name}_reg`]),
        next: moved(next, flip),
        start: random.chance(0.2) ? random.pick([0, 1, undefined]) : start === undefined ? start : start ^ flip,
      };
    }),
    output: moved(output, 0),
  };
  if (random.chance(0.5)) random.pick(copy.latches).next[random.below(output.length)] ^= 1;
  return copy;
}

/** A machine and its copy with a latch for each state, both with a register `state`. The copy may have a wrong entry. */
export function recodedPair(random) {
  const { latches, output } = randomMachine(random, 2);
  const nextState = (row) => latches[0].next[row] + 2 * latches[1].next[row];
  const spread = (holds) =>
    range(4 << 4).map((row) => {
      const states = range(4).filter((state) => (row >> (2 + state)) & 1);
      return Number((row & 1 && states.length !== 1 ? [0] : states).some((state) => holds((state << 2) | (row & 3))));
    });
  const copy = {
    latches: range(4).map((state) => ({ name: `state[${state}]`, next: spread((row) => nextState(row) === state) })),
    output: spread((row) => output[row]),
  };
  if (random.chance(0.5)) random.pick(copy.latches).next[(4 << random.below(4)) | random.below(4)] ^= 1;
  return [{ latches: latches.map((latch, index) => ({ ...latch, name: `state[${index}]` })), output }, copy];
}

export function machineText({ latches, output }) {
  const columns = ['r', 'a', ...latches.map(({ name }) => name)];
  const cover = (table, name) => [
    `.names ${columns.join(' ')} ${name}`,
    ...table.flatMap((value, row) => (value ? `${columns.map((_, bit) => (row >> bit) & 1).join('')} 1` : [])),
  ];
  return [
    '.model machine\n.inputs r a\n.outputs o',
    ...latches.flatMap(({ name, next, start }) => [
      `.latch ${name}_next ${name} ${start ?? 3}`,
      ...cover(next, `${name}_next`),
    ]),
    ...cover(output, 'o'),
    '.end\n',
  ].join('\n');
}

/**
 * The machine under `--reset r --reset-steps resetSteps`, in the form that enumerate.js gives a design. `allows` is the
 * assumption about the inputs. The output is hidden while the reset lasts.
 */
export function underReset({ latches, output }, resetSteps, allows = () => true) {
  const stepsAt = (time, state) =>
    range(4)
      .filter((inputs) => (time === resetSteps || inputs & 1) && allows({ r: inputs & 1, a: inputs >> 1 }))
      .map((inputs) => {
        const row = (state << 2) | inputs;
        const next = latches.reduce((code, latch, index) => code | (latch.next[row] << index), 0);
        return { time, state, next, i: inputs, o: time < resetSteps ? '-' : output[row] };
      });
  const steps = range(resetSteps + 1).map((time) => range(1 << latches.length).map((state) => stepsAt(time, state)));
  const isStart = (state) => latches.every(({ start }, index) => [undefined, (state >> index) & 1].includes(start));
  return {
    first: steps[0].filter((_, state) => isStart(state)).flat(),
    after: (some) =>
      [...new Set(some.flatMap(({ time, next }) => steps[Math.min(time + 1, resetSteps)][next]))].sort(
        (one, other) => one.time - other.time || one.state - other.state,
      ),
    state: ({ time, state }) => `${time}:${state}`,
  };
}
