// The module items that stand in for one assertion: instances of modules that Yosys does not know. It evaluates what is
// connected to them, with each instance's types and parameters, and a primitive of ours then gets the nets.

import { InputError } from '../../base/errors.js';
import { cofactor } from '../../hardware/cofactor.js';
import { HIGH, type Net } from '../../hardware/gates.js';
import type { Hardware } from '../../hardware/hardware.js';
import type { Primitives, Site } from '../../hardware/primitive.js';
import { Sampling } from '../../hardware/temporal/sampling.js';
import type { Word } from '../../hardware/words.js';
import { past, placeOf, splitAtCommas, verilogAt, type Token } from '../verilog/tokens.js';

/** One instance, once all is connected. */
export interface Probed {
  readonly hardware: Hardware;
  readonly site: Site;
  readonly edge: Net;
  readonly sampling: Sampling;
  readonly values: readonly Word[];
  readonly counts: readonly number[];
}

export interface Clocking {
  readonly signal: readonly Token[];
  readonly isFalling: boolean;
}

const SAMPLED_FUNCTION = /^\$(past|rose|fell|stable|changed|sampled)$/;
const GLOBAL_FUNCTION = /^\$(\w+_gclk|global_clock|inferred_\w+)$/;
const LARGEST_COUNT = 5000;

/** The last bit says whether the count is negative. */
function countOf(hardware: Hardware, word: Word, written: readonly Token[]): number {
  const bits = word.map(cofactor(hardware.gates, () => undefined));
  const refusal = (fault: string): InputError => new InputError(`this number of steps ${fault}`, placeOf(written[0]));
  if (bits.some((net) => net > HIGH)) throw refusal('is not a constant');
  if (bits.pop() === HIGH) throw refusal('is negative');
  const count = bits.reduceRight((sum, bit) => sum * 2 + bit, 0);
  if (count > LARGEST_COUNT) throw refusal(`is above ${LARGEST_COUNT}`);
  return count;
}

export class Probes {
  readonly items: Token[] = [];

  constructor(
    private readonly primitives: Primitives,
    private readonly clocking: Clocking,
    private readonly isAssumed: boolean,
  ) {}

  /** Adds an instance. What `build` returns drives the wire `result`, if there is one. */
  add(
    at: Token,
    values: readonly (readonly Token[])[],
    counts: readonly (readonly Token[])[],
    build: (probed: Probed) => Word,
    result?: readonly Token[],
  ): void {
    const verilog = verilogAt(at);
    // Yosys stops on a signed wire that is connected alone, so each value gets a bit in front.
    const connections = new Map<string, readonly Token[]>([['clock', verilog`{1'b0, ${this.clocking.signal}}`]]);
    values.forEach((value, index) => connections.set(`value${index}`, verilog`{1'b0, ${value}}`));
    counts.forEach((count, index) => connections.set(`count${index}`, verilog`{(${count}) < 0, ${count}}`));
    if (result) connections.set('result', result);
    const name = `elgot$probe$${this.primitives.size}`;
    const list = [...connections].flatMap(
      ([port, value], index) => verilog`${index > 0 ? ',' : ''} .${port}(${value})`,
    );
    this.items.push(...verilog`${name} ${`${name}$instance`} (${list});`);
    const place = placeOf(at);
    const finish = (hardware: Hardware, site: Site): Word => {
      const edge = site.pin('clock')[0] ^ Number(this.clocking.isFalling);
      return build({
        hardware,
        site,
        edge,
        sampling: new Sampling(hardware, edge, this.isAssumed, place),
        values: values.map((_, index) => site.pin(`value${index}`).slice(0, -1)),
        counts: counts.map((count, index) => countOf(hardware, site.pin(`count${index}`), count)),
      });
    };
    this.primitives.set(name, {
      ports: Array.from(connections.keys(), (port) => ({
        name: port,
        direction: port === 'result' ? 'output' : 'input',
      })),
      looksBack: result && { callee: at.text, isFalling: this.clocking.isFalling },
      build(hardware, site) {
        const pins = result ? site.pin('result') : [];
        const wires = pins.map(() => hardware.gates.wire());
        pins.forEach((pin, bit) => hardware.drive(pin, wires[bit], place));
        hardware.whenConnected.push(() => {
          const word = finish(hardware, site);
          if (word.length !== wires.length)
            throw new InputError(`Yosys misjudges the width of this \`${at.text}\``, place);
          wires.forEach((wire, bit) => hardware.gates.connect(wire, word[bit]));
        });
      },
    });
  }

  /** The expression, with a wire for each function that looks back. */
  sampled(tokens: readonly Token[]): Token[] {
    const rewritten: Token[] = [];
    for (let at = 0; at < tokens.length; at++) {
      const token = tokens[at];
      if (GLOBAL_FUNCTION.test(token.text)) throw new InputError(`\`${token.text}\` is not supported`, placeOf(token));
      if (SAMPLED_FUNCTION.test(token.text)) {
        const end = tokens[at + 1]?.text === '(' ? past(tokens, at + 1) : at + 1;
        const operands = splitAtCommas(tokens.slice(at + 2, end - 1)).map((operand) => this.sampled(operand));
        rewritten.push(...this.call(token, operands));
        at = end - 1;
      } else rewritten.push(token);
    }
    return rewritten;
  }

  private call(callee: Token, operands: readonly Token[][]): Token[] {
    const verilog = verilogAt(callee);
    const { text } = callee;
    const [value, count = [], gate = []] = operands;
    if (value.length === 0) throw new InputError(`\`${text}\` needs an argument`, placeOf(callee));
    if (operands.slice(text === '$past' ? 3 : 1).flat().length > 0)
      throw new InputError(`\`${text}\` with a clock of its own is not supported`, placeOf(callee));
    if (text === '$sampled') return verilog`(${value})`;
    const wire = `elgot$sampled$${this.primitives.size}`;
    if (text !== '$past') {
      const build = ({ sampling, values: [word] }: Probed): Word =>
        text === '$rose' || text === '$fell'
          ? [sampling.rose(word[0] ^ Number(text === '$fell'))]
          : [sampling.isStable(word) ^ Number(text === '$changed')];
      this.items.push(...verilog`wire ${wire};`);
      this.add(callee, [value], [], build, verilog`${wire}`);
      return verilog`${wire}`;
    }
    const build = ({ hardware, sampling, values: [word, enable], counts: [steps] }: Probed): Word => {
      if (steps === 0) throw new InputError('`$past` must look back at least one step', placeOf(callee));
      return sampling.past(word, steps, hardware.gates.any(enable));
    };
    // Yosys cannot tell the width of a call without making it.
    const call = value.find(({ kind }, at) => kind === 'name' && value[at + 1]?.text === '(');
    if (call)
      throw new InputError(
        `\`$past\` of a call of \`${call.text}\` is not supported`,
        placeOf(call),
        'assign the call to a wire',
      );
    const orOne = (operand: Token[]): Token[] => (operand.length > 0 ? operand : verilog`1'b1`);
    this.items.push(...verilog`wire [$bits({${value}}) - 1:0] ${wire};`);
    this.add(callee, [value, orOne(gate)], [orOne(count)], build, verilog`${wire}`);
    // The branch that is not taken gives the result the sign of the argument.
    return verilog`(1'b1 ? $signed(${wire}) : (${value}))`;
  }
}
