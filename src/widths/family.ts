// Buses as a family, which has a meaning in WS1S. A position there counts bits, and an index here steps of the symbol.

import { memoized, range } from '../base/collections.js';
import type { Place } from '../base/source.js';
import type { Block, Family, Index, Loop, Port, Wire } from '../circuit/family.js';
import { BOOLEAN, Model, type Latch, type Signal } from '../circuit/model.js';
import { HIGH, LOW, type Net } from '../hardware/gates.js';
import type { Bus, Definition, Lanes } from './buses.js';
import { Irregular } from './cases.js';
import { Cone } from './cone.js';
import { minus, NOUGHT, type Linear } from './linear.js';
import { widthOf, type Vector, type Vectors } from './vectors.js';

/** A vector on buses of its own, which the family calls by name. */
export interface NamedVector {
  readonly vector: Vector;
  readonly buses: Lanes;
  readonly ports: readonly Port[];
}

export interface Register {
  readonly state: NamedVector;
  readonly next: NamedVector;
  readonly start: NamedVector;
}

type Cube = ReadonlyMap<Signal, number>;

/** A gate with a larger cover gets a wire of its own. */
const MOST_CUBES = 12;

function product(left: readonly Cube[], right: readonly Cube[]): Cube[] {
  return left.flatMap((one) =>
    right.flatMap((other) =>
      [...other].some(([signal, value]) => one.get(signal) === 1 - value) ? [] : [new Map([...one, ...other])],
    ),
  );
}

export class FamilyBuilder {
  private readonly cone: Cone;
  private readonly names = new Map<Bus | number, { name: string; shift: number }>();
  private readonly types = new Map<string, { isBus: boolean; domain: typeof BOOLEAN }>();
  private readonly blocks: Block[] = [];

  constructor(
    private readonly vectors: Vectors,
    private readonly step: number,
    private readonly place: Place,
  ) {
    this.cone = new Cone(vectors.buses, false);
  }

  /**
   * As wide as `like`, with its least significant bit at `first`, or a scalar without that. One that grows faster than
   * the parameter has no positions for all its bits, and so falls into several buses.
   */
  named(name: string, like: Vector, first: number | undefined, isFree = false): NamedVector {
    const { vectors, step } = this;
    const whole = widthOf(like);
    const lengths = whole.width === 0 || whole.width === step ? [whole] : like.map(({ length }) => length);
    const parts = lengths.map((length, part) => {
      if (length.width < 0) throw new Irregular(`a part of \`${name}\` shrinks as the parameter grows`);
      const lanes = vectors.buses.lanes(length.width || step, { name, isFree });
      const port = (wire: string, from: Linear, to: Linear, stride: number): Port => ({
        name: wire,
        range: { from: this.indexOf(from, 0), to: this.indexOf(to, 0), step: stride },
      });
      if (lanes.length !== step) {
        const ports = lanes.map((bus, lane) => {
          const own = this.declared(`${name}$${part}_${lane}`, true);
          this.names.set(bus, { name: own, shift: 0 });
          return port(
            own,
            NOUGHT,
            { ...NOUGHT, width: 1, constant: Math.floor((length.constant - 1 - lane) / lanes.length) },
            step,
          );
        });
        return { lanes, length, ports };
      }
      const own = this.declared(lengths.length > 1 ? `${name}$${part}` : name, first !== undefined);
      lanes.forEach((bus, lane) => this.names.set(bus, { name: own, shift: lane + (first ?? 0) }));
      const to: Index = { base: length.width === 0 ? 'zero' : 'width', offset: minus(length, 1).constant + first! };
      return {
        lanes,
        length,
        ports: [
          {
            name: own,
            range: first === undefined ? undefined : ({ from: { base: 'zero', offset: first }, to, step: 1 } as Loop),
          },
        ],
      };
    });
    return {
      vector: parts.flatMap(({ lanes, length }) => vectors.onLanes(lanes, length)),
      buses: parts.flatMap(({ lanes }) => lanes),
      ports: parts.flatMap(({ ports }) => ports),
    };
  }

  /** The blocks for some vectors, and for the registers that they depend on, or that are among them. */
  blocksFor(
    shown: readonly NamedVector[],
    registers: readonly Register[],
    clock?: { name: string; edge: NonNullable<Latch['clock']>['edge'] },
  ): Pick<Family, 'blocks' | 'types'> {
    const { cone } = this;
    cone.addBuses(shown.flatMap(({ buses }) => buses));
    for (let left = registers, count = Infinity; left.length < count;) {
      const read = new Set([
        ...shown.flatMap(({ buses }) => buses),
        ...Array.from(cone.reads.values(), ({ bus }) => bus),
      ]);
      const needed = left.filter(({ state }) => state.buses.some((bus) => read.has(bus)));
      [left, count] = [left.filter((register) => !needed.includes(register)), left.length];
      for (const { state, next, start } of needed) {
        cone.addBuses([...next.buses, ...start.buses]);
        state.buses.forEach((bus, lane) => {
          this.addCopies(next.buses[lane], bus, (model, input, output, wireOf) =>
            model.latches.push({
              ...this.place,
              input,
              output,
              clock: clock && { signal: wireOf({ name: clock.name }), edge: clock.edge },
            }),
          );
          this.addCopies(start.buses[lane], bus, (model, input, output) =>
            model.resets.push({
              ...this.place,
              inputs: [input],
              outputs: [output],
              relation: { cubes: ['1'], value: 1 },
            }),
          );
        });
      }
    }
    const defined = new Set(
      [...shown, ...registers.flatMap(({ next, start }) => [next, start])].flatMap(({ buses }) => buses),
    );
    for (const { bus } of cone.reads.values()) defined.add(bus);
    for (const bus of defined)
      for (const definition of bus.definitions) if (cone.values.has(definition)) this.addDefinition(bus, definition);
    for (const node of cone.free.keys())
      this.addBlock(undefined, (model, wireOf) =>
        model.tables.push({
          ...this.place,
          inputs: [],
          outputs: [wireOf({ name: this.nameOf(node).name })],
          relation: { rows: [[[[0, 1]]]] },
        }),
      );
    return { blocks: this.blocks, types: this.types };
  }

  private declared(wanted: string, isBus: boolean): string {
    let name = wanted;
    for (let count = 1; this.types.has(name); count++) name = `${wanted}$${count}`;
    this.types.set(name, { isBus, domain: BOOLEAN });
    return name;
  }

  /** Of a bus, or of a free leaf of the cone. */
  private nameOf(key: Bus | number): { name: string; shift: number } {
    const isBus = typeof key === 'object';
    return memoized(this.names, key, () => ({
      name: this.declared(`${isBus ? key.owner.name || 'carry' : 'choice'}$`, isBus),
      shift: 0,
    }));
  }

  private indexOf({ constant, width }: Linear, shift: number): Index {
    return { base: width === 0 ? 'zero' : 'width', offset: constant * this.step + shift };
  }

  /** At a fixed index, or at a distance from the loop's variable. */
  private wireOn(bus: Bus, at: Linear | number): Wire {
    const { name, shift } = this.nameOf(bus);
    if (!this.types.get(name)!.isBus) return { name };
    return {
      name,
      index: typeof at === 'number' ? { base: 'loop', offset: at * this.step + shift } : this.indexOf(at, shift),
    };
  }

  private addBlock(
    definition: Definition | undefined,
    fill: (model: Model, wireOf: (wire: Wire) => Signal) => void,
  ): void {
    const model = new Model('slice', this.place);
    const wires: Wire[] = [];
    fill(model, (wire) => {
      const signal = model.signal(`${wire.name} ${wire.index?.base} ${wire.index?.offset}`);
      wires[signal] = wire;
      return signal;
    });
    const loop = definition?.runner && {
      from: this.indexOf(definition.from, 0),
      to: this.indexOf(definition.to, 0),
      step: this.step,
    };
    this.blocks.push({ model, wires, loop });
  }

  /** One component for each bit that `source` defines. */
  private addCopies(
    source: Bus,
    target: Bus,
    add: (model: Model, input: Signal, output: Signal, wireOf: (wire: Wire) => Signal) => void,
  ): void {
    for (const definition of source.definitions) {
      const at = definition.runner ? 0 : definition.from;
      this.addBlock(definition, (model, wireOf) =>
        add(model, wireOf(this.wireOn(source, at)), wireOf(this.wireOn(target, at)), wireOf),
      );
    }
  }

  private addDefinition(bus: Bus, definition: Definition): void {
    const { gates, reads, values } = this.cone;
    this.addBlock(definition, (model, wireOf) => {
      const addTable = (cover: readonly Cube[], output: Signal): Signal => {
        const inputs = [...new Set(cover.flatMap((cube) => [...cube.keys()]))];
        const cubes = cover.map((cube) => inputs.map((input) => cube.get(input) ?? '-').join(''));
        model.tables.push({
          ...(definition.place ?? this.place),
          inputs,
          outputs: [output],
          relation: { cubes, value: 1 },
        });
        return output;
      };
      const literal = (signal: Signal): Cube[][] => range(2).map((value) => [new Map([[signal, value]])]);
      // For each node, where it is 0 and where it is 1.
      const covers = new Map<number, Cube[][]>([[LOW, [[new Map()], []]]]);
      const coverOf = (net: Net): Cube[] => memoized(covers, net >> 1, () => built(net >> 1))[HIGH ^ (net & 1)];
      const built = (node: number): Cube[][] => {
        const read = reads.get(node);
        if (gates.kinds[node] === 'leaf')
          return literal(
            wireOf(read ? this.wireOn(read.bus, read.distance ?? read.index) : { name: this.nameOf(node).name }),
          );
        const [first, second, third] = gates.operandsOf(node);
        const [then, otherwise] = { and: [second, LOW], xor: [second ^ 1, second] }[gates.kinds[node] as string] ?? [
          second,
          third,
        ];
        const both = [1, 0].map((flip) =>
          otherwise === LOW && flip === 1
            ? [...coverOf(first ^ 1), ...coverOf(second ^ 1)]
            : [
                ...product(coverOf(first), coverOf(then ^ flip)),
                ...product(coverOf(first ^ 1), coverOf(otherwise ^ flip)),
              ],
        );
        if (both.every(({ length }) => length <= MOST_CUBES)) return both;
        const name = this.declared('gate$', definition.runner !== undefined);
        return literal(addTable(both[1], wireOf({ name, index: definition.runner && { base: 'loop', offset: 0 } })));
      };
      addTable(coverOf(values.get(definition)!), wireOf(this.wireOn(bus, definition.runner ? 0 : definition.from)));
    });
  }
}
