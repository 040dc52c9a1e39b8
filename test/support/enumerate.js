// What a design from designs.js means, by listing every valuation of its signals.

import { product, range } from './random.js';

export function allows({ inputs, outputs, rows, fallback }, values) {
  const fits = (entries, names) =>
    names.every((name, column) =>
      entries[column].equals ? values[name] === values[entries[column].equals] : entries[column].includes(values[name]),
    );
  const matching = rows.filter((row) => fits(row, inputs));
  return matching.length > 0
    ? matching.some((row) => fits(row.slice(inputs.length), outputs))
    : fallback !== undefined && fits(fallback, outputs);
}

/** The valuations that the tables allow, whatever comes before and after. */
export function valuationsOf({ sizes, latches, tables }) {
  const extended = (valuations, names) =>
    valuations.flatMap((values) =>
      product(names.map((name) => range(sizes[name]))).map((tuple) => ({
        ...values,
        ...Object.fromEntries(names.map((name, index) => [name, tuple[index]])),
      })),
    );
  let steps = extended([{}], ['i', 'u', ...latches.map(({ output }) => output)]);
  for (const table of tables) steps = extended(steps, table.outputs).filter((values) => allows(table, values));
  return steps;
}

/** The valuations that lie on infinite runs: those that may come first, and those that may follow each. */
export function enumerate(design) {
  const { latches, resets } = design;
  let steps = valuationsOf(design);
  const state = (values) => latches.map(({ output }) => values[output]).join();
  const nextState = (values) => latches.map(({ input }) => values[input]).join();
  for (let before = -1; before !== steps.length;) {
    before = steps.length;
    const live = new Set(steps.map(state));
    steps = steps.filter((values) => live.has(nextState(values)));
  }
  const byState = new Map(steps.map((values) => [state(values), []]));
  for (const values of steps) byState.get(state(values)).push(values);
  const after = (valuations) => [...new Set(valuations.map(nextState))].sort().flatMap((key) => byState.get(key));
  return { first: steps.filter((values) => resets.every((table) => allows(table, values))), after, state, steps };
}

/** The valuations first met at each step. */
export function layers({ first, after }) {
  const seen = new Set();
  const result = [];
  for (let layer = first; layer.length > 0; layer = after(layer).filter((values) => !seen.has(values))) {
    layer.forEach((values) => seen.add(values));
    result.push(layer);
  }
  return result;
}

export function hasTrace({ first, after }, { length, signals }) {
  let possible = first;
  for (const step of range(length)) {
    possible = after(
      possible.filter((values) => Object.keys(signals).every((name) => String(values[name]) === signals[name][step])),
    );
  }
  return possible.length > 0;
}

/** The length of a shortest trace that `one` has and `other` lacks, or Infinity. */
export function shortestExtra(one, other) {
  const seen = new Set();
  let pairs = [[one.first, other.first]];
  for (let length = 1; pairs.length > 0; length++) {
    const next = [];
    for (const pair of pairs) {
      for (const letter of new Set(pair[0].map(({ i, o }) => `${i} ${o}`))) {
        const [own, foreign] = [one, other].map((design, side) =>
          design.after(pair[side].filter(({ i, o }) => `${i} ${o}` === letter)),
        );
        if (foreign.length === 0) return length;
        const key = `${[...new Set(own.map(one.state))].join(';')} / ${[...new Set(foreign.map(other.state))].join(';')}`;
        if (seen.size < seen.add(key).size) next.push([own, foreign]);
      }
    }
    pairs = next;
  }
  return Infinity;
}
