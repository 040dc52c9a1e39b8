// Random Verilog modules, with a stimulus for each. They avoid what Icarus gets wrong, such as negative exponents and
// selects of a signed single bit.

import { randomFrom, range } from './random.js';

const UNARY = ['+', '-', '~', '!', '&', '|', '^', '~&', '~|', '~^'];
const BINARY = '+ - * & | ^ ~^ && || == != < <= > >= << >> <<< >>> / % === !=='.split(' ');
export const STEPS = 6;

class Generator {
  /** What an expression may read. */
  readable = [];
  lines = [];
  outputs = [];
  assertions = 0;

  constructor(seed) {
    this.random = randomFrom(seed);
    // Synthesis and simulation agree only while no `x` steers a branch.
    this.branchesOnX = this.random.chance(0.5);
    this.inputs = range(4).map((index) => this.vector(`i${index}`));
    this.readable.push(...this.inputs);
  }

  vector(name, least = 1, usual = 0.7) {
    const { between, chance } = this.random;
    const width = chance(0.05) ? between(31, 35) : between(least, 7);
    const low = chance(usual) ? 0 : between(-2, 4);
    const high = low + width - 1;
    const bounds = chance(usual) ? `[${high}:${low}]` : `[${low}:${high}]`;
    const isAscending = width > 1 && bounds.startsWith(`[${low}:`);
    return { name, width, low, high, isAscending, type: `${width > 1 && chance(0.4) ? 'signed ' : ''}${bounds}` };
  }

  digits(width, others = '') {
    const { chance, pick } = this.random;
    return range(width)
      .map(() => pick(others && chance(0.3) ? others : '01'))
      .join('');
  }

  constant() {
    const { between, chance } = this.random;
    const width = between(1, 6);
    if (chance(0.25)) return `${between(0, 9)}`;
    return `${width}'${chance(0.3) ? 's' : ''}b${this.digits(width, chance(0.1) ? 'x' : '')}`;
  }

  /** Icarus cuts an index to 32 bits. Without braces it would keep the carry of a sum, and the sign of a select. */
  index() {
    const { pick, between } = this.random;
    const bits = () => {
      const { name, low, high, isAscending } = pick(
        this.branchesOnX ? this.readable.filter((each) => !each.sizes) : this.inputs,
      );
      const top = Math.min(high, low + between(0, 2));
      return `{${name}[${isAscending ? `${low}:${top}` : `${top}:${low}`}]}`;
    };
    return pick([bits, bits, () => `$signed(${bits()})`, () => `{${bits()} + ${bits()}}`, () => `${bits()} * 4'd2`])();
  }

  /** A variable, or a part of one. */
  reference({ name, low, high, isAscending, sizes }) {
    const { pick, between, chance } = this.random;
    // Icarus lets an index into one of several dimensions spill over, so there it stays in range.
    const address = (from, to) =>
      sizes.length > 1 ? `{${pick(this.inputs).name}} % ${to - from + 1} + ${from}` : this.index();
    const word =
      name + (sizes ?? []).map(([from, to]) => `[${chance(0.2) ? between(from, to) : address(from, to)}]`).join('');
    const [from, to] = [between(low, high), between(low, high)].sort((one, other) => one - other);
    const width = between(1, Math.min(3, high - low + 1));
    return pick([
      () => word,
      () => word,
      () => word,
      () => `${word}[${from}]`,
      () => (isAscending ? `${word}[${from}:${to}]` : `${word}[${to}:${from}]`),
      () => `${word}[${this.index()}]`,
      () => `${word}[${this.index()} ${pick(['+:', '-:'])} ${width}]`,
    ])();
  }

  expression(depth = 3) {
    const { pick, chance, between } = this.random;
    if (depth === 0 || chance(0.15)) return chance(0.2) ? this.constant() : this.reference(pick(this.readable));
    const inner = () => this.expression(depth - 1);
    const sized = () => this.reference(pick(this.readable));
    const binary = () => `(${inner()} ${pick(BINARY)} ${inner()})`;
    return pick([
      binary,
      binary,
      binary,
      binary,
      binary,
      () => `(${pick(UNARY)}${inner()})`,
      () => `(${inner()} ? ${inner()} : ${inner()})`,
      () => `{${sized()}, ${sized()}}`,
      () => `{${between(1, 3)}{${sized()}}}`,
      () => `${pick(['$signed', '$unsigned'])}(${inner()})`,
      () => `(${sized()} ** ${chance(0.5) ? between(0, 3) : `{${this.index()}}`})`,
      () => `(^${sized()} === 1'bx)`,
    ])();
  }

  cleanCondition() {
    const { pick } = this.random;
    return `${pick(this.inputs).name} ${pick(['<', '>=', '&', '!=', '^'])} ${pick(this.inputs).name}`;
  }

  statement(assignment, depth = 2) {
    const { pick, chance, between } = this.random;
    if (depth === 0 || chance(0.3)) return assignment();
    const inner = () => this.statement(assignment, depth - 1);
    const condition = () => (this.branchesOnX ? this.expression(2) : this.cleanCondition());
    const selection = () => {
      const [keyword, others] = pick([
        ['case', ''],
        ['case', 'x'],
        ['casez', '?'],
        ['casex', 'x?'],
      ]);
      const width = between(1, 3);
      const selector =
        keyword === 'casex' || !this.branchesOnX ? pick(this.inputs).name : this.reference(pick(this.readable));
      const item = () => `${width}'b${this.digits(width, others)}`;
      const items = range(between(1, 4)).map(() => `${item()}${chance(0.2) ? `, ${item()}` : ''}: ${inner()}`);
      return `${keyword} (${selector}) ${items.join(' ')} ${chance(0.5) ? `default: ${inner()}` : ''} endcase`;
    };
    return pick([
      () => `begin ${inner()} ${inner()} end`,
      () => `begin if (${condition()}) ${inner()} end`,
      () => `if (${condition()}) ${inner()} else ${inner()}`,
      selection,
    ])();
  }

  declare(kind, variable, start = '') {
    this.lines.push(`${kind} ${variable.type} ${variable.name}${start};`);
    this.outputs.push(variable);
  }

  addWire(name) {
    const wire = this.vector(name);
    if (this.random.chance(0.6)) this.declare('wire', wire, ` = ${this.expression()}`);
    else {
      this.declare('reg', wire);
      const body = this.statement(() => `${this.reference(wire)} = ${this.expression(2)};`);
      this.lines.push(`always_comb begin ${name} = ${this.expression(2)}; ${body} end`);
    }
    this.readable.push(wire);
  }

  addMemory(name) {
    const { between, chance } = this.random;
    const sizes = range(chance(0.7) ? 1 : 2).map(() =>
      [chance(0.7) ? 0 : between(1, 2)].flatMap((low) => [low, low + between(1, 3)]),
    );
    const memory = { ...this.vector(name, 2, 0.9), sizes };
    const bounds = sizes.map(([low, high]) => (chance(0.7) ? `[${low}:${high}]` : `[${high}:${low}]`));
    const words = sizes.reduce(
      (all, [low, high]) => all.flatMap((word) => range(high - low + 1).map((step) => `${word}[${low + step}]`)),
      [name],
    );
    this.lines.push(`reg ${memory.type} ${name} ${bounds.join('')};`);
    this.lines.push(`initial begin ${words.map((word) => `${word} = ${between(0, 99)};`).join(' ')} end`);
    return memory;
  }

  addBlock(variable) {
    const { pick, chance } = this.random;
    const { name, width } = variable;
    const step = () => {
      if (chance(0.85)) return `${this.reference(variable)} <= ${this.expression()};`;
      const number = this.assertions++;
      return `begin \`CHECK(a${number}, ${number}, ${this.expression(2)}) end`;
    };
    const value = () => `${name} <= ${width}'b${this.digits(width)};`;
    const [events, resets] = pick(
      [
        ['', ''],
        ['', `if (set) ${value()} else`],
        [' or posedge set', `if (set) ${value()} else`],
        [' or negedge reset_n', `if (!reset_n) ${value()} else`],
        [' or posedge set or negedge reset_n', `if (set) ${value()} else if (~reset_n) ${value()} else`],
        [' or posedge set or negedge reset_n', `if (reset_n == 0) ${value()} else if (set) ${value()} else`],
      ].slice(0, variable.sizes ? 1 : undefined),
    );
    this.lines.push(`always @(posedge clk${events}) ${resets} ${this.statement(step)}`);
  }

  module(name) {
    const { between, chance } = this.random;
    const registers = range(between(1, 3)).map((index) => this.vector(`r${index}`));
    for (const register of registers) this.declare('reg', register, ` = ${between(0, 99)}`);
    if (chance(0.5)) registers.push(this.addMemory('m'));
    this.readable.push(...registers);
    for (const index of range(between(2, 4))) this.addWire(`w${index}`);
    for (const register of registers) this.addBlock(register);
    const width = this.outputs.reduce((sum, output) => sum + output.width, 0);
    const ports = this.inputs.map(({ type, name: input }) => `input ${type} ${input}`);
    const text = [
      `module ${name}(input clk, set, reset_n, ${ports.join(', ')}, output [${width - 1}:0] y);`,
      ...this.lines,
      `assign y = {${this.outputs.map((output) => output.name).join(', ')}};`,
      'endmodule',
    ].join('\n');
    const stimulus = range(STEPS).map(() => ({
      set: chance(0.15) ? '1' : '0',
      reset_n: chance(0.15) ? '0' : '1',
      ...Object.fromEntries(this.inputs.map((input) => [input.name, this.digits(input.width)])),
    }));
    return { name, text, width, stimulus, branchesOnX: this.branchesOnX };
  }
}

/** Its assertions are uses of the macro `CHECK(label, number, condition)`. */
export const randomModule = (seed) => new Generator(seed).module(`m${seed}`);
