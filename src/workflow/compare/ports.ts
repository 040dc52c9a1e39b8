import { distinct } from '../../base/collections.js';
import { InputError } from '../../base/errors.js';
import { counted, didYouMean, listed } from '../../base/words.js';
import type { Model, Signal } from '../../circuit/model.js';
import type { Netlist } from '../../circuit/netlist.js';
import { describeDomain, sameDomain } from '../../circuit/values.js';

export type Match = 'name' | 'order';
type Side = 'inputs' | 'outputs';
type Both<Item> = readonly [Item, Item];

function fileOf(model: Model): string {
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

/** A design's ports on one side. An input that only clocks latches is left out if the other design lacks it. */
function portsOf(own: Netlist, other: Netlist, side: Side, match: Match): Signal[] {
  const { flat, clock } = own;
  if (side === 'outputs') return match === 'name' ? distinct(flat.outputs) : flat.outputs;
  const inputs = distinct(flat.inputs);
  if (clock === undefined) return inputs;
  const hasPartner =
    match === 'name'
      ? other.flat.inputs.includes(other.flat.signals.get(flat.names[clock])!)
      : inputs.length <= other.flat.inputs.length;
  return hasPartner || !isOnlyClock(own, clock) ? inputs : inputs.filter((input) => input !== clock);
}

/** What each port is paired by: its name, or its place from the left if both designs declare its vector equally wide. */
function keysOf(models: Both<Model>, ports: readonly (readonly Signal[])[]): string[][] {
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
  return models.map(({ names }, index) => ports[index].map((port) => places[index].get(port) ?? names[port]));
}

function pairUp([first, second]: Both<Netlist>, side: Side, match: Match): Both<Signal>[] {
  const models = [first.flat, second.flat];
  const ports = [portsOf(first, second, side, match), portsOf(second, first, side, match)];
  const noun = side.slice(0, -1);
  if (match === 'order') {
    if (ports[0].length === ports[1].length) return ports[0].map((port, index) => [port, ports[1][index]]);
    const counts = models.map((model, index) => `${fileOf(model)} has ${counted(ports[index].length, noun)}`);
    throw new InputError(`unmatched ports: ${counts.join(', but ')}`, second.flat.place);
  }
  const keys = keysOf([first.flat, second.flat], ports);
  const partners = keys.map((own, index) => new Map(own.map((key, rank) => [key, ports[index][rank]])));
  const unmatched = keys.map((own, index) =>
    ports[index].filter((_, rank) => !partners[1 - index].has(own[rank])).map((port) => models[index].names[port]),
  );
  const index = unmatched.findIndex((names) => names.length > 0);
  if (index < 0) return [...partners[0]].map(([key, port]) => [port, partners[1].get(key)!]);
  const hint =
    ports[0].length === ports[1].length
      ? 'to pair ports by position, use `--match order`'
      : didYouMean(unmatched[index][0], unmatched[1 - index]);
  throw new InputError(
    `unmatched ports: ${fileOf(models[1 - index])} has no ${noun} ${listed(unmatched[index])}`,
    models[1 - index].place,
    hint,
  );
}

/** A step must mean the same to both designs. */
export function checkClocks(netlists: Both<Netlist>, inputs: readonly Both<Signal>[]): void {
  const latches = netlists.map(({ flat }) => flat.latches.find(({ clock }) => clock));
  if (!latches[0] || !latches[1]) return;
  const isMismatched = inputs.some((pair) => (pair[0] === netlists[0].clock) !== (pair[1] === netlists[1].clock));
  if (!isMismatched && latches[0].clock!.edge === latches[1].clock!.edge) return;
  const [first, second] = netlists.map(
    ({ flat, clock }, index) =>
      `the ${latches[index]!.clock!.edge} edge of \`${flat.names[clock!]}\` in ${fileOf(flat)}`,
  );
  throw new InputError(`the designs have different clocks: ${first}, but ${second}`, latches[1]);
}

/** A new signal that always equals the given one. */
function copyOf(model: Model, signal: Signal): Signal {
  const domain = model.domains[signal];
  const copy = model.newSignal(model.names[signal], domain);
  model.tables.push({
    ...model.place,
    inputs: [signal],
    outputs: [copy],
    relation: { rows: [[[[0, domain.size - 1]], { equals: 0 }]] },
  });
  return copy;
}

/** Designs without outputs would pass for equivalent, whatever is in them. */
export function nothingToCompare([first, second]: Both<Pick<Model, 'name' | 'place'>>): InputError {
  return new InputError(
    `there is nothing to compare: \`${first.name}\` and \`${second.name}\` have no outputs`,
    first.place,
    'declare the outputs, or name another model with `--top`',
  );
}

/** The ports of two designs, paired, with inputs first. A signal that stands for two different ports gets a copy. */
export function matchPorts(
  netlists: Both<Netlist>,
  match: Match,
): { ports: Both<Signal[]>; inputCount: number; outputCount: number } {
  const models = netlists.map(({ flat }) => flat);
  const inputs = pairUp(netlists, 'inputs', match);
  checkClocks(netlists, inputs);
  const outputs = pairUp(netlists, 'outputs', match);
  if (outputs.length === 0) throw nothingToCompare([models[0], models[1]]);
  const pairs = new Map([...inputs, ...outputs].map((pair) => [pair.join(), pair]));
  for (const pair of pairs.values()) {
    const domains = pair.map((port, index) => models[index].domains[port]);
    if (sameDomain(domains[0], domains[1])) continue;
    const types = pair.map(
      (port, index) =>
        `\`${models[index].names[port]}\` has ${describeDomain(domains[index])} in ${fileOf(models[index])}`,
    );
    throw new InputError(`type mismatch: ${types.join(', but ')}`, models[1].place);
  }
  const [first, second] = models.map((model, index) => {
    const used = new Set<Signal>();
    return Array.from(pairs.values(), ({ [index]: port }) =>
      used.size < used.add(port).size ? port : copyOf(model, port),
    );
  });
  return { ports: [first, second], inputCount: inputs.length, outputCount: outputs.length };
}
