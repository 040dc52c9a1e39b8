// The netlists of the ISCAS benchmarks: `INPUT(a)`, `OUTPUT(z)`, and one `z = GATE(a, b)` a line.

import type { Budget } from '../base/budget.js';
import { InputError } from '../base/errors.js';
import type { Place, Source } from '../base/source.js';
import { counted, didYouMean } from '../base/words.js';
import { designOf, type Design } from '../circuit/design.js';
import { BOOLEAN, Model, modelNameOf, type Relation, type Signal } from '../circuit/model.js';

const MOST_LUT_INPUTS = 16;

/** The one input value that the cube asks of every input, and the output where it matches. */
const SIMPLE = new Map<string, [string, 0 | 1]>([
  ['AND', ['1', 1]],
  ['NAND', ['1', 0]],
  ['OR', ['0', 0]],
  ['NOR', ['0', 1]],
  ['BUF', ['1', 1]],
  ['BUFF', ['1', 1]],
  ['NOT', ['0', 1]],
  ['VDD', ['1', 1]],
  ['GND', ['1', 0]],
]);
const ARITIES = new Map(Object.entries({ BUF: 1, BUFF: 1, NOT: 1, DFF: 1, MUX: 3, VDD: 0, GND: 0 }));
const GATES = [...SIMPLE.keys(), 'XOR', 'XNOR', 'MUX', 'DFF', 'LUT'];

function lookUpTable(digits: string, width: number, place: Place): Relation {
  if (width > MOST_LUT_INPUTS) throw new InputError(`a LUT may have at most ${MOST_LUT_INPUTS} inputs`, place);
  const bits = [...BigInt(digits).toString(2)].reverse();
  if (bits.length > Math.max(4, 2 ** width))
    throw new InputError(`this LUT has too many bits for ${counted(width, 'input')}`, place);
  const cubeOf = (row: number): string => Array.from({ length: width }, (_, column) => (row >> column) & 1).join('');
  return { cubes: bits.slice(0, 2 ** width).flatMap((bit, row) => (bit === '1' ? cubeOf(row) : [])), value: 1 };
}

function addGate(
  model: Model,
  kind: string,
  digits: string | undefined,
  inputs: Signal[],
  output: Signal,
  place: Place,
): void {
  const table = (from: Signal[], to: Signal, relation: Relation): Signal => (
    model.tables.push({ ...place, inputs: from, outputs: [to], relation }),
    to
  );
  if (!GATES.includes(kind) || (kind === 'LUT') !== (digits !== undefined))
    throw new InputError(`\`${kind}\` is not a gate`, place, didYouMean(kind, GATES));
  const arity = ARITIES.get(kind) ?? Math.max(inputs.length, digits ? 0 : 1);
  if (inputs.length !== arity) throw new InputError(`\`${kind}\` takes ${counted(arity, 'input')}`, place);
  const [literal, value] = SIMPLE.get(kind) ?? [];
  if (literal) table(inputs, output, { cubes: [literal.repeat(arity)], value: value! });
  else if (digits) table(inputs, output, lookUpTable(digits, arity, place));
  else if (kind === 'DFF') model.latches.push({ ...place, input: inputs[0], output });
  else if (kind === 'MUX') table(inputs, output, { cubes: ['01-', '1-1'], value: 1 });
  else {
    const parity = inputs.reduce((sum, input, index) =>
      table([sum, input], model.newSignal(`${model.names[output]} ${index}`, BOOLEAN), {
        cubes: ['01', '10'],
        value: 1,
      }),
    );
    table([parity], output, { cubes: [kind === 'XOR' ? '1' : '0'], value: 1 });
  }
}

export function readBench(source: Source, budget: Budget): Design {
  const model = new Model(modelNameOf(source), { source, offset: 0 });
  for (const { 1: text, index } of source.text.matchAll(/([^\s#\cZ][^#\r\n]*)|#.*/g)) {
    if (!text) continue;
    budget.spend(20);
    const place = { source, offset: index };
    const [, side, port] = /^(input|output)\s*\(\s*([^\s,()=]+)\s*\)\s*$/i.exec(text) ?? [];
    const [, output, kind, digits, list = ''] =
      /^([^\s,()=]+)\s*=\s*(\w+)(?:\s+(0x[\da-f]+))?\s*(?:\(([^()=]*)\)\s*)?$/i.exec(text) ?? [];
    const names = list.trim() === '' ? [] : list.split(',').map((name) => name.trim());
    if (port) (side.length === 'input'.length ? model.inputs : model.outputs).push(model.signal(port));
    else if (output && names.every((name) => /^\S+$/.test(name)))
      addGate(
        model,
        kind.toUpperCase(),
        digits,
        names.map((name) => model.signal(name)),
        model.signal(output),
        place,
      );
    else
      throw new InputError('expected `INPUT(a)`, `OUTPUT(z)` or `z = GATE(a, b)`', { ...place, length: text.length });
  }
  if (model.names.length === 0) throw new InputError('there is no netlist in this file', model.place);
  return designOf([model], model.name);
}
