import type { Budget } from '../base/budget.js';
import { InputError } from '../base/errors.js';
import type { Place } from '../base/source.js';
import type { Design } from './design.js';
import { Model, type Relation, type Signal, type Table } from './model.js';
import { isBoolean } from './values.js';

const MOST_COMPONENTS = 10_000_000;

/** Instances without a name take their model's, numbered from 1 if there are several. */
function instanceNames({ instances }: Model): string[] {
  const totals = new Map<string, number>();
  const ordinals = instances.map(({ name, model }) =>
    name ? 0 : totals.set(model, (totals.get(model) ?? 0) + 1).get(model),
  );
  return instances.map(
    ({ name, model }, index) => name ?? (totals.get(model) === 1 ? model : `${model}_${ordinals[index]}`),
  );
}

function checkSize(design: Pick<Design, 'models'>, bottomUp: readonly Model[]): void {
  const sizes = new Map<Model, number>();
  for (const model of bottomUp) {
    const own = 1 + model.tables.length + model.latches.length;
    const size = model.instances.reduce((sum, instance) => sum + sizes.get(design.models.get(instance.model)!)!, own);
    if (size > MOST_COMPONENTS) {
      throw new InputError(
        `\`${model.name}\` expands to more than ${MOST_COMPONENTS} components, which is the limit`,
        model.place,
      );
    }
    sizes.set(model, size);
  }
}

/** Adds the tables and latches of one model to another, in which `rename` gives each signal. */
export function copyComponents(
  model: Model,
  target: Model,
  rename: (signal: Signal, component: Place) => Signal,
): void {
  const placed = (table: Table): Table => {
    const [inputs, outputs] = [table.inputs, table.outputs].map((signals) =>
      signals.map((signal) => rename(signal, table)),
    );
    return { source: table.source, offset: table.offset, inputs, outputs, relation: table.relation };
  };
  for (const table of model.tables) target.tables.push(placed(table));
  for (const reset of model.resets) target.resets.push(placed(reset));
  for (const latch of model.latches) {
    const clock = latch.clock && { ...latch.clock, signal: rename(latch.clock.signal, latch) };
    const [input, output] = [latch.input, latch.output].map((signal) => rename(signal, latch));
    const shownAs = latch.shownAs === undefined ? undefined : rename(latch.shownAs, latch);
    target.latches.push({ ...latch, input, output, clock, shownAs });
  }
}

/** Makes the pins of an instance ports of the flat model: its inputs are outputs, and its outputs are inputs. */
function cutOut(box: Model, name: string, connected: ReadonlyMap<string, Signal>, place: Place, flat: Model): void {
  flat.boxes.set(name, { ...box.asBox!, place });
  for (const pin of [...box.inputs, ...box.outputs]) {
    const [isInput, actual] = [box.inputs.includes(pin), connected.get(box.names[pin])];
    if (isInput && actual === undefined) continue;
    const port = flat.newSignal(`${name}.${box.names[pin]}`, box.domains[pin]);
    (isInput ? flat.outputs : flat.inputs).push(port);
    if (actual === undefined) continue;
    const [from, to] = isInput ? [actual, port] : [port, actual];
    const relation: Relation = isBoolean(box.domains[pin])
      ? { cubes: ['1'], value: 1 }
      : { rows: [[[[0, box.domains[pin].size - 1]], { equals: 0 }]] };
    flat.tables.push({ source: place.source, offset: place.offset, inputs: [from], outputs: [to], relation });
  }
}

/** The last of the checked models, with every instance replaced by its contents under a dotted name. */
export function flatten(design: Pick<Design, 'models'>, bottomUp: readonly Model[], budget: Budget): Model {
  const top = bottomUp.at(-1)!;
  if (top.instances.length === 0) return top;
  checkSize(design, bottomUp);
  const flat = new Model(top.name, top.place);
  const [bad, constraints]: Signal[][] = [[], []];
  flat.specification = { ...top.specification, bad, constraints };
  // The top model's signals are made first, and keep their numbers.
  for (const input of top.inputs) flat.inputs.push(input);
  for (const output of top.outputs) flat.outputs.push(output);
  const pending = [{ model: top, prefix: '', ports: new Map<string, Signal>() }];
  for (const { model, prefix, ports } of pending) {
    budget.spend(model.names.length * 10 + 10);
    const signals = model.names.map((name, signal) =>
      model.isMadeUp(signal)
        ? flat.madeUpSignal(prefix + name)
        : (ports.get(name) ?? flat.newSignal(prefix + name, model.domains[signal])),
    );
    for (const [name, signal] of ports) if (!flat.signals.has(prefix + name)) flat.signals.set(prefix + name, signal);
    const outer = (signal: Signal): Signal => signals[signal];
    copyComponents(model, flat, outer);
    for (const signal of model.specification.bad) bad.push(outer(signal));
    for (const signal of model.specification.constraints) constraints.push(outer(signal));
    for (const signal of model.unknowns) flat.unknowns.push(outer(signal));
    instanceNames(model).forEach((name, index) => {
      const instance = model.instances[index];
      const connected = new Map(instance.connections.map(({ formal, actual }) => [formal, outer(actual)]));
      const inner = design.models.get(instance.model)!;
      if (inner.asBox) cutOut(inner, prefix + name, connected, instance, flat);
      else pending.push({ model: inner, prefix: `${prefix}${name}.`, ports: connected });
    });
  }
  return flat;
}
