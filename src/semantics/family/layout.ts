// Which bits a family has at a width, and what is wrong with them, as formulas about the width.

import { distinct } from '../../base/collections.js';
import type { Block, Family, Loop, Port, Wire } from '../../circuit/family.js';
import type { Signal } from '../../circuit/model.js';
import { and, everywhere, exists, implies, member, not, or, variable } from '../../logic/build.js';
import type { Formula, Variable } from '../../logic/syntax.js';
import { compare, integerOf, isMultiple, isTurn, positionOf, shifted, type Integer } from './indices.js';

/** A wire as one component mentions it, at each turn of a loop. A scalar counts as position 0 of a bus. */
interface Mention extends Wire {
  readonly loop?: Loop;
}

const ZERO: Integer = { offset: 0 };

function mentionsOfPorts(ports: readonly Port[]): Mention[] {
  return ports.map(({ name, range }) => ({ name, loop: range, index: range && { base: 'loop', offset: 0 } }));
}

export class Layout {
  readonly inputs: readonly Mention[];
  readonly outputs: readonly Mention[];
  readonly latches: readonly Mention[];
  readonly resets: readonly Mention[];
  readonly drivers: readonly Mention[];
  private readonly readers: readonly Mention[];

  constructor(
    readonly family: Family,
    readonly width: Variable,
  ) {
    const mentions = (signals: (model: Block['model']) => readonly Signal[]): Mention[] =>
      family.blocks.flatMap(({ loop, model, wires }) => signals(model).map((signal) => ({ ...wires[signal], loop })));
    this.inputs = mentionsOfPorts(family.inputs);
    this.outputs = mentionsOfPorts(family.outputs);
    this.latches = mentions(({ latches }) => latches.map(({ output }) => output));
    this.resets = mentions(({ resets }) => resets.flatMap(({ outputs }) => outputs));
    this.drivers = [
      ...this.inputs,
      ...this.latches,
      ...mentions(({ tables }) => tables.flatMap(({ outputs }) => outputs)),
    ];
    this.readers = [
      ...this.outputs,
      ...mentions(({ tables, resets, latches }) =>
        distinct([...[...tables, ...resets].flatMap(({ inputs }) => inputs), ...latches.map(({ input }) => input)]),
      ),
    ];
  }

  /** The family has a member of the width plus `offset`. */
  hasWidth({ least, most = Infinity, step }: Family = this.family, offset = 0): Formula {
    const width = { base: this.width, offset };
    return and([
      compare({ offset: least }, 'atMost', width),
      ...(most < Infinity ? [compare(width, 'atMost', { offset: most })] : []),
      ...(step > 1 ? [isMultiple(shifted(width, -least), step)] : []),
    ]);
  }

  /** One of the mentions is of that position of the named wire. */
  covers(mentions: readonly Mention[], name: string, position: Variable): Formula {
    return or(
      mentions
        .filter((mention) => mention.name === name)
        .map((mention) => this.reaches(mention, { base: position, offset: 0 })),
    );
  }

  /** True at the widths at which the family is no circuit. */
  faults(): Formula {
    const { family, drivers, readers, resets } = this;
    const position = variable('p', 1);
    const ports = [...this.inputs, ...this.outputs];
    const byName = [...family.types.keys()].map((name) => {
      const covered = (mentions: readonly Mention[]): Formula => this.covers(mentions, name, position);
      const twice = (mentions: readonly Mention[]): Formula[] =>
        mentions
          .filter((mention) => mention.name === name)
          .map((mention, index, all) => and([covered([mention]), covered(all.slice(0, index))]));
      const undriven = and([covered(readers), not(covered(drivers))]);
      const undeclared = ports.some((port) => port.name === name)
        ? [and([covered([...readers, ...drivers]), not(covered(ports))])]
        : [];
      const strayReset = and([covered(resets), not(covered(this.latches))]);
      return exists([position], or([undriven, ...undeclared, strayReset, ...twice(drivers), ...twice(resets)]));
    });
    const negative = [...drivers, ...readers, ...resets].flatMap(({ loop, index }) =>
      index ? [this.someTurn(loop, (turn) => compare(integerOf(index, this.width, turn), 'less', ZERO))] : [],
    );
    const drivenEachTurn = [...drivers, ...resets].flatMap(({ loop, index }) =>
      loop && index?.base !== 'loop'
        ? [this.someTurn(loop, (turn) => isTurn(loop, shifted(turn, loop.step), this.width))]
        : [],
    );
    const missingParts = family.parts.map((part) => not(this.hasWidth(part.family, part.offset)));
    return and([this.hasWidth(), or([...byName, ...negative, ...drivenEachTurn, ...missingParts, this.cycle()])]);
  }

  private reaches({ loop, index }: Mention, position: Integer): Formula {
    if (index?.base === 'loop') return isTurn(loop!, shifted(position, -index.offset), this.width);
    return this.someTurn(loop, () => compare(position, 'equal', index ? integerOf(index, this.width) : ZERO));
  }

  private someTurn(loop: Loop | undefined, body: (turn: Integer) => Formula): Formula {
    if (!loop) return body(ZERO);
    const lowest = loop.step > 0 ? loop.from : loop.to;
    const turn = { base: variable('i', 1), offset: Math.min(0, lowest.offset) };
    return exists([turn.base], and([isTurn(loop, turn, this.width), body(turn)]));
  }

  /** The wires that lie on a cycle if indices are ignored. No other can lie on a real one. */
  private suspects(): Set<string> {
    let edges = this.family.blocks.flatMap(({ model, wires }) =>
      model.tables.flatMap(({ inputs, outputs }) =>
        inputs.flatMap((input) => outputs.map((output) => [wires[input].name, wires[output].name])),
      ),
    );
    for (let before = Infinity; edges.length < before;) {
      before = edges.length;
      const [sources, targets] = [0, 1].map((side) => new Set(edges.map((edge) => edge[side])));
      edges = edges.filter(([source, target]) => targets.has(source) && sources.has(target));
    }
    return new Set(edges.flat());
  }

  /** A finite circuit has a cycle if it has a set of wires, not empty, of which each depends on another. */
  private cycle(): Formula {
    const sets = new Map([...this.suspects()].map((name) => [name, variable(name, 2)]));
    const closed = [...sets].map(([name, set]) =>
      everywhere((position) => {
        const here = { base: position, offset: 0 };
        const ways = this.family.blocks.flatMap(({ loop, model, wires }) =>
          model.tables.flatMap(({ inputs, outputs }) =>
            outputs
              .map((output) => wires[output])
              .filter((wire) => wire.name === name)
              .map(({ index }) => {
                const dependsAt = (turn: Integer): Formula =>
                  or(
                    inputs
                      .map((input) => wires[input])
                      .filter((wire) => sets.has(wire.name))
                      .map((wire) =>
                        member(
                          positionOf(wire.index ? integerOf(wire.index, this.width, turn) : ZERO),
                          sets.get(wire.name)!,
                        ),
                      ),
                  );
                const depends =
                  index?.base === 'loop' ? dependsAt(shifted(here, -index.offset)) : this.someTurn(loop, dependsAt);
                return and([this.reaches({ name, loop, index }, here), depends]);
              }),
          ),
        );
        return implies(member(position, set), or(ways));
      }),
    );
    const inhabited = or([...sets.values()].map((set) => not(everywhere((position) => not(member(position, set))))));
    return exists([...sets.values()], and([inhabited, ...closed]));
  }
}
