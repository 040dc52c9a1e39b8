// The names by which ports are paired, and by which the user picks them.

import { splitName } from '../../base/buses.js';
import { memoized } from '../../base/collections.js';
import type { Model, Signal } from '../../circuit/model.js';

/** A design's inputs, or its outputs. */
export interface PortList {
  readonly model: Model;
  readonly ports: readonly Signal[];
}

/** What each port is paired by. One without a key is not paired. */
export type Keys = ReadonlyMap<Signal, string>;

/** The name, or the place from the left if both designs declare the vector equally wide. */
export function declaredKeys(lists: readonly PortList[]): Keys[] {
  const models = lists.map(({ model }) => model);
  const places = models.map(() => new Map<Signal, string>());
  for (const name of models[0].vectors.keys()) {
    const vectors = models.map((model) => model.vectors.get(name) ?? []);
    // An inner wire may be another name for the bits of a port.
    const ownsBits = vectors.every((bits, index) =>
      bits.every((bit) => models[index].names[bit].startsWith(`${name}[`)),
    );
    if (!ownsBits || vectors[0].length !== vectors[1].length) continue;
    vectors.forEach((bits, index) => bits.forEach((bit, rank) => places[index].set(bit, `${name}\n${rank}`)));
  }
  return lists.map(
    ({ model, ports }, index) => new Map(ports.map((port) => [port, places[index].get(port) ?? model.names[port]])),
  );
}

/** Ports that would share a key get none, so that no pairing is a guess. */
function uniqueKeys({ model, ports }: PortList, keyOf: (name: string) => string): Keys {
  const owners = new Map<string, Signal[]>();
  for (const port of ports) memoized(owners, keyOf(model.names[port]), () => []).push(port);
  return new Map([...owners].flatMap(([key, sharing]) => (sharing.length === 1 ? [[sharing[0], key] as const] : [])));
}

/** The same for `a[1]`, `a<1>` and `a_1_`. */
export function looseKeys(list: PortList): Keys {
  return uniqueKeys(list, (name) => JSON.stringify(splitName(name)));
}

/** The same for `c` and for a `c[0]` that is the only bit of its vector. */
export function loneKeys(list: PortList): Keys {
  const isFirstBit = (port: Signal): boolean => splitName(list.model.names[port]).indices.every((index) => index === 0);
  return new Map([...uniqueKeys(list, (name) => splitName(name).base)].filter(([port]) => isFirstBit(port)));
}

/** The port of that name, or the bits of that vector from the left. */
export function portsNamed(name: string, { model, ports }: PortList): Signal[] {
  const exact = ports.filter((port) => model.names[port] === name);
  if (exact.length > 0) return exact;
  const bits = ports.filter((port) => model.names[port].replace(/(\[-?\d+\]|<-?\d+>)+$/, '') === name);
  const declared = model.vectors.get(name);
  const isDeclared = declared?.length === bits.length && declared.every((bit) => bits.includes(bit));
  return isDeclared ? [...declared] : highestFirst(bits, model);
}

/** The same, however the bits are spelt. */
export function portsLooselyNamed(name: string, { model, ports }: PortList): Signal[] {
  const wanted = splitName(name);
  const fits = (port: Signal): boolean => {
    const { base, indices } = splitName(model.names[port]);
    return base === wanted.base && wanted.indices.every((index, rank) => indices[rank] === index);
  };
  return highestFirst(ports.filter(fits), model);
}

function highestFirst(bits: readonly Signal[], { names }: Model): Signal[] {
  return bits.toSorted((one, other) => {
    const [own, foreign] = [one, other].map((bit) => splitName(names[bit]).indices);
    return own.map((index, rank) => foreign[rank] - index).find(Boolean) ?? 0;
  });
}
