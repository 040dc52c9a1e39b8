// What a simulator's scheduling says, and Yosys passes over.

import { distinct } from '../../base/collections.js';
import { InputError } from '../../base/errors.js';
import { mention } from '../../base/source.js';
import { listed } from '../../base/words.js';
import type { Declarations } from '../verilog/declarations.js';
import { nameOf, past, pastStatement, placeOf, type Token } from '../verilog/tokens.js';

/** Yosys takes any list without edges as `@*`. That is what synthesis does, but a simulator leaves stale values. */
export function checkSensitivity(
  tokens: readonly Token[],
  { variables }: Declarations,
  warnings: Set<string> | undefined,
): void {
  tokens.forEach((token, at) => {
    if (token.text !== 'always' || tokens[at + 1]?.text !== '@' || tokens[at + 2]?.text !== '(') return;
    const from = past(tokens, at + 2);
    const list = tokens.slice(at + 3, from - 1);
    if (list.some(({ text }) => /^(\*|posedge|negedge|edge|\$global_clock)$/.test(text))) return;
    const body = tokens.slice(from, pastStatement(tokens, from));
    const covered = new Set([...list, ...targetsIn(body)].map(nameOf));
    const missing = distinct(body.map(nameOf)).filter((name) => variables.has(name) && !covered.has(name));
    if (missing.length === 0) return;
    const fault = `reads ${listed(missing)}, but does not wait for ${missing.length > 1 ? 'them' : 'it'}`;
    if (warnings)
      warnings.add(`the block on ${mention(token)} ${fault}: it is read as \`always @*\`, as synthesis does`);
    else throw new InputError(`this block ${fault}`, placeOf(token), 'write `always @*`');
  });
}

/** The names that a statement assigns to. */
function targetsIn(body: readonly Token[]): Token[] {
  return body.flatMap((token, at) => {
    const startsStatement =
      at === 0 || /^(;|\)|:|begin|else|default)$/.test(body[at - 1].text) || body[at - 2]?.text === ':';
    let end = past(body, at);
    while (body[end]?.text === '[') end = past(body, end);
    const isTarget = body[end]?.text === '=' || (body[end]?.text === '<=' && startsStatement);
    return isTarget ? (token.text === '{' ? body.slice(at, end) : [token]) : [];
  });
}

/** Timing is no part of a step. */
export function withoutSpecifyBlocks(tokens: readonly Token[]): Token[] {
  let isInside = false;
  return tokens.filter(({ text }) => {
    const isKept = !isInside && text !== 'specify';
    isInside = !isKept && text !== 'endspecify';
    return isKept;
  });
}
