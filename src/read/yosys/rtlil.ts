// RTLIL, the text in which Yosys writes a design. Yosys wrote it, so it is trusted to be well formed.

import type { Budget } from '../../base/budget.js';
import { InternalError } from '../../base/errors.js';

/** One of the constants below, or a bit of one of the module's wires. */
export type Bit = number;
/** The least significant first. */
export type Bits = readonly Bit[];
export const [BIT_0, BIT_1, BIT_X, BIT_Z, BIT_ANY] = [0, 1, 2, 3, 4];
const CONSTANTS = '01xz-';

export type Attributes = Readonly<Record<string, string | undefined>>;

export interface Wire {
  /** The user's names start with a backslash, and Yosys's with a dollar. */
  readonly name: string;
  readonly bits: Bits;
  readonly offset: number;
  readonly isAscending: boolean;
  readonly direction?: 'input' | 'output' | 'inout';
  readonly position: number;
  readonly attributes: Attributes;
}

export interface Memory {
  readonly name: string;
  readonly width: number;
  readonly size: number;
  readonly offset: number;
  readonly attributes: Attributes;
}

export interface Cell {
  readonly type: string;
  readonly name: string;
  /** As written. The names of parameters and ports are without their backslash. */
  readonly parameters: Record<string, string>;
  readonly ports: Map<string, Bits>;
  readonly attributes: Attributes;
}

export type Assignment = readonly [Bits, Bits];

/** The assignments come first, and then each switch may override them. A case without patterns is the default. */
export interface Case {
  readonly patterns: readonly Bits[];
  readonly assignments: Assignment[];
  readonly switches: Switch[];
}

export interface Switch {
  readonly selector: Bits;
  readonly cases: Case[];
  readonly attributes: Attributes;
  /** The text has a `default` of its own. */
  hasDefault?: boolean;
}

export interface MemoryWrite {
  readonly memory: string;
  readonly address: Bits;
  readonly data: Bits;
  readonly enable: Bits;
}

export interface Sync {
  /** Such as `posedge`, `always` or `init`. */
  readonly kind: string;
  readonly signal?: Bit;
  readonly updates: Assignment[];
  readonly writes: MemoryWrite[];
}

export interface Process {
  readonly body: Case;
  readonly syncs: Sync[];
  readonly attributes: Attributes;
}

export interface Module {
  readonly name: string;
  readonly attributes: Attributes;
  readonly wires: Map<string, Wire>;
  /** The wire of each bit. */
  readonly owners: (Wire | undefined)[];
  readonly memories: Memory[];
  readonly cells: Cell[];
  readonly processes: Process[];
  readonly connections: Assignment[];
}

const NONE: Attributes = {};

/** A constant such as `4'01xz` or `-3`. One that is cut short is filled with its first digit, or with 0 for a 1. */
export function constantBits(word: string): Bit[] {
  const [width, written] = word.split("'");
  if (written === undefined) return Array.from({ length: 32 }, (_, bit) => (Number(word) >> bit) & 1);
  const digits = written.replace(/^s/, '');
  const filled = digits.padStart(Number(width), digits[0] === '1' ? '0' : digits[0]);
  return Array.from({ length: Number(width) }, (_, bit) => CONSTANTS.indexOf(filled.at(-1 - bit)!));
}

/** The name as the user wrote it. */
export function plainName(name: string): string {
  return name.startsWith('\\') ? name.slice(1) : name;
}

class Reader {
  private readonly lines: string[];
  private next = 0;
  private words: string[] = [];
  private attributes = NONE;
  private module!: Module;

  constructor(
    text: string,
    private readonly budget: Budget,
  ) {
    this.lines = text.split(/\r?\n/);
  }

  modules(): Map<string, Module> {
    const modules = new Map<string, Module>();
    for (let keyword = this.advance(); keyword !== undefined; keyword = this.advance()) {
      if (keyword !== 'module') continue;
      const [{ attributes }, name] = [this, this.words.pop()!];
      const owners = Array.from(CONSTANTS, () => undefined);
      this.module = {
        name,
        attributes,
        owners,
        wires: new Map(),
        memories: [],
        cells: [],
        processes: [],
        connections: [],
      };
      modules.set(name, this.module);
      for (keyword = this.advance(); keyword !== 'end'; keyword = this.advance()) this.item(keyword);
    }
    return modules;
  }

  /** Moves to the next statement and returns its keyword. The rest of its words are on a stack. */
  private advance(): string | undefined {
    let attributes: Record<string, string> | undefined;
    while (this.next < this.lines.length) {
      const line = this.lines[this.next++].trim();
      this.budget.spend(5);
      if (line === '' || line[0] === '#') continue;
      const words = line.split(/ +/);
      if (words[0] === 'attribute') (attributes ??= {})[plainName(words[1])] = words.slice(2).join(' ');
      else {
        this.attributes = attributes ?? NONE;
        this.words = words.reverse();
        return words.pop();
      }
    }
    return undefined;
  }

  private item(keyword?: string): void {
    const { module, attributes, words } = this;
    const option = (name: string, fallback: number): number =>
      words.includes(name) ? Number(words[words.indexOf(name) - 1]) : fallback;
    const [name, width, offset] = [words[0], option('width', 1), option('offset', 0)];
    if (keyword === 'wire') {
      const direction = (['input', 'output', 'inout'] as const).find((each) => words.includes(each));
      const bits: Bit[] = [];
      const position = option(direction ?? '', 0);
      const wire = { name, bits, offset, isAscending: words.includes('upto'), direction, position, attributes };
      while (bits.length < width) bits.push(module.owners.push(wire) - 1);
      module.wires.set(name, wire);
    } else if (keyword === 'memory') module.memories.push({ name, width, size: option('size', 0), offset, attributes });
    else if (keyword === 'connect') module.connections.push([this.bits(), this.bits()]);
    else if (keyword === 'cell') module.cells.push(this.cell());
    else if (keyword === 'process') module.processes.push(this.process());
    else if (keyword !== 'parameter') throw new InternalError(`Yosys wrote \`${keyword}\``);
  }

  private cell(): Cell {
    const [name, type] = this.words;
    const cell: Cell = { type, name, parameters: {}, ports: new Map(), attributes: this.attributes };
    for (let keyword = this.advance(); keyword !== 'end'; keyword = this.advance()) {
      const { words } = this;
      while (words.at(-1) === 'signed' || words.at(-1) === 'real') words.pop();
      const key = plainName(words.pop()!);
      if (keyword === 'connect') cell.ports.set(key, this.bits());
      else cell.parameters[key] = words.reverse().join(' ');
    }
    return cell;
  }

  private process(): Process {
    const process: Process = {
      attributes: this.attributes,
      body: { patterns: [], assignments: [], switches: [] },
      syncs: [],
    };
    for (let keyword = this.caseBody(process.body); keyword !== 'end'; keyword = this.advance()) {
      const sync = process.syncs.at(-1)!;
      if (keyword === 'update') sync.updates.push([this.bits(), this.bits()]);
      else if (keyword === 'memwr')
        sync.writes.push({ memory: this.words.pop()!, address: this.bits(), data: this.bits(), enable: this.bits() });
      else {
        const kind = this.words.pop()!;
        process.syncs.push({
          kind,
          signal: this.words.length > 0 ? this.bits()[0] : undefined,
          updates: [],
          writes: [],
        });
      }
    }
    return process;
  }

  /** Returns the keyword that ends the case. */
  private caseBody({ assignments, switches }: Case): string | undefined {
    for (;;) {
      let keyword = this.advance();
      if (keyword === 'assign') assignments.push([this.bits(), this.bits()]);
      else if (keyword !== 'switch') return keyword;
      else {
        const statement: Switch = { attributes: this.attributes, selector: this.bits(), cases: [] };
        switches.push(statement);
        for (keyword = this.advance(); keyword === 'case'; keyword = this.caseBody(statement.cases.at(-1)!)) {
          const patterns: Bits[] = [];
          for (; this.words.length > 0; this.words.pop()) patterns.push(this.bits());
          if (patterns.length === 0) statement.hasDefault = this.attributes !== NONE;
          statement.cases.push({ patterns, assignments: [], switches: [] });
        }
      }
    }
  }

  private bits(): Bits {
    const { words } = this;
    const word = words.pop()!;
    if (word === '{') {
      const parts: Bits[] = [];
      while (words.at(-1) !== '}') parts.push(this.bits());
      words.pop();
      return parts.reverse().flat();
    }
    const bits = this.module.wires.get(word)?.bits ?? constantBits(word);
    if (!words.at(-1)?.startsWith('[')) return bits;
    const [high, low = high] = words.pop()!.slice(1, -1).split(':').map(Number);
    return bits.slice(low, high + 1);
  }
}

export function readRtlil(text: string, budget: Budget): Map<string, Module> {
  return new Reader(text, budget).modules();
}
