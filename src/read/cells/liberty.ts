// What the cells of a Liberty library do. Timing and power are passed over.

import type { Budget } from '../../base/budget.js';
import { memoized } from '../../base/collections.js';
import { InputError } from '../../base/errors.js';
import type { Place, Source } from '../../base/source.js';
import { HIGH, LOW, X, Z, type Net } from '../../hardware/gates.js';
import type { Hardware } from '../../hardware/hardware.js';
import { drivePin, isPowerPin, type Primitive, type PrimitivePort, type Site } from '../../hardware/primitive.js';
import { addStoredBit, type Override } from '../../hardware/stored-bit.js';
import { netOf } from './diagram.js';
import { parseFunction, type CellFunction } from './functions.js';
import { attributeOf, cellsIn, membersOf, parseCell, type LibertyGroup } from './liberty-groups.js';
import { latchOf } from './state-table.js';

/** Builds one stored bit or one pin of an instance. `net` finds a pin or a stored bit by its name. */
type Part = (hardware: Hardware, site: Site, net: (name: string) => Net) => void;

const OTHER_MODEL = 'give its Verilog model with `--cells`, or cut it out with `--black-box`';
const LEVELS: Readonly<Record<string, Net>> = { L: LOW, H: HIGH, X };

function directionOf(pin: LibertyGroup): string | undefined {
  if (pin.kind === 'pg_pin') return 'input';
  const [inner] = membersOf(pin, 'pin');
  return attributeOf(pin, 'direction')?.text ?? (inner && directionOf(inner));
}

function portsOf(cell: LibertyGroup): PrimitivePort[] {
  return membersOf(cell, 'pin', 'pg_pin', 'bus', 'bundle').flatMap((pin) => {
    const direction = directionOf(pin);
    if (direction === 'internal') return [];
    if (direction !== 'input' && direction !== 'output' && direction !== 'inout')
      throw new InputError(`the pin \`${pin.values[0]}\` has no direction`, pin.place);
    const names = pin.kind === 'bundle' ? (membersOf(pin, 'members')[0]?.values ?? []) : pin.values;
    return names.map((name) => ({ name, direction }));
  });
}

class PartReader {
  private readonly name: string;
  private readonly names: Set<string>;
  private readonly nodes: Set<string>;

  constructor(
    private readonly cell: LibertyGroup,
    private readonly budget: Budget,
  ) {
    [this.name] = cell.values;
    this.nodes = new Set(membersOf(cell, 'statetable').flatMap(({ values }) => values[1]?.match(/\S+/g) ?? []));
    const named = membersOf(cell, 'pin', 'pg_pin', 'ff', 'latch').flatMap(({ values }) => values);
    this.names = new Set([...named, ...this.nodes]);
  }

  parts(): Part[] {
    return this.cell.members.flatMap((group) => {
      const { kind, values, place } = group;
      if (/^(bus|bundle|ff_bank|latch_bank|memory)$/.test(kind)) throw this.unsupported(`a \`${kind}\``, place);
      if (kind === 'ff' || kind === 'latch') return [this.storage(group)];
      if (kind === 'statetable') return [this.stateTable(group)];
      return kind === 'pin' ? values.flatMap((name) => this.pin(name, group) ?? []) : [];
    });
  }

  private unsupported(what: string, place: Place): InputError {
    return new InputError(`the cell \`${this.name}\` has ${what}, which is not supported`, place, OTHER_MODEL);
  }

  private checkNames(names: readonly string[], place: Place): void {
    const unknown = names.find((name) => !this.names.has(name));
    if (unknown) throw new InputError(`the cell \`${this.name}\` has no pin \`${unknown}\``, place);
  }

  private functionOf(group: LibertyGroup, kind: string): CellFunction | undefined {
    const attribute = attributeOf(group, kind);
    if (!attribute) return undefined;
    const parsed = parseFunction(attribute.text, attribute.place, this.budget);
    this.checkNames(parsed.names, attribute.place);
    return parsed;
  }

  private pin(name: string, group: LibertyGroup): Part | undefined {
    const direction = directionOf(group);
    const value = ['function', 'state_function'].map((kind) => this.functionOf(group, kind)).find(Boolean);
    if (direction === 'input' || (direction === 'inout' && !value && isPowerPin(name))) return undefined;
    if (direction === 'inout') throw this.unsupported(`the \`inout\` pin \`${name}\``, group.place);
    if (attributeOf(group, 'input_map')) throw this.unsupported('an `input_map`', group.place);
    // Tie cells are marked as open drains and the like, yet drive their constant.
    if (attributeOf(group, 'driver_type') && value?.names.length !== 0)
      throw this.unsupported('a `driver_type`', group.place);
    const [floats, isUnknown] = ['three_state', 'x_function'].map((kind) => this.functionOf(group, kind));
    const node = attributeOf(group, 'internal_node')?.text.trim() ?? name;
    const message = (): string => `the pin \`${name}\` of the cell \`${this.name}\` has no function`;
    return (hardware, site, net) => {
      const { gates } = hardware;
      const driven =
        value?.build(gates, net) ??
        (this.nodes.has(node) ? net(node) : hardware.fault({ message, place: site.place, hint: OTHER_MODEL }));
      const enabled = gates.mux(isUnknown?.build(gates, net) ?? LOW, X, driven);
      const shown = gates.mux(floats?.build(gates, net) ?? LOW, Z, enabled);
      // A pin may have the name of the stored bit that it shows.
      if (driven !== net(name)) hardware.drive(net(name), shown, site.place);
      if (direction === 'output') drivePin(hardware, site, name, shown);
    };
  }

  private storage(group: LibertyGroup): Part {
    const { values, place } = group;
    const kind = group.kind === 'ff' ? 'flip-flop' : 'latch';
    const [second] = membersOf(group, 'clocked_on_also', 'enable_also');
    if (second) throw this.unsupported(`\`${second.kind}\``, second.place);
    const [clock, data, clear, preset] = [
      ...(kind === 'latch' ? ['enable', 'data_in'] : ['clocked_on', 'next_state']),
      ...['clear', 'preset'],
    ].map((attribute) => this.functionOf(group, attribute));
    if (values.length !== 2 || !clock !== !data || (!clock && kind === 'flip-flop'))
      throw new InputError(`this \`${group.kind}\` needs two variables, a clock and its data`, place);
    const [whenBoth, inverseWhenBoth] = [1, 2].map((at) => attributeOf(group, `clear_preset_var${at}`)?.text ?? 'X');
    if (clear && preset && !/^([LHX][LHX]|NN)$/.test(whenBoth + inverseWhenBoth))
      throw this.unsupported(`${whenBoth} and ${inverseWhenBoth} for \`clear_preset_var1\` and 2`, place);
    return (hardware, site, net) => {
      const { gates } = hardware;
      const [state, inverse] = values.map(net);
      const [clears, sets] = [clear, preset].map((control) => control?.build(gates, net) ?? LOW);
      const both = gates.and(clears, sets);
      const overrides: Override[] = [
        { when: both, value: LEVELS[whenBoth] ?? state },
        { when: clears, value: LOW },
        { when: sets, value: HIGH },
      ].filter(({ when }) => when !== LOW);
      const [tick, next] = [clock?.build(gates, net) ?? LOW, data?.build(gates, net) ?? X];
      addStoredBit(hardware, site, state, { kind, clock: tick, data: next, overrides });
      hardware.drive(inverse, gates.mux(both, LEVELS[inverseWhenBoth] ?? state ^ 1, state ^ 1), site.place);
    };
  }

  private stateTable(group: LibertyGroup): Part {
    const { node, inverse, inputs, enable, data } = latchOf(group, this.budget);
    this.checkNames(inputs, group.place);
    return (hardware, site, net) => {
      const [clock, next] = [enable, data].map((diagram) => netOf(diagram, inputs.map(net), hardware.gates));
      addStoredBit(hardware, site, net(node), { kind: 'latch', clock, data: next, overrides: [] });
      if (inverse) hardware.drive(net(inverse), net(node) ^ 1, site.place);
    };
  }
}

class LibertyCell implements Primitive {
  readonly isUnordered = true;
  private parsed?: { group: LibertyGroup; ports: PrimitivePort[] };
  private parts?: Part[];

  constructor(
    private readonly stretch: Required<Place>,
    private readonly budget: Budget,
  ) {}

  get ports(): PrimitivePort[] {
    return this.syntax().ports;
  }

  build(hardware: Hardware, site: Site): void {
    const { group, ports } = this.syntax();
    this.parts ??= new PartReader(group, this.budget).parts();
    const nets = new Map<string, Net>();
    const isInput = (name: string): boolean => ports.some((port) => port.name === name && port.direction !== 'output');
    const net = (name: string): Net =>
      memoized(nets, name, () => (isInput(name) ? site.pin(name)[0] : hardware.gates.wire()));
    for (const part of this.parts) part(hardware, site, net);
  }

  private syntax(): { group: LibertyGroup; ports: PrimitivePort[] } {
    if (this.parsed) return this.parsed;
    const group = parseCell(this.stretch, this.budget);
    return (this.parsed = { group, ports: portsOf(group) });
  }
}

export function readLiberty(source: Source, budget: Budget): [string, Primitive][] {
  return Array.from(cellsIn(source, budget), ([name, stretch]) => [name, new LibertyCell(stretch, budget)]);
}
