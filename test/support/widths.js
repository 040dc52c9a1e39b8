// Random modules with a parameter `N`. No value in them is `x`, and no select that counts is out of range.

import { randomFrom, range } from './random.js';

const BITWISE = ['&', '|', '^', '~^'];
const ORDERS = ['==', '!=', '<', '<=', '>', '>='];
const REDUCTIONS = ['&', '|', '^', '~&', '~|', '~^'];
const WIDE_CONSTANTS = [
  "'1",
  "32'hffffffff",
  '(-1)',
  '(2**N - 1)',
  '(~0)',
  "'hffffffff",
  '((1 << N) - 1)',
  "{N{1'b1}}",
];
const EDGE_CONSTANTS = ["'0", '(1 << (N - 1))', '(2**(N - 1))', "'h80000000", '(1 << 31)', '(2**N)', "33'h100000000"];
const SMALL_CONSTANTS = ['0', '1', '2', '3', '5', '11', '(-2)', "1'b1", "2'd2", "3'sd3", "3'sb101", "2'sb11", "6'd37"];
/** With the last three, a number wraps round. */
const NUMBERS = ['N', 'N - 2', '2 * N', 'N + 1', '4 - N', "N - 3'd3", "N + 32'hfffffffd", 'N << 30', 'N * 900000000'];

/** `n * N + k + p * position`, where the position is how far a loop has come. */
const linear = (n, k, p = 0) => ({ n, k, p });
const plus = (one, other, factor = 1) =>
  linear(one.n + factor * other.n, one.k + factor * other.k, one.p + factor * other.p);
const fixed = (k) => linear(0, k);
export const sizeAt = ({ n, k }, width) => n * width + k;

class Generator {
  /** What an expression may read. */
  readable = [];
  outputs = [];
  lines = [];
  submodules = [];
  /** How many choices a mutant could have changed so far. */
  sites = 0;
  /** Inside a loop: the text of its position, by how much that grows in a turn, and whether it is a constant. */
  loop = undefined;

  constructor(seed, { mutated, storage = 'plain', starts = true, needsRegister = false }) {
    Object.assign(this, { name: `m${seed}`, random: randomFrom(seed), mutated, storage, starts, needsRegister });
    const { pick } = this.random;
    this.step = pick([1, 1, 1, 1, 1, 1, 1, 2, 3, 4]);
    this.least = this.step > 1 ? this.step : pick([1, 1, 1, 2, 3]);
    this.inputs = [
      this.variable('a', linear(1, 0)),
      this.variable('b', this.size()),
      this.variable('c', this.size()),
      this.variable('s', fixed(pick([1, 2, 3]))),
    ];
    this.readable.push(...this.inputs);
  }

  /** A choice that a mutant may make differently, with no effect on those that follow. */
  site(choices) {
    const index = this.random.below(choices.length);
    return choices[(index + Number(this.sites++ === this.mutated)) % choices.length];
  }

  /** A mutant may have another text here. */
  unless(usual, others) {
    const other = this.random.pick(others);
    return this.sites++ === this.mutated ? other : usual;
  }

  size() {
    const { pick, chance, between } = this.random;
    if (chance(0.1)) return fixed(between(1, 4));
    if (chance(0.1)) return linear(2, pick([0, 0, 0, 1]));
    return linear(1, pick([0, 0, 0, 0, 1, 1, 2, this.least > 1 ? -1 : 0]));
  }

  text({ n, k, p }) {
    const term = (factor, name) => (factor === 0 ? [] : [factor === 1 ? name : `${factor} * ${name}`]);
    const terms = [...term(n, 'N'), ...term(p, this.loop?.position)];
    return [...terms, ...(k !== 0 || terms.length === 0 ? [k] : [])].join(' + ').replaceAll('+ -', '- ');
  }

  variable(name, size) {
    const { chance, between } = this.random;
    const low = chance(0.8) ? 0 : between(1, 3);
    const high = this.text(plus(size, fixed(low - 1)));
    const isAscending = chance(0.12);
    const sign = chance(0.3) ? 'signed ' : '';
    return { name, size, low, isAscending, type: sign + (isAscending ? `[${low}:${high}]` : `[${high}:${low}]`) };
  }

  /** `length` bits from an offset on, which counts from the least significant. */
  select({ name, size, low, isAscending }, offset, length = fixed(1)) {
    const indexOf = (at) => this.text(isAscending ? plus(plus(size, fixed(low - 1)), at, -1) : plus(at, fixed(low)));
    const [right, left] = [indexOf(offset), indexOf(plus(plus(offset, length), fixed(-1)))];
    const forms = [
      `${isAscending ? left : right} +: ${this.text(length)}`,
      `${isAscending ? right : left} -: ${this.text(length)}`,
      ...(offset.p === 0 || this.loop.isConstant ? [`${left} : ${right}`, `${left} : ${right}`] : []),
    ];
    const form = this.random.pick(forms);
    return `${name}[${left === right ? right : form}]`;
  }

  /** A variable, or a part at one of its ends. */
  reference() {
    const { pick, between } = this.random;
    const variable = pick(this.readable);
    const { size } = variable;
    const room = sizeAt(size, this.least);
    const cut = between(0, Math.min(2, room - 1));
    const length = fixed(between(1, Math.min(2, room - cut)));
    const rest = plus(size, fixed(-cut));
    return pick([
      () => variable.name,
      () => variable.name,
      () => variable.name,
      () => variable.name,
      () => this.select(variable, fixed(cut), length),
      () => this.select(variable, plus(rest, length, -1), length),
      () => this.select(variable, fixed(pick([0, cut])), rest),
      () => (size.n === 2 ? this.select(variable, linear(pick([0, 1]), 0), linear(1, 0)) : variable.name),
    ])();
  }

  /** In a loop, a few bits near its position. */
  near() {
    const { pick, between, chance } = this.random;
    const { position, block, isConstant, carried } = this.loop;
    if (carried.length > 0 && chance(0.35)) return pick(carried)();
    const variable = pick(this.readable.filter(({ size }) => size.k >= 0));
    const { n, k } = variable.size;
    if (n === 0) return variable.name;
    const length = between(1, n * block);
    const here = linear(0, between(0, n * block + k - length), n);
    const bits = (offset) => this.select(variable, offset, fixed(length));
    if (chance(0.65)) return bits(here);
    return pick([
      () => `(${position} > 0 ? ${bits(plus(here, fixed(-1)))} : s)`,
      () => `(${position} == N - ${block} ? s : ${bits(plus(here, fixed(1)))})`,
      () => `(${position} ${this.site(ORDERS)} ${this.site(['0', '1', '2', 'N - 1', 'N - 2'])})`,
      () => this.select(variable, pick([fixed(0), linear(n, k - 1)])),
      () => bits(linear(n, -n * block, -n)),
      () => (isConstant ? `(${this.site(REDUCTIONS)}${this.select(variable, fixed(0), linear(0, 1, n))})` : 's'),
      () =>
        isConstant ? `(${this.site(REDUCTIONS)}${this.select(variable, linear(0, 0, n), linear(n, k, -n))})` : 's',
    ])();
  }

  operand() {
    return this.loop ? this.near() : this.reference();
  }

  constant() {
    const { pick } = this.random;
    const kinds = [SMALL_CONSTANTS, SMALL_CONSTANTS, SMALL_CONSTANTS, WIDE_CONSTANTS, WIDE_CONSTANTS, EDGE_CONSTANTS];
    return this.site(this.loop ? SMALL_CONSTANTS : pick(kinds));
  }

  condition(depth = 1) {
    const { pick, chance } = this.random;
    const inner = () => this.expression(depth);
    return pick([
      () => `(${inner()} ${this.site(ORDERS)} ${inner()})`,
      () => `(${this.operand()} ${this.site(ORDERS)} ${inner()})`,
      () => `(${this.operand()} ${this.site(ORDERS)} ${this.constant()})`,
      () => `(${this.site([...REDUCTIONS, '!'])}${inner()})`,
      () => `(${this.operand()} ${this.site(['&&', '||'])} ${inner()})`,
      () => (chance(0.5) ? `${this.site(['$onehot0', '$onehot'])}({${this.operand()}})` : this.operand()),
      () => (chance(0.5) ? `((${pick(NUMBERS)}) ${this.site(ORDERS)} ${this.site([1, 2, 4, 5, 32, 33])})` : 's'),
    ])();
  }

  expression(depth = 2) {
    const { pick, chance, between } = this.random;
    if (depth === 0 || chance(0.1)) return chance(0.2) ? this.constant() : this.operand();
    const inner = () => this.expression(depth - 1);
    const binary = (operators) => () => {
      const [left, operator, right] = [inner(), this.site(operators), inner()];
      // The first two keep the meaning of some operators.
      const others = [`(${right} ${operator} ${left})`, `(~(~${left} ${operator === '-' ? '+' : '-'} ${right}))`];
      const rare = `(${left} ${operator} ${right} ^ (a ${pick(['==', '>'])} ${between(2, 200)}))`;
      return this.unless(`(${left} ${operator} ${right})`, [...others, rare]);
    };
    const distances = this.loop ? ['1', '2'] : ['1', '1', '2', '3', 'N', '(N - 1)', '(N + 1)'];
    const sizes = this.loop ? ['2', '3'] : ['N', 'N', '(N + 1)', '3'];
    return pick([
      binary(BITWISE),
      binary(BITWISE),
      binary(['+', '-']),
      binary(['+', '-']),
      () => `(${this.site(['~', '-', '+'])}${inner()})`,
      () => `(${inner()} * ${this.site(['2', '3', '5', "2'd3", '(-3)', "3'sb110", ...(chance(0.1) ? ['N'] : [])])})`,
      () => `(${inner()} ${this.site(['<<', '>>', '>>>', '<<<'])} ${this.site(distances)})`,
      () => `(${inner()} ${this.site(['>>', '>>>'])} ${this.site(distances)})`,
      () => this.condition(depth - 1),
      () => `(${this.condition(depth - 1)} ? ${inner()} : ${inner()})`,
      () => `{${this.operand()}, ${chance(0.6) ? this.site(["1'b0", "2'b10", 's']) : this.operand()}}`,
      () => `{${this.site(["1'b0", "1'b1", 's'])}, ${this.operand()}}`,
      () => `{${this.operand()}, $unsigned(${pick(sizes)}'(${inner()}))}`,
      () => (chance(0.3) ? `{2{${this.operand()}}}` : `{${pick(sizes)}{${this.site(REDUCTIONS)}${this.operand()}}}`),
      () => `${this.site(['$signed', '$unsigned'])}(${inner()})`,
      () => `${pick(sizes)}'(${inner()})`,
    ])();
  }

  /** Runs `body` inside a loop over all the blocks of `N` bits. Returns the loop's header and what `body` does. */
  looping({ block, isConstant, counter, carried = [], mayOmit = false }, body) {
    const turns = block === 1 ? 'N' : `N / ${block}`;
    const omitted = () => (mayOmit ? this.site([0, 0, 0, 1, 2]) : 0);
    const scaled = (turn) => (block === 1 ? turn : `(${block} * ${turn})`);
    const [first, condition, step, position] = this.random.pick([
      ['0', `# < ${turns}`, '#++', scaled('#')],
      [`${omitted()}`, `# < ${turns} - ${omitted()}`, '# = # + 1', scaled('#')],
      [`${turns} - 1 - ${omitted()}`, `# >= ${omitted()}`, '#--', scaled('#')],
      ['0', '# < N', `# = # + ${block}`, '#'],
      ['1', `# <= ${turns}`, '# = # + 1', scaled('(# - 1)')],
      [`${turns} - 1`, '# >= 0', '# = # - 1', scaled('#')],
      ['N', '# > 0', `# = # - ${block}`, `(# - ${block})`],
      ['0', `# < ${turns}`, '# = # + 1', scaled(`(${turns} - 1 - #)`)],
    ]);
    const named = (text) => text.replaceAll('#', counter);
    this.loop = { position: named(position), block, isConstant, carried };
    const text = body();
    this.loop = undefined;
    return `for (${named(`# = ${first}; ${condition}; ${step}`)}) ${text}`;
  }

  output(kind, name, size) {
    const variable = { ...this.variable(name, size), kind };
    this.outputs.push(variable);
    return variable;
  }

  addWire(name) {
    const { chance, pick } = this.random;
    const wire = this.output('wire', name, this.size());
    const assigned = () => `assign ${name} = ${this.expression()};`;
    if (chance(0.8)) this.lines.push(assigned());
    else {
      const test = `${pick(['N', 'N', '2 * N'])} ${this.site(ORDERS)} ${this.site([1, 2, 3, 4, 6, 32, 33])}`;
      this.lines.push(`generate if (${test}) begin ${assigned()} end else begin ${assigned()} end endgenerate`);
    }
    return wire;
  }

  addLocal(name) {
    const { pick } = this.random;
    const [wire, { type }] = [this.output('wire', name, this.size()), this.variable('', this.size())];
    const value = `${this.constant()} ${this.site(['+', '-', '^', '&'])} ${this.constant()}`;
    this.lines.push(
      pick([
        `localparam ${type} ${name}_own = ${value};`,
        `localparam ${name}_own = ${value};`,
        `localparam integer ${name}_own = ${value};`,
        `integer ${name}_own; always @* ${name}_own = ${this.reference()} + ${this.expression(1)};`,
      ]),
      `assign ${name} = ${this.expression(1)} ${this.site(['+', '^', '<', '==', '&'])} ${name}_own;`,
    );
    return wire;
  }

  /** Each turn drives the next bits of a chain, and may read those before. */
  addGenerate(name) {
    const { pick, chance } = this.random;
    const [block, lanes, extra] = [pick([1, this.step, this.step]), pick([1, 1, 1, 2]), pick([0, 1, 1, 2])];
    const wire = this.output('wire', name, linear(lanes, extra));
    const length = lanes * block;
    const isUpward = chance(0.6);
    const before = () => this.select(wire, linear(0, isUpward ? 0 : length + extra - 1, lanes));
    if (extra > 0)
      this.lines.push(
        `assign ${this.select(wire, linear(isUpward ? 0 : lanes, 0), fixed(extra))} = ${this.expression(1)};`,
      );
    const body = () => {
      const target = this.select(wire, linear(0, isUpward ? extra : 0, lanes), fixed(length));
      const assigned = () => `assign ${target} = ${this.expression()};`;
      return pick([
        assigned,
        () => `wire [${length}:0] own = ${this.expression()}; assign ${target} = own ${this.site(['>> 1', '+ 1'])};`,
        () =>
          `if (${this.loop.position} ${this.site(ORDERS)} ${this.site(['0', '1', 'N - 1', 'N - 2'])}) ` +
          `begin ${assigned()} end else begin ${assigned()} end`,
        () => `${this.cell(name, length)} one(.p({1'b0, ${this.near()}}), .q({1'b0, ${this.near()}}), .r(${target}));`,
      ])();
    };
    const loop = { block, isConstant: true, counter: `${name}_i`, carried: extra > 0 ? [before] : [] };
    this.lines.push(
      `genvar ${name}_i; generate ${this.looping(loop, () => `begin : ${name}_turn ${body()} end`)} endgenerate`,
    );
    return wire;
  }

  /** Statements that give `target` its value in a loop, with a small variable `carry` that goes from turn to turn. */
  procedure(target, carry, counter, sign = '=') {
    const { pick, chance, between } = this.random;
    const { n, k } = target.size;
    const block = pick([1, this.step]);
    const own = (offset, length) => this.select(target, linear(0, offset, n), fixed(length));
    const start = `${target.name} ${sign} ${this.expression(1)}; ${carry} = ${this.expression(0)} ^ s;`;
    const carried = [() => carry, ...(n > 0 ? [() => own(between(0, n * block + k - 1), 1)] : [() => target.name])];
    const body = () => {
      const length = between(1, Math.max(1, n * block));
      const offset = between(0, k);
      const written = () => (n === 0 ? target.name : own(chance(0.9) ? offset : 0, length));
      const assignment = () =>
        pick([
          () => `${written()} ${sign} ${this.expression(1)};`,
          () => `${written()} ${sign} ${this.expression(1)};`,
          () => `${carry} = ${this.expression(1)};`,
          () => `${carry} ${this.site(['+=', '^=', '|=', '&=', '-='])} ${this.near()};`,
          () => `${sign === '=' ? `{${carry}, ${written()}}` : carry} = ${this.near()} + ${this.near()} + ${carry};`,
        ])();
      const statement = () =>
        pick([
          assignment,
          assignment,
          () => `if (${this.condition(0)}) ${assignment()}`,
          () => `if (${this.condition(0)}) begin ${assignment()} ${assignment()} end else ${assignment()}`,
          () => `case (${this.near()}) 0: ${assignment()} 1, 2: ${assignment()} default: ; endcase`,
          () => `for (${counter}_inner = 0; ${counter}_inner < 2; ${counter}_inner++) ${assignment()}`,
        ])();
      return `begin ${range(between(1, 3)).map(statement).join(' ')} end`;
    };
    const loop = this.looping({ block, isConstant: false, counter, carried, mayOmit: true }, body);
    return `${start} ${loop} ${chance(0.5) ? `${target.name} ${sign} ${target.name} ^ ${carry};` : ''}`;
  }

  loopSize() {
    return this.random.pick([linear(1, 0), linear(1, 0), linear(1, 1), linear(1, 2), linear(2, 0), fixed(2)]);
  }

  addProcedure(name) {
    const variable = this.output('reg', name, this.loopSize());
    const isClocked = this.random.chance(0.25);
    const statements = this.procedure(variable, `${name}_carry`, `${name}_i`, isClocked ? '<=' : '=');
    this.lines.push(
      `integer ${name}_i, ${name}_i_inner; reg [${this.random.between(0, 1)}:0] ${name}_carry;`,
      isClocked ? `initial ${name} = ${this.constant()}; always @(posedge clock)` : 'always @*',
      `  begin ${statements} end`,
    );
    return variable;
  }

  /** Runs `body` where only the given variables can be read, outside any loop. */
  within(readable, body) {
    const outer = { readable: this.readable, loop: this.loop };
    Object.assign(this, { readable, loop: undefined });
    const text = body();
    Object.assign(this, outer);
    return text;
  }

  addFunction(name) {
    const wire = this.output('wire', name, this.size());
    const formals = [this.variable('a', linear(1, 0)), this.variable('q', this.size()), this.variable('s', fixed(2))];
    const result = this.variable('result', this.loopSize());
    const body = this.within(formals, () =>
      this.random.chance(0.5) ? this.procedure(result, 'carry', 'i') : `result = ${this.expression()};`,
    );
    const ports = formals.map((formal) => `input ${formal.type} ${formal.name}`).join(', ');
    this.lines.push(
      `function ${result.type} ${name}_of(${ports}); integer i, i_inner; reg carry; reg ${result.type} result;`,
      `  begin ${body} ${name}_of = result; end endfunction`,
      `assign ${name} = ${name}_of(${this.reference()}, ${this.reference()}, s) + ${this.expression(0)};`,
    );
    return wire;
  }

  /** Defines a module without a parameter, whose ports all have `width` bits. */
  cell(name, width) {
    const value = `(p ${this.site(['+', '-', '&', '^'])} q) ${this.site(['^ (p >> 1)', '+ 1', '| (p < q)'])}`;
    const bounds = `[${width - 1}:0]`;
    this.submodules.push(
      `module ${this.name}_${name}(input ${bounds} p, q, output ${bounds} r); assign r = ${value}; endmodule`,
    );
    return `${this.name}_${name}`;
  }

  addInstance(name) {
    const wire = this.output('wire', name, this.size());
    const ports = [this.variable('a', linear(1, 0)), this.variable('q', this.size()), this.variable('s', fixed(2))];
    const result = this.variable('r', this.size());
    const inputs = ports.map((port) => `input ${port.type} ${port.name}`).join(', ');
    const extra = this.random.pick([0, 0, this.step]);
    this.submodules.push(
      `module ${this.name}_${name} #(parameter N = ${this.least}) (${inputs}, output ${result.type} r);`,
      `  assign r = ${this.within(ports, () => this.expression())}; endmodule`,
    );
    // The oracles differ about ports whose widths do not match, so each goes through a wire that does.
    const wires = [...ports, result].map(
      (port) =>
        `wire [${this.text(plus(port.size, fixed(port.size.n * extra - 1)))}:0] ${name}_${port.name}` +
        (port === result ? ';' : ` = ${this.expression(0)};`),
    );
    this.lines.push(
      ...wires,
      `${this.name}_${name} #(N + ${extra}) ${name}_one(${name}_a, ${name}_q, ${name}_s, ${name}_r);`,
      `assign ${name} = ${name}_r;`,
    );
    return wire;
  }

  addInstanceArray(name) {
    const { pick } = this.random;
    const [width, count, n] = pick([
      [1, 'N', 1],
      [2, 'N', 2],
      [this.step, `N / ${this.step}`, 1],
    ]);
    const wire = this.output('wire', name, linear(n, 0));
    const shared = pick([`[${n} * N - 1:0]`, `[${width - 1}:0]`]);
    this.lines.push(
      `wire [${n} * N - 1:0] ${name}_p = ${this.expression(1)}; wire ${shared} ${name}_q = ${this.expression(0)};`,
      `${this.cell(name, width)} ${name}_all[${count} - 1:0](${name}_p, ${name}_q, ${name});`,
    );
    return wire;
  }

  addPackedArray(name) {
    const { chance, between } = this.random;
    const wire = this.output('wire', name, this.size());
    const rows = `${name}_rows`;
    if (chance(0.6)) {
      const count = between(2, 3);
      this.lines.push(
        `wire [${count - 1}:0][N - 1:0] ${rows};`,
        ...range(count).map((row) => `assign ${rows}[${row}] = ${this.expression(1)};`),
        `assign ${name} = ${rows}[${chance(0.5) ? 1 : 's != 0'}] ${this.site(['+', '^', '<'])} ${rows}[0];`,
      );
    } else {
      const body = () => `begin : ${name}_turn assign ${rows}[${this.loop.position}] = ${this.expression(1)}; end`;
      this.lines.push(
        `wire [N - 1:0][1:0] ${rows}; genvar ${name}_i;`,
        `generate ${this.looping({ block: 1, isConstant: true, counter: `${name}_i` }, body)} endgenerate`,
        `assign ${name} = {${rows}[N - 1], ${rows}[0]} ${this.site(['+', '^'])} (${this.site(REDUCTIONS)}${rows});`,
      );
    }
    return wire;
  }

  /** `storage` changes how the register is kept, and never what it shows. */
  addRegister(name) {
    const { pick, chance } = this.random;
    const wire = this.output('wire', name, pick([linear(1, 0), linear(1, 0), linear(1, 1), fixed(2)]));
    this.readable.push(wire);
    const top = this.text(plus(wire.size, fixed(-1)));
    const [events, reset] = pick([
      ['', "1'b0"],
      ['', 'reset'],
      [' or posedge reset', 'reset'],
      [' or negedge reset_n', '!reset_n'],
    ]);
    const enable = chance(0.5) ? this.condition(0) : "1'b1";
    this.lines.push(
      `localparam [${top}:0] ${name}_start = ${this.constant()}, ${name}_reset = ${this.constant()};`,
      `wire [${top}:0] ${name}_next = ${this.expression()};`,
    );
    const stored = (own, bounds, part = '', sign = '') =>
      `reg ${bounds} ${own}${this.starts ? ` = ${sign}${name}_start${part}` : ''}; always @(posedge clock${events}) ` +
      `if (${reset}) ${own} <= ${sign}${name}_reset${part}; else if (${enable}) ${own} <= ${sign}${name}_next${part};`;
    const whole = (own, sign = '') => `${stored(own, `[${top}:0]`, '', sign)} assign ${name} = ${sign}${own};`;
    const forms = {
      plain: whole(`${name}_state`),
      renamed: whole(`${name}_other`),
      inverted: whole(`${name}_state`, '~'),
      split:
        sizeAt(wire.size, this.least) < 2
          ? whole(`${name}_other`, '~')
          : `${stored(`${name}_low`, '', '[0]')} ${stored(`${name}_high`, `[${top}:1]`, `[${top}:1]`)} ` +
            `assign ${name} = {${name}_high, ${name}_low};`,
      bitwise:
        `wire [${top}:0] ${name}_bits; assign ${name} = ${name}_bits; genvar ${name}_i; generate ` +
        `for (${name}_i = 0; ${name}_i <= ${top}; ${name}_i++) begin : ${name}_turn ` +
        `${stored('own', '', `[${name}_i]`)} assign ${name}_bits[${name}_i] = own; end endgenerate`,
    };
    this.lines.push(forms[this.storage]);
    return this.readable.pop();
  }

  module() {
    const { pick } = this.random;
    const kinds =
      'Wire Wire Wire Local Generate Generate Procedure Procedure Function Instance InstanceArray PackedArray';
    for (const index of range(pick([1, 1, 2]))) {
      const kind = pick([...kinds.split(' '), 'Register', 'Register']);
      this.readable.push(this[`add${this.needsRegister && index === 0 ? 'Register' : kind}`](`y${index}`));
    }
    const ports = [
      'input clock, reset, reset_n',
      ...this.inputs.map(({ type, name }) => `input ${type} ${name}`),
      ...this.outputs.map(({ kind, type, name }) => `output ${kind} ${type} ${name}`),
    ];
    const { name, least, step, inputs, outputs } = this;
    const textWith = (...more) =>
      [
        ...this.submodules,
        `module ${name} #(parameter N = ${least}) (${ports.join(', ')});`,
        ...this.lines,
        ...more,
        'endmodule\n',
      ].join('\n');
    const design = { name, least, step, inputs, outputs, sites: this.sites, text: textWith() };
    return { ...design, asserting: textWith(`always @* assert (${this.claim()});`) };
  }

  /** Most are true of the narrowest members. */
  claim() {
    const { pick, between } = this.random;
    const { name } = this.outputs.at(-1);
    return pick([
      () => `${name} != ${between(2, 70)}`,
      () => `${name} <= ${between(1, 70)}`,
      () => `(${name} >> ${between(1, 6)}) == 0 || ${this.condition()}`,
      () => `a != ${between(2, 70)} || ${name} ${pick(ORDERS)} ${this.expression(1)}`,
      () => `(${name} & a) <= {${name}} || ${this.condition(0)}`,
    ])();
  }
}

export const STORAGES = ['plain', 'renamed', 'inverted', 'split', 'bitwise'];

/**
 * Its widths are the multiples of `step` from `least` on. `asserting` is its text with an assertion. With `mutated`, a
 * number below its `sites`, one choice is made differently. Without `starts`, registers start at any value.
 */
export const randomFamily = (seed, options = {}) => new Generator(seed, options).module();
