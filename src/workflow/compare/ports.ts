import { distinct } from '../../base/collections.js';
import { InputError } from '../../base/errors.js';
import type { Model, Signal } from '../../circuit/model.js';
import type { Netlist } from '../../circuit/netlist.js';
import { describeDomain, sameDomain } from '../../circuit/values.js';
import type { ComparisonScope } from '../../report/results.js';
import { choicesOf, type PortOptions } from './choices.js';
import { fileOf, pairUp, type Match } from './pairing.js';
import type { Partners } from './wiring.js';

type Both<Item> = readonly [Item, Item];

export interface MatchedPorts extends Partners {
  /** What a result says about them. */
  readonly scope: Omit<ComparisonScope, 'tops'>;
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

function unpairedNames(
  models: readonly Model[],
  candidates: readonly Iterable<Signal>[],
  pairs: readonly Both<Signal>[],
): string[] {
  return models.flatMap(({ names }, side) => {
    const taken = new Set(pairs.map((pair) => pair[side]));
    return [...candidates[side]].filter((port) => !taken.has(port)).map((port) => names[port]);
  });
}

/** The ports of two designs, paired, with inputs first. A signal that stands for two different ports gets a copy. */
export function matchPorts(netlists: Both<Netlist>, match: Match, options: PortOptions = {}): MatchedPorts {
  const models = netlists.map(({ flat }) => flat);
  const choices = choicesOf(models, options);
  const inputs = pairUp(netlists, 'inputs', match, choices.inputs);
  checkClocks(netlists, inputs);
  const outputs = pairUp(netlists, 'outputs', match, choices.outputs).filter(
    (pair) => !pair.some((port, side) => choices.outputs.ignored[side].has(port)),
  );
  if (outputs.length === 0 && models.some((model) => model.outputs.length > 0))
    throw new InputError('there is nothing to compare: every output is ignored', models[0].place);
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
  const paired = Array.from(
    pairs.values(),
    ([own, other]) => [models[0].names[own], models[1].names[other]] as const,
  ).filter(([own, other]) => own !== other);
  const ignored = distinct([
    ...unpairedNames(models, choices.inputs.ignored, inputs),
    ...unpairedNames(
      models,
      models.map((model) => model.outputs),
      outputs,
    ),
  ]);
  const scope = {
    outputs: outputs.length,
    ...(paired.length > 0 && { paired }),
    ...(ignored.length > 0 && { ignored }),
  };
  const [first, second] = models.map((model, index) => {
    const used = new Set<Signal>();
    return Array.from(pairs.values(), ({ [index]: port }) =>
      used.size < used.add(port).size ? port : copyOf(model, port),
    );
  });
  return { ports: [first, second], inputCount: inputs.length, scope };
}
