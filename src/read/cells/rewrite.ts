// The changes to a design's text that its cells need before Yosys reads it.

import type { Budget } from '../../base/budget.js';
import type { Primitives } from '../../hardware/primitive.js';
import { findOutside, nameOf, past, verilogAt, type Token } from '../verilog/tokens.js';
import { Units, type Unit } from '../verilog/units.js';
import { Udp } from './udp.js';

const STRENGTH = /^(supply|strong|pull|weak|highz)[01]$/;

/** Yosys takes an instance of a primitive for one of a module: it needs a name, and can have no delay. */
function withPlainInstances(tokens: Token[], isPrimitive: (token: Token) => boolean): Token[] {
  if (!tokens.some(isPrimitive)) return tokens;
  const plain: Token[] = [];
  for (let at = 0; at < tokens.length;) {
    const type = tokens[at++];
    const startsInstance = isPrimitive(type) && (tokens[at]?.kind === 'name' || /^[#(]$/.test(tokens[at]?.text));
    plain.push(type);
    if (!startsInstance || tokens[at - 2]?.text === '.' || STRENGTH.test(tokens[at + 1]?.text)) continue;
    if (tokens[at].text === '#') at = past(tokens, at + 1);
    for (const end = findOutside(tokens, at, ';'); at < end;) {
      const next = Math.min(end, findOutside(tokens, at, ',', ';') + 1);
      const name = tokens[at].text === '(' ? `elgot$udp${at}` : '';
      plain.push(...verilogAt(type)`${name} ${tokens.slice(at, next)}`);
      at = next;
    }
  }
  return plain;
}

/** The header and the declarations that ports may depend on. The body of a memory's model is often unreadable. */
function withoutBody(tokens: readonly Token[]): Token[] {
  let at = 0;
  do at = findOutside(tokens, at, ';') + 1;
  while (tokens[2].text === 'import' && /^(import|#|\()$/.test(tokens[at]?.text));
  const kept = tokens.slice(0, at);
  for (let depth = 0; at < tokens.length - 1; at++) {
    const { text } = tokens[at];
    depth += Number(/^(begin|task|specify)$/.test(text)) - Number(/^end(task|specify)?$/.test(text));
    if (depth > 0 || !/^(input|output|inout|parameter|localparam|typedef|import|function)$/.test(text)) continue;
    const end = findOutside(tokens, at, text === 'function' ? 'endfunction' : ';');
    kept.push(...tokens.slice(at, end + 1));
    at = end;
  }
  return [...kept, tokens.at(-1)!];
}

/** The tree of `top` with only the ports of its black boxes, and with its UDPs moved to `primitives`. */
export function withCellsPrepared(
  units: Units,
  top: Unit,
  boxes: ReadonlySet<string>,
  primitives: Primitives,
  budget: Budget,
): Units {
  for (const name of boxes) {
    const unit = units.byName.get(name);
    if (unit?.kind === 'module' && unit !== top) unit.tokens = withoutBody(unit.tokens);
  }
  if (!units.all.some(({ kind }) => kind === 'primitive')) return units;
  const isPrimitive = (token: Token): boolean =>
    token.kind === 'name' && units.byName.get(nameOf(token))?.kind === 'primitive';
  const tree = units.treeOf([top]);
  for (const unit of tree) {
    if (unit.kind === 'primitive') primitives.set(nameOf(unit.heading), new Udp(unit, budget));
    else unit.tokens = withPlainInstances(unit.tokens, isPrimitive);
  }
  return new Units(tree.filter(({ kind }) => kind !== 'primitive'));
}
