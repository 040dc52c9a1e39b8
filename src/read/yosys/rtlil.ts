// RTLIL, the text in which Yosys writes a design, with its own names for the parts. It is trusted to be well formed.

import type { Budget } from '../../base/budget.js';
import { InputError, InternalError } from '../../base/errors.js';
import type { Place } from '../../base/source.js';

/** An array of more bits would end the process. */
const MOST_BITS = 2 ** 24;

/** One of the constants below, or a bit of one of the module's wires. */
export type SigBit = number;
/** The least significant first. */
export type SigSpec = readonly SigBit[];
export const [BIT_0, BIT_1, BIT_X, BIT_Z, BIT_ANY] = [0, 1, 2, 3, 4];
const CONSTANTS = '01xz-';

export type Attributes = Readonly<Record<string, string | undefined>>;

export interface RtlilWire {
  /** The user's names start with a backslash, and Yosys's with a dollar. */
  readonly name: string;
  readonly bits: SigSpec;
  readonly offset: number;
  readonly isAscending: boolean;
  readonly direction?: 'input' | 'output' | 'inout';
  readonly position: number;
  /** Where no `src` attribute tells it. */
  readonly place?: Place;
  readonly attributes: Attributes;
}

export interface Memory {
  readonly name: string;
  readonly width: number;
  readonly size: number;
  readonly offset: number;
  readonly attributes: Attributes;
}

export interface RtlilCell {
  readonly type: string;
  readonly name: string;
  /** As written. The names of parameters and ports are without their backslash. */
  readonly parameters: Record<string, string>;
  readonly ports: Map<string, SigSpec>;
  /** Where no `src` attribute tells it. */
  readonly place?: Place;
  readonly attributes: Attributes;
}

export type SigSig = readonly [SigSpec, SigSpec];

/** The assignments come first, and then each switch may override them. A case without patterns is the default. */
export interface CaseRule {
  readonly patterns: readonly SigSpec[];
  readonly assignments: SigSig[];
  readonly switches: SwitchRule[];
}

export interface SwitchRule {
  readonly selector: SigSpec;
  readonly cases: CaseRule[];
  readonly attributes: Attributes;
  /** Where no `src` attribute tells it. */
  readonly place?: Place;
  /** The text has a `default` of its own. */
  hasDefault?: boolean;
}

export interface MemoryWrite {
  readonly memory: string;
  readonly address: SigSpec;
  readonly data: SigSpec;
  readonly enable: SigSpec;
}

export interface SyncRule {
  /** Such as `posedge`, `always` or `init`. */
  readonly kind: string;
  readonly signal?: SigBit;
  readonly updates: SigSig[];
  readonly writes: MemoryWrite[];
}

export interface Process {
  readonly body: CaseRule;
  readonly syncs: SyncRule[];
  /** Where no `src` attribute tells it. */
  readonly place?: Place;
  readonly attributes: Attributes;
}

export interface RtlilModule {
  readonly name: string;
  readonly attributes: Attributes;
  /** The values that this elaboration has, as written. */
  readonly parameters: Map<string, string>;
  readonly wires: Map<string, RtlilWire>;
  /** The wire of each bit. */
  readonly owners: (RtlilWire | undefined)[];
  readonly memories: Memory[];
  readonly cells: RtlilCell[];
  readonly processes: Process[];
  readonly connections: SigSig[];
}

const NONE: Attributes = {};

/** A constant such as `4'01xz` or `-3`. One that is cut short is filled with its first digit, or with 0 for a 1. */
export function constantBits(word: string): SigBit[] {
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
  private module!: RtlilModule;

  constructor(
    text: string,
    private readonly budget: Budget,
  ) {
    this.lines = text.split(/\r?\n/);
  }

  modules(): Map<string, RtlilModule> {
    const modules = new Map<string, RtlilModule>();
    for (let keyword = this.advance(); keyword !== undefined; keyword = this.advance()) {
      if (keyword !== 'module') continue;
      const [{ attributes }, name] = [this, this.words.pop()!];
      const owners = Array.from(CONSTANTS, () => undefined);
      this.module = {
        name,
        attributes,
        owners,
        parameters: new Map(),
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
      if (width > MOST_BITS) throw new InputError(`\`${name.slice(1)}\` has ${width} bits, which is too many`);
      const bits: SigBit[] = [];
      const position = option(direction ?? '', 0);
      const wire = { name, bits, offset, isAscending: words.includes('upto'), direction, position, attributes };
      while (bits.length < width) bits.push(module.owners.push(wire) - 1);
      module.wires.set(name, wire);
    } else if (keyword === 'memory') module.memories.push({ name, width, size: option('size', 0), offset, attributes });
    else if (keyword === 'connect') module.connections.push([this.bits(), this.bits()]);
    else if (keyword === 'cell') module.cells.push(this.cell());
    else if (keyword === 'process') module.processes.push(this.process());
    else if (keyword === 'parameter') module.parameters.set(plainName(words.pop()!), words.reverse().join(' '));
    else throw new InternalError(`Yosys wrote \`${keyword}\``);
  }

  private cell(): RtlilCell {
    const [name, type] = this.words;
    const cell: RtlilCell = { type, name, parameters: {}, ports: new Map(), attributes: this.attributes };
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
  private caseBody({ assignments, switches }: CaseRule): string | undefined {
    for (;;) {
      let keyword = this.advance();
      if (keyword === 'assign') assignments.push([this.bits(), this.bits()]);
      else if (keyword !== 'switch') return keyword;
      else {
        const statement: SwitchRule = { attributes: this.attributes, selector: this.bits(), cases: [] };
        switches.push(statement);
        for (keyword = this.advance(); keyword === 'case'; keyword = this.caseBody(statement.cases.at(-1)!)) {
          const patterns: SigSpec[] = [];
          for (; this.words.length > 0; this.words.pop()) patterns.push(this.bits());
          if (patterns.length === 0) statement.hasDefault = this.attributes !== NONE;
          statement.cases.push({ patterns, assignments: [], switches: [] });
        }
      }
    }
  }

  private bits(): SigSpec {
    const { words } = this;
    const word = words.pop()!;
    if (word === '{') {
      const parts: SigSpec[] = [];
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

export function readRtlil(text: string, budget: Budget): Map<string, RtlilModule> {
  return new Reader(text, budget).modules();
}
