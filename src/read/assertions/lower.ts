// Yosys reads only assertions of plain expressions, so all others are taken out of the text before it sees them.

import type { Budget } from '../../base/budget.js';
import { InputError } from '../../base/errors.js';
import type { Primitives } from '../../hardware/primitive.js';
import { past, pastStatement, placeOf, verilogAt, type Token } from '../verilog/tokens.js';
import type { Unit } from '../verilog/units.js';
import { openerOfAssertion, withoutActions } from './actions.js';
import { itemsFor } from './concurrent.js';
import { Definitions } from './definitions.js';
import { Expansion } from './expansion.js';
import { temporalTokenIn } from './properties.js';

interface Lowering {
  readonly isSynthesized: boolean;
  readonly budget: Budget;
}

const CONCERNS_ASSERTIONS = /^(assert|assume|cover|restrict|clocking|iff|endproperty|endsequence)$/;

/** The index after the procedure that starts at `from`, if one does. */
function pastProcedure(tokens: readonly Token[], from: number): number | undefined {
  const { text } = tokens[from];
  if (/^(always(_ff|_comb|_latch)?|initial)$/.test(text)) return pastStatement(tokens, from + 1);
  if (text !== 'function' && text !== 'task') return undefined;
  return tokens.findIndex((token, at) => at > from && token.text === `end${text}`);
}

/** Removes and returns the label that ends the tokens. */
function takeLabel(tokens: Token[]): Token | undefined {
  const [label, colon] = tokens.slice(-2);
  return colon?.text === ':' && label.kind === 'name' && label.text !== 'default' ? tokens.splice(-2)[0] : undefined;
}

function lowered(definitions: Definitions, primitives: Primitives, { isSynthesized, budget }: Lowering): Token[] {
  const { rest: tokens, nestings } = definitions;
  const kept: Token[] = [];
  for (let at = 0, procedureEnd = 0; at < tokens.length; at++) {
    const keyword = tokens[at];
    if (keyword.text === 'endchecker' && !isSynthesized)
      throw new InputError('`checker` is not supported', placeOf(keyword), 'make it a module');
    if (at >= procedureEnd) procedureEnd = pastProcedure(tokens, at) ?? 0;
    const opener = openerOfAssertion(tokens, at);
    if (opener === undefined) {
      kept.push(keyword);
      continue;
    }
    const verilog = verilogAt(keyword);
    const [isProcedural, isImmediate] = [at < procedureEnd, opener === at + 1];
    const expansion = new Expansion(definitions, nestings[at], budget);
    at = past(tokens, opener);
    const written = tokens.slice(opener, at);
    const keep = (condition: readonly Token[]): void =>
      void kept.push(keyword, ...verilog`${isProcedural ? '' : 'property'} ${condition}`, tokens[at]);
    const replace = (itemsOf: (label?: Token) => Token[]): void => {
      const items = itemsOf(takeLabel(kept));
      const isAlone = /^(\)|else|:|default)$/.test(kept.at(-1)?.text ?? '');
      for (const token of isAlone ? verilog`begin ${items} end` : items) kept.push(token);
    };
    if (isSynthesized && isProcedural) keep(verilog`(1'b1)`);
    else if (isSynthesized) replace(() => []);
    else if (isImmediate) keep(written);
    else {
      const property = expansion.of(written);
      const defaultClock = expansion.ofDefault('default clocking');
      const defaultDisabling = expansion.ofDefault('default disable iff');
      const isPlain = !temporalTokenIn(property) && !defaultDisabling;
      if (isPlain && (isProcedural || !defaultClock)) keep(property);
      else if (isProcedural)
        throw new InputError(
          'a concurrent assertion inside a procedure is not supported',
          placeOf(keyword),
          'move it out of the block, and give it its clock',
        );
      else
        replace((label) => itemsFor({ keyword, label, property, defaultClock, defaultDisabling }, primitives, budget));
    }
  }
  return kept;
}

/** Rewrites the units, and adds the primitives that they then use. The hardware alone has no assertions. */
export function lowerAssertions(tree: readonly Unit[], primitives: Primitives, settings: Lowering): void {
  const concerned = tree.filter(({ tokens }) => tokens.some(({ text }) => CONCERNS_ASSERTIONS.test(text)));
  const outside: Definitions[] = [];
  const definitions = concerned.map(({ kind, tokens }) => {
    const own = new Definitions(withoutActions(tokens, settings.isSynthesized), outside);
    if (kind === 'other') outside.push(own);
    return own;
  });
  concerned.forEach((unit, index) => (unit.tokens = lowered(definitions[index], primitives, settings)));
}
