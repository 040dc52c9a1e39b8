// A top module with one parameter left open: its member at one width, or its buses for a range of widths.

import type { Budget } from '../../base/budget.js';
import { memoized } from '../../base/collections.js';
import { InputError } from '../../base/errors.js';
import type { Model } from '../../circuit/model.js';
import { X } from '../../hardware/gates.js';
import { Hardware, type Named } from '../../hardware/hardware.js';
import { modelOf } from '../../hardware/meaning.js';
import { Buses } from '../../widths/buses.js';
import { Irregular, WidthCase } from '../../widths/cases.js';
import { minus, plus, times, UNIT, WIDTH } from '../../widths/linear.js';
import { bitsOf, Vectors, type Vector } from '../../widths/vectors.js';
import { nameOf, placeOf, tokensOf, type Token } from '../verilog/tokens.js';
import type { Unit, Units } from '../verilog/units.js';
import type { Primitives } from '../../hardware/primitive.js';
import type { RegisterBank } from '../../widths/registers.js';
import { Elaboration, type Lessons } from './elaboration.js';
import { addMonitors } from './primitives.js';
import { Modules, type Opened } from './modules.js';
import type { Declared } from './scope.js';
import { overrideWith, type Override } from './parameters.js';
import { INTEGER, literalOf, stringOf, type Typed, type Value } from './values.js';

export interface ParameterizedDesign {
  readonly units: Units;
  readonly top: Unit;
  /** The name of the one that is left open. */
  readonly parameter: string;
  /** Values in Verilog for others, by the names where they are declared. */
  readonly parameters: ReadonlyMap<Token, string>;
  /** Its primitives with tables, and the monitors of its concurrent assertions. */
  readonly primitives: Primitives;
  readonly isSynthesized: boolean;
}

export interface Member {
  readonly model: () => Model;
  /** No constant index or bound is out of range. */
  readonly isWellFormed: boolean;
  /** The vectors that have one bit, which go without their index; and that index. */
  readonly singleBits: ReadonlyMap<string, number>;
  readonly warnings: ReadonlySet<string>;
}

export interface OnBuses {
  readonly ports: Opened['ports'];
  readonly registers: readonly RegisterBank[];
  readonly elaboration: Elaboration;
}

function givenValue(text: string, at: Token): Typed {
  const { text: word, kind } = tokensOf(text, at).at(-1)!;
  const typed = kind === 'string' ? stringOf(word) : literalOf(word, at);
  return text.startsWith('-') ? { ...typed, value: -(typed.value as bigint) } : typed;
}

function openTop(design: ParameterizedDesign, value: Value, elaboration: Elaboration): Opened {
  const override = (typed: Typed): Override => overrideWith(typed, elaboration);
  const overrides = new Map(
    Array.from(design.parameters, ([name, text]) => [nameOf(name), override(givenValue(text, name))]),
  );
  overrides.set(design.parameter, override({ ...INTEGER, value }));
  return new Modules(design, elaboration).open(design.top, '', '', overrides);
}

/** A variable with an initial value that nothing drives keeps it. */
function keepStarts(elaboration: Elaboration): void {
  for (const variable of elaboration.signals) {
    const { start, isDriven, blame, place } = variable;
    if (start && !isDriven && !blame && !variable.isFree)
      elaboration.settle(variable, start, (storage, vector) => elaboration.driveAll(storage, vector, place));
  }
}

function namedOf({ name, type, value, place }: Declared): Named {
  const bits = bitsOf(value as Vector, name);
  const [only] = type.dimensions.length === 1 ? type.dimensions : [];
  const indices = bits.map((_, bit) => (only?.right.constant ?? 0) + (only?.isAscending ? -bit : bit));
  return { name, bits, indices: bits.length > 1 ? indices : undefined, place };
}

export function memberAt(design: ParameterizedDesign, width: number, budget: Budget): Member {
  const { heading } = design.top;
  const hardware = new Hardware(nameOf(heading), placeOf(heading), design.isSynthesized, budget);
  const vectors = new Vectors(new Buses(hardware.gates, new WidthCase(width, width)));
  const elaboration = new Elaboration(vectors, { loops: new Map(), interleaves: false, step: 1 }, hardware);
  try {
    const { ports, fill } = openTop(design, BigInt(width), elaboration);
    const own = [...ports.values()] as Declared[];
    for (const port of own) {
      const named = namedOf(port);
      (port.direction === 'output' ? hardware.outputs : hardware.inputs).push(named);
      if (port.direction !== 'output')
        for (const net of named.bits) hardware.drive(net, hardware.leaf({ kind: 'free' }), port.place);
    }
    fill();
    for (const variable of elaboration.signals) {
      const { bits, place } = namedOf(variable);
      if (!own.includes(variable)) hardware.wires.push(namedOf(variable));
      bitsOf(variable.start ?? [], variable.name).forEach(
        (value, bit) => value !== X && hardware.starts.set(bits[bit], { value, place }),
      );
    }
  } catch (error) {
    throw error instanceof Irregular ? new InputError(error.cause, error.place ?? vectors.buses.place) : error;
  }
  if (!design.isSynthesized) hardware.assertions.push(...elaboration.assertions);
  const singles = elaboration.signals.filter(({ width, type }) => width.constant === 1 && type.dimensions.length > 0);
  let model: Model | undefined;
  return {
    model: () => (model ??= modelOf(hardware)),
    isWellFormed: !elaboration.isOutOfRange,
    singleBits: new Map(
      singles.map(({ name, type }) => [name, type.dimensions.length === 1 ? type.dimensions[0].right.constant : 0]),
    ),
    warnings: hardware.warnings,
  };
}

/** In a generate loop, each bit of a register is one bank with the same bit in the other turns. */
function banksOf({ states, vectors }: Elaboration, startOf: (variable: Declared) => Vector): RegisterBank[] {
  const banks = new Map<string, RegisterBank[]>();
  for (const [variable, { stored, next, bank, turns, isShown }] of states) {
    const isInLoop =
      bank.includes('[') && variable.name.includes('[') && stored.every(({ fill }) => fill !== undefined);
    const name = isInLoop ? bank + variable.name.replace(/^.*\./, '') : variable.name;
    const parts = isInLoop ? stored.map((_, bit) => bit) : [undefined];
    for (const bit of parts) {
      const own = (vector: Vector): Vector => {
        if (bit === undefined) return vector;
        const net = bitsOf(vector, name)[bit];
        const { bus, index } = vectors.buses.bits.get(net >> 1) ?? {};
        const length = turns ? plus(minus(turns.to, turns.from), 1) : UNIT;
        return turns && index?.turn
          ? vectors.onLanes([bus!], length, plus(turns.from, index.constant))
          : vectors.fill(length, net);
      };
      memoized(banks, `${name} ${bit}`, () => []).push({
        name,
        isShown,
        stored: own(stored),
        next: own(next),
        start: () => own(startOf(variable)),
      });
    }
  }
  return Array.from(banks.values(), (parts) => ({
    name: parts[0].name,
    isShown: parts.every(({ isShown }) => isShown),
    stored: parts.flatMap(({ stored }) => stored),
    next: parts.flatMap(({ next }) => next),
    start: () => parts.flatMap(({ start }) => start()),
  }));
}

/** Inputs and registers take any value, unless something is then made to drive them. */
export function onBuses(design: ParameterizedDesign, vectors: Vectors, lessons: Lessons): OnBuses {
  const elaboration = new Elaboration(vectors, lessons);
  const { ports, fill } = openTop(design, times(WIDTH, lessons.step), elaboration);
  for (const port of ports.values())
    if (!(port instanceof Irregular) && port.direction !== 'output')
      Object.assign(port, { isFree: true, kind: 'constant' });
  fill();
  keepStarts(elaboration);
  elaboration.carryOutDrives();
  const monitors = addMonitors(elaboration);
  // What could not be read may have been an `initial` block.
  const lostStarts = new Map(elaboration.signals.map((variable) => [variable, variable.blame]));
  // A bit with an initial value is not undriven, and must not be taken for zero.
  for (const variable of elaboration.signals.filter(({ start, isFree }) => start && !isFree))
    variable.blame ??= new Irregular(`a part of \`${variable.name}\` has only its initial value`, variable.place);
  const startOf = (variable: Declared): Vector => {
    if (lostStarts.get(variable)) throw lostStarts.get(variable);
    return variable.start ?? elaboration.unknown(variable.width);
  };
  return {
    ports,
    registers: [...banksOf(elaboration, startOf), ...monitors, ...elaboration.history.registers],
    elaboration,
  };
}
