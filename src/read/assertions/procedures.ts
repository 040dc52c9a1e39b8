// A concurrent assertion in an `always` block takes the block's clock, and makes an attempt whenever the block gets to it
// (IEEE 1800, clause 16.14.6). So it moves out of the block, and leaves behind an assignment that marks its place.

import { InputError } from '../../base/errors.js';
import { cofactor } from '../../hardware/cofactor.js';
import type { Net } from '../../hardware/gates.js';
import type { Hardware, Register } from '../../hardware/hardware.js';
import type { Declarations } from '../verilog/declarations.js';
import { nameOf, past, pastStatement, placeOf, verilogAt, type Token } from '../verilog/tokens.js';

/** The index after the procedure that starts at `from`, if one does. */
export function pastProcedure(tokens: readonly Token[], from: number): number | undefined {
  const { text } = tokens[from];
  if (/^(always(_ff|_comb|_latch)?|initial)$/.test(text)) return pastStatement(tokens, from + 1);
  if (text !== 'function' && text !== 'task') return undefined;
  const closer = tokens.findIndex((token, at) => at > from && token.text === `end${text}`);
  return closer < 0 ? undefined : closer + 1;
}

/** Whether the block gets to a mark at the edge that ends this step: the value that its register is about to load. */
export function isReached({ gates, leaves }: Hardware, mark: Net): Net {
  const leaf = leaves.get(cofactor(gates, () => undefined)(mark) >> 1);
  return (leaf as Register).next;
}

export class Procedure {
  /** What stands in for the assertions that have left it. */
  readonly items: Token[] = [];
  private readonly marks: Token[] = [];

  constructor(private readonly tokens: readonly Token[]) {}

  /** The block's clock, with its `@`, for the assertion whose keyword is at `at`. */
  clockFor(at: number, property: readonly Token[], { declarators }: Declarations): Token[] {
    const { tokens } = this;
    const refusal = (where: string): InputError =>
      new InputError(
        `a concurrent assertion ${where} is not supported`,
        placeOf(tokens[at]),
        'move it out of the block, and give it its clock',
      );
    const clock = tokens.slice(1, past(tokens, 2));
    const hasOneEdge = /^(posedge|negedge)$/.test(clock[2]?.text) && !clock.some(({ text }) => /^(or|,)$/.test(text));
    if (!tokens[0].text.startsWith('always') || clock[0].text !== '@' || !hasOneEdge)
      throw refusal('in a procedure that does not wait for just one edge');
    const isLoopAround = ({ text }: Token, from: number): boolean =>
      /^(for|foreach|while|repeat|forever|do)$/.test(text) && pastStatement(tokens, from) > at;
    if (tokens.slice(0, at).some(isLoopAround)) throw refusal('in a loop of a procedure');
    const locals = new Set(tokens.filter((token) => declarators.has(token)).map(nameOf));
    if (property.some((token) => locals.has(nameOf(token)))) throw refusal('that reads a variable of its block');
    return clock;
  }

  /** Whether a clocked block may change what a property reads, which must see the values from before the edge. */
  overwrites(property: readonly Token[]): boolean {
    const { tokens } = this;
    if (tokens[1]?.text !== '@' || !/^(posedge|negedge)$/.test(tokens[3]?.text)) return false;
    const read = new Set(property.map(nameOf));
    let target: Token[] = [];
    for (let at = 0; at < tokens.length; at = past(tokens, at)) {
      const { kind, text } = tokens[at];
      const isBlocking = /^([-+*/%&|^]|<<<?|>>>?)?=$|^(\+\+|--)$/.test(text);
      const changed = /^(\+\+|--)$/.test(text) ? [...target, ...tokens.slice(at + 1, at + 2)] : target;
      if (isBlocking && changed.some((token) => token.kind === 'name' && read.has(nameOf(token)))) return true;
      if (text === '{' || (kind === 'name' && tokens[at - 1]?.text !== '.'))
        target = tokens.slice(at, past(tokens, at));
    }
    return false;
  }

  newMark(name: string): Token {
    const [mark] = verilogAt(this.tokens[0])`${name}`;
    this.marks.push(mark);
    return mark;
  }

  /** The module items for the block's text, which has the marks in it by now. */
  finished(text: readonly Token[]): Token[] {
    const verilog = verilogAt(text[0]);
    const declared = this.marks.flatMap((mark) => verilog`reg ${mark};`);
    const cleared = this.marks.flatMap((mark) => verilog`${mark} <= 1'b0;`);
    const body = past(text, 2);
    return verilog`${declared} ${text.slice(0, body)} begin ${cleared} ${text.slice(body)} end ${this.items}`;
  }
}
