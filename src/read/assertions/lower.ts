// Yosys reads only assertions of plain expressions, so all others are taken out of the text before it sees them.

import type { Budget } from '../../base/budget.js';
import { InputError } from '../../base/errors.js';
import type { Primitives } from '../../hardware/primitive.js';
import { past, placeOf, verilogAt, type Token } from '../verilog/tokens.js';
import type { Unit } from '../verilog/units.js';
import { openerOfAssertion, withoutActions } from './actions.js';
import { itemsFor } from './concurrent.js';
import { NamedProperties } from './definitions.js';
import { Inliner } from './expansion.js';
import { pastProcedure, Procedure } from './procedures.js';
import { temporalTokenIn } from './properties.js';

interface Lowering {
  readonly isSynthesized: boolean;
  readonly budget: Budget;
}

const CONCERNS_ASSERTIONS = /^(assert|assume|cover|restrict|clocking|iff|endproperty|endsequence)$/;

/** Removes and returns the label that ends the tokens. */
function takeLabel(tokens: Token[]): Token | undefined {
  const [label, colon] = tokens.slice(-2);
  return colon?.text === ':' && label.kind === 'name' && label.text !== 'default' ? tokens.splice(-2)[0] : undefined;
}

/** Adds module items in the place of one, which may be all that a generate construct governs. */
function addItems(tokens: Token[], items: readonly Token[], at: Token): void {
  const isAlone = /^(\)|else|:|default)$/.test(tokens.at(-1)?.text ?? '');
  for (const token of isAlone ? verilogAt(at)`begin ${items} end` : items) tokens.push(token);
}

class UnitLowering {
  constructor(
    private readonly definitions: NamedProperties,
    private readonly primitives: Primitives,
    private readonly settings: Lowering,
  ) {}

  /** A stretch of the unit's text, which is either all of it or one procedure. */
  lowered(from: number, to: number, procedure?: Procedure): Token[] {
    const tokens = this.definitions.rest;
    const kept: Token[] = [];
    for (let at = from; at < Math.min(to, tokens.length);) {
      const token = tokens[at];
      if (token.text === 'endchecker' && !this.settings.isSynthesized)
        throw new InputError('`checker` is not supported', placeOf(token), 'make it a module');
      const end = procedure ? undefined : pastProcedure(tokens, at);
      const opener = openerOfAssertion(tokens, at);
      if (end !== undefined) {
        const inner = new Procedure(tokens.slice(at, end));
        const text = this.lowered(at, end, inner);
        if (inner.items.length > 0) addItems(kept, inner.finished(text), token);
        else for (const each of text) kept.push(each);
        at = end;
      } else if (opener !== undefined) {
        this.addAssertion(kept, at, opener, procedure && { procedure, from });
        at = past(tokens, opener) + 1;
      } else kept.push(tokens[at++]);
    }
    return kept;
  }

  private addAssertion(
    kept: Token[],
    at: number,
    opener: number,
    within?: { procedure: Procedure; from: number },
  ): void {
    const { definitions, primitives } = this;
    const { isSynthesized, budget } = this.settings;
    const tokens = definitions.rest;
    const [keyword, end] = [tokens[at], past(tokens, opener)];
    const verilog = verilogAt(keyword);
    const keep = (condition: readonly Token[]): void =>
      void kept.push(keyword, ...verilog`${within ? '' : 'property'} ${condition}`, tokens[end]);
    // In a procedure, what looks like a label may be the item of a `case`, and must stay.
    if (isSynthesized && within) return keep(verilog`(1'b1)`);
    if (isSynthesized) {
      takeLabel(kept);
      return addItems(kept, [], keyword);
    }
    const written = tokens.slice(opener, end);
    const isImmediate = opener === at + 1;
    if (isImmediate) return keep(written);

    const expansion = new Inliner(definitions, definitions.nestings[at], budget);
    const property = expansion.of(written);
    const defaultClock = expansion.ofDefault('default clocking');
    const defaultDisabling = expansion.ofDefault('default disable iff');
    const isSampled = within ? within.procedure.overwrites(property) : defaultClock;
    if (!temporalTokenIn(property) && !defaultDisabling && !isSampled) return keep(property);
    const assertion = { keyword, label: takeLabel(kept), property, defaultClock, defaultDisabling };
    if (!within) return addItems(kept, itemsFor(assertion, primitives, budget), keyword);
    const { procedure, from } = within;
    const clock = procedure.clockFor(at - from, property, definitions.declarations);
    const mark = procedure.newMark(`elgot$reached$${primitives.size}`);
    kept.push(...verilog`${mark} <= 1'b1;`);
    procedure.items.push(...itemsFor({ ...assertion, defaultClock: clock, mark }, primitives, budget));
  }
}

/** Rewrites the units, and adds the primitives that they then use. The hardware alone has no assertions. */
export function lowerAssertions(tree: readonly Unit[], primitives: Primitives, settings: Lowering): void {
  const concerned = tree.filter(({ tokens }) => tokens.some(({ text }) => CONCERNS_ASSERTIONS.test(text)));
  const outside: NamedProperties[] = [];
  const definitions = concerned.map(({ kind, tokens }) => {
    const own = new NamedProperties(withoutActions(tokens, settings.isSynthesized), outside);
    if (kind === 'other') outside.push(own);
    return own;
  });
  concerned.forEach((unit, index) => {
    unit.tokens = new UnitLowering(definitions[index], primitives, settings).lowered(0, Infinity);
  });
}
