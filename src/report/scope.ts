// What a comparison did with ports that have no partner of the same name, in words.

import { splitName } from '../base/buses.js';
import type { ComparisonScope } from './results.js';

const MOST_RUNS = 12;

/** The step from one bit of a vector to its neighbour, or else 0. */
function stride(from: string, to: string): number {
  const [one, other] = [from, to].map(splitName);
  const isAlike = one.base === other.base && String(one.indices.slice(0, -1)) === String(other.indices.slice(0, -1));
  const step = other.indices.at(-1)! - one.indices.at(-1)!;
  return isAlike && Math.abs(step) === 1 ? step : 0;
}

/** Rows of names, with those that count through vectors together given by their two ends. */
function described(rows: readonly (readonly string[])[]): string {
  const runs: { first: readonly string[]; last: readonly string[] }[] = [];
  for (const row of rows) {
    const run = runs.at(-1);
    if (run?.last.every((name, column) => stride(name, row[column]) !== 0)) run.last = row;
    else runs.push({ first: row, last: row });
  }
  const texts = runs
    .slice(0, MOST_RUNS)
    .map(({ first, last }) =>
      first.map((name, column) => `\`${name}\`${first === last ? '' : `..\`${last[column]}\``}`).join(' with '),
    );
  return texts.join(', ') + (runs.length > MOST_RUNS ? ', and more that `--json` lists' : '');
}

export function describePorts({ paired, ignored }: Partial<ComparisonScope> = {}): string[] {
  return [
    ...(paired ? [`Paired ${described(paired)}.`] : []),
    ...(ignored ? [`Ignored ${described(ignored.map((name) => [name]))}.`] : []),
  ];
}
