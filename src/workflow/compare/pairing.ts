// Which input, or which output, of one design is the partner of which of the other's.

import { distinct } from '../../base/collections.js';
import { InputError } from '../../base/errors.js';
import { counted, didYouMean, listed } from '../../base/words.js';
import type { Model, Signal } from '../../circuit/model.js';
import type { Netlist } from '../../circuit/netlist.js';
import type { Choices, Direction } from './choices.js';
import { declaredKeys, loneKeys, looseKeys, type Keys, type PortList } from './spellings.js';

export type Match = 'name' | 'order';
type Partnership = readonly [Signal, Signal];

export function fileOf(model: Model): string {
  return model.place.source.name;
}

/** Whether a signal reaches nothing but the clock inputs of latches. */
export function isOnlyClock({ flat, clock }: Netlist, signal?: Signal): boolean {
  if (clock === undefined || signal !== clock) return false;
  const reached = new Set([clock]);
  for (const { inputs, outputs } of [...flat.tables, ...flat.resets]) {
    if (inputs.some((input) => reached.has(input))) for (const output of outputs) reached.add(output);
  }
  return ![...flat.outputs, ...flat.latches.flatMap(({ input, output }) => [input, output])].some((used) =>
    reached.has(used),
  );
}

/** Adds the pairs whose keys agree, of the ports that have no partner yet. */
function pairByKeys(pairs: Partnership[], [own, other]: readonly Keys[]): void {
  const taken = [0, 1].map((side) => new Set(pairs.map((pair) => pair[side])));
  const partners = new Map([...other].map(([port, key]) => [key, port]));
  for (const [port, key] of own) {
    const partner = partners.get(key);
    if (partner !== undefined && !taken[0].has(port) && !taken[1].has(partner)) pairs.push([port, partner]);
  }
}

function pairByName(pairs: Partnership[], lists: readonly PortList[]): void {
  pairByKeys(pairs, declaredKeys(lists));
  if (lists.some(({ ports }) => ports.length === pairs.length)) return;
  pairByKeys(pairs, lists.map(looseKeys));
  pairByKeys(pairs, lists.map(loneKeys));
}

/** The ports of each design that still need a partner. */
function leftOver(lists: readonly PortList[], pairs: readonly Partnership[], { ignored }: Choices): Signal[][] {
  return lists.map(({ ports }, side) => {
    const taken = new Set(pairs.map((pair) => pair[side]));
    return ports.filter((port) => !taken.has(port) && !ignored[side].has(port));
  });
}

function unmatchedNames(lists: readonly PortList[], left: readonly Signal[][], noun: string): InputError {
  const names = lists.map(({ model }, side) => left[side].map((port) => model.names[port]));
  const side = names.findIndex(({ length }) => length > 0);
  const { model } = lists[1 - side];
  const hint =
    names[0].length === names[1].length
      ? 'to pair ports by position, use `--match order`; or name the partners with `--map A=B`'
      : (didYouMean(names[side][0], names[1 - side]) ?? 'use `--ignore PORT` for a port that needs no partner');
  return new InputError(`unmatched ports: ${fileOf(model)} has no ${noun} ${listed(names[side])}`, model.place, hint);
}

/** An input that only clocks latches needs no partner. An ignored port keeps the one that its name gives it. */
export function pairUp(
  netlists: readonly Netlist[],
  direction: Direction,
  match: Match,
  choices: Choices,
): Partnership[] {
  const noun = direction.slice(0, -1);
  const lists = netlists.map(({ flat }): PortList => ({
    model: flat,
    ports: direction === 'outputs' && match === 'order' ? flat.outputs : distinct(flat[direction]),
  }));
  const withoutClock = (ports: readonly Signal[], side: number): Signal[] =>
    ports.filter((port) => direction === 'outputs' || !isOnlyClock(netlists[side], port));
  const pairs: Partnership[] = [...new Map(choices.mapped)];
  if (match === 'name') {
    pairByName(pairs, lists);
    const left = leftOver(lists, pairs, choices).map(withoutClock);
    if (left.flat().length > 0) throw unmatchedNames(lists, left, noun);
    const ranks = new Map(lists[0].ports.map((port, rank) => [port, rank]));
    return pairs.sort(([one], [other]) => ranks.get(one)! - ranks.get(other)!);
  }
  pairByName(
    pairs,
    lists.map(({ model }, side) => ({ model, ports: [...choices.ignored[side]] })),
  );
  const [first, second] = leftOver(lists, pairs, choices).map((ports, side, left) =>
    ports.length > left[1 - side].length ? withoutClock(ports, side) : ports,
  );
  if (first.length === second.length)
    return [...first.map((port, rank): Partnership => [port, second[rank]]), ...pairs];
  const counts = [first, second].map(({ length }, side) => `${fileOf(lists[side].model)} has ${counted(length, noun)}`);
  throw new InputError(`unmatched ports: ${counts.join(', but ')}`, lists[1].model.place);
}
