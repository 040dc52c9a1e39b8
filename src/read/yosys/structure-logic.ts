// The assignments and flip-flops of a netlist, as the cells and processes that Yosys would make of them. Operators are
// taken only on single bits, where Verilog's rules for widths and signs change nothing.

import { range } from '../../base/collections.js';
import type { Place } from '../../base/source.js';
import { nameOf, placeOf, type Token } from '../verilog/tokens.js';
import { BIT_0, BIT_1, BIT_ANY, constantBits } from './rtlil.js';
import type { CaseRule, RtlilModule, RtlilWire, SigBit, SigSpec, SyncRule } from './rtlil.js';

export type Logic = Pick<RtlilModule, 'wires' | 'owners' | 'connections' | 'cells' | 'processes'>;

/** The module is left to Yosys. */
export class Unusual extends Error {}

/** The loosest first. */
const BINARY_OPERATORS = [
  ['||', '$or'],
  ['&&', '$and'],
  ['|', '$or'],
  ['^', '$xor'],
  ['&', '$and'],
];
const DEEPEST = 100;
/** Owns the bits that have no name. */
const SCRATCH: RtlilWire = { name: '$', bits: [], offset: 0, isAscending: false, position: 0, attributes: {} };
export const WIDEST = 1 << 16;

export function insist(condition: unknown): asserts condition {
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

export class LogicReader {
  protected readonly found: Logic = {
    wires: new Map(),
    owners: range(BIT_ANY + 1).map(() => undefined),
    connections: [],
    cells: [],
    processes: [],
  };
  protected at = 0;
  private depth = 0;

  constructor(protected readonly tokens: readonly Token[]) {}

  protected takes(text: string): boolean {
    return this.tokens[this.at]?.text === text && ++this.at > 0;
  }

  protected name(): Token {
    insist(this.tokens[this.at]?.kind === 'name');
    return this.tokens[this.at++];
  }

  protected index(): number {
    const text = this.tokens[this.at++]?.text;
    insist(/^\d{1,9}$/.test(text));
    return Number(text);
  }

  protected list(item: () => void): void {
    do item();
    while (this.takes(','));
  }

  protected assignment(): void {
    const targets = this.targets();
    insist(this.takes('='));
    this.found.connections.push([targets, this.valueFor(targets)]);
  }

  /** What follows `always`: edges, and `if` statements around assignments to one target. */
  protected flipFlop(): void {
    const place = this.place();
    const syncs: SyncRule[] = [];
    insist(this.takes('@') && this.takes('('));
    do {
      const kind = this.name().text;
      insist(kind === 'posedge' || kind === 'negedge');
      const signal = this.single(this.wiring());
      insist(signal > BIT_ANY);
      syncs.push({ kind, signal, updates: [], writes: [] });
    } while (this.takes(',') || this.takes('or'));
    insist(this.takes(')'));
    let [stored, next]: (SigSpec | undefined)[] = [];
    const rule = (patterns: SigSpec[]): CaseRule => ({ patterns, assignments: [], switches: [] });
    const statement = (within: CaseRule, depth: number): CaseRule => {
      insist(depth < DEEPEST);
      if (this.takes('if')) {
        insist(this.takes('('));
        const selector = [this.single(this.expression())];
        insist(this.takes(')'));
        const cases = [statement(rule([[BIT_1]]), depth + 1)];
        if (this.takes('else')) cases.push(statement(rule([]), depth + 1));
        within.switches.push({ selector, cases, attributes: {}, place });
        return within;
      }
      const targets = this.targets();
      stored ??= targets;
      next ??= targets.map(() => this.scratch());
      insist(this.takes('<=') && `${targets}` === `${stored}`);
      within.assignments.push([next, this.valueFor(targets)]);
      insist(this.takes(';'));
      return within;
    };
    const body = statement(rule([]), 0);
    body.assignments.unshift([next!, stored!]);
    for (const { updates } of syncs) updates.push([stored!, next!]);
    this.found.processes.push({ body, syncs, attributes: {}, place });
  }

  /** Wires, their parts, constants, and concatenations of these. */
  protected wiring(): SigSpec {
    if (this.tokens[this.at]?.kind === 'number') return literalBits(this.tokens[this.at++].text);
    if (this.takes('{')) {
      const parts: SigSpec[] = [];
      this.list(() => parts.push(this.wiring()));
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

  private place(): Place {
    return placeOf(this.tokens[this.at - 1]);
  }

  private scratch(): SigBit {
    return this.found.owners.push(SCRATCH) - 1;
  }

  private isComputed([bit]: SigSpec): boolean {
    return this.found.owners[bit] === SCRATCH;
  }

  private single(bits: SigSpec): SigBit {
    insist(bits.length === 1);
    return bits[0];
  }

  private targets(): SigSpec {
    const targets = this.wiring();
    insist(targets.every((bit) => bit > BIT_ANY));
    return targets;
  }

  private valueFor(targets: SigSpec): SigSpec {
    const value = this.expression();
    insist(targets.length === 1 || !this.isComputed(value));
    return targets.map((_, bit) => value[bit] ?? BIT_0);
  }

  private gate(type: string, operands: Readonly<Record<string, SigSpec>>): SigSpec {
    const output = [this.scratch()];
    if (type !== '$eq') for (const operand of Object.values(operands)) this.single(operand);
    const ports = new Map(Object.entries(operands)).set('Y', output);
    this.found.cells.push({ type, name: '$', parameters: {}, attributes: {}, ports, place: this.place() });
    return output;
  }

  private expression(): SigSpec {
    insist(++this.depth < DEEPEST);
    let value = this.binary(0);
    if (this.takes('?')) {
      const then = this.expression();
      insist(this.takes(':'));
      value = this.gate('$mux', { S: value, B: then, A: this.expression() });
    }
    this.depth--;
    return value;
  }

  private binary(level: number): SigSpec {
    if (level === BINARY_OPERATORS.length) return this.comparison();
    const [symbol, type] = BINARY_OPERATORS[level];
    let value = this.binary(level + 1);
    while (this.takes(symbol)) value = this.gate(type, { A: value, B: this.binary(level + 1) });
    return value;
  }

  private comparison(): SigSpec {
    const left = this.unary();
    if (!this.takes('==')) return left;
    insist(!this.isComputed(left));
    return this.gate('$eq', { A: left, B: this.wiring() });
  }

  private unary(): SigSpec {
    if (this.takes('~') || this.takes('!')) return this.gate('$not', { A: this.unary() });
    if (!this.takes('(')) return this.wiring();
    const value = this.expression();
    insist(this.takes(')'));
    return value;
  }
}
