// From Yosys's modules to flat hardware: each instance gets wires of its own, and each cell its meaning.

import { memoized } from '../../base/collections.js';
import { InputError } from '../../base/errors.js';
import type { Place } from '../../base/source.js';
import { X, type Net } from '../../hardware/gates.js';
import type { Hardware, Named } from '../../hardware/hardware.js';
import type { Primitives } from '../../hardware/primitive.js';
import { constantWord, type Word } from '../../hardware/words.js';
import { addAssertion, ASSERTION_CELL, freeValue } from './assertions.js';
import { Memories } from './memories.js';
import { OPERATORS } from './operators.js';
import { addProcess } from './processes.js';
import { OUT_OF_RANGE } from '../repair/indices.js';
import { BIT_X, constantBits, plainName, type RtlilCell, type RtlilModule, type RtlilWire } from './rtlil.js';
import { InstanceScope } from './scope.js';
import { POSITION, type YosysText } from './text.js';

export interface Elaborated {
  readonly modules: ReadonlyMap<string, RtlilModule>;
  readonly text: YosysText;
  /** Each name that was used without a declaration, after its position: `design.sv:3 carry`. */
  readonly implicit: ReadonlySet<string>;
}

const WITHOUT_EFFECT = /^\$(print|scopeinfo|specify\d|specrule)$/;
/** Variables of functions, and the enables of assertions, which have a backslash though the user never named them. */
const NOT_THE_USERS = /^\$|elgot\$|\$func\$|\$unnamed_block\$|\$for_loop\$/;

/** The name of a module, which Yosys extends by its parameters. */
export function writtenName(name: string): string {
  return /^\$paramod[^\\]*\\([^\\]+)/.exec(name)?.[1] ?? plainName(name);
}

function portsOf({ wires }: RtlilModule): RtlilWire[] {
  return [...wires.values()].filter(({ direction }) => direction).sort((one, other) => one.position - other.position);
}

function named({ name, bits, offset, isAscending, attributes }: RtlilWire, scope: InstanceScope): Named {
  const indices = bits.map((_, bit) => offset + (isAscending ? bits.length - 1 - bit : bit));
  return {
    name: scope.path + plainName(name),
    bits: scope.nets(bits),
    indices: bits.length > 1 ? indices : undefined,
    place: scope.placeOf(attributes),
  };
}

class Instances {
  private readonly pending: InstanceScope[] = [];
  private readonly undeclared: { wire: Net; name: string; place: Place }[] = [];

  constructor(
    private readonly hardware: Hardware,
    private readonly design: Elaborated,
    private readonly primitives: Primitives,
  ) {}

  addTop(module: RtlilModule): void {
    const { hardware } = this;
    const top = this.enter(module, '', hardware.place);
    for (const wire of portsOf(module)) {
      const port = named(wire, top);
      if (wire.direction === 'inout') throw new InputError(`the port \`${port.name}\` is \`inout\``, port.place);
      (wire.direction === 'input' ? hardware.inputs : hardware.outputs).push(port);
      if (wire.direction === 'input')
        for (const net of port.bits) hardware.drive(net, hardware.leaf({ kind: 'free' }), port.place);
    }
    for (const scope of this.pending) this.fill(scope);
    const typo = this.undeclared.find(({ wire }) => hardware.gates.isOpen(wire));
    if (typo) throw new InputError(`\`${typo.name}\` is not declared`, typo.place);
  }

  private enter(module: RtlilModule, path: string, from: Place): InstanceScope {
    const { text } = this.design;
    const scope = new InstanceScope(this.hardware, module, path, text.firstAt(module.attributes.src) ?? from, text);
    if (module.attributes.blackbox)
      throw new InputError(`the module \`${writtenName(module.name)}\` is a black box`, from);
    this.pending.push(scope);
    return scope;
  }

  private fill(scope: InstanceScope): void {
    const { hardware } = this;
    const { module } = scope;
    const memories = new Memories(scope);
    for (const [targets, sources] of module.connections)
      scope.drive(targets, scope.nets(sources), scope.placeOf(module.owners[targets[0]]?.attributes ?? {}));
    for (const process of module.processes) addProcess(process, scope, memories);
    const position = ({ attributes }: RtlilCell): number => scope.text.spanOf(attributes.src)?.[1] ?? 0;
    const cells = module.cells.map((cell) => ({ cell, at: position(cell) })).sort((one, other) => one.at - other.at);
    for (const { cell } of cells) this.addCell(cell, scope, memories);
    memories.finish();
    for (const wire of module.wires.values()) {
      const { name, bits, attributes, direction } = wire;
      const place = scope.placeOf(attributes);
      scope.nets(attributes.init ? constantBits(attributes.init) : []).forEach((value, bit) => {
        if (bit < bits.length && !hardware.starts.has(scope.net(bits[bit])))
          hardware.starts.set(scope.net(bits[bit]), { value, place });
      });
      if (NOT_THE_USERS.test(name) || attributes.nosync) {
        for (const net of scope.nets(bits)) if (hardware.gates.isOpen(net)) hardware.drive(net, X, place);
      } else if (!(direction && scope.path === '') && !scope.triggers.has(bits[0]))
        hardware.wires.push(named(wire, scope));
      if (this.design.implicit.has(`${POSITION.exec(attributes.src ?? '')?.[0]} ${plainName(name)}`))
        this.undeclared.push({ wire: scope.net(bits[0]), name: plainName(name), place });
    }
  }

  private addCell(cell: RtlilCell, scope: InstanceScope, memories: Memories): void {
    const { type, ports } = cell;
    const place = scope.placeOf(cell.attributes);
    if (this.design.modules.has(type)) this.addInstance(cell, scope, place);
    else if (this.primitives.has(plainName(type))) this.addPrimitive(cell, scope, place);
    else if (!type.startsWith('$'))
      throw new InputError(
        `the module \`${plainName(type)}\` is not defined`,
        place,
        'name its file with `` `include ``',
      );
    else if (ASSERTION_CELL.test(type)) {
      if (!this.hardware.isSynthesized) addAssertion(cell, scope);
    } else if (/^\$memrd(_v2)?$/.test(type)) scope.drive(ports.get('DATA')!, memories.read(cell), place);
    else if (/^\$meminit(_v2)?$/.test(type)) memories.initialize(cell);
    else if (!WITHOUT_EFFECT.test(type)) {
      const result = freeValue(cell, scope) ?? this.operate(cell, scope);
      if (!result) throw new InputError(`Yosys's \`${type}\` is not supported`, place);
      scope.drive(ports.get('Y')!, result, place);
    }
  }

  private operate({ type, ports, parameters }: RtlilCell, scope: InstanceScope): Word | undefined {
    const { hardware } = this;
    const [a, b, s] = ['A', 'B', 'S'].map((port) => scope.nets(ports.get(port) ?? []));
    const isOutOfRange =
      type === '$mux' && a.length >= 40 && constantWord(OUT_OF_RANGE, a.length).every((net, bit) => net === a[bit]);
    if (/^\$(eq|ne)x$/.test(type) && [...ports.values()].some((bits) => bits.includes(BIT_X)))
      hardware.tested.push(...a, ...b);
    const operands = {
      a: isOutOfRange ? a.map(() => X) : a,
      b,
      s,
      isASigned: Number(parameters.A_SIGNED) === 1,
      isBSigned: Number(parameters.B_SIGNED) === 1,
      width: ports.get('Y')?.length ?? 0,
    };
    return OPERATORS[type]?.(operands, hardware.words, hardware.gates);
  }

  private addPrimitive({ type, name, ports }: RtlilCell, outer: InstanceScope, place: Place): void {
    const primitive = this.primitives.get(plainName(type))!;
    const pins = new Map<string, Word>();
    for (const [key, bits] of ports) {
      const port = primitive.ports.find((each, index) => key === each.name || key === `$${index + 1}`);
      if (!port) throw new InputError(`\`${plainName(type)}\` has no port \`${key.replace(/^\$/, '')}\``, place);
      if (bits.length > 0) pins.set(port.name, outer.nets(bits));
    }
    const pin = (port: string): Word => memoized(pins, port, () => [this.hardware.gates.wire()]);
    primitive.build(this.hardware, { name: outer.path + plainName(name), place, pin });
  }

  private addInstance({ type, name, ports }: RtlilCell, outer: InstanceScope, place: Place): void {
    const { hardware } = this;
    const module = this.design.modules.get(type)!;
    const inner = this.enter(module, `${outer.path}${plainName(name)}.`, place);
    for (const [port, bits] of ports) {
      const wire = module.wires.get(`\\${port}`);
      if (!wire?.direction) throw new InputError(`\`${writtenName(type)}\` has no port \`${port}\``, place);
      if (wire.direction === 'inout')
        throw new InputError(`the port \`${port}\` is \`inout\``, inner.placeOf(wire.attributes));
      if (wire.direction === 'output') outer.drive(bits, inner.nets(wire.bits), place);
      else if (bits.length > 0) inner.drive(wire.bits, outer.nets(bits), place);
    }
    const isEmpty = module.cells.length + module.processes.length + module.connections.length === 0;
    if (!isEmpty || !hardware.isSynthesized) return;
    const message = (): string => `the module \`${writtenName(type)}\` is empty, but its outputs are used`;
    const fault = hardware.fault({ message, place, hint: 'give its definition' });
    for (const { direction, bits } of portsOf(module))
      if (direction === 'output')
        inner.drive(
          bits,
          bits.map(() => fault),
          place,
        );
  }
}

export function instantiate(top: RtlilModule, design: Elaborated, primitives: Primitives, hardware: Hardware): void {
  new Instances(hardware, design, primitives).addTop(top);
}
