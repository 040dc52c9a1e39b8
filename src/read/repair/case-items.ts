// Yosys folds an item of a `case` in its own width, and not in the one that it shares with the selector.

import type { Declarations } from '../verilog/declarations.js';
import { findOutside, past, pastStatement, splitAtCommas, textOf, verilogAt, type Token } from '../verilog/tokens.js';
import { dependsOnWidth } from './widths.js';

/** The items of the `case` whose first is at `from`. */
function itemsFrom(tokens: readonly Token[], from: number): Token[][] {
  const items: Token[][] = [];
  for (let at = from; at < tokens.length && tokens[at].text !== 'endcase'; at = pastStatement(tokens, at)) {
    if (tokens[at].text === 'default') {
      at += tokens[at + 1]?.text === ':' ? 2 : 1;
      continue;
    }
    let colon = findOutside(tokens, at, ':', ';', '?');
    for (let open = 0; tokens[colon]?.text === '?' || (open > 0 && tokens[colon]?.text === ':');) {
      open += tokens[colon].text === '?' ? 1 : -1;
      colon = findOutside(tokens, colon + 1, ':', ';', '?');
    }
    if (tokens[colon]?.text !== ':' || /^(inside|else)$/.test(tokens[at].text)) break;
    items.push(...splitAtCommas(tokens.slice(at, colon)));
    at = colon + 1;
  }
  return items;
}

/** Such an item is put beside the selector and the other items, in a branch that is not taken. */
export function withWideItems(tokens: readonly Token[], declarations: Declarations): Token[] {
  const [before, after] = [new Map<Token, Token[]>(), new Map<Token, Token[]>()];
  tokens.forEach((token, at) => {
    if (!/^case[xz]?$/.test(token.text) || tokens[at + 1]?.text !== '(') return;
    const end = past(tokens, at + 1);
    const items = itemsFrom(tokens, end).filter(({ length }) => length > 0);
    const computed = items.filter((item) => item.length > 1 && dependsOnWidth(item) && !declarations.varies(item));
    if (computed.length === 0) return;
    const verilog = verilogAt(token);
    // The greatest width is taken once for each kind of item, as a table may have thousands.
    const kinds = new Map(
      items.map((item) => [textOf(item).replace(/('s?[bodh])\s*\w+|\b\d+\b(?!\s*['{])/gi, '$1'), item]),
    );
    const others = [...tokens.slice(at + 1, end), ...[...kinds.values()].flatMap((item) => verilog`| (${item})`)];
    for (const item of computed) {
      before.set(item[0], verilog`(1'b1 ? (`);
      after.set(item.at(-1)!, verilog`) : ${others})`);
    }
  });
  return tokens.flatMap((token) => [...(before.get(token) ?? []), token, ...(after.get(token) ?? [])]);
}
