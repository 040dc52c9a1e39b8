// Reads a module that is a netlist: wires, instances, gates of single bits, and flip-flops. Yosys is slow on tens of
// thousands of these, and has nothing to elaborate there. Anything unusual, and any fault, is left to Yosys.

import { range } from '../../base/collections.js';
import { nameOf, past, placeOf, type Token } from '../verilog/tokens.js';
import type { Unit } from '../verilog/units.js';
import { BIT_0, BIT_1, type SigSpec } from './rtlil.js';
import { insist, LogicReader, Unusual, WIDEST, type Logic } from './structure-logic.js';

export interface WiredInstance {
  readonly type: Token;
  readonly name: Token;
  /** The `#(...)`, which has only literals. */
  readonly overrides: readonly Token[];
  /** By name, or by `$1`, `$2` and so on. */
  readonly ports: Map<string, SigSpec>;
}

export interface StructuralModule extends Logic {
  /** The text of the header and of the ports' declarations. */
  readonly outline: Token[];
  readonly instances: WiredInstance[];
}

const DIRECTIONS = ['input', 'output', 'inout'] as const;
const SUPPLIES = new Map([
  ['supply0', BIT_0],
  ['supply1', BIT_1],
]);
class StructureReader extends LogicReader {
  private readonly outline: Token[] = [];
  private readonly wired: WiredInstance[] = [];
  private readonly positions = new Map<string, number>();
  private readonly instanceNames = new Set<string>();

  constructor(
    tokens: readonly Token[],
    private readonly isDefined: (type: string) => boolean,
  ) {
    super(tokens);
  }

  read(): StructuralModule {
    const { tokens, found } = this;
    const keep = (from: number): void => tokens.slice(from, this.at).forEach((token) => this.outline.push(token));
    this.header();
    keep(0);
    while (this.at < tokens.length - 1) {
      const from = this.at;
      const { text } = tokens[from];
      if (this.takes('always')) {
        this.flipFlop();
        continue;
      }
      const isPort = DIRECTIONS.some((direction) => direction === text);
      if (isPort || text === 'wire' || text === 'reg' || SUPPLIES.has(text)) this.list(this.declarer());
      else if (this.takes('assign')) this.list(() => this.assignment());
      else this.instances();
      insist(this.takes(';'));
      if (isPort) keep(from);
    }
    for (const port of this.positions.keys()) insist(found.wires.get(port)?.direction);
    for (const name of this.instanceNames) insist(!found.wires.has(`\\${name}`));
    return { ...found, outline: this.outline, instances: this.wired };
  }

  private header(): void {
    let declare: (() => void) | undefined;
    this.at = 2;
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
    if (direction && !this.takes('wire')) this.takes('reg');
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
      const actual = (): SigSpec => (/^[,)]$/.test(tokens[this.at].text) ? [] : this.wiring());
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
      this.wired.push({ type, name, overrides, ports });
    });
  }
}

export function structureOf(
  { kind, tokens }: Unit,
  isDefined: (type: string) => boolean,
): StructuralModule | undefined {
  if (kind !== 'module' || tokens.some(({ attributes }) => attributes)) return undefined;
  try {
    return new StructureReader(tokens, isDefined).read();
  } catch (error) {
    if (error instanceof Unusual) return undefined;
    throw error;
  }
}
