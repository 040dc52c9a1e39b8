// Liberty's `statetable`, as far as it describes one latch. That is how most libraries write their clock gates.

import type { Budget } from '../../base/budget.js';
import { InputError } from '../../base/errors.js';
import { HIGH, LOW, X, type Net } from '../../hardware/gates.js';
import { diagramOf, MOST_TABLE_INPUTS, type Diagram } from './diagram.js';
import { attributeOf, type LibertyGroup } from './liberty-groups.js';

export interface TableLatch {
  readonly node: string;
  /** A second node that is always the inverse of the first. */
  readonly inverse?: string;
  readonly inputs: readonly string[];
  readonly enable: Diagram;
  readonly data: Diagram;
}

const VALUES: Readonly<Record<string, Net>> = { L: LOW, H: HIGH, X, '-': X };

const wordsOf = (text: string): string[] => text.match(/[^\s\\:]+/g) ?? [];

export function latchOf(group: LibertyGroup, budget: Budget): TableLatch {
  const [inputs = [], nodes = []] = group.values.map(wordsOf);
  const rows = (attributeOf(group, 'table')?.text ?? '')
    .split(',')
    // `L/H` stands for two rows.
    .flatMap((row) => [row.replace(/([LH])\/[LH]/g, '$1'), row.replace(/[LH]\/([LH])/g, '$1')])
    .map((row) => wordsOf(row).join(''))
    .filter(Boolean);
  const states = nodes.length === 2 ? '--(LH|HL|NN|[X-]{2})' : '-[LHXN-]';
  const shape = new RegExp(`^[LH-]{${inputs.length}}${states}$`);
  if (![1, 2].includes(nodes.length) || inputs.length > MOST_TABLE_INPUTS || !rows.every((row) => shape.test(row)))
    throw new InputError(
      'a `statetable` is supported only if it describes one latch',
      group.place,
      "give the cell's Verilog model with `--cells`",
    );
  const nextAt = (levels: string): string =>
    rows.find((row) => [...levels].every((level, at) => row[at] === level || row[at] === '-'))?.at(-nodes.length) ??
    'X';
  const choices = inputs.map(() => 'LH');
  return {
    node: nodes[0],
    inverse: nodes[1],
    inputs,
    enable: diagramOf(choices, (levels) => (nextAt(levels) === 'N' ? LOW : HIGH), budget),
    data: diagramOf(choices, (levels) => VALUES[nextAt(levels)], budget),
  };
}
