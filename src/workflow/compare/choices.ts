// The ports that the user pairs with `map`, or leaves out with `ignore`.

import { splitName } from '../../base/buses.js';
import { distinct } from '../../base/collections.js';
import { definitionOf } from '../../base/definition.js';
import { InputError } from '../../base/errors.js';
import { counted, didYouMean } from '../../base/words.js';
import type { Model, Signal } from '../../circuit/model.js';
import { portsLooselyNamed, portsNamed, type PortList } from './spellings.js';

export interface PortOptions {
  /** Each is `A=B`: the first design's port or vector `A` is the partner of the second's `B`. */
  readonly map?: readonly string[];
  /** Ports or vectors that need no partner. An output among them is not compared. */
  readonly ignore?: readonly string[];
}

export type Direction = 'inputs' | 'outputs';

/** What the user has said about the inputs, or about the outputs. */
export interface Choices {
  readonly mapped: readonly (readonly [Signal, Signal])[];
  /** For each design. */
  readonly ignored: readonly Set<Signal>[];
}

const DIRECTIONS = ['inputs', 'outputs'] as const;

function listOf(model: Model, direction: Direction): PortList {
  return { model, ports: distinct(model[direction]) };
}

/** The ports of each list that a name stands for. Other spellings count only if no list has this one. */
function picked(name: string, lists: readonly PortList[]): Signal[][] {
  const exact = lists.map((list) => portsNamed(name, list));
  return exact.flat().length > 0 ? exact : lists.map((list) => portsLooselyNamed(name, list));
}

function noSuchPort(flag: string, name: string, models: readonly Model[]): InputError {
  const names = models.flatMap(({ names, inputs, outputs }) => [...inputs, ...outputs].map((port) => names[port]));
  const owner = models.length === 1 ? `${models[0].place.source.name} has no` : 'neither design has a';
  const hint = didYouMean(name, [...names.map((each) => splitName(each).base), ...names]);
  return new InputError(`\`${flag}\`: ${owner} port \`${name}\``, models[0].place, hint);
}

/** The pairs of inputs, and those of outputs, that one `A=B` stands for. */
function pairsOf(text: string, models: readonly Model[]): (readonly [Signal, Signal])[][] {
  const flag = `--map ${text}`;
  if (!/^[^=]+=./.test(text)) throw new InputError(`\`${flag}\` must have the form \`A=B\``);
  const [first, second] = definitionOf(text).map((name, side) => {
    const model = models[side];
    const found = picked(
      name,
      DIRECTIONS.map((direction) => listOf(model, direction)),
    );
    if (found.flat().length === 0) throw noSuchPort(flag, name, [model]);
    const isRepeated = (bits: readonly Signal[]): boolean =>
      distinct(bits.map((bit) => String(splitName(model.names[bit]).indices))).length < bits.length;
    if (found.some(isRepeated))
      throw new InputError(`\`${flag}\`: \`${name}\` has two ports for one bit`, model.place, 'map each bit');
    return found;
  });
  if (first.every((bits, rank) => bits.length === second[rank].length))
    return first.map((bits, rank) => bits.map((bit, index) => [bit, second[rank][index]]));
  const sizes = [first, second].map(([inputs, outputs]) =>
    inputs.length > 0 ? counted(inputs.length, 'input') : counted(outputs.length, 'output'),
  );
  throw new InputError(`\`${flag}\` would pair ${sizes.join(' with ')}`, models[1].place);
}

function refuseTwoPartners({ mapped }: Choices, models: readonly Model[]): void {
  models.forEach(({ names, place }, side) => {
    const partners = new Map(mapped.map((pair) => [pair[side], pair[1 - side]]));
    const twice = mapped.find((pair) => partners.get(pair[side]) !== pair[1 - side]);
    if (twice) throw new InputError(`\`--map\` gives \`${names[twice[side]]}\` two partners`, place);
  });
}

export function choicesOf(
  models: readonly Model[],
  { map = [], ignore = [] }: PortOptions,
): Record<Direction, Choices> {
  if (![map, ignore].every((list) => Array.isArray(list) && list.every((item) => typeof item === 'string')))
    throw new InputError('the options `map` and `ignore` must be lists of strings');
  const pairs = map.map((text) => pairsOf(text, models));
  const lists = DIRECTIONS.flatMap((direction) => models.map((model) => listOf(model, direction)));
  const ignored = lists.map(() => new Set<Signal>());
  for (const name of ignore) {
    const found = picked(name, lists);
    if (found.flat().length === 0) throw noSuchPort('--ignore', name, models);
    found.forEach((ports, rank) => ports.forEach((port) => ignored[rank].add(port)));
  }
  const [inputs, outputs] = DIRECTIONS.map((_, rank): Choices => ({
    mapped: pairs.flatMap((each) => each[rank]),
    ignored: ignored.slice(2 * rank, 2 * rank + 2),
  }));
  for (const choices of [inputs, outputs]) refuseTwoPartners(choices, models);
  return { inputs, outputs };
}
