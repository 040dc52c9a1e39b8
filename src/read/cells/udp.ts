// What a user-defined primitive does in a step. A sequential one is tried on every change of one input, and must then
// behave as a latch, or as a flip-flop with asynchronous sets and resets.

import type { Budget } from '../../base/budget.js';
import { memoized } from '../../base/collections.js';
import { InputError } from '../../base/errors.js';
import { mention } from '../../base/source.js';
import { listed } from '../../base/words.js';
import { HIGH, LOW, X, type Gates, type Net } from '../../hardware/gates.js';
import type { Hardware } from '../../hardware/hardware.js';
import { drivePin, type Primitive, type PrimitivePort, type Site } from '../../hardware/primitive.js';
import { addStoredBit, type StoredBit } from '../../hardware/stored-bit.js';
import type { Unit } from '../verilog/units.js';
import { diagramOf, netOf, readsInput, type Diagram } from './diagram.js';
import { ignoresLevel, outputAt, readUdp, type UdpTable } from './udp-table.js';

/** Takes the nets of the inputs, and then that of the state. */
type Behaviour = (nets: readonly Net[], gates: Gates) => StoredBit;

const VALUES: Readonly<Record<string, Net>> = { 0: LOW, 1: HIGH, x: X };
const STATES = ['0', '1'];

function withLevel(levels: string, input: number, level: string): string {
  return levels.slice(0, input) + level + levels.slice(input + 1);
}

/** `choices` is `01` for each input that may change, and else its level. */
function behaviourOf(table: UdpTable, choices: readonly string[], site: Site, budget: Budget): Behaviour {
  const variables = [...choices.keys()].filter((input) => choices[input].length > 1);
  const all = choices.reduce((heads, own) => heads.flatMap((head) => Array.from(own, (level) => head + level)), ['']);
  budget.spend(all.length * variables.length * table.rows.length);
  const after = (levels: string, state: string, changed: number): string =>
    outputAt(table, levels, state, changed) ?? 'x';
  const agreed = (outputs: readonly (string | undefined)[]): string | undefined =>
    new Set(outputs).size === 1 ? outputs[0] : undefined;
  const forcedAt = (levels: string): string | undefined =>
    agreed(STATES.map((state) => outputAt(table, levels, state))) ??
    (variables.every((input) => STATES.every((state) => after(levels, state, input) === 'x')) && variables.length > 0
      ? 'x'
      : undefined);
  const forced = new Map(all.map((levels) => [levels, forcedAt(levels)]));

  // The changes on which the state may change, where nothing forces it.
  const edges = new Map<string, { input: number; level: string }>();
  for (const levels of all.filter((each) => forced.get(each) === undefined))
    for (const input of variables) {
      const level = levels[input];
      const earlier = forced.get(withLevel(levels, input, level === '0' ? '1' : '0'));
      const states = STATES.filter((state) => (earlier ?? state) === state);
      if (states.some((state) => after(levels, state, input) !== state))
        edges.set(`${input} ${level}`, { input, level });
    }

  const where = (test: (value?: string) => boolean): Diagram =>
    diagramOf(choices, (levels) => (test(forced.get(levels)) ? HIGH : LOW), budget);
  if (edges.size === 0) {
    const [enable, data] = [where(Boolean), diagramOf(choices, (levels) => VALUES[forced.get(levels)!], budget)];
    return (nets, gates) => ({
      kind: 'latch',
      clock: netOf(enable, nets, gates),
      data: netOf(data, nets, gates),
      overrides: [],
    });
  }
  const [{ input: clock, level }] = edges.values();
  const overrides = Object.entries(VALUES)
    .map(([name, value]) => ({ when: where((each) => each === name), value }))
    .filter(({ when }) => when !== LOW);
  if (edges.size > 1 || overrides.some(({ when }) => readsInput(when, clock))) {
    const names = new Set(Array.from(edges.values(), ({ input }) => table.ports[input + 1]));
    throw new InputError(
      `the primitive \`${table.name}\` on ${mention(table.place, site.place)} is neither a latch nor a flip-flop with one clock edge`,
      site.place,
      `changes of ${listed([...names])} alter its state; one that the table does not list makes it \`x\``,
    );
  }
  const loaded = (levelsAndState: string): Net | undefined => {
    const levels = levelsAndState.slice(0, -1);
    return forced.get(levels) ? undefined : VALUES[after(levels, levelsAndState.at(-1)!, clock)];
  };
  const data = diagramOf([...choices.with(clock, level), '01'], loaded, budget);
  return (nets, gates) => ({
    kind: 'flip-flop',
    clock: nets[clock] ^ Number(level === '0'),
    data: netOf(data, nets, gates),
    overrides: overrides.map(({ when, value }) => ({ when: netOf(when, nets, gates), value })),
  });
}

export class Udp implements Primitive {
  readonly ports: PrimitivePort[];
  private readonly table: UdpTable;
  private readonly behaviours = new Map<string, Behaviour>();
  private output?: Diagram;

  constructor(
    unit: Unit,
    private readonly budget: Budget,
  ) {
    this.table = readUdp(unit);
    this.ports = this.table.ports.map((name, at) => ({ name, direction: at === 0 ? 'output' : 'input' }));
  }

  build(hardware: Hardware, site: Site): void {
    const { table, budget } = this;
    const { gates } = hardware;
    const [output, ...names] = table.ports;
    const inputs = names.map((name) => site.pin(name)[0]);
    if (table.isSequential) {
      const state = gates.wire();
      // Behind a gate, so that no other primitive takes it for an undriven wire before it is built.
      drivePin(hardware, site, output, gates.mux(state, HIGH, LOW));
      // First, as other work that waits looks for registers.
      return void hardware.whenConnected.unshift(() => this.store(hardware, site, inputs, state));
    }
    const choices = names.map(() => '01x');
    this.output ??= diagramOf(choices, (levels) => VALUES[outputAt(table, levels) ?? 'x'], budget);
    drivePin(hardware, site, output, netOf(this.output, inputs, gates));
  }

  /** Power pins are tied to constants and notifiers are undriven, so the rows about their changes never apply. */
  private store(hardware: Hardware, site: Site, inputs: readonly Net[], state: Net): void {
    const { table, budget } = this;
    const { gates } = hardware;
    const choices = inputs.map((net, input) => {
      const origin = gates.originOf(net);
      const isSteady = gates.isOpen(origin) || gates.kindOf(origin) === 'constant';
      return origin <= HIGH ? String(origin) : isSteady && ignoresLevel(table, input) ? 'x' : '01';
    });
    const behaviour = memoized(this.behaviours, choices.join(), () => behaviourOf(table, choices, site, budget));
    const bit = behaviour([...inputs, state], gates);
    // A latch that is never open is a flip-flop whose clock is tied off.
    const kind = bit.clock === LOW ? 'flip-flop' : bit.kind;
    addStoredBit(hardware, site, state, { ...bit, kind });
    if (STATES.includes(table.start!)) hardware.starts.set(state, { value: Number(table.start), place: table.place });
  }
}
