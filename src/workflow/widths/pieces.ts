// A Verilog design as families in the sense of BLIF's: one for each range of widths, or for a width on its own.

import { splitName } from '../../base/buses.js';
import { distinct, memoized } from '../../base/collections.js';
import type { Family, Port, Wire } from '../../circuit/family.js';
import type { Model, Signal } from '../../circuit/model.js';
import { underReading, undrivenSignals, type Netlist, type Reading } from '../../circuit/netlist.js';
import { X, type Net } from '../../hardware/gates.js';
import type { OnBuses } from '../../read/elaborator/design.js';
import type { Declared } from '../../read/elaborator/scope.js';
import { Irregular } from '../../widths/cases.js';
import { FamilyBuilder, type NamedVector } from '../../widths/family.js';
import { isFixed, isSame, UNIT } from '../../widths/linear.js';
import { widthOf, type Vector } from '../../widths/vectors.js';
import type { Context } from '../context.js';
import type { Input } from '../options.js';
import type { VerilogFamily } from './family.js';
import type { Scene } from './scene.js';

/** The position of the least significant bit. A position is an index, so there is none if indices count down from it. */
function firstPosition({ name, type, place }: Declared, isNamed: boolean): number | undefined {
  const [only, inner] = type.dimensions;
  if (!only) return undefined;
  if (inner) return 0;
  if (!only.isAscending && isFixed(only.right) && only.right.constant >= 0) return only.right.constant;
  if (isNamed) throw new Irregular(`the indices of \`${name}\` do not rise from a constant at its right end`, place);
  return 0;
}

/** One design on buses, or two side by side. */
export interface Wired extends Pick<OnBuses, 'ports' | 'registers'> {
  readonly signals: readonly Declared[];
  readonly clock?: Net;
}

export function wiredOf(design: OnBuses, scene: Scene): Wired {
  return { ...design, signals: design.elaboration.signals, clock: scene.clockOf(design) };
}

/** What may be names of signals in some texts. */
export function namesIn(texts: readonly Input[], context: Context): Set<string> {
  return new Set(texts.flatMap((input) => context.source(input).text.match(/[\w$.]+/g) ?? []));
}

export interface Showing {
  /** Whether the caller means a port or an inner signal by its name, and its bits by their indices. */
  readonly isNamed: (name: string) => boolean;
  /** The outputs are left out unless they are named. */
  readonly hidesOutputs?: boolean;
  /** Further vectors, which become scalars. */
  readonly scalars?: ReadonlyMap<string, Vector>;
}

export function pieceOf(
  family: VerilogFamily,
  design: Wired,
  { isNamed, hidesOutputs, scalars = new Map() }: Showing,
  scene: Scene,
): Family {
  const { vectors, widths, staging } = scene;
  const { step } = staging;
  const builder = new FamilyBuilder(vectors, step, family.place);
  const { signals, clock: edge } = design;
  const clock =
    edge === undefined
      ? undefined
      : {
          name: vectors.buses.owners.get(edge >> 1)!.name,
          edge: edge & 1 ? ('falling' as const) : ('rising' as const),
        };
  const named = new Map<Declared, NamedVector>();
  const nameFor = (variable: Declared, isFree: boolean): NamedVector =>
    memoized(named, variable, () =>
      builder.named(variable.name, variable.value as Vector, firstPosition(variable, isNamed(variable.name)), isFree),
    );
  const copied = (copy: NamedVector, value: Vector): NamedVector => (scene.tie(copy.vector, value, X), copy);
  const ports = Array.from(design.ports.values(), (port) => {
    if (port instanceof Irregular) throw port;
    return port;
  });
  const inputs = ports.filter(({ direction }) => direction === 'input');
  for (const port of inputs) scene.tie(port.value as Vector, nameFor(port, true).vector);
  const registers = design.registers.map(({ name, stored, next, start, isShown }) => {
    const variable = signals.find((signal) => signal.name === name);
    const first = variable ? firstPosition(variable, false) : isSame(widthOf(stored), UNIT) ? undefined : 0;
    const state = variable && isShown ? nameFor(variable, true) : builder.named(`${name}$stored`, stored, first, true);
    const own = (suffix: string, value: Vector): NamedVector =>
      copied(builder.named(name + suffix, variable && isShown ? (variable.value as Vector) : stored, first), value);
    scene.tie(stored, state.vector);
    return { state, next: own('$next', next), start: own('$start', start()) };
  });
  const outputs = ports.filter(({ direction, name }) => direction === 'output' && (!hidesOutputs || isNamed(name)));
  const shown = distinct([...outputs, ...signals.filter(({ name }) => isNamed(name))]).map((variable) => {
    if (!named.has(variable)) scene.tie(nameFor(variable, false).vector, variable.value as Vector);
    return named.get(variable)!;
  });
  for (const [name, value] of scalars) {
    shown.push(builder.named(name, value, undefined));
    scene.tie(shown.at(-1)!.vector, value);
  }
  return {
    name: family.name,
    place: family.place,
    parameter: family.parameter,
    least: widths.least * step,
    most: widths.most * step,
    step,
    inputs: inputs.flatMap((port) => named.get(port)!.ports),
    outputs: outputs.flatMap((port) => named.get(port)!.ports),
    ...builder.blocksFor(shown, registers, clock),
    parts: [],
    isChecked: true,
  };
}

/** Gives an index to each vector of one bit, so that it is a bus at this width too. */
export function withIndices(member: Netlist, width: number, family: VerilogFamily): Netlist {
  const own = family.elaborated(width);
  const { names, signals } = member.flat;
  for (const [name, index] of 'singleBits' in own ? own.singleBits : []) {
    const signal = signals.get(name);
    if (signal !== undefined && names[signal] === name) signals.set((names[signal] = `${name}[${index}]`), signal);
  }
  return member;
}

/** The family that has only this member. */
export function loneMember(flat: Model, width: number, parameter: string, reading: Reading): Family {
  const model = underReading(flat, reading);
  const open = undrivenSignals(model).map((signal) => ({
    ...model.place,
    inputs: [],
    outputs: [signal],
    relation: { rows: [[[[0, 1] as const]]] },
  }));
  const wires = model.names.map((name): Wire => {
    const { base, indices } = splitName(name);
    const isBit = indices.length === 1 && indices[0] >= 0 && name === `${base}[${indices[0]}]`;
    return isBit ? { name: base, index: { base: 'zero', offset: indices[0] } } : { name };
  });
  const portOf = (signal: Signal): Port => {
    const { name, index } = wires[signal];
    return { name, range: index && { from: index, to: index, step: 1 } };
  };
  return {
    name: model.name,
    place: model.place,
    parameter,
    least: width,
    most: width,
    step: 1,
    inputs: model.inputs.map(portOf),
    outputs: model.outputs.map(portOf),
    blocks: [{ model: model.with({ inputs: [], outputs: [], tables: [...open, ...model.tables] }), wires }],
    types: new Map(
      wires.map(({ name, index }, signal) => [name, { isBus: index !== undefined, domain: model.domains[signal] }]),
    ),
    parts: [],
    isChecked: true,
  };
}
