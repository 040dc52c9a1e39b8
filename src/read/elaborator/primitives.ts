// Primitives with tables, and the monitors of concurrent assertions. They read a fixed number of bits at every width.

import { HIGH, LOW, X } from '../../hardware/gates.js';
import { Hardware } from '../../hardware/hardware.js';
import type { Primitive, Site } from '../../hardware/primitive.js';
import { Irregular } from '../../widths/cases.js';
import type { RegisterBank } from '../../widths/registers.js';
import { bitsOf, hasFixedWidth, vectorOf, type Vector } from '../../widths/vectors.js';
import type * as syntax from '../verilog/generated/VerilogParser.js';
import type { Evaluator } from './expressions.js';

/** Returns what its outputs must drive. */
export function addPrimitive(
  primitive: Primitive,
  instance: syntax.InstanceContext,
  evaluator: Evaluator,
): { terminal: syntax.ExpressionContext; bits: Vector }[] {
  const { elaboration, scope } = evaluator;
  const { hardware, widths, chains, vectors, history } = elaboration;
  const { gates } = vectors;
  const { _connections: connections } = instance;
  if (
    instance._range ||
    connections.length !== primitive.ports.length ||
    connections.some(({ _value: value }) => !value)
  )
    throw scope.error('a primitive must be instantiated singly, with all its terminals', instance);
  if (primitive.looksBack && !hardware)
    return [{ terminal: connections.at(-1)!._value, bits: history.lookBack(primitive.looksBack, instance, evaluator) }];
  const isMonitor = connections[0]._formal !== undefined;
  const pins = primitive.ports.map(({ name, direction }, index) => {
    const terminal = connections[index]._value;
    const vector = evaluator.vector(terminal);
    if (history.readsPast(terminal, evaluator))
      return { name, direction, terminal, bits: [history.doubted(chains.reduced('or', vector)), LOW] };
    if (hasFixedWidth(vector))
      return {
        name,
        direction,
        terminal,
        bits: bitsOf(vector, name).map((bit) => (direction === 'output' ? gates.wire() : bit)),
      };
    if (!isMonitor || !name.startsWith('value'))
      throw new Irregular('the width of a terminal depends on the parameter');
    // A monitor asks only whether a value is zero, and leaves out the last bit of its pin.
    return { name, direction, terminal, bits: [chains.reduced('or', vector), LOW] };
  });
  const outputs = pins.filter(({ direction }) => direction === 'output');
  const site: Site = {
    name: scope.path + scope.nameOf(instance._name),
    place: scope.placeOf(instance),
    pin: (port) => pins.find(({ name }) => name === port)!.bits,
  };
  if (hardware) {
    primitive.build(hardware, site);
    return outputs.map(({ terminal, bits }) => ({ terminal, bits: vectorOf(bits) }));
  }
  if (outputs.length === 0) {
    if (widths.turns) throw new Irregular('a concurrent assertion stands in a loop whose length varies');
    elaboration.monitors.push({ primitive, site });
    return [];
  }
  const scratch = new Hardware(site.name, site.place, false, gates.budget, gates);
  primitive.build(scratch, site);
  if (scratch.whenConnected.length > 0) throw new Irregular('a primitive with a table has a state');
  return outputs.map(({ terminal, bits }) => ({
    terminal,
    bits: vectorOf(bits.map((wire) => gates.operand(wire >> 1, 0))),
  }));
}

/** Builds the monitors for a range of widths, once all is connected. Returns their registers. */
export function addMonitors({ monitors, vectors, assertions, clocks }: Evaluator['elaboration']): RegisterBank[] {
  const { gates, buses } = vectors;
  return monitors.flatMap(({ primitive, site }) => {
    const hardware = new Hardware(site.name, site.place, false, gates.budget, gates);
    primitive.build(hardware, site);
    for (const finish of hardware.whenConnected) finish();
    for (const assertion of hardware.assertions) {
      assertions.push(assertion);
      clocks.push({ edge: assertion.trigger?.edges[0] ?? HIGH, place: site.place });
    }
    return [...hardware.leaves].flatMap(([node, leaf]): RegisterBank[] => {
      buses.owners.set(node, { name: site.name, isFree: leaf.kind === 'free' });
      if (leaf.kind !== 'register') return [];
      const stored = buses.wire({ name: site.name, isFree: true });
      gates.connect(leaf.wire, stored);
      const start = hardware.starts.get(leaf.wire)?.value ?? X;
      return [
        {
          name: site.name,
          stored: vectorOf([stored]),
          next: vectorOf([leaf.next]),
          start: () => vectorOf([start]),
          isShown: false,
        },
      ];
    });
  });
}
