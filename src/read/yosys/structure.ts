// Reads a module that only wires instances together. Yosys is slow on tens of thousands of them, and has nothing to
// elaborate there. Anything unusual, and any fault, is left to Yosys.

import { range } from '../../base/collections.js';
import { nameOf, past, placeOf, type Token } from '../verilog/tokens.js';
import type { Unit } from '../verilog/units.js';
import { BIT_0, BIT_1, BIT_ANY, constantBits } from './rtlil.js';
import type { RtlilWire, SigBit, SigSig, SigSpec } from './rtlil.js';

export interface WiredInstance {
  readonly type: Token;
  readonly name: Token;
  /** The `#(...)`, which has only literals. */
  readonly overrides: readonly Token[];
  /** By name, or by `$1`, `$2` and so on. */
  readonly ports: Map<string, SigSpec>;
}

export interface Structure {
  /** The text of the header and of the ports' declarations. */
  readonly outline: Token[];
  readonly wires: Map<string, RtlilWire>;
  readonly owners: (RtlilWire | undefined)[];
  readonly connections: SigSig[];
  readonly instances: WiredInstance[];
}

class Unusual extends Error {}

const DIRECTIONS = ['input', 'output', 'inout'] as const;
const SUPPLIES = new Map([
  ['supply0', BIT_0],
  ['supply1', BIT_1],
]);
const WIDEST = 1 << 16;

function insist(condition: unknown): asserts condition {
  if (!condition) throw new Unusual();
}

function literalBits(text: string): SigSpec {
  const [, width = '32', base = 'd', digits] = /^(?:(\d+)'([bhd]))?([\da-fxz]+)$/.exec(text.toLowerCase()) ?? [];
  insist(digits && Number(width) > 0 && Number(width) <= WIDEST);
  insist(base === 'h' || (base === 'b' ? /^[01xz]+$/ : /^\d{1,9}$/).test(digits));
  const nibble = (digit: string): string =>
    /[xz]/.test(digit) ? digit.repeat(4) : parseInt(digit, 16).toString(2).padStart(4, '0');
  const binary = base === 'd' ? Number(digits).toString(2) : base === 'h' ? digits.replace(/./g, nibble) : digits;
  return constantBits(`${width}'${binary}`);
}

class StructureReader {
  private readonly found: Structure = {
    outline: [],
    wires: new Map(),
    owners: range(BIT_ANY + 1).map(() => undefined),
    connections: [],
    instances: [],
  };
  private readonly positions = new Map<string, number>();
  private readonly instanceNames = new Set<string>();
  private at = 2;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly isDefined: (type: string) => boolean,
  ) {}

  read(): Structure {
    const { tokens, found } = this;
    const keep = (from: number): void => tokens.slice(from, this.at).forEach((token) => found.outline.push(token));
    this.header();
    keep(0);
    while (this.at < tokens.length - 1) {
      const from = this.at;
      const { text } = tokens[from];
      const isPort = DIRECTIONS.some((direction) => direction === text);
      if (isPort || text === 'wire' || SUPPLIES.has(text)) this.list(this.declarer());
      else if (this.takes('assign')) this.list(() => this.assignment());
      else this.instances();
      insist(this.takes(';'));
      if (isPort) keep(from);
    }
    for (const port of this.positions.keys()) insist(found.wires.get(port)?.direction);
    for (const name of this.instanceNames) insist(!found.wires.has(`\\${name}`));
    return found;
  }

  private takes(text: string): boolean {
    return this.tokens[this.at]?.text === text && ++this.at > 0;
  }

  private name(): Token {
    insist(this.tokens[this.at]?.kind === 'name');
    return this.tokens[this.at++];
  }

  private index(): number {
    const text = this.tokens[this.at++]?.text;
    insist(/^\d{1,9}$/.test(text));
    return Number(text);
  }

  private list(item: () => void): void {
    do item();
    while (this.takes(','));
  }

  private header(): void {
    let declare: (() => void) | undefined;
    insist(this.takes('('));
    this.list(() => {
      if (DIRECTIONS.some((direction) => direction === this.tokens[this.at]?.text)) declare = this.declarer();
      const name = `\\${nameOf(this.name())}`;
      insist(!this.positions.has(name));
      this.positions.set(name, this.positions.size + 1);
      if (!declare) return;
      this.at--;
      declare();
    });
    insist(this.takes(')') && this.takes(';'));
  }

  /** Reads a type, and returns what reads and declares one name of that type. */
  private declarer(): () => void {
    const { wires, owners, connections } = this.found;
    const keyword = this.tokens[this.at++].text;
    const direction = DIRECTIONS.find((each) => each === keyword);
    if (direction) this.takes('wire');
    let [left, right] = [0, 0];
    if (this.takes('[')) {
      left = this.index();
      insist(this.takes(':'));
      right = this.index();
      insist(this.takes(']'));
    }
    const [width, offset, isAscending] = [Math.abs(left - right) + 1, Math.min(left, right), left < right];
    insist(width <= WIDEST);
    return () => {
      const token = this.name();
      const name = `\\${nameOf(token)}`;
      const known = wires.get(name);
      const position = this.positions.get(name) ?? 0;
      insist(!direction || position > 0);
      if (known) {
        insist(known.bits.length === width && known.offset === offset && known.isAscending === isAscending);
        insist(!SUPPLIES.has(keyword) && !known.direction !== !direction);
        if (!direction) return;
      }
      const bits = known?.bits ?? range(width).map((bit) => owners.length + bit);
      const wire = { name, bits, offset, isAscending, direction, position, attributes: {}, place: placeOf(token) };
      for (const bit of bits) owners[bit] = wire;
      wires.set(name, wire);
      if (SUPPLIES.has(keyword)) connections.push([bits, bits.map(() => SUPPLIES.get(keyword)!)]);
    };
  }

  private assignment(): void {
    const targets = this.expression();
    insist(this.takes('=') && targets.every((bit) => bit > BIT_ANY));
    this.found.connections.push([targets, this.expression()]);
  }

  private instances(): void {
    const { tokens } = this;
    const type = this.name();
    insist(this.isDefined(nameOf(type)));
    const overrides = tokens[this.at].text === '#' ? tokens.slice(this.at, past(tokens, this.at + 1)) : [];
    insist(overrides.every(({ kind }, at) => kind !== 'name' || overrides[at - 1].text === '.'));
    this.at += overrides.length;
    this.list(() => {
      const name = this.name();
      insist(this.takes('(') && !this.instanceNames.has(nameOf(name)));
      this.instanceNames.add(nameOf(name));
      const ports = new Map<string, SigSpec>();
      const isByName = tokens[this.at].text === '.';
      const actual = (): SigSpec => (/^[,)]$/.test(tokens[this.at].text) ? [] : this.expression());
      const connection = (): void => {
        if (!isByName) return void ports.set(`$${ports.size + 1}`, actual());
        insist(this.takes('.'));
        const port = nameOf(this.name());
        insist(this.takes('(') && !ports.has(port));
        ports.set(port, actual());
        insist(this.takes(')'));
      };
      if (tokens[this.at].text !== ')') this.list(connection);
      insist(this.takes(')'));
      this.found.instances.push({ type, name, overrides, ports });
    });
  }

  private expression(): SigSpec {
    if (this.tokens[this.at]?.kind === 'number') return literalBits(this.tokens[this.at++].text);
    if (this.takes('{')) {
      const parts: SigSpec[] = [];
      this.list(() => parts.push(this.expression()));
      insist(this.takes('}'));
      return parts.reverse().flat();
    }
    const wire = this.found.wires.get(`\\${nameOf(this.name())}`);
    insist(wire);
    const { bits, offset, isAscending } = wire;
    if (!this.takes('[')) return bits;
    const bitAt = (index: number): SigBit => (isAscending ? bits.length - 1 - (index - offset) : index - offset);
    const high = bitAt(this.index());
    const low = this.takes(':') ? bitAt(this.index()) : high;
    insist(this.takes(']') && low >= 0 && low <= high && high < bits.length);
    return bits.slice(low, high + 1);
  }
}

export function structureOf({ kind, tokens }: Unit, isDefined: (type: string) => boolean): Structure | undefined {
  if (kind !== 'module' || tokens.some(({ attributes }) => attributes)) return undefined;
  try {
    return new StructureReader(tokens, isDefined).read();
  } catch (error) {
    if (error instanceof Unusual) return undefined;
    throw error;
  }
}
