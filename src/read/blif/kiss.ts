// A KISS state table, in a model that has no logic of its own. What the table leaves open takes any value.

import { distinct, range } from '../../base/collections.js';
import { InputError } from '../../base/errors.js';
import { counted, didYouMean } from '../../base/words.js';
import { constantTable, type Model, type Signal, type Values } from '../../circuit/model.js';
import { placeOfRow, type Directive } from './statements.js';

const MOST_PORTS = 100_000;

const isAny = (state: string): boolean => /^(\*|-|ANY)$/.test(state);
const bit = (text: string): Values => [text === '-' ? [0, 1] : [Number(text), Number(text)]];

/** `statements` run from `.start_kiss` to just before `.end_kiss`. */
export function addStateTable(model: Model, statements: readonly Directive[]): void {
  const [start] = statements;
  const stray = statements.find(({ keyword }) => !/^\.(start_kiss|[iopsre]|ilb|ob)$/.test(keyword));
  if (stray)
    throw new InputError(`\`${stray.keyword}\` cannot stand in a KISS table`, stray, 'end the table with `.end_kiss`');
  const find = (wanted: string): Directive | undefined => statements.find(({ keyword }) => keyword === wanted);
  const widthOf = (ports: Signal[], keyword: string, names: string, prefix: string): number => {
    const declaration = find(keyword);
    const count = Number(declaration?.words[0]);
    if (!Number.isInteger(count) || count < 0 || count > MOST_PORTS)
      throw new InputError(`a KISS table needs \`${keyword}\` with a number up to ${MOST_PORTS}`, declaration ?? start);
    if (ports.length === 0)
      for (const name of find(names)?.words ?? range(count).map((index) => `${prefix}_${index}`))
        ports.push(model.signal(name));
    if (ports.length !== count)
      throw new InputError(
        `this says ${count}, but the model has ${counted(ports.length, 'port')} on that side`,
        declaration,
      );
    return count;
  };
  const [inputCount, outputCount] = [
    widthOf(model.inputs, '.i', '.ilb', 'IN'),
    widthOf(model.outputs, '.o', '.ob', 'OUT'),
  ];
  const transitions = statements.flatMap((statement) =>
    statement.rows.map((row, index) => {
      const fields = [...(inputCount === 0 ? [''] : []), ...row.split(/\s+/), ...(outputCount === 0 ? [''] : [])];
      const [inputs, from, to, outputs] = fields;
      if (
        fields.length === 4 &&
        inputs.length === inputCount &&
        outputs.length === outputCount &&
        /^[01-]*$/.test(inputs + outputs)
      )
        return { inputs, from, to, outputs };
      throw new InputError(
        `expected ${counted(inputCount, 'input bit')}, a state, the next state and ${counted(outputCount, 'output bit')}`,
        placeOfRow(statement, index),
      );
    }),
  );
  const names = distinct(transitions.flatMap(({ from, to }) => [from, to])).filter((state) => !isAny(state));
  if (names.length === 0) throw new InputError('this KISS table has no states', start);
  const [first = names[0]] = find('.r')?.words ?? [];
  if (!names.includes(first))
    throw new InputError(`the table has no state \`${first}\``, find('.r'), didYouMean(first, names));

  const numbers = new Map(names.map((name, number) => [name, number]));
  const states = (name: string): Values => [
    isAny(name) ? [0, names.length - 1] : [numbers.get(name)!, numbers.get(name)!],
  ];
  const [state, next] = ['state', 'next_state'].map((name) => model.newSignal(name, { size: names.length, names }));
  const place = { source: start.source, offset: start.offset };
  model.tables.push({
    ...place,
    inputs: [...model.inputs, state],
    outputs: [next, ...model.outputs],
    relation: {
      rows: transitions.map(({ inputs, from, to, outputs }) => [
        ...Array.from(inputs, bit),
        states(from),
        states(to),
        ...Array.from(outputs, bit),
      ]),
      fallback: [states('*'), ...model.outputs.map(() => bit('-'))],
    },
  });
  model.latches.push({ ...place, input: next, output: state });
  model.resets.push(constantTable(place, state, numbers.get(first)!));
}
